"""The choices that TOOL07 leaves to its user."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import cache
from typing import Literal, TypeAlias

from cdmcheck.common.errors import InputError, Problem
from cdmcheck.common.resources import RULESETS
from cdmcheck.emissions.tool07.load import Loads
from cdmcheck.fields.declarations import Field
from cdmcheck.rules.library import merged_source

TOOL = "TOOL07 v07.0"
Method: TypeAlias = Literal["simple", "simple_adjusted", "average"]


@dataclass(frozen=True)
class Settings:
    """Each is named as under a case's `electricity.grid`. Loads are in MW and generation in MWh."""

    # Places a fault at the case key or the command's option that holds the setting.
    problem: Callable[[str, str, str], Problem]
    method: Method | None = None
    year: str | None = None
    must_run_lambda: float | None = None
    lowest_load: float | None = None
    highest_load: float | None = None
    load: Loads | None = None
    build_sample: Literal["given", "by_date"] | None = None
    system_generation: float | None = None
    as_of: date | None = None
    imports: Literal["must_run", "in_margin"] | None = None

    def refusal(self, setting: str, message: str, fix: str) -> InputError:
        return InputError([self.problem(setting, message, fix)])


@cache
def declared() -> dict[str, Field]:
    """The fields of a case's `electricity.grid`."""
    source, _ = merged_source(RULESETS / "parts" / "tool07.yaml")
    return Field.model_validate(source.plain()["data"]["electricity"]).fields["grid"].fields
