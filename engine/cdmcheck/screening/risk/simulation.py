"""What becomes of one case, or one unit of a programme, in each draw."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from cdmcheck.assessment.parts.decisions import topic_status
from cdmcheck.assessment.workings import Workings
from cdmcheck.common.errors import RuleError
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.declarations import CREDITS
from cdmcheck.finance.batch import irr_many, stacked
from cdmcheck.rules.checks import check_problems
from cdmcheck.rules.doubts import Raised
from cdmcheck.screening.arrays.run import ArrayRun, itself
from cdmcheck.screening.risk.draws import DrawRun, margin_of
from cdmcheck.screening.risk.inputs import Uncertain
from cdmcheck.screening.risk.sampling import by_path, quantiles, sample
from cdmcheck.steps.with_credits import credit_effect
from cdmcheck.terms.term import walk

# An input such as a lifetime gives each draw equations of its own, so it takes only this many different values.
SHAPE_DRAWS = 100
# So many values of each input show whether it is such a one.
_PROBES = 12
# Every intermediate figure is held for a whole block, so this bounds the memory.
_BLOCK = 10_000


@dataclass(frozen=True)
class Rates:
    """Infinite where a cash flow has no IRR, on the side where its NPV puts it. NaN where it has several."""

    irr: np.ndarray
    # How many IRRs each has, or -1 where there is no cash flow.
    counts: np.ndarray

    @classmethod
    def blank(cls, count: int) -> "Rates":
        return cls(np.full(count, np.nan), np.full(count, -1))

    def put(self, rows: np.ndarray, flows: np.ndarray) -> None:
        """`flows` has a row for each year."""
        # Where nothing varies, one draw speaks for all, even if its roots take long to find.
        flows = flows[:, :1] if (flows == flows[:, :1]).all() else flows
        irr, counts = irr_many(flows.T)
        self.irr[rows] = np.where(counts == 0, np.where(flows.sum(axis=0) > 0, np.inf, -np.inf), irr)
        self.counts[rows] = counts


class Simulation:
    """Arrays have one figure for each draw, and NaN where the case lacks what it takes."""

    def __init__(self, central: Workings, samples: dict[Uncertain, np.ndarray], count: int, singly: bool) -> None:
        self.central, self.samples, self.draws = central, samples, by_path(samples, central)
        self.run = DrawRun(central, self.draws, count, singly)
        self.sites = self.run.partitions.sites
        self.verdicts = np.empty(count, dtype=object)
        # The margin is the NPV less the hurdle: below zero, the project does not pay.
        self.additional, self.npv, self.margin = np.full((3, count), np.nan)
        self.rates, self.rates_with_credits = Rates.blank(count), Rates.blank(count)
        # A row for each period.
        self.reductions, self.earned = np.full(
            (2, len(central.ledger.accounts) if central.ledger else 0, count), np.nan
        )
        # In how many draws each rule fails, and in how many it holds but costs at least one period its credits.
        self.failures, self.lapses = Counter[str](), Counter[str]()
        # Open doubts that the case itself does not raise: the draws with any on their credits, and a count of each.
        self.is_doubted, self.doubted = np.zeros(count, bool), Counter[str]()
        self.examples: dict[str, tuple[Raised, str]] = {}
        # For each check that draws break: how many do, and the problem of the first.
        self.broken, self.problems = Counter[str](), dict[str, str]()
        # The paths that the rules read, and those that the credits rest on.
        self.deciding, self.crediting = set[str](), set[str]()
        # Figures outside the investment section that move the NPV, as a quantity sold does.
        self.appraising = set[str]()
        # For each draw, into how small a group it was set apart.
        self.company = np.full(count, count)
        steps: list[Callable[[], None]] = [self._decide, self._appraise, self._credit, self._sell, self._doubt]
        steps += [partial(self._check, name) for name in central.run.ruleset.checks]
        for start in range(0, count, _BLOCK):
            self.run.partitions.restart(np.arange(start, min(start + _BLOCK, count)))
            for step in steps:
                for rows, _ in self.run.partitions.all(step):
                    self.company[rows] = np.minimum(self.company[rows], len(rows))

    def _put(self, into: np.ndarray, figures: Sequence[Any]) -> None:
        """Call it last: any comparison may yet set draws aside."""
        into[..., self.sites.rows] = stacked([np.nan if each is None else each for each in figures], self.sites)

    def _decide(self) -> None:
        workings = self.run.workings
        graph_walk, appraisal = workings.graph_walk, workings.appraisal
        additional = _is_additional(workings, has_margin=bool(appraisal and margin_of(appraisal) is not None))
        on_route = [name for name in graph_walk.statuses if name in graph_walk.examined]
        lapsed = [name for name in on_route if any(kept is False for kept in self.run.ruling(name).by_period.values())]
        for name in on_route:
            read = self.run.recall(_paths_read, name, likeness=itself) & self.draws.keys()
            self.deciding |= read
            self.crediting |= read if self.run.ruleset.rules[name].monitored else set()
        rows = self.sites.rows
        self.verdicts[rows], self.additional[rows] = graph_walk.verdict, np.nan if additional is None else additional
        for name, status in graph_walk.statuses.items():
            self.failures[name] += len(rows) * (status == "fail")
            self.lapses[name] += len(rows) * (status != "fail" and name in lapsed)

    def _appraise(self) -> None:
        appraisal = self.run.workings.appraisal
        if appraisal and (project := appraisal.project) and project.cash_flow:
            margin = margin_of(appraisal)
            self._put(self.margin[None], [margin])
            self._put(self.npv[None], [None if isinstance(project.npv, Unknown) else project.npv])
            self.rates.put(self.sites.rows, stacked(project.cash_flow.net, self.sites))

    def _credit(self) -> None:
        if (ledger := self.run.workings.ledger) and ledger.accounts:
            self._put(self.reductions, [account.balance.reductions.value for account in ledger.accounts])
            self._put(self.earned, [account.creditable.value for account in ledger.accounts])
            terms = walk(*(term for each in ledger.accounts for term in (each.balance.reductions, each.as_stated)))
            self.crediting |= {term.entry.path for term in terms if term.entry is not None} & self.draws.keys()

    def _sell(self) -> None:
        if not self.central.with_credits.flows:
            return
        ledger = self.run.workings.ledger
        earned = [(account.period, account.creditable.value) for account in (ledger.accounts if ledger else ())]
        is_known = self.central.ledger and self.central.ledger.total.value is not None
        if is_known and any(tonnes is None for _, tonnes in earned):
            return
        if flows := credit_effect(self.run.workings.appraisal, earned, self.run.root).flows:
            self.rates_with_credits.put(self.sites.rows, stacked(flows, self.sites))

    def _doubt(self) -> None:
        own = {each.id for each in self.central.run.doubts() if each.is_open}
        found = {each.name: each for each in self.run.doubts() if each.is_open and each.id not in own}
        on_credits = {CREDITS, *(name for name, rule in self.run.ruleset.conditions.items() if rule.monitored)}
        self.is_doubted[self.sites.rows] = any(on_credits.intersection(each.doubt.holds_up) for each in found.values())
        for name, each in found.items():
            self.doubted[name] += len(self.sites.rows)
            self.examples.setdefault(name, (each, self.sites.first_text(each.message)))

    def _check(self, name: str) -> None:
        """Inputs are drawn apart from each other, so a draw may be one that would be refused as a case."""
        if problem := next(check_problems(self.run, name), None):
            self.broken[name] += len(self.sites.rows)
            self.problems.setdefault(name, self.sites.first_text(problem.message))


def simulate(central: Workings, inputs: Sequence[Uncertain], count: int, seed: int) -> Simulation:
    """Each input is first tried alone."""
    alone = {each: np.full(len(inputs) * _PROBES, float(each.value)) for each in inputs}
    spans = {each: slice(index * _PROBES, (index + 1) * _PROBES) for index, each in enumerate(inputs)}
    for each, span in spans.items():
        alone[each][span] = quantiles(each, (np.arange(_PROBES) + 0.5) / _PROBES)
    try:
        probe = Simulation(central, alone, len(inputs) * _PROBES, singly=False)
    except RuleError:
        # An emission module from elsewhere may take nothing but real floats.
        probe = Simulation(central, alone, len(inputs) * _PROBES, singly=True)
    shaping = {each for each, span in spans.items() if np.mean(probe.company[span] == 1) > 0.5}
    samples = {each: sample(each, count, seed, SHAPE_DRAWS if each in shaping else count) for each in inputs}
    found = Simulation(central, samples, count, probe.run.singly)
    earned = np.nan_to_num(probe.earned).sum(axis=0)
    found.crediting |= {each.path for each, span in spans.items() if np.ptp(earned[span]) and not each.is_financial}
    found.appraising = {each.path for each, span in spans.items() if np.ptp(np.nan_to_num(probe.npv[span]))}
    return found


def _paths_read(run: ArrayRun, name: str) -> frozenset[str]:
    return frozenset(run.ruling_in_full(name).reads.all)


def _is_additional(workings: Workings, has_margin: bool) -> bool | None:
    """Open questions are taken to go the project's way, but not one that has to make up for a failed analysis."""
    graph_walk, ruleset = workings.graph_walk, workings.run.ruleset
    if not isinstance(settled := graph_walk.stages["additionality"], Unknown):
        return settled
    if not has_margin and topic_status(workings, "investment") == "unknown":
        return None
    edges = ruleset.flow["additionality"].edges
    failed = (
        name for name in edges if ruleset.rules[name].topic == "investment" and graph_walk.statuses[name] == "fail"
    )
    return all(graph_walk.statuses.get(edges[name]["fail"]) == "pass" for name in failed)
