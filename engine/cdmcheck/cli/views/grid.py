"""A grid's margins in the terminal."""

from collections.abc import Iterator
from typing import Any

from rich.console import RenderableType

from cdmcheck.cli.output import console
from cdmcheck.cli.views.blocks import bullets, heading, plain, table
from cdmcheck.common import formatting

_MOST_UNITS = 12


def show_grid(result: dict[str, Any]) -> None:
    terminal = console()
    terminal.print(plain(f"Grid emission factor by {result['tool']}, in {result['unit']}\n", "bold"))
    for part in (_margins(result), *_years(result), *_sample(result["build_sample"])):
        terminal.print(part)
    if result["notes"]:
        terminal.print(heading("Notes"), bullets(result["notes"]))


def _factor(value: float | None) -> str:
    return "not known" if value is None else f"{value:.6f}"


def _margins(result: dict[str, Any]) -> RenderableType:
    columns = {result["year"] or "Factor": result}
    if result["ex_ante"]:
        columns["Ex ante (3 years)"] = result | result["ex_ante"]
    method = f" ({formatting.words(result['method'])})" if result["method"] else ""
    titles = {"operating_margin": f"Operating{method}", "build_margin": "Build", "combined_margin": "Combined"}
    weights = {key: f"{weight:g}" for key, weight in result["weights"].items()}
    rows = [
        [title, weights.get(key, ""), *(_factor(each[key]) for each in columns.values())]
        for key, title in titles.items()
    ]
    return table(["Margin", "Weight", *columns], rows)


def _years(result: dict[str, Any]) -> Iterator[RenderableType]:
    if not result["years"]:
        return
    is_adjusted = result["method"] == "simple_adjusted"
    rows = [
        [
            year["year"] or "-",
            f"{year['generation_mwh']:,.0f}",
            f"{100 * year['must_run_share']:.1f} %",
            *([f"{year['lambda']:.4f}"] if is_adjusted else []),
            _factor(year["operating_margin"]),
        ]
        for year in result["years"]
    ]
    yield heading("Operating margin by year")
    yield table(["Year", "Generation (MWh)", "Low-cost/must-run", *["Lambda"] * is_adjusted, "Margin"], rows)


def _sample(sample: dict[str, Any] | None) -> Iterator[RenderableType]:
    if sample is None:
        return
    units = sample["units"]
    how = "as marked in the table" if sample["chosen"] == "given" else "chosen by date"
    share = f", {formatting.percent(sample['share'])} of the system's generation" if sample["share"] else ""
    yield heading("Build margin sample")
    yield plain(f"{formatting.count(len(units), 'unit')}, {how}: {sample['generation_mwh']:,.0f} MWh{share}.")
    if len(units) > _MOST_UNITS:
        yield plain("--json lists them.", "dim")
        return
    rows = [[u["name"], u["commissioned"] or "-", f"{u['generation_mwh']:,.0f}", f"{u['tco2']:,.0f}"] for u in units]
    yield table(["Unit", "Commissioned", "MWh", "tCO2"], rows)
