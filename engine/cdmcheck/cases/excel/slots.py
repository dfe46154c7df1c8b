"""Spreading a ruleset's fields over slots: the columns of a table, or the rows of a form."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from cdmcheck.cases.excel import keys
from cdmcheck.cases.excel.keys import Key, Path
from cdmcheck.common import formatting
from cdmcheck.common.errors import Place
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.readers.source import Source, fold

# What each record of the table says here. A form has the one record 0.
Values = dict[int, Source]

EVIDENCE = Field(type="names", optional=True, question="Which documents of the Evidence sheet show this?")
JUSTIFICATION = Field(type="text", optional=True, question="Your own words on this, for the PDD.")
REMARKS = {"evidence": EVIDENCE, "justification": JUSTIFICATION}
_UNDECLARED = Field(type="text", optional=True, question="")
_ABBREVIATIONS = ("cdm", "cog", "dme", "gwp", "ipcc", "irr", "lng", "ncv", "npv", "pdd", "vat")
# Only a line's own amounts are often given year by year.
_SPARE_NAMES, _SPARE_YEARS, _SPARE_AMOUNTS = 2, 4, 25


@dataclass(frozen=True)
class Slot:
    key: Key
    field: Field
    values: Values
    label: str
    # For a path through a `*`: the member's name, which is empty in a spare slot.
    name: str | None = None
    # The key that this slot adds to the value of the one before, such as `evidence` or `low`.
    beside: str = ""
    has_range: bool = False
    # Whether it, or a group around it, can be left empty without raising a question.
    optional: bool = False


@dataclass(frozen=True)
class Spreader:
    """`nest` takes the rows of a list or map that needs a sheet of its own, and gives that sheet's name."""

    nest: Callable[[Slot, Values], str]

    def slots(
        self, field: Field, path: Path, values: Values, label: str = "", optional: bool = False
    ) -> Iterator[Slot]:
        optional = optional or field.optional or field.default is not None
        optional = optional or (field.type == "list" and bool(field.assumption))
        parts = {record: _unwrap(field, source) for record, source in values.items()}
        cores = {record: core for record, (core, _) in parts.items() if core is not None}
        beside = _by_key({record: extras for record, (_, extras) in parts.items()})
        slot = Slot(
            Key(path), field, cores, label, optional=optional, has_range=any(fold(key) not in REMARKS for key in beside)
        )
        if field.type not in CONTAINERS:
            yield slot
        else:
            shape = list if field.type in ("list", "yearly") else dict
            fitting = {record: core for record, core in cores.items() if isinstance(core.value, shape) and core.value}
            slot = replace(slot, values={record: core for record, core in cores.items() if record not in fitting})
            yield from self.container(slot, fitting)
        for key, extras in beside.items():
            # A figure's range is of the same kind as the figure.
            kind = REMARKS.get(fold(key)) or (field if fold(key) in keys.RANGE_KEYS else _UNDECLARED)
            step = fold(key) if fold(key) in REMARKS else keys.step_for(key)
            yield Slot(
                Key((*path, step)),
                kind,
                extras,
                f"{label}: {key}".lstrip(": "),
                beside=step,
                has_range=True,
                optional=True,
            )

    def container(self, slot: Slot, fitting: Values) -> Iterator[Slot]:
        """`slot` holds what is empty or not of the declared shape."""
        field, path = slot.field, slot.key.path
        if field.type in ("list", "yearly"):
            hint = "Or name a file that holds the table." if field.type == "yearly" else ""
            question = f"{field.question} List them on the sheet '{self.nest(slot, fitting)}'. {hint}".strip()
            values = {record: Source(keys.LISTED, core.place) for record, core in fitting.items()}
            values |= {record: _status(core) for record, core in slot.values.items()}
            yield replace(
                slot, key=Key(path, "list"), field=field.model_copy(update={"question": question}), values=values
            )
            return
        yield slot
        members = _by_key({record: core.value for record, core in fitting.items()}, field)
        if field.type == "group":
            for name, member in field.fields.items():
                yield from self.slots(
                    member, (*path, name), members.pop(name, {}), _label(slot.label, name), slot.optional
                )
            for name, values in members.items():
                yield Slot(Key((*path, keys.step_for(name))), _UNDECLARED, values, _label(slot.label, name))
        elif field.item.type in CONTAINERS:
            self.nest(slot, fitting)
        else:
            yield from self.named(slot, members)

    def named(self, slot: Slot, members: dict[str, Values]) -> Iterator[Slot]:
        """One slot for each name or year of a map of single values, and spare ones."""
        field, path = slot.field, (*slot.key.path, keys.MEMBER)
        each = field.item.model_copy(update={"question": field.question})
        names = sorted(members, key=_year_order) if field.type == "amounts" else list(members)
        most = _SPARE_AMOUNTS if slot.key.path[-1:] == ("amounts",) else _SPARE_YEARS * (field.type == "amounts")
        spares = max(_SPARE_NAMES, most - 3 * len(names))
        for name in (*names, *[""] * spares):
            first, *rest = self.slots(each, path, members.get(name, {}), slot.label, slot.optional)
            if field.type == "map" and each.type != "text":
                first = replace(first, key=Key(path, "quantity"))
            # Blank members are kept: they are missing, which is not the same as absent.
            blanks = {record: Source(None, item.place) for record, item in members.get(name, {}).items()}
            yield replace(first, name=name, values=blanks | first.values)
            yield from (replace(other, name=name) for other in rest)


def _unwrap(field: Field, source: Source) -> tuple[Source | None, dict[str, Source]]:
    """The value itself, and the keys beside it."""
    core: Source | None = source
    extras: dict[str, Source] = {}
    if isinstance(source.value, dict) and source.value:
        core = source.get("value")
        items = {key: item for key, item in source.value.items() if item is not core}
        if core is not None or field.type not in ("group", "map", "amounts"):
            extras = items
        else:
            own = {key: item for key, item in items.items() if not _is_remark(field, key, item)}
            core, extras = replace(source, value=own) if own else None, {k: items[k] for k in items if k not in own}
    extras = {key: item for key, item in extras.items() if not _is_empty(item)}
    if core is None or _is_empty(core):
        core = None
    elif field.shorthand and not isinstance(core.value, dict):
        cited = {key: extras.pop(key) for key in list(extras) if fold(key) in REMARKS}
        inner = replace(core, value={"value": core, **extras}) if extras else core
        return replace(core, value={field.shorthand: inner}), cited
    if core is None and field.type == "yearly" and "file" in extras:
        core = Source({"file": extras.pop("file")}, source.place)
    return core, extras


def _is_remark(field: Field, key: str, item: Source) -> bool:
    """A group may declare a field of that name, and a document may be called Justification."""
    is_member = fold(key) == "justification" and isinstance(item.value, dict)
    return fold(key) in REMARKS and fold(key) not in field.fields and not is_member


def _is_empty(source: Source) -> bool:
    return source.is_blank and not isinstance(source.value, dict | list)


def _by_key(records: Mapping[int, Mapping[str, Source]], field: Field | None = None) -> dict[str, Values]:
    """Each key's values, under its declared name or the first spelling met."""
    spellings = dict(field.names_by_fold) if field else {}
    columns: dict[str, Values] = {}
    for record, items in records.items():
        for key, item in items.items():
            name = spellings.setdefault(fold(key), key.strip())
            name = field.meant(name, item) if field else name
            while record in columns.get(name, ()):
                name += " "
            columns.setdefault(name, {})[record] = item
    return columns


def _status(core: Source) -> Source:
    if core.value == []:
        return Source(keys.NONE, core.place)
    file = core.get("file")
    return file if file and isinstance(file.value, str) else core


def _label(outer: str, name: str) -> str:
    words = " ".join(word.upper() if word in _ABBREVIATIONS else word for word in name.split("_"))
    return f"{outer}: {words}" if outer else formatting.upper_first(words)


def _year_order(name: str) -> list[tuple[int, str]]:
    return [(len(part), part) for part in fold(name).split("_")]


def text_values(texts: Mapping[int, str]) -> Values:
    return {record: Source(text, Place()) for record, text in texts.items() if text}
