"""What a check of a PDF yields: a finding, or a sentence on what was or was not checked."""

from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias

from cdmcheck.audit.findings import Finding
from cdmcheck.common import formatting
from cdmcheck.intake.pdd.document import Stated
from cdmcheck.intake.pdd.figures import Figure
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.values import LABELS
from cdmcheck.intake.pdd.wording import data_file

_MOST_LISTED = 4


class Checked(NamedTuple):
    sentence: str


class Unchecked(NamedTuple):
    sentence: str


Outcome: TypeAlias = Finding | Checked | Unchecked


def finding(check: str, subject: str, place: Stated | None, message: str, **fields: Any) -> Finding:
    where = {"page": place.page, "box": place.box} if place else {}
    known = {"check": check, "subject": subject, "message": message}
    return Finding.model_validate(data_file("checks")[check] | known | where | fields)


def figures(claimed: float, computed: float, unit: str = "tCO2e") -> dict[str, Any]:
    return {"claimed": float(f"{claimed:.10g}"), "computed": float(f"{computed:.10g}"), "unit": unit}


def number(value: float) -> str:
    return formatting.number(value, 10)


def beside(value: float, printed: Figure) -> float:
    """A computed figure, to one digit more than the printed one has."""
    return float(f"{round(value / printed.step, 1) * printed.step:.12g}")


def on_page(place: Stated) -> str:
    return f"on page {place.page}" if place.page else "as given"


def some(texts: Iterable[str]) -> str:
    listed = list(texts)
    more = len(listed) - _MOST_LISTED
    return "; ".join(listed[:_MOST_LISTED] + [f"and {more} more"] * (more > 0))


def lacking(reading: Reading, what: str, *names: str) -> Unchecked | None:
    """That `what` cannot be checked, if any of the values was not read."""
    absent = [formatting.lower_first(LABELS[name]) for name in names if name not in reading.fields]
    return Unchecked(f"{what}. Not read: {formatting.join(absent)}.") if absent else None
