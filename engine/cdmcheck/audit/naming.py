"""Figures and answers by the names that a PDD's author knows them by."""

import re
from collections.abc import Sequence

from cdmcheck.common import formatting
from cdmcheck.fields.entries import Entry
from cdmcheck.reports.parameters import label_of, meaning_of
from cdmcheck.rules.schema import Ruleset
from cdmcheck.terms.term import Term


def term_name(terms: Sequence[Term], ruleset: Ruleset, *, is_placed: bool = True) -> str:
    """Of one figure, or of the same figure in several years, with the plant, fuel or year that they share."""
    meanings = [meaning_of(term, ruleset) for term in terms]
    meaning = meanings[0] if len(set(meanings)) == 1 else re.sub(r"\b\d{4}\b", "the year", meanings[0])
    contexts = [term.entry.context.split(", ") if is_placed and term.entry is not None else [] for term in terms]
    return _quoted(meaning, [word for word in contexts[0] if word and all(word in own for own in contexts)])


def entry_name(entry: Entry, ruleset: Ruleset) -> str:
    return _quoted(label_of(entry.field, ruleset), [entry.context] if entry.context else [])


def _quoted(name: str, context: list[str]) -> str:
    return f"“{name}”" + (f" ({formatting.words(', '.join(context))})" if context else "")
