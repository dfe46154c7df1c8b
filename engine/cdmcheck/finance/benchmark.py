"""The rate that an investment must earn: given, a WACC, or the default cost of equity (TOOL27)."""

from dataclasses import dataclass

from cdmcheck.common.countries import country_key
from cdmcheck.common.logic import Truth, Unknown, ask
from cdmcheck.common.resources import reference_table
from cdmcheck.fields.entries import Entry
from cdmcheck.terms.term import Term, constant, given, lacking

_TABLE = "TOOL27 v06.0, appendix"
_NAMES = {"wacc": "WACC", "cost_of_equity": "cost of equity", "lending_rate": "lending rate"}
SUITS = {"wacc": "project_irr", "lending_rate": "project_irr", "cost_of_equity": "equity_irr"}


@dataclass(frozen=True, slots=True)
class Benchmark:
    rate: Term
    # "benchmark", "WACC", "cost of equity" or "lending rate".
    name: str
    # Unknown, with what to mend, where indicator and benchmark are not like for like.
    matches: Truth
    uses_default_equity: bool = False


def benchmark_for(investment: Entry, country: Entry, default_debt_share: float) -> Benchmark:
    settings = investment["benchmark"]
    kind = settings["kind"].value
    is_built = kind in ("wacc", "cost_of_equity") and not investment["discount_rate"].given
    uses_default = is_built and not settings["cost_of_equity"].given
    if not is_built:
        rate = _in_cash_flow_prices(given(investment["discount_rate"], "r"), settings["prices"].value, investment)
    elif uses_default:
        rate = _in_cash_flow_prices(_default_cost_of_equity(settings, country), "real", investment)
    else:
        rate = _in_cash_flow_prices(given(settings["cost_of_equity"], "r_e"), settings["prices"].value, investment)
    if is_built and kind == "wacc":
        rate = _wacc(rate, investment, default_debt_share)
    return Benchmark(rate, _NAMES.get(kind, "benchmark"), _matches(investment), uses_default)


def _wacc(cost_of_equity: Term, investment: Entry, default_debt_share: float) -> Term:
    settings = investment["benchmark"]
    if investment["debt_share"].given:
        debt = given(investment["debt_share"], "W_d")
    else:
        debt = constant(default_debt_share, "W_d", "%", "Default share of debt", "TOOL27 v06.0, paragraph 27")
    tax = (
        settings["tax_rate"] if settings["tax_rate"].given or not investment["tax"].given else investment["tax"]["rate"]
    )
    wacc = cost_of_equity * (1 - debt) + given(settings["cost_of_debt"], "r_d") * debt * (1 - given(tax, "T_c"))
    return wacc.named("WACC", "%", "Weighted average cost of capital", "TOOL27 v06.0, paragraphs 25 to 27")


def _default_cost_of_equity(settings: Entry, country: Entry) -> Term:
    group = settings["sector_group"]
    if country.value is None or group.value is None:
        return lacking(Unknown(tuple(entry.question for entry in (country, group) if entry.value is None)))
    for row in reference_table("cost_of_equity_v06"):
        if country_key(row["country"]) == country_key(country.value):
            rate = round(float(row[f"group{group.value}_pct_real_post_tax"]) / 100, 8)
            meaning = f"Default cost of equity, real and after tax: {row['country']}, group {group.value}"
            return constant(rate, "r_e", "%", meaning, _TABLE)
    question = f"What is the cost of equity? {_TABLE} has no default for '{country.value}'."
    return lacking(ask(settings["cost_of_equity"].name, question))


def _in_cash_flow_prices(rate: Term, rate_prices: str | None, investment: Entry) -> Term:
    """Inflation is added, not compounded: compounding gives a higher benchmark, which is easier to miss."""
    prices = investment["prices"]
    if rate_prices is None or rate_prices == prices.value:
        return rate
    if not prices.given:
        return rate + lacking(prices.unknown)
    inflation = given(investment["inflation"], "i")
    converted = rate + inflation if prices.value == "nominal" else rate - inflation
    meaning = f"The rate in {prices.value} terms"
    return converted.named(f"{rate.symbol},{prices.value}", "%", meaning, "TOOL27 v06.0, paragraph 17")


def _matches(investment: Entry) -> Truth:
    settings = investment["benchmark"]
    kind, indicator, tax_basis = settings["kind"].value, investment["indicator"], investment["tax_basis"]
    if SUITS.get(kind, indicator.value) != indicator.value:
        return ask(
            indicator.name,
            f"Which indicator goes with this benchmark? The {_NAMES[kind]} can only be set against `{SUITS[kind]}` "
            "(TOOL27 v06.0, paragraph 16): change the indicator or the benchmark.",
        )
    wanted = settings["tax_basis"].value or ("post_tax" if kind in ("wacc", "cost_of_equity") else tax_basis.value)
    if wanted != tax_basis.value:
        return ask(
            tax_basis.name,
            f"Which tax basis goes with this benchmark? It is `{wanted}`, and the cash flows are `{tax_basis.value}` "
            "(TOOL27 v06.0, paragraph 9): change one of them.",
        )
    return True
