"""The two plants, whose baseline equations have the same form."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

from cdmcheck.common.logic import Unknown, questions_of
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.terms.term import Term


def equation(number: int) -> str:
    return f"AM0088, equation {number}"


@dataclass(frozen=True)
class Plant:
    """One plant in one period."""

    sheet: Worksheet
    year: Entry
    # GJ recovered in the period.
    cold: Term
    # Its section of the case, and its component of the baseline.
    key: str
    # Its subscript in the text's symbols.
    code: str
    title: str
    output_key: str

    @classmethod
    def vaporization(cls, sheet: Worksheet, year: Entry, cold: Term) -> Self:
        return cls(sheet, year, cold, "vaporization", "VP", "LNG vaporization", "lng_vaporized")

    @classmethod
    def air_separation(cls, sheet: Worksheet, year: Entry, cold: Term) -> Self:
        return cls(sheet, year, cold, "air_separation", "AS", "air separation", "products")

    @property
    def fixed(self) -> Entry:
        """What is not monitored."""
        return self.sheet[self.key]

    @property
    def now(self) -> Entry:
        return self.year[self.key]

    @property
    def output(self) -> Term:
        return self.sheet.given(self.now[self.output_key])

    @property
    def electricity(self) -> Term:
        return self.sheet.given(self.now["electricity_used"])

    @property
    def efficiency(self) -> Term:
        return self.sheet.given(self.fixed["efficiency"])

    @cached_property
    def scenario(self) -> str | Unknown:
        """The baseline. Failing one that has equations, the fallback technology: an eligible project's is the same."""
        fallback = self.sheet["facts"][f"{self.key}_fallback"]
        selected = self.sheet.evaluate(f"baseline.selected.{self.key}")
        if selected in fallback.field.choices:
            return str(selected)
        if fallback.value not in fallback.field.choices:
            return Unknown(questions_of(selected, fallback.unknown))
        why = "is still open" if isinstance(selected, Unknown) else f"is {selected}, for which there are no equations"
        self.sheet.run.note(
            f"The baseline for {self.title} {why}. The emissions are those of baseline {fallback.value}, "
            "the plant's fallback technology."
        )
        return str(fallback.value)
