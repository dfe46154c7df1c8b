"""The applicability conditions of many sites at once."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from cdmcheck.cases.case import Case
from cdmcheck.common.errors import InputError, Place, Problem
from cdmcheck.common.logic import Status
from cdmcheck.readers.source import Source
from cdmcheck.rules.checks import check_problems
from cdmcheck.screening.arrays.binding import LiveCase, Part
from cdmcheck.screening.arrays.partitions import Failed, Partitions
from cdmcheck.screening.arrays.run import ArrayRun
from cdmcheck.screening.fact_columns import read_columns


def check_conditions(base: Case, facts: Mapping[str, Iterable[Any]]) -> dict[str, list[Status]]:
    """For each applicability condition, its status at each site. Raises InputError.

    `facts` gives each fact one value a site; None or NaN is not known. The base case supplies everything else, and
    facts are taken at their word, as in `evaluate(case, screening=True)`.
    """
    if base.units:
        raise InputError([Place().problem("base", "The base case is a programme.", "Give one of its units.")])
    columns = read_columns(base, facts)
    partitions = Partitions(len(next(iter(columns.values())).codes))
    sources: dict[Part, Callable[[], Source]]
    sources = {("facts", name): partial(column.source, partitions) for name, column in columns.items()}
    case = LiveCase(base, base.source, sources, partitions)
    run = ArrayRun(base, case.root, partitions)
    for part in sources:
        for rows, found in partitions.each(partitions.wanted, partial(case.entry, part)):
            if isinstance(found, Failed):
                raise _at(rows, found.error.problems, part[1]) if isinstance(found.error, InputError) else found.error
    for name in base.ruleset.checks:
        for rows, problems in partitions.all(partial(_problems, run, name)):
            if problems:
                raise _at(rows, problems)
    return {name: _statuses(run, name) for name in base.ruleset.conditions}


def _problems(run: ArrayRun, name: str) -> list[Problem]:
    """Worded for the first site in hand."""
    sites = run.partitions.sites
    return [replace(each, message=sites.first_text(each.message)) for each in check_problems(run, name)]


def _at(rows: np.ndarray, problems: Iterable[Problem], field: str = "") -> InputError:
    return InputError(Place().problem(f"{field or each.field}[{rows[0]}]", each.message, each.fix) for each in problems)


def _statuses(run: ArrayRun, name: str) -> list[Status]:
    groups = run.partitions.all(lambda: run.ruling(name).status)
    codes = np.zeros(run.partitions.count, np.intp)
    for code, (rows, _) in enumerate(groups):
        codes[rows] = code
    return list(np.array([status for _, status in groups], object).take(codes).tolist())
