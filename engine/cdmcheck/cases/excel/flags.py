"""The doubts that a case's workbook shows."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from cdmcheck.readers.tables.sheets import column_number

_TINTS = {True: "#F8CBC4", False: "#E3DDF5"}
_LONGEST_NOTE = 2_000


@dataclass(frozen=True)
class Flag:
    # Its key under `explanations`.
    id: str
    text: str
    # Whether it holds up a decision or credits.
    is_open: bool
    # Such as Years!C7. Empty where no cell holds the answer.
    cell: str = ""
    # The name of its unit, in a programme.
    unit: str = ""

    @property
    def listed(self) -> str:
        return f"{self.cell}. {self.text}" if self.cell else self.text


def mark_cells(workbook: Any, flags: Sequence[Flag]) -> None:
    """Each doubted cell gets a note, and a tint."""
    for cell in dict.fromkeys(flag.cell for flag in flags if flag.cell):
        own = [flag for flag in flags if flag.cell == cell]
        name, _, address = cell.rpartition("!")
        letters = address.rstrip("0123456789")
        row, column = int(address[len(letters) :]) - 1, column_number(letters) - 1
        sheet = workbook.get_worksheet_by_name(name)
        text = "\n\n".join(dict.fromkeys(flag.text for flag in own))[:_LONGEST_NOTE]
        size = {"width": 420, "height": 30 + 17 * (len(text) // 60 + 2 * len(own))}
        sheet.write_comment(row, column, text, {"author": "cdmcheck", "font_size": 10, **size})
        tint = workbook.add_format({"bg_color": _TINTS[any(flag.is_open for flag in own)]})
        sheet.conditional_format(row, column, row, column, {"type": "formula", "criteria": "=TRUE", "format": tint})
