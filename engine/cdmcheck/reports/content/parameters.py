"""The parameters that are fixed in advance, and those that are monitored."""

import re
from collections.abc import Iterable
from types import SimpleNamespace as Record

from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.entries import Entry
from cdmcheck.reports import trace
from cdmcheck.reports.document.equations import symbol
from cdmcheck.reports.document.typography import as_given, typeset, without_files, without_keys
from cdmcheck.reports.parameters import UNSOURCED, declared_fields, evidence_title, label_of, meaning_of, source_of
from cdmcheck.reports.prose.citing import Justifications
from cdmcheck.rules.schema import Ruleset
from cdmcheck.terms.formulas import quantity
from cdmcheck.terms.term import Term, given, walk

_CONDITIONS = "Applicability conditions"
_PURPOSES = (*trace.PARTS, _CONDITIONS)


def fixed(workings: Workings, own_words: Justifications) -> list[Record]:
    """Figures that differ only in year or plant share a row."""
    ruleset, root = workings.case.ruleset, workings.case.root
    watched = {field.symbol for _, field in declared_fields(ruleset) if field.monitoring}
    rows: dict[tuple[str, str, str], list[Term]] = {}
    purposes = _purposes(workings)
    unplanned = _unplanned(purposes)
    for term, parts in purposes.items():
        is_watched = term.symbol in watched if term.entry is None else bool(term.entry.field.monitoring)
        is_estimate = bool(_estimate_of(term, ruleset)) and trace.BASELINE not in parts
        if term.symbol in ruleset.prose.numbers:
            continue
        if not (is_watched or is_estimate or term in unplanned) and (term.entry is not None or term.value is not None):
            rows.setdefault((term.symbol, meaning_of(term, ruleset), source_of(term, root)), []).append(term)
    return [_fixed(terms, purposes, workings, own_words) for terms in rows.values()]


def _fixed(terms: list[Term], purposes: dict[Term, set[str]], workings: Workings, own_words: Justifications) -> Record:
    first, ruleset = terms[0], workings.case.ruleset
    entries = [term.entry for term in terms if term.entry is not None]
    parts = {part for term in terms for part in purposes[term]} - {
        trace.PROJECT if _estimate_of(first, ruleset) else ""
    }
    return Record(
        symbol=first.symbol,
        meaning=without_keys(meaning_of(first, ruleset)),
        unit=_unit(terms),
        source=source_of(first, workings.case.root),
        lacks_source=bool(entries) and source_of(first, workings.case.root) in UNSOURCED,
        values=_listed(dict.fromkeys(map(_value, terms))),
        is_own=bool(entries and entries[0].given),
        method=ruleset.prose.methods.get(entries[0].field.symbol if entries else first.symbol, ""),
        justification=own_words.around(entries),
        purposes=[part for part in _PURPOSES if part in parts],
        kind=id(entries[0].field) if entries else (first.reference, first.unit, symbol(first.symbol).text),
    )


def grouped(parameters: list[Record]) -> list[Record]:
    """One table for each field, and one for the like constants of a source, such as the leak rates of fittings."""
    groups: dict[object, list[Record]] = {}
    for parameter in parameters:
        groups.setdefault((parameter.kind, parameter.source), []).append(parameter)
    tables = []
    for first, *others in groups.values():
        rows = [first, *others]
        meanings = list(dict.fromkeys(row.meaning for row in rows))
        values = [
            Record(of=row.meaning if len(meanings) > 1 else value.of, value=value.value)
            for row in rows
            for value in row.values
        ]
        joined = {
            "symbols": list(dict.fromkeys(row.symbol for row in rows)),
            "meanings": meanings,
            "values": values,
            "justification": " ".join(filter(None, (row.justification for row in rows))),
            "purposes": [part for part in _PURPOSES if any(part in row.purposes for row in rows)],
        }
        tables.append(Record(**vars(first) | joined))
    return tables


def _estimate_of(term: Term, ruleset: Ruleset) -> str:
    """The symbol of the monitored parameter that this figure stands in for in the project's emissions."""
    return ruleset.prose.estimates.get(term.entry.field.symbol, "") if term.entry is not None else ""


def _unit(terms: Iterable[Term]) -> str:
    return typeset(formatting.join(dict.fromkeys(filter(None, (term.unit for term in terms))), "or"))


def monitored(workings: Workings, own_words: Justifications) -> list[Record]:
    """Those that the case uses, or, while its data are incomplete, all that a project usually has."""
    purposes, ledger = _purposes(workings), workings.ledger
    entries = [entry for entry in workings.case.root.walk() if entry.given]
    ruleset = workings.case.ruleset
    rules = [rule for rule in workings.case.ruleset.conditions.values() if rule.monitored]
    tested = " ".join(text for rule in rules for text in (rule.holds, *rule.let.values()))
    unplanned, tables = _unplanned(purposes), []
    for key, field in declared_fields(workings.case.ruleset):
        used = {term: parts for term, parts in purposes.items() if _is_of(term, field)}
        is_tested = re.search(rf"\.{re.escape(key)}\b", tested)
        # A fuel that the case describes but never burns needs no monitoring. A condition stops reading once it fails.
        paths = {term.entry.path for term in used if term.entry is not None and not is_tested}
        stated = [entry for entry in entries if entry.field is field and (entry.path in paths or not paths)]
        for term, parts in purposes.items():
            if (
                field.symbol
                and trace.PROJECT in parts
                and _estimate_of(term, ruleset) == field.symbol
                and term.entry is not None
            ):
                used[term] = {trace.PROJECT}
                stated += [term.entry] if term.entry.given else []
        is_expected = bool(ledger and not ledger.accounts) and not field.optional
        if (field.monitoring and (used or stated or is_expected or is_tested)) or used.keys() & unplanned:
            tables.append(_monitored(key, field, used, stated, workings))
            tables[-1].justification = own_words.around(stated)
    return sorted(tables, key=lambda table: _PURPOSES.index(table.purposes[0]) if table.purposes else len(_PURPOSES))


def _unplanned(terms: Iterable[Term]) -> set[Term]:
    """Where a ruleset says nothing of monitoring, every yearly input is taken to need it."""
    yearly = set(filter(trace.is_of_a_period, terms))
    return set() if any(term.entry is not None and term.entry.field.monitoring for term in yearly) else yearly


def _is_of(term: Term, field: Field) -> bool:
    """A sum over a log or a default has no entry, but goes by the field's symbol."""
    return term.symbol == field.symbol if term.entry is None else term.entry.field is field


def _monitored(key: str, field: Field, used: dict[Term, set[str]], stated: list[Entry], workings: Workings) -> Record:
    plan, root = field.monitoring, workings.case.root
    values = [(without_files(term.meaning), _value(term)[1]) for term in used if term.entry is None]
    values += [_value(term) for term in used if term.entry is not None and not term.entry.given]
    values += [(entry.context, str(entry)) for entry in stated]
    purposes = [part for part in _PURPOSES if any(part in parts for parts in used.values())]
    units = [term.unit for term in used] or [entry.unit for entry in stated] or [field.unit]
    return Record(
        symbol=field.symbol,
        name=key,
        meaning=label_of(field, workings.case.ruleset),
        unit="%" if field.type in ("share", "efficiency") else typeset(formatting.join(dict.fromkeys(units), "or")),
        reference=field.cite,
        source=plan.source if plan else None,
        method=workings.case.ruleset.prose.methods.get(field.symbol, ""),
        frequency=plan.frequency if plan else None,
        quality=plan.quality if plan else None,
        values=_listed(dict.fromkeys(values)),
        evidence=list(dict.fromkeys(evidence_title(cited, root) for entry in stated for cited in entry.evidence)),
        purposes=purposes,
    )


def _purposes(workings: Workings) -> dict[Term, set[str]]:
    """Every input and constant of the calculation and of the monitored conditions, with what it serves."""
    purposes: dict[Term, set[str]] = {}
    for account in workings.ledger.accounts if workings.ledger else ():
        balance = account.balance
        for part, root in zip(trace.PARTS, (balance.baseline, balance.project, balance.leakage), strict=False):
            for term in walk(root):
                # A nil total, such as for a fuel that is not burned, is a result and no parameter.
                is_nil_total = term.entry is None and not term.value and term.unit == root.unit
                if term.symbol and not term.operands and not is_nil_total:
                    purposes.setdefault(term, set()).add(part)
    by_path = {term.entry.path: term for term in purposes if term.entry is not None}
    for name, rule in workings.case.ruleset.conditions.items():
        for entry in workings.run.ruling(name).reads.direct.values() if rule.monitored else ():
            if entry.given and entry.field.symbol and isinstance(entry.value, float):
                purposes.setdefault(by_path.setdefault(entry.path, given(entry)), set()).add(_CONDITIONS)
    return purposes


def _value(term: Term) -> tuple[str, str | None]:
    if term.entry is not None:
        return term.entry.context, None if term.value is None else str(term.entry)
    return "", None if term.value is None else quantity(term, 6)


def _listed(values: Iterable[tuple[str, str | None]]) -> list[Record]:
    """A plant that all the values belong to is named once, on a line of its own."""
    listed = list(values)
    owners = {context.partition(", ")[0] if ", " in context else "" for context, _ in listed}
    if len(listed) > 1 and len(owners) == 1 and (owner := owners.pop()):
        listed = [(owner, ""), *((context.partition(", ")[2], value) for context, value in listed)]
    return [Record(of=without_keys(context), value=value and as_given(value)) for context, value in listed]
