"""A grid's margins from its tables and from settings as they are typed, on the command line or in a form."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from cdmcheck.common.errors import InputError, Place, Problem, UnreadableError
from cdmcheck.emissions.tool07.build import has_sample
from cdmcheck.emissions.tool07.combined import Grid, default_weight, weight_notes
from cdmcheck.emissions.tool07.load import read_load
from cdmcheck.emissions.tool07.plants import read_plants
from cdmcheck.emissions.tool07.settings import Settings, declared
from cdmcheck.emissions.tool07.summary import summarise
from cdmcheck.fields.scalars import read_scalar
from cdmcheck.readers.source import Source

# A file's content and name.
File = tuple[bytes, str]


def margins(
    tables: Sequence[File],
    load: File | None,
    typed: Mapping[str, str | None],
    problem: Callable[[str, str, str], Problem],
    *,
    crediting_period: int,
    wind_or_solar: bool,
) -> dict[str, Any]:
    """Each of `typed` is read as the case key of the same name, units and limits included."""

    def read(setting: str) -> Any:
        text = typed.get(setting)
        try:
            return None if text is None else read_scalar(declared()[setting], Source(text, Place(), text)).value
        except UnreadableError as error:
            raise InputError([problem(setting, error.message, error.fix)]) from None

    settings = Settings(
        problem=problem,
        method=read("method"),
        year=typed.get("year"),
        must_run_lambda=read("lambda"),
        lowest_load=read("lowest_load"),
        highest_load=read("highest_load"),
        load=read_load(*load) if load else None,
        build_sample=read("build_sample"),
        system_generation=read("system_generation"),
        as_of=read("as_of"),
        imports=read("imports"),
    )
    # Given in either order, the table that has the sample comes last.
    ordered = sorted((read_plants(*table) for table in tables), key=has_sample)
    default = default_weight(crediting_period, wind_or_solar=wind_or_solar)
    chosen = read("operating_margin_weight") if typed.get("operating_margin_weight") else default
    notes = weight_notes(chosen, default, crediting_period)
    return summarise(Grid(ordered[0], ordered[-1], settings), chosen, read("build_margin"), notes)
