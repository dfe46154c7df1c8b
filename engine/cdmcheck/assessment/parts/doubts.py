"""The doubts that a case raises, each with what rests on it."""

from collections.abc import Iterable, Iterator

from cdmcheck.assessment.result import Doubt
from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.common.errors import suggest
from cdmcheck.readers.source import fold
from cdmcheck.rules.doubts import EXPLANATIONS, Raised
from cdmcheck.rules.graph import NOT_ELIGIBLE
from cdmcheck.rules.schema import STAGES

_GRAVEST_FIRST = ("impossible", "serious", "minor")


def doubts(workings: Workings) -> tuple[Doubt, ...]:
    return tuple(_doubt(workings, raised) for raised in gravest_first(workings.run.doubts()))


def gravest_first(found: Iterable[Raised]) -> list[Raised]:
    return sorted(found, key=lambda raised: (raised.settled, _GRAVEST_FIRST.index(raised.weight)))


def _doubt(workings: Workings, raised: Raised) -> Doubt:
    run, graph_walk = workings.run, workings.graph_walk
    targets = raised.doubt.holds_up if raised.is_open else ()
    rulings = {name: run.ruling(name) for name in targets if name in graph_walk.examined}
    held = [name for name, ruling in rulings.items() if raised in ruling.doubts and ruling.status == "unknown"]
    titles = [f"“{run.ruleset.rules[name].title}”" for name in held]
    if not held:
        titles = [stage for stage in STAGES if stage in targets and graph_walk.status_of(stage) == "unknown"]
    accounts = workings.ledger.accounts if workings.ledger and graph_walk.verdict != NOT_ELIGIBLE else ()
    withheld = [account for account in accounts if raised in account.doubts]
    claimed = [account.as_stated.value for account in (accounts if titles else withheld)]
    reason = raised.explanation["reason"] if raised.explanation is not None else None
    at_stake = int(sum(filter(None, claimed))) if claimed and None not in claimed else None
    periods = [str(account.period) for account in withheld]
    return Doubt(
        id=raised.id,
        serious=raised.weight != "minor",
        settled=raised.settled,
        at=raised.at.path if raised.at is not None else "",
        message=raised.message,
        reference=raised.doubt.cite,
        rule=raised.name,
        weight=raised.weight,
        decisions=tuple(held),
        periods=tuple(periods),
        credits_at_stake=at_stake,
        effect=_effect(raised, titles, periods, at_stake),
        reason=reason.value if reason is not None else None,
        evidence=reason.evidence if reason is not None else (),
    )


def _effect(raised: Raised, titles: list[str], periods: list[str], at_stake: int | None) -> str:
    if raised.settled:
        return "The case explains it."
    waiting = [*titles, *([f"the credits of {formatting.join(runs_of(periods))}"] if periods else [])]
    if not waiting:
        return "It holds nothing up."
    until = "the figures are changed" if raised.weight == "impossible" else "it is corrected or explained"
    stake = f" As typed, {formatting.count(at_stake, 'credit')} would rest on it." if at_stake else ""
    return f"It leaves {formatting.join(waiting)} open until {until}.{stake}"


def runs_of(periods: list[str]) -> list[str]:
    """Consecutive years as one span."""
    runs: list[list[str]] = []
    for period in periods:
        if runs and period.isdigit() and runs[-1][-1] == str(int(period) - 1):
            runs[-1].append(period)
        else:
            runs.append([period])
    return [" to ".join(dict.fromkeys((run[0], run[-1]))) for run in runs]


def idle_explanations(workings: Workings) -> Iterator[str]:
    """A mistyped id would otherwise go unnoticed."""
    run = workings.run
    keys = [key for raised in run.doubts() for key in (raised.id, raised.name)]
    for explanation in run.root[EXPLANATIONS] if EXPLANATIONS in run.ruleset.data else ():
        if explanation.given and fold(explanation.key) not in map(fold, keys):
            advice = suggest(explanation.key, keys) if keys else ""
            yield f"The explanation '{explanation.key}' answers no doubt that the case raises. {advice}".strip()
