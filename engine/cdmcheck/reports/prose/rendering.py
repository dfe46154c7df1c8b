"""Running one template of a passage. What it prints is held aside, so the case's text is never read as Markdown."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from types import GeneratorType
from typing import Any

from jinja2 import Template, TemplateError, pass_context
from jinja2.runtime import Context

from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.reports.document.blocks import Span, Text, Wording
from cdmcheck.reports.document.parsing import blocks_of
from cdmcheck.reports.document.slots import NOT_KNOWN, Slots
from cdmcheck.reports.document.typography import as_gap, as_given, as_symbol, in_words, rounded, typeset
from cdmcheck.reports.plain_text import writable
from cdmcheck.reports.prose import naming
from cdmcheck.reports.prose.citing import Justifications, citation
from cdmcheck.rules import sentences
from cdmcheck.rules.justifications import answers_in
from cdmcheck.rules.scope import Scope

# Stand-ins for a blank line and for the start of an item, which outlast the folding of all other white space.
_PARAGRAPH, _ITEM = "\ue010", "\ue011"
_WRITER = "_writer"
_MILLION = 1e6


@dataclass
class Writer:
    """For one passage, within which a document's title is given once."""

    workings: Workings
    justifications: Justifications
    mentioned: set[str] = field(default_factory=set)
    slots: Slots = field(default_factory=Slots)

    def markdown(self, template: str, scope: Scope) -> str:
        names = {name: scope.aside().lookup(name) for name in sentences.names_in(template)}
        try:
            return _template(template).render({**names, _WRITER: self}) if template else ""
        except TemplateError as error:
            raise ValueError(f"its prose is faulty: {error}") from error

    def wording(self, *written: str) -> Wording:
        text = re.sub(r" (?=[.,;:)])", "", " ".join(" ".join(written).split()))
        text = re.sub(f" ?{_ITEM} ?", "\n- ", re.sub(f" ?{_PARAGRAPH} ?", "\n\n", text))
        return Wording(tuple(blocks_of(text, self.slots)))

    def hold(self, value: object) -> str:
        text = _text(value)
        return str(self.slots.hold(text)) if any(span.text for span in text) else ""

    def cite(self, answers: object) -> str:
        return citation(_listed(answers), self.workings.case.root, self.mentioned)

    def source(self, answers: object, wanted: str = "cite the evidence") -> object:
        answers = _listed(answers)
        return self.cite(answers) or (_todo(wanted) if any(True for _ in answers_in(answers)) else "")

    def why(self, answers: object, wanted: str = "") -> object:
        return self.justifications.of(_listed(answers)) or (_todo(wanted) if wanted else "")

    def named(self, subject: object, word: str = "and") -> str:
        return naming.named(self.workings, _listed(subject), word)


def _listed(value: object) -> object:
    return list(value) if isinstance(value, GeneratorType) else value


def _text(value: object) -> Text:
    value = _listed(value)
    if isinstance(value, tuple) and value and all(isinstance(span, Span) for span in value):
        return value
    plain = sentences.value_of(value)
    if isinstance(plain, Unknown) and not plain.candidates:
        return (NOT_KNOWN,)
    if isinstance(plain, float) and not isinstance(value, Entry):
        return (Span(typeset(rounded(plain))),)
    shown = writable(sentences.shown(value))
    return (Span(as_given(shown) if isinstance(plain, float) else shown),)


def _todo(wanted: str) -> Text:
    return as_gap(Span(writable(wanted)))


def _figures(values: Any, unit: str = "") -> str:
    """One figure or several, in millions where they are that large, with their unit once."""
    figures = [sentences.value_of(item) for item in (values if isinstance(values, list | GeneratorType) else [values])]
    scale = _MILLION if figures and all(abs(figure) >= 10 * _MILLION for figure in figures) else 1
    listed = formatting.join(formatting.number(figure / scale, 4) for figure in figures)
    return typeset(" ".join(filter(None, (listed, "million" * (scale > 1), unit))))


def _upper_first(value: object) -> Text:
    first, *rest = _text(value)
    return replace(first, text=formatting.upper_first(first.text)), *rest


def _figure(function: Callable[..., str]) -> Callable[..., str]:
    return sentences.of_values(lambda *values, **named: typeset(function(*values, **named)))


def _of_writer(method: Callable[..., Any]) -> Callable[..., Any]:
    @pass_context
    def apply(context: Context, *arguments: Any) -> Any:
        return method(context[_WRITER], *arguments)

    return apply


FILTERS: dict[str, Callable[..., Any]] = {
    **{method.__name__: _of_writer(method) for method in (Writer.cite, Writer.source, Writer.why, Writer.named)},
    "todo": _todo,
    "clause": sentences.of_values(naming.clause),
    "periods": lambda rows: naming.spans_of(row.period for row in rows),
    "spelt": sentences.of_values(formatting.spelt),
    "figures": _figures,
    "signed": _figure(lambda share: formatting.percent(share, 1, signed=True)),
    "worded": lambda value: in_words(sentences.shown(value)),
    "symbol": as_symbol,
    "upper_first": _upper_first,
}
_FIGURES = {name: _figure(getattr(formatting, name)) for name in ("percent", "number", "money")}
_ENVIRONMENT = sentences.environment_with(FILTERS | _FIGURES, _of_writer(Writer.hold))


@cache
def _template(text: str) -> Template:
    marked = re.sub(r"(?m)^[ \t]*- ", _ITEM, re.sub(r"\n\s*\n", f"\n{_PARAGRAPH}\n", text))
    # Two turns of a loop never run into each other.
    return _ENVIRONMENT.from_string(marked.replace("{% endfor %}", " {% endfor %}"))
