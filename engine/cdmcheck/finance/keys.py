"""Reading keys that a user's own copy of the investment part may not declare."""

from cdmcheck.fields.declarations import Field
from cdmcheck.fields.entries import Entry, absent

_UNDECLARED = Field(type="text", question="")


def member(group: Entry, key: str) -> Entry:
    """`group[key]`, which is absent if the ruleset has no such field."""
    return group[key] if key in group.field.fields else absent(_UNDECLARED, group, key)
