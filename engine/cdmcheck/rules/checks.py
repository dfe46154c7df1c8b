"""A ruleset's checks for contradictions, which refuse a case."""

from collections.abc import Iterator

from cdmcheck.common.errors import Problem
from cdmcheck.common.logic import Unknown
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.rules.sentences import render


def input_problems(run: RulesetRun) -> Iterator[Problem]:
    for name in run.ruleset.checks:
        yield from check_problems(run, name)


def check_problems(run: RulesetRun, name: str) -> Iterator[Problem]:
    """A check that cannot be decided finds nothing: what is missing is a question, not an error."""
    check = run.ruleset.checks[name]
    with run.blaming(f"checks.{name}"):
        for scope in run.scope().instances(check):
            if isinstance(scope, Unknown) or scope.truth(check.applies_if) is not True:
                continue
            if scope.truth(check.holds) is False:
                yield scope.find(check.at).problem(render(check.problem, scope), check.fix)
