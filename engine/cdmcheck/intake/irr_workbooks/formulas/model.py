"""What every format's reader returns."""

from dataclasses import dataclass, field
from typing import NamedTuple

from cdmcheck.intake.irr_workbooks.cells import MOST_COLUMNS, MOST_ROWS, Cell


class Formula(NamedTuple):
    # In Excel's English syntax, without the equals sign. Empty where the cell has a formula that cannot be shown.
    text: str
    # How far this cell lies from the one that a shared formula was written for. For a name, how far A1 does.
    down: int = 0
    right: int = 0
    sheet_size: tuple[int, int] = (MOST_ROWS, MOST_COLUMNS)

    def used_in(self, cell: Cell) -> "Formula":
        """A name's formula as it reads from that cell."""
        return self._replace(down=self.down + cell.row, right=self.right + cell.column)


@dataclass(frozen=True)
class Formulas:
    cells: dict[Cell, Formula] = field(default_factory=dict)
    # By sheet (empty for the whole workbook) and name in lower case.
    names: dict[tuple[str, str], Formula] = field(default_factory=dict)
