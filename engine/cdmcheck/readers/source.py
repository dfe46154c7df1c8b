"""Input as it was written, with the place of every value. Each file format is read into this one tree."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from cdmcheck.common.errors import InputError, Place
from cdmcheck.readers.characters import visible
from cdmcheck.readers.limits import MAX_DEPTH


@dataclass(frozen=True, slots=True)
class Source:
    """A scalar, a list of Sources or a dict of them. `text` keeps a scalar's spelling, such as the zero of 8.10."""

    value: Any
    place: Place
    text: str | None = None
    # As it was typed, where its thousands or decimal marks have since been rewritten.
    unsettled: str = ""

    @property
    def as_text(self) -> str:
        """For a field of text, in which 10,000 CNY is no figure."""
        return self.unsettled or self.written

    @property
    def written(self) -> str:
        return str(self.value) if self.text is None else self.text

    @property
    def is_blank(self) -> bool:
        """Whether nothing is filled in. An empty list is an answer: it says that there are none."""
        if isinstance(self.value, dict):
            answers = [item for key, item in self.value.items() if fold(key) != "evidence"]
            return bool(self.value) and all(item.is_blank for item in answers)
        if isinstance(self.value, list):
            return bool(self.value) and all(item.is_blank for item in self.value)
        return self.value is None or (isinstance(self.value, str) and not self.value.strip())

    def get(self, key: str) -> "Source | None":
        items = self.value.items() if isinstance(self.value, dict) else ()
        return next((item for name, item in items if fold(name) == key), None)

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: item.plain() for key, item in self.value.items()}
        if isinstance(self.value, list):
            return [item.plain() for item in self.value]
        return self.value


def from_plain(data: object, place: Place, depth: int = 0) -> Source:
    """Wrap Python dicts, lists and scalars. Any Source among them keeps its own place."""
    if isinstance(data, Source):
        return data
    if depth > MAX_DEPTH:
        raise InputError([place.problem("", f"The data is nested more than {MAX_DEPTH} deep.", "Flatten it.")])
    if isinstance(data, Mapping):
        return Source({str(key): from_plain(item, place, depth + 1) for key, item in data.items()}, place)
    if isinstance(data, list | tuple):
        return Source([from_plain(item, place, depth + 1) for item in data], place)
    return Source(data, place)


_SEPARATORS = re.compile(r"[\s_\-–]+")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A key or code in the form in which it is compared: letter case, spaces and hyphens do not matter."""
    return _SEPARATORS.sub("_", unicodedata.normalize("NFKC", visible(name)).strip().casefold())
