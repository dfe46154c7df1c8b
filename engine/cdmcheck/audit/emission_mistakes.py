"""The ways to get the credits wrong. Each is found from the trace's operations and symbols, in any methodology."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product

from cdmcheck.audit.catalogue import CONVERSIONS, SLIP, of_factor
from cdmcheck.audit.naming import term_name
from cdmcheck.audit.power_mistakes import power_variants
from cdmcheck.audit.trace_runs import Swap, TraceVariant
from cdmcheck.common import formatting
from cdmcheck.emissions.worksheet import Balance
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.schema import Ruleset
from cdmcheck.terms.formulas import in_symbols
from cdmcheck.terms.term import Term, apply, maximum, walk

# The symbol of the factor that is 0 for a project, or a programme's unit, that earns nothing.
ADMITTED = "k_eligible"
ISSUANCE = "CDM rules on issuance"
_GWPS = (21, 25, 28)
_CREDITING = (ADMITTED, "k_y", "s_y", "D_y", "CR_y", "d_credited", "n_y", "π")
# Up to this many caps, or misprints, are tried in every combination.
_FEW = 4
_MOST_SCALED = 400
_NOUGHT, _ONE = Term(0.0), Term(1.0)


@dataclass(frozen=True)
class Trace:
    ruleset: Ruleset
    roots: Sequence[Term]
    balances: Sequence[Balance]
    periods: Sequence[Entry] = ()

    @cached_property
    def terms(self) -> list[Term]:
        return list(walk(*self.roots))

    def called(self, *symbols: str) -> list[Term]:
        return [term for term in self.terms if term.symbol in symbols]

    @cached_property
    def sides(self) -> dict[str, list[Term]]:
        """The terms that only the baseline emissions use, and those that only the project's use."""
        baseline = dict.fromkeys(walk(*(balance.baseline for balance in self.balances)))
        project = dict.fromkeys(walk(*(balance.project for balance in self.balances)))
        return {
            "baseline": [t for t in baseline if t not in project],
            "project": [t for t in project if t not in baseline],
        }

    def on_one_side(self, swaps: Sequence[Swap]) -> dict[str, tuple[Swap, ...]]:
        """The same swaps for each side alone, if both sides use the terms."""
        new = {swap.term: swap.replacement for swap in swaps}
        found = {
            side: tuple(Swap(term, new[term], user) for user in users for term in user.operands if term in new)
            for side, users in self.sides.items()
        }
        return found if all(found.values()) else {}


def emission_variants(trace: Trace) -> list[TraceVariant]:
    makers = (_misprints, _caps, _losses, _leakage, _gwps, _crediting)
    specific = [variant for make in makers for variant in make(trace) if variant.swaps]
    return [*specific, *power_variants(trace.terms, trace.periods), *_factors(trace)]


def _set_to(terms: Iterable[Term], replacement: Term) -> tuple[Swap, ...]:
    return tuple(Swap(term, replacement) for term in terms)


def _grouped(terms: Iterable[Term], key: Callable[[Term], str]) -> dict[str, list[Term]]:
    groups = defaultdict(list)
    for term in terms:
        groups[key(term)].append(term)
    return groups


def _references(references: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(filter(None, references)))


def _misprints(trace: Trace) -> Iterator[TraceVariant]:
    swaps: dict[str, list[Swap]] = defaultdict(list)
    for term in trace.terms:
        if term.printed:
            swaps[term.printed[0]].append(Swap(term, term.printed[1]))
    for size in range(1, len(swaps) + 1) if len(swaps) <= _FEW else (1, len(swaps)):
        for names in combinations(swaps, size):
            readings = [trace.ruleset.readings[name] for name in names]
            points = "; ".join(formatting.lower_first(reading.point).rstrip(".") for reading in readings)
            yield TraceVariant(
                "printed_equation",
                f"the text is followed as printed ({points})",
                reference=_references(reading.cite for reading in readings),
                swaps=tuple(swap for name in names for swap in swaps[name]),
            )


def _caps(trace: Trace) -> Iterator[TraceVariant]:
    # A cap is known by the named term whose equation it is in.
    owners: dict[Term, Term] = {}
    for term in reversed(trace.terms):
        owner = term if term.symbol else owners.get(term, term)
        owners |= {term: owner} | {operand: owner for operand in term.operands if not operand.symbol}

    def label(cap: Term) -> str:
        if cap.operation == "min":
            return owners[cap].symbol
        return in_symbols(cap.operands[1]) if cap.operands[1].operands else cap.operands[1].symbol

    def spoken(caps: list[Term]) -> str:
        if caps[0].operation == "cap" and caps[0].operands[1].symbol:
            return f"the cap on {term_name([cap.operands[1] for cap in caps], trace.ruleset, is_placed=False)}"
        limit = "minimum" if caps[0].operation == "min" else "cap"
        return f"the {limit} in {term_name([owners[cap] for cap in caps], trace.ruleset, is_placed=False)}"

    groups = _grouped((term for term in trace.terms if term.operation in ("cap", "min")), label)
    for choice in _choices(len(groups)):
        lifted = {name: way for name, way in zip(groups, choice, strict=True) if way is not None}
        # Whoever takes a cap's ratio for a factor that may exceed 1 does so with every cap.
        if len(set(choice)) > 1 and any(way and groups[name][0].operation == "cap" for name, way in lifted.items()):
            continue
        swaps = tuple(Swap(cap, _lifted(cap, way)) for name, way in lifted.items() for cap in groups[name])
        names = dict.fromkeys(spoken(groups[name]) for name in lifted)
        how = f"{formatting.join(names)} {'are' if len(names) > 1 else 'is'} not applied"
        reference = _references(owners[swap.term].reference for swap in swaps)
        yield TraceVariant("cap_ignored", how, reference=reference, swaps=swaps)
        for side, own in trace.on_one_side(swaps).items() if list(lifted.values()) == [0] else ():
            yield TraceVariant("cap_ignored", f"{how} to the {side} emissions", reference=reference, swaps=own)


def _choices(caps: int) -> list[tuple[int | None, ...]]:
    """For each cap, the way in which it is lifted or None. The fewest lifted come first."""
    alone = [tuple(way if at == cap else None for at in range(caps)) for cap in range(caps) for way in range(3)]
    mixed = list(product((None, 0, 1), repeat=caps))[1:] if caps < _FEW else []
    choices = dict.fromkeys([*alone, *mixed, *((way,) * caps for way in range(3) if caps)])
    return sorted(choices, key=lambda choice: -choice.count(None))


def _lifted(cap: Term, way: int) -> Term:
    """The first arm always, the last always, or the higher."""
    arms = cap.operands if cap.operation == "min" else (_ONE, apply("ratio", *cap.operands))
    return (arms[0], arms[-1], maximum(*arms))[way]


def _losses(trace: Trace) -> Iterator[TraceVariant]:
    swaps = _set_to((term for term in trace.terms if term.symbol.startswith("TDL")), _NOUGHT)
    how, reference = "the grid's transmission losses are left out", "TOOL05 v03.0"
    yield TraceVariant("losses_omitted", how, reference=reference, swaps=swaps)
    for side, own in trace.on_one_side(swaps).items():
        yield TraceVariant("losses_omitted", f"{how} of the {side} emissions", reference=reference, swaps=own)


def _leakage(trace: Trace) -> Iterator[TraceVariant]:
    wholes = [balance.leakage for balance in trace.balances if balance.leakage.value]
    parts = [part for whole in wholes if whole.operation == "+" for part in whole.operands if part.symbol]
    for what, terms in (
        {"leakage": wholes} | _grouped(parts, lambda part: formatting.lower_first(part.meaning))
    ).items():
        reference = _references(term.reference for term in terms)
        yield TraceVariant(
            "leakage_omitted", f"{what} is not deducted", reference=reference, swaps=_set_to(terms, _NOUGHT)
        )


def _gwps(trace: Trace) -> Iterator[TraceVariant]:
    for gwp in _GWPS:
        terms = [term for term in trace.called("GWP_CH4") if term.value != gwp]
        how, reference = f"methane's warming potential is taken as {gwp}", _references(t.reference for t in terms)
        yield TraceVariant("wrong_gwp", how, reference=reference, swaps=_set_to(terms, Term(float(gwp))))


def _crediting(trace: Trace) -> Iterator[TraceVariant]:
    how, swaps = "an earlier year's negative reductions are not made up", _set_to(trace.called("D_y"), _NOUGHT)
    yield TraceVariant("deficit_not_carried", how, reference=ISSUANCE, swaps=swaps)
    for symbols, how in (
        ((ADMITTED,), "credits are counted for what is not eligible"),
        (("k_y",), "a year that breaks a monitored condition is credited"),
        (("s_y",), "the whole year is credited, whatever share of it is creditable"),
        ((ADMITTED, "s_y"), "every year is credited in full, eligible or not"),
    ):
        terms = [term for term in trace.called(*symbols) if term.value != 1]
        if {term.symbol for term in terms} == set(symbols):
            reference = _references(term.reference for term in terms)
            yield TraceVariant("ineligible_year_claimed", how, reference=reference, swaps=_set_to(terms, _ONE))


def _factors(trace: Trace) -> Iterator[TraceVariant]:
    for (factor, words), whole in product(CONVERSIONS.items(), (False, True)):
        yield TraceVariant("unit_factor", f"the result is {words}", SLIP, factor=factor, whole=whole)
    for terms, name in list(_scalable(trace).items())[:_MOST_SCALED]:
        for factor, words in CONVERSIONS.items():
            how = f"{name}, or a factor of it, is {words}" if terms[0].operands else f"{name} is {words}"
            yield TraceVariant("unit_factor", how, of_factor(factor), terms[0].reference, scaled=terms, factor=factor)


def _scalable(trace: Trace) -> dict[tuple[Term, ...], str]:
    """Each named figure in all years, results before their inputs; then each column of inputs, and each cell."""
    named = [term for term in reversed(trace.terms) if term.symbol and term.symbol not in _CREDITING and term.value]
    inputs = [term for term in named if term.entry]

    def path(term: Term) -> str:
        return term.entry.path if term.entry else ""

    def column(term: Term) -> str:
        return ".".join(step.partition("[")[0] for step in path(term).split("."))

    found: dict[tuple[Term, ...], str] = {}
    for groups in (_grouped(named, lambda term: term.symbol), _grouped(inputs, column), _grouped(inputs, path)):
        for terms in map(tuple, groups.values()):
            found[terms] = found.get(terms) or term_name(terms, trace.ruleset)
    return found
