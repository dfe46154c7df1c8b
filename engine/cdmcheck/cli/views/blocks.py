"""Headings, lists and tables for the terminal. Text is shown as typed."""

from collections.abc import Iterable, Sequence

from rich import box
from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from cdmcheck.common.formatting import printable


def plain(text: str, style: str = "") -> Text:
    return Text(printable(text), style=style, overflow="fold")


def heading(title: str) -> Text:
    return plain(f"\n{title}", "bold")


def grid(rows: Iterable[Sequence[RenderableType]]) -> Table:
    layout = Table.grid(padding=(0, 1))
    for row in rows:
        layout.add_row(*row)
    for column in layout.columns:
        column.overflow, column.no_wrap = "fold", column is not layout.columns[-1]
    return layout


def bullets(lines: Iterable[str]) -> Table:
    return grid(("-", plain(line)) for line in lines)


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> Table:
    layout = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1), collapse_padding=True)
    for index, header in enumerate(headers):
        layout.add_column(header, justify="right" if index else "left", overflow="fold")
    for row in rows:
        layout.add_row(*map(plain, row))
    return layout
