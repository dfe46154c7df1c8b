"""A run of the rules over all draws of a case at once."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from cdmcheck.assessment.parts.decisions import topic_status
from cdmcheck.assessment.workings import Workings
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.doubts import Raised
from cdmcheck.rules.scope import Reads
from cdmcheck.screening.arrays.binding import Part, live_root, part_of
from cdmcheck.screening.arrays.partitions import Input, Partitions
from cdmcheck.screening.arrays.run import ArrayRun, without_variations
from cdmcheck.screening.headers.paths import steps_of
from cdmcheck.screening.risk.sampling import Draws
from cdmcheck.steps.investment import Appraisal
from cdmcheck.steps.sensitivity import Sensitivity


class DrawRun(ArrayRun):
    """The draws are a sensitivity analysis themselves, so none gets a second.

    One that concludes as the case does keeps the case's own variations, and one that turns the analysis has none.
    """

    def __init__(self, central: Workings, draws: Draws, count: int, singly: bool) -> None:
        """`singly` gives the rules and the equations plain numbers, which takes a run for each draw."""
        self.singly = singly
        self.central, alike = central, np.zeros(count, np.int8)
        self.inputs = {path: Input(alike, values) for path, values in draws.items()}
        root, partitions = central.run.root, Partitions(count)
        parts: dict[Part, Callable[[], Entry]] = {}
        for part in dict.fromkeys(part_of(tuple(steps_of(path))) for path in draws):
            stated = root[part[0]][part[1]] if len(part) > 1 else root[part[0]]
            parts[part] = partial(partitions.recall, part, partial(self._drawn, stated))
        super().__init__(central.case, live_root(root, parts), partitions, screening=central.run.screening)
        self.parsed = central.run.parsed
        self.operations = {**self.operations, "vary_options": without_variations}

    def open_doubts(self, target: str) -> list[Raised]:
        """Only the case's own hold anything up. A draw is no typed figure, so those that it adds are only reported."""
        return self.central.run.open_doubts(target)

    def work_out_value(self, name: str) -> tuple[Any, Reads]:
        found, reads = super().work_out_value(name)
        if not isinstance(found, Sensitivity) or not isinstance(own := self.central.run.value(name)[0], Sensitivity):
            return found, reads
        if self._conclusion(found.appraisal) != self._conclusion(own.appraisal):
            return found, reads
        options = dict(zip(own.appraisal.options, found.appraisal.options, strict=True))
        cases = (replace(case, npvs={options[key]: npv for key, npv in case.npvs.items()}) for case in own.variations)
        return replace(own, appraisal=found.appraisal, variations=tuple(cases)), reads

    def _conclusion(self, appraisal: Appraisal) -> Hashable:
        margin = margin_of(appraisal)
        falls_short, standing = margin is not None and margin < 0, [each.label for each in appraisal.contenders]
        # Another rival in the lead does not lift the doubt that the case's own variations cast on the project.
        if falls_short and topic_status(self.central, "investment") in ("fail", "unknown"):
            return falls_short, *standing
        valued = [(each.npv, each) for each in appraisal.contenders if not isinstance(each.npv, Unknown)]
        contests = ([pair for pair in valued if key in pair[1].components] for key in appraisal.screening.components)
        return falls_short, *standing, *(max(each, key=lambda pair: pair[0])[1].label for each in contests if each)

    def _drawn(self, entry: Entry) -> Entry:
        if entry.path in self.inputs and not entry.is_container:
            figure = self.partitions.read(self.inputs[entry.path])[1]
            figure = float(figure) if self.singly and not entry.path.startswith("investment") else figure
            return replace(entry, value=int(figure) if entry.field.type == "integer" else figure)
        if not any(path.startswith(entry.path) for path in self.inputs) or not len(entry):
            return entry
        # The years of a range share their figures.
        shared = {row.path: self._drawn(row) for row in {row.path: row for row in entry.rows}.values()}
        rows = tuple(replace(shared[row.path], period=row.period) for row in entry.rows)
        members = entry.members and {key: self._drawn(member) for key, member in entry.members.items()}
        return replace(entry, members=members, rows=rows)


def margin_of(appraisal: Appraisal) -> float | None:
    """The project's NPV less its hurdle, as far as the rivals have figures. None while that cannot be told."""
    advantage = appraisal.advantage
    if appraisal.method != "benchmark" and not appraisal.best_rival:
        return None
    return (
        advantage if not isinstance(advantage, Unknown) else advantage.candidates[-1] if advantage.candidates else None
    )
