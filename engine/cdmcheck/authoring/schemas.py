"""JSON Schemas, for completion and first checks in an editor. cdmcheck itself reads more spellings, and checks more."""

import json
from typing import Any, TypeAlias

from pydantic import BaseModel

from cdmcheck.authoring.rule_tests import RuleTests
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.fields.periods import PERIOD_KEYS
from cdmcheck.fields.spreads import NUMERIC
from cdmcheck.rules.schema import Ruleset

Schema: TypeAlias = dict[str, Any]

# The draft that editors support best.
_DRAFT = "http://json-schema.org/draft-07/schema#"
_TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}
_NAMES: Schema = {"type": ["array", "string", "number", "null"], "items": {"type": ["string", "number"]}}
_FIGURE: Schema = {"type": ["number", "string", "null"], "pattern": r"\d|^\s*$"}
_BARE: dict[str, Schema] = {
    "boolean": {"enum": [True, False, "yes", "no", "Yes", "No", None]},
    "text": _TEXT,
    "names": _NAMES,
    **dict.fromkeys(("date", "years", *NUMERIC), _FIGURE),
}
_SPREAD: Schema = {
    **dict.fromkeys(("low", "high", "sd"), _FIGURE),
    "distribution": {"enum": ["triangular", "uniform", "normal", "lognormal", None]},
}
_EVIDENCE: Schema = {"$ref": "#/definitions/type.citation"}
_BESIDE: Schema = {"evidence": _EVIDENCE, "justification": _TEXT}
_EXPRESSIONS = ("holds", "applies_if", "formula", "when", "needed_if", "min_years", "before", "at", "credited_until")


def as_text(schema: Schema) -> str:
    """One line for each property and definition, which keeps the file small and its changes readable."""
    return _lines({"$schema": _DRAFT, **schema}, 2, "") + "\n"


def _lines(part: Any, levels: int, indent: str) -> str:
    if not levels or not isinstance(part, dict):
        return json.dumps(part, ensure_ascii=False)
    items = (f"{indent}  {json.dumps(key)}: {_lines(item, levels - 1, indent + '  ')}" for key, item in part.items())
    return "{\n" + ",\n".join(items) + f"\n{indent}}}"


def case_schema(ruleset: Ruleset) -> Schema:
    builder = _CaseSchema()
    properties = builder.properties(ruleset.case_field, "")
    properties["methodology"] = {"enum": [*dict.fromkeys((ruleset.id, ruleset.id.lower()))]}
    title = f"A cdmcheck case under {ruleset.id}: {ruleset.title}"
    definitions = {
        "type.citation": {"description": "Ids from the case's `evidence` section.", **_NAMES},
        **builder.definitions,
    }
    return {
        "title": title,
        **_object(properties),
        "type": "object",
        "required": ["methodology"],
        "definitions": definitions,
    }


def _object(properties: Schema, others: Schema | bool = False) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": others}


class _CaseSchema:
    def __init__(self) -> None:
        self.definitions: dict[str, Schema] = {}

    def define(self, name: str, schema: Schema) -> Schema:
        """What is declared twice, as a programme's units repeat the case, is defined once."""
        name = next((known for known, same in self.definitions.items() if same == schema), name)
        self.definitions[name] = schema
        return {"$ref": f"#/definitions/{name}"}

    def properties(self, group: Field, path: str) -> Schema:
        found = {name: self.field(member, f"{path}.{name}".lstrip(".")) for name, member in group.fields.items()}
        return found | {synonym: found[name] for synonym, name in group.synonyms.items() if name in found}

    def field(self, declared: Field, path: str, extra: Schema | None = None) -> Schema:
        """Any value may be bare, or `{value, evidence}`."""
        if declared.type in CONTAINERS:
            name, bare = path, self.container(declared, path, extra or {})
        elif declared.type == "choice":
            listed = {"enum": [*declared.choices, *declared.synonyms, None]}
            name, bare = path, {"anyOf": [listed, _TEXT]} if declared.open else listed
        else:
            name, bare = f"type.{'figure' if declared.type in NUMERIC else declared.type}", _BARE[declared.type]
        bare = self.define(f"{name}.bare", bare)
        spread = _SPREAD if declared.type in NUMERIC else {}
        either = self.define(name, {"anyOf": [bare, _object({"value": bare, **_BESIDE, **spread})]})
        return {"description": _description(declared), "allOf": [either]}

    def container(self, declared: Field, path: str, extra: Schema) -> Schema:
        if declared.type == "group":
            group = _object({**self.properties(declared, path), **extra, **_BESIDE})
            short = (
                [self.field(declared.fields[declared.shorthand], f"{path}.{declared.shorthand}")]
                if declared.shorthand
                else []
            )
            return {"anyOf": [group, *short]} if short else group
        periods = dict.fromkeys(PERIOD_KEYS, _TEXT) if declared.type == "yearly" else None
        item = self.field(declared.item, f"{path}.item", periods)
        if declared.type in ("map", "amounts"):
            keys = dict.fromkeys((*declared.keys, *(declared.synonyms if declared.keys else ())), item)
            named = [_TEXT] * bool(declared.text_means)
            return {"anyOf": [_object({**keys, **_BESIDE}, False if keys else item), {"const": []}, *named]}
        rows = {"type": ["array", "null"], "items": item}
        return {"anyOf": [rows, _object({"file": _TEXT, "sheet": _TEXT, **_BESIDE})]} if periods else rows


def _description(declared: Field) -> str:
    units = " or ".join((declared.unit, *declared.other_units)) if declared.unit not in ("", "any") else ""
    hint = "A fraction, or a figure with %." if declared.type in ("share", "efficiency") else units and f"In {units}."
    return " ".join(filter(None, (declared.question, hint, declared.cite and f"({declared.cite})")))


def ruleset_schema() -> Schema:
    """A file may give part of what it overrides, and `null` removes, so no key is required."""
    schema = _of_model(Ruleset, "A cdmcheck ruleset")
    del schema["properties"]["sha256"]
    for model in (schema, *schema["definitions"].values()):
        model.pop("required", None)
        model["properties"] = {key: _overridable(key, each) for key, each in model["properties"].items()}
    proof = schema["definitions"]["Proof"]
    schema["definitions"]["Proof"] = {"anyOf": [{"type": "string"}, proof]}
    return schema


def _overridable(key: str, schema: Schema) -> Schema:
    if key in _EXPRESSIONS:
        return {"description": "An expression.", **_TEXT}
    if isinstance(inner := schema.get("additionalProperties"), dict):
        schema = schema | {"additionalProperties": _TEXT if key in ("let", "for_each") else _overridable("", inner)}
    return schema if {"type": "null"} in schema.get("anyOf", ()) else {"anyOf": [schema, {"type": "null"}]}


def rule_tests_schema() -> Schema:
    return _of_model(RuleTests, "cdmcheck rule tests")


def _of_model(model: type[BaseModel], title: str) -> Schema:
    schema: Schema = _tidied(model.model_json_schema(ref_template="#/definitions/{model}"))
    return {"title": title, **{"definitions" if key == "$defs" else key: item for key, item in schema.items()}}


def _tidied(part: Any) -> Any:
    """Without pydantic's titles, which repeat the keys, and in one order whatever its version."""
    if isinstance(part, dict):
        return {key: _tidied(item) for key, item in sorted(part.items()) if key != "title" or not isinstance(item, str)}
    return [_tidied(item) for item in part] if isinstance(part, list) else part
