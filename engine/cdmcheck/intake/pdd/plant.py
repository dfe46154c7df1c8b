"""The power plant: its capacity and generation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from math import inf

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import Figure, figure, figure_of, scale_of
from cdmcheck.intake.pdd.pairs import paired
from cdmcheck.intake.pdd.plant_kinds import read_kind, read_technology
from cdmcheck.intake.pdd.reductions import Tables
from cdmcheck.intake.pdd.votes import Ballot, Vote, near_misses, stated
from cdmcheck.intake.pdd.wording import has, meaning_of

_HOURS = 8_784
_LEAST_LOAD = 0.04
_LEAST_HYDRO_LOAD = 0.1


@dataclass(frozen=True)
class Product:
    """Generation times an emission factor, as a PDD writes it out."""

    generation: Figure
    factor: Figure
    result: Figure


def product_gap(generation: Figure, factor: Figure, result: Figure) -> tuple[float, bool]:
    """The product, and whether it misses the result by more than rounding."""
    total = generation.value * factor.value
    allowed = (generation.step * factor.value + factor.step * generation.value) / 2 + max(result.step, 1)
    return total, abs(total - result.value) > allowed


def read_plant(
    document: Document, known: Mapping[str, Stated], tables: Tables
) -> tuple[list[Stated], dict[str, Stated | None]]:
    """The written products, each as the value of its place, and the fields."""
    factor = known.get("combined_margin") or known.get("grid_factor")
    products = list(_products(document, factor)) if factor else []
    technology = read_technology(document, known.get("title"))
    places = [document.state(product, span) for product, span in products]
    codes = known["methodologies"].value if "methodologies" in known else [""]
    if all(has("powerless_methodologies", code) for code in codes):
        return places, {"technology": technology}
    reductions = known.get("annual_reductions")
    is_grid_alone = technology is not None and technology.value != "biomass"
    # The reductions tell how much the plant must generate, which one of its units could not.
    least = reductions.value / factor.value / _HOURS if is_grid_alone and reductions and factor else 0
    # Nor could it be as large as its cascade, its park or its grid.
    is_hydro = technology is not None and technology.value == "hydro"
    most = least / (_LEAST_HYDRO_LOAD if is_hydro else _LEAST_LOAD)
    capacity = _capacity(document, known.get("title"), least, most or inf)
    fields = {"capacity_mw": capacity, "technology": technology}
    fields |= _generation(document, known, capacity, products, tables)
    fields |= read_kind(document, technology.value, capacity) if technology else {}
    return places, fields


def _capacity(document: Document, title: Stated | None, least: float, most: float) -> Stated | None:
    ballot = Ballot()
    previous = 0
    argument = document.part("argument")
    others = document.first("common_practice", Span(argument.start + 2_000, argument.end))
    for found in document.find("power", Span(0, others.start() if others else argument.end)):
        lead, previous = document.lead(found.start(), previous, 90), found.end()
        before, after = document[lead], document.text[found.end() : found.end() + 45]
        unit, written = found["unit"] or found["unit_first"], found["amount"] or found["cell"]
        scale = scale_of("power_units", unit)
        amount = figure(written, is_small=scale >= 1 and "," not in written, dot_groups=scale < 1).times(scale)
        if found["units"]:
            amount = Figure(round(amount.value * int(found["units"]), 6), amount.step)
        if not amount.value or has("not_the_capacity", f"{before[-70:]}§{after}"):
            continue
        weight = meaning_of("capacity_words", f"{before}§{after}") or 0.3
        if title and " ".join(found[0].split()) in title.value:
            weight = max(weight, 2.5)
        span = Span(max(lead.start, found.start() - 45), found.end())
        # Section B also tells of other plants. A product of units yields to a stated sum.
        ballot.add(
            amount, span, weight * (0.4 if argument.holds(found.start()) else 1) * (0.6 if found["units"] else 1)
        )
    ranked = ballot.ranked()
    if len(ranked) > 2:
        # A bundle's whole may be stated less often than its parts.
        parts = [vote.figure.value for vote, support in ranked[:6] if support >= 2]
        if parts[2:] and abs(2 * max(parts) - sum(parts)) < 1e-6:
            return stated(document, next(vote for vote, _ in ranked if vote.figure.value == max(parts)))
    ballot = Ballot([vote for vote in ballot.votes if least < vote.figure.value < most])
    best = _whole_of_units(ballot) or ballot.winner(1.75, 1.15)
    return stated(document, best, *near_misses(ballot, best, 1.2, 0.02))


def _whole_of_units(ballot: Ballot) -> Vote | None:
    """A unit's rating may be repeated more often than the capacity that is a multiple of it."""
    ranked = ballot.ranked()
    for vote, support in ranked[1:3] if ranked and ranked[0][0].weight < 3 else ():
        best, most = ranked[0]
        units = vote.figure.value / best.figure.value
        if vote.weight >= 2 and support >= most / 2 and 2 <= units <= 400 and abs(units - round(units)) < 1e-6:
            return vote
    return None


def _products(document: Document, factor: Stated) -> Iterator[tuple[Product, Span]]:
    for found in document.find("product", document.part("argument"), document.part("calculation")):
        for energy, rate in (found.group("a", "b"), found.group("b", "a")):
            written = figure(rate, is_small=True)
            if written.step < 0.1 and written.agrees(figure_of(factor)):
                generation, result = (figure(text, dot_groups=True) for text in (energy, found["result"]))
                # The generation may be in kWh or GWh, with the conversion left unsaid.
                options = (generation, generation.times(0.001), generation.times(1000))
                generation = min(options, key=lambda option: abs(option.value * written.value - result.value))
                if 0.5 < generation.value * written.value / (result.value or 1) < 2:
                    yield Product(generation, written, result), Span(*found.span())


def _energies(document: Document) -> Iterator[tuple[Figure, Span, str]]:
    """Each amount of electricity, with the words around it."""
    previous = 0
    for found in document.find("energy", document.part("main"), document.footnotes):
        lead, previous = document.lead(found.start(), previous), found.end()
        scale = scale_of("energy_units", found["unit"] or found["unit_first"])
        amount = figure(found["amount"] or found["cell"], dot_groups=scale <= 1).times(scale)
        after = document[Span(found.end(), document.sentence(found.end() - 1, 60).end)]
        words = f"{document[lead]}§{after}"
        if named := paired(document, found.start(), "energy_labels", "energy"):
            words = f"{named[0]} §"
        yield amount, Span(max(lead.start, found.start() - 80), found.end()), words
    for found in document.find("generation_parameter", document.part("calculation")):
        scale = scale_of("energy_units", found["unit"])
        amount = figure(found["amount"], dot_groups=scale <= 1).times(scale)
        yield amount, Span(found.start("applied"), found.end()), f"{found['about']}§"


def _generation(
    document: Document,
    known: Mapping[str, Stated],
    capacity: Stated | None,
    products: list[tuple[Product, Span]],
    tables: Tables,
) -> dict[str, Stated | None]:
    most = capacity.value * _HOURS if capacity else inf
    least = most * _LEAST_LOAD if capacity else 1
    factor = known.get("combined_margin") or known.get("grid_factor")
    results = [known[name] for name in ("baseline_emissions", "annual_reductions") if name in known]

    def gives_baseline(amount: Figure) -> bool:
        return factor is not None and any(
            not product_gap(amount, figure_of(factor), Figure(result.value, 1))[1] for result in results
        )

    net, gross, fitting = Ballot(), Ballot(), Ballot()
    for amount, span, words in _energies(document):
        if least <= amount.value <= most:
            kind = meaning_of("energy_words", words)
            if kind in ("net", "supplied", "generated"):
                net.add(amount, span, {"net": 3, "supplied": 2, "generated": 0.7}[kind])
            if kind in ("gross", "generated"):
                gross.add(amount, span, 1)
            if gives_baseline(amount):
                # Of 77.6 GWh and 77,579 MWh, the finer is the one that was used.
                fitting.add(amount, span, (2 if kind == "net" else 1) * (1 if amount.step <= 1 else 0.1))
    if (table := tables.main) and "generation" in table.columns:
        for row in table.full_rows:
            if (cell := row.cells[table.columns["generation"]]) and least <= cell.value <= most:
                (fitting if gives_baseline(cell) else net).add(cell, row.span, 0.7)
    for product, span in products:
        if least <= product.generation.value <= most:
            (fitting if gives_baseline(product.generation) else net).add(product.generation, span, 1.5)
    best = fitting.winner(0, 1) or (net.winner(2, 1.5) if capacity else None)
    if best is None:
        return {}
    if not fitting.votes:
        # The audit holds it against the baseline only if the calculation itself states it.
        used = (v for v in net.votes if v.figure == best.figure and document.part("calculation").holds(v.span.start))
        best = next(used, best)
    above = Ballot([vote for vote in gross.votes if 1.001 < vote.figure.value / best.figure.value < 1.35])
    # A figure that ends in zeros is the same one, rounded.
    others = [vote for vote in near_misses(net, best, 3, 0.02) if vote.figure.value % 100]
    return {
        "net_generation_mwh": stated(document, best, *others),
        "gross_generation_mwh": stated(document, above.winner()),
    }


def yearly_generation(document: Document, tables: Tables) -> Stated | None:
    """A row of generation under a row of years, with as many as the summary has."""
    if (
        (table := tables.main)
        and "generation" in table.columns
        and (column := table.column(table.columns["generation"]))
    ):
        return replace(table.place, value=column, step=max(row.step(table.columns["generation"]) for row in table.rows))
    for found in document.find("generation_row", document.part("calculation")) if tables.main else ():
        scale = scale_of("energy_units", found["unit"])
        amounts = [figure(cell, dot_groups=scale <= 1).times(scale) for cell in found["cells"].split()]
        if tables.main and len(amounts) == len(tables.main.rows):
            return document.state([amount.value for amount in amounts], Span(*found.span()), amounts[0].step)
    return None
