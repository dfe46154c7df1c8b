"""What a PDD states, in the terminal."""

from rich.table import Table
from rich.text import Text

from cdmcheck.audit.pdd.register import Entry, Register
from cdmcheck.cli.output import console
from cdmcheck.cli.views.blocks import plain
from cdmcheck.common import formatting
from cdmcheck.intake.pdd.document import Stated
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.values import KINDS, LABELS, shown

_LONGEST_QUOTE = 110


def show_reading(reading: Reading) -> None:
    terminal = console()
    table = Table(box=None, pad_edge=False)
    for heading, justify in (("", "left"), ("Value", "left"), ("Page", "right"), ("Read from", "left")):
        table.add_column(heading, justify=justify, overflow="fold")  # type: ignore[arg-type]
    for name, stated in reading.fields.items():
        table.add_row(plain(LABELS[name], "bold"), *_cells(name, stated))
        for other in stated.also:
            table.add_row(plain("  also stated as", "yellow"), *_cells(name, other))
    terminal.print(table)
    if reading.unread:
        names = formatting.join(formatting.lower_first(LABELS[name]) for name in reading.unread)
        terminal.print(plain(f"\nNot stated, or not read: {names}."))
    if reading.bare_pages:
        terminal.print(plain(f"Pages without text, which may be pictures: {formatting.join(reading.bare_pages)}."))


def _cells(name: str, stated: Stated) -> tuple[Text, Text, Text]:
    value = shown(name, stated.value)
    if name in ("alternatives", "sensitivity"):
        value = value.replace("; ", "\n")
    is_own_quote = (
        name in ("title", "alternatives", "sensitivity") or name.startswith("yearly_") or name.endswith("_emissions")
    )
    quote = stated.quote
    quote = quote if len(quote) <= _LONGEST_QUOTE else f"… {quote[-_LONGEST_QUOTE:].split(' ', 1)[-1]}"
    return plain(value), plain(str(stated.page)), plain("" if is_own_quote else quote, "dim")


def show_register(register: Register) -> None:
    headings = ["Methodology", "Host country", "MW", "t CO2e a year", "IRR", "Benchmark"]
    headings = ["Methodology", "t CO2e a year", "CARs", "CLs", "Found by"] if register.is_audited else headings
    table = Table("File", *headings, box=None, pad_edge=False)
    for column in table.columns:
        column.overflow = "fold"
        column.justify = "left" if column.header in ("File", "Methodology", "Host country", "Found by") else "right"
    for file, entry, _ in register.rows:
        table.add_row(plain(file), *(map(plain, _register_cells(entry)) if entry else [plain("not read", "red")]))
    terminal = console()
    terminal.print(table)
    for file, _, error in register.rows:
        if error:
            terminal.print(plain(f"{file}: {error}"))
    if register.is_audited:
        terminal.print(plain("Audit a file alone, or write the table with -o, to see what could not be checked."))


def _register_cells(entry: Entry) -> list[str]:
    def cell(name: str) -> str:
        value = entry.reading.value(name)
        return "" if value is None else shown(name, value).removesuffix(f" {KINDS[name].unit}")

    if entry.audit:
        counts = [str(entry.count(kind)) for kind in ("CAR", "CL")]
        return [cell("methodologies"), cell("annual_reductions"), *counts, entry.checks]
    return list(map(cell, ("methodologies", "host_country", "capacity_mw", "annual_reductions", "irr", "benchmark")))
