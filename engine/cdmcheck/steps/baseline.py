"""Selecting each component's baseline from the alternatives that the screening leaves."""

from dataclasses import dataclass, replace

from cdmcheck.common import formatting
from cdmcheck.common.logic import Truth, Unknown, all_of, ask, decide_over, known, negate, questions_of
from cdmcheck.rules.schema import Override
from cdmcheck.rules.scope import Scope
from cdmcheck.steps.alternatives import NONE_LEFT, Alternative, Screening
from cdmcheck.steps.investment import Appraisal, Option, difference
from cdmcheck.steps.sensitivity import Sensitivity


@dataclass(frozen=True, slots=True)
class Choice:
    # An alternative's id; if unknown, its candidates are those that it may still be.
    selected: str | Unknown
    reason: str = ""
    title: str = ""
    label: str = ""


@dataclass(frozen=True, slots=True)
class Baseline:
    choices: dict[str, Choice]
    # True once every component has its baseline; never false.
    settled: Truth
    is_project: Truth

    @property
    def selected(self) -> dict[str, str | Unknown]:
        return {component: choice.selected for component, choice in self.choices.items()}

    @property
    def decided(self) -> list[Choice]:
        return [choice for choice in self.choices.values() if isinstance(choice.selected, str)]

    @property
    def summary(self) -> list[str]:
        """Each component's baseline, or what it may still be."""
        return [
            f"not settled for {choice.title} ({formatting.join(choice.selected.candidates, 'or') or 'none is left'})"
            if isinstance(choice.selected, Unknown)
            else f"{choice.label} for {choice.title}"
            for choice in self.choices.values()
        ]


def select_baseline(
    scope: Scope, screening: Screening, sensitivity: Sensitivity, unlikely: Truth, least_emitting: Truth
) -> Baseline:
    """`unlikely`: the case shows that no variation which changes the ranking is likely.

    `least_emitting`: the case takes the least emitting survivor in place of an investment analysis.
    """
    selection = _Selection(scope, screening, sensitivity, unlikely, least_emitting)
    choices = {}
    for key in screening.components:
        choice = selection.choose(key)
        declared = scope.run.ruleset.components.get(key)
        label = next((a.label for a in screening.of(key) if a.id == choice.selected), "")
        choices[key] = replace(choice, title=declared.title if declared else formatting.words(key), label=label)
    activity = [alternative.active for alternative in screening.alternatives]
    is_project = all_of(
        decide_over(a.id.__eq__, choices[a.component].selected) if a.active is True else a.active
        for a in screening.project
    )
    return Baseline(choices, known(*activity, *(choice.selected for choice in choices.values())), is_project)


@dataclass(frozen=True)
class _Selection:
    scope: Scope
    screening: Screening
    sensitivity: Sensitivity
    unlikely: Truth
    least_emitting: Truth

    @property
    def appraisal(self) -> Appraisal:
        return self.sensitivity.appraisal

    def choose(self, component: str) -> Choice:
        survivors = [a for a in self.screening.of(component) if a.stands is not False]
        declared = self.scope.run.ruleset.components.get(component)
        overrides = list(declared.overrides.values()) if declared else []
        # A rule that is among no alternatives prescribes the baseline, whatever the case says of them.
        for rule in (rule for rule in overrides if not rule.among):
            if isinstance(applies := self.applies(rule, []), Unknown):
                return Choice(applies)
            if applies:
                return Choice(rule.select, f"{rule.reason} ({rule.cite})")
        if not survivors:
            return Choice(NONE_LEFT)
        ids = [alternative.id for alternative in survivors]
        waiting = known(self.screening.has_choice, *(alternative.stands for alternative in survivors))
        if isinstance(waiting, Unknown):
            # What would decide between them is asked too, since it may turn out to be needed.
            later = self.by_procedure(component, survivors) if self.is_contested(survivors) else Choice(waiting)
            candidates = () if isinstance(self.screening.has_choice, Unknown) else ids
            choice = Choice(Unknown(questions_of(waiting, later.selected), tuple(candidates)))
            undecided = [alternative for alternative in survivors if alternative.stands is not True]
            # Whether the project stands makes no difference once a rival beats it.
            if isinstance(later.selected, str) and all(a.is_project and a.id != later.selected for a in undecided):
                choice = later
        elif any(set(ids) <= set(rule.among) and self.applies(rule, ids) is True for rule in overrides):
            choice = Choice(ids[0])
        else:
            choice = self.by_procedure(component, survivors)
        for rule in overrides:
            choice = self.overridden(choice, rule, ids if waiting is True else waiting)
        return choice

    def is_contested(self, survivors: list[Alternative]) -> bool:
        return len(survivors) > 1 and all(alternative.entry.given for alternative in survivors)

    def applies(self, rule: Override, remaining: list[str] | Truth) -> Truth:
        return self.scope.bind({"remaining": remaining}).truth(rule.when)

    def overridden(self, choice: Choice, rule: Override, remaining: list[str] | Truth) -> Choice:
        selected = choice.selected
        possible = selected.candidates if isinstance(selected, Unknown) else (selected,)
        if not set(possible) & set(rule.among) or (selected == rule.select and choice.reason):
            return choice
        applies = self.applies(rule, remaining)
        if applies is False:
            return choice
        if applies is True and isinstance(selected, str):
            return Choice(rule.select, f"{rule.reason} ({rule.cite})")
        return Choice(Unknown(questions_of(selected, applies), tuple(dict.fromkeys((*possible, rule.select)))))

    def by_procedure(self, component: str, survivors: list[Alternative]) -> Choice:
        if len(survivors) == 1:
            return Choice(survivors[0].id, "it is the only alternative left")
        if isinstance(self.least_emitting, Unknown):
            return _undecided(self.least_emitting, survivors)
        if self.least_emitting:
            return self.cleanest(survivors, "it is the least emitting of the alternatives left")
        options = [option for option in self.appraisal.contenders if component in option.components]
        uncovered = [self.appraisal.ask_for_option(a) for a in survivors if not self.appraisal.covers(a)]
        ready = known(self.appraisal.sound, *uncovered, *(option.npv for option in options), self.comparable(options))
        return _undecided(ready, survivors) if isinstance(ready, Unknown) else self.by_investment(component, options)

    def comparable(self, options: list[Option]) -> Truth:
        """NPVs can only be ranked where the options settle the same components."""
        contested = {key for key in self.screening.components if sum(not a.is_out for a in self.screening.of(key)) > 1}
        if len({frozenset(option.components & contested) for option in options}) <= 1:
            return True
        labels = formatting.join(option.label for option in options)
        question = f"Which alternatives does each option stand for? {labels} do not cover the same components."
        return ask(self.appraisal.section["options"].name, question)

    def by_investment(self, component: str, options: list[Option]) -> Choice:
        def members(winners: list[Option]) -> list[Alternative]:
            chosen = {a.id for option in winners for a in option.alternatives}
            return [alternative for alternative in self.screening.of(component) if alternative.id in chosen]

        best = _best({option: option.npv for option in options if not isinstance(option.npv, Unknown)})
        varied = [_best({option: case.npvs[option] for option in options}) for case in self.sensitivity.required]
        leaders, ever_leaders = members(best), members([*best, *(option for winners in varied for option in winners)])
        # A project that ranks first is the baseline: no variation can make it additional.
        is_shaky = len(ever_leaders) > len(leaders) and not all(option.is_project for option in best)
        doubted = all_of((is_shaky, negate(self.unlikely)))
        if isinstance(doubted, Unknown):
            return _undecided(doubted, ever_leaders)
        if doubted:
            reason = (
                "the sensitivity analysis is not conclusive, and it is the least emitting of those that came out best"
            )
            return self.cleanest(ever_leaders, reason)
        if len(leaders) > 1:
            return self.cleanest(leaders, "it is the least emitting of the alternatives that are equally attractive")
        measure = "lowest cost" if self.appraisal.method == "simple_cost" else "highest NPV"
        ranking = "; ".join(
            f"{option.label}: {formatting.money(option.npv, self.appraisal.currency)}"
            for option in options
            if not isinstance(option.npv, Unknown)
        )
        return Choice(leaders[0].id, f"its option has the {measure} ({ranking})")

    def cleanest(self, alternatives: list[Alternative], reason: str) -> Choice:
        ranks = [self.scope.read(alternative.entry["emission_rank"]) for alternative in alternatives]
        if isinstance(ranked := known(*ranks), Unknown):
            return _undecided(ranked, alternatives)
        first = [alternative for alternative, rank in zip(alternatives, ranks, strict=True) if rank == min(ranks)]
        if len(first) > 1:
            question = f"Which of {formatting.join(a.id for a in first)} emits least? They share a rank."
            return _undecided(ask(first[0].entry["emission_rank"].name, question), first)
        return Choice(first[0].id, reason)


def _undecided(why: Unknown, candidates: list[Alternative]) -> Choice:
    return Choice(Unknown(why.questions, tuple(alternative.id for alternative in candidates)))


def _best(npvs: dict[Option, float]) -> list[Option]:
    return [option for option, value in npvs.items() if difference(value, max(npvs.values())) == 0]
