"""Calibration of the instruments, and reductions that the equations allow but a validator would question."""

from collections.abc import Iterator
from itertools import groupby

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.credit_claims import window_of
from cdmcheck.audit.findings import Finding, year_spans
from cdmcheck.common import formatting
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import DAY, Period
from cdmcheck.readers.source import fold


def check_calibrations(workings: Workings, claims: Entry) -> Iterator[Finding]:
    """A lapse between two certificates has happened. Time after the last one is for the verifier to check."""
    monitored = _monitored(workings)
    rows = sorted(claims["calibrations"], key=lambda row: (fold(row["instrument"].value), row["date"].value))
    for _, alike in groupby(rows, lambda row: fold(row["instrument"].value)):
        own = list(alike)
        name, covered = own[0]["instrument"].value, [Period(r["date"].value, r["valid_until"].value + DAY) for r in own]
        gaps = [gap for period in monitored for gap in _uncovered(period, covered)]
        last = max(period.end for period in covered)
        for is_later in dict.fromkeys(gap.start >= last for gap in gaps):
            spans = formatting.join(
                f"{formatting.long_date(gap.start)} to {formatting.long_date(gap.last_day)}"
                for gap in gaps
                if (gap.start >= last) == is_later
            )
            yield Finding(
                type="FAR" if is_later else "CAR",
                check="calibration_gap",
                subject=f"calibrations.{name}",
                title=f"Calibration of {name}",
                reference="CDM validation and verification standard, calibration of measuring equipment",
                requirement="Each instrument has a valid calibration throughout the time that is monitored.",
                message=f"No calibration of “{name}” covers the monitored days from {spans}.",
                correction="At verification, check the certificates for those days."
                if is_later
                else "Provide the certificate, or adjust those days' readings by the instrument's error.",
            )


def _monitored(workings: Workings) -> list[Period]:
    """The days with data that can be credited, with adjoining periods joined."""
    window, joined = window_of(workings), list[Period]()
    periods = [account.period for account in workings.ledger.accounts] if workings.ledger else []
    for period in periods or filter(None, [window]):
        start, end = (
            (max(period.start, window.start), min(period.end, window.end)) if window else (period.start, period.end)
        )
        if start < end:
            joined.append(Period(joined.pop().start if joined and joined[-1].end == start else start, end))
    return joined


def _uncovered(period: Period, covered: list[Period]) -> Iterator[Period]:
    start = period.start
    for each in (*covered, Period(period.end, period.end)):
        if start < (end := min(each.start, period.end)):
            yield Period(start, end)
        start = max(start, each.end)


def check_doubts(workings: Workings) -> Iterator[Finding]:
    accounts = workings.ledger.accounts if workings.ledger else ()
    doubts = [
        (account.period.year, term)
        for account in accounts
        for term in account.balance.doubts
        if round(term.value or 0) > 0
    ]
    for symbol in dict.fromkeys(term.symbol for _, term in doubts):
        years, terms = zip(*((year, term) for year, term in doubts if term.symbol == symbol), strict=True)
        tonnes = round(sum(term.value for term in terms))
        yield Finding(
            type="CL",
            check="doubtful_reductions",
            subject=symbol,
            title=terms[0].meaning,
            computed=tonnes,
            unit="tCO2e",
            reference=terms[0].reference,
            requirement="Credits are for reductions that the project itself brings about.",
            message=f"{terms[0].meaning} amount to {tonnes:,} tCO2e in {year_spans(sorted(set(years)))}. "
            "The equations allow them, but they may be no real reduction.",
            correction=f"Show that the requirement ({terms[0].reference}) is kept, or do not claim these tonnes.",
        )
