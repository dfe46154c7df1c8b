"""Following a decision or a figure down to the inputs that it came from."""

from dataclasses import dataclass
from typing import NoReturn

from cdmcheck.assessment.result import Assessment, Decision, workings_of
from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Place, suggest
from cdmcheck.emissions.crediting import Account
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.cashflow import INFLOWS, cash_flow
from cdmcheck.finance.figures import is_nonzero
from cdmcheck.finance.keys import member
from cdmcheck.readers.source import fold
from cdmcheck.rules.schema import STAGES
from cdmcheck.rules.scope import Reads
from cdmcheck.steps.traced_flows import traced_basis, traced_lines
from cdmcheck.terms.formulas import in_symbols, quantity, with_values
from cdmcheck.terms.term import Term, walk

_FIGURES = {
    "baseline_emissions": "baseline",
    "project_emissions": "project",
    "project": "project",
    "leakage": "leakage",
    "reductions": "reductions",
    "creditable": "creditable",
}
_RETURNS = ("npv", "irr")
_LINE_FIGURES = ("quantity", "quantity_of", "price", "escalation", "share", "share_of")
_COUNTS = ("n_all", "n_diff", "f")
_NO_CREDITS = "The case is not eligible, so nothing is credited. This is what an eligible project would earn."


@dataclass(frozen=True, slots=True)
class Node:
    """A statement, what backs it, and the statements below it."""

    label: str
    details: tuple[str, ...] = ()
    children: tuple["Node", ...] = ()


def explain(assessment: Assessment, name: str, year: int | None = None) -> Node:
    """`name` is `verdict`, a stage, a decision's id, a fact, a figure of the result or an equation's symbol."""
    wanted = fold(name)
    if wanted == "verdict" or wanted in STAGES:
        return _overview(assessment, wanted)
    if assessment.units:
        return _in_units(assessment, name, year)
    workings = workings_of(assessment)
    for decision in assessment.decisions:
        if fold(decision.id) == wanted:
            return _decision(workings, decision)
    last = wanted.rpartition(".")[2]
    if last in _RETURNS and workings.appraisal:
        return _returns(assessment, workings) if year is None else _cash_figure(workings, "cf", year) or _no_flows(year)
    if last in _COUNTS and workings.census:
        return explain(assessment, "common_practice")
    found = _figure(assessment, workings, wanted.removeprefix("emissions."), year) or _fact(
        assessment, workings, wanted
    )
    if found := found or _cash_figure(workings, wanted, year):
        return found
    symbols = [term.symbol for term in walk(workings.ledger.total) if term.symbol] if workings.ledger else []
    plain = ["verdict", *STAGES, *(d.id for d in assessment.decisions), *_RETURNS, *_FIGURES, "total_creditable"]
    advice = suggest(name, [*plain, *symbols, *workings.run.ruleset.facts])
    fix = advice if advice.startswith("Did") else f"Use a fact, a symbol such as ER_y, or one of: {', '.join(plain)}."
    raise InputError([Place().problem("", f"There is no decision or figure called '{name}'.", fix)])


def _overview(assessment: Assessment, scope: str) -> Node:
    shown = [decision for decision in assessment.decisions if scope in ("verdict", decision.stage)]
    children = tuple(Node(f"{_heading(decision)} [{decision.id}]", (decision.finding,)) for decision in shown)
    if scope == "verdict":
        return Node(f"Verdict: {formatting.words(assessment.verdict)}", (assessment.summary,), children)
    return Node(f"{scope.capitalize()}: {formatting.words(getattr(assessment, scope).status)}", (), children)


def _in_units(assessment: Assessment, name: str, year: int | None) -> Node:
    """`furnaces[0].NAME` picks one unit; a bare name is explained for each."""
    prefix, _, rest = name.partition("].")
    index = prefix.rpartition("[")[2]
    if rest and index.isdigit() and int(index) < len(assessment.units):
        return explain(assessment.units[int(index)], rest, year)
    return Node(name, (), tuple(Node(unit.case.name, (), (explain(unit, name, year),)) for unit in assessment.units))


def _heading(decision: Decision) -> str:
    return f"{decision.title}: {formatting.words(decision.status)}"


def _decision(workings: Workings, decision: Decision) -> Node:
    reads = workings.run.ruling(decision.id).reads if decision.id in workings.graph_walk.examined else Reads()
    entries = reads.direct.values() or [entry for entry in reads.indirect.values() if entry.given]
    children = [_input(entry) for entry in entries]
    if children and workings.run.ruleset.rules[decision.id].topic == "investment":
        children += _options(workings)
    return Node(f"{_heading(decision)} [{decision.id}]", (decision.justification,), tuple(children))


def _input(entry: Entry, label: str = "") -> Node:
    if entry.is_container:
        return Node(f"{entry.name}: {'none' if entry.given else 'not given'}")
    if not entry.given:
        return Node(
            f"{label or entry.name} = {entry}", ("By default." if entry.value is not None else entry.question.question,)
        )
    origin = [*([entry.name] if label else []), str(entry.place), *(f"evidence: {key}" for key in entry.evidence)]
    return Node(f"{label or entry.name} = {entry}  ({', '.join(filter(None, origin))})".removesuffix("  ()"))


def _fact(assessment: Assessment, workings: Workings, wanted: str) -> Node | None:
    facts = (workings.run.facts[name] for name in workings.run.ruleset.facts)
    for entry in (*facts, *workings.run.root.walk()):
        if wanted in (fold(entry.name), fold(entry.path)) and entry.path:
            below = [_input(inner) for inner in entry.walk() if inner.given and not inner.is_container]
            users = [_decision(workings, d) for d in assessment.decisions if entry.name in d.facts]
            return (
                Node(entry.name, (), tuple(below))
                if entry.is_container
                else Node(_input(entry).label, (entry.field.question,), tuple(users))
            )
    return None


def _returns(assessment: Assessment, workings: Workings) -> Node:
    figures = assessment.additionality.investment
    npv = "not known" if figures.npv is None else formatting.money(figures.npv, figures.currency or "")
    irr = formatting.join(formatting.percent(rate, 4) for rate in figures.irr_roots) or "none"
    rate = workings.appraisal.benchmark.rate if workings.appraisal and workings.appraisal.benchmark else None
    method = "The NPV discounts each year's net flow to the first year. An IRR is a rate at which the NPV is zero."
    more = "With a year, the project's net flow in it is followed down to its inputs."
    rates = [] if rate is None else [explain_term(rate)]
    return Node(f"NPV {npv}; IRR {irr}", (method, more), (*rates, *_options(workings)))


def _options(workings: Workings) -> list[Node]:
    appraisal = workings.appraisal
    nodes = []
    for option in appraisal.options if appraisal else ():
        if appraisal and option.cash_flow:
            years, flows = appraisal.basis.years, option.cash_flow
            lines = []
            entries = option.entry["lines"] if option.entry else ()
            for entry, line, row in zip(entries, option.lines, flows.lines, strict=True):
                reason = appraisal.basis.why_not_counted(line)
                sign = "struck out" if reason else "in" if line.kind in INFLOWS else "out"
                label = f"{line.name} ({formatting.words(line.kind)}, {sign}): {_by_year(years, row)}"
                made_of = [x for key in _LINE_FIGURES for x in member(entry, key).walk() if x.given]
                inputs = tuple(_input(x) for x in made_of if not x.is_container)
                lines.append(Node(label, (f"{formatting.upper_first(reason)}.",) if reason else (), inputs))
            lines += [Node(f"{name}: {formatting.number(figure)}") for name, figure in flows.sums.items()]
            for own in (own for own in flows.worked_out if own.role != "working"):
                role = "worked out" if own.role == "memo" else f"worked out, {own.role}"
                lines.append(Node(f"{own.name} ({role}): {_by_year(years, tuple(own.figures))}"))
            nodes.append(Node(f"Option {option.label}", (f"Net flows: {_by_year(years, flows.net)}",), tuple(lines)))
    return nodes


def _cash_figure(workings: Workings, wanted: str, year: int | None) -> Node | None:
    """A row of the project's cash flow, by its name or symbol, in that year or the first in which it has a figure."""
    appraisal = workings.appraisal
    if not appraisal or not appraisal.project or not appraisal.project.cash_flow:
        return None
    lines, years = traced_lines(appraisal, appraisal.project), appraisal.basis.years
    flow = cash_flow(lines, traced_basis(appraisal))
    rows = [(("cf", "net cash flow"), flow.net), *(((x.symbol, x.name), x.figures) for x in flow.worked_out)]
    rows += [((line.name, ""), row) for line, row in zip(lines, flow.lines, strict=True)]
    for name, figure in flow.sums.items():
        if isinstance(figure, Term) and wanted in (fold(name), fold(figure.symbol)):
            return explain_term(figure)
    for names, row in rows:
        symbols = {fold(x.symbol): at for at, x in zip(years, row, strict=True) if isinstance(x, Term)}
        if wanted not in (*map(fold, names), *symbols):
            continue
        firsts = (at for at, figure in zip(years, row, strict=True) if is_nonzero(figure))
        chosen = symbols.get(wanted, next(firsts, years[0]) if year is None else year)
        if chosen not in years:
            _no_flows(chosen)
        index = years.index(chosen)
        # A balance rests on every earlier year, which would bury this one.
        others = {id(figure) for _, own in rows for at, figure in enumerate(own) if at != index}
        figure = row[index]
        return (
            explain_term(figure, others)
            if isinstance(figure, Term)
            else Node(f"{names[-1] or names[0]}: none in {chosen}")
        )
    return None


def _no_flows(year: int) -> NoReturn:
    fix = "Leave the year out to see the years of the cash flows."
    raise InputError([Place().problem("--year", f"The project has no cash flow in {year}.", fix)])


def _by_year(years: range, amounts: tuple[float, ...]) -> str:
    """Amounts by year, with equal years in a run."""
    runs: list[tuple[int, int, str]] = []
    for year, amount in zip(years, map(formatting.number, amounts), strict=True):
        runs.append((runs.pop()[0] if runs and runs[-1][2] == amount else year, year, amount))
    spans = [
        f"{amount} in {first if first == last else f'{first}-{last}'}" for first, last, amount in runs if amount != "0"
    ]
    return "; ".join(spans) or "none"


def _figure(assessment: Assessment, workings: Workings, wanted: str, year: int | None) -> Node | None:
    ledger = workings.ledger
    if ledger is None:
        return None
    barred = (_NO_CREDITS,) if assessment.verdict == "not_eligible" else ()
    if wanted in ("total_creditable", "emissions", "cr"):
        years = tuple(Node(f"{a.period}: {quantity(a.creditable)}", a.remarks) for a in ledger.accounts)
        asked = tuple(question.question for question in ledger.missing)
        return Node(f"Total creditable reductions = {quantity(ledger.total)}", barred + asked, years)
    accounts = [account for account in ledger.accounts if year in (None, account.period.year)]
    if year and not accounts and any(_find_term(account, wanted) is not None for account in ledger.accounts):
        known_years = formatting.join((account.period.year for account in ledger.accounts), "or")
        raise InputError([Place().problem("--year", f"The case has no data for {year}.", f"Use {known_years}.")])
    for account in accounts:
        if (term := _find_term(account, wanted)) is not None:
            node = explain_term(term)
            extra = (*barred, *account.remarks) if term is account.creditable else ()
            return Node(f"{account.period}: {node.label}", (*node.details, *extra), node.children)
    return None


def _find_term(account: Account, wanted: str) -> Term | None:
    if wanted in _FIGURES:
        term: Term = account.creditable if wanted == "creditable" else getattr(account.balance, _FIGURES[wanted])
        return term
    own = [account.creditable, *reversed(list(walk(account.balance.reductions, *account.balance.doubts)))]
    spellings = (wanted, f"{wanted}_y", f"{wanted},y")
    return next((term for term in own if fold(term.symbol) in spellings), None)


def explain_term(term: Term, seen: set[int] | None = None) -> Node:
    """A term that has been explained above is only named again."""
    seen = set() if seen is None else seen
    if term.entry is not None:
        return _input(term.entry, term.symbol)
    label = f"{term.symbol or 'figure'} = {quantity(term)}"
    about = " ".join(filter(None, (term.meaning, f"({term.reference})" if term.reference else "")))
    if not term.operands or id(term) in seen:
        return Node(f"{label}  {about}".strip(), tuple(question.question for question in term.missing[:1]))
    seen.add(id(term))
    parts: dict[int, Term] = {}
    pending = list(term.operands)
    while pending:
        operand = pending.pop(0)
        if operand.symbol or not operand.operands:
            parts |= {id(operand): operand} if operand.symbol or operand.missing else {}
        else:
            pending[:0] = operand.operands
    # A deficit rests on every earlier period, which would bury this one.
    children = tuple(explain_term(part, seen | {id(part)} if part.symbol == "D_y" else seen) for part in parts.values())
    return Node(label, (about, f"= {in_symbols(term)}", f"= {with_values(term)}"), children)
