"""The PDD's IRRs, benchmark and sensitivity analysis against its recomputed spreadsheet."""

from collections.abc import Iterator
from pathlib import PurePath

from cdmcheck.audit.pdd.additionality import case_text
from cdmcheck.audit.pdd.outcomes import Checked, Outcome, Unchecked, figures, finding, lacking, on_page, some
from cdmcheck.common import formatting
from cdmcheck.intake.irr_workbooks.cells import quoted
from cdmcheck.intake.irr_workbooks.checking import WorkbookCheck
from cdmcheck.intake.irr_workbooks.series import Series
from cdmcheck.intake.irr_workbooks.stated import readings_of
from cdmcheck.intake.pdd import sensitivity
from cdmcheck.intake.pdd.document import Stated
from cdmcheck.intake.pdd.figures import Figure, figure_of
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.values import LABELS
from cdmcheck.intake.pdd.wording import mentions

# What the spreadsheet's check could not do, as against its faults.
_LIMITS = ("formulas_not_read", "not_calculated", "no_series", "unread_formula")
_LONGEST_TABLE = 60


def check_against(reading: Reading, workbook: WorkbookCheck) -> Iterator[Outcome]:
    flows = [series for series in workbook.series if series.irr is not None]
    name = PurePath(workbook.file).name
    for fault in workbook.findings:
        message = f"{name}{f', {fault.cell}' if fault.cell else ''}: {fault.message}"
        if fault.code in _LIMITS:
            yield Unchecked(message)
        elif fault.code != "pasted_sensitivity":
            yield finding("workbook_fault", fault.code, None, message)
    if not flows:
        yield Unchecked(f"The IRRs and the sensitivity analysis: no cash flow with an IRR was found in {name}.")
    else:
        yield from _irr(reading, "irr", flows)
        yield from _irr(reading, "irr_with_credits", flows)
        yield from _sensitivity(reading, workbook, flows)
    yield from _benchmark(reading, workbook)


def _is_printed_as(rate: float | None, printed: Figure) -> bool:
    """Rounded, or cut short."""
    return (
        rate is not None and -printed.step / 2 - 1e-7 <= (rate - printed.value) * (1 if rate > 0 else -1) < printed.step
    )


def _where(series: Series) -> str:
    return f"{quoted(series.sheet)}!{series.range}"


def _percent(rate: float | None) -> str:
    return formatting.percent(rate or 0, 4)


def _credits(series: Series) -> str | None:
    named = mentions("credits", f"{series.label}; {series.result_label}")
    return named[0][0] if named else None


def _irr(reading: Reading, name: str, flows: list[Series]) -> Iterator[Outcome]:
    what = f"The {LABELS[name]} against the spreadsheet"
    if unchecked := lacking(reading, what, name):
        yield unchecked
        return
    stated = reading.fields[name]
    main = [series for series in flows if series.main] or flows
    credited = [series for series in flows if _credits(series) == "with"]
    own = [series for series in main if series not in credited] or main
    options = own if name == "irr" else credited or main[1:]
    # Of a bundle, the spreadsheet may be another part's.
    printed = [figure_of(stated), *(_irrs_of_parts(reading) if name == "irr" else ())]
    if same := [(series, irr) for irr in printed for series in options if _is_printed_as(series.irr, irr)]:
        series, irr = same[0]
        yield Checked(f"{what}: {_percent(irr.value)}, and the flows in {_where(series)} give {_percent(series.irr)}.")
    elif not options or (name != "irr" and not credited):
        yield Unchecked(f"{what}: no cash flow there gives {_percent(stated.value)} or is said to hold credits.")
    else:
        series = min(options, key=lambda series: abs((series.irr or 0) - stated.value))
        other = next((other for other in flows if _is_printed_as(other.irr, printed[0])), None)
        message = (
            f"The {LABELS[name]} {on_page(stated)} is {_percent(stated.value)}, but the flows in {_where(series)} "
            f"give {_percent(series.irr)}.{f' It is the IRR of {_where(other)} instead.' if other else ''}"
        )
        yield finding("workbook_mismatch", name, stated, message, **figures(stated.value, series.irr or 0, "fraction"))
        yield Checked(f"{what}.")


def _irrs_of_parts(reading: Reading) -> list[Figure]:
    bases = list(dict.fromkeys(p.value.base for p in reading.workings.get("sensitivity", []) if p.value.base))
    return bases if len(bases) > 1 else []


def _benchmark(reading: Reading, workbook: WorkbookCheck) -> Iterator[Outcome]:
    what, own = "The benchmark against the spreadsheet", workbook.benchmark
    if unchecked := lacking(reading, what, "benchmark"):
        yield unchecked
    elif own is None:
        yield Unchecked(f"{what}: it names no benchmark, or several.")
    else:
        stated = reading.fields["benchmark"]
        # A benchmark of 8 % is exact, not a rounded 8.4 %.
        if not _is_printed_as(own.value, Figure(stated.value, min(stated.step, 1e-3))):
            message = (
                f"The benchmark {on_page(stated)} is {_percent(stated.value)}, "
                f"but “{own.label}” in {own.cell} is {_percent(own.value)}."
            )
            yield finding(
                "workbook_mismatch", "benchmark", stated, message, **figures(stated.value, own.value, "fraction")
            )
        yield Checked(f"{what}: {_percent(stated.value)}, and {own.cell} holds {_percent(own.value)}.")


def _sensitivity(reading: Reading, workbook: WorkbookCheck, flows: list[Series]) -> Iterator[Outcome]:
    what = "The sensitivity analysis against the spreadsheet"
    if unchecked := lacking(reading, what, "sensitivity"):
        yield unchecked
        return
    places = reading.workings["sensitivity"]
    own = [p for p in places if p.value.base and any(_is_printed_as(s.irr, p.value.base) for s in flows if s.main)]
    own = [place for place in places if place in own or not place.value.base] if own else places
    if others := len(places) - len(own):
        yield Unchecked(f"{what}, in {formatting.count(others, 'row')} whose base IRR is that of another model.")
    typed = _typed_rates(workbook)
    recomputed, pasted, absent = 0, 0, []
    cases = [(place, change) for place in own for change in sorted(place.value.irrs) if change]
    for place, change in cases:
        irr = place.value.irrs[change]
        copies = [series for series in flows if _is_copy_for(series, place.value, change)]
        if any(_is_printed_as(series.irr, irr) for series in copies or flows):
            recomputed += 1
        elif not copies and any(_is_printed_as(rate, irr) for rate in typed):
            pasted += 1
        else:
            absent.append((place, change, copies[0] if copies else None))
    if recomputed:
        yield Checked(f"{what}: its recomputed cash flows give {formatting.count(recomputed, 'case')}.")
    if pasted:
        yield Checked(f"{what}: its tables hold the same IRR for {formatting.count(pasted, 'case')}.")
        yield Unchecked(f"{what}: {pasted} of its IRRs have no cash flow of their own, so they were not recomputed.")
    if absent and (recomputed or pasted or any(fault.code == "pasted_sensitivity" for fault in workbook.findings)):
        yield _absent_cases(sorted(absent, key=lambda case: case[2] is None))
    elif absent:
        yield Unchecked(f"{what}: it holds none of the {len(absent)} cases.")


def _is_copy_for(series: Series, row: sensitivity.Series, change: float) -> bool:
    """Whether the copy's sheet or label names the same parameter and the same change."""
    name = f"{series.sheet} {series.result_label}"
    is_same_change = formatting.percent(change, signed=True).replace(" ", "") in name.replace(" ", "")
    return is_same_change and bool(_parameters(name)) and _parameters(name) == _parameters(row.parameter)


def _parameters(text: str) -> set[str]:
    return {found[0].lower().split()[-1] for _, found in mentions("parameters", text)} - {"cost", "costs"}


def _typed_rates(workbook: WorkbookCheck) -> set[float]:
    book = workbook.book
    return {
        readings[0][0]
        for sheet in book.sheets
        for cell, standing in book.standings[sheet].items()
        if max(standing.across, standing.down) <= _LONGEST_TABLE and (readings := readings_of(book, cell))
    }


def _absent_cases(absent: list[tuple[Stated, float, Series | None]]) -> Outcome:
    cases = some(
        case_text(place.value, change) + (f", where {_where(copy)} gives {_percent(copy.irr)}" if copy else "")
        for place, change, copy in absent
    )
    place, change, copy = absent[0]
    message = f"No cash flow or table in the spreadsheet bears out these cases {on_page(place)}: {cases}."
    shown = {"claimed": place.value.irrs[change].value, "computed": copy.irr if copy else None, "unit": "fraction"}
    return finding("workbook_mismatch", "sensitivity", place, message, type="CAR" if copy else "CL", **shown)
