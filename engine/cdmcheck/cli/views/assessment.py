"""An assessment in the terminal: the verdict and why first, the detail on request."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rich.console import RenderableType
from rich.text import Text

from cdmcheck.assessment.doubts import MARK, cited
from cdmcheck.assessment.result import Assessment, Doubt, InvestmentResult, Missing, YearResult
from cdmcheck.cli.output import console
from cdmcheck.cli.views.blocks import bullets, grid, heading, plain, table
from cdmcheck.common import formatting
from cdmcheck.rules.schema import STAGES

_COLOURS = {"eligible": "green", "not_eligible": "red", "undetermined": "yellow"}
_STATUSES = {
    "pass": ("pass", "green"),
    "fail": ("FAIL", "red"),
    "unknown": ("open", "yellow"),
    "not_applicable": ("n/a", "dim"),
}
_WEIGHTS = {"impossible": "red", "serious": "yellow", "minor": "dim"}
_FIRST_QUESTIONS = 6


def show_assessment(assessment: Assessment, *, full: bool) -> None:
    terminal = console()
    parts = [
        *_verdict(assessment, full),
        *_stages(assessment),
        *_questions(assessment, full),
        *_emissions(assessment, full),
    ]
    for part in [*parts, *(_detail(assessment) if full else _footer(assessment))]:
        terminal.print(part)


def _verdict(assessment: Assessment, full: bool) -> Iterator[RenderableType]:
    verdict = formatting.words(assessment.verdict).upper() + (" (screening)" if assessment.screening else "")
    subject = f"  {assessment.case.name}, under {assessment.methodology} version {assessment.ruleset.version}"
    yield Text.assemble(plain(verdict, f"bold {_COLOURS[assessment.verdict]}"), plain(subject))
    yield plain(assessment.summary)
    yield from (plain(caveat, "yellow") for caveat in assessment.caveats)
    yield from _doubts(assessment, full)
    if failed := [decision for decision in assessment.decisions if decision.id in assessment.failed]:
        yield heading("What fails")
        yield bullets(f"{decision.title}: {decision.finding}" for decision in failed)


def _doubts(assessment: Assessment, full: bool) -> Iterator[RenderableType]:
    unsettled = [doubt for doubt in assessment.doubts if doubt.is_open]
    others = [doubt for doubt in assessment.doubts if not doubt.is_open]
    for title, doubts in (("Doubts", unsettled), ("Check before you rely on this", others)):
        if shown := doubts if full else doubts[:_FIRST_QUESTIONS]:
            yield heading(_first_of(title, len(shown), len(doubts)))
            yield grid((_weight(doubt), _doubt(doubt)) for doubt in shown)
    if explicable := next((doubt for doubt in unsettled if doubt.weight == "serious"), None):
        yield plain("If the case is right as it stands, say why in it:", "dim")
        yield plain(f"  explanations:\n    {explicable.id}: {{reason: ..., evidence: [...]}}", "dim")


def _weight(doubt: Doubt) -> Text:
    return plain("explained", "green") if doubt.settled else plain(doubt.weight, _WEIGHTS[doubt.weight])


def _doubt(doubt: Doubt) -> Text:
    sentences = [cited(doubt), *([doubt.effect] if doubt.is_open else [])]
    if doubt.settled:
        sentences.append(f"The case explains: “{doubt.reason}”")
    elif doubt.reason is not None and doubt.weight == "serious":
        sentences.append("Its explanation needs a real reason, with evidence cited for it.")
    where = [f"at {doubt.at}"] * bool(doubt.at) + [f"id {doubt.id}"] * (doubt.weight == "serious")
    return Text.assemble(plain(" ".join(sentences)), plain(f"\n{', '.join(where)}" * bool(where), "dim"))


def _first_of(title: str, shown: int, whole: int) -> str:
    return title if shown == whole else f"{title} (the first {shown} of {whole})"


def _stages(assessment: Assessment) -> Iterator[RenderableType]:
    conditions = [decision.status for decision in assessment.decisions if decision.stage == "applicability"]
    counts = [
        f"{conditions.count(key)} {word}"
        for key, word in (("pass", "met"), ("fail", "failed"), ("unknown", "open"))
        if key in conditions
    ]
    selected = ", ".join(f"{formatting.words(key)}: {choice}" for key, choice in assessment.baseline.selected.items())
    practice = assessment.additionality.common_practice
    counted = (
        ""
        if practice.f is None or practice.n_all is None
        else f"F {practice.f:.2f} (N_all {practice.n_all}, N_diff {practice.n_diff})"
    )
    rows = [
        ("Applicability", assessment.applicability.status, ", ".join(counts)),
        ("Baseline", assessment.baseline.status, selected),
        ("Additionality", assessment.additionality.status, ""),
        ("  Investment", assessment.additionality.investment.status, _returns(assessment.additionality.investment)),
        ("  Common practice", practice.status, counted),
    ]
    yield ""
    yield grid((title, plain(*_STATUSES[status]), plain(detail)) for title, status, detail in rows)


def _returns(investment: InvestmentResult) -> str:
    if investment.npv is None:
        return ""
    rates = formatting.join(map(formatting.percent, investment.irr_roots))
    npv = formatting.money(investment.npv, investment.currency or "")
    at = "undiscounted" if investment.benchmark is None else f"at {formatting.percent(investment.benchmark)}"
    return f"IRR {rates}; NPV {npv} {at}" if rates else f"No IRR; NPV {npv} {at}"


def _asked(title: str, questions: Sequence[Missing], full: bool, room: int) -> Iterator[RenderableType]:
    if questions:
        shown = questions if full else questions[:room]
        yield heading(_first_of(title, len(shown), len(questions)))
        yield bullets(f"{question.question} [{question.fact}]" for question in shown)


def _questions(assessment: Assessment, full: bool) -> Iterator[RenderableType]:
    # A doubt that is listed above is not asked again.
    messages = [doubt.message.rpartition(": ")[2] for doubt in assessment.doubts if doubt.is_open]

    def fresh(questions: Sequence[Missing]) -> list[Missing]:
        return [each for each in questions if not any(message in each.question for message in messages)]

    yield from _asked("Open questions", fresh(assessment.missing), full, _FIRST_QUESTIONS)
    if full or assessment.verdict == "eligible":
        others = [question for question in fresh(assessment.emissions.missing) if question not in assessment.missing]
        yield from _asked("Still needed for the credits", others, full, _FIRST_QUESTIONS)
        scale = [x for x in assessment.additionality.investment.missing if x not in assessment.missing]
        yield from _asked("Still needed for the return with credits", scale, full, _FIRST_QUESTIONS)


def _tonnes(figure: float | None) -> str:
    return "?" if figure is None else f"{figure:,.0f}"


def _figures(year: YearResult) -> tuple[str, ...]:
    return tuple(map(_tonnes, (year.baseline, year.project, year.leakage, year.reductions, year.creditable)))


def _emissions(assessment: Assessment, full: bool) -> Iterator[RenderableType]:
    emissions = assessment.emissions
    if not emissions.years:
        return
    total = "not known yet" if emissions.total_creditable is None else f"{emissions.total_creditable:,} tCO2e"
    yield heading(f"Creditable reductions: {total}{' (indicative)' if emissions.indicative else ''}")
    if not full and assessment.verdict != "eligible":
        return
    rows = []
    for _, group in groupby(
        emissions.years, lambda year: (_figures(year), (full or "-" in year.period) and year.start)
    ):
        first, *others = group
        rows.append((f"{first.period}-{others[-1].period}, each" if others else first.period, *_figures(first)))
    yield table(("tCO2e", "Baseline", "Project", "Leakage", "Reductions", "Creditable"), rows)
    remarks: dict[str, list[str]] = {}
    for year in emissions.years:
        bound = [f"In {b.symbol} ({b.reference}), {b.binds} is the lower." for b in year.minima if full]
        for remark in (*year.remarks, *bound):
            remarks.setdefault(remark, []).append(year.period)
    yield from (plain(f"{', '.join(periods)}: {remark}") for remark, periods in remarks.items())


def _footer(assessment: Assessment) -> Iterator[RenderableType]:
    gaps = (
        f"{formatting.count(len(assessment.evidence_gaps), 'answer')} without evidence, "
        if assessment.evidence_gaps
        else ""
    )
    yield plain(
        f"\nAdd --full for {gaps}the justifications and {formatting.count(len(assessment.notes), 'note')}.", "dim"
    )


def _detail(assessment: Assessment) -> Iterator[RenderableType]:
    for stage in STAGES:
        if decisions := [decision for decision in assessment.decisions if decision.stage == stage]:
            yield heading(stage.capitalize())
            yield grid(
                (
                    plain(*_STATUSES[d.status]),
                    Text.assemble(plain(f"{d.title} [{d.id}]", "bold"), plain(f"\n{d.justification}")),
                )
                for d in decisions
            )
    for unit in assessment.units or (assessment,):
        yield from _investment(unit.additionality.investment, f": {unit.case.name}" if assessment.units else "")
    if assessment.evidence_gaps:
        yield heading("Believed without evidence")
        yield bullets(assessment.evidence_gaps)
    yield heading("Notes")
    notes = [note for note in assessment.notes if MARK not in note]
    yield bullets((*notes, f"The rules follow {assessment.ruleset.text}."))


def _rate(rate: float | None, signed: bool = False) -> str:
    return "none" if rate is None else f"{rate * 100:{'+' if signed else ''}.2f} %"


def _investment(investment: InvestmentResult, suffix: str) -> Iterator[RenderableType]:
    if investment.npv is None:
        return
    yield heading(f"Investment figures{suffix}" + (f" ({investment.currency})" if investment.currency else ""))
    rows = [
        (
            " + ".join(option.scenarios) + (" (eliminated)" if option.eliminated else ""),
            "?" if option.npv is None else formatting.money(option.npv),
            _rate(option.irr),
        )
        for option in investment.options
    ]
    if investment.npv_with_credits is not None:
        rows.append(
            (
                "The project with credits",
                formatting.money(investment.npv_with_credits),
                _rate(investment.irr_with_credits),
            )
        )
    yield table(("Option", "NPV", "IRR"), rows)
    for line in investment.struck_out:
        struck = plain(f"{line.name}, {formatting.money(line.total)} in all", "strike")
        yield Text.assemble("Struck out: ", struck, plain(f", because {line.reason}."))
    if investment.break_even_credit_price is not None:
        price = formatting.number(investment.break_even_credit_price, 4)
        yield plain(f"Break-even credit price: {price} {investment.credit_price_unit}")
    if investment.sensitivity:
        yield heading(f"Sensitivity{suffix}")
        yield table(
            ("Variable", "Change", "NPV", "IRR", "Reverses", "Switches at"),
            (
                (
                    case.variable + ("" if case.required else " (not required)"),
                    formatting.percent(case.change, signed=True),
                    formatting.money(case.npv),
                    _rate(case.irr),
                    "yes" if case.crosses else "no",
                    _rate(investment.switching_values.get(case.variable), signed=True),
                )
                for case in investment.sensitivity
            ),
        )
