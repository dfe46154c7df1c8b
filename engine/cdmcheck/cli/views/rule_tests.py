"""The result of `rules test` as lines of text."""

from collections.abc import Iterator
from typing import Any

from cdmcheck.common.formatting import count, join


def suite_lines(result: dict[str, Any]) -> Iterator[str]:
    passed = result["tests"] - len(result["failures"])
    kinds = ["outcomes", "edges", *["doubts"] * bool(result["doubts"])]
    reached = [f"{result[kind] - len(result[f'unreached_{kind}'])} of {result[kind]} {kind}" for kind in kinds]
    yield f"{result['id']}: {passed} of {count(result['tests'], 'test')} passed, reaching {join(reached)}."
    for failure in result["failures"]:
        yield f"  {failure['file']}:{failure['line']}: FAILED: {failure['name']}"
        yield from (f"      {difference}" for difference in failure["differences"])
    for each in result["unreached_outcomes"]:
        yield f"  No test reaches the outcome {each['outcome']} of {each['rule']}."
    for each in result["unreached_edges"]:
        yield f"  No test takes the edge {each['step']} --{each['outcome']}--> {each['target']}."
    for name in result["unreached_doubts"]:
        yield f"  No test raises the doubt {name}."


def mutation_lines(result: dict[str, Any]) -> Iterator[str]:
    for each in result["equivalent"]:
        yield f"{each['file']}:{each['line']}: equivalent: {each['mutant']}\n    {each['reason']}"
    for each in result["survivors"]:
        yield f"{each['file']}:{each['line']}: SURVIVED: {each['mutant']}"
    for name in result["needless_excuses"]:
        yield f"Remove this from `equivalent`, since it is caught or is no longer a mutant: {name}"
    equivalent, survivors = len(result["equivalent"]), len(result["survivors"])
    caught = result["mutants"] - equivalent - survivors
    yield f"{count(result['mutants'], 'mutant')}: {caught:,} caught, {equivalent} equivalent, {survivors} survived."
