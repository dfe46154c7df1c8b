"""Telling the rows of totals and subtotals in a table, by their words and by their sums."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import fsum
from typing import Literal, TypeAlias

from cdmcheck.readers.characters import plain

_WORD = (
    r"(?:sub|grand|sous|sotto)?[-\s]?(?:total(?:s|e|es|i)?|totais|totaux|totaal)|sum|suma|soma|somme|somma|σ|∑"
    r"|(?:zwischen|gesamt|teil)?summe|(?:ins)?gesamt|(?:gesamt)?ergebnis|razem|ogółem|celkem|összesen|summa"
    r"|(?:ara\s?|genel\s)?toplam|(?:sub\s?)?jumlah|tổng(?: cộng| số)?|cộng|всего|всього|разом|(?:под|общий )?итого?"
    r"|σύνολο|(?:ال)?مجموع|(?:ال)?إجمالي|جمع|कुल(?: योग)?|योग|মোট|รวม(?:ทั้งหมด|ทั้งสิ้น)?|[합소총누]계"
    r"|average|avg|mean|promedio|m[ée]dia|moyenne|mittelwert|durchschnitt|среднее"
)
_UNSPACED = r"[合总總小共累総]\s*[计計]|[总總]和|汇总|平均值?"
_QUALIFIER = (
    r"grand|annual|yearly|year|monthly|daily|weighted|overall|running|net|general|geral|général|parcial|anual|annuel"
)
_ONLY = re.compile(rf"(?i)\W*(?:(?:{_QUALIFIER})\W+)?(?:{_WORD}|{_UNSPACED})(?:\W+(?:{_QUALIFIER}))?[\W\d]*")
_WITHIN = re.compile(rf"(?i)(?<![^\W\d_])(?:{_WORD})(?![^\W\d_])|{_UNSPACED}|^(?:all|overall)\b|全年")
_PART = re.compile(
    r"(?i)\W*(?:(?:of which|thereof|davon|darunter|dont|de l[oa]s cuales|d[oa]s quais|в т\. ?ч|в том числе)\b|其中)"
)
_SEVERAL = re.compile(r"(?i)all\b.*|mixed|various|multiple|.*[/+&,].*")
# A figure with this many significant digits does not equal a sum by chance.
_TELLING_DIGITS = 4
_MOST_ROUNDING = 0.005

Kind: TypeAlias = Literal["total", "perhaps", "part"]


def is_total_label(text: str) -> bool:
    """Whether the text is a word for a total or an average and no more, as Total Energies is."""
    return len(text) < 40 and bool(_ONLY.fullmatch(plain(text)))


def mentions_total(text: str) -> bool:
    return bool(_WITHIN.search(text))


@dataclass(frozen=True, slots=True)
class Line:
    """What tells whether a row is a total."""

    label: str
    # In the columns that can be added up. None where a cell is blank.
    figures: Sequence[float | None]
    # Its cells in the columns that say what kind of thing a row is.
    traits: Sequence[str] = ()
    # It has something that no total has, such as a date of its own.
    is_single: bool = False


def find_totals(lines: Sequence[Line]) -> dict[int, Kind]:
    """By position. A row that is `perhaps` a total has round figures that may add up by chance, or only a word.

    A `part` starts with "of which", and is within the row above it.
    """
    found: dict[int, Kind] = {index: "total" for index, line in enumerate(lines) if is_total_label(line.label)}
    described = any(any(line.traits) for line in lines)
    for index, line in enumerate(lines):
        if mentions_total(line.label) and not (any(line.traits) or line.is_single) and described:
            found[index] = "total"
    # A total of subtotals adds up only once those are out.
    while True:
        rest = [index for index in range(len(lines)) if found.get(index) != "total"]
        sums = _Sums([lines[index] for index in rest])
        kinds = {index: kind for at, index in enumerate(rest) if (kind := sums.kind(at))}
        totals = {index: kind for index, kind in kinds.items() if kind == "total"}
        if not (totals := totals or dict.fromkeys(_lone_subtotals(lines, rest), "total")):
            return found | kinds | dict.fromkeys(_parts(lines, found), "part")
        found |= totals


def _lone_subtotals(lines: Sequence[Line], rest: list[int]) -> list[int]:
    """Those of groups of one row. Twin units look the same, so only the table's grand total can tell."""
    kept = set(rest)
    twins = [at for at in rest if at - 1 in kept and at - 2 not in kept and lines[at].figures == lines[at - 1].figures]
    twins = [at for at in twins if any(lines[at].figures) and not lines[at].is_single]
    for grand in (len(lines) - 1, 0) if twins and len(rest) < len(lines) else ():
        others = [lines[at] for at in kept.difference(twins, [grand])]
        columns = [(figure, column) for column, figure in enumerate(lines[grand].figures) if figure]
        sums = (_adds_up(figure, [line.figures[column] or 0 for line in others]) for figure, column in columns)
        if len(others) > 1 and columns and all(sums):
            return twins
    return []


def _parts(lines: Sequence[Line], found: dict[int, Kind]) -> Iterator[int]:
    """Where the row above is left out as their total, they count in its place."""
    is_counted = False
    for at, line in enumerate(lines):
        if not _PART.match(line.label):
            is_counted = at not in found
        elif is_counted:
            yield at


class _Sums:
    def __init__(self, lines: list[Line]) -> None:
        self.lines = lines
        width = len(lines[0].figures) if lines else 0
        self.running = [[0.0, *accumulate(line.figures[column] or 0 for line in lines)] for column in range(width)]
        self.alike: dict[tuple[int, str], list[int]] = defaultdict(list)
        for at, line in enumerate(lines):
            for trait in enumerate(line.traits):
                self.alike[trait].append(at)
        self.group_sums: dict[tuple[int, str], list[float]] = {
            trait: [fsum(lines[at].figures[column] or 0 for at in rows) for column in range(width)]
            for trait, rows in self.alike.items()
        }

    def kind(self, at: int) -> Kind | None:
        line = self.lines[at]
        column = next((column for column, figure in enumerate(line.figures) if figure), None)
        is_named = mentions_total(line.label)
        if column is None or (line.is_single and not is_named):
            return None
        kinds = {_kind(line, parts, is_named) for parts in self.parts(at, column)}
        if is_named and not any(line.traits) and not line.is_single:
            return "total"
        return "total" if "total" in kinds else "perhaps" if "perhaps" in kinds or is_named else None

    def parts(self, at: int, column: int) -> Iterator[list[Line]]:
        """The sets of rows that add up to this one in a column: those just above, just below, or of one kind."""
        running, figure = self.running[column], self.lines[at].figures[column] or 0
        slack = abs(figure) * _MOST_ROUNDING
        for edge, wanted in ((at, running[at] - figure), (at + 1, running[at + 1] + figure)):
            near = bisect_left(running, wanted)
            # Rows that have nothing in this column may still belong to the sum.
            far = bisect_left(running, wanted + 1e-9 * abs(figure)) - 1
            for other in {near - 1, near, far}:
                if 0 <= other < len(running) and abs(running[other] - wanted) <= slack:
                    yield self.lines[other:at] if edge == at else self.lines[edge:other]
        for trait in enumerate(self.lines[at].traits):
            if abs(self.group_sums[trait][column] - 2 * figure) <= slack:
                yield [self.lines[other] for other in self.alike[trait] if other != at]
        if abs(running[-1] - 2 * figure) <= slack:
            yield self.lines[:at] + self.lines[at + 1 :]


def _kind(line: Line, parts: list[Line], is_named: bool) -> Kind | None:
    parts = [part for part in parts if any(part.figures)]
    columns = [column for column, figure in enumerate(line.figures) if figure]
    is_bare = not any(line.traits) and any(any(part.traits) for part in parts)
    if sum(bool(part.figures[columns[0]]) for part in parts) < (1 if is_named or (is_bare and line.label) else 2):
        return None
    for column, figure in enumerate(line.figures):
        figures = [part.figures[column] or 0 for part in parts]
        # A total may leave out the tonnes and cubic metres of several fuels.
        is_excused = (is_named or (is_bare and len(parts) > 1)) and column != columns[0]
        if not is_excused and not _adds_up(figure or 0, figures):
            return None
    if is_named or is_bare or not line.label:
        return "total"
    differs = any(
        trait and not _SEVERAL.fullmatch(trait) and all(part.traits[at] != trait for part in parts)
        for at, trait in enumerate(line.traits)
    )
    lacks = any(not trait and all(part.traits[at] for part in parts) for at, trait in enumerate(line.traits))
    is_telling = max(_significant(line.figures[column] or 0) for column in columns) >= _TELLING_DIGITS
    is_mixed = any(trait and _SEVERAL.fullmatch(trait) for trait in line.traits)
    if differs:
        return "perhaps" if len(columns) > 1 else None
    if len(columns) == 1:
        return "total" if lacks else "perhaps"
    ratios = {round((part.figures[columns[1]] or 0) / (part.figures[columns[0]] or 1), 6) for part in parts}
    return "total" if lacks or is_mixed or is_telling or len(ratios) > 1 else "perhaps"


def _adds_up(total: float, figures: list[float]) -> bool:
    """Within what rounding explains. Round figures, which are seldom rounded ones, must add up exactly."""
    step = min(10.0 ** -len(f"{figure:.6f}".rstrip("0").partition(".")[2]) for figure in (total, *figures))
    rounding = min(step * (len(figures) + 1) ** 0.5, abs(total) * 1e-3) * (_significant(total) >= _TELLING_DIGITS)
    return abs(fsum(figures) - total) <= max(rounding, abs(total) * 1e-9)


def _significant(figure: float) -> int:
    return len(f"{abs(figure):.11e}".partition("e")[0].replace(".", "").rstrip("0"))
