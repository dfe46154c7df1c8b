"""Putting the workbook together."""

from dataclasses import replace

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.reports.palette import VERDICT_STATUS
from cdmcheck.reports.plain_text import writable
from cdmcheck.reports.provenance import stamp
from cdmcheck.reports.workbook import inputs, summary
from cdmcheck.reports.workbook.book import Book
from cdmcheck.reports.workbook.emissions import claimable, write_emissions
from cdmcheck.reports.workbook.finance import write_finances
from cdmcheck.reports.workbook.watch import watches_of, write_watches


def as_workbook(assessment: Assessment) -> bytes:
    whole = workings_of(assessment).case
    book = Book(whole)
    book.file.set_properties({"title": writable(whole.name), "author": "cdmcheck", "comments": stamp(assessment)})
    front, typed = book.add_sheet("Summary", summary.WIDTHS), book.add_sheet("Inputs", inputs.WIDTHS)
    banner, watches = summary.write_verdict(front, assessment), []
    units = [(unit, claimable(unit)) for unit in assessment.units or [assessment]]
    if assessment.units:
        counted = [ledger for unit, ledger in units if ledger and unit.verdict == assessment.verdict]
        title = f"The programme: all units that are {assessment.verdict.replace('_', ' ')}"
        summary.write_years(book, front, title, counted)
    for number, (unit, ledger) in enumerate(units, 1):
        workings = workings_of(unit)
        book.case = workings.case
        suffix = f" {number}" if assessment.units else ""
        owner = f"{unit.case.name} ({unit.verdict.replace('_', ' ')}): " if assessment.units else ""
        if ledger and ledger.accounts:
            write_emissions(book, ledger, unit, suffix)
        if ledger:
            summary.write_years(book, front, f"{owner}Emissions and credits", [ledger])
        if finances := write_finances(book, workings, suffix):
            summary.write_returns(book, front, f"{owner}Investment analysis", finances)
        watches += [replace(x, statement=owner + x.statement) for x in watches_of(unit, ledger, finances)]
    write_watches(book, front, watches, banner, summary.verdict_line(assessment), VERDICT_STATUS[assessment.verdict])
    summary.write_guide(front, assessment)
    inputs.write_inputs(book, typed, whole)
    summary.write_findings(book, assessment)
    return book.close()
