"""Auditing a PDD: the one way from what it states to an Audit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from os import PathLike

from cdmcheck.assessment.evaluation import evaluate
from cdmcheck.assessment.result import Assessment
from cdmcheck.audit.auditing import numbered, raised
from cdmcheck.audit.findings import Audit, Finding
from cdmcheck.audit.pdd import additionality, electricity, reductions, statements, table_sums
from cdmcheck.audit.pdd.draft import check_draft
from cdmcheck.audit.pdd.outcomes import Checked, Outcome, Unchecked
from cdmcheck.audit.pdd.workbook import check_against
from cdmcheck.cases.loading import build_case
from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError
from cdmcheck.intake.irr_workbooks.checking import WorkbookCheck
from cdmcheck.intake.pdd.drafting import draft_case
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.readers.attachments import Attachments

_CHECKS = (
    table_sums.check_totals,
    reductions.check_averages,
    reductions.check_tables_agree,
    table_sums.check_rows,
    reductions.check_period,
    electricity.check_margins,
    electricity.check_baseline,
    additionality.check_factor_f,
    additionality.check_crossing,
    additionality.check_direction,
    statements.check_stated_twice,
    statements.check_products,
)


def own_checks(reading: Reading) -> Iterator[Outcome]:
    """The PDD against itself."""
    for check in _CHECKS:
        yield from check(reading)
    if pages := reading.bare_pages:
        which = f"Page{'s' * (len(pages) > 1)} {formatting.join(pages)}"
        yield Unchecked(f"{which}: no text was found there, and pictures are not read.")


def audit_pdd(
    reading: Reading, workbook: WorkbookCheck | None = None, rulesets: Sequence[str | PathLike[str]] = ()
) -> Audit:
    """The PDD against itself, its spreadsheet and its ruleset. Its facts are taken at its word."""
    try:
        assessment = _assessed(reading, rulesets)
        on_draft = list(check_draft(reading, assessment, workbook is not None))
    except InputError as error:
        # The checks of the PDF itself must not be lost to a draft that cannot be assessed.
        assessment = _assessed(replace(reading, fields={n: s for n, s in reading.fields.items() if n == "title"}), ())
        on_draft = [Unchecked(f"The draft case, which could not be assessed. {error}")]
    outcomes = [
        *own_checks(reading),
        *(check_against(reading, workbook) if workbook else ()),
        *on_draft,
    ]
    findings = numbered([outcome for outcome in outcomes if isinstance(outcome, Finding)])
    checked = tuple(outcome.sentence for outcome in outcomes if isinstance(outcome, Checked))
    unchecked = tuple(outcome.sentence for outcome in outcomes if isinstance(outcome, Unchecked))
    return Audit(
        methodology=assessment.methodology,
        case=assessment.case,
        verdict=assessment.verdict,
        summary=(
            f"The audit raises {raised(findings)}. It made {formatting.count(len(checked), 'check')} and lists "
            f"{len(unchecked)} that it could not make. It reads figures, not arguments or pictures."
        ),
        agreed=(),
        findings=findings,
        caveats=assessment.caveats,
        doubts=assessment.doubts,
        checked=checked,
        unchecked=unchecked,
    )


def _assessed(reading: Reading, rulesets: Sequence[str | PathLike[str]]) -> Assessment:
    return evaluate(build_case(draft_case(reading, rulesets), Attachments.none(), rulesets), screening=True)
