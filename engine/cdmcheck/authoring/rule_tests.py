"""Rule tests: cases kept in `tests/` beside a ruleset, each with the decisions that it should get."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from pydantic import ValidationError, model_validator

from cdmcheck.assessment.evaluation import evaluate
from cdmcheck.assessment.result import Assessment, Verdict
from cdmcheck.cases.case import Case
from cdmcheck.cases.loading import build_case, read_source, ruleset_of
from cdmcheck.common.errors import InputError, Place, Problem, RuleError, UnreadableError, suggest
from cdmcheck.common.logic import Status
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.fields.declarations import Model
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.limits import MAX_CASE_BYTES
from cdmcheck.readers.source import Source
from cdmcheck.readers.text import read_bytes
from cdmcheck.rules.faults import format_fault
from cdmcheck.rules.library import problem_of
from cdmcheck.rules.schema import Ruleset


class Expectation(Model):
    """One test. `set` and `remove` change the base case by path; what is left out of the rest is not checked."""

    name: str
    set: dict[str, Any] = {}
    remove: tuple[str, ...] = ()
    screening: bool = False
    verdict: Verdict | None = None
    decisions: dict[str, Status] = {}
    # All the open facts, in any order.
    missing: tuple[str, ...] | None = None
    baseline: dict[str, str] | None = None
    creditable: dict[int, int | None] = {}
    # All the doubts that the case raises, in any order.
    doubts: tuple[str, ...] | None = None
    # All the serious and impossible ones that it leaves unsettled.
    serious: tuple[str, ...] | None = None
    # Words that some note or justification holds.
    says: tuple[str, ...] = ()
    # The field at which the case is refused as bad input.
    refused: str = ""

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        stated = (self.verdict, self.decisions, self.creditable, self.says, self.refused)
        if not any(stated) and (self.missing, self.baseline, self.doubts, self.serious) == (None,) * 4:
            raise ValueError("the test expects nothing: it needs `verdict`, `decisions`, `missing` or the like")
        return self


class RuleTests(Model):
    """A file of rule tests."""

    # A case file relative to this one, or the name of a shipped scenario. With several, every test runs on each.
    base: str | tuple[str, ...]
    cases: tuple[Expectation, ...]
    # Mutants that no case can tell from the rule as written, each with the reason.
    equivalent: dict[str, str] = {}


@dataclass(frozen=True, eq=False)
class RuleTest:
    expected: Expectation
    place: Place
    ruleset: Ruleset
    source: Source
    attachments: Attachments
    folders: tuple[Path, ...]

    @cached_property
    def outcome(self) -> Assessment | InputError:
        try:
            return evaluate(build_case(self.source, self.attachments, self.folders), screening=self.expected.screening)
        except InputError as error:
            return error

    def faults(self) -> list[str]:
        """How the result differs from what is expected."""
        refused = self.expected.refused
        if isinstance(self.outcome, InputError):
            is_expected = refused and any(problem.field == refused for problem in self.outcome.problems)
            return [] if is_expected else [str(problem) for problem in self.outcome.problems]
        if refused:
            return [f"The case is accepted, not refused at {refused}."]
        return list(_differences(self.expected, self.outcome))

    def passes_on(self, case: Case) -> bool:
        try:
            return not any(_differences(self.expected, evaluate(case, screening=self.expected.screening)))
        except InputError:
            return False


@dataclass(frozen=True)
class TestFile:
    tests: list[RuleTest]
    equivalent: dict[str, str]


def read_tests(path: Path, folders: Sequence[Path] = ()) -> TestFile:
    """A base case's methodology is looked for in `folders`, and then among the shipped rulesets."""
    source = _read(path)
    try:
        listed = RuleTests.model_validate(source.plain())
    except ValidationError as error:
        raise RuleError(problem_of(source, format_fault(each, RuleTests)) for each in error.errors()) from error
    tests = []
    for name in [listed.base] if isinstance(listed.base, str) else listed.base:
        base_path = _base_file(name, path, source.value["base"].place)
        base, attachments = _read(base_path), Attachments.beside(base_path.parent)
        for expected, written in zip(listed.cases, source.value["cases"].value, strict=True):
            case = _changed(base, expected, written)
            ruleset = ruleset_of(case, folders, [])
            tests.append(RuleTest(expected, written.place, ruleset, case, attachments, tuple(folders)))
    return TestFile(tests, listed.equivalent)


def _base_file(name: str, beside: Path, place: Place) -> Path:
    scenario = SCENARIOS / f"{name.lower()}.yaml"
    found = (beside.parent / name).resolve() if Path(name).suffix and not scenario.is_file() else scenario
    if not found.is_file():
        fix = "Give a case file's path from this file's folder, or the name of a shipped scenario, such as am0115."
        raise RuleError([place.problem("base", f"There is no case '{name}'.", fix)])
    return found


def _changed(case: Source, expected: Expectation, written: Source) -> Source:
    try:
        for removed in expected.remove:
            case = with_value(case, removed, None)
        for changed in expected.set:
            case = with_value(case, changed, written.value["set"].value[changed])
    except UnreadableError as error:
        raise RuleError([written.place.problem(expected.name, error.message, error.fix)]) from error
    return case


def _read(path: Path) -> Source:
    problems: list[Problem] = []
    source = read_source(read_bytes(path, MAX_CASE_BYTES), str(path), problems)
    if problems:
        raise RuleError(problems)
    return source


def _differences(expected: Expectation, found: Assessment) -> Iterator[str]:
    statuses = {decision.id: decision.status for decision in found.decisions}
    credits = {year.year: year.creditable for year in found.emissions.years}
    pairs: list[tuple[str, object, object]] = []
    if expected.verdict:
        pairs.append(("The verdict", expected.verdict, found.verdict))
    for name, status in expected.decisions.items():
        if name not in statuses:
            yield f"There is no rule '{name}'. {suggest(name, statuses)}"
        pairs.append((f"`{name}`", status, statuses.get(name, status)))
    if expected.missing is not None:
        pairs.append(("`missing`", sorted(expected.missing), sorted(question.fact for question in found.missing)))
    if expected.doubts is not None:
        raised = {doubt.rule for doubt in found.doubts}
        pairs.append(("`doubts`", sorted(expected.doubts), sorted(raised)))
    if expected.serious is not None:
        unsettled = {doubt.rule for doubt in found.doubts if doubt.is_open}
        pairs.append(("`serious`", sorted(expected.serious), sorted(unsettled)))
    if expected.baseline is not None:
        pairs.append(("The baseline", expected.baseline, found.baseline.selected))
    pairs += [
        (f"`creditable` in {year}", want, credits.get(year, "absent")) for year, want in expected.creditable.items()
    ]
    yield from (f"{subject} is {actual}, not {wanted}." for subject, wanted, actual in pairs if wanted != actual)
    text = " ".join((*found.notes, *(decision.justification for decision in found.decisions)))
    yield from (f"Nothing says '{words}'." for words in expected.says if words not in text)
