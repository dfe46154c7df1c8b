"""The table of a financial model's inputs, each with its source."""

from collections.abc import Iterable, Iterator
from types import SimpleNamespace as Record

from cdmcheck.fields.entries import Entry
from cdmcheck.finance.lines import years_of
from cdmcheck.reports.document.typography import as_given
from cdmcheck.reports.parameters import label_of
from cdmcheck.reports.prose.citing import Justifications, sources
from cdmcheck.rules.schema import Ruleset

# The settings that are figures of the model. The rate has a table of its own.
_SETTINGS = ("debt_share", "loan", "tax", "vat", "inflation", "credit_price")
_FIGURES = ("number", "share", "integer")
_OF_A_LINE = ("amounts", "quantity", "quantity_of", "price", "escalation", "share")


def line_inputs(option: Entry, root: Entry, own_words: Justifications) -> list[Record]:
    return [_line(line, root, own_words) for line in option["lines"]]


def figures_of(lines: Iterable[Entry]) -> list[Entry]:
    return [line[key] for line in lines for key in _OF_A_LINE if key in line.field.fields]


def _line(line: Entry, root: Entry, own_words: Justifications) -> Record:
    def text(key: str) -> str:
        return as_given(str(line[key])) if key in line.field.fields and line[key].given else ""

    return Record(
        name=line["name"].value,
        kind=line["kind"].value,
        amounts=_by_year(line["amounts"]),
        quantity=_by_year(line["quantity"]) if "quantity" in line.field.fields else [],
        years=line["years"].value and _years(line["years"].value),
        **{key: text(key) for key in ("quantity_of", "price", "escalation", "share", "share_of")},
        source=sources(figures_of([line]), root),
        justification=own_words.within(line),
    )


def _by_year(table: Entry) -> list[Record]:
    rows = [Record(years=_years(years_of(row.key)), value=row.value, unit=row.unit) for row in table]
    return sorted(rows, key=lambda row: row.years.first)


def _years(span: range) -> Record:
    return Record(first=span[0], last=span[-1])


def settings(section: Entry, root: Entry, ruleset: Ruleset, own_words: Justifications) -> Iterator[Record]:
    for key in (key for key in _SETTINGS if key in section.field.fields):
        for entry in section[key].walk():
            if entry.given and entry.field.type in _FIGURES:
                yield Record(
                    key=entry.key,
                    name=label_of(entry.field, ruleset),
                    years=_years(years_of(entry.key)) if entry.key[:1].isdigit() else None,
                    value=as_given(str(entry)),
                    source=sources(entry, root),
                    justification=own_words.around([entry]) if key != "credit_price" else "",
                )
