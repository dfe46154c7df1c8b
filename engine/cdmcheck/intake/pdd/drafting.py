"""A draft case from what a PDD states, by the rules in rulesets/pdd/drafts."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path, PurePath
from typing import Any

from cdmcheck.cases.loading import build_case
from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Place, UnreadableError
from cdmcheck.intake.pdd.document import Stated
from cdmcheck.intake.pdd.estimates import Implied, Row, applied_margins, crediting_period, yearly_rows
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.values import KINDS, as_json
from cdmcheck.intake.pdd.wording import data_files, meaning_of
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.source import Source, from_plain
from cdmcheck.rules.assumed import ASSUMPTION
from cdmcheck.rules.library import find_ruleset

# Baseline and additionality alone, for a project under any methodology.
FALLBACK = "TOOL01"
_YEARS = "years"


def draft_case(reading: Reading, rulesets: Sequence[str | PathLike[str]] = ()) -> Source:
    """The draft always opens: a value that the ruleset has no field for, or refuses, is left out."""
    methodology = _methodology(reading, [Path(folder) for folder in rulesets])
    rows = yearly_rows(reading)
    answers = dict(_answers(reading, methodology, rows))
    while True:
        source = from_plain(_case(reading, methodology, answers, rows), Place(reading.name))
        try:
            build_case(source, Attachments.none(), rulesets)
        except InputError as error:
            if not answers:
                raise
            for path in _refused(list(answers), [problem.field for problem in error.problems]):
                del answers[path]
        else:
            return source


def crediting_years(reading: Reading) -> range | None:
    """The calendar years that the crediting period touches."""
    period = crediting_period(reading)
    return range(period.year, period.last_day.year + 1) if period else None


def _methodology(reading: Reading, folders: Sequence[Path]) -> str:
    try:
        return find_ruleset((reading.value("methodologies") or [FALLBACK])[0], folders).id
    except UnreadableError:
        return FALLBACK


def _answers(reading: Reading, methodology: str, rows: Sequence[Row]) -> Iterator[tuple[str, Stated]]:
    values = {**reading.fields, **applied_margins(reading)}
    for file in data_files("drafts"):
        for path, rules in file["fields"].items() if methodology in file.get("methodologies", [methodology]) else ():
            places = {path.replace("[]", f"[{at}]"): {**values, **row.values} for at, row in enumerate(rows)}
            for place, known in places.items() if "[]" in path else [(path, values)]:
                rule = next((r for r in (rules if isinstance(rules, list) else [rules]) if _applies(r, known)), None)
                if rule:
                    yield place, replace(known[rule["from"]], value=_value(rule, known[rule["from"]].value))
    yield from _yearly_claims(reading)
    if methodology == FALLBACK:
        yield from _alternatives(reading)


def _applies(rule: Mapping[str, Any], known: Mapping[str, Stated]) -> bool:
    return (
        all(name in known for name in (rule["from"], *rule.get("needs", ())))
        and not any(name in known for name in rule.get("unless", ()))
        and all((known[n].value if n in known else None) in allowed for n, allowed in rule.get("when", {}).items())
    )


def _value(rule: Mapping[str, Any], stated: Any) -> Any:
    if "value" in rule:
        return rule["value"]
    value = as_json(stated)
    if rule["from"] in KINDS and KINDS[rule["from"]].type == "rate":
        return formatting.percent(value, 6)
    value = rule["map"].get(value, value) if "map" in rule else value
    return f"{value} {rule['unit']}" if "unit" in rule else value


def _yearly_claims(reading: Reading) -> Iterator[tuple[str, Stated]]:
    """Only where the table's rows are the calendar years of the period, as a case's are."""
    years, labels = crediting_years(reading), reading.value("yearly_periods") or []
    amounts = reading.fields.get("yearly_reductions")
    if years and amounts and len(amounts.value) == len(labels) == len(years):
        named = [set(re.findall(r"(?<!\d)\d{4}(?:-\d\d(?![\d/.-]))?", label)) for label in labels]
        if named == [{str(year)} for year in years]:
            for year, amount in zip(years, amounts.value, strict=True):
                yield f"claims.reductions.{year}", replace(amounts, value=as_json(amount))


def _alternatives(reading: Reading) -> Iterator[tuple[str, Stated]]:
    taken: set[str | None] = {None}
    for number, text in enumerate(reading.value("alternatives") or (), 1):
        name = meaning_of("standard_alternatives", text)
        name = f"alternative_{number}" if name in taken else name
        taken.add(name)
        yield f"alternatives.{name}.description", replace(reading.fields["alternatives"], value=text)


def _case(reading: Reading, methodology: str, answers: Mapping[str, Stated], rows: Sequence[Row]) -> dict[str, Any]:
    case: dict[str, Any] = {"format": 1, "methodology": methodology}
    for path, answer in answers.items():
        *steps, key = path.split(".")
        holder = case
        for step in steps:
            if row := re.fullmatch(r"(\w+)\[(\d+)\]", step):
                listed = holder.setdefault(row[1], [each.heading for each in rows] if row[1] == _YEARS else [])
                listed += [{} for _ in range(len(listed), int(row[2]) + 1)]
                holder = listed[int(row[2])]
            else:
                holder = holder.setdefault(step, {})
        cited = [f"pdd_p{answer.page}"] * bool(answer.page) + ["implied"] * isinstance(answer, Implied)
        holder[key] = {"value": answer.value, "evidence": cited} if cited else answer.value
    file = formatting.printable(PurePath(reading.name).name)
    # Of the kind `other`, since a PDD's own word is not the proof that a methodology asks for.
    evidence = {
        f"pdd_p{page}": {"kind": "other", "title": f"PDD ({file}), page {page}"}
        for page in sorted({answer.page for answer in answers.values() if answer.page})
    }
    if any(isinstance(answer, Implied) for answer in answers.values()):
        evidence["implied"] = {"kind": ASSUMPTION, "title": "Worked back from the PDD's results"}
    return case | ({"evidence": evidence} if evidence else {})


def _refused(paths: list[str], faulty: list[str]) -> list[str]:
    """The answers at or under the faulty fields, or failing that the nearest one."""

    def steps(path: str) -> list[str]:
        return re.sub(r"\[[^\]]*\]", "", path).split(".")

    def shared(path: str, field: str) -> int:
        pairs = list(zip(steps(path), steps(field), strict=False))
        return next((index for index, (own, other) in enumerate(pairs) if own != other), len(pairs))

    under = [p for p in paths if any(shared(p, f) == min(len(steps(p)), len(steps(f))) for f in faulty)]
    return under or [max(reversed(paths), key=lambda path: max(shared(path, field) for field in faulty))]
