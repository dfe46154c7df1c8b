"""Shipped scenarios, changed by path, for tests."""

from functools import cache

from cdmcheck import evaluate
from cdmcheck.assessment.result import workings_of
from cdmcheck.cases.loading import build_case, read_source
from cdmcheck.common.errors import Place
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import from_plain


@cache
def _source(name):
    return read_source((SCENARIOS / f"{name}.yaml").read_bytes(), f"{name}.yaml", [])


def scenario(name, changes=None):
    """A scenario as a Case. `changes` maps paths such as `years[0].cog_used` to values; None removes one."""
    source = _source(name)
    for path, value in (changes or {}).items():
        source = with_value(source, path, None if value is None else from_plain(value, Place("changed")))
    return build_case(source, Attachments.beside(SCENARIOS))


def assess(name, changes=None, **options):
    return evaluate(scenario(name, changes), **options)


def decision(assessment, name):
    return next(decision for decision in assessment.decisions if decision.id == name)


def year(assessment, number):
    return next(year for year in assessment.emissions.years if year.year == number)


def as_typed(assessment):
    """Each period's credits if no figure were doubted."""
    return [account.as_stated.value for account in workings_of(assessment).ledger.accounts]


def missing(result):
    """The facts asked for by an assessment or by its `emissions`."""
    return [question.fact for question in result.missing]


def content(case):
    """Everything that the case says, missing members and spreads included."""
    entries = (entry for entry in case.root.walk() if entry.given or ".fuel_used." in entry.path)
    return {entry.path: (entry.value, entry.unit, entry.evidence, entry.spread, entry.period) for entry in entries}
