"""The combined margin, and the baseline emissions that follow from it."""

from collections.abc import Iterator

from cdmcheck.audit.findings import Finding
from cdmcheck.audit.pdd.outcomes import (
    Checked,
    Outcome,
    Unchecked,
    beside,
    figures,
    finding,
    lacking,
    number,
    on_page,
    some,
)
from cdmcheck.intake.pdd.document import Stated
from cdmcheck.intake.pdd.figures import Figure, figure_of
from cdmcheck.intake.pdd.margins import MARGINS, weighted_gap
from cdmcheck.intake.pdd.plant import product_gap
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.wording import has

_NEAR_PAGES = 3


def check_margins(reading: Reading) -> Iterator[Outcome]:
    what, combined = "The weighted margins against the combined margin", reading.fields.get("combined_margin")
    formulas = reading.workings.get("weightings", [])
    sums = [(place, place.value.margins, place.value.weights, place.value.result) for place in formulas]
    if combined and formulas and not any(result for *_, result in sums):
        sums = [(*sums[0][:3], figure_of(combined))]
    sums = [each for each in sums if each[3]]
    if not sums:
        if unchecked := lacking(reading, what, *MARGINS, "om_weight"):
            yield unchecked
            return
        places = [reading.fields[name] for name in MARGINS]
        om, bm, cm = map(figure_of, places)
        weights = reading.value("om_weight"), round(1 - reading.value("om_weight"), 6)
        pages = [place.page or 0 for place in places]
        is_sure = max(pages) - min(pages) <= 1 or any(reading.fields[n].is_corrected for n in (*MARGINS, "om_weight"))
        if weighted_gap((om, bm), weights, cm)[1] and not is_sure:
            yield Unchecked(f"{what}: the three were read from places far apart and do not fit. Look at each.")
            return
        sums = [(places[2], (om, bm), weights, cm)]
    faults = {each[1:]: each[0] for each in reversed(sums) if weighted_gap(*each[1:])[1]}
    for (margins, shares, result), place in faults.items():
        total = beside(weighted_gap(margins, shares, result)[0], result)
        working = " + ".join(f"{number(w)} × {number(m.value)}" for m, w in zip(margins, shares, strict=True))
        message = f"{working} = {number(total)}, but the combined margin {on_page(place)} is {number(result.value)}."
        yield finding("margin_mismatch", "combined_margin", place, message, **figures(result.value, total, "tCO2/MWh"))
    yield Checked(f"{what}, {on_page(sums[0][0])}.")


def check_baseline(reading: Reading) -> Iterator[Outcome]:
    what = "Generation times the emission factor against the baseline emissions"
    factor = reading.fields.get("combined_margin") or reading.fields.get("grid_factor")
    written = reading.workings.get("products", [])
    faults = {
        place.value: place
        for place in reversed(written)
        if product_gap(place.value.generation, place.value.factor, place.value.result)[1]
    }
    for each, place in faults.items():
        yield _baseline_finding(place, [("", each.generation, each.result)], each.factor)
    if written:
        yield Checked(f"{what}, as written out {on_page(written[0])}.")
    by_year = _by_year(reading)
    if factor and by_year:
        if wrong := [row for row in by_year if product_gap(row[1], figure_of(factor), row[2])[1]]:
            # If no year fits, the baseline holds more than electricity.
            if len(wrong) == len(by_year) and not _is_grid_alone(reading):
                yield Unchecked(f"{what} of each year: the baseline seems to have other parts too.")
                return
            yield _baseline_finding(reading.fields["yearly_baseline"], wrong, figure_of(factor))
        yield Checked(f"{what} of each year.")
    elif not written:
        yield from _of_a_full_year(reading, what, factor)


def _by_year(reading: Reading) -> list[tuple[str, Figure, Figure]]:
    generation, baseline = reading.fields.get("yearly_generation"), reading.value("yearly_baseline") or []
    labels = reading.value("yearly_periods") or []
    if not generation or not len(generation.value) == len(baseline) == len(labels):
        return []
    return [
        (f"{label}: ", Figure(energy, generation.step), Figure(tonnes, 1))
        for label, energy, tonnes in zip(labels, generation.value, baseline, strict=True)
    ]


def _is_grid_alone(reading: Reading) -> bool:
    """Whether the baseline is nothing but all of the plant's electricity."""
    codes = reading.value("methodologies") or [""]
    is_new = reading.value("project_type") in (None, "greenfield")
    return is_new and all(has("grid_methodologies", code) for code in codes)


def _of_a_full_year(reading: Reading, what: str, factor: Stated | None) -> Iterator[Outcome]:
    needed = ("net_generation_mwh", "baseline_emissions", *(() if factor else ("combined_margin",)))
    if unchecked := lacking(reading, what, *needed):
        yield unchecked
        return
    assert factor
    generation, baseline = reading.fields["net_generation_mwh"], reading.fields["baseline_emissions"]
    row = ("", figure_of(generation), figure_of(baseline))
    if product_gap(row[1], figure_of(factor), row[2])[1]:
        if not _is_grid_alone(reading):
            yield Unchecked(f"{what}: the baseline seems to have other parts too.")
            return
        is_corrected = any(place.is_corrected for place in (generation, baseline, factor))
        if abs((generation.page or 0) - (baseline.page or 0)) > _NEAR_PAGES and not is_corrected:
            yield Unchecked(f"{what}: the figures were read from places far apart and do not fit. Look at each.")
            return
        sources = f" The generation is {on_page(generation)}, and the factor {on_page(factor)}."
        found = _baseline_finding(baseline, [row], figure_of(factor))
        yield found.model_copy(update={"message": found.message + sources})
    yield Checked(f"{what} of a full year.")


def _baseline_finding(place: Stated, rows: list[tuple[str, Figure, Figure]], factor: Figure) -> Finding:
    workings = some(
        f"{label}{number(energy.value)} MWh × {number(factor.value)} = {energy.value * factor.value:,.0f}, "
        f"not {number(tonnes.value)}"
        for label, energy, tonnes in rows
    )
    _, energy, tonnes = rows[0]
    message = f"The baseline emissions {on_page(place)} are off by more than rounding. {workings}."
    shown = figures(tonnes.value, round(energy.value * factor.value))
    return finding("baseline_mismatch", "baseline_emissions", place, message, **shown)
