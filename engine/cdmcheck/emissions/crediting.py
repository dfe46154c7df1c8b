"""From reductions to whole credits: the creditable share of each period, and deficits carried forward."""

from collections.abc import Mapping
from dataclasses import dataclass

from cdmcheck.common import formatting
from cdmcheck.common.logic import Question, Truth, Unknown, all_of, questions_of
from cdmcheck.emissions.worksheet import Balance, Worksheet
from cdmcheck.fields.declarations import CREDITS
from cdmcheck.readers.dates import DAY, Period
from cdmcheck.rules.doubts import Raised, awaiting
from cdmcheck.rules.rulings import Ruling
from cdmcheck.rules.window import creditable_days
from cdmcheck.terms.term import Term, apply, constant, lacking, maximum, total


@dataclass(frozen=True, slots=True)
class Account:
    """One period's emissions and the credits that they would earn an eligible project."""

    period: Period
    balance: Balance
    creditable: Term
    # Why less than all of the reductions is credited.
    remarks: tuple[str, ...]
    # The credits if the case were believed.
    as_stated: Term
    # The open doubts that leave its credits unknown.
    doubts: tuple[Raised, ...] = ()
    # 1 where the period keeps to the monitored conditions and 0 where it does not. None if it is open, or none apply.
    kept: Term | None = None


@dataclass(frozen=True, slots=True)
class Ledger:
    accounts: tuple[Account, ...]
    total: Term

    @property
    def missing(self) -> tuple[Question, ...]:
        terms = [term for account in self.accounts for term in (account.balance.reductions, account.creditable)]
        return tuple(dict.fromkeys(question for term in (*terms, self.total) for question in term.missing))


def credit(sheet: Worksheet, balances: Mapping[Period, Balance]) -> Ledger:
    window = crediting_window(sheet)
    accounts = []
    deficit: Term | float = 0
    for period, balance in balances.items():
        share, kept, remarks = _share(sheet, period, window)
        reductions = balance.reductions
        earned = maximum(0, reductions) * share
        if isinstance(deficit, Term) and deficit.value:
            remarks += (f"A deficit of {formatting.number(deficit.value, 6)} tCO2e is carried into this period.",)
        net = maximum(0, earned - deficit)
        # A period that earns nothing needs no figures.
        whole = apply("floor", share if share.value == 0 and net.value is None else net)
        creditable = as_stated = whole.named("CR_y", "tCO2e", "Creditable reductions")
        if doubts := () if share.value == 0 else _doubts(sheet, period):
            creditable = (whole * lacking(awaiting(doubts))).named("CR_y", "tCO2e", "Creditable reductions")
            remarks += (f"Held up by {formatting.count(len(doubts), 'doubt')}.",)
        accounts.append(Account(period, balance, creditable, remarks, as_stated, doubts, kept))
        # A period whose share is still open is not counted on to make up a deficit.
        repaid = 0 if share.value is None else earned
        deficit = maximum(0, deficit + maximum(0, 0 - reductions) - repaid)
        deficit = deficit.named("D_y", "tCO2e", f"Deficit left to make up after {period}")
    _note_gaps(sheet, list(balances), window)
    credits = total(account.creditable for account in accounts).named("CR", "tCO2e", "Total creditable reductions")
    return Ledger(tuple(accounts), credits)


def _doubts(sheet: Worksheet, period: Period) -> tuple[Raised, ...]:
    """Those on the credits themselves, and those on a monitored condition."""
    run = sheet.run
    monitored = [name for name, rule in run.ruleset.conditions.items() if rule.monitored]
    doubts = [*run.open_doubts(CREDITS), *(raised for name in monitored for raised in run.ruling(name).doubts)]
    return tuple({raised.id: raised for raised in doubts if raised.bears_on(period)}.values())


def crediting_window(sheet: Worksheet) -> Period | Unknown:
    """The days that can be credited."""
    return creditable_days(sheet.run.scope())


def _share(sheet: Worksheet, period: Period, window: Period | Unknown) -> tuple[Term, Term | None, tuple[str, ...]]:
    """The creditable share of a period, whether it keeps to the monitored conditions, and remarks on both."""
    rulings = [sheet.run.ruling(name) for name, rule in sheet.run.ruleset.conditions.items() if rule.monitored]
    results: list[Truth] = [_kept(ruling, period) for ruling in rulings]
    broken = [ruling.rule for ruling, result in zip(rulings, results, strict=True) if result is False]
    days = None if isinstance(window, Unknown) else period.days_shared(window)
    meaning = f"Creditable share of {period}"
    if days == 0:
        return constant(0, "s_y", "", meaning, ""), None, ("Outside the crediting period.",)
    if not broken and (days is None or all_of(results) is not True):
        return lacking(Unknown(questions_of(window, *results))), None, ()
    remarks = tuple(f"Breaks a monitored condition ({rule.cite})." for rule in broken)
    if broken and "monitored_conditions" in sheet.run.ruleset.readings:
        sheet.run.apply_reading("monitored_conditions")
    kept = None
    if rulings:
        question = f"Whether {period} keeps to the monitored conditions (1 or 0)"
        kept = constant(0 if broken else 1, "k_y", "", question, (broken[0] if broken else rulings[0].rule).cite)
    share = Term(1.0) if kept is None else kept
    if days is not None and days < period.days:
        inside = constant(days, "d_credited", "d", f"Days of {period} that can be credited", "")
        share = (inside if kept is None else kept * inside) / period.days
        remarks += () if broken else (f"{days} of its {period.days} days are creditable.",)
    return share.named("s_y", "", meaning), kept, remarks


def _kept(ruling: Ruling, period: Period) -> Truth:
    """A doubted pass counts here as a pass, so that the credits which rest on the doubt can be stated."""
    return True if ruling.as_stated and ruling.as_stated.kept_in(period) is True else ruling.kept_in(period)


def _note_gaps(sheet: Worksheet, periods: list[Period], window: Period | Unknown) -> None:
    if isinstance(window, Unknown):
        return
    starts, ends = [window.start, *(period.end for period in periods)], [*(p.start for p in periods), window.end]
    gaps = [(max(start, window.start), min(end, window.end)) for start, end in zip(starts, ends, strict=True)]
    if spans := [f"{start} to {end - DAY}" for start, end in gaps if start < end]:
        sheet.run.note(f"The case has no data for {formatting.join(spans)}. The total covers only the periods given.")
