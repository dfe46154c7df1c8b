"""What is wrong with an input, where it is and how to mend it."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True, slots=True)
class Place:
    """A position in a file: a line of text, or a cell such as `Years!C4`."""

    file: str = ""
    line: int | None = None
    cell: str | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.cell or self.line) if part)

    def problem(self, field: str, message: str, fix: str) -> "Problem":
        return Problem(self.file, self.line, field, message, fix, self.cell)


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in an input."""

    file: str
    line: int | None
    field: str
    message: str
    fix: str
    cell: str | None = None

    def __str__(self) -> str:
        where = [str(Place(self.file, self.line, self.cell)), self.field]
        return ": ".join([*filter(None, where), f"{self.message} {self.fix}".strip()])


class InputError(ValueError):
    """Input that cannot be used, with every problem found in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda problem: (problem.file, problem.line or 0)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class RuleError(InputError):
    """A ruleset that is malformed, or a rule that could not be evaluated."""


class UnreadableError(ValueError):
    """A single value that cannot be read. Whoever knows its place turns it into a Problem."""

    def __init__(self, message: str, fix: str) -> None:
        super().__init__(f"{message} {fix}")
        self.message = message
        self.fix = fix


def suggest(word: str, known: Iterable[str]) -> str:
    """Advice for a name that is not among the known ones."""
    by_folded = {name.casefold(): name for name in known}
    if close := get_close_matches(word.casefold(), by_folded, n=1):
        return f"Did you mean '{by_folded[close[0]]}'?"
    return f"Use one of: {', '.join(by_folded.values())}." if by_folded else "Remove it."
