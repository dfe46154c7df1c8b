"""Where each figure stands among its neighbours: alone, in a short run, or inside a table."""

from typing import NamedTuple

from cdmcheck.intake.irr_workbooks.cells import Cell


class Standing(NamedTuple):
    """The length of the unbroken run of figures that a cell is in, each way, and whether the cell ends it."""

    across: int
    ends_across: bool
    down: int
    ends_down: bool

    def length(self, across: bool) -> int:
        return self.across if across else self.down


def standings(cells: list[Cell]) -> dict[Cell, Standing]:
    """`cells` are those of one sheet, in reading order."""
    across, down = _runs(cells, 0, 1), _runs(cells, 1, 0)
    return {
        cell: Standing(len(row), row[-1] == cell, len(column), column[-1] == cell)
        for cell, row, column in zip(cells, across, down, strict=True)
    }


def _runs(cells: list[Cell], down: int, right: int) -> list[list[Cell]]:
    runs: dict[tuple[int, int], list[Cell]] = {}
    for cell in cells:
        run = runs[cell.row, cell.column] = runs.get((cell.row - down, cell.column - right), [])
        run.append(cell)
    return list(runs.values())
