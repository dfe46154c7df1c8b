"""A workbook's check as it reads in the terminal."""

from rich.console import Console
from rich.text import Text

from cdmcheck.cli.output import console
from cdmcheck.cli.views.blocks import plain, table
from cdmcheck.common.formatting import count, join, money, percent, printable
from cdmcheck.intake.irr_workbooks.cells import quoted
from cdmcheck.intake.irr_workbooks.checking import WorkbookCheck
from cdmcheck.intake.irr_workbooks.faults import rate_text
from cdmcheck.intake.irr_workbooks.series import Finding, Result, Series

_FOUND_BY = {
    "formula": "from a formula",
    "stated_rate": "matched to a stated rate",
    "stated_npv": "matched to a stated NPV",
    "label": "by its label alone",
    "range": "as you gave it",
}
_MOST_OTHERS = 40
_CELLS_NAMED = 3


def print_check(check: WorkbookCheck) -> None:
    terminal = console()
    for series in (series for series in check.series if series.main):
        _print_series(terminal, series)
    if others := [series for series in check.series if not series.main]:
        terminal.print(f"Sensitivity copies and other series ({len(others)})", style="bold")
        terminal.print(table(("Series", "IRR", "Stated"), map(_row, others[:_MOST_OTHERS])))
        if len(others) > _MOST_OTHERS:
            terminal.print(f"  and {len(others) - _MOST_OTHERS} more, which --json lists.")
        terminal.print()
    terminal.print(count(len(check.findings), "finding") if check.findings else "No findings.", style="bold")
    for finding in check.findings:
        terminal.print(Text.assemble("  ", (finding.code, "yellow"), printable(f"  {finding.cell or ''}".rstrip())))
        _indented(terminal, finding.message + _also(finding), 4)


def _print_series(terminal: Console, series: Series) -> None:
    terminal.print(plain(f"{_place(series)}  {series.label}".strip(), "bold"))
    flows = f"{count(len(series.flows), 'dated flow' if series.days else 'flow')}"
    flows += f" over {series.times[-1]:.4g} years" if series.times else ""
    _indented(terminal, f"{flows}, {money(series.flows[0])} to {money(series.flows[-1])}; {_FOUND_BY[series.found_by]}")
    if not series.irr_result:
        _indented(terminal, f"IRR {_roots(series)}, not stated")
    for result in series.results:
        _indented(terminal, _result(series, result))
    terminal.print()


def _result(series: Series, result: Result) -> str:
    is_npv = result.function.endswith("NPV")
    show = money if is_npv else rate_text
    computed = "none" if result.computed is None else show(result.computed)
    if result.is_irr and result.periods == 1:
        computed = join(map(rate_text, series.roots), "or") or "none"
    at = f" at {percent(result.rate)}" if result.rate is not None else ""
    if result.is_irr and series.times:
        at = " a period" if result.periods == 1 else " a year"
    cell = result.cell.name if result.cell.sheet == series.sheet else str(result.cell)
    stated = f"not stated by {cell}" if result.stated is None else f"stated as {show(result.stated)} in {cell}"
    return f"{result.function} {computed}{at}, {stated}" + (f", “{result.label}”" if result.label else "")


def _row(series: Series) -> tuple[str, str, str]:
    stated = "" if series.stated_irr is None else rate_text(series.stated_irr)
    return f"{_place(series)}  {series.label}", _roots(series), stated


def _place(series: Series) -> str:
    return f"{quoted(series.sheet)}!{series.range}"


def _roots(series: Series) -> str:
    return join(map(rate_text, series.yearly_roots), "or") or "none"


def _also(finding: Finding) -> str:
    names = [str(cell) for cell in finding.also[:_CELLS_NAMED]]
    rest = len(finding.also) - len(names)
    return f" Likewise {join(names + [count(rest, 'other cell')] * bool(rest))}." if names else ""


def _indented(terminal: Console, text: str, indent: int = 2) -> None:
    for line in plain(text).wrap(terminal, max(20, terminal.width - indent)):
        terminal.print(" " * indent + line.plain.rstrip())
