"""What `cdmcheck grid` reports, as plain data."""

from typing import Any

from cdmcheck.emissions.tool07.build import BuildMargin
from cdmcheck.emissions.tool07.combined import Grid, combine
from cdmcheck.emissions.tool07.operating import YearMargin, generation, mean_factor
from cdmcheck.emissions.tool07.plants import conflicts
from cdmcheck.emissions.tool07.settings import TOOL

_PARTIAL = (
    "There is no operating margin: the table seems to hold only part of the system. "
    "Give the table of all plants too, or add a column `in_om` if this one is complete."
)
_NO_SAMPLE = "There is no build margin: add a column `commissioned` or `in_bm`, or give a table of units too."


def summarise(grid: Grid, weight: float, stated_build_margin: float | None, notes: list[str]) -> dict[str, Any]:
    operating, sample = grid.operating, grid.build if stated_build_margin is None else None
    build = sample.value if sample else stated_build_margin

    def combined(margin: float | None) -> float | None:
        if margin is None or (build is None and weight < 1):
            return None
        return combine(margin, build or 0.0, weight)

    latest, ex_ante = (operating.latest.value, operating.ex_ante) if operating else (None, None)
    found = [
        *(operating.notes if operating else [_PARTIAL]),
        *(sample.notes if sample else [_NO_SAMPLE] * (build is None and weight < 1)),
        *notes,
        *grid.plants.notes,
        *grid.units.notes,
        *conflicts(grid.plants, grid.units),
    ]
    return {
        "format": 1,
        "tool": TOOL,
        "unit": "tCO2/MWh",
        "year": (operating.latest.year.label or None) if operating else None,
        "method": operating.method if operating else None,
        "operating_margin": latest,
        "build_margin": build,
        "combined_margin": combined(latest),
        "weights": {"operating_margin": weight, "build_margin": round(1 - weight, 12)},
        "ex_ante": None if ex_ante is None else {"operating_margin": ex_ante, "combined_margin": combined(ex_ante)},
        "years": [_year(margin) for margin in operating.years] if operating else [],
        "build_sample": _sample(sample, is_partial=operating is None and not grid.settings.system_generation)
        if sample
        else None,
        "notes": list(dict.fromkeys(found)),
    }


def _year(margin: YearMargin) -> dict[str, Any]:
    year = margin.year
    return {
        "year": year.label or None,
        "generation_mwh": year.generation,
        "must_run_share": year.must_run_share,
        "lambda": margin.must_run_lambda,
        "operating_margin": margin.value,
        "average_operating_margin": mean_factor(year.must_run + year.others),
    }


def _sample(margin: BuildMargin, *, is_partial: bool) -> dict[str, Any]:
    units = [
        {
            "name": unit.name,
            "commissioned": unit.commissioned and unit.commissioned.isoformat(),
            "generation_mwh": unit.generation,
            "tco2": unit.emissions,
        }
        for unit in margin.sample
    ]
    share = None if is_partial else margin.share
    return {"chosen": margin.chosen, "generation_mwh": generation(margin.sample), "share": share, "units": units}
