"""The audit of a case, run on the draft that a PDD gives."""

from collections.abc import Iterator

from cdmcheck.assessment.result import Assessment
from cdmcheck.audit.auditing import audit
from cdmcheck.audit.findings import Finding
from cdmcheck.audit.pdd.outcomes import Checked, Outcome, Unchecked
from cdmcheck.common import formatting
from cdmcheck.intake.pdd.reading import Reading

# These tell what the draft lacks. The PDD may well say it, in prose that is not read.
_OF_GAPS = ("requirement_open", "evidence_missing")
_OF_CLAIMS = ("irr", "npv", "reductions", "n_all", "n_diff")
# The PDF's own checks cover these, with their pages.
_COVERED = ("stated_variation_crosses", "rounding")
_PLACES = {"reductions": "yearly_reductions", "irr_not_below_benchmark": "irr"}


def check_draft(reading: Reading, assessment: Assessment, has_workbook: bool) -> Iterator[Outcome]:
    found = audit(assessment).findings
    told = set()
    for each in found:
        # The draft repeats one year's figures, and with them a doubt about them.
        if each.check == "doubtful_input" and each.message.rpartition(": ")[2] in told:
            continue
        told.add(each.message.rpartition(": ")[2])
        is_gap = each.check in _OF_GAPS or (each.check in _OF_CLAIMS and each.computed is None)
        if not is_gap and each.check not in _COVERED and not _is_rounding(reading, each):
            names = (each.subject.partition(".")[0], _PLACES.get(each.check, ""))
            place = next((reading.fields[name] for name in names if name in reading.fields), None)
            yield each.model_copy(update={"page": place.page, "box": place.box}) if place else each
    ruleset = f"{assessment.methodology} version {assessment.ruleset.version}"
    if decided := _titles(assessment, "pass", "fail"):
        yield Checked(f"On the PDD's word, under {ruleset}: {decided}.")
    if left := _titles(assessment, "unknown"):
        yield Unchecked(
            f"Under {ruleset}, for want of facts that are not read from a PDF: {left}. "
            "Answer them in the draft case, and audit that."
        )
    if (own := (reading.value("methodologies") or [""])[0]) != assessment.methodology:
        yield Unchecked(f"The conditions and equations of {own or 'the methodology'}: there is no ruleset for it.")
    elif "total_reductions" in reading.fields:
        is_recomputed = not any(f.subject == "total_reductions" and f.computed is None for f in found)
        what = f"The reductions, recomputed from the PDD's inputs under {ruleset}"
        yield Checked(f"{what}.") if is_recomputed else Unchecked(f"{what}: not all of the inputs were read.")
    if "irr" in reading.fields and not has_workbook:
        yield Unchecked("The IRRs against the cash flows, which takes the PDD's spreadsheet.")


def _titles(assessment: Assessment, *statuses: str) -> str:
    return "; ".join(formatting.lower_first(each.title) for each in assessment.decisions if each.status in statuses)


def _is_rounding(reading: Reading, found: Finding) -> bool:
    """A PDD's tonnes may come from more digits than it prints, and its part years from months rather than days."""
    if (
        found.check != "reductions"
        or not isinstance(found.claimed, int | float)
        or not isinstance(found.computed, int | float)
    ):
        return False
    factors = [
        reading.fields[n] for n in ("net_generation_mwh", "combined_margin", "grid_factor") if n in reading.fields
    ]
    yearly = reading.value("baseline_emissions") or reading.value("annual_reductions") or 0
    years = 1 if found.year else reading.value("crediting_years") or 1
    allowed = years * (yearly * sum(each.step / each.value for each in factors if each.value) + 3)
    start = reading.value("crediting_start")
    is_part_year = bool(start) and (start.month, start.day) != (1, 1)
    is_edge = (
        found.year is None
        or not start
        or not start.year < found.year < start.year + int(reading.value("crediting_years") or 0)
    )
    return bool(abs(found.claimed - found.computed) <= allowed + is_part_year * is_edge * yearly * 3 / 365)
