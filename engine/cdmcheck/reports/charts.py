"""The sensitivity chart and the chart of emissions by year. Each has `.svg()` and `.png()`, or is None without data."""

import math
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from cdmcheck.assessment.result import Assessment, YearResult, workings_of
from cdmcheck.common import formatting
from cdmcheck.finance.returns import single_irr
from cdmcheck.reports import palette
from cdmcheck.reports.canvas import Canvas
from cdmcheck.reports.plain_text import wrapped, writable
from cdmcheck.steps.sensitivity import Sensitivity, Variation

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WIDTH = 6.6
_LIGHT = "#9dbfe0"
_MOST_YEAR_LABELS = 12
# A minor variable is left out where its bar is less than this share of the widest.
_LEAST_BAR = 0.02
_MOST_BARS = 10


@dataclass(frozen=True, slots=True)
class _Tornado:
    measure: str
    base: float
    hurdle: float
    hurdle_name: str
    change: float
    # For each variable, the measure with the variable lowered and raised.
    bars: dict[str, tuple[float, float]]


def sensitivity_chart(assessment: Assessment) -> Canvas | None:
    """For a programme, pass one of its units."""
    sensitivity = None if assessment.units else workings_of(assessment).sensitivity
    tornado = _tornado(sensitivity) if sensitivity and assessment.additionality.investment.sensitivity else None
    if tornado is None:
        return None
    description = f"{tornado.measure} with each variable changed. {tornado.hurdle_name}."
    return Canvas(description, _WIDTH, 1.35 + 0.42 * len(tornado.bars), partial(_draw_tornado, tornado))


def _tornado(sensitivity: Sensitivity) -> _Tornado | None:
    """In IRRs where they tell the story, else in the NPV beyond what the project has to beat."""
    appraisal, cases = sensitivity.appraisal, sensitivity.variations
    project, rate, is_benchmark = appraisal.project, appraisal.rate, appraisal.method == "benchmark"
    if project is None or rate is None or not isinstance(project.npv, float) or not math.isfinite(appraisal.hurdle):
        return None

    def lead(case: Variation) -> float:
        rivals = [case.npvs[rival] for rival in appraisal.rivals if rival in case.npvs and not is_benchmark]
        return case.npvs[project] - max(rivals, default=0)

    rates = [100 * irr for case in cases if (irr := single_irr(case.project_flows)) is not None]
    benchmark, unit = formatting.percent(rate), f" ({appraisal.currency})" if appraisal.currency else ""
    if is_benchmark and appraisal.irr_agrees and project.irr is not None and len(rates) == len(cases):
        measure, hurdle_name = f"{formatting.upper_first(appraisal.indicator)} (%)", f"Benchmark, {benchmark}"
        figures, base, hurdle = rates, 100 * project.irr, 100 * rate
    else:
        measure = f"NPV at {benchmark}{'' if is_benchmark else ', less that of the best other option'}{unit}"
        hurdle_name = f"Benchmark, {benchmark}" if is_benchmark else "Best other option"
        figures, base, hurdle = [lead(case) for case in cases], project.npv - appraisal.hurdle, 0
    pairs = zip(cases[::2], figures[::2], figures[1::2], strict=True)
    widest = sorted(pairs, key=lambda pair: abs(pair[2] - pair[1]))[-_MOST_BARS:]
    least = _LEAST_BAR * abs(widest[-1][2] - widest[-1][1])
    bars = {
        case.variable.name: (low, high)
        for case, low, high in widest
        if case.variable.required or abs(high - low) >= least
    }
    return _Tornado(measure, base, hurdle, hurdle_name, sensitivity.change, bars)


def _draw_tornado(tornado: _Tornado, figure: "Figure") -> None:
    figure.set_layout_engine("constrained")
    axes, rows, base = figure.subplots(), range(len(tornado.bars)), tornado.base
    for side, (sign, colour, hatch) in enumerate(((-1, _LIGHT, "////"), (1, palette.ACCENT, ""))):
        ends = [bar[side] for bar in tornado.bars.values()]
        label = f"Variable {formatting.percent(sign * tornado.change, signed=True)}".replace("-", "−")
        places, lengths = [row - sign * 0.19 for row in rows], [end - base for end in ends]
        bars = axes.barh(places, lengths, 0.36, base, color=colour, hatch=hatch, ec=palette.PAPER, lw=0, label=label)
        axes.bar_label(bars, [_short(end) for end in ends], padding=3, size=8)
    axes.axvline(base, color=palette.INK, lw=1, label=f"Base case, {_short(base)}")
    axes.axvline(tornado.hurdle, color=palette.LOOKS["fail"].line, lw=1.8, ls="--", label=tornado.hurdle_name)
    axes.set_yticks(rows, [_label(name) for name in tornado.bars])
    axes.set_xlabel(_label(tornado.measure, 80))
    axes.xaxis.set_major_formatter(lambda value, _: formatting.number(round(value, 9)))
    axes.locator_params(axis="x", nbins=6)
    axes.use_sticky_edges = False
    axes.margins(x=0.16)
    axes.grid(axis="x", color=palette.TINT)
    figure.legend(loc="outside lower center", ncols=4, columnspacing=1.4)


def _short(figure: float) -> str:
    return f"{figure:,.{0 if abs(figure) >= 1000 else 2}f}".replace("-", "−")


def _label(text: str, letters: int = 26) -> str:
    lines = wrapped(writable(text), letters)
    return "\n".join(lines[:2]) + ("…" if len(lines) > 2 else "")


def emissions_chart(assessment: Assessment) -> Canvas | None:
    years = assessment.emissions.years
    if all(year.baseline is None and year.project is None for year in years):
        return None
    description = "Baseline emissions, project emissions and credits in each period, in tCO2e."
    return Canvas(description, _WIDTH, 3.1, partial(_draw_emissions, years, assessment.emissions.indicative))


def _draw_emissions(years: tuple[YearResult, ...], indicative: bool, figure: "Figure") -> None:
    figure.set_layout_engine("constrained")
    axes = figure.subplots()
    series: list[tuple[str, list[float | None], str, str]] = [
        ("Baseline emissions", [year.baseline for year in years], palette.ACCENT, ""),
        ("Project emissions", [year.project for year in years], _LIGHT, "////"),
        ("Credits (indicative)" if indicative else "Credits", [year.creditable for year in years], "#3f9d63", ""),
    ]
    if any(year.leakage for year in years):
        series.insert(2, ("Leakage", [year.leakage for year in years], "#c98a2b", "xxxx"))
    width = 0.82 / len(series)
    for index, (label, figures, colour, hatch) in enumerate(series):
        places = [place + (index - (len(series) - 1) / 2) * width for place in range(len(years))]
        heights = [tonnes or 0 for tonnes in figures]
        bars = axes.bar(places, heights, width, color=colour, hatch=hatch, ec=palette.PAPER, lw=0, label=label)
        # Without a mark, a figure that is not known would look like zero.
        axes.bar_label(bars, ["?" if tonnes is None else "" if tonnes else "0" for tonnes in figures], size=8)
    step = math.ceil(len(years) / _MOST_YEAR_LABELS)
    labels = [year.period if year.period == str(year.year) else f"from\n{year.start[:7]}" for year in years]
    axes.set_xticks(range(0, len(years), step), labels[::step])
    axes.set_ylabel("tCO2e")
    axes.yaxis.set_major_formatter(lambda value, _: formatting.number(round(value, 9)))
    axes.margins(x=0.02)
    axes.grid(axis="y", color=palette.TINT)
    figure.legend(loc="outside lower center", ncols=4)
