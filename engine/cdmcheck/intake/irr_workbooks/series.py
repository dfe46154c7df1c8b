"""A cash-flow series, the results that the workbook states for it, and what is wrong with them."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property
from typing import Any, Literal

from cdmcheck.intake.irr_workbooks import discounting, figures
from cdmcheck.intake.irr_workbooks.cells import Area, Cell, range_name

# A spreadsheet's IRR() stops iterating within about 1e-7 of the root.
SOLVER_ERROR = 1e-6

FoundBy = Literal["formula", "stated_rate", "stated_npv", "label", "range"]
# `linked` is a formula other than IRR() or NPV(), or a cell of a file whose formulas cannot be read.
Source = Literal["formula", "pasted", "linked"]


@dataclass(frozen=True)
class Result:
    """One cell that states an IRR or an NPV."""

    function: str
    cell: Cell
    label: str
    source: Source
    # None where the cell shows an error, or goes on to calculate something else.
    stated: float | None
    # For an NPV, with the first flow undiscounted.
    computed: float | None
    # Whether the flows give what is stated, when worked as the workbook works them.
    reproduced: bool = True
    # An NPV's discount rate, and whether the workbook discounts the first flow too.
    rate: float | None = None
    discounts_first: bool = False
    # Whether the cell shows this result itself, and not something worked out from it.
    states_it: bool = True
    # The periods a year by which the cell turns an IRR into a yearly rate.
    periods: int = 1

    @property
    def is_irr(self) -> bool:
        return self.function in ("IRR", "XIRR")

    def to_dict(self) -> dict[str, Any]:
        figures = {key: getattr(self, key) for key in ("label", "source", "stated", "computed", "rate")}
        return {"function": self.function, "sheet": self.cell.sheet, "cell": self.cell.name, **figures}


@dataclass(eq=False)
class Series:
    # The range as it is written, with any cells that give no flow.
    cells: tuple[Cell, ...]
    flows: tuple[float, ...]
    # The cell of each flow.
    places: tuple[Cell, ...]
    found_by: FoundBy
    # Serial numbers, for XIRR and XNPV.
    days: tuple[float, ...] = ()
    label: str = ""
    results: list[Result] = field(default_factory=list)
    main: bool = True
    # When each flow falls, in years after the first, where they are not a year apart and have no `days`.
    times: tuple[float, ...] = ()
    # The calendar year of each, where the headings show it.
    years: tuple[int, ...] = ()

    @property
    def sheet(self) -> str:
        return self.cells[-1].sheet

    @property
    def range(self) -> str:
        return range_name(self.cells, self.sheet)

    @cached_property
    def area(self) -> Area:
        return Area.between(next(cell for cell in self.places if cell.sheet == self.places[-1].sheet), self.places[-1])

    @property
    def across(self) -> bool:
        return self.area.right - self.area.left >= self.area.bottom - self.area.top

    @property
    def key(self) -> tuple[object, ...]:
        return self.places, self.flows, self.days

    @cached_property
    def roots(self) -> tuple[float, ...]:
        return discounting.roots(self.flows, self.days)

    @property
    def moments(self) -> tuple[float, ...]:
        """When each flow falls, in years after the first."""
        return tuple(discounting.years_between(self.days) or self.times or range(len(self.flows)))

    @property
    def yearly_roots(self) -> tuple[float, ...]:
        """`roots` are rates a period, as IRR() gives them."""
        return discounting.roots(self.flows, [time * 365 for time in self.times]) if self.times else self.roots

    @cached_property
    def last_digit(self) -> float:
        """The unit that the flows may have been rounded to."""
        return min(map(figures.last_digit, self.flows))

    @property
    def irr_result(self) -> Result | None:
        results = [result for result in self.results if result.is_irr]
        return min(results, key=lambda result: (result.stated is None, result.periods == 1), default=None)

    @property
    def stated_irr(self) -> float | None:
        return self.irr_result.stated if self.irr_result else None

    @property
    def irr(self) -> float | None:
        """The only yearly rate, or of several the one that the workbook states."""
        if len(roots := self.yearly_roots) == 1:
            return roots[0]
        result = self.irr_result
        return result.computed if result and result.reproduced and (result.periods > 1 or not self.times) else None

    @property
    def result_label(self) -> str:
        result = self.irr_result or next(iter(self.results), None)
        return result.label if result else ""

    def nearest_root(self, rate: float | None) -> float | None:
        if rate is None:
            return self.roots[0] if len(self.roots) == 1 else None
        return min(self.roots, key=lambda root: abs(root - rate), default=None)

    def gap(self, cell: Cell) -> float:
        return self.area.gap(cell) if cell.sheet == self.area.sheet else float("inf")

    def to_dict(self) -> dict[str, Any]:
        return {
            "sheet": self.sheet,
            "range": self.range,
            "label": self.label or self.result_label,
            "flows": list(self.flows),
            "irr": self.irr,
            "stated_irr": self.stated_irr,
            "irr_roots": list(self.yearly_roots),
            "years_covered": self.moments[-1],
            "dates": [str(date(1899, 12, 30) + timedelta(day)) for day in self.days] or None,
            "main": self.main,
            "found_by": self.found_by,
            "results": [result.to_dict() for result in self.results],
        }


@dataclass(frozen=True)
class Finding:
    code: str
    message: str
    # None for a finding about the whole workbook.
    cell: Cell | None = None
    # Other cells with the same fault.
    also: tuple[Cell, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "sheet": self.cell.sheet if self.cell else None,
            "cell": self.cell.name if self.cell else None,
            "message": self.message,
            "also": [str(cell) for cell in self.also],
        }
