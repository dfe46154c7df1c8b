"""The hidden keys that say where in a case each cell of its workbook belongs.

A key is a path with an optional role, such as `cdm1:coke_plants.[].history.[].coal` or `cdm1:evidence.*:id`. The step
`[]` is a row of a list and `*` a member of a map. Keys describe the workbook fully, so reading it needs no ruleset.
"""

import re
from dataclasses import dataclass
from typing import Literal, TypeAlias, cast, get_args
from urllib.parse import quote, unquote

FORMAT = 1
MARK = re.compile(r"cdm(\d{1,4}):(.*)", re.DOTALL)
START_SHEET = "Start"

ROW = "[]"
MEMBER = "*"
# The key under which rows are numbered when they have no names to tell them apart.
ROW_NUMBER = "#"

NONE = "none"
LISTED = "listed"
# Starts a cell that holds JSON: the last resort, for what has no cell of its own.
LITERAL = "json:"
RANGE_KEYS = ("low", "high", "sd")
# What may stand beside any answer.
REMARKS = ("evidence", "justification")
# In place of a unit.
DATE_HINT = "date"

Role: TypeAlias = Literal[
    "",  # a value
    "quantity",  # a named quantity: empty is missing, `none` is not there at all
    "list",  # `none`, `listed`, or the name of a file
    "id",  # the name of the member that this row is
    "in",  # the row of another sheet that this one belongs to, by the value at this path
    "unit",  # likewise a programme's unit, within which the other paths lie. Empty for the programme itself.
    "guide",  # printed help: a row that has it and no answers is not part of the case
    "form",  # the column of a form that holds each row's key; the next three are its other columns
    "label",
    "answer",
    "measure",
]
Path: TypeAlias = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Key:
    path: Path
    role: Role = ""

    @classmethod
    def parse(cls, text: str) -> "Key | None":
        path, _, role = text.partition(":")
        return cls(tuple(filter(None, path.split("."))), cast(Role, role)) if role in get_args(Role) else None

    def __str__(self) -> str:
        return ".".join(self.path) + (f":{self.role}" if self.role else "")

    @property
    def marked(self) -> str:
        return f"cdm{FORMAT}:{self}"


def step_for(name: str) -> str:
    """A key of the case as a step that cannot be taken for `[]`, `*` or two steps."""
    return quote(name, errors="replace").replace(".", "%2E") or "%20"


def name_of(step: str) -> str:
    return unquote(step)
