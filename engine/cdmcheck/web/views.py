"""An assessment as parts of the page."""

from dataclasses import dataclass
from threading import Lock
from typing import Literal

from markupsafe import Markup

from cdmcheck.assessment import explanation
from cdmcheck.assessment.explanation import Node
from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.assessment.workings import Workings
from cdmcheck.cases.case import Case
from cdmcheck.reports.graph import graph_picture
from cdmcheck.web.templating import render

ViewName = Literal["verdict", "decisions", "graph", "investment", "emissions"]
_DRAWING = Lock()
_CREDITS = ("emissions", "total_creditable")


@dataclass(frozen=True, slots=True)
class Part:
    """A project, or one unit of a programme."""

    result: Assessment
    # None for a project.
    unit: int | None

    @property
    def workings(self) -> Workings:
        return workings_of(self.result)

    @property
    def graph(self) -> Markup:
        return Markup(graph_picture(self.workings.case.ruleset, self.workings.graph_walk).svg())


def view(name: ViewName, assessment: Assessment) -> str:
    values: dict[str, object] = {}
    if name in ("investment", "emissions"):
        # matplotlib is slow to import, and the interview does not need it.
        from cdmcheck.reports import charts

        values = {"chart_of": charts.sensitivity_chart if name == "investment" else charts.emissions_chart}
    return render(f"views/{name}", assessment=assessment, parts=_parts(assessment), **values)


def risk(case: Case, screening: bool) -> str:
    from cdmcheck.screening.risk import analysis, chart, phrases

    found = analysis.analyse_risk(case, screening=screening)
    # matplotlib's settings are global, and requests run in threads.
    with _DRAWING:
        picture = chart.draw_chart(found, "svg").decode()
    return render("views/risk", risks=(found, *found.units), chart=picture, phrases=phrases)


def small_graph(assessment: Assessment, unit: int) -> str:
    parts = _parts(assessment)
    return render("views/small_graph", parts=parts, shown=parts[unit if unit < len(parts) else 0])


def explained(assessment: Assessment, name: str, unit: int | None, period: int | None) -> str:
    """`period` counts the rows of the emissions table."""
    subject = assessment.units[unit] if unit is not None and unit < len(assessment.units) else assessment
    years = subject.emissions.years
    if name in _CREDITS and not years:
        node = Node("There are no emission figures for this case.")
    elif period is None or period >= len(years):
        node = explanation.explain(subject, name)
    elif any(earlier.year == years[period].year for earlier in years[:period]):
        node = _in_later_period(subject, name, period)
    else:
        node = explanation.explain(subject, name, years[period].year)
    return render("views/explanation", node=node)


def _in_later_period(assessment: Assessment, name: str, period: int) -> Node:
    """`explain` finds a figure by its year, and so only the first of two periods in one year."""
    ledger = workings_of(assessment).ledger
    assert ledger
    account = ledger.accounts[period]
    term = account.creditable if name == "creditable" else getattr(account.balance, name.removesuffix("_emissions"))
    node = explanation.explain_term(term)
    return Node(f"{account.period}: {node.label}", node.details, node.children)


def _parts(assessment: Assessment) -> list[Part]:
    return [Part(unit, index) for index, unit in enumerate(assessment.units)] or [Part(assessment, None)]
