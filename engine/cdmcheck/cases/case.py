"""A project's facts, evidence and data, read against its methodology's ruleset."""

import hashlib
import json
from dataclasses import dataclass, field

from cdmcheck.fields.entries import Entry
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.source import Source
from cdmcheck.rules.schema import Ruleset

FORMAT = 1
_NAMED = ("map", "amounts")


@dataclass(frozen=True, eq=False, repr=False)
class Case:
    """Made by `load_case` or `parse_case`. `methodology`, `name` and `sha256` are public; the rest may change."""

    ruleset: Ruleset
    root: Entry
    source: Source
    notes: tuple[str, ...] = ()
    # The files that the case may name.
    attachments: Attachments = field(default_factory=Attachments.none)
    # A programme's units, each a case of its own.
    units: tuple["Case", ...] = ()

    def __getitem__(self, section: str) -> Entry:
        return self.root[section]

    def __repr__(self) -> str:
        return f"<Case {self.methodology}: {self.name}>"

    @property
    def methodology(self) -> str:
        return self.ruleset.id

    @property
    def name(self) -> str:
        return str(self["project"]["name"].value or "Unnamed project")

    @property
    def sha256(self) -> str:
        """A hash of what the case says, whatever its file format, layout and comments."""
        # A named member that is left blank says something too: its figure is missing.
        named = {member.path for entry in self.root.walk() if entry.field.type in _NAMED for member in entry}
        content = {
            entry.path: [entry.value, entry.unit, entry.evidence, entry.key, entry.spread]
            for entry in self.root.walk()
            if (entry.given or entry.path in named)
            and not (entry.is_container and len(entry) and not entry.path.endswith("]"))
        }
        content |= {f"{each.path}:": [each.justification] for each in self.root.walk() if each.justification}
        return hashlib.sha256(json.dumps(content, sort_keys=True, default=str).encode()).hexdigest()
