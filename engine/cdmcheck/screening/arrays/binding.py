"""A case whose parts differ by site. Each part is bound on its own, so that it parts only the sites that it must."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from cdmcheck.cases.case import Case
from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Place, Problem
from cdmcheck.common.many import Many
from cdmcheck.fields.binding import Binder
from cdmcheck.fields.entries import Entry, absent
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.limits import MAX_MAGNITUDE
from cdmcheck.readers.source import Source
from cdmcheck.screening.arrays.partitions import Partitions
from cdmcheck.steps.consistency import repeated_names

# A section of a case, or one member of a section.
Part = tuple[str, ...]
# The sections whose members are parts. Any other changes as a whole.
_BY_MEMBER = ("facts", "project", "investment")


@dataclass(frozen=True, slots=True, kw_only=True)
class Varying(Source):
    """The first site's value, which is read as usual, and the figure that then takes its place."""

    figure: Many
    # False for a figure that was worked out, and may lie outside its field's range at other sites.
    is_checked: bool = True


def source_of(figure: Any, place: Place) -> Source:
    """For a value that was worked out."""
    if type(figure) is not Many:
        return Source(figure, place)
    return Varying(figure.sites.values_of(figure)[0].item(), place, figure=figure, is_checked=False)


def part_of(steps: tuple[str, ...]) -> Part:
    return steps[: 2 if steps[0] in _BY_MEMBER else 1]


def parts_of(case: Mapping[str, Any]) -> Iterator[Part]:
    for section, content in case.items():
        yield from ((section, key) for key in content) if section in _BY_MEMBER else [(section,)]


class LiveGroup(Entry):
    """A group of the base case, some of whose members are those of the sites in hand."""

    __slots__ = ("base", "live")

    def __init__(self, base: Entry, live: Mapping[str, Callable[[], Entry]]) -> None:
        self.base, self.live, self.field, self.path = base, live, base.field, base.path
        self.key, self.context, self.place, self.evidence = base.key, base.context, base.place, base.evidence

    def __getitem__(self, key: str) -> Entry:
        return self.live[key]() if key in self.live else self.base[key]

    def __getattr__(self, name: str) -> Any:
        """Any other attribute may rest on every member."""
        if name == "given":
            return any(self[key].given for key in (*(self.base.members or ()), *self.live))
        members = (self.base.members or {}) | {key: member() for key, member in self.live.items()}
        return members if name == "members" else getattr(self.base, name)


def live_root(root: Entry, parts: Mapping[Part, Callable[[], Entry]]) -> Entry:
    live = {part[0]: entry for part, entry in parts.items() if len(part) == 1}
    for section in dict.fromkeys(part[0] for part in parts if len(part) > 1):
        group = LiveGroup(root[section], {part[1]: entry for part, entry in parts.items() if part[0] == section})
        live[section] = partial(lambda found: found, group)
    return LiveGroup(root, live)


class LiveCase:
    """`sources` gives what each part says at the sites in hand. It may raise InputError."""

    def __init__(
        self, base: Case, source: Source, sources: Mapping[Part, Callable[[], Source | None]], partitions: Partitions
    ) -> None:
        self.sources, self.partitions, self.binder = sources, partitions, Rebinder(base, source)
        self.root = live_root(self.binder.root, {part: partial(self.entry, part) for part in sources})

    def entry(self, part: Part) -> Entry:
        return self.partitions.recall((self, part), partial(self.bind, part))

    def bind(self, part: Part) -> Entry:
        """Raises InputError, with the places of the first site in hand."""
        problems: list[Problem] = []
        parent = self.binder.root[part[0]] if len(part) > 1 else self.binder.root
        entry = self.binder.rebind(parent, part[-1], self.sources[part](), problems)
        if problems := problems or list(repeated_names(entry)):
            raise InputError(problems)
        return entry

    def is_bound(self, part: Part) -> bool:
        """Raises as `entry` does, without parting the sites by what they say."""
        return self.partitions.recall((self, part, bool), lambda: self.entry(part) is not None, bool)

    def source(self) -> Source:
        """The whole case of one site."""
        whole = self.binder.document
        for part, source in self.sources.items():
            whole = with_value(whole, ".".join(part), source())
        return whole


class Rebinder(Binder):
    """Keeps the entries of whatever the sites leave as it is in the base case."""

    def __init__(self, base: Case, source: Source) -> None:
        super().__init__(source, [], base.attachments)
        # The source is kept beside its entry, so that its id cannot be taken by another.
        self.bound: dict[Hashable, tuple[Source, Entry]] = {}
        self.is_base = True
        self.root = self.bind(base.ruleset.case_field)
        self.is_base = False

    def rebind(self, parent: Entry, key: str, source: Source | None, problems: list[Problem]) -> Entry:
        self.problems, self.notes, self.repeats, self.span = problems, [], 0, ""
        entry = absent(parent.field.fields[key], parent, key)
        return entry if source is None else self.fill(entry, source, parent.evidence)

    def fill(self, entry: Entry, source: Source, inherited: tuple[str, ...]) -> Entry:
        key = (id(source), entry.path, entry.context, inherited, self.span)
        if key in self.bound:
            return self.bound[key][1]
        entry = super().fill(entry, source, inherited)
        if self.is_base:
            self.bound[key] = source, entry
        return entry

    def fill_scalar(self, entry: Entry, source: Source) -> None:
        super().fill_scalar(entry, source)
        if not isinstance(source, Varying):
            return
        figure: Any = source.figure
        if not source.is_checked:
            _keep_those_like_the_first(entry, figure)
            if entry.given and entry.value != source.value:
                raise ValueError("the figure is not held as it was worked out")
        if entry.given:
            entry.value, entry.written = figure, formatting.number(figure, 15)


def _keep_those_like_the_first(entry: Entry, figure: float) -> None:
    """Each comparison sets aside the sites on the other side of one of the field's limits."""
    field = entry.field
    highest = field.maximum if field.maximum is not None else 1 if field.type == "share" else MAX_MAGNITUDE
    _ = figure < (field.minimum or 0), figure > highest, field.positive and figure == 0
    _ = field.type == "integer" and figure == round(figure, 0)
