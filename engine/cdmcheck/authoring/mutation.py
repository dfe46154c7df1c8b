"""The mutation run: whether the rule tests notice each mutant.

Evaluating every test on every mutant would take hours. So the changed rule is first tried alone, on what the unchanged
ruleset has already worked out, and a test is run in full only where that gives something different.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.assessment.workings import Workings
from cdmcheck.authoring.mutants import Mutant, mutants_of
from cdmcheck.authoring.rule_tests import RuleTest
from cdmcheck.authoring.suites import Suite
from cdmcheck.cases.case import Case
from cdmcheck.common.errors import InputError, Place, Problem
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.binding import Binder
from cdmcheck.rules.checks import check_problems, input_problems
from cdmcheck.rules.doubts import raise_doubt
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.rules.rulings import Ruling, rule_on
from cdmcheck.rules.schema import Ruleset
from cdmcheck.steps.operations import OPERATIONS

_PLAIN = (bool, int, float, str, list, date, Unknown)


@dataclass(frozen=True)
class Trial:
    mutant: str
    place: Place
    is_caught: bool
    # Why no test can catch it, where a test file says so.
    excuse: str


def trials(suites: Sequence[Suite], progress: Callable[[int, int], None] = lambda done, total: None) -> list[Trial]:
    """What several rulesets share is mutated once, and the tests of any of them may catch it. All must pass before."""
    shared: dict[tuple[Place, str], list[tuple[Suite, Mutant]]] = {}
    for suite in suites:
        for mutant in (mutant for mutant in mutants_of(suite.ruleset) if suite.owns(mutant.path)):
            # A ruleset may add to a shared doubt, which moves its place but leaves it the same doubt.
            place = suite.place((*mutant.path, "holds") if mutant.path[0] == "doubts" else mutant.path)
            shared.setdefault((place, mutant.name), []).append((suite, mutant))
    witnesses = {suite: [_Witness(test) for test in suite.tests] for suite in suites}
    found = []
    for (place, name), uses in shared.items():
        is_caught = any(_is_caught(mutant, suite.ruleset, witnesses[suite]) for suite, mutant in uses)
        excuse = next((suite.equivalent[name] for suite, _ in uses if name in suite.equivalent), "")
        found.append(Trial(name, place, is_caught, excuse))
        progress(len(found), len(shared))
    return found


def _is_caught(mutant: Mutant, ruleset: Ruleset, witnesses: list["_Witness"]) -> bool:
    changed = mutant.applied_to(ruleset)
    for index, witness in enumerate(witnesses):
        if witness.catches(mutant, changed):
            # A test that catches one mutant of a rule is the likeliest to catch the next.
            witnesses.insert(0, witnesses.pop(index))
            return True
    return False


@dataclass(eq=False)
class _Witness:
    test: RuleTest

    @cached_property
    def units(self) -> list[Workings]:
        found = self.test.outcome
        return list(map(workings_of, found.units or (found,))) if isinstance(found, Assessment) else []

    def catches(self, mutant: Mutant, changed: Ruleset) -> bool:
        section, name = ("doubts", mutant.doubt) if mutant.doubt else (mutant.path[0], str(mutant.path[1]))
        try:
            if not isinstance(self.test.outcome, Assessment):
                return section == "checks" and self._is_let_through(name, changed)
            if section == "checks":
                return any(any(check_problems(_run(changed, unit.case), name)) for unit in self.units)
            if not any(_may_differ(unit, str(section), name, changed) for unit in self.units):
                return False
        except InputError:
            pass
        outcome = self.test.outcome
        return isinstance(outcome, Assessment) and (
            section == "checks" or not self.test.passes_on(_under(changed, workings_of(outcome).case))
        )

    @cached_property
    def _refusal(self) -> tuple[Case, set[str]]:
        """A refused case as far as it can be read, and the checks that refuse it."""
        test, problems = self.test, list[Problem]()
        root = Binder(test.source, problems, test.attachments).bind(test.ruleset.case_field)
        case = Case(test.ruleset, root, test.source, attachments=test.attachments)
        run = _run(test.ruleset, case)
        checks = {name for name in test.ruleset.checks if self._refuses(check_problems(run, name))}
        return case, set() if self._refuses(iter(problems)) else checks

    def _is_let_through(self, name: str, changed: Ruleset) -> bool:
        case, checks = self._refusal
        return name in checks and not self._refuses(input_problems(_run(changed, case)))

    def _refuses(self, problems: Iterator[Problem]) -> bool:
        return any(problem.field == self.test.expected.refused for problem in problems)


def _run(ruleset: Ruleset, case: Case) -> RulesetRun:
    return RulesetRun(ruleset, case.root, OPERATIONS, attachments=case.attachments)


def _under(ruleset: Ruleset, case: Case) -> Case:
    return replace(case, ruleset=ruleset, units=tuple(_under(ruleset, unit) for unit in case.units))


def _may_differ(unit: Workings, section: str, name: str, changed: Ruleset) -> bool:
    run = unit.run
    with run.blaming(name):
        if section in ("conditions", "steps"):
            return _gist(rule_on(changed.rules[name], run.scope())) != _gist(run.as_stated(name))
        if section == "doubts":
            found = raise_doubt(name, changed.all_doubts[name], run.scope()), run.raised(name)
            return len({tuple((raised.id, raised.weight) for raised in each) for each in found}) > 1
        if section == "values" and isinstance(before := run.value(name)[0], _PLAIN):
            return _plain(run.scope().evaluate(changed.values[name].formula)) != _plain(before)
    other = Workings.of(_under(changed, unit.case), screening=run.screening)
    return _course(other) != _course(unit)


def _plain(value: object) -> object:
    return (value.questions, value.candidates) if isinstance(value, Unknown) else value


def _gist(ruling: Ruling) -> object:
    periods = {period: _plain(kept) for period, kept in ruling.by_period.items()}
    return ruling.status, ruling.outcomes, ruling.questions, ruling.is_assumed, periods


def _course(workings: Workings) -> object:
    choices = workings.baseline.choices.values() if workings.baseline else ()
    return workings.graph_walk.statuses, workings.graph_walk.missing, [(_plain(c.selected), c.reason) for c in choices]
