"""One outline, from figures as they are typed. It is screened as a table of one row."""

import csv
import io
from collections.abc import Mapping

from cdmcheck.cases.case import Case
from cdmcheck.common.errors import InputError, Place
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening.outcomes import Site
from cdmcheck.screening.sites import Screener


def estimate(ruleset: Ruleset, figures: Mapping[str, str]) -> Site:
    """`figures` are by the outline's names, or those of facts. Raises InputError, whose fields are those names."""
    return Site("", 1, ruleset.id, _screener(ruleset, figures, "").outcome_of(0))


def outline_case(ruleset: Ruleset, figures: Mapping[str, str], name: str = "") -> Case:
    """The full case, with its assumptions marked. Raises InputError."""
    return _screener(ruleset, figures, name).case_of(0)


def _screener(ruleset: Ruleset, figures: Mapping[str, str], name: str) -> Screener:
    if not ruleset.outline:
        raise InputError([Place().problem("", f"{ruleset.id} has no outline.", "Start a full case instead.")])
    cells = {"name": name, "methodology": ruleset.id} | dict.fromkeys(ruleset.outline.figures, "") | dict(figures)
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows([cells, [" ".join(cell.split()) for cell in cells.values()]])
    return Screener(text.getvalue(), "outline.csv", mapping={key: key for key in cells}, ruleset=ruleset)
