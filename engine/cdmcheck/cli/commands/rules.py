"""`cdmcheck rules`."""

import sys
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from cdmcheck.cli.options import AsJson, RulesetFolders
from cdmcheck.cli.output import console, print_json, say
from cdmcheck.common.errors import InputError, Place
from cdmcheck.common.files import write_atomically
from cdmcheck.common.formatting import count, printable

if TYPE_CHECKING:
    from cdmcheck.authoring.suites import Suite
    from cdmcheck.rules.graph import GraphWalk
    from cdmcheck.rules.schema import Ruleset

Name = Annotated[str, typer.Argument(metavar="NAME|FILE", help="A ruleset, such as AM0115, or its file.")]
Targets = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="[NAME|FILE|DIR]...",
        help="Without any: those of --rulesets, or else the shipped ones.",
        show_default=False,
    ),
]


class GraphFormat(StrEnum):
    SVG = "svg"
    PNG = "png"
    DOT = "dot"
    MERMAID = "mermaid"


_GRAPH_SUFFIXES = {".svg": "svg", ".png": "png", ".dot": "dot", ".gv": "dot", ".mmd": "mermaid", ".mermaid": "mermaid"}


def register(app: typer.Typer) -> None:
    rules = typer.Typer(help="Read and verify rulesets.", no_args_is_help=True)
    commands = {"list": _list, "show": _show, "graph": _graph, "check": _check, "test": _test, "schema": _schema}
    for name, command in commands.items():
        rules.command(name)(command)  # type: ignore[type-var]
    app.add_typer(rules, name="rules")


def _load(name: str, folders: list[Path] | None) -> "Ruleset":
    from cdmcheck.authoring.targets import one_file
    from cdmcheck.rules.library import load_ruleset

    return load_ruleset(one_file(name, folders or ()))


def _list(as_json: AsJson = False, rulesets: RulesetFolders = None) -> None:
    """List the methodologies and tools that a case can name."""
    from cdmcheck.authoring.targets import files_named
    from cdmcheck.cli.views.blocks import grid, plain
    from cdmcheck.rules.library import load_ruleset, ruleset_files

    paths = files_named([str(path) for path in ruleset_files(rulesets or ()).values()], ())
    keys = ("id", "kind", "version", "title", "text", "sha256")
    rows = [{key: getattr(load_ruleset(path), key) for key in keys} | {"file": str(path)} for path in paths]
    if as_json:
        print_json({"rulesets": rows})
    else:
        console().print(grid([plain(row[key]) for key in keys[:4]] for row in rows))


def _show(name: Name, rulesets: RulesetFolders = None) -> None:
    """Print a ruleset as a checklist."""
    from rich.console import Group

    from cdmcheck.cli.views.checklist import checklist

    console().print(Group(*checklist(_load(name, rulesets))))


def _graph(
    name: Name,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The file to write: .svg, .png, .dot or .mmd.")
    ] = None,
    form: Annotated[
        GraphFormat | None, typer.Option("--format", help="By default that of the file's name, or else mermaid.")
    ] = None,
    case: Annotated[Path | None, typer.Option("--case", help="Colour the graph by how this case fares.")] = None,
    rulesets: RulesetFolders = None,
) -> None:
    """Draw a ruleset's decision graph."""
    from cdmcheck.reports.graph import graph_picture
    from cdmcheck.reports.graph_text import graph_dot, graph_mermaid

    chosen = form or (_GRAPH_SUFFIXES.get(output.suffix.lower()) if output else "mermaid")
    if not chosen or (chosen == "png" and not output):
        fix = "Give -o a name that ends with .svg, .png, .dot or .mmd."
        raise InputError([Place(str(output or "")).problem("", "There is no file of a known format to write.", fix)])
    ruleset = _load(name, rulesets)
    graph_walk = (
        _passage(case, ruleset, [*(rulesets or ()), *([Path(name).parent] * Path(name).is_file())]) if case else None
    )
    if chosen in ("svg", "png"):
        picture = graph_picture(ruleset, graph_walk)
        content = picture.png() if chosen == "png" else picture.svg().encode()
    else:
        content = (graph_dot if chosen == "dot" else graph_mermaid)(ruleset, graph_walk).encode()
    _deliver(content, output)


def _passage(path: Path, ruleset: "Ruleset", folders: list[Path]) -> "GraphWalk":
    from cdmcheck.assessment.workings import Workings
    from cdmcheck.cases.loading import load_case

    case = load_case(path, rulesets=folders)
    if case.ruleset.sha256 != ruleset.sha256:
        message, fix = f"The case is under another ruleset, {case.methodology}.", "Name that one, or another case."
    elif case.units:
        message, fix = "A programme has a graph for each of its units.", "Give a case of one unit."
    else:
        return Workings.of(case).graph_walk
    raise InputError([Place(str(path)).problem("", message, fix)])


def _deliver(content: bytes, output: Path | None) -> None:
    if output is None:
        print(content.decode().rstrip("\n"))
    else:
        write_atomically(output, content)
        say(f"Wrote {output}.")


def _check(targets: Targets = None, as_json: AsJson = False, rulesets: RulesetFolders = None) -> None:
    """Find the faults in rulesets without running them. Exits with 1 if there are any."""
    from cdmcheck.authoring.findings import check_files, shown_path
    from cdmcheck.authoring.targets import files_named

    paths = files_named(targets or (), rulesets or ())
    findings = check_files(paths)
    if as_json:
        print_json({"checked": [shown_path(str(path)) for path in paths], "findings": list(map(asdict, findings))})
    else:
        total = count(len(findings), "finding") if findings else "No findings"
        print(printable("\n".join([*map(str, findings), f"{total} in {count(len(paths), 'ruleset')}."])))
    if findings:
        raise typer.Exit(1)


def _test(
    targets: Targets = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Also fail if no test reaches some outcome, edge or doubt.")
    ] = False,
    mutate: Annotated[bool, typer.Option("--mutate", help="Also fail if the tests miss a change to a rule.")] = False,
    as_json: AsJson = False,
    rulesets: RulesetFolders = None,
) -> None:
    """Run the rule tests, and list the outcomes, edges and doubts that none reaches. Exits with 1 if one fails."""
    from cdmcheck.authoring import verification
    from cdmcheck.authoring.suites import suites_of
    from cdmcheck.authoring.targets import files_named
    from cdmcheck.cli.views.rule_tests import mutation_lines, suite_lines

    suites = suites_of(files_named(targets or (), rulesets or ()), rulesets or ())
    results = []
    for suite in suites:
        results.append(verification.suite_result(suite))
        if not suite.tests:
            say(f"No test in {suite.path.parent / 'tests'} has a case with `methodology: {suite.path.stem.upper()}`.")
        if not as_json:
            print(printable("\n".join(suite_lines(results[-1]))), flush=True)
    is_broken = any(result["failures"] or not result["tests"] for result in results)
    mutation = _mutate(suites) if mutate and not is_broken else None
    if as_json:
        print_json({"rulesets": results, "mutation": mutation})
    elif mutation:
        print(printable("\n".join(mutation_lines(mutation))))
    is_weak = mutation and (mutation["survivors"] or mutation["needless_excuses"])
    if is_broken or is_weak or (strict and any(map(verification.has_gaps, results))):
        raise typer.Exit(1)


def _mutate(suites: "list[Suite]") -> dict[str, Any]:
    from cdmcheck.authoring.mutation import trials
    from cdmcheck.authoring.verification import mutation_result

    def show_progress(done: int, total: int) -> None:
        if sys.stderr.isatty():
            print(f"\rMutant {done} of {total}", end="\n" if done == total else "", file=sys.stderr, flush=True)

    return mutation_result(trials(suites, show_progress), suites)


def _schema(
    name: Annotated[
        str, typer.Argument(metavar="NAME", help="A methodology, for its cases; or `ruleset`; or `rule-tests`.")
    ],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="The file to write.")] = None,
    rulesets: RulesetFolders = None,
) -> None:
    """Print a JSON Schema, for completion in an editor."""
    from cdmcheck.authoring import schemas

    general = {"ruleset": schemas.ruleset_schema, "rule-tests": schemas.rule_tests_schema}
    schema = general[name]() if name in general else schemas.case_schema(_load(name, rulesets))
    _deliver(schemas.as_text(schema).encode(), output)
