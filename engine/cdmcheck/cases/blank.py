"""A case to fill in, as commented YAML generated from its ruleset."""

import textwrap
from collections.abc import Iterator

from cdmcheck.cases.case import FORMAT
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.rules.proofs import accepted_proofs
from cdmcheck.rules.schema import Ruleset

_WIDTH = 116
_INTRODUCTION = """\
Answer what you know and leave the rest blank: a blank is an open question, never a no or a zero.
`cdmcheck evaluate` on this file lists the questions that can still change the verdict.
Any answer can cite documents listed under `evidence`: {value: true, evidence: [my-id]}.
It can also carry your own words for the report: {value: true, justification: "..."}.
A quantity may carry its unit (84 kt); a bare number is in the unit shown. Repeat a row ("- ") as needed."""
_FORMS = {
    "boolean": "true or false",
    "date": "a date, such as 2015-03-01",
    "integer": "a whole number",
    "share": "a share, such as 12 % or 0.12",
    "efficiency": "a share, such as 85 % or 0.85",
    "years": "a year or a range, such as 2020-2026",
    "names": "a list, such as [first, second]",
    "amounts": "by year, such as {2019: 100, 2020-2026: 40}",
}


def blank_yaml(ruleset: Ruleset) -> str:
    lines = [f"# {ruleset.id}: {ruleset.title}", *(f"# {line}" for line in _INTRODUCTION.splitlines())]
    lines += [f"format: {FORMAT}", f"methodology: {ruleset.id}"]
    writer = _Writer(ruleset)
    for name, field in ruleset.case_field.fields.items():
        if name not in ("format", "methodology"):
            lines += ["", *writer.entry(name, field, 0, name)]
    return "\n".join(lines) + "\n"


def answer_form(field: Field) -> str:
    """How an answer is written: its unit, its choices or its kind."""
    if field.choices:
        return f"{'such as' if field.open else 'one of'} {', '.join(field.choices)}"
    if field.unit == "any":
        return "a number with its unit"
    if field.unit:
        return f"in {field.unit}" + (f" (or {', '.join(field.other_units)})" if field.other_units else "")
    return _FORMS.get(field.type, "a number" if field.type == "number" else "")


def _comment(text: str, depth: int) -> list[str]:
    prefix = f"{'  ' * depth}# "
    return textwrap.wrap(text, _WIDTH, initial_indent=prefix, subsequent_indent=prefix, break_on_hyphens=False)


class _Writer:
    def __init__(self, ruleset: Ruleset) -> None:
        self.ruleset = ruleset
        self.proofs = accepted_proofs(ruleset)

    def entry(self, name: str, field: Field, depth: int, path: str, *, described: bool = True) -> Iterator[str]:
        if described:
            yield from _comment(self.guidance(field), depth)
        for proof in self.proofs.get(path, ()):
            yield from _comment(f"Proof: cite evidence whose kind is {proof}.", depth)
        yield f"{'  ' * depth}{name}:"
        if path == "alternatives":
            yield from self.alternatives(field.item, depth + 1)
        elif self.ruleset.programme and path == self.ruleset.programme.key:
            yield from _comment("- name: ...   followed by any sections above, for this one alone", depth + 1)
        elif field.type == "group":
            yield from self.members(field, depth + 1, path)
        elif field.type in ("list", "yearly"):
            yield from self.row(field, depth + 1, path)
        elif field.type == "map":
            yield from self.named(field, depth + 1, path)

    def guidance(self, field: Field) -> str:
        default = {True: "true", False: "false"}[field.default] if isinstance(field.default, bool) else field.default
        notes = [
            answer_form(field),
            "" if default is None else f"{default} if blank",
            "none if blank" if field.assumption else "optional" if field.optional and default is None else "",
            field.cite,
        ]
        return f"{field.question} [{'; '.join(filter(None, notes))}]".removesuffix(" []")

    def members(self, field: Field, depth: int, path: str, *, described: bool = True) -> Iterator[str]:
        for name, member in field.fields.items():
            yield from self.entry(name, member, depth, f"{path}.{name}", described=described)

    def row(self, field: Field, depth: int, path: str) -> Iterator[str]:
        if field.type == "yearly":
            yield from _comment("A year or a range such as 2020-2026; or give `from` and `to` dates instead.", depth)
        yield f"{'  ' * depth}- year:" if field.type == "yearly" else f"{'  ' * depth}-"
        yield from self.members(field, depth + 1, path)

    def named(self, field: Field, depth: int, path: str) -> Iterator[str]:
        """The names are the user's to choose, and a blank one would be asked about, so the pattern is a comment."""
        item = field.item
        if field.keys:
            yield from _comment(f"Names: {', '.join(field.keys)}.", depth)
        pattern = self.entry(
            field.keys[0] if field.keys else "my-name", item, 0, f"{path}.*", described=item.type not in CONTAINERS
        )
        yield from (f"{'  ' * depth}# {line}" for line in pattern)

    def alternatives(self, item: Field, depth: int) -> Iterator[str]:
        for name, member in item.fields.items():
            yield from _comment(f"{name}: {self.guidance(member)}", depth)
        kinds = answer_form(item.fields["barriers"].fields["kind"])
        yield from _comment(
            f"A barrier is {{kind: ..., description: ..., evidence: [...]}}; its kind is {kinds}.", depth
        )
        for component in self.ruleset.components.values():
            for name, description in component.alternatives.items():
                yield from _comment(f"{description}, for {component.title} [{component.cite}]", depth)
                yield from (f"{'  ' * depth}{name}:", f"{'  ' * depth}  legal:", f"{'  ' * depth}  barriers:")
