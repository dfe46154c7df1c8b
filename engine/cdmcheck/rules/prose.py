"""A ruleset's `prose`: how a PDD, in the participant's voice, words what the rules decide."""

from typing import Annotated

from pydantic import AfterValidator

from cdmcheck.fields.declarations import Model
from cdmcheck.readers.source import Source
from cdmcheck.rules.syntax import parse

# What a passage can use besides the names and filters of a rule's own wording.
NAMES = ("met", "proof", "reference", "when", "with_credits")
FILTERS = (
    *("cite", "source", "why", "todo", "named", "clause", "worded"),
    *("periods", "spelt", "figures", "signed", "symbol", "upper_first"),
)
TEMPLATES = ("text", "each", "open", "exempt", "outcome")
# The keys of a rule that a passage is written for.
_SUBSTANCE = ("for_each", "let", "applies_if", "holds", "met", "unmet")


def _checked(text: str) -> str:
    parse(text)
    return text


Formula = Annotated[str, AfterValidator(_checked)]


class Passage(Model):
    """The wording of one rule. `docs/extending/prose.md` describes each key."""

    step: str = ""
    heading: str = ""
    let: dict[str, Formula] = {}
    # For each claim that the rule's finding makes, the answers whose evidence supports it.
    rests_on: dict[str, Formula] = {}
    # Holds where a rule that does not apply is only waiting for data.
    pending: Formula = ""
    text: str = ""
    each: str = ""
    open: str = ""
    exempt: str = ""
    outcome: str = ""

    @property
    def is_worded(self) -> bool:
        return bool(self.text or self.each or self.outcome)


class Prose(Model):
    rules: dict[str, Passage] = {}
    # Each prescribed alternative as a noun phrase.
    alternatives: dict[str, str] = {}
    # How a parameter is measured, by its symbol.
    methods: dict[str, str] = {}
    # For the symbol of a figure that is given once, the monitored parameter of which it is the estimate in the project.
    estimates: dict[str, str] = {}
    # What a text asks for, by the citation that a doubt gives, for the audit's finding on that doubt.
    requirements: dict[str, str] = {}
    # The symbols of plain numbers and conversion factors, which are no parameters of the project.
    numbers: tuple[str, ...] = ()
    # The readings under which an equation differs from the printed one, each with how it differs.
    departures: dict[str, str] = {}


def outdated_passages(below: Source, layer: Source) -> dict[str, bool]:
    """The rules that a layer removes (True) or rewrites (False), whose inherited passages would no longer be true."""
    found = {}
    for section in ("conditions", "steps"):
        inherited, own = _items(below.get(section)), _items(layer.get(section))
        for name in own.keys() & inherited.keys():
            is_removed = own[name].value is None and bool(own[name].text)
            if is_removed or _items(own[name]).keys() & _SUBSTANCE:
                found[name] = is_removed
    return found


def passages_in(source: Source) -> dict[str, Source]:
    prose = source.get("prose")
    return _items(prose.get("rules") if prose else None)


def _items(source: Source | None) -> dict[str, Source]:
    return source.value if source and isinstance(source.value, dict) else {}
