"""Finding the field of the forms that a question or a problem is about."""

import re
from dataclasses import dataclass

from cdmcheck.cases.case import Case
from cdmcheck.fields.declarations import Field
from cdmcheck.readers.source import Source, fold
from cdmcheck.rules.schema import Ruleset
from cdmcheck.web.forms import row_fields
from cdmcheck.web.page_case import Steps

_ROW = re.compile(r"\[(\d+)\]")
_KEY = re.compile(r"[^.\[]+")


@dataclass(frozen=True, slots=True)
class Step:
    key: str | int
    # None for a key that is not declared.
    field: Field | None


def follow(path: str, ruleset: Ruleset, case: Source) -> list[Step]:
    """As far as a path such as `coke_plants[0].history[year=2013].coal` names something that is there to edit."""
    steps: list[Step] = []
    field: Field | None = ruleset.case_field
    source: Source | None = case
    while field and (path := path.removeprefix(".")):
        if field.type in ("list", "yearly") and (row := _ROW.match(path)):
            step, path = (
                Step(int(row[1]), Field(type="group", question="", fields=row_fields(field))),
                path[row.end() :],
            )
        elif field.type == "group" and (key := _KEY.match(path)):
            if key[0] not in field.fields and "facts" in field.fields and key[0] in ruleset.facts:
                path = f"facts.{path}"
                continue
            step, path = Step(key[0], field.fields.get(key[0])), path[key.end() :]
        elif field.each and (name := _member(path, source)):
            step = Step(_as_written(name, source), None if name == "evidence" else field.each)
            path = path[len(name) :]
        else:
            break
        steps.append(step)
        field, source = step.field, source_at(source, (step.key,))
    return steps


def keys_of(steps: list[Step]) -> Steps:
    return tuple(step.key for step in steps)


def where_answered(steps: list[Step], case: Case) -> list[Step]:
    """What a unit takes from its programme is completed there: an answer in the unit would replace all of it."""
    programme, keys = case.ruleset.programme, keys_of(steps)
    if not programme or len(keys) < 3 or keys[0] != programme.key or keys[2] in programme.own:
        return steps
    depth = 4 if len(keys) > 3 and isinstance(keys[3], str) else 3
    own, shared = source_at(case.source, keys[:depth]), source_at(case.source, keys[2:depth])
    return steps[2:] if (own is None or own.is_blank) and shared and not shared.is_blank else steps


def source_at(source: Source | None, keys: Steps) -> Source | None:
    for key in keys:
        content = _content(source)
        if isinstance(key, int):
            source = content[key] if isinstance(content, list) and key < len(content) else None
        else:
            source = content.get(key) if isinstance(content, dict) else None
    return source


def _content(source: Source | None) -> list[Source] | dict[str, Source] | None:
    value = (source.get("value") or source).value if source else None
    return value if isinstance(value, list | dict) else None


def _names(source: Source | None) -> list[str]:
    content = _content(source)
    return list(content) if isinstance(content, dict) else []


def _member(path: str, source: Source | None) -> str:
    """A name of the user's choosing may itself hold a dot or a bracket."""
    fitting = [name for name in _names(source) if re.match(rf"{re.escape(name)}($|[.\[])", path)]
    plain = _KEY.match(path)
    return max(fitting, key=len, default=plain[0] if plain else "")


def _as_written(name: str, source: Source | None) -> str:
    names = _names(source)
    return name if name in names else next((own for own in names if fold(own) == fold(name)), name)
