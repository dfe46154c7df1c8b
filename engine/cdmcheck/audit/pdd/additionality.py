"""The sensitivity analysis and the count of similar plants."""

from collections.abc import Iterator
from itertools import pairwise

from cdmcheck.audit.pdd.outcomes import Checked, Outcome, Unchecked, figures, finding, lacking, number, on_page, some
from cdmcheck.common import formatting
from cdmcheck.intake.pdd.document import Stated
from cdmcheck.intake.pdd.figures import Figure
from cdmcheck.intake.pdd.practice import FactorF
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.sensitivity import Series
from cdmcheck.intake.pdd.wording import has, mentions

_RANGE = 0.1 + 1e-9


def case_text(series: Series, change: float) -> str:
    irr = formatting.percent(series.irrs[change].value, 4)
    return f"{series.parameter or 'a parameter'} at {formatting.percent(change, signed=True)} gives {irr}"


def check_crossing(reading: Reading) -> Iterator[Outcome]:
    what = "Whether a change of 10 % takes the IRR past the benchmark"
    turning = reading.workings.get("turning_points", [])
    if "sensitivity" not in reading.fields and turning:
        yield from _by_turning_points(what, turning)
        return
    if unchecked := lacking(reading, what, "sensitivity", "benchmark"):
        yield unchecked
        return
    benchmark = reading.fields["benchmark"]
    crossing: dict[float, list[tuple[Stated, float]]] = {}
    for place in reading.workings["sensitivity"]:
        series: Series = place.value
        if series.is_of_equity and reading.value("indicator") == "project_irr":
            continue
        near = {change: irr.value for change, irr in series.irrs.items() if abs(change) <= _RANGE}
        base = series.base.value if series.base else reading.value("irr") or 0
        bar = max(benchmark.value, series.benchmark or 0)
        # A row that lies above throughout is of the project with credits, or of an alternative.
        is_own = (
            base <= bar and base != reading.value("irr_with_credits") and (len(near) < 2 or min(near.values()) <= bar)
        )
        if is_own and (above := [change for change, irr in near.items() if irr > bar + 1e-9]):
            crossing.setdefault(bar, []).append((place, min(above, key=abs)))
    for bar, crossed in crossing.items():
        place, change = crossed[0]
        cases = some(case_text(place.value, change) for place, change in crossed)
        whose = on_page(benchmark) if bar == benchmark.value else "of this part of the bundle"
        message = f"The benchmark {whose} is {formatting.percent(bar, 4)}, but {cases}."
        irr = place.value.irrs[change].value
        shown = (f"benchmark {formatting.percent(bar, 4)}", f"IRR {formatting.percent(irr, 4)}")
        fields = figures(bar, irr, "fraction") | {"shown": shown}
        yield finding("sensitivity_crosses", "sensitivity", place, message, **fields)
    yield Checked(f"{what}, in the sensitivity analysis {on_page(reading.fields['sensitivity'])}.")


def _by_turning_points(what: str, points: list[Stated]) -> Iterator[Outcome]:
    if near := [point for point in points if point.value <= _RANGE]:
        message = f"The PDD says {on_page(near[0])}: “{near[0].quote}”. That is within 10 %."
        shown = (f"break-even at {formatting.percent(near[0].value)}", "within 10 %")
        fields = figures(near[0].value, 0.1, "fraction") | {"shown": shown}
        yield finding("sensitivity_crosses", "sensitivity", near[0], message, **fields)
    yield Checked(f"{what}, by the break-even points {on_page(points[0])} alone: no sensitivity table was read.")


def check_direction(reading: Reading) -> Iterator[Outcome]:
    what = "Whether the IRR moves the right way with each parameter"
    if unchecked := lacking(reading, what, "sensitivity"):
        yield unchecked
        return
    unknown = []
    for place in reading.workings["sensitivity"]:
        series: Series = place.value
        kinds = {kind for kind, _ in mentions("parameters", series.parameter)}
        if reading.value("technology") == "biomass" and has("own_fuel", series.parameter):
            kinds = {"cost"}
        if kinds not in ({"cost"}, {"revenue"}) or not series.is_surely_named:
            unknown.append(f"“{series.parameter}”" if series.parameter else "a row without a name")
        elif fault := _wrong_way(series, 1 if kinds == {"revenue"} else -1, reading.value("irr")):
            low, high, why = fault
            message = f"{why} As stated {on_page(place)}, {case_text(series, low)} and {case_text(series, high)}."
            shown = figures(series.irrs[high].value, series.irrs[low].value, "fraction")
            yield finding("sensitivity_direction", "sensitivity", place, message, **shown)
    if len(unknown) < len(reading.workings["sensitivity"]):
        yield Checked(f"{what}.")
    if unknown:
        names = formatting.join(dict.fromkeys(unknown))
        yield Unchecked(f"Which way the IRR moves with {names}: the row is not surely a cost or a revenue.")


def _wrong_way(series: Series, sign: int, stated: float | None) -> tuple[float, float, str] | None:
    irrs = series.irrs
    for low, high in pairwise(sorted(irrs)):
        if sign * (irrs[high].value - irrs[low].value) < -1.001 * max(irrs[high].step, irrs[low].step):
            return (
                low,
                high,
                "The IRR falls as a revenue or output rises." if sign > 0 else "The IRR rises with a cost.",
            )
    base = series.base.value if series.base else stated
    for change, irr in irrs.items():
        if change and irr.value == base and abs(irrs.get(-change, irr).value - irr.value) > 3 * irr.step:
            return -change, change, "The IRR moves on one side only."
    return None


def check_factor_f(reading: Reading) -> Iterator[Outcome]:
    what, places = "F against the counts of similar plants", reading.workings.get("factor_f", [])
    counts = reading.value("n_diff"), reading.value("n_all")
    written = [place for place in places if place.value.fraction]
    if not written and (unchecked := lacking(reading, what, "n_all", "n_diff")):
        yield unchecked
        return
    if not places or (not written and not counts[1]):
        yield Unchecked(f"{what}: {'N_all is 0, which leaves F undefined' if places else 'no value of F was read'}.")
        return
    # Several workings may be of several areas or sizes. Each then stands by its own fraction.
    is_single = len({place.value.fraction for place in written}) <= 1 and None not in counts
    faults = [
        (place, fault)
        for place in written or places
        if (fault := _f_fault(place.value, counts if is_single else sorted(place.value.fraction)))
    ]
    if faults and (written or len(faults) == len(places)):
        place, (claimed, computed, working) = faults[0]
        message = f"The PDD writes “{place.quote}” {on_page(place)}, but 1 - N_diff/N_all = {working}."
        yield finding("factor_f_mismatch", "n_diff", place, message, **figures(claimed, computed, ""))
    yield Checked(f"{what}, {on_page(places[0])}.")


def _f_fault(working: FactorF, counts: tuple[float, float] | list[float]) -> tuple[float, float, str] | None:
    different, every = counts
    if not every:
        return None
    right = 1 - different / every
    written = 1 - working.fraction[0] / working.fraction[1] if working.fraction and working.fraction[1] else right
    result = working.result or Figure(right, 0)
    claimed = written if abs(written - right) > 1e-9 else result.value
    # "F = 0" and "F = 1" are exact, not rounded to a whole number.
    if claimed == result.value and abs(claimed - right) <= min(result.step, 0.1) + 1e-9:
        return None
    return round(claimed, 4), round(right, 4), f"1 - {number(different)}/{number(every)} = {number(round(right, 4))}"
