"""A result's doubts, each with the field that it stands beside and the place where it is explained."""

from dataclasses import dataclass

from cdmcheck.assessment.result import Assessment, Doubt
from cdmcheck.cases.case import Case
from cdmcheck.rules.doubts import EXPLANATIONS
from cdmcheck.web.page_case import Steps
from cdmcheck.web.page_text import for_page
from cdmcheck.web.paths import follow, keys_of, where_answered


@dataclass(frozen=True, slots=True)
class PlacedDoubt:
    # Empty for one that is about no field.
    path: Steps
    # Empty for one that no explanation can settle, or that needs none.
    explained_at: Steps
    weight: str
    settled: bool
    message: str
    effect: str
    reference: str


def placed_doubts(assessment: Assessment, case: Case) -> tuple[PlacedDoubt, ...]:
    return tuple(_placed(doubt, case) for doubt in assessment.doubts)


def _placed(doubt: Doubt, case: Case) -> PlacedDoubt:
    steps = follow(doubt.at, case.ruleset, case.source)
    unit = keys_of(steps[:2]) if case.units else ()
    explanation = follow(_path((*unit, EXPLANATIONS, doubt.id)), case.ruleset, case.source)
    can_be_explained = doubt.weight == "serious" and EXPLANATIONS in case.ruleset.data
    return PlacedDoubt(
        path=keys_of(where_answered(steps, case)),
        explained_at=keys_of(where_answered(explanation, case)) if can_be_explained else (),
        weight=doubt.weight,
        settled=doubt.settled,
        message=for_page(doubt.message),
        effect=doubt.effect,
        reference=doubt.reference,
    )


def _path(steps: Steps) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in steps)
