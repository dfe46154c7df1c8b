"""From a file or plain data to a Case, with every problem reported at once."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

from cdmcheck.cases.case import FORMAT, Case
from cdmcheck.cases.formats import read_source
from cdmcheck.cases.programmes import unit_sources
from cdmcheck.common.errors import InputError, Place, Problem, UnreadableError
from cdmcheck.fields.binding import Binder
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.limits import MAX_CASE_BYTES
from cdmcheck.readers.source import Source, from_plain
from cdmcheck.readers.text import read_bytes
from cdmcheck.rules.checks import input_problems
from cdmcheck.rules.library import find_ruleset
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.rules.schema import Ruleset
from cdmcheck.steps.consistency import contradictions
from cdmcheck.steps.operations import OPERATIONS

__all__ = ["build_case", "case_under", "load_case", "parse_case", "read_source", "ruleset_of"]


def load_case(path: str | PathLike[str], *, rulesets: Sequence[str | PathLike[str]] = ()) -> Case:
    """Read a case file. `rulesets` are folders of your own rulesets. Raises InputError."""
    path = Path(path)
    problems: list[Problem] = []
    source = read_source(read_bytes(path, MAX_CASE_BYTES), str(path), problems)
    return build_case(source, Attachments.beside(path.parent), rulesets, problems)


def parse_case(data: Mapping[str, object], *, rulesets: Sequence[str | PathLike[str]] = ()) -> Case:
    """Read a case from dicts, lists and scalars. It cannot name other files. Raises InputError."""
    return build_case(from_plain(data, Place()), Attachments.none(), rulesets)


def build_case(
    source: Source,
    attachments: Attachments,
    rulesets: Sequence[str | PathLike[str]] = (),
    earlier: Sequence[Problem] = (),
) -> Case:
    """`earlier` are the problems found while the file was parsed."""
    problems = list(earlier)
    ruleset = ruleset_of(source, [Path(folder) for folder in rulesets], problems)
    case = _bind(ruleset, source, attachments, problems)
    if problems:
        raise InputError(problems)
    return case


def case_under(ruleset: Ruleset, source: Source, attachments: Attachments) -> Case:
    """As `build_case`, where the ruleset is at hand."""
    problems: list[Problem] = []
    case = _bind(ruleset, source, attachments, problems)
    if problems:
        raise InputError(problems)
    return case


def ruleset_of(source: Source, folders: Sequence[Path], problems: list[Problem]) -> Ruleset:
    """Nothing more can be checked without a ruleset, so these problems are raised at once."""
    start = "`cdmcheck init AM0115 -o case.yaml` writes one to fill in."
    version, named = source.get("format"), source.get("methodology")
    if source.value is None or source.value == {}:
        problem = source.place.problem("", "The file is empty: it holds no case.", start)
    elif not isinstance(source.value, dict):
        problem = source.place.problem("", "This is not a case: a case is a set of keys and values.", start)
    elif version and not version.is_blank and version.written.strip().removesuffix(".0") != str(FORMAT):
        message = f"This release reads case format {FORMAT}, not '{version.written}'."
        problem = version.place.problem("format", message, f"Write `format: {FORMAT}`, or upgrade cdmcheck.")
    elif named is None or named.is_blank or isinstance(named.value, dict | list):
        fix = "Add a line such as `methodology: AM0115`."
        problem = (named or source).place.problem("methodology", "The case does not name its methodology.", fix)
    else:
        try:
            return find_ruleset(named.written, folders)
        except UnreadableError as error:
            problem = named.place.problem("methodology", error.message, error.fix)
    raise InputError([*problems, problem])


def _bind(ruleset: Ruleset, source: Source, attachments: Attachments, problems: list[Problem]) -> Case:
    binder = Binder(source, problems, attachments)
    root = binder.bind(ruleset.case_field)
    units: tuple[Case, ...] = ()
    if ruleset.programme and len(root[ruleset.programme.key]):
        # The units repeat what the programme says, and would repeat its problems too.
        sources = () if problems else unit_sources(ruleset, source, problems)
        units = tuple(_bind(ruleset, unit, attachments, problems) for unit in sources)
    else:
        # A value with a problem is absent by now, which can look like a contradiction on the same line.
        faulty = {(problem.file, problem.line, problem.cell) for problem in problems if problem.line or problem.cell}
        run = RulesetRun(ruleset, root, OPERATIONS, attachments=attachments)
        found = [*contradictions(ruleset, root), *input_problems(run)]
        problems += [problem for problem in found if (problem.file, problem.line, problem.cell) not in faulty]
    return Case(ruleset, root, source, tuple(binder.notes), attachments, units)
