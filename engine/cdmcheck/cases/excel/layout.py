"""Which sheets a case's workbook has: forms for single answers, and a table for each list or map."""

import dataclasses
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from cdmcheck.cases.excel import keys
from cdmcheck.cases.excel.answers import joined_names
from cdmcheck.cases.excel.flags import Flag
from cdmcheck.cases.excel.keys import Key, Path
from cdmcheck.cases.excel.slots import EVIDENCE, JUSTIFICATION, Slot, Spreader, Values, text_values
from cdmcheck.common import formatting
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.readers.source import Source, fold
from cdmcheck.rules.schema import Ruleset

_FORMS = {"format": "Project", "methodology": "Project", "project": "Project", "facts": "Facts"} | {
    "baseline_choice": "Investment",
    "investment": "Investment",
    "common_practice": "Common practice",
    "claims": "Claims",
}
_OTHER_FORM = "Site data"
_TABLE_NAMES = {
    "alternatives barriers": "Barriers",
    "investment options": "Options",
    "investment options lines": "Cash flows",
    "common_practice projects": "Similar plants",
}
_ARGUED = ("Alternatives", *_TABLE_NAMES.values())
_EXPLANATIONS = ("explanations",)
_LONGEST_SHEET_NAME = 31
_YEAR = {"year": Field(type="years", question="Which year, or range of years such as 2020-2026?")}
_OTHER_PERIODS = {
    "month": Field(type="text", optional=True, question="For monthly rows: which month of that year, from 1 to 12?"),
    "from": Field(type="date", optional=True, question="In place of a year: on which day does the period start?"),
    "to": Field(type="date", optional=True, question="In place of a year: which is its last day?"),
}
_TEXT = Field(type="text", question="")
_SITE = Field(type="text", question="Single figures on the site, and the files that hold its yearly tables.")


@dataclass(frozen=True)
class Record:
    source: Source
    # The row of each outer table that this one belongs to, by that table's name.
    owners: dict[str, str]
    key: str = ""
    guide: str = ""


@dataclass
class Page:
    """A form, or with a `path`, a table."""

    name: str
    section: str
    field: Field
    path: Path = ()
    outer: tuple["Page", ...] = ()
    records: list[Record] = dataclasses.field(default_factory=list)
    slots: list[Slot] = dataclasses.field(default_factory=list)
    # The slot by which the rows of inner tables name their row of this one.
    label: Slot | None = None
    optional: bool = False

    @property
    def is_spare(self) -> bool:
        """Most cases do without it, and so does this one."""
        return (
            (self.optional or self.field.optional) and not self.records and not any(slot.values for slot in self.slots)
        )


class Layout:
    def __init__(self, source: Source, ruleset: Ruleset, flags: Sequence[Flag] = ()) -> None:
        self.ruleset = ruleset
        self.flags = flags
        self.tables: dict[Path, Page] = {}
        self.units: Path = (ruleset.programme.key,) if ruleset.programme else ()
        forms = self.forms(list(Spreader(partial(self.nest, None, [{}])).slots(ruleset.case_field, (), {0: source})))
        while waiting := [table for table in self.tables.values() if not table.slots]:
            self.fill(min(waiting, key=lambda table: (table.path != self.units, len(table.outer))))
        order = {name: index for index, name in enumerate(ruleset.case_field.fields)}
        pages = (*forms, *self.tables.values())
        self.pages = sorted(pages, key=lambda page: (page.is_spare, order.get(page.section, len(order))))

    def forms(self, slots: list[Slot]) -> list[Page]:
        sections = self.ruleset.case_field.fields
        by_name: dict[str, list[Slot]] = {}
        for slot in slots:
            # A section that is a table has its own sheet, and needs a row here only to name a file or to say none.
            is_table = len(slot.key.path) == 1 and slot.key.path in self.tables and slot.field.type != "yearly"
            if slot.key.path and not (is_table and all(value.value == keys.LISTED for value in slot.values.values())):
                by_name.setdefault(_FORMS.get(slot.key.path[0], _OTHER_FORM), []).append(slot)
        pages = []
        for name, own in by_name.items():
            if name == _OTHER_FORM:
                own.sort(key=lambda slot: sections.get(slot.key.path[0], _TEXT).optional)
            section = next((slot for slot in own if slot.field.type == "group"), own[0]).key.path[0]
            pages.append(Page(name, section, sections[section] if section in _FORMS else _SITE, slots=own))
        return pages

    def nest(self, outer: Page | None, owners: list[dict[str, str]], slot: Slot, values: Values) -> str:
        path, field = slot.key.path, slot.field
        # A programme's units share the programme's sheets, which have a column that says whose row it is.
        if outer and outer.path == self.units:
            path, outer = path[2:], None
        if path not in self.tables:
            chain = (*outer.outer, outer) if outer else ()
            self.tables[path] = Page(
                self.sheet_name(path),
                path[0],
                field,
                path,
                chain,
                optional=slot.optional or bool(outer and outer.optional),
            )
        table = self.tables[path]
        for record, source in values.items():
            items = source.value.items() if isinstance(source.value, dict) else (("", row) for row in source.value)
            table.records += (Record(item, owners[record], key) for key, item in items if key or not item.is_blank)
        return table.name

    def sheet_name(self, path: Path) -> str:
        steps = [step for step in path if step not in (keys.ROW, keys.MEMBER)]
        names = (formatting.upper_first(formatting.words(" ".join(steps[start:]))) for start in range(len(steps)))
        name = _TABLE_NAMES.get(" ".join(steps)) or next(
            (name for name in names if len(name) <= _LONGEST_SHEET_NAME), ""
        )
        taken = {
            keys.START_SHEET,
            "Choices",
            _OTHER_FORM,
            *_FORMS.values(),
            *(page.name for page in self.tables.values()),
        }
        stem = name or steps[-1]
        options = (stem, f"{stem[:23]} details", f"{stem[:26]} {len(self.tables)}")
        return next(option for option in options if option not in taken and len(option) <= _LONGEST_SHEET_NAME)

    def fill(self, table: Page) -> None:
        is_map = table.field.each is not None
        item, path = table.field.item, (*table.path, keys.MEMBER if is_map else keys.ROW)
        if table.field.type == "yearly":
            item = Field(type="group", question=item.question, fields=_YEAR | item.fields | _OTHER_PERIODS)
        own = self.member_slots(table, path) if is_map else []
        by, labels = (keys.MEMBER, [record.key for record in table.records]) if is_map else _labels(table, item)
        owners = [record.owners | {table.name: label} for record, label in zip(table.records, labels, strict=True)]
        values = {index: record.source for index, record in enumerate(table.records)}
        slots = list(Spreader(partial(self.nest, table, owners)).slots(item, path, values))
        slots = [slot for slot in slots if slot.values or slot.field.type not in CONTAINERS or slot.key.role]
        if by == keys.ROW_NUMBER and _has_tables(item):
            number = _TEXT.model_copy(update={"question": "Number the rows, so that other sheets can refer to them."})
            own = [Slot(Key((*path, by)), number, text_values(dict(enumerate(labels))), "Row")]
        cited = Key((*path, "evidence"))
        if table.path != ("evidence",) and all(slot.key != cited for slot in slots):
            slots.append(
                Slot(cited, EVIDENCE, {}, "Evidence", optional=not any(slot.field.evidenced for slot in slots))
            )
        justified = Key((*path, "justification"))
        is_argued = table.name in _ARGUED or any(slot.field.evidenced for slot in slots)
        if (
            is_argued
            and table.field.type != "yearly"
            and table.path != _EXPLANATIONS
            and all(slot.key != justified for slot in slots)
        ):
            slots.append(Slot(justified, JUSTIFICATION, {}, "", optional=True))
        labels_by_key = {cited: "Evidence", justified: "Justification"}
        slots = [replace(slot, label=labels_by_key.get(slot.key, slot.label)) for slot in slots]
        table.label = next((slot for slot in own + slots if slot.key.path in ((*path[:-1], by), (*path, by))), None)
        table.slots = [*self.links(table), *own, *slots]

    def member_slots(self, table: Page, path: Path) -> list[Slot]:
        """The names of a map's members, with a printed row for each that the ruleset prescribes."""
        printed = {name: formatting.words(name) for name in table.field.keys}
        if table.path == ("alternatives",):
            for component in self.ruleset.components.values():
                printed |= {
                    name: text for name, text in component.alternatives.items() if name not in component.optional
                }
        guides = {fold(name): text for name, text in printed.items()}
        given = {fold(record.key) for record in table.records if not record.owners}
        table.records = [replace(record, guide=guides.get(fold(record.key), "")) for record in table.records]
        blank = text_values({0: " "})[0]
        table.records += (Record(blank, {}, name, text) for name, text in printed.items() if fold(name) not in given)
        has_doubts = table.path == _EXPLANATIONS and bool(self.flags)
        if has_doubts:
            self.print_doubts(table, blank)
        records = dict(enumerate(table.records))
        question = (
            "Which doubt? Give its id." if table.path == _EXPLANATIONS else "Which one is this? Give it a short name."
        )
        name = _TEXT.model_copy(update={"question": question})
        slots = [Slot(Key(path, "id"), name, text_values({at: row.key for at, row in records.items()}), "Name")]
        if printed or has_doubts:
            about = text_values({at: row.guide for at, row in records.items()})
            label = "The doubt" if has_doubts else "" if table.field.keys else "What it is"
            slots.append(Slot(Key((), "guide"), _TEXT, about, label))
        return slots

    def print_doubts(self, table: Page, blank: Source) -> None:
        """Each doubt stands beside its explanation, or in a row that waits for one."""
        rows = {(*record.owners.values(), fold(record.key)): at for at, record in enumerate(table.records)}
        for flag in self.flags:
            at = rows.get((flag.unit, fold(flag.id)), rows.get((fold(flag.id),)))
            if at is None:
                owners = {self.tables[self.units].name: flag.unit} if flag.unit else {}
                table.records.append(Record(blank, owners, flag.id, flag.listed))
            else:
                guide = f"{table.records[at].guide}\n{flag.listed}".strip()
                table.records[at] = replace(table.records[at], guide=guide)

    def links(self, table: Page) -> list[Slot]:
        units = self.tables.get(self.units)
        has_units = units and table is not units and table.section in units.field.fields
        slots = []
        for outer in ([units] if units and has_units else []) + list(table.outer):
            assert outer.label is not None
            question = f"To which row of the sheet '{outer.name}' does this belong?"
            question += " Leave it empty for the whole case." * (outer is units)
            labels = {index: record.owners.get(outer.name, "") for index, record in enumerate(table.records)}
            key = Key(outer.label.key.path, "unit" if outer is units else "in")
            link = Field(type="text", question=question, optional=outer is units)
            slots.append(Slot(key, link, text_values(labels), outer.name.removesuffix("s"), optional=link.optional))
        return slots


def _labels(table: Page, item: Field) -> tuple[str, list[str]]:
    """The field that tells a list's rows apart, and its values. Failing one, the rows are numbered."""
    naming = (name for name, each in item.fields.items() if name in ("name", "year") or each.type == "names")
    by = next(naming, keys.ROW_NUMBER)
    labels = [_label_text(record.source.get(by)) for record in table.records]
    uses = Counter((*record.owners.values(), fold(text)) for record, text in zip(table.records, labels, strict=True))
    if by != keys.ROW_NUMBER and all(labels) and max(uses.values(), default=1) == 1:
        return by, labels
    return keys.ROW_NUMBER, [str(number) for number in range(1, len(labels) + 1)]


def _label_text(source: Source | None) -> str:
    if source is None or source.is_blank or isinstance(source.value, dict):
        return ""
    return joined_names(source) if isinstance(source.value, list) else source.written.strip()


def _has_tables(field: Field) -> bool:
    if field.type == "group":
        return any(map(_has_tables, field.fields.values()))
    return field.type in CONTAINERS and field.item.type in CONTAINERS
