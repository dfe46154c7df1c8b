"""A risk analysis as one picture: the return, the credits, and the inputs that matter most."""

import io
import textwrap
import warnings
from collections.abc import Callable
from functools import partial

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager
from matplotlib.ticker import FuncFormatter, MaxNLocator

from cdmcheck.common import formatting
from cdmcheck.common.formatting import printable
from cdmcheck.screening.risk.phrases import chance, share_of
from cdmcheck.screening.risk.results import Range, Risk

_BLUE, _GREEN, _ORANGE, _GREY = "#0072B2", "#009E73", "#D55E00", "#555555"
_BINS = 40
_MOST_INPUTS = 8
_CHINESE_FONTS = ("Microsoft YaHei", "PingFang SC", "Noto Sans CJK SC", "Noto Sans CJK JP", "WenQuanYi Zen Hei")


def draw_chart(risk: Risk, file_format: str) -> bytes:
    """`file_format` is png or svg. The same analysis gives the same bytes."""
    installed = {font.name for font in fontManager.ttflist}
    content = io.BytesIO()
    with matplotlib.rc_context(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        matplotlib.rcParams["font.family"] = ["DejaVu Sans", *(name for name in _CHINESE_FONTS if name in installed)]
        matplotlib.rcParams["font.size"] = 9
        matplotlib.rcParams["text.parse_math"] = False
        matplotlib.rcParams["svg.hashsalt"] = "cdmcheck"
        metadata = {"Date": None} if file_format == "svg" else None
        _figure(risk).savefig(content, format=file_format, dpi=150, metadata=metadata)
    return content.getvalue()


def _figure(risk: Risk) -> Figure:
    panels = _histograms(risk)
    has_inputs = any(each.effects for each in risk.inputs)
    figure = Figure(figsize=(10, 1 + 3 * bool(panels) + 3 * has_inputs), layout="constrained")
    headline = f"Probability of being additional: {chance(risk.probability_additional)}"
    if risk.probability_eligible != risk.probability_additional:
        headline += f", of being eligible: {chance(risk.probability_eligible)}"
    subject = f"{_short(risk.name, 70)}, {risk.methodology}, {formatting.count(risk.draws, 'draw')}"
    figure.suptitle(f"{headline}{' (indicative)' * risk.indicative}\n{subject}", fontsize=11)
    rows = figure.subfigures(max(1, bool(panels) + has_inputs), squeeze=False)[:, 0]
    for index, panel in enumerate(panels, 1):
        panel(rows[0].add_subplot(1, len(panels), index))
    if has_inputs:
        _influences(risk, rows[-1].add_subplot())
    return figure


def _histograms(risk: Risk) -> list[Callable[[Axes], None]]:
    panels: list[Callable[[Axes], None]] = []
    # The IRR tells the story only against a benchmark, and only if nearly every draw has one.
    if risk.irr and risk.npv_margin == risk.npv and risk.irr.values.size >= 0.99 * risk.draws:
        limit = None if risk.benchmark is None else (risk.benchmark, "benchmark")
        panels.append(partial(_histogram, risk.irr, "IRR without credits", _BLUE, formatting.percent, limit))
    elif found := risk.npv_margin or risk.npv:
        title = "NPV" if found == risk.npv else "NPV less the best rival's"
        title += f", {_short(risk.currency, 25)}" if risk.currency else ""
        panels.append(partial(_histogram, found, title, _BLUE, partial(formatting.number, digits=4), (0, "break-even")))
    if found := risk.credits_if_eligible or risk.credits:
        title = "Credits if eligible, tCO2e" if risk.credits_if_eligible else "Credits, tCO2e"
        panels.append(partial(_histogram, found, title, _GREEN, "{:,.0f}".format, None))
    return panels


def _histogram(
    found: Range, title: str, colour: str, spell: Callable[[float], str], limit: tuple[float, str] | None, axes: Axes
) -> None:
    low, high = np.quantile(found.values, (0.005, 0.995))
    if np.isclose(low, high, rtol=1e-9, atol=0):
        low, high = low - (abs(low) or 1) * 0.1, high + (abs(low) or 1) * 0.1
    axes.hist(found.values, _BINS, range=(low, high), color=colour, alpha=0.75)
    marks = [
        (name, each) for name, each in (("P10", found.p10), ("P50", found.p50), ("P90", found.p90)) if each is not None
    ]
    for name, each in marks:
        axes.axvline(each, color=_GREY, linewidth=1, linestyle="-" if name == "P50" else ":")
    if limit:
        axes.axvline(limit[0], color=_ORANGE, linewidth=2, label=f"{limit[1].capitalize()}, {spell(limit[0])}")
        axes.legend(loc="upper left", framealpha=1)
    axes.margins(y=0.2)
    axes.set_title(title, fontweight="bold", fontsize=10)
    axes.set_xlabel("     ".join(f"{name} {spell(each)}" for name, each in marks))
    axes.xaxis.set_major_locator(MaxNLocator(5, prune="both"))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: spell(value)))
    axes.set_yticks([])
    axes.spines[["left", "right", "top"]].set_visible(False)


def _influences(risk: Risk, axes: Axes) -> None:
    """Each input with the result that it moves most."""
    inputs = [each for each in risk.inputs if each.effects][:_MOST_INPUTS]
    strongest = [max(each.effects.items(), key=lambda item: item[1].share) for each in inputs]
    for result, colour in (("NPV", _BLUE), ("Credits", _GREEN), ("Eligibility", _ORANGE)):
        if rows := {row: effect for row, (name, effect) in enumerate(strongest) if name == result}:
            bars = axes.barh(list(rows), [each.share for each in rows.values()], color=colour, alpha=0.75, label=result)
            axes.bar_label(bars, [share_of(each) for each in rows.values()], padding=3)
    axes.set_yticks(range(len(inputs)), [_short(each.label, 50) for each in inputs])
    axes.set_xticks(np.linspace(0, 1, 5), [formatting.percent(share) for share in np.linspace(0, 1, 5)])
    axes.set(xlim=(0, 1.15), ylim=(max(len(inputs), 4) - 0.4, -0.6), xlabel="Share of the result's variation")
    axes.set_title("What matters most", fontweight="bold", fontsize=10)
    axes.legend(loc="lower right", title="Result")
    axes.spines[["right", "top"]].set_visible(False)


def _short(text: str, width: int) -> str:
    return textwrap.fill(printable(text), width, max_lines=1, placeholder="…", break_long_words=True)
