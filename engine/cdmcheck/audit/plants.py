"""The claimed counts of common practice against the listed plants."""

from collections.abc import Iterator
from dataclasses import replace

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.findings import Finding, Outcome, quoted
from cdmcheck.audit.rejudging import effect_on_verdict, verdict_with
from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.source import fold
from cdmcheck.reports.prose.naming import wanted
from cdmcheck.steps.common_practice import Census

_COUNTS = {
    "n_all": (3, "similar plants", "Every similar plant in the size range that is not a CDM project is counted."),
    "n_diff": (4, "plants that differ", "Of the similar plants, those whose technology differs are counted."),
}


def check_plants(workings: Workings, claims: Entry) -> Iterator[Outcome]:
    if not (census := workings.census):
        return
    counts = [_count(workings, census, claims, key) for key in _COUNTS if claims[key].given]
    yield from counts
    is_raised = any(isinstance(outcome, Finding) and outcome.subject == "n_all" for outcome in counts)
    if claims["plants"].given and census.plants and not is_raised:
        faults, correction = (
            _against_list(census, claims["plants"].value),
            "Count the plants that the tool's tests leave.",
        )
        yield (
            _finding("n_all", "CAR", subject="plants", message=" ".join(faults), correction=correction)
            if faults
            else "plants"
        )
    yield from _outside_area(workings, census)


def _finding(key: str, kind: str, **fields: object) -> Finding:
    step, counted, requirement = _COUNTS[key]
    title = f"Common practice: the number of {counted}"
    common = {"type": kind, "check": key, "subject": key, "title": title, "requirement": requirement}
    return Finding.model_validate(common | {"reference": f"TOOL24 v03.1, step {step}"} | fields)


def _count(workings: Workings, census: Census, claims: Entry, key: str) -> Outcome:
    claimed, computed = claims[key].value, getattr(census, key)
    if isinstance(computed, Unknown):
        asked = " ".join(wanted(workings, question.question) for question in computed.questions)
        return _finding(
            key,
            "CL",
            claimed=claimed,
            message="The data needed to count them have not been provided.",
            correction=asked,
        )
    if claimed == computed:
        return key
    sentences = [f"The PDD counts {claimed}; the data provided give {computed}."]
    if key == "n_all" and claims["plants"].given and (faults := _against_list(census, claims["plants"].value)):
        sentences += faults
    elif key == "n_all" and claimed > computed:
        sentences += [f"“{plant.name}” does not count, because {plant.reason}." for plant in census.left_out]
    elif names := [p.name for p in census.plants if p.similar is True and (key == "n_all" or p.different is True)]:
        what = f"Similar and in the size range of {census.size_range}" if key == "n_all" else "Shown to differ"
        sentences.append(f"{what}: {quoted(names)}.")
    if isinstance(census.f, float) and isinstance(census.n_same, int):
        same = formatting.count(census.n_same, "plant")
        sentences.append(f"Rightly counted, F is {formatting.number(census.f, 3)}, from {same} of the same technology.")
    right, mistaken = workings.graph_walk.verdict, _verdict_as_claimed(workings, census, claims)
    return _finding(
        key,
        "CAR",
        claimed=claimed,
        computed=computed,
        changes_verdict=None if mistaken is None else mistaken != right,
        message=" ".join(sentences + ([effect_on_verdict(right, mistaken)] if mistaken else [])),
        correction="Correct the count and F, or justify each plant that is treated otherwise.",
    )


def _verdict_as_claimed(workings: Workings, census: Census, claims: Entry) -> str | None:
    n_all, n_diff = (claims[key].value if claims[key].given else getattr(census, key) for key in _COUNTS)
    if isinstance(n_all, Unknown) or isinstance(n_diff, Unknown):
        return None
    same = max(0, n_all - n_diff)
    counted = replace(census, n_all=n_all, n_diff=n_diff, n_same=same, f=same / n_all if same else 0.0)
    return verdict_with(workings, "count_similar_plants", lambda _: counted)


def _against_list(census: Census, names: tuple[str, ...]) -> list[str]:
    counted = set(map(fold, names))
    missing = [plant.name for plant in census.plants if plant.similar is True and fold(plant.name) not in counted]
    strange = [name for name in names if all(fold(name) != fold(plant.name) for plant in census.plants)]
    return [
        *[f"It leaves out {quoted(missing)}, though similar and in the size range of {census.size_range}."]
        * bool(missing),
        *(f"It counts “{p.name}”, though {p.reason}." for p in census.left_out if fold(p.name) in counted),
        *[f"It counts {quoted(strange)}, of which no details are provided."] * bool(strange),
    ]


def _outside_area(workings: Workings, census: Census) -> Iterator[Finding]:
    """Plants that only an area smaller than the host country keeps out."""
    rows = workings.case["common_practice"]["projects"]
    names = [
        plant.name
        for row, plant in zip(rows, census.plants, strict=False)
        if row["in_area"].value is False and not row["in_area"].evidence and " and it" not in plant.reason
    ]
    if names:
        yield _finding(
            "n_all",
            "CL",
            check="area_unproven",
            subject="common_practice.projects",
            message=f"Only the choice of area keeps {quoted(names)} out of the count, and no evidence is cited for it.",
            correction="Justify an area smaller than the host country, or count them.",
        )
