"""The page's answer to every change: the problems beside their fields, or the verdict and what to ask next."""

from dataclasses import dataclass, replace

from cdmcheck.assessment.evaluation import evaluate
from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.cases.loading import ruleset_of
from cdmcheck.common.errors import InputError, Problem
from cdmcheck.readers.source import Source
from cdmcheck.rules.schema import Ruleset
from cdmcheck.web import views
from cdmcheck.web.doubts import PlacedDoubt, placed_doubts
from cdmcheck.web.interview import Card, cards, interview
from cdmcheck.web.page_case import Steps, from_page
from cdmcheck.web.page_text import for_page
from cdmcheck.web.paths import follow, keys_of
from cdmcheck.web.responses import MOST_PROBLEMS
from cdmcheck.web.submissions import Submission


@dataclass(frozen=True, slots=True)
class Flag:
    # Empty for a problem that belongs to no field.
    path: Steps
    text: str


@dataclass(frozen=True, slots=True)
class Feedback:
    problems: tuple[Flag, ...] = ()
    # The rest is given only where there are no problems.
    verdict: str | None = None
    summary: str = ""
    questions: tuple[Card, ...] = ()
    credit_questions: tuple[Card, ...] = ()
    doubts: tuple[PlacedDoubt, ...] = ()
    # Those of a component that the project does not have.
    idle_alternatives: tuple[str, ...] = ()
    # HTML.
    panel: str = ""
    graph: str = ""


def feedback_on(sent: Submission, screening: bool, unit: int) -> Feedback:
    problems: list[Problem] = []
    lines: list[Steps] = []
    source = from_page(sent.source(problems), lines)
    ruleset = ruleset_of(source, sent.rulesets, problems)
    try:
        case = sent.built(source, problems)
        assessment = evaluate(case, screening=screening)
    except InputError as error:
        flags = (_flag(problem, ruleset, source, lines) for problem in error.problems[:MOST_PROBLEMS])
        return Feedback(tuple(dict.fromkeys(flags)))
    lacking = () if assessment.verdict == "not_eligible" else assessment.emissions.missing
    return Feedback(
        verdict=assessment.verdict,
        summary=assessment.summary,
        questions=tuple(interview(assessment)),
        credit_questions=tuple(cards((each for each in lacking if each not in assessment.missing), assessment)),
        doubts=placed_doubts(assessment, case),
        idle_alternatives=_idle_alternatives(assessment),
        panel=views.view("verdict", assessment),
        graph=views.small_graph(assessment, unit),
    )


def _idle_alternatives(assessment: Assessment) -> tuple[str, ...]:
    runs = [workings_of(each).run for each in assessment.units or [assessment]]
    return tuple(
        name
        for component in runs[0].ruleset.components.values()
        if all(run.scope().truth(component.applies_if) is False for run in runs)
        for name in component.alternatives
    )


def _flag(problem: Problem, ruleset: Ruleset, source: Source, lines: list[Steps]) -> Flag:
    if problem.file:
        return Flag((), for_page(str(problem)))
    written_at = lines[problem.line - 1] if problem.line else ()
    path = problem.field
    # A unit is read as a case of its own, so only the line tells which one is meant.
    if (programme := ruleset.programme) and len(written_at) > 1 and written_at[0] == programme.key:
        path = path if path.startswith(programme.key) else f"{programme.key}[{written_at[1]}].{path}"
    text = for_page(str(replace(problem, line=None, field="")))
    return Flag(keys_of(follow(path, ruleset, source)) or written_at, text)
