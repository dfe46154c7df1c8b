"""Series that IRR, XIRR, MIRR, NPV and XNPV formulas point to."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from cdmcheck.intake.irr_workbooks import discounting, figures, labels
from cdmcheck.intake.irr_workbooks.book import Workbook, is_number
from cdmcheck.intake.irr_workbooks.cells import Area, Cell
from cdmcheck.intake.irr_workbooks.evaluator import Evaluator, Item
from cdmcheck.intake.irr_workbooks.formulas.syntax import Call, FormulaError, Name, Node, parse, walk
from cdmcheck.intake.irr_workbooks.npv_terms import terms_of, with_terms
from cdmcheck.intake.irr_workbooks.series import SOLVER_ERROR, Finding, Result, Series
from cdmcheck.readers.tables.sheets import CellError

LONGEST_SERIES = 2_000
_FUNCTIONS = ("IRR", "XIRR", "MIRR", "NPV", "XNPV")
_CALLS_ONE = re.compile(rf"(?<![A-Z_])({'|'.join(_FUNCTIONS)})\(", re.IGNORECASE)
_ROUNDING = ("ROUND", "ROUNDUP", "ROUNDDOWN", "TRUNC", "TEXT", "FIXED")
_PERIODS_A_YEAR = (2.0, 4.0, 12.0)
_LAST_DAY = 2_900_000


def find(book: Workbook, evaluator: Evaluator) -> tuple[list[Series], list[Finding]]:
    """The series, and a finding for each formula that could not be followed."""
    found: dict[tuple[object, ...], Series] = {}
    findings = []
    cells = [cell for cell, formula in book.formulas.cells.items() if _CALLS_ONE.search(formula.text)]
    for cell in sorted((cell for cell in cells if cell.sheet in book.sheets), key=book.position):
        try:
            for series, result in list(_Reading.of(book, evaluator, cell).results()):
                known = found.setdefault(series.key, series)
                known.results.append(result)
        except FormulaError:
            findings.append(unread(book, cell))
    return list(found.values()), findings


def unread(book: Workbook, cell: Cell) -> Finding:
    message = (
        f"The formula ={book.formulas.cells[cell].text[:80]} could not be followed to its saved result, so it "
        "is not checked. It may be right. Give the flows' range to check them."
    )
    return Finding("unread_formula", message, cell)


def series_of(items: list[Item], home: Cell, days: tuple[float, ...] = ()) -> Series:
    """A spreadsheet leaves out empty cells and text, except among dated flows. `home` stands in for a missing cell."""
    items = [Item(item.cell or home, 0.0 if days and item.value is None else item.value) for item in items]
    flows = [(item.cell or home, item.value) for item in items if isinstance(item.value, float)]
    if any(isinstance(item.value, CellError) for item in items) or not all(is_number(flow) for _, flow in flows):
        raise FormulaError
    if not 0 < len(flows) <= LONGEST_SERIES or (days and len(days) != len(flows)):
        raise FormulaError
    places, amounts = zip(*flows, strict=True)
    return Series(tuple(item.cell or home for item in items), amounts, places, "formula", days)


@dataclass
class _Reading:
    """One cell's formula."""

    book: Workbook
    evaluator: Evaluator
    cell: Cell
    tree: Node
    # The coarsest step that the formula rounds to, if it rounds. 0 where only the saved figure shows it.
    step: float | None = None
    # Whether a branch had to be guessed.
    is_guessed: bool = False

    @classmethod
    def of(cls, book: Workbook, evaluator: Evaluator, cell: Cell) -> "_Reading":
        return cls(book, evaluator, cell, parse(book.formulas.cells[cell], cell))

    def results(self) -> Iterator[tuple[Series, Result]]:
        shown = self.bare(self.tree)
        for call in dict.fromkeys(_calls(shown) or _calls(self.tree)):
            if len(call.arguments) < {"IRR": 1, "MIRR": 3, "XNPV": 3}.get(call.function, 2):
                raise FormulaError
            series, result = self.npv(call, shown) if call.function.endswith("NPV") else self.irr(call, shown)
            saved = self.book.value(self.cell)
            is_failed = isinstance(saved, CellError) and bool(saved.code and series.roots)
            # Only where nothing was left to interpret can a difference be the workbook's fault and not ours.
            if (is_failed or not result.reproduced) and not (self.is_plain(call) and result.states_it):
                raise FormulaError
            yield series, result

    def is_plain(self, call: Call) -> bool:
        """Whether its arguments are only ranges of numbers, figures and simple arithmetic on single ones."""
        return not self.is_guessed and all(map(self.is_simple, call.arguments))

    def is_simple(self, node: Node) -> bool:
        match node:
            case Name():
                return self.is_simple(self.evaluator.meaning(node))
            case Area():
                values = [item.value for item in self.evaluator.items(node)]
                is_text = len(values) == 1 and isinstance(values[0], str)
                return not is_text and not any(isinstance(value, bool) for value in values)
            case Call(function, arguments):
                is_single = function in ("+", "-", "*", "/", "NEGATE") and len(self.evaluator.items(node)) == 1
                return (function == "," or is_single) and all(map(self.is_simple, arguments))
        return node is None or isinstance(node, float)

    def bare(self, node: Node, scale: float = 1) -> Node:
        """Without what only rounds the result or guards against an error. The cell shows it times `scale`."""
        match node:
            case Call("IFERROR", (inner, other)):
                self.is_guessed |= self.book.value(self.cell) == other
                return self.bare(inner, scale)
            case Call(function, (inner, *digits)) if function in _ROUNDING:
                step = 0 if function == "TEXT" else 10 ** -self.evaluator.number((*digits, 0.0)[0]) * scale
                self.step = max(self.step or 0, step)
                return self.bare(inner, scale)
            case Call("IF", (_, *branches)):
                with suppress(FormulaError):
                    if (taken := self.evaluator.resolved(node)) != node:
                        return self.bare(taken, scale)
                if len(live := [branch for branch in branches if _calls(branch)]) == 1:
                    self.is_guessed = True
                    return self.bare(live[0], scale)
        return node

    def saved(self) -> tuple[float | None, float]:
        """The cell's figure, and how far its own rounding may have moved it."""
        value = self.book.value(self.cell)
        if isinstance(value, str) and len(found := figures.percentages(value)) == 1:
            return found[0][0], max(found[0][1], self.step or 0)
        if not isinstance(value, float) or not is_number(value):
            return None, 0.0
        unit = figures.last_digit(value)
        if self.step is None:
            # A workbook can be set to save figures as they are shown.
            return value, unit / 2 if unit <= 2e-3 * abs(value) else 0.0
        return value, self.step or unit

    def dated(self, flows: Node, dates: Node) -> Series:
        days = self.evaluator.items(Call("+", (dates, 0.0)))
        items = self.evaluator.items(flows)
        if len(days) != len(items):
            raise FormulaError
        pairs = [(item, day.value) for item, day in zip(items, days, strict=True) if item.value or day.value]
        serials = tuple(float(math.floor(day)) for _, day in pairs if isinstance(day, float) and 0 <= day < _LAST_DAY)
        if len(serials) != len(pairs):
            raise FormulaError
        return series_of([item for item, _ in pairs], self.cell, serials)

    def irr(self, call: Call, shown: Node) -> tuple[Series, Result]:
        flows, *others = call.arguments
        is_dated = call.function == "XIRR"
        series = self.dated(flows, others[0]) if is_dated else series_of(self.evaluator.items(flows), self.cell)
        scale = 1
        if isinstance(shown, Call) and shown.function == "*" and 100.0 in shown.arguments:
            scale, shown = 100, self.bare(shown.arguments[shown.arguments[0] == 100.0], 100)
        per_year, compounds = yearly_form(shown, call)
        saved, error = self.saved()
        stated = saved / scale if per_year and saved is not None else None
        periods = per_year or 1

        def as_shown(rate: float) -> float:
            return (1 + rate) ** periods - 1 if compounds else rate * periods

        if call.function == "MIRR":
            rates = [discounting.modified_irr(series.flows, *map(self.evaluator.number, others[:2]))]
        else:
            rates = list(series.roots if stated is not None or len(series.roots) == 1 else ())
        given = (as_shown(rate) for rate in rates if rate is not None)
        computed = min(given, key=lambda rate: abs(rate - (stated or 0)), default=None)
        allowed = error / scale + SOLVER_ERROR * periods
        agrees = stated is None or (computed is not None and abs(stated - computed) <= allowed)
        result = Result(call.function, self.cell, self.label, "formula", stated, computed, agrees, periods=periods)
        return series, replace(result, states_it=per_year is not None)

    def npv(self, call: Call, shown: Node) -> tuple[Series, Result]:
        rate = self.evaluator.number(call.arguments[0])
        is_shown = shown == call
        discounts_first = is_shown and call.function == "NPV"
        if call.function == "XNPV":
            series = self.dated(*call.arguments[1:3])
        else:
            items = self.evaluator.items(Call(",", call.arguments[1:]))
            if not is_shown and call in terms_of(shown) and len(_calls(shown)) == 1:
                others = [term for term in terms_of(shown) if term != call]
                self.is_guessed |= not all(map(self.is_simple, others))
                outlay, items = with_terms(self.evaluator, items, others, rate)
                items, is_shown, discounts_first = [*outlay, *items], True, not outlay
            elif self.is_brought_forward(call, shown, rate):
                is_shown = True
            series = series_of(items, self.cell)
        stated, error = self.saved() if is_shown else (None, 0.0)
        computed = discounting.present_value(rate, series.flows, series.days)
        agrees = True
        if stated is not None and computed is not None:
            expected = computed / (1 + rate) if discounts_first else computed
            agrees = abs(stated - expected) <= max(error, 1e-7 * sum(map(abs, series.flows)))
        result = Result(
            call.function, self.cell, self.label, "formula", stated, computed, agrees, rate, discounts_first
        )
        return series, replace(result, states_it=is_shown)

    def is_brought_forward(self, call: Call, shown: Node, rate: float) -> bool:
        """`NPV(r, B5:V5) * (1 + r)`."""
        if isinstance(shown, Call) and shown.function == "*" and call in shown.arguments:
            with suppress(FormulaError):
                return math.isclose(self.evaluator.number(shown.arguments[shown.arguments[0] == call]), 1 + rate)
        return False

    @property
    def label(self) -> str:
        return labels.result_label(self.book, self.cell)


def yearly_form(shown: Node, rate: Node) -> tuple[int | None, bool]:
    """The periods a year in `(1 + rate) ^ 4 - 1` or `rate * 4`, and whether it compounds. None for any other use."""
    match shown:
        case _ if shown == rate:
            return 1, False
        case Call("-", (Call("^" | "POWER", (Call("+", base), float(periods))), 1.0)) if set(base) == {1.0, rate}:
            return (int(periods), True) if periods in _PERIODS_A_YEAR else (None, False)
        case Call("*", factors) if rate in factors:
            return next((int(periods) for periods in _PERIODS_A_YEAR if periods in factors), None), False
    return None, False


def _calls(node: Node) -> list[Call]:
    return [part for part in walk(node) if isinstance(part, Call) and part.function in _FUNCTIONS]
