"""Checking a workbook: its cash-flow series, recomputed, and the findings on them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from cdmcheck.common.errors import InputError, Place, UnreadableError
from cdmcheck.common.formatting import count, join
from cdmcheck.intake.irr_workbooks import (
    candidates,
    faults,
    from_formulas,
    from_npvs,
    labels,
    selection,
    sensitivity,
    stated,
    timing,
)
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.candidates import Candidate
from cdmcheck.intake.irr_workbooks.cells import quoted
from cdmcheck.intake.irr_workbooks.evaluator import Evaluator
from cdmcheck.intake.irr_workbooks.from_rates import Matcher, is_named_net_flow
from cdmcheck.intake.irr_workbooks.ranking import ranked, shorter_periods
from cdmcheck.intake.irr_workbooks.series import Finding, Series
from cdmcheck.intake.irr_workbooks.stated import StatedRate

# One finding serves for all cells with these faults, since the mend is the same.
_ALWAYS_GROUPED = ("pasted_result", "unread_formula")
_EXPECTED_OF_A_SHORTER_PERIOD = ("flows_left_out", "no_irr")


@dataclass(frozen=True)
class WorkbookCheck:
    file: str
    # The main ones first.
    series: tuple[Series, ...]
    findings: tuple[Finding, ...]
    benchmark: StatedRate | None
    book: Workbook

    def to_dict(self) -> dict[str, Any]:
        return {
            "series": [series.to_dict() for series in self.series],
            "findings": [finding.to_dict() for finding in self.findings],
        }


def check_workbook(content: bytes, name: str, sheet: str | None = None, cell_range: str | None = None) -> WorkbookCheck:
    """`name` is the file's, for messages. `sheet` narrows the search, and `cell_range` replaces it."""
    book = Workbook.read(content, name)
    evaluator = Evaluator(book)
    try:
        sheet = selection.chosen_sheet(book, sheet) if sheet else None
        chosen = selection.chosen_series(book, evaluator, sheet, cell_range) if cell_range else None
    except UnreadableError as error:
        raise InputError([Place(name).problem("", error.message, error.fix)]) from error
    rates = [rate for title in book.sheets for rate in stated.find(book, title)]
    runs = [run for title in book.sheets for run in candidates.find(book, title)]
    found, loose = _search(book, evaluator, rates, runs, chosen)
    if chosen:
        found, loose = [_as_found(chosen, found)], []
    elif sheet:
        found = [series for series in found if sheet in (series.sheet, *(r.cell.sheet for r in series.results))]
        loose = [finding for finding in loose if finding.cell and finding.cell.sheet == sheet]
        runs = [run for run in runs if run.series.sheet == sheet]
    if not chosen and not any(series.roots for series in found):
        named = [run.series for run in runs if run.likely and is_named_net_flow(run.series)]
        # Of two readings of the same cells, the first counts an empty cell as a year.
        found += [replace(next(same), found_by="label") for _, same in groupby(named, lambda series: series.cells)]
    for series in found:
        series.label = labels.series_label(book, series.area.first, series.across)
        timing.settle(book, series)
    found = ranked(book, found)
    findings = [*_on_series(book, found), *_grouped(loose), *_on_workbook(book, evaluator, found, runs)]
    if not chosen:
        findings += [f for f in sensitivity.pasted_tables(book, found) if f.cell and sheet in (None, f.cell.sheet)]
    return WorkbookCheck(name, tuple(found), tuple(findings), stated.benchmark_among(rates), book)


def _search(
    book: Workbook, evaluator: Evaluator, rates: list[StatedRate], runs: list[Candidate], chosen: Series | None
) -> tuple[list[Series], list[Finding]]:
    """The series, and findings on the results that belong to none."""
    found, findings = from_formulas.find(book, evaluator)
    timing.add_yearly_results(book, found, rates)
    if chosen and all(series.key != chosen.key for series in found):
        runs = [Candidate(chosen, True), *(run for run in runs if run.series.key != chosen.key)]
    found, unmatched = Matcher(book, found, runs, rates).run()
    found = from_npvs.match(book, found, runs, rates)
    settled = {result.cell for series in found for result in series.results if result.source != "formula"}
    findings = [finding for finding in findings if finding.cell not in settled]
    unread = {finding.cell for finding in findings}
    for rate in (rate for rate in unmatched if rate.cell not in unread):
        figure = faults.rate_text(rate.value)
        message = f"“{rate.label}” is stated as {figure}, but no row or column gives that rate."
        is_formula = rate.cell in book.formulas.cells
        findings.append(
            from_formulas.unread(book, rate.cell) if is_formula else Finding("unmatched_irr", message, rate.cell)
        )
    return found, findings


def _as_found(chosen: Series, found: list[Series]) -> Series:
    """With the results that the workbook states for those very cells, and their dates if it gives no other IRR."""
    same = [series for series in found if (series.places, series.flows) == (chosen.places, chosen.flows)]
    match = min(same, key=lambda series: (not series.irr_result, bool(series.days)), default=chosen)
    return replace(chosen, days=match.days, results=match.results, found_by="range")


def _on_series(book: Workbook, found: list[Series]) -> list[Finding]:
    """A fault that the copies repeat is reported once."""
    short = {series for group in shorter_periods(found) for series in group}
    findings: list[Finding] = []
    # Where each kind of fault was first reported: for any series, and for each one.
    first: dict[tuple[str, Series | None], int] = {}
    for series in found:
        for finding in faults.check(book, series):
            if series in short and finding.code in _EXPECTED_OF_A_SHORTER_PERIOD:
                continue
            key = finding.code, series if series.main and finding.code not in _ALWAYS_GROUPED else None
            if key in first and finding.cell and not finding.code.startswith("wrong"):
                findings[first[key]] = replace(findings[first[key]], also=(*findings[first[key]].also, finding.cell))
            else:
                first.setdefault((finding.code, None), len(findings))
                first.setdefault(key, len(findings))
                findings.append(finding)
    return findings


def _grouped(findings: Iterable[Finding]) -> Iterator[Finding]:
    unread = [finding for finding in findings if finding.code in _ALWAYS_GROUPED]
    if unread:
        yield replace(unread[0], also=tuple(finding.cell for finding in unread[1:] if finding.cell))
    yield from (finding for finding in findings if finding.code not in _ALWAYS_GROUPED)


def _on_workbook(book: Workbook, evaluator: Evaluator, found: list[Series], runs: list[Candidate]) -> Iterator[Finding]:
    if not book.has_readable_formulas:
        message = "The file's formulas cannot be read, so only its values were used. Save it as .xlsx for every check."
        yield Finding("formulas_not_read", message)
    if evaluator.calculated:
        message = (
            f"The file holds no saved result for {count(len(evaluator.calculated), 'formula')} behind the flows, so "
            "they were worked out here. Open and save the workbook to compare its own results."
        )
        yield Finding("not_calculated", message)
    if not found:
        shaped = [f"{quoted(run.series.sheet)}!{run.series.range}" for run in runs if run.likely][:3]
        hint = f" These start with an outlay: {join(shaped)}." if shaped else ""
        message = (
            f"No cash flow was found: no formula, stated rate or label points to one. Give its sheet and range.{hint}"
        )
        yield Finding("no_series", message)
