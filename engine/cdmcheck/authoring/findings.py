"""`rules check`: everything that is wrong with a ruleset, each with its code, its line and how to mend it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from cdmcheck.authoring.declaration_checks import declaration_faults
from cdmcheck.authoring.expression_checks import expression_faults
from cdmcheck.authoring.lenient_loading import UNREADABLE, load_leniently
from cdmcheck.common.errors import Place, Problem, suggest
from cdmcheck.rules.faults import Fault, graph_faults
from cdmcheck.rules.library import place_of, problem_of
from cdmcheck.rules.merging import Merged, merge

_OWN_KEYS = ("format", "id", "kind", "title", "version", "text")


@dataclass(frozen=True, slots=True)
class Finding:
    code: str
    file: str
    line: int | None
    # The keys that lead to the fault.
    field: str
    message: str
    fix: str

    def __str__(self) -> str:
        where = filter(None, (str(Place(self.file, self.line)), self.code, self.field))
        return f"{': '.join(where)}: {self.message} {self.fix}"


def check_files(paths: Iterable[Path]) -> list[Finding]:
    """A fault in a file that several rulesets include is reported once."""
    found: dict[object, Finding] = {}
    for finding in (finding for path in paths for finding in _check(merge(path))):
        found.setdefault((finding.file, finding.line, finding.code, finding.message), finding)
    return sorted(found.values(), key=lambda finding: (finding.file, finding.line or 0))


def _check(merged: Merged) -> Iterator[Finding]:
    yield from (_finding("unreadable", problem) for problem in merged.problems)
    if merged.is_partial:
        return
    own = next(iter(merged.layers.values()))
    for key in (key for key in _OWN_KEYS if key not in own.value and key in merged.source.value):
        message = f"`{key}` is not given, so that of an included file would stand."
        yield _finding("missing-key", own.place.problem(key, message, "Add it at the top of the file."))
    for path, place, there in merged.idle_nulls:
        message = f"No included file has '{path[-1]}', so this `null` removes nothing."
        yield _finding("unknown-key", place.problem(".".join(path), message, suggest(path[-1], there)))
    for fault in _faults(merged):
        if UNREADABLE not in fault.message:
            problem = problem_of(merged.source, fault)
            yield _finding(fault.code, replace(problem, line=_line_of(fault, merged)))


def _faults(merged: Merged) -> Iterator[Fault]:
    loaded = load_leniently(merged.source.plain())
    yield from loaded.faults
    if loaded.ruleset:
        yield from graph_faults(loaded.ruleset)
        yield from declaration_faults(loaded.ruleset)
        yield from expression_faults(loaded.ruleset, loaded.lost_words)


def _line_of(fault: Fault, merged: Merged) -> int | None:
    """Within a text of several lines, the line that holds the word to blame."""
    place = place_of(merged.source, fault.path)
    if not fault.word or not place.line:
        return place.line
    first, *later = merged.texts[Path(place.file)].split("\n")[place.line - 1 :]
    word = re.compile(rf"(?<!\w){re.escape(fault.word)}(?!\w)")
    for offset, line in enumerate([] if word.search(first) else later, 1):
        if line.strip() and _indent(line) <= _indent(first):
            break
        if word.search(line):
            return place.line + offset
    return place.line


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _finding(code: str, problem: Problem) -> Finding:
    return Finding(code, shown_path(problem.file), problem.line, problem.field, problem.message, problem.fix)


def shown_path(file: str) -> str:
    path = Path(file)
    return str(path.relative_to(Path.cwd())) if path.is_relative_to(Path.cwd()) else file
