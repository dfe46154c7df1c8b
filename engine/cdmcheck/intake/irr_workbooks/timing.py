"""Whether a series' flows are a year apart, as its headings and the workbook's own formulas show."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from itertools import pairwise

from cdmcheck.intake.irr_workbooks import figures, labels, vocabulary
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.cells import Area, Cell
from cdmcheck.intake.irr_workbooks.formulas.syntax import FormulaError, parse
from cdmcheck.intake.irr_workbooks.from_formulas import yearly_form
from cdmcheck.intake.irr_workbooks.series import SOLVER_ERROR, Result, Series
from cdmcheck.intake.irr_workbooks.stated import StatedRate, source_of
from cdmcheck.readers.limits import FIRST_YEAR, LAST_YEAR
from cdmcheck.readers.tables.sheets import Value

_FARTHEST_HEADING = 80
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()  # noqa: SIM905
_MONTH = re.compile(
    rf"(?<![a-z])({'|'.join(_MONTHS)})|(?:19|20)\d\d[-/.年m](\d\d?)(?!\d)(?![-/]\d\d\d)|^(\d\d?)[-/.]\d{{4}}$"
)


def is_year(value: object) -> bool:
    return isinstance(value, float) and value.is_integer() and FIRST_YEAR + 80 <= value <= LAST_YEAR - 70


def add_yearly_results(book: Workbook, found: list[Series], rates: list[StatedRate]) -> None:
    """Cells that turn an IRR a period into one a year: by a formula on its cell, or as a figure that shows it."""
    for series in found:
        own = series.irr_result
        if not own or own.periods > 1 or own.computed is None or series.days:
            continue
        for rate in (rate for rate in rates if rate.cell != own.cell):
            periods = _periods_in_formula(book, rate.cell, own.cell)
            for count, compounds in ((2, True), (4, True), (12, True), (2, False), (4, False), (12, False)):
                yearly = (1 + own.computed) ** count - 1 if compounds else own.computed * count
                is_shown = compounds and count > 2 and rate.kind == "irr" and rate.unit <= 1e-4
                if (periods == count or is_shown) and abs(yearly - rate.value) <= rate.unit / 2 + 12 * SOLVER_ERROR:
                    source = source_of(book, rate.cell)
                    series.results.append(
                        Result("IRR", rate.cell, rate.label, source, rate.value, yearly, periods=count)
                    )
                    break


def _periods_in_formula(book: Workbook, cell: Cell, irr: Cell) -> int | None:
    with suppress(FormulaError, KeyError):
        return yearly_form(parse(book.formulas.cells[cell], cell), Area.between(irr, irr))[0]
    return None


def settle(book: Workbook, series: Series) -> None:
    """Sets `times` where the flows are not a year apart, and `years` where the headings name them."""
    if series.days or len(series.flows) < 3:
        return
    per_year = max((result.periods for result in series.results), default=1)
    for label, headings in _headings(book, series):
        if months := _months(headings):
            series.years = tuple(month // 12 for month in months)
            gaps = [later - earlier for earlier, later in pairwise(months)]
            # A first or last year that is cut short is still one year of a yearly model.
            if per_year == 1 and sum(gap < 12 for gap in gaps[1:-1] or gaps) >= 2:
                series.times = tuple((month - months[0]) / 12 for month in months)
            break
        years = _years(headings)
        series.years = series.years or years
        per_year = max(per_year, _periods_named(label, headings, years))
    if per_year > 1:
        series.times = tuple(index / per_year for index in range(len(series.flows)))
    if series.times and (yearly := series.irr) is not None:
        series.results = [_as_yearly(result, yearly, round(1 / series.times[1])) for result in series.results]


def _as_yearly(result: Result, yearly: float, periods: int) -> Result:
    """A pasted IRR that is not the rate a period is set against the rate a year."""
    if not result.is_irr or result.reproduced or result.source == "formula" or result.stated is None:
        return result
    agrees = abs(result.stated - yearly) <= figures.last_digit(result.stated) / 2 + periods * SOLVER_ERROR
    return replace(result, computed=yearly, reproduced=agrees, periods=periods)


def _headings(book: Workbook, series: Series) -> Iterator[tuple[str, list[Value]]]:
    """Each line above the flows, or to their left, with its label."""
    first, sideways = series.places[-1], not series.across
    if first.sheet != series.places[0].sheet:
        return
    for lines in range(1, min(_FARTHEST_HEADING, first.column if sideways else first.row) + 1):
        cells = [cell.along(sideways, -lines) for cell in series.places]
        if any(values := [book.value(cell) for cell in cells]):
            yield labels.series_label(book, cells[0], series.across), values
            # Above that line, another table starts.
            if len(set(_years(values))) == len(values):
                return


def _months(headings: list[Value]) -> list[int]:
    """Months since year 0, where every heading is a date."""
    months = []
    for heading in headings:
        text = figures.plain(heading).casefold() if isinstance(heading, str) else ""
        if isinstance(heading, datetime):
            months.append(heading.year * 12 + heading.month - 1)
        elif (year := _YEAR.search(text)) and (month := _MONTH.search(text)):
            number = _MONTHS.index(month[1]) + 1 if month[1] else int(month[2] or month[3])
            # 2011-12 may be a financial year. A run of those is 13 months apart, and so is still yearly.
            if number > 12:
                return []
            months.append(int(year[0]) * 12 + number - 1)
    return months if len(months) == len(headings) and all(a < b for a, b in pairwise(months)) else []


def _years(headings: list[Value]) -> tuple[int, ...]:
    """A year that stands once over several columns holds for all of them."""
    years: list[int] = []
    for heading in headings:
        found = _YEAR.search(str(heading)) if isinstance(heading, str) or is_year(heading) else None
        if not found and not (years and heading is None):
            return ()
        years.append(int(found[0]) if found else years[-1])
    return tuple(years) if all(0 <= b - a <= 1 for a, b in pairwise(years)) and years[0] < years[-1] else ()


def _periods_named(label: str, headings: list[Value], years: tuple[int, ...]) -> int:
    if len(set(years)) > 2 and (usual := Counter(Counter(years).values()).most_common(1)[0][0]) in (2, 4, 12):
        return usual
    texts = [heading for heading in headings if isinstance(heading, str)]
    numbers = [heading for heading in headings if isinstance(heading, float)]
    # 1, 2, 3, 4, 1, 2 counts too, and a line of twelves for the months in each year does not.
    is_count = len(numbers) >= len(headings) - 1 and all(b == a + 1 or b == 1 < a for a, b in pairwise(numbers))
    for per_year, words in vocabulary.PERIODS.items():
        is_named = len(set(texts)) > 1 and sum(text in words for text in texts) >= 0.8 * len(headings)
        if (is_count and label in words) or (is_named and len(set(years)) < len(headings)):
            return per_year
    return 1
