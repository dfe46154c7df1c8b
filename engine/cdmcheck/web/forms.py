"""A ruleset's fields as the page needs them to draw its forms."""

from typing import Any

from cdmcheck.cases.blank import answer_form
from cdmcheck.common import formatting
from cdmcheck.fields.declarations import Field
from cdmcheck.rules.proofs import accepted_proofs
from cdmcheck.rules.schema import Ruleset
from cdmcheck.web.page_text import for_page, label

_PERIOD = {
    "year": Field(type="years", question="Which year is it, or which range of equal years?"),
    "month": Field(type="text", optional=True, question="Which month is it, such as 2020-03, if the row is for one?"),
    "from": Field(type="date", optional=True, question="On which day does the period start, if it is not a year?"),
    "to": Field(type="date", optional=True, question="On which day does it end?"),
}
_AS_DECLARED = {"type", "cite", "unit", "open", "optional", "required", "evidenced", "keys", "shorthand"}
# An alternative that is not credible needs its reason and nothing else, so those two come first.
_ASKED_FIRST = ("credible", "reason")


def form_of(ruleset: Ruleset) -> dict[str, Any]:
    root = _described("", ruleset.case_field, ruleset)
    cases = [root]
    if ruleset.programme:
        cases.append(root["fields"][ruleset.programme.key]["each"])
    for case in cases:
        _add_guidance(case["fields"], ruleset)
    return {"id": ruleset.id, "title": ruleset.title, "version": ruleset.version, "root": root}


def is_table(field: Field) -> bool:
    """Whether its rows are flat enough to be typed in a grid."""
    nested = any(inner.type in ("list", "yearly") for inner in field.fields.values())
    return field.type == "yearly" or (field.type == "list" and not nested)


def row_fields(field: Field) -> dict[str, Field]:
    return (_PERIOD if field.type == "yearly" else {}) | field.fields


def _described(key: str, field: Field, ruleset: Ruleset) -> dict[str, Any]:
    described = field.model_dump(include=_AS_DECLARED, exclude_defaults=True)
    described |= {"label": label(key, ruleset), "question": for_page(field.question), "hint": _hint(field)}
    if field.choices:
        described["choices"] = [[choice, label(choice, ruleset)] for choice in field.choices]
    if field.default is not None:
        described["default"] = field.default
    if field.type == "text" and field.question.startswith("Which file"):
        described["file"] = True
    if field.type == "group":
        described["fields"] = {name: _described(name, inner, ruleset) for name, inner in field.fields.items()}
    elif field.fields:
        row = Field(type="group", question="", fields=row_fields(field), evidenced=field.evidenced)
        described |= {"each": _described(key, row, ruleset), "table": is_table(field)}
    elif field.each:
        described["each"] = _described(key, field.each, ruleset)
    return described


def _hint(field: Field) -> str:
    # The control itself shows its choices, and its unit where there is only one.
    is_shown = field.choices or field.type in ("boolean", "names", "amounts")
    has_one_unit = field.unit not in ("", "any") and not field.other_units
    form = "" if is_shown or has_one_unit else answer_form(field)
    hints = [formatting.upper_first(form)] if form else []
    if field.default is not None:
        default = {True: "yes", False: "no"}[field.default] if isinstance(field.default, bool) else field.default
        hints.append(f"If not stated: {formatting.words(str(default))}")
    elif field.assumption:
        hints.append("If not stated: none")
    return ". ".join(hints)


def _add_guidance(sections: dict[str, Any], ruleset: Ruleset) -> None:
    """What the rules know of a field, beyond its declaration."""
    facts = sections["facts"]["fields"]
    for path, proofs in accepted_proofs(ruleset).items():
        facts[path.removeprefix("facts.")]["proofs"] = [formatting.words(proof) for proof in dict.fromkeys(proofs)]
    if alternatives := sections.get("alternatives"):
        alternatives["presets"] = [
            {"name": name, "about": about, "under": formatting.upper_first(component.title), "cite": component.cite}
            for component in ruleset.components.values()
            for name, about in component.alternatives.items()
        ]
        own = alternatives["each"]["fields"]
        alternatives["each"]["fields"] = {key: own[key] | {"optional": False} for key in _ASKED_FIRST if key in own} | {
            key: field for key, field in own.items() if key not in _ASKED_FIRST
        }
    if options := sections.get("investment", {}).get("fields", {}).get("options"):
        options["each"]["fields"]["scenarios"]["among"] = "alternatives"
