"""The equations in symbols and with values, and the figures of each period."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from types import SimpleNamespace as Record

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.common import formatting
from cdmcheck.emissions.crediting import Ledger
from cdmcheck.readers.dates import DAY, Period, add_years
from cdmcheck.reports import trace
from cdmcheck.reports.content.spans import Figures, year_tables
from cdmcheck.reports.document.equations import Token, equation, operands_shown, symbol
from cdmcheck.reports.document.typography import rounded, typeset, without_files, without_keys
from cdmcheck.reports.parameters import meaning_of, unit_of
from cdmcheck.rules.schema import Ruleset
from cdmcheck.terms.term import Term

_MOST_COLUMNS = 5
_FIGURES = ("baseline", "project", "leakage", "reductions")


def years(assessment: Assessment) -> Record:
    rows = assessment.emissions.years
    columns = {name: [getattr(row, name) for row in rows] for name in _FIGURES}
    totals = {name: None if None in column else float(sum(column)) for name, column in columns.items()}
    totals["creditable"] = assessment.emissions.total_creditable
    spans = {Period(date.fromisoformat(row.start), date.fromisoformat(row.end) + DAY) for row in rows}
    length = sum(span.length_in_years for span in spans)
    credited = _years_in_crediting_period(spans, assessment) or length
    lengths = dict.fromkeys(_FIGURES, length) | {"creditable": credited}
    return Record(
        rows=[Record(**row.model_dump(), period=row.period) for row in rows],
        total=Record(**totals),
        length=length,
        credited_length=credited,
        average=Record(
            **{name: None if total is None or not length else total / lengths[name] for name, total in totals.items()}
        ),
    )


def _years_in_crediting_period(spans: set[Period], assessment: Assessment) -> float:
    """Calendar years may reach beyond both its ends."""
    stated = workings_of(assessment).case["project"]["crediting_period"]
    if not (stated["start"].given and stated["years"].given):
        return 0
    window = Period(stated["start"].value, add_years(stated["start"].value, stated["years"].value))
    return round(sum(span.length_in_years * span.days_shared(window) / span.days for span in spans), 2)


def calculation(assessment: Assessment) -> Record | None:
    """None until the case has a period, since the equations are those that its data call for."""
    workings = workings_of(assessment)
    ledger, ruleset = workings.ledger, workings.case.ruleset
    if not ledger or not ledger.accounts:
        return None
    example = max(ledger.accounts, key=lambda a: (a.balance.reductions.value is not None, bool(a.creditable.value)))
    parts: dict[str, dict[object, Record]] = {part: {} for part in trace.PARTS[:-1]}
    forms: set[object] = set()
    # A later period can bring an equation of its own, such as for an accident or another fuel.
    for account in (example, *ledger.accounts):
        balance = account.balance
        totals = (balance.baseline, balance.project, balance.leakage, balance.reductions)
        for part, term in trace.named_terms(account):
            if term.operands or term in totals:
                found = described(term, ruleset, account.period)
                if (form := (found.meaning, found.in_symbols)) not in forms:
                    forms.add(form)
                    found.other_period = "" if account is example else str(account.period)
                    found.departures = _departures(term, ruleset, assessment.notes)
                    parts[part][form] = found
    _explain_once([equation for found in parts.values() for equation in found.values()])
    return Record(
        example=str(example.period),
        parts=[Record(title=part, equations=list(found.values())) for part, found in parts.items() if found],
        tables=_by_period(ledger),
    )


def _departures(term: Term, ruleset: Ruleset, notes: tuple[str, ...]) -> list[str]:
    """How the equation differs from the printed one: by a reading that its trace marks, or that cites it."""
    marked = {own.printed[0] for own in (term, *_unnamed(term)) if own.printed}
    cited = {
        name
        for name in ruleset.prose.departures.keys() & ruleset.readings.keys()
        if _equations(ruleset.readings[name].cite) & _equations(term.reference)
        and any(ruleset.readings[name].reading in note for note in notes)
    }
    names = [name for name in ruleset.readings if name in marked | cited]
    return [ruleset.prose.departures.get(name, ruleset.readings[name].reading) for name in names]


def _equations(reference: str) -> set[tuple[str, str]]:
    text, _, numbers = reference.partition(", equation")
    return {(text, number) for number in re.findall(r"\d+", numbers)}


def _unnamed(term: Term) -> Iterator[Term]:
    for operand in (operand for operand in term.operands if not operand.symbol):
        yield from (operand, *_unnamed(operand))


def _explain_once(equations: list[Record]) -> None:
    """An equation's own symbol is explained by the line that introduces it."""
    explained: set[tuple[str, str]] = set()
    for found in equations:
        explained.add((found.symbol, found.meaning))
        rows = [(row, [name for name in row.symbols if (name, row.meaning) not in explained]) for row in found.where]
        found.new_symbols = [Record(**{**vars(row), "symbols": names}) for row, names in rows if names]
        explained.update((name, row.meaning) for row in found.where for name in row.symbols)


def described(term: Term, ruleset: Ruleset, period: Period | None = None) -> Record:
    def meaning(of: Term) -> str:
        text = without_keys(without_files(meaning_of(of, ruleset)))
        return trace.for_any_period(text, period) if period else text

    leaves = [leaf for leaf in dict.fromkeys(_leaves(term)) if leaf.symbol]
    names = _told_apart(leaves)
    unit = (Token("word", f" {typeset(term.unit)}"),) if term.unit not in ("", "%") and term.value is not None else ()
    where: dict[tuple[str, str], dict[str, None]] = {}
    for leaf in (term, *leaves):
        where.setdefault((meaning(leaf), typeset(unit_of(leaf))), {})[leaf.symbol] = None
    return Record(
        symbol=term.symbol,
        meaning=meaning(term),
        unit=typeset(unit_of(term)),
        reference=term.reference,
        lacks=list(dict.fromkeys(leaf.symbol for leaf in leaves if leaf.value is None)),
        is_known=term.value is not None,
        is_derived=bool(term.operands),
        in_symbols=equation(term, lambda leaf: names.get(leaf) or _value(leaf)),
        with_values=equation(term, _value, (_value(term), *unit)),
        where=[Record(symbols=list(names), meaning=text, unit=unit) for (text, unit), names in where.items()],
    )


def _leaves(term: Term) -> Iterator[Term]:
    for operand in operands_shown(term):
        yield from (operand,) if operand.symbol or not operand.operands else _leaves(operand)


def _told_apart(leaves: list[Term]) -> dict[Term, Token]:
    """Figures that share a symbol, such as three years of one quantity, each get their year or plant added."""
    names = {}
    for name, count in Counter(leaf.symbol for leaf in leaves).items():
        alike = [leaf for leaf in leaves if leaf.symbol == name]
        contexts = [leaf.entry.context.split(", ") if leaf.entry is not None else [] for leaf in alike]
        marks = [",".join(word for word in own if not all(word in other for other in contexts)) for own in contexts]
        if len(set(marks)) < count:
            # The same figure may be traced twice.
            is_one = len({(leaf.value, leaf.meaning, leaf.entry) for leaf in alike}) == 1
            marks = ["" if is_one else str(number) for number in range(1, count + 1)]
        for leaf, mark in zip(alike, marks, strict=True):
            token = symbol(name)
            names[leaf] = replace(token, subscript=",".join(filter(None, (token.subscript, formatting.words(mark)))))
    return names


def _value(term: Term) -> Token:
    """What the case or a text gives is shown as given, and what is worked out is rounded."""
    if term.value is None:
        return Token("word", "[not known]")
    return Token(
        "number", typeset(rounded(term.value) if term.operands or term.tally else formatting.number(term.value, 6))
    )


def _by_period(ledger: Ledger) -> list[Record]:
    periods = [account.period for account in ledger.accounts]
    rows: list[tuple[Record, Figures]] = [
        (
            Record(symbol=row.first.symbol, unit=typeset(unit_of(row.first))),
            [row.terms[period].value if period in row.terms else "–" for period in periods],
        )
        for row in trace.trace_of(ledger).rows
        if row.part != trace.CREDITS and any(term.operands for term in row.terms.values())
    ]
    return year_tables([str(period) for period in periods], rows, _MOST_COLUMNS) if len(periods) > 1 else []
