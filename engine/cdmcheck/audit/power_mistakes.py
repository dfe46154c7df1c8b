"""The ways to get the credits for electricity wrong: the generation, the grid's factor, and what the plant emits."""

import math
from collections.abc import Iterator, Sequence

from cdmcheck.audit.catalogue import SLIP
from cdmcheck.audit.trace_runs import Swap, TraceVariant
from cdmcheck.common import formatting
from cdmcheck.fields.entries import Entry
from cdmcheck.terms.term import Term

_GRID_TOOL = "TOOL07 v07.0, paragraph 86"
_WEIGHTS = (0.5, 0.75, 0.25, 1, 0)
# A figure's symbol, that of another in its row which is taken for it, the mistake, and how it is worded.
_CONFUSIONS = (
    ("EG_facility,y", "TEG_y", "gross_for_net", "gross generation is taken for the net supply"),
    ("EG_facility,y", "EG_export,y", "gross_for_net", "the electricity drawn from the grid is not deducted"),
    ("EG_PJ_Add,y", "EG_facility,y", "old_supply_ignored", "the whole plant's supply is taken for the added units'"),
    ("TEG_y", "EG_facility,y", "net_for_gross", "the reservoir's emissions are worked out on the net supply"),
)
# The symbols that are left out, the mistake, and how it is worded.
_OMISSIONS = (
    (("EG_import,y",), "gross_for_net", "the electricity drawn from the grid is not deducted"),
    (("EG_historical", "σ_historical"), "old_supply_ignored", "the old plant's supply is not deducted"),
    (("σ_historical",), "old_supply_ignored", "the standard deviation of the old plant's supply is not deducted"),
    (("PE_HP,y",), "reservoir_omitted", "the reservoir's emissions are left out"),
    (("PE_GP,y",), "project_emissions_omitted", "the gases of the geothermal plant are left out"),
    (("PE_FF,y",), "project_emissions_omitted", "the fossil fuel is left out"),
)


def power_variants(terms: Sequence[Term], rows: Sequence[Entry]) -> Iterator[TraceVariant]:
    """`terms` are those of the credits, and `rows` the case's periods, with the figures that the credits do not use."""
    yield from _confusions(terms, rows)
    for symbols, mistake, how in _OMISSIONS:
        found = [term for term in terms if term.symbol in symbols and term.value]
        if {term.symbol for term in found} == set(symbols):
            swaps = tuple(Swap(term, Term(0.0)) for term in found)
            yield TraceVariant(mistake, how, reference=found[0].reference, swaps=swaps)
    yield from _weights([term for term in terms if term.symbol == "w_OM"])
    yield from _roundings([term for term in terms if term.symbol == "EF_grid,CM" and term.value])


def _confusions(terms: Sequence[Term], rows: Sequence[Entry]) -> Iterator[TraceVariant]:
    row_of = {entry: row for row in rows for entry in row}
    for symbol, other, mistake, how in _CONFUSIONS:
        swaps = tuple(
            Swap(term, Term(float(entry.value)))
            for term in terms
            if term.symbol == symbol and term.entry in row_of
            for entry in row_of[term.entry]
            if entry.given and entry.field.symbol == other and entry.value != term.value
        )
        if swaps:
            yield TraceVariant(mistake, how, reference=swaps[0].term.reference, swaps=swaps)


def _weights(terms: Sequence[Term]) -> Iterator[TraceVariant]:
    for weight in _WEIGHTS:
        if swaps := tuple(Swap(term, Term(float(weight))) for term in terms if term.value != weight):
            how = f"the operating and build margins are weighted {weight:g} and {1 - weight:g}"
            yield TraceVariant("wrong_weights", how, reference=_GRID_TOOL, swaps=swaps)


def _roundings(terms: Sequence[Term]) -> Iterator[TraceVariant]:
    """A PDD prints its combined margin to a few places, and most go on with what they print."""
    for places in (4, 3, 2):
        for half, way in ((0.5, "rounded"), (0, "cut off")):
            figures = [math.floor((term.value or 0) * 10**places + half + 1e-9) / 10**places for term in terms]
            pairs = [
                (term, new) for term, new in zip(terms, figures, strict=True) if abs(new - (term.value or 0)) > 1e-9
            ]
            if pairs:
                how = f"the combined margin is {way} at {formatting.count(places, 'decimal')}"
                swaps = tuple(Swap(term, Term(new)) for term, new in pairs)
                yield TraceVariant("rounded_factor", how, SLIP, terms[0].reference, swaps=swaps)
