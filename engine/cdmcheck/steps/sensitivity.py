"""Whether the investment analysis's conclusions survive a change in each main variable."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from cdmcheck.common import formatting
from cdmcheck.common.logic import Truth, Unknown, known
from cdmcheck.common.many import highest
from cdmcheck.finance.cashflow import Figure, cash_flow, present_value
from cdmcheck.finance.figures import operate
from cdmcheck.finance.returns import npv
from cdmcheck.finance.sensitivity import Variable, nearest_zero, variables_of, varied_flows
from cdmcheck.readers.source import fold
from cdmcheck.rules.scope import Scope
from cdmcheck.steps.investment import Appraisal, Option, difference


@dataclass(frozen=True, slots=True)
class Variation:
    """One variable changed one way, in all options together."""

    variable: Variable
    change: float
    npvs: dict[Option, float]
    project_flows: tuple[float, ...]
    # Whether the project ends up on the other side of its hurdle.
    crosses: bool

    @property
    def label(self) -> str:
        return f"“{self.variable.name}” at {formatting.percent(self.change, signed=True)}"


@dataclass(frozen=True, eq=False)
class Sensitivity:
    appraisal: Appraisal
    change: float
    variables: tuple[Variable, ...]
    variations: tuple[Variation, ...]

    @property
    def required(self) -> list[Variation]:
        return [variation for variation in self.variations if variation.variable.required]

    @property
    def varied(self) -> list[str]:
        return [f"“{variable.name}”" for variable in self.variables if variable.required]

    @property
    def crossings(self) -> list[str]:
        return [variation.label for variation in self.required if variation.crosses]

    @property
    def turning_points(self) -> list[str]:
        """The switching value of each variable that reverses the analysis."""
        values = self.switching_values
        found = ((case.variable.name, values.get(case.variable)) for case in self.required if case.crosses)
        return [
            f"“{name}” {formatting.percent(abs(at), 1)} {'higher' if at > 0 else 'lower'}" for name, at in found if at
        ]

    @property
    def crosses(self) -> Truth:
        """A rival that has no figures yet may still keep the project from coming out best."""
        appraisal = self.appraisal
        if isinstance(advantage := appraisal.advantage, Unknown) and not advantage.candidates:
            return advantage
        return known(appraisal.rivals_complete) if self.crossings else False

    @property
    def closest(self) -> Variation | None:
        """The required variation that suits the project best."""
        project = self.appraisal.project
        cases = [variation for variation in self.required if project in variation.npvs]
        return max(cases, key=lambda case: _advantage(self.appraisal, case.npvs), default=None)

    @property
    def closest_advantage(self) -> float | None:
        return _advantage(self.appraisal, self.closest.npvs) if self.closest else None

    @cached_property
    def switching_values(self) -> dict[Variable, float | None]:
        """For each variable, the smallest change that puts the project exactly on its hurdle."""
        appraisal = self.appraisal
        if not self.variations or appraisal.project not in self.variations[0].npvs:
            return {}
        if appraisal.method != "benchmark" and not appraisal.best_rival:
            return {}
        return {variable: nearest_zero(partial(self._advantages, variable)) for variable in self.variables}

    def _advantages(self, variable: Variable, changes: Figure) -> Figure:
        appraisal, factors = self.appraisal, variable.factors(1 + changes)
        assert appraisal.project
        rivals = [] if appraisal.method == "benchmark" else [option for option in appraisal.rivals if option.cash_flow]
        flows = (cash_flow(o.lines, appraisal.basis, factors, o.cash_flow).net for o in (appraisal.project, *rivals))
        own, *others = (present_value(appraisal.rate, net) for net in flows)
        return own - operate("max", *others) if others else own


def vary_options(scope: Scope, appraisal: Appraisal, change: float | Unknown, above: float) -> Sensitivity:
    """Vary, by `change` each way, all investment and each line `above` that share of costs or revenues."""
    assert not isinstance(change, Unknown)
    rate = appraisal.rate
    options = [o for o in appraisal.options if o.cash_flow and (o.is_project or not o.drops_out)]
    if rate is None or appraisal.method == "simple_cost" or not options:
        return Sensitivity(appraisal, change, (), ())
    names = {fold(name) for name in appraisal.section["sensitivity"]["also_vary"].value or ()}
    chosen = {x.variable for option in options for x in option.lines if names & {fold(x.name), fold(x.part_of)}}
    variables = variables_of([option.lines for option in options], appraisal.basis, above, chosen)
    cases = [(variable, signed) for variable in variables for signed in (-change, change)]
    flows = {option: varied_flows(option.lines, appraisal.basis, cases) for option in options}
    project = appraisal.project if appraisal.project in flows else None
    base = {option: option.npv for option in options if not isinstance(option.npv, Unknown)}
    variations = []
    for index, (variable, signed) in enumerate(cases):
        npvs = {option: npv(rate, rows[index]) for option, rows in flows.items()}
        crosses = project is not None and (_advantage(appraisal, npvs) < 0) != (_advantage(appraisal, base) < 0)
        own = tuple(flows[project][index].tolist()) if project else ()
        variations.append(Variation(variable, signed, npvs, own, crosses))
        if crosses and not variable.required:
            scope.run.note(
                f"{variations[-1].label} would reverse the investment analysis. The line is too small for a variation "
                "to be required, but a validator may find it material."
            )
    return Sensitivity(appraisal, change, tuple(variables), tuple(variations))


def _advantage(appraisal: Appraisal, npvs: dict[Option, float]) -> float:
    assert appraisal.project
    rivals = [npvs[option] for option in appraisal.rivals if option in npvs]
    return difference(npvs[appraisal.project], 0.0 if appraisal.method == "benchmark" else highest((-np.inf, *rivals)))
