"""What the PDD says under one rule: its passage where the ruleset has one, and else the rule's own finding."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from cdmcheck.assessment.result import Decision
from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.reports.document.blocks import Text, Wording
from cdmcheck.reports.document.typography import as_gap, in_words
from cdmcheck.reports.prose.citing import Justifications, proof_given
from cdmcheck.reports.prose.naming import spans_of, wanted, with_names
from cdmcheck.reports.prose.rendering import Writer
from cdmcheck.rules import justifications
from cdmcheck.rules.prose import Passage
from cdmcheck.rules.rulings import Part, Ruling
from cdmcheck.rules.schema import Test
from cdmcheck.rules.scope import Scope

_MOST_QUESTIONS = 3
_OPEN = "Still to be answered: "


@dataclass
class Account:
    """A rule's text while it is being written. The author's remaining justifications join it last."""

    writer: Writer
    written: list[str] = field(default_factory=list)
    outcome: str = ""
    # The answers that it speaks of.
    answers: list[Entry] = field(default_factory=list)
    # It does not apply only because data are still to come.
    is_pending: bool = False

    def finished(self) -> tuple[Wording, Wording]:
        own = self.writer.hold(self.writer.justifications.around(self.answers))
        return self.writer.wording(*self.written, own), self.writer.wording(self.outcome)


def accounts_of(decisions: Sequence[Decision], workings: Workings, own_words: Justifications) -> dict[str, Account]:
    """The steps of one section put each question once. Each row of the table of conditions stands alone."""
    asked: dict[str, set[str]] = {"baseline": set(), "additionality": set()}
    return {d.id: _account(d, workings, own_words, asked.get(d.stage, set())) for d in decisions}


def _account(decision: Decision, workings: Workings, own_words: Justifications, asked: set[str]) -> Account:
    run, account = workings.run, Account(Writer(workings, own_words))
    if decision.id not in workings.graph_walk.examined:
        return account
    ruling, passage = run.ruling(decision.id), run.ruleset.prose.rules.get(decision.id)
    with run.blaming(f"prose.rules.{decision.id}"):
        claims = justifications.claims(decision.id, run)
        account.answers = [entry for own in claims.values() for entry in own]
        if passage and passage.is_worded:
            _Composer(account, ruling, passage, workings, asked).compose()
        else:
            account.is_pending = _is_pending(ruling, passage, run.scope())
            account.written = [] if ruling.is_assumed else _plain_finding(decision, claims, account.writer)
            if ruling.status == "unknown":
                account.written.append(account.writer.hold(_gap_for(ruling, workings, asked)))
    return account


def _is_pending(ruling: Ruling, passage: Passage | None, scope: Scope) -> bool:
    if ruling.status != "not_applicable" or ruling.is_assumed:
        return False
    return scope.truth(passage.pending) is not False if passage and passage.pending else bool(ruling.rule.monitored)


def _plain_finding(decision: Decision, claims: dict[str, list[Entry]], writer: Writer) -> list[str]:
    found = with_names(writer.workings, decision.finding.partition(_OPEN)[0])
    written = [writer.hold(in_words(formatting.upper_first(found.strip())))]
    for claim, answers in claims.items() if decision.status != "not_applicable" else ():
        if cited := writer.cite(answers).removeprefix("(").removesuffix(")"):
            written.append(writer.hold(f"Source{f' of {claim}' if len(claims) > 1 else ''}: {cited}."))
    return written


@dataclass(frozen=True)
class _Composer:
    account: Account
    ruling: Ruling
    passage: Passage
    workings: Workings
    asked: set[str]

    def compose(self) -> None:
        ruling, passage, account, write = self.ruling, self.passage, self.account, self.account.writer.markdown
        if ruling.is_assumed:
            return
        parts = [part for part in ruling.parts if part.applies is not False]
        is_one = not ruling.rule.for_each and ruling.parts[0].scope
        whole = self.scope(ruling.parts[0].scope if is_one else None, met=self.is_met(parts))
        if ruling.status == "not_applicable":
            account.is_pending = _is_pending(ruling, passage, whole)
            account.written = [write(passage.open if account.is_pending else passage.exempt, whole)]
            return
        is_decided = ruling.status != "unknown" or all(map(_is_decided, parts))
        is_doubted = ruling.status == "unknown" and is_decided and ruling.doubts and not ruling.rule.monitored
        account.written = ["*The following is in doubt.*"] if is_doubted else []
        account.written.append(write(passage.text if is_decided else passage.open, whole))
        account.written += self.each([part for part in parts if _is_decided(part)]) if passage.each else ()
        account.written += self.remarks()
        account.outcome = write(passage.outcome, whole) if ruling.status != "unknown" else ""

    def is_met(self, parts: list[Part]) -> bool:
        """On the case's figures and answers, whether or not they are proven yet."""
        if self.ruling.status != "unknown":
            return self.ruling.status == "pass"
        return all(part.holds is True for part in parts)

    def scope(self, base: Scope | None, **names: object) -> Scope:
        given: dict[str, object] = {"when": ""}
        given |= {"reference": self.ruling.rule.cite, "with_credits": self.workings.with_credits}
        given["proof"] = proof_given(self.ruling, self.account.answers, self.workings.run.scope())
        scope = (base.aside() if base else self.workings.run.scope()).bind(given | names)
        (bound,) = scope.instances(Test.model_construct(let=self.passage.let))
        assert isinstance(bound, Scope)
        return bound

    def each(self, parts: list[Part]) -> list[str]:
        """Periods of which the same is said share their sentence."""
        writer, key = self.account.writer, self.ruling.rule.monitored
        if not key:
            return [writer.markdown(self.passage.each, self.scope(p.scope, met=p.holds)) for p in parts]
        alike: dict[Wording, list[Part]] = {}
        for part in parts:
            trial = Writer(writer.workings, writer.justifications)
            said = trial.wording(trial.markdown(self.passage.each, self.scope(part.scope, met=part.holds)))
            alike.setdefault(said, []).append(part)
        return [
            writer.markdown(self.passage.each, self.scope(first.scope, met=first.holds, when=spans_of(periods)))
            for first, periods in ((own[0], [p.scope.names[key] for p in own if p.scope]) for own in alike.values())
        ]

    def remarks(self) -> list[str]:
        ruling, hold = self.ruling, self.account.writer.hold
        broken = [period for period, kept in ruling.by_period.items() if kept is False]
        unsettled = [period for period, kept in ruling.by_period.items() if isinstance(kept, Unknown)]
        written = (
            [hold(f"No credits are claimed for {spans_of(broken)}.")] if broken and ruling.status != "fail" else []
        )
        if ruling.status == "unknown":
            written.append(hold(_gap_for(ruling, self.workings, self.asked)))
        elif unsettled and ruling.status == "pass":
            written.append(hold(as_gap(*in_words(f"show the same for {spans_of(unsettled)}."))))
        return written


def _is_decided(part: Part) -> bool:
    return part.scope is not None and part.applies is True and isinstance(part.holds, bool)


def _gap_for(ruling: Ruling, workings: Workings, asked: set[str]) -> Text:
    questions = dict.fromkeys(wanted(workings, question.question) for question in ruling.questions)
    new = [question for question in questions if question not in asked]
    asked.update(new[:_MOST_QUESTIONS])
    more = len(new) - _MOST_QUESTIONS
    rest = f" See also the {formatting.spelt(more, 'other open point')} on this." if more > 0 else ""
    return as_gap(*in_words(" ".join(new[:_MOST_QUESTIONS]) + rest)) if new else ()
