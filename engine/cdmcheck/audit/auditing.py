"""Auditing a case: the one way to an Audit."""

from collections import Counter
from collections.abc import Iterable, Sequence
from os import PathLike

from cdmcheck.assessment.evaluation import evaluate
from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.assessment.workings import Workings
from cdmcheck.audit import (
    alternatives,
    benchmarks,
    cash_flows,
    credits,
    fuels,
    materials,
    monitoring,
    plants,
    returns,
    stated_returns,
    variations,
    verdicts,
)
from cdmcheck.audit.doubts import with_doubts
from cdmcheck.audit.findings import KINDS, Audit, Finding, Kind, Outcome
from cdmcheck.cases.loading import build_case
from cdmcheck.common import formatting
from cdmcheck.common.errors import Problem
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.source import Source
from cdmcheck.reports.document.typography import in_plain_words
from cdmcheck.reports.prose.naming import with_names


def audit_source(
    source: Source,
    attachments: Attachments,
    rulesets: Sequence[str | PathLike[str]] = (),
    earlier: Sequence[Problem] = (),
) -> Audit:
    """As `audit`, from what `build_case` takes. A fuel's misprinted unit is then a finding and not an InputError."""
    source, misprints = fuels.with_units_mended(source)
    return audit(evaluate(build_case(source, attachments, rulesets, earlier)), misprints)


def audit(assessment: Assessment, earlier: Sequence[Finding] = ()) -> Audit:
    """The case's claims against its assessment, and the flaws in its logic."""
    claims = workings_of(assessment).case["claims"]
    outcomes = _of_programme(assessment, claims) if assessment.units else _of_project(assessment, claims, claims, "CAR")
    findings = numbered([*_findings(outcomes), *earlier])
    agreed = tuple(outcome for outcome in outcomes if isinstance(outcome, str))
    return Audit(
        methodology=assessment.methodology,
        case=assessment.case,
        verdict=assessment.verdict,
        summary=_summary(findings, len(agreed), any(entry.given for entry in claims) or bool(agreed)),
        agreed=agreed,
        findings=findings,
        caveats=assessment.caveats,
        doubts=assessment.doubts,
    )


def _findings(outcomes: Iterable[Outcome]) -> list[Finding]:
    return [outcome for outcome in outcomes if isinstance(outcome, Finding)]


def _of_project(assessment: Assessment, claims: Entry, own: Entry, failure: Kind | None) -> list[Outcome]:
    """A programme's unit takes over its `claims`, but has only its `own` verdict and credits."""
    workings = workings_of(assessment)
    outcomes = [
        *alternatives.check_alternatives(workings, claims),
        *stated_returns.check_stated_returns(workings, claims),
        *returns.check_returns(workings, claims),
        *benchmarks.check_benchmark(workings, claims),
        *cash_flows.check_period(workings, claims),
        *cash_flows.check_dates(workings, claims),
        *variations.check_variations(workings, claims),
        *plants.check_plants(workings, claims),
        *credits.check_credits(assessment, own),
        *fuels.check_fuels(workings),
        *materials.check_materials(workings),
        *monitoring.check_doubts(workings),
        *monitoring.check_calibrations(workings, claims),
    ]
    found = _findings(outcomes)
    is_conceded = own["verdict"].value == "not_eligible"
    outcomes = [
        *verdicts.check_verdict(assessment, own["verdict"], found),
        *(verdicts.failures(assessment, failure) if failure and not is_conceded else ()),
        *outcomes,
        *verdicts.open_points(assessment, found),
        *verdicts.evidence_gaps(assessment, found),
    ]
    return [
        _in_words(each, workings) if isinstance(each, Finding) else each for each in with_doubts(assessment, outcomes)
    ]


def _in_words(finding: Finding, workings: Workings) -> Finding:
    """Rules and questions are worded for whoever edits the case, and may name its keys."""
    texts = ("title", "requirement", "message", "correction")
    return finding.model_copy(
        update={key: in_plain_words(with_names(workings, getattr(finding, key))) for key in texts}
    )


def _of_programme(programme: Assessment, claims: Entry) -> list[Outcome]:
    """What is found of every unit is said once. A unit that fails is no fault of a programme that stands without it."""
    case = workings_of(programme).case
    assert case.ruleset.programme
    rows = [row for row in case[case.ruleset.programme.key] if row.given]
    failure: Kind | None = "CAR" if programme.verdict == "not_eligible" else "CL"
    failure = None if claims["verdict"].value == "not_eligible" else failure
    by_unit = [
        _of_project(unit, workings_of(unit).case["claims"], row["claims"], failure)
        for unit, row in zip(programme.units, rows, strict=True)
    ]
    common = [finding for finding in _findings(by_unit[0]) if all(finding in own for own in by_unit) and by_unit[1:]]
    outcomes = [
        *verdicts.check_verdict(programme, claims["verdict"], ()),
        *credits.check_credits(programme, claims),
        *common,
    ]
    for unit, row, own in zip(programme.units, rows, by_unit, strict=True):
        for outcome in (outcome for outcome in own if outcome not in common):
            if isinstance(outcome, Finding):
                names = {"subject": f"{row.path}.{outcome.subject}", "title": f"{unit.case.name} – {outcome.title}"}
                outcomes.append(outcome.model_copy(update=names))
            else:
                outcomes.append(f"{row.path}.{outcome}")
    return outcomes


def numbered(findings: list[Finding]) -> tuple[Finding, ...]:
    listed: list[Finding] = []
    for kind in KINDS:
        alike: dict[object, list[Finding]] = {}
        for finding in (finding for finding in findings if finding.type == kind):
            key = finding.model_copy(update={"subject": "", "year": None}) if finding.year else finding
            alike.setdefault(key, []).append(finding)
        for number, group in enumerate(alike.values(), 1):
            listed += [finding.model_copy(update={"id": f"{kind} {number}"}) for finding in group]
    return tuple(listed)


def raised(findings: Sequence[Finding]) -> str:
    """Such as "1 CAR and 2 CLs"."""
    counts = Counter({finding.id: finding.type for finding in findings}.values())
    return formatting.join(formatting.count(counts[kind], kind) for kind in KINDS if counts[kind]) or "no finding"


def _summary(findings: Sequence[Finding], agreed: int, has_claims: bool) -> str:
    if not has_claims:
        return f"The audit raises {raised(findings)}. The case gives no claims, so only its logic is checked."
    return f"The audit raises {raised(findings)}. The recomputation bears out {formatting.count(agreed, 'claim')}."
