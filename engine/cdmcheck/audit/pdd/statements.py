"""Values that are stated in two ways, and products that are written out."""

from collections.abc import Iterator

from cdmcheck.audit.pdd.outcomes import Checked, Outcome, beside, figures, finding, number, on_page
from cdmcheck.common import formatting
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.values import KINDS, LABELS, as_json, shown


def check_stated_twice(reading: Reading) -> Iterator[Outcome]:
    # The tables and the averages have checks of their own.
    averages = {(average.page, average.value) for average in reading.tables.averages}
    for name, stated in reading.fields.items():
        for other in stated.also if KINDS[name].type != "amounts" else ():
            if name == "annual_reductions" and (other.page, other.value) in averages:
                continue
            texts = shown(name, other.value), shown(name, stated.value)
            first = f"{texts[1]} {on_page(stated)} (“{stated.quote}”)"
            message = f"It is {first}, but {texts[0]} {on_page(other)} (“{other.quote}”)."
            values = {"claimed": as_json(other.value), "computed": as_json(stated.value), "shown": texts}
            title = f"Stated in two ways: {formatting.lower_first(LABELS[name])}"
            yield finding("value_stated_twice", name, other, message, title=title, **values)
    yield Checked("Whether the reductions, margins, capacity, generation, IRR or version is repeated differently.")


def check_products(reading: Reading) -> Iterator[Outcome]:
    places = reading.workings.get("multiplications", [])
    for each, place in {place.value: place for place in reversed(places) if place.value.is_wrong}.items():
        computed = beside(each.computed, each.result)
        message = f"The PDD writes “{place.quote}” {on_page(place)}, but the product is {number(computed)}."
        yield finding("other", "calculation", place, message, **figures(each.result.value, computed, ""))
    if places:
        yield Checked(f"{formatting.count(len(places), 'further product')} that the PDD writes out in figures.")
