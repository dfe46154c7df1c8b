"""The grid's operating, build and combined margin, and their weights."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations, product

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import Figure, figure, rate
from cdmcheck.intake.pdd.pairs import paired
from cdmcheck.intake.pdd.votes import Ballot, Vote, stated
from cdmcheck.intake.pdd.wording import has, mentions, pattern

MARGINS = ("operating_margin", "build_margin", "combined_margin")
_USUAL_WEIGHTS = (0.5, 0.75, 0.25)
_LOWEST, _HIGHEST = 0.001, 1.7
_REACH = 230


@dataclass(frozen=True)
class Weighting:
    """A formula with its figures written in: two margins, each with its weight, and the result."""

    margins: tuple[Figure, Figure]
    weights: tuple[float, float]
    result: Figure | None
    span: Span


def weighted_gap(margins: tuple[Figure, Figure], weights: tuple[float, float], result: Figure) -> tuple[float, bool]:
    """The weighted sum, and whether it misses the result by more than rounding."""
    pairs = list(zip(margins, weights, strict=True))
    total = sum(margin.value * weight for margin, weight in pairs)
    allowed = sum(margin.step * weight for margin, weight in pairs) / 2 + result.step
    return total, abs(total - result.value) > allowed * 1.0001


def read_margins(document: Document, is_renewal: bool) -> tuple[list[Stated], dict[str, Stated | None]]:
    """The formulas, each as the value of its place, and the fields."""
    factors = [item for item in _factors(document) if not (is_renewal and _is_of_earlier_period(document, item[1]))]
    ballots = _labelled(document, factors)
    formulas = list(_formulas(document))
    weights = _weights(document)
    for formula in formulas:
        _count_formula(formula, ballots, weights)
    fitting = _fitting(ballots, weights)
    if not fitting:
        # Of a table with a row for each year or grid, only the row whose result is named elsewhere will do.
        rows = list(_side_by_side(document, factors))
        named = Ballot(ballots["combined_margin"].votes + ballots["factor"].votes)
        rows = [row for row in rows if named.support(row[2].figure.value) >= 2] or rows
        fitting = rows[0] if len({row[2].figure for row in rows}) == 1 else None
    fitting = fitting or _completed(document, ballots, factors)
    if fitting:
        *votes, weight = fitting
        chosen: list[Vote | None] = list(votes)
        weight_vote = next((vote for vote, _ in weights.ranked() if vote.figure.value == weight), None)
        weight_vote = weight_vote or _loosely_stated(document, weight)
    else:
        chosen = [ballots[name].winner(2, 1.5) for name in MARGINS]
        chosen[2] = chosen[2] or (ballots["factor"].winner(2, 1.5) if chosen[0] and chosen[1] else None)
        weight_vote = weights.winner(1, 2) if any(chosen) else None
    fields = {
        name: stated(document, vote, *_misprints(vote, ballots[name])) if vote else None
        for name, vote in zip(MARGINS, chosen, strict=True)
    }
    fields["om_weight"] = stated(document, weight_vote)
    if weight_vote:
        fields["bm_weight"] = document.state(round(1 - weight_vote.figure.value, 6), weight_vote.span)
    fields["grid_factor"] = None if chosen[2] else stated(document, ballots["factor"].winner(3, 1.5))
    return [document.state(formula, formula.span) for formula in formulas], fields


def _factor(written: str) -> Figure:
    """In t/MWh, also where it is printed for a GWh."""
    printed = figure(written, is_small=not re.fullmatch(r"1,\d{3}\.\d+", written))
    return printed.times(0.001) if printed.value > 100 else printed


def _factors(document: Document) -> Iterator[tuple[Figure, Span]]:
    for found in document.find("grid_figure", document.whole):
        factor = _factor(found[0])
        if factor.value < _HIGHEST / 1000 and pattern("tonnes_a_kwh").match(document.text, found.end()):
            factor = factor.times(1000)
        if _LOWEST < factor.value < _HIGHEST:
            yield factor, Span(*found.span())


def _is_of_earlier_period(document: Document, span: Span) -> bool:
    before = document[Span(document.sentence(span.start, 200).start, span.start)]
    return has("earlier_period", before) and not has("this_period", before)


def _labelled(document: Document, factors: list[tuple[Figure, Span]]) -> dict[str, Ballot]:
    ballots = {name: Ballot() for name in (*MARGINS, "factor")}
    previous = 0
    for factor, span in factors:
        start, previous = max(previous, span.start - _REACH), span.end
        if pair := paired(document, span.start, "margins", "grid_figure"):
            ballots[pair[0]].add(factor, Span(pair[1].start, span.end), 2)
            continue
        if span.start - start < 3:
            continue
        before, after = document.text[start : span.start], document.text[span.end : span.end + 24]
        has_unit = has("factor_unit", after)
        if has("value_applied", before[-130:]) and (heads := list(document.find("parameter", _above(span, 900)))):
            start = heads[-1].end()
            named = mentions("margins", document.text[start : min(start + 200, span.start)])
            named, weight = sorted(named, key=lambda item: item[0] == "factor")[:1], 3.0
        elif has("not_a_margin", before[-45:]) or has("operand", after) or (factor.step > 0.005 and not has_unit):
            continue
        else:
            named = mentions("margins", before)
            weight = 2 if has_unit or has("states", before[-14:]) else 1
        if named:
            name, label = _meant(named, before) if weight < 3 else named[0]
            is_near = weight == 3 or span.start - start - label.end() < (130 if weight == 2 else 40)
            if is_near and not (document.part("annexes").holds(span.start) and weight == 1 and name == "factor"):
                ballots[name].add(factor, Span(max(start + label.start(), span.start - 150), span.end), weight)
    return ballots


def _above(span: Span, reach: int) -> Span:
    return Span(max(span.start - reach, 0), span.start)


def _meant(named: list[tuple[str, re.Match[str]]], before: str) -> tuple[str, re.Match[str]]:
    """The last label, unless both margins are named just before it, as in a formula for the combined one."""
    close = [item for item in named if named[-1][1].start() - item[1].end() < 70]
    names = {name for name, _ in close}
    if {"operating_margin", "build_margin"} <= names and has("combines", before[close[0][1].start() :]):
        return "combined_margin", close[0][1]
    specific = [item for item in close if item[0] != "factor" and named[-1][1].start() - item[1].end() < 25]
    return (specific or named)[-1]


def _share(written: str) -> float:
    return (rate(written) if "%" in written or figure(written, is_small=True).value > 1 else _factor(written)).value


def _formulas(document: Document) -> Iterator[Weighting]:
    for found in document.find("weighted_sum", document.whole):
        terms = [found.group("a", "b"), found.group("c", "d")] if found["a"] else []
        options = [(("0.5", found["e"]), ("0.5", found["f"]))] if found["e"] else product(*map(permutations, terms))
        for (first_weight, first), (second_weight, second) in options:
            weights, margins = (_share(first_weight), _share(second_weight)), (_factor(first), _factor(second))
            are_weights = set(weights) <= set(_USUAL_WEIGHTS) or abs(sum(weights) - 1) < 1e-9
            is_of_grid = mentions("margins", document[_above(Span(*found.span()), 300)])
            if are_weights and is_of_grid and "%" not in first + second and all(m.value < _HIGHEST for m in margins):
                result = _factor(found["result"]) if found["result"] else None
                yield Weighting(margins, weights, result, Span(*found.span()))
                break


def _weights(document: Document) -> Ballot:
    ballot = Ballot()
    for found in document.find("om_weight", document.whole):
        written = next(filter(None, found.groups()), None)
        if 0 < (weight := _share(written) if written else 0.5) <= 1:
            ballot.add(Figure(weight, 0.01), Span(*found.span()), 1 if found["weight"] or found["times"] else 0.5)
    return ballot


def _loosely_stated(document: Document, weight: float) -> Vote | None:
    """The margins bear this weight out, so any words that give it will do."""
    places = (found for found in document.find("any_weight", document.whole) if _share(found["weight"]) == weight)
    return next((Vote(Figure(weight, 0.01), Span(*found.span()), 1) for found in places), None)


def _count_formula(formula: Weighting, ballots: dict[str, Ballot], weights: Ballot) -> None:
    operating, build = ballots["operating_margin"], ballots["build_margin"]
    first, second = (margin.value for margin in formula.margins)
    is_swapped = operating.support(second) + build.support(first) > operating.support(first) + build.support(second)
    operating.add(formula.margins[is_swapped], formula.span, 2.5)
    build.add(formula.margins[not is_swapped], formula.span, 2.5)
    weights.add(Figure(formula.weights[is_swapped], 0.01), formula.span, 4)
    if formula.result:
        ballots["combined_margin"].add(formula.result, formula.span, 4)


def _fitting(ballots: dict[str, Ballot], weights: Ballot) -> tuple[Vote, Vote, Vote, float] | None:
    """The best supported three that add up, since annexes hold many other years' margins."""
    combined = Ballot(ballots["combined_margin"].votes + ballots["factor"].votes)
    shares = dict.fromkeys((*(vote.figure.value for vote, _ in weights.ranked()), *_USUAL_WEIGHTS))
    ranked = [ballot.ranked()[:8] for ballot in (ballots["operating_margin"], ballots["build_margin"], combined)]
    options = [
        (om[1] + bm[1] + 2 * cm[1], (om[0], bm[0], cm[0], weight))
        for om, bm, cm, weight in product(ranked[0], ranked[1], ranked[2], shares)
        if not weighted_gap((om[0].figure, bm[0].figure), (weight, 1 - weight), cm[0].figure)[1]
        and cm[1] >= ranked[2][0][1] / 3
    ]
    return max(options, key=lambda option: option[0])[1] if options else None


def _completed(
    document: Document, ballots: dict[str, Ballot], factors: list[tuple[Figure, Span]]
) -> tuple[Vote, Vote, Vote, float] | None:
    """Two margins are named. The third ends a row of yearly ones, some way after its label, and completes the sum."""
    combined = ballots["combined_margin"].winner(2) or ballots["factor"].winner(2)
    if not combined:
        return None
    options = {}
    for sought, other in permutations(MARGINS[:2]):
        if not (known := ballots[other].winner(2)):
            continue
        for (factor, span), weight in product(factors, _USUAL_WEIGHTS):
            third = Vote(factor, span, 1)
            om, bm = (third, known) if sought == "operating_margin" else (known, third)
            is_fine = max(factor.step, combined.figure.step) <= 0.001 and factor != known.figure
            fits = is_fine and not weighted_gap((om.figure, bm.figure), (weight, 1 - weight), combined.figure)[1]
            if fits and any(name == sought for name, _ in mentions("margins", document[_above(span, 2 * _REACH)])):
                options[om.figure, bm.figure] = om, bm, combined, weight
    return next(iter(options.values())) if len(options) == 1 else None


def _side_by_side(document: Document, factors: list[tuple[Figure, Span]]) -> Iterator[tuple[Vote, Vote, Vote, float]]:
    """Three that add up, in a table's row or a sentence that names the margins first."""
    factors = [item for item in factors if item[0].value not in _USUAL_WEIGHTS]
    for first, second, third in zip(factors, factors[1:], factors[2:], strict=False):
        span = Span(first[1].start, third[1].end)
        if span.end - span.start > 400 or len({first[0], second[0], third[0]}) < 3:
            continue
        for weight in _USUAL_WEIGHTS:
            if not weighted_gap((first[0], second[0]), (weight, 1 - weight), third[0])[1]:
                names = [name for name, _ in mentions("margins", document[Span(span.start - 200, second[1].start)])]
                order = [name for name in names if name in MARGINS[:2]][-2:]
                if len(set(order)) == 2:
                    om, bm = (first, second) if order[0] == MARGINS[0] else (second, first)
                    weight = weight if om is first else 1 - weight
                    yield Vote(om[0], span, 1), Vote(bm[0], span, 1), Vote(third[0], span, 1), weight


def _misprints(chosen: Vote, ballot: Ballot) -> list[Vote]:
    """Values under the same label that have a digit dropped, or two digits swapped."""
    own = f"{chosen.figure.value:.10g}"
    slips = {own[:at] + own[at + 1 :] for at in range(2, len(own) - 1)}
    slips |= {own[:at] + own[at + 1] + own[at] + own[at + 2 :] for at in range(2, len(own) - 1)}
    return [
        vote
        for vote, _ in ballot.ranked()
        if vote.weight >= 2
        and not vote.figure.agrees(chosen.figure)
        and (
            (other := f"{vote.figure.value:.10g}") in slips or own in {other[:i] + other[i + 1 :] for i in range(2, 9)}
        )
    ]
