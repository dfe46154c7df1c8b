"""Logic with unknowns. An unknown carries the questions that would settle it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import product
from typing import Any, Literal, TypeAlias, TypeVar

from cdmcheck.common.many import is_close

T = TypeVar("T")
Status: TypeAlias = Literal["pass", "fail", "unknown", "not_applicable"]

# Far above the error of float arithmetic and far below any measurement, so thresholds hold at their boundary.
TOLERANCE = 1e-12


@dataclass(frozen=True, slots=True)
class Question:
    """Something that the case does not say yet: its path in the case and how to ask for it."""

    fact: str
    question: str


@dataclass(frozen=True, slots=True, eq=False)
class Unknown:
    """A value that is not known. `candidates` are the values, or a range's ends, that it may turn out to be."""

    questions: tuple[Question, ...]
    candidates: tuple[Any, ...] = ()

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")


Truth: TypeAlias = bool | Unknown


def ask(fact: str, question: str) -> Unknown:
    return Unknown((Question(fact, question),))


def questions_of(*values: object) -> tuple[Question, ...]:
    """The questions behind whichever values are unknown, in order and once each."""
    return tuple(dict.fromkeys(q for value in values if isinstance(value, Unknown) for q in value.questions))


def known(*values: object) -> Truth:
    """True once none of the values is unknown."""
    return Unknown(questions_of(*values)) if any(isinstance(value, Unknown) for value in values) else True


def or_none(value: T | Unknown) -> T | None:
    return None if isinstance(value, Unknown) else value


def all_of(values: Iterable[Truth]) -> Truth:
    unknowns = []
    for value in values:
        if value is False:
            return False
        if value is not True:
            unknowns.append(value)
    return known(*unknowns) if unknowns else True


def any_of(values: Iterable[Truth]) -> Truth:
    return negate(all_of(negate(value) for value in values))


def negate(value: Truth) -> Truth:
    return value if isinstance(value, Unknown) else not value


def implies(premise: Truth, conclusion: Truth) -> Truth:
    return any_of((negate(premise), conclusion))


def decide_over(test: Callable[..., bool], *values: Any) -> Truth:
    """Apply a test to values that may be unknown. It is decided where every candidate gives the same answer."""
    if not any(isinstance(value, Unknown) for value in values):
        return test(*values)
    choices = [value.candidates if isinstance(value, Unknown) else (value,) for value in values]
    answers = {test(*choice) for choice in product(*choices)}
    return answers.pop() if len(answers) == 1 else known(*values)


def status_of(value: Truth) -> Status:
    if isinstance(value, Unknown):
        return "unknown"
    return "pass" if value else "fail"


def same(left: float, right: float) -> bool:
    return is_close(left, right, TOLERANCE)


def at_most(left: float, right: float) -> bool:
    return left <= right or same(left, right)
