"""`cdmcheck grid`: a grid's operating, build and combined margin from a table of its plants."""

from pathlib import Path
from typing import Annotated, Any

import typer

from cdmcheck.cli.options import AsJson
from cdmcheck.cli.output import print_json
from cdmcheck.common.errors import Place, Problem


def _option(name: str, metavar: str, text: str, panel: str) -> Any:
    return typer.Option(name, metavar=metavar, help=text, rich_help_panel=f"{panel} margin")


def grid(
    plants: Annotated[
        Path, typer.Argument(metavar="PLANTS", help="A table of the grid's plants: .csv or .xlsx.", show_default=False)
    ],
    units: Annotated[
        Path | None, typer.Argument(metavar="UNITS", help="The build margin's units, if in a table of their own.")
    ] = None,
    as_json: AsJson = False,
    year: Annotated[
        str | None, typer.Option("--year", metavar="YEAR", help="The data year, if not the latest.")
    ] = None,
    method: Annotated[
        str | None, _option("--method", "NAME", "simple, simple-adjusted or average.", "Operating")
    ] = None,
    must_run_lambda: Annotated[str | None, _option("--lambda", "SHARE", "Lambda, if you have it.", "Operating")] = None,
    load: Annotated[Path | None, _option("--load", "FILE", "The hourly load, for lambda.", "Operating")] = None,
    lowest_load: Annotated[str | None, _option("--lowest-load", "MW", "The year's lowest load.", "Operating")] = None,
    highest_load: Annotated[
        str | None, _option("--highest-load", "MW", "The year's highest load.", "Operating")
    ] = None,
    imports: Annotated[
        str | None, _option("--imports", "HOW", "must-run, as the tool has it, or in-margin.", "Operating")
    ] = None,
    build_sample: Annotated[
        str | None, _option("--build-sample", "HOW", "given (the column in_bm) or by-date.", "Build")
    ] = None,
    system_generation: Annotated[
        str | None, _option("--system-generation", "MWH", "Without CDM units, if the table is only a part.", "Build")
    ] = None,
    as_of: Annotated[
        str | None, _option("--as-of", "DATE", "The date at which units' ages are taken.", "Build")
    ] = None,
    build_margin: Annotated[
        str | None, _option("--build-margin", "FACTOR", "A published one, in tCO2/MWh.", "Build")
    ] = None,
    crediting_period: Annotated[
        int, typer.Option(min=1, max=3, metavar="N", help="Sets the weights.", rich_help_panel="Combined margin")
    ] = 1,
    wind_or_solar: Annotated[bool, _option("--wind-or-solar", "", "Use such a project's weights.", "Combined")] = False,
    weight: Annotated[
        str | None, _option("--operating-margin-weight", "SHARE", "A weight other than the tool's.", "Combined")
    ] = None,
) -> None:
    """Work out a grid's operating, build and combined margin."""
    from cdmcheck.emissions.tool07.typed import margins
    from cdmcheck.readers.limits import MAX_TABLE_BYTES
    from cdmcheck.readers.text import read_bytes

    typed = {
        "method": method,
        "year": year,
        "lambda": must_run_lambda,
        "lowest_load": lowest_load,
        "highest_load": highest_load,
        "imports": imports,
        "build_sample": build_sample,
        "system_generation": system_generation,
        "as_of": as_of,
        "build_margin": build_margin,
        "operating_margin_weight": weight,
    }
    tables = [(read_bytes(path, MAX_TABLE_BYTES), str(path)) for path in (plants, units) if path]
    hourly = (read_bytes(load, MAX_TABLE_BYTES), str(load)) if load else None
    result = margins(tables, hourly, typed, _problem, crediting_period=crediting_period, wind_or_solar=wind_or_solar)
    if as_json:
        print_json(result)
    else:
        from cdmcheck.cli.views.grid import show_grid

        show_grid(result)


def _problem(setting: str, message: str, fix: str) -> Problem:
    return Place().problem(f"--{setting.replace('_', '-')}", message, fix)


def register(app: typer.Typer) -> None:
    app.command()(grid)
