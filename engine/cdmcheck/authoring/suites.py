"""A ruleset together with its rule tests."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from cdmcheck.authoring.rule_tests import RuleTest, read_tests
from cdmcheck.common.errors import Place
from cdmcheck.rules.faults import KeyPath
from cdmcheck.rules.library import load_ruleset, place_of
from cdmcheck.rules.merging import Merged, is_shipped, merge, yaml_files
from cdmcheck.rules.schema import Ruleset


@dataclass(frozen=True, eq=False)
class Suite:
    path: Path
    ruleset: Ruleset
    tests: list[RuleTest]
    equivalent: dict[str, str]

    @cached_property
    def merged(self) -> Merged:
        return merge(self.path)

    def place(self, path: KeyPath) -> Place:
        return place_of(self.merged.source, path)

    def owns(self, path: KeyPath) -> bool:
        """A user's tests need not cover what a shipped file says, since the shipped tests do."""
        return is_shipped(self.path) or not is_shipped(Path(self.place(path).file))

    def writes_doubt(self, name: str) -> bool:
        """A doubt that shipped rulesets share needs a test in one of them, which the mutation run sees to."""
        path = self.ruleset.doubt_paths[name]
        file = Path(self.place((*path, "holds") if path[0] == "doubts" else path).file)
        return not is_shipped(file) or (is_shipped(self.path) and file.stem == self.path.stem)


def suites_of(paths: Sequence[Path], folders: Sequence[Path] = ()) -> list[Suite]:
    """A test belongs to the ruleset that its case names, whatever its file is called."""
    read = cache(lambda file: read_tests(file, (*folders, file.parent.parent)))
    suites = []
    for path in (path.resolve() for path in paths):
        ruleset = load_ruleset(path)
        files = [read(file) for file in yaml_files(path.parent / "tests")]
        own = [(file, [test for test in file.tests if test.ruleset is ruleset]) for file in files]
        excuses = {name: reason for file, tests in own if tests for name, reason in file.equivalent.items()}
        suites.append(Suite(path, ruleset, [test for _, tests in own for test in tests], excuses))
    return suites
