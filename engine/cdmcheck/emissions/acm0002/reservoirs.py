"""PE_HP: methane from new and enlarged reservoirs."""

from cdmcheck.common.logic import Unknown
from cdmcheck.emissions.acm0002.generation import net_supply
from cdmcheck.emissions.power_density import Site, per_area, sites_of
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.terms.term import Term, apply, lacking, total


def reservoir_emissions(sheet: Worksheet, year: Entry) -> Term:
    gross = year["gross_generation"]
    share = _emitting_share(sheet)
    # Gross generation need not be known where no reservoir emits.
    emissions = share if share.value == 0 and not gross.given else _methane(sheet, sheet.given(gross)) * share
    return emissions.named("PE_HP,y", "tCO2e", "Project emissions from reservoirs", gross.field.cite)


def least_reservoir_emissions(sheet: Worksheet, year: Entry) -> list[Term]:
    """Where gross generation is missing: it cannot be less than the net supply."""
    if sheet.evaluate("floods_land") is not True or year["gross_generation"].given:
        return []
    least = _methane(sheet, net_supply(sheet, year)) * _emitting_share(sheet)
    meaning = "Project emissions from reservoirs, on the net supply"
    return [least.named("PE_HP,y", "tCO2e", meaning, year["gross_generation"].field.cite)]


def _methane(sheet: Worksheet, generation: Term) -> Term:
    return sheet.constant("reservoir_factor") * generation / 1000


def _emitting_share(sheet: Worksheet) -> Term:
    def make() -> Term:
        table = sheet["reservoirs"]
        if isinstance(rows := sheet.rows(table), Unknown):
            return lacking(rows)
        is_new = (sheet.evaluate(test) for test in ("is_greenfield", "reservoir == 'new'"))
        share = _share_of(sheet, sites_of(table, sheet.given, sheet["facts"]["installed_capacity"], *is_new))
        return share.named("s_Res", "", "Share of the generation at reservoirs that emit", table.field.cite)

    return sheet.once("emitting share", make)


def _share_of(sheet: Worksheet, sites: list[Site]) -> Term:
    def emits(density: Term, symbol: str, of: str) -> Term:
        named = density.named(symbol, "W/m2", f"Power density of {of}", sheet["reservoirs"].field.cite)
        return apply("if_above", named, sheet.constant("clean_density"), 0, 1)

    if len(sites) == 1:
        return Term(0.0) if (density := sites[0].density) is None else emits(density, "PD", "the reservoir")
    flags = [
        Term(0.0) if (density := site.density) is None else emits(density, f"PD_{number}", site.row.context)
        for number, site in enumerate(sites, 1)
    ]
    if None in (values := {flag.value for flag in flags}) or len(values) == 1:
        return apply("max", *flags)

    def of_each() -> Term:
        pairs = zip(flags, sites, strict=True)
        return total(flag * sheet.given(site.row["generation_share"]) for flag, site in pairs if flag.value)

    def of_whole() -> Term:
        whole = per_area(total(site.added_capacity for site in sites), total(site.added_area for site in sites))
        return emits(whole, "PD", "the whole project")

    return sheet.choose("reservoir_emissions_by == 'whole_project'", of_whole, of_each)
