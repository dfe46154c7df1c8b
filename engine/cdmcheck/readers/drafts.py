"""Building a Source tree one cell at a time."""

from dataclasses import dataclass, field

from cdmcheck.common.errors import Place
from cdmcheck.readers.source import Source, fold


@dataclass(slots=True)
class Draft:
    """A value that also has keys, such as `evidence`, ends up as {value: ..., evidence: ...}."""

    place: Place
    name: str = ""
    value: Source | None = None
    members: "dict[str, Draft]" = field(default_factory=dict)
    rows: "list[Draft]" = field(default_factory=list)

    def member(self, name: str, place: Place) -> "Draft":
        key = fold(name)
        if key not in self.members:
            self.members[key] = Draft(place, name)
        return self.members[key]

    def add_row(self, place: Place) -> "Draft":
        self.rows.append(Draft(place))
        return self.rows[-1]

    def finish(self) -> Source:
        value = Source([row.finish() for row in self.rows], self.place) if self.rows else self.value
        if not self.members:
            return value or Source(None, self.place)
        members = {member.name: member.finish() for member in self.members.values()}
        return Source(({"value": value} if value else {}) | members, value.place if value else self.place)
