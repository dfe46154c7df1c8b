"""The reductions that a PDD states: by year, in total and on average."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import accumulate

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import Figure, figure
from cdmcheck.intake.pdd.votes import Ballot, Vote, stated
from cdmcheck.intake.pdd.wording import has
from cdmcheck.intake.pdd.year_tables import YearTable, transposed_table, year_tables

# The tonnes by which two totals of up to eleven rounded rows may differ.
_TOTAL_ROUNDING = 11
_FEWEST_YEARS = 7


@dataclass(frozen=True)
class Tables:
    # Every yearly table of emissions, among them section A's and the summary.
    every: tuple[YearTable, ...] = ()
    overview: YearTable | None = None
    summary: YearTable | None = None
    # The averages on the cover and under the tables, and those that the prose calls so.
    averages: tuple[Stated, ...] = ()

    @property
    def main(self) -> YearTable | None:
        return self.summary or self.overview


def read_reductions(document: Document, years: float | None) -> tuple[Tables, dict[str, Stated | None]]:
    described = list(year_tables(document, document.part("description")))
    calculated = list(year_tables(document, document.part("calculation")))
    if not _within(document, "summary", calculated):
        calculated += filter(None, (transposed_table(document, span) for span in document.sections("summary")))
    overview = _overview(document, described)
    cover = _cover_average(document)
    summary = _summary(document, calculated, overview, cover)
    every = [t for t in (*described, *calculated) if t is overview or t is summary or has("tonnes_header", t.header)]
    every += _annexed(document)
    for each in every:
        each.place = document.state(None, Span(each.span.start, each.feet.get("total", each.rows[-1]).span.end))
    averages = [*filter(None, [cover]), *_feet("average", overview, summary)]
    prose = _in_prose(document)
    # One that is far from the form's own is that of a part.
    called = [
        vote
        for vote in prose["annual"].votes
        if averages
        and has("average", document[vote.span])
        and 0.8 < vote.figure.value / (averages[0].figure.value or 1) < 1.25
    ]
    places = tuple(filter(None, (stated(document, vote) for vote in (*averages, *called))))
    tables = Tables(tuple(every), overview, summary, places)
    fields = {
        "annual_reductions": _settled(document, averages, prose["annual"], 1) or _steady(tables.main),
        "total_reductions": _settled(document, _feet("total", overview, summary), prose["total"], _TOTAL_ROUNDING),
    }
    # Too few rows, or rows with unread figures beside them, are the whole table only if they make its total.
    if (table := tables.main) and ((table.is_whole and len(table.rows) >= (years or 0) - 0.5) or _makes_total(table)):
        fields["yearly_periods"] = replace(table.place, value=[row.label for row in table.rows])
        for role, index in table.columns.items():
            if role != "generation" and (amounts := table.column(index)):
                fields[f"yearly_{role}"] = replace(table.place, value=amounts, step=1)
                if role != "reductions" and (amount := _full_year(amounts)) is not None:
                    fields[f"{role}_emissions"] = replace(table.place, value=amount, step=1)
    if summary and overview and (yearly := fields.get("yearly_reductions")):
        amounts = _amounts(overview)
        if len(amounts) == len(yearly.value) and amounts != yearly.value:
            fields["yearly_reductions"] = replace(yearly, also=(replace(overview.place, value=amounts),))
    return tables, fields


def stated_years(document: Document, tables: Tables) -> Stated | None:
    for table in filter(None, (tables.overview, tables.summary)):
        if (row := table.feet.get("years")) and len(row.cells) == 1 and 0 < row.amount(0) <= 10:
            return document.state(row.amount(0), row.span)
    return None


def _annexed(document: Document) -> list[YearTable]:
    """A bundle may give each site's table in an annex, among the grid's statistics."""
    annexes, end = document.part("annexes"), 0
    found: list[YearTable] = []
    for header in document.find("reductions_header", annexes):
        if header.start() >= end:
            end = min(header.end() + 2_500, annexes.end)
            found += year_tables(document, Span(max(header.start() - 400, annexes.start), end))
    whole = {table.span: table for table in found if "total" in table.feet and has("result", table.header)}
    return [table for table in whole.values() if len(table.rows) >= _FEWEST_YEARS]


def _makes_total(table: YearTable) -> bool:
    total = table.foot("total", table.columns["reductions"])
    return total is not None and abs(total.value - sum(_amounts(table))) <= len(table.rows)


def _amounts(table: YearTable) -> list[float]:
    return table.column(table.columns["reductions"]) or []


def _within(document: Document, section: str, tables: list[YearTable]) -> list[YearTable]:
    return [table for table in tables if any(span.holds(table.span.start) for span in document.sections(section))]


def _last_yearly_column(table: YearTable) -> int:
    """The last column, unless that is a running total of an earlier one."""
    last = table.column(table.width - 1) or []
    for index in range(table.width - 1):
        sums = list(accumulate(table.column(index) or []))
        if sums and sums[-1] > 0 and all(abs(a - b) <= len(sums) for a, b in zip(sums, last, strict=True)):
            return index
    return table.width - 1


def _overview(document: Document, tables: list[YearTable]) -> YearTable | None:
    found = _within(document, "reductions", tables) or [table for table in tables if has("result", table.header)]
    for table in found:
        table.columns.setdefault("reductions", _last_yearly_column(table))
    # Of a bundle's tables, the largest is the whole.
    return max(found, key=lambda table: sum(_amounts(table)), default=None)


def _summary(
    document: Document, tables: list[YearTable], overview: YearTable | None, cover: Vote | None
) -> YearTable | None:
    found = _within(document, "summary", tables) or [table for table in tables if table.columns]
    found = [table for table in found if has("result", table.header) or table.width in (1, 4)]
    expected = sum(_amounts(overview)) if overview else None
    for table in found:
        same = (i for i in reversed(range(table.width)) if overview and table.column(i) == _amounts(overview))
        table.columns.setdefault("reductions", next(same, _last_yearly_column(table)))
        if table.width == 4 and len(table.columns) == 1:
            table.columns |= _by_arithmetic(table)
    if expected is None:
        best = max(found, key=lambda table: sum(_amounts(table)), default=None)
        is_part = best and cover and len(found) > 1 and max(_amounts(best)) < 0.9 * cover.figure.value
        return None if is_part else best
    best = min(reversed(found), key=lambda table: abs(sum(_amounts(table)) - expected), default=None)
    if not best or not overview:
        return None
    # A table that is far off may be that of one site, or of one of two methodologies.
    is_far_off = not any(abs(own - other) < 0.25 * abs(other) for own in _amounts(best) for other in _amounts(overview))
    is_one_of_several = len(found) > 1 or len(best.columns) == 1
    return None if is_far_off or (is_one_of_several and abs(sum(_amounts(best)) - expected) > 0.1 * expected) else best


def _by_arithmetic(table: YearTable) -> dict[str, int]:
    """Under a header that cannot be read, the form's first two columns are told apart by their size."""
    for baseline, project in ((0, 1), (1, 0)):
        if all(abs(r.amount(baseline) - r.amount(project) - r.amount(2) - r.amount(3)) < 3 for r in table.full_rows):
            return {"baseline": baseline, "project": project, "leakage": 2}
    return {}


def _tonnes(written: str) -> Figure:
    return figure(written, dot_groups=True)


def _as_rounded(amount: Figure) -> Figure:
    """Prose may give 45,210 as 45,000."""
    zeros = len(whole := f"{amount.value:.0f}") - len(whole.rstrip("0"))
    return replace(amount, step=10.0 ** min(zeros, len(whole) - 2)) if zeros >= 2 and len(whole) > 3 else amount


def _cover_average(document: Document) -> Vote | None:
    found = document.first("cover_average", document.part("cover"))
    return Vote(_tonnes(found["amount"]), Span(*found.span()), 1) if found else None


def _feet(kind: str, *tables: YearTable | None) -> list[Vote]:
    return [
        Vote(amount, table.feet[kind].span, 1)
        for table in tables
        if table and (amount := table.foot(kind, table.columns["reductions"]))
    ]


def _in_prose(document: Document) -> dict[str, Ballot]:
    ballots = {"annual": Ballot(), "total": Ballot()}
    for found in document.find("tonnes", document.part("description"), *document.sections("summary")):
        sentence = document.sentence(found.start(), 170)
        before, after = document[Span(sentence.start, found.start())], document[Span(found.end(), sentence.end)]
        near = before.rpartition("CO2")[2]
        if not has("reduces", before + after[:40]):
            continue
        after = re.split(r",|\band\b", after)[0] if not has("per_year", after) else after
        is_annual = has("per_year", after) or (has("yearly", near) and not has("in_total", after[:40]))
        if is_annual or has("in_total", near + after[:50]):
            span = Span(max(sentence.start, found.start() - 70), min(found.end() + 12, sentence.end))
            ballots["annual" if is_annual else "total"].add(_as_rounded(_tonnes(found["amount"])), span, 1)
    return ballots


def _settled(document: Document, asked: list[Vote], prose: Ballot, rounding: float) -> Stated | None:
    """What the form asks for goes before the prose, whose figures may be those of a part."""
    if not asked:
        return stated(document, prose.winner())
    best = Ballot(asked).ranked()[0][0]
    others = asked + (prose.votes if len(prose.ranked()) <= 2 else [])
    differing = {
        v.figure.value: v
        for v in reversed(others)
        if abs(v.figure.value - best.figure.value) > max(rounding, v.figure.step)
    }
    return stated(document, best, *differing.values())


def _steady(table: YearTable | None) -> Stated | None:
    amounts = _amounts(table) if table else []
    return replace(table.place, value=amounts[0], step=1) if table and len(set(amounts)) == 1 else None


def _full_year(amounts: list[float]) -> float | None:
    amount, times = Counter(amounts).most_common(1)[0]
    return amount if times >= max(len(amounts) - 3, 2) else None
