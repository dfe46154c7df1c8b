"""Each claim of credits, paired with the traced figure that it is to be compared with."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.emission_mistakes import ADMITTED
from cdmcheck.audit.precision import Claim, read_claim
from cdmcheck.audit.trace_runs import rerun
from cdmcheck.common.logic import Unknown
from cdmcheck.emissions.crediting import Account, crediting_window
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.lines import years_of
from cdmcheck.readers.dates import Period
from cdmcheck.readers.limits import LAST_COUNTED_YEAR
from cdmcheck.rules.rulings import Ruling
from cdmcheck.terms.term import Term, constant, total


@dataclass(frozen=True)
class Earning:
    account: Account
    # 1, or 0 for a project or a programme's unit that earns nothing.
    admitted: Term
    monitored: tuple[Ruling, ...]

    @property
    def credits(self) -> Term:
        """If the case is believed. A claim above even that is too high, whatever becomes of a doubt."""
        is_moot = self.admitted.value == 0 and self.account.as_stated.value is None
        return Term(0.0) if is_moot else self.admitted * self.account.as_stated


@dataclass(frozen=True)
class CreditClaim:
    # None for the total.
    year: int | None
    claim: Claim
    earnings: tuple[Earning, ...]

    @property
    def subject(self) -> str:
        return "total_reductions" if self.year is None else f"reductions.{self.year}"

    @property
    def is_in_doubt(self) -> bool:
        return any(earning.account.doubts and earning.admitted.value for earning in self.earnings)

    @cached_property
    def credits(self) -> Term:
        return total(earning.credits for earning in self.earnings)

    @cached_property
    def root(self) -> Term:
        """Credits are never negative, so a negative claim is one of the reductions themselves."""
        return total(e.account.balance.reductions for e in self.earnings) if self.claim.value < 0 else self.credits

    @cached_property
    def unrounded(self) -> float:
        return float(rerun([self.root], [()])[0, 0])


def earnings_of(assessment: Assessment) -> list[Earning]:
    earnings = []
    for unit in assessment.units or (assessment,):
        is_admitted = unit.verdict == assessment.verdict != "not_eligible"
        admitted = constant(is_admitted, ADMITTED, "", "Whether the project can earn credits (1 or 0)", "")
        ledger, run = workings_of(unit).ledger, workings_of(unit).run
        monitored = tuple(run.ruling(name) for name, rule in run.ruleset.conditions.items() if rule.monitored)
        earnings += [Earning(account, admitted, monitored) for account in (ledger.accounts if ledger else ())]
    return earnings


def windows_of(assessment: Assessment) -> list[Period] | None:
    """The days that each unit can be credited for, if all are known."""
    found = [window_of(workings_of(unit)) for unit in assessment.units or (assessment,)]
    return None if None in found else [window for window in found if window]


def window_of(workings: Workings) -> Period | None:
    window = crediting_window(Worksheet(workings.run))
    return None if isinstance(window, Unknown) else window


def credit_claims(assessment: Assessment, claims: Entry) -> Iterator[CreditClaim]:
    earnings = earnings_of(assessment)
    stated = {year: read_claim(entry) for entry in claims["reductions"] if entry.given for year in years_of(entry.key)}
    # A table is rounded one way throughout, so one year that is given to the tonne shows that all are.
    coarsest = min((claim.round_step for claim in stated.values() if claim.value), default=1)
    start = workings_of(assessment).case["project"]["crediting_period"]["start"].value
    offset = start.year - min(1, *stated) if start and stated else 0
    for number, claim in sorted(stated.items()):
        year = number + offset if number <= LAST_COUNTED_YEAR else number
        own = tuple(earning for earning in earnings if earning.account.period.year == year)
        yield CreditClaim(year, _in_tonnes(replace(claim, round_step=min(claim.round_step, coarsest)), own), own)
    if claims["total_reductions"].given:
        yield CreditClaim(None, _in_tonnes(read_claim(claims["total_reductions"]), tuple(earnings)), tuple(earnings))


def _in_tonnes(claim: Claim, earnings: tuple[Earning, ...]) -> Claim:
    """A whole figure may be a sum of periods that were each rounded down, even if it is written as 1200.0."""
    step = max(1, claim.step) if claim.value.is_integer() else claim.step
    lost = max(0, len(earnings) - 1) if claim.value.is_integer() else 0
    return Claim(claim.value, step, max(step, claim.round_step), lost)
