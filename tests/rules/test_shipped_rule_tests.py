import pytest

from cdmcheck.authoring.coverage import coverage_of
from cdmcheck.authoring.suites import suites_of
from cdmcheck.rules.library import ruleset_files

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("name", ruleset_files())
def test_the_rule_tests_pass_and_reach_every_outcome_and_edge(name):
    (suite,) = suites_of([ruleset_files()[name]])
    assert {f"{test.place} {test.expected.name}": test.faults() for test in suite.tests if test.faults()} == {}
    coverage = coverage_of(suite)
    assert len(coverage.outcomes) > 20
    assert len(coverage.edges) > 20
    assert [each for each, is_reached in (coverage.outcomes | coverage.edges).items() if not is_reached] == []
