"""What a table's other cells say of an ambiguous one: its decimal mark, and its order of day and month."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property

from cdmcheck.readers.date_spellings import FIGURES, ORDERS, readings
from cdmcheck.readers.decimal_marks import marks_shown, settle, undecided
from cdmcheck.readers.numbers import ambiguous_number

_UNGROUPED = re.compile(r"\d{5}|(?!19|20)\d{4}")
_MARK_OF_SEPARATOR = {",": ".", ";": ","}


class Conventions:
    """A column's own cells count first, then the file's, then its separator or its owner's language.

    The cells are searched only once an ambiguous one is met. `delimiter` is empty for a workbook.
    """

    def __init__(
        self, texts: Callable[[], Iterable[tuple[int, str]]], delimiter: str = "\t", decimal_mark: str = ""
    ) -> None:
        self.texts = texts
        self.delimiter = delimiter
        self.decimal_mark = decimal_mark
        # On the first figure that no other figure settled.
        self.note = ""

    def settle_number(self, text: str, column: int) -> str:
        """The text, with a leading figure such as 1,234 or 1.234 rewritten to be read one way only."""
        if not (digits := undecided(text)):
            return text
        if "." in digits and self.delimiter in ("", ",") and self.has_points_only:
            return text
        marks = self.marks.get(column) or self.file_marks
        if "." in digits and self.delimiter in ("", ","):
            # A program may have added this figure to a table that was typed with decimal commas.
            if marks == {","} and not self.groups_by_points:
                raise ambiguous_number(digits)
            return settle(text, ",") if marks == {","} else text
        if len(marks) == 1:
            return settle(text, *marks)
        mark = _MARK_OF_SEPARATOR.get(self.delimiter) or self.decimal_mark
        # Programs also write semicolons, and then decimal points. They never group thousands.
        if marks or not mark or ("." in digits and self.delimiter == ";" and self.has_ungrouped):
            raise ambiguous_number(digits)
        if not self.note:
            self.note = f"{digits} is read as {settle(digits, mark)}, and figures like it likewise."
        return settle(text, mark)

    def date_orders(self, column: int, note: str) -> frozenset[str]:
        """The orders that fit the header's note, such as dd/mm/yyyy, or else every date."""
        if stated := re.match(r"(?i)([dmy])\1+\W([dmy])\2+\W([dmy])", note):
            return frozenset({"".join(stated.groups()).lower()})
        own = self.orders.get(column, frozenset(ORDERS))
        return own.intersection(*self.orders.values()) or own or frozenset(ORDERS)

    @cached_property
    def marks(self) -> dict[int, set[str]]:
        marks: dict[int, set[str]] = defaultdict(set)
        for column, text in self.texts():
            if shown := marks_shown(text):
                marks[column] |= shown
        return marks

    @cached_property
    def has_points_only(self) -> bool:
        """Nothing speaks against a decimal point, so a long table need not be searched for marks."""
        return not any("," in text or text.count(".") > 1 for _, text in self.texts())

    @cached_property
    def groups_by_points(self) -> bool:
        return any("." in text and marks_shown(text) == {","} for _, text in self.texts())

    @cached_property
    def has_ungrouped(self) -> bool:
        return any(_UNGROUPED.match(text) for _, text in self.texts())

    @cached_property
    def file_marks(self) -> set[str]:
        return set().union(*self.marks.values())

    @cached_property
    def orders(self) -> dict[int, frozenset[str]]:
        orders: dict[int, frozenset[str]] = {}
        for column, text in self.texts():
            if (found := FIGURES.match(text)) and (possible := readings(found[0])):
                orders[column] = orders.get(column, frozenset(ORDERS)).intersection(possible)
        return orders
