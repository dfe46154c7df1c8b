"""How probabilities, ranges and effects read, in the terminal and on the page."""

from collections.abc import Callable, Iterator

from cdmcheck.common import formatting
from cdmcheck.screening.risk.inputs import FACTOR
from cdmcheck.screening.risk.results import Effect, Influence, Range, Risk

LEGEND = "The share of each result's variation. As the input rises, the result rises (+), falls (-) or does both (±)."


def chance(probability: float | None) -> str:
    """What happens in some draws is never rounded to never or always."""
    if probability is None:
        return "not known"
    if 0 < probability < 0.001:
        return "under 0.1 %"
    return "over 99.9 %" if 0.999 < probability < 1 else formatting.percent(probability, 1)


def share_of(effect: Effect) -> str:
    """A share too small to tell from chance has no direction."""
    return f"{formatting.percent(effect.share, 0)} ({effect.direction})" if effect.share >= 0.005 else "under 1 %"


def doubt_lines(risk: Risk) -> Iterator[str]:
    for doubt in risk.doubts:
        weight = "Explained" if doubt.settled else doubt.weight.capitalize()
        where = "" if doubt.probability is None else f" in {chance(doubt.probability)} of the draws, such as"
        yield f"{weight}{where}: {doubt.message} [{doubt.id}]"


def if_believed(risk: Risk) -> str:
    is_held = risk.probability_eligible is None and any(each.serious and not each.settled for each in risk.doubts)
    return " if its doubts are settled" if is_held and risk.probability_additional else ""


def at_most(risk: Risk) -> str:
    return " at most" if risk.indicative and risk.probability_eligible else ""


def range_rows(risk: Risk) -> Iterator[tuple[str, ...]]:
    def row(label: str, found: Range | None, spell: Callable[[float], str]) -> Iterator[tuple[str, ...]]:
        figures = (found.base, found.p10, found.p50, found.p90) if found else ()
        if any(each is not None for each in figures):
            yield label, *("none" if each is None else spell(each) for each in figures)

    rate, money, tonnes = lambda share: f"{share * 100:,.2f} %", "{:,.2f}".format, "{:,.0f}".format
    unit = f", {risk.currency}" if risk.currency else ""
    has_rival = risk.npv_margin != risk.npv
    against = "" if risk.benchmark is None or has_rival else f" (against {formatting.percent(risk.benchmark)})"
    yield from row(f"IRR{against}", risk.irr, rate)
    yield from row("IRR with credits", risk.irr_with_credits, rate)
    yield from row(f"NPV{unit}", risk.npv, money)
    if has_rival:
        yield from row("NPV less the best rival's", risk.npv_margin, money)
    yield from row("Credits in all, tCO2e", risk.credits, tonnes)
    if risk.credits_if_eligible != risk.credits:
        yield from row("Credits if eligible", risk.credits_if_eligible, tonnes)
    yield from row("Reductions in all", risk.reductions, tonnes)


def input_row(each: Influence) -> tuple[str, ...]:
    if each.unit == FACTOR:
        span = " to ".join(formatting.percent(end - 1, 1, signed=True) for end in (each.p10, each.p90))
    elif each.unit == "%":
        span = f"{formatting.number(each.p10 * 100, 4)} to {formatting.number(each.p90 * 100, 4)} %"
    else:
        span = f"{formatting.number(each.p10, 4)} to {formatting.number(each.p90, 4)} {each.unit}".strip()
    found = (each.on_npv, each.on_credits, each.on_eligibility)
    return each.label, span, *(share_of(one) if one else "" for one in found)
