"""Headers that spell out a fact's name or a path into a case, and those that only just fail to."""

from collections.abc import Mapping
from contextlib import suppress
from difflib import get_close_matches

from cdmcheck.common.errors import Problem, UnreadableError
from cdmcheck.readers.source import fold
from cdmcheck.readers.tables.table import Column
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening.headers.paths import Target, header_names, steps_of, target_of

# From this likeness on, an unknown header is taken for a misspelt one.
_MISSPELT = 0.85


def targets_of(column: Column, rulesets: Mapping[str, Ruleset]) -> dict[str, Target]:
    found = {}
    for key, ruleset in rulesets.items():
        with suppress(UnreadableError):
            found[key] = target_of(column.name, ruleset)
    if is_evidence(column) or any(target.steps in (("format",), ("project", "name")) for target in found.values()):
        return {}
    # Any ruleset takes added alternatives, but T1 is meant for the one that prescribes it.
    prescribed = {key: target for key, target in found.items() if _is_prescribed(target, rulesets[key])}
    return prescribed or found


def is_evidence(column: Column) -> bool:
    return "evidence" in map(fold, steps_of(column.name))


def _is_prescribed(target: Target, ruleset: Ruleset) -> bool:
    codes = {fold(code) for component in ruleset.components.values() for code in component.alternatives}
    return target.steps[0] == "alternatives" and fold(target.steps[1]) in codes


def misspelt(column: Column, rulesets: Mapping[str, Ruleset]) -> Problem | None:
    """Going on without such a column would judge its sites by the base case's answer and not by their own."""
    steps = steps_of(column.name)
    if not steps or " " in steps[0] or is_evidence(column) or fold(column.name) in ("format", "project.name"):
        return None
    known = [name for ruleset in rulesets.values() for name in header_names(ruleset)]
    if len(steps) == 1 and (close := get_close_matches(fold(column.name), ("methodology", *known), 1, _MISSPELT)):
        fix = f"Did you mean '{close[0]}'? If it is a column of your own, give it another name."
        return column.place.problem(column.header, "The column is not known.", fix)
    sections = {name for ruleset in rulesets.values() for name in (*ruleset.case_field.fields, *ruleset.facts)}
    close = get_close_matches(fold(steps[0]), sections, 1, _MISSPELT) if len(steps) > 1 else []
    if not close:
        return None
    errors = [UnreadableError(f"A case has no '{steps[0]}'.", f"Did you mean '{close[0]}'?")]
    for ruleset in (each for each in rulesets.values() if fold(steps[0]) in (*each.case_field.fields, *each.facts)):
        try:
            target_of(column.name, ruleset)
        except UnreadableError as error:
            errors.append(error)
    best = max(errors[1:] or errors, key=lambda error: (error.fix.startswith("Did"), len(error.message)))
    return column.place.problem(column.header, f"The column is not known. {best.message}", best.fix)
