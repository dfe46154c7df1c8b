"""What a ruleset file may hold."""

import ast
from functools import cached_property
from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import AfterValidator, BeforeValidator, model_validator

from cdmcheck.fields.declarations import CREDITS, Field, Model
from cdmcheck.rules.field_ranges import range_doubts
from cdmcheck.rules.outline_schema import Outline
from cdmcheck.rules.prose import Prose
from cdmcheck.rules.syntax import parse

Stage: TypeAlias = Literal["applicability", "baseline", "additionality"]
Outcome: TypeAlias = Literal["pass", "fail", "not_applicable"]
Weight: TypeAlias = Literal["minor", "serious", "impossible"]
STAGES: tuple[Stage, ...] = ("applicability", "baseline", "additionality")
# The two ends of every stage.
MET = "met"
NOT_MET = "not_met"


def _as_text(value: object) -> object:
    return str(value) if isinstance(value, bool | int | float) else value


def _checked(text: str) -> str:
    parse(text)
    return text


def _not_blank(text: str) -> str:
    if not text.strip():
        raise ValueError("a citation cannot be blank")
    return text


Expression = Annotated[str, BeforeValidator(_as_text), AfterValidator(_checked)]
Citation = Annotated[str, AfterValidator(_not_blank)]


class Proof(Model):
    """A kind of evidence, or a combination of kinds, that a text prescribes."""

    kind: str = ""
    min_years: Expression | None = None
    before: Expression | None = None
    # How `min_years` or `before` reads in a sentence.
    qualifier: str = ""
    any_of: tuple["Proof", ...] = ()
    all_of: tuple["Proof", ...] = ()

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, data: Any) -> Any:
        return {"kind": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if sum(map(bool, (self.kind, self.any_of, self.all_of))) != 1:
            raise ValueError("a proof needs exactly one of `kind`, `any_of` and `all_of`")
        return self


class Value(Model):
    """A named expression that several rules share."""

    formula: Expression
    cite: Citation
    meaning: str


class Test(Model):
    """What rules, input checks and doubts have in common."""

    for_each: dict[str, Expression] = {}
    let: dict[str, Expression] = {}
    applies_if: Expression | None = None
    holds: Expression


class Rule(Test):
    """A condition or a step. `met`, `unmet`, `open` and `exempt` are Jinja templates."""

    title: str
    cite: Citation
    # Completes "Under <cite>, it must be shown that ...".
    requires: str
    # False for a step that only gathers answers: it is open until it passes, and needs no `fail` edge.
    can_fail: bool = True
    proof: Proof | None = None
    # The `for_each` variable that runs over periods. A period that fails earns nothing; the rule fails if all do.
    monitored: str = ""
    # Taken as met, and listed as an assumption, while the case is silent on it.
    assumed: bool = False
    # The part of the result that this rule's status counts towards.
    topic: Literal["", "investment", "common_practice"] = ""
    met: str
    unmet: str = ""
    open: str = ""
    exempt: str = ""


class Flow(Model):
    """The order of a stage's steps: for each step, where each outcome leads."""

    cite: Citation
    start: str
    needed_if: Expression | None = None
    edges: dict[str, dict[Outcome, str]]


class Check(Test):
    """A contradiction within a case, which is an input error and not a failed condition."""

    at: Expression
    problem: str
    fix: str


class Doubt(Test):
    """What is possible, usual or consistent. It is raised where it is known not to hold, or lacks its proof."""

    cite: Citation
    weight: Weight = "minor"
    # Where this is not known to be true, the doubt is minor.
    serious_if: Expression | None = None
    # The part of the case to look at.
    at: Expression | None = None
    # The conditions, steps and stages, or the credits, that stay unknown until a doubt above minor is settled.
    holds_up: tuple[str, ...] = (CREDITS,)
    # Which outcomes of those rules it makes unknown.
    reopens: tuple[Outcome, ...] = ("pass",)
    # A period or a yearly row. It confines the doubt to that period's credits and monitored conditions.
    period: Expression | None = None
    proof: Proof | None = None
    note: str


class Override(Model):
    """A text's own rule for choosing among some alternatives, which outranks the general procedure."""

    cite: Citation
    among: tuple[str, ...]
    when: Expression
    select: str
    reason: str


class Component(Model):
    """A part of the project for which a baseline is identified on its own."""

    title: str
    cite: Citation
    applies_if: Expression | None = None
    alternatives: dict[str, str]
    # The alternative that is the project without the CDM, if this component has one.
    project: str = ""
    optional: tuple[str, ...] = ()
    overrides: dict[str, Override] = {}


class Reading(Model):
    """How a wrong, ambiguous or silent passage is read. It is noted in any result for which `when` holds."""

    point: str
    reading: str
    cite: Citation
    # None: whoever applies the reading adds the note.
    when: Expression | None = None
    # Whether it also stands beside the verdict, where `when` holds.
    caveat: bool = False


class Constant(Model):
    value: float
    symbol: str
    unit: str = ""
    meaning: str
    cite: Citation


class Emissions(Model):
    """The dispatch to an emission module, and the limits on what it may earn."""

    module: str
    cite: Citation
    # The first day that can no longer be credited, where a text sets one.
    credited_until: Expression | None = None


class BoundarySource(Model):
    scenario: Literal["baseline", "project", "leakage"]
    source: str
    included: tuple[str, ...]
    excluded: tuple[str, ...]
    reason: str


class Boundary(Model):
    cite: Citation
    extent: str
    sources: tuple[BoundarySource, ...]


class Programme(Model):
    """A list of units that are each judged as a case of their own."""

    key: str
    cite: Citation
    question: str
    # Sections that a unit may not take over from the programme, since it would be credited for them twice.
    own: tuple[str, ...] = ()


class Ruleset(Model):
    format: Literal[1]
    id: str
    # A part is only ever included.
    kind: Literal["methodology", "tool", "part"]
    title: str
    version: str
    # The text that the rules follow.
    text: str
    include: tuple[str, ...] = ()
    tools: dict[str, str] = {}
    facts: dict[str, Field] = {}
    data: dict[str, Field] = {}
    checks: dict[str, Check] = {}
    doubts: dict[str, Doubt] = {}
    # Lists of words and phrases, for mentions() and described().
    words: dict[str, tuple[Annotated[str, BeforeValidator(_as_text)], ...]] = {}
    values: dict[str, Value] = {}
    components: dict[str, Component] = {}
    # Whether a case may name components of its own.
    open_components: bool = False
    conditions: dict[str, Rule] = {}
    steps: dict[str, Rule] = {}
    flow: dict[Literal["baseline", "additionality"], Flow] = {}
    readings: dict[str, Reading] = {}
    constants: dict[str, Constant] = {}
    emissions: Emissions | None = None
    boundary: Boundary | None = None
    programme: Programme | None = None
    outline: Outline | None = None
    prose: Prose = Prose()
    # Of this file and all that it includes; set by the loader.
    sha256: str = ""

    def __hash__(self) -> int:
        return id(self)

    def __eq__(self, other: object) -> bool:
        return self is other

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return self.conditions | self.steps

    @cached_property
    def all_doubts(self) -> dict[str, Doubt]:
        """Those that the fields' ranges stand for, and those that are written out."""
        ranges = range_doubts({"facts": self.facts, "data": self.data})
        return {name: Doubt.model_validate(keys) for name, _, keys in ranges} | self.doubts

    @cached_property
    def doubt_paths(self) -> dict[str, tuple[str, ...]]:
        """Where each doubt is written."""
        ranges = range_doubts({"facts": self.facts, "data": self.data})
        return {name: path for name, path, _ in ranges} | {name: ("doubts", name) for name in self.doubts}

    @cached_property
    def doubts_on(self) -> dict[str, tuple[str, ...]]:
        """For each rule and stage, and for the credits, the doubts that can hold it up."""
        weighty = {name: doubt for name, doubt in self.all_doubts.items() if doubt.weight != "minor"}
        return {
            target: tuple(name for name, doubt in weighty.items() if target in doubt.holds_up)
            for target in (*self.rules, *STAGES, CREDITS)
        }

    @cached_property
    def case_field(self) -> Field:
        """The declaration of a whole case."""
        facts = {name: fact.model_copy(update={"evidenced": True}) for name, fact in self.facts.items()}
        head = {name: field for name, field in self.data.items() if name in _BEFORE_FACTS}
        section = Field(type="group", question="The facts that the rules test.", fields=facts)
        fields = head | {"facts": section} | self.data
        fields = dict(sorted(fields.items(), key=lambda item: _LAST.get(item[0], 0)))
        if self.programme:
            name = Field(type="text", required=True, question="What is this one called?")
            own = {"name": name} | {key: field for key, field in fields.items() if key not in _WHOLE_CASE}
            units = Field(type="list", optional=True, question=self.programme.question, fields=own)
            fields[self.programme.key] = units.model_copy(update={"cite": self.programme.cite})
        return Field(type="group", question=self.title, fields=fields)

    def outcomes(self, name: str) -> tuple[Outcome, ...]:
        """The outcomes that a rule can have. A loop over nothing does not apply, but some lists are never empty."""
        rule = self.rules[name]
        loops = {key: text for key, text in rule.for_each.items() if not self._is_never_empty(parse(text))}
        return outcomes_of(rule.model_copy(update={"for_each": loops}))

    def _is_never_empty(self, source: ast.expr) -> bool:
        """An empty list is unknown where its field has a `minimum`, and so are the periods of empty tables."""
        match source:
            case ast.List(elts=items):
                return bool(items)
            case ast.Call(func=ast.Name(id="periods"), args=[ast.Name(id=name), *_]):
                return name in self.data
            case ast.Name(id=name) if name in self.data:
                return bool(self.data[name].minimum)
        return False


_BEFORE_FACTS = ("format", "methodology", "project", "evidence")
_LAST = {"explanations": 1, "claims": 2}
_WHOLE_CASE = ("format", "methodology", "evidence")


def outcomes_of(rule: Rule) -> tuple[Outcome, ...]:
    may_not_apply = bool(rule.applies_if or rule.assumed or rule.for_each)
    possible: dict[Outcome, bool] = {"pass": True, "fail": rule.can_fail, "not_applicable": may_not_apply}
    return tuple(outcome for outcome, is_possible in possible.items() if is_possible)
