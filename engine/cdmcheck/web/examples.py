"""The shipped scenarios, as the start page offers them."""

from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from pathlib import Path

from cdmcheck.cases.loading import read_source
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.web.page_text import for_page


@dataclass(frozen=True, slots=True)
class Example:
    methodology: str
    name: str
    # The comment that the file starts with.
    about: str
    # The case, then the data files that it names.
    files: tuple[str, ...]


@cache
def examples() -> tuple[Example, ...]:
    tables = [path.name for path in sorted(SCENARIOS.iterdir()) if path.suffix != ".yaml"]
    return tuple(_example(path, tables) for path in sorted(SCENARIOS.glob("*.yaml"), key=lambda path: path.stem))


def _example(path: Path, tables: list[str]) -> Example:
    text = path.read_text(encoding="utf-8")
    case = read_source(text.encode(), path.name, []).plain()
    about = " ".join(line.lstrip("# ") for line in takewhile(lambda line: line.startswith("#"), text.splitlines()))
    files = (path.name, *(name for name in tables if name in text))
    return Example(case["methodology"], case["project"]["name"], for_page(about), files)
