"""The names that a template can use. They hold text and numbers only, so a template can reach nothing else."""

from collections.abc import Iterable
from types import SimpleNamespace as Record

from cdmcheck.assessment.result import Assessment, Missing, workings_of
from cdmcheck.common import formatting
from cdmcheck.reports.canvas import Canvas
from cdmcheck.reports.charts import emissions_chart, sensitivity_chart
from cdmcheck.reports.content import decisions, emissions, investment, parameters, registers, steps
from cdmcheck.reports.graph import graph_picture
from cdmcheck.reports.prose.citing import Justifications
from cdmcheck.reports.prose.naming import alternatives_of, wanted
from cdmcheck.reports.prose.passages import accounts_of
from cdmcheck.reports.provenance import provenance
from cdmcheck.reports.shapes import Diagram


class Pictures:
    """A template holds a picture's ticket, never the picture."""

    def __init__(self) -> None:
        self._kept: dict[str, Canvas | Diagram] = {}

    def ticket(self, picture: Canvas | Diagram | None) -> str | None:
        if picture is None:
            return None
        self._kept[name := f"picture {len(self._kept)}"] = picture
        return name

    def find(self, ticket: object) -> Canvas | Diagram:
        if not isinstance(ticket, str) or ticket not in self._kept:
            raise ValueError("`figure` needs one of `pictures` that this case has")
        return self._kept[ticket]


def _questions(assessment: Assessment, missing: Iterable[Missing]) -> list[str]:
    """Without those that only repeat a doubt."""
    doubted = [doubt.message for unit in assessment.units or (assessment,) for doubt in unit.doubts]
    asked = [one.question for one in missing if not any(message in one.question for message in doubted)]
    return list(dict.fromkeys(wanted(workings_of(assessment), question) for question in asked))


def context_of(assessment: Assessment, pictures: Pictures, *, is_unit: bool = False) -> dict[str, object]:
    workings = workings_of(assessment)
    ruleset, project = workings.case.ruleset, workings.case["project"]
    period = project["crediting_period"]
    common = {
        "result": assessment.to_dict(),
        "summary": decisions.summary(assessment),
        "is_unit": is_unit,
        "project": Record(
            name=assessment.case.name,
            **{key: project[key].value for key in ("country", "start_date", "cdm_notification_date")},
            crediting_start=period["start"].value,
            crediting_years=period["years"].value,
            renewable=period["renewable"].value,
        ),
        "methodology": Record(
            **{key: getattr(ruleset, key) for key in ("id", "kind", "title", "version", "text")},
            tools={name: title for name, title in sorted(ruleset.tools.items()) if name != ruleset.id},
            boundary=ruleset.boundary.model_dump() if ruleset.boundary else None,
            equations=ruleset.emissions.cite if ruleset.emissions else "",
        ),
        "provenance": provenance(assessment),
        "doubts": [f"{d.message.removesuffix('.')} ({d.reference})." for d in assessment.doubts if not d.settled],
        "all_doubts": registers.doubts(assessment),
        "questions": _questions(assessment, (*assessment.missing, *assessment.emissions.missing)),
        "deciding_questions": _questions(assessment, assessment.missing),
        "years": emissions.years(assessment),
    }
    chart = pictures.ticket(emissions_chart(assessment))
    if assessment.units:
        noun = formatting.words(ruleset.programme.key) if ruleset.programme else "units"
        return common | {"units_are": noun, "pictures": Record(emissions=chart)}
    own_words = Justifications(workings.case.root)
    accounts = accounts_of(assessment.decisions, workings, own_words)
    # The tables take the author's justifications of their own rows before the steps take the rest.
    analysis, plants = investment.investment(assessment, own_words), decisions.plants(assessment, own_words)
    fixed, monitored = parameters.fixed(workings, own_words), parameters.monitored(workings, own_words)
    timeline = steps.timeline(workings)
    exhibits = {"cash_flows": analysis, "sensitivity": analysis and analysis.variables, "plants": plants}
    at_hand = {name for name, content in exhibits.items() if content} | ({"timeline"} if len(timeline) > 1 else set())
    decided = decisions.decisions(assessment, accounts, at_hand)
    awaited = {decision.id for decision in decided if decision.assumed or decision.pending}
    return common | {
        "pictures": Record(
            emissions=chart,
            sensitivity=pictures.ticket(sensitivity_chart(assessment)),
            graph=pictures.ticket(graph_picture(ruleset, workings.graph_walk, awaited)),
        ),
        "decisions": decided,
        "steps": steps.steps(decided),
        "timeline": timeline,
        "alternatives": decisions.alternatives(workings),
        "is_screened": bool(alternatives_of(workings)) and "alternatives_identified" in workings.graph_walk.examined,
        "baselines": decisions.baselines(workings),
        "plants": plants,
        "investment": analysis,
        "calculation": emissions.calculation(assessment),
        "fixed_parameters": fixed,
        "fixed_tables": parameters.grouped(fixed),
        "monitored_parameters": monitored,
        "evidence": registers.evidence(assessment),
        "unevidenced": registers.unevidenced(assessment),
        "notes": registers.notes(assessment),
        "other_justifications": registers.justifications(own_words),
    }
