import re

import pytest
import yaml


class Figure(str):
    """A number as it is written, since it is compared to its last digit."""


class Loader(yaml.SafeLoader):
    pass


Loader.add_constructor("tag:yaml.org,2002:float", lambda loader, node: Figure(node.value))


def assert_holds(expected, found, path):
    if isinstance(expected, dict):
        for key, item in expected.items():
            assert_holds(item, found[key], f"{path}.{key}")
    elif isinstance(expected, list):
        for index, (item, other) in enumerate(zip(expected, found, strict=True)):
            assert_holds(item, other, f"{path}[{index}]")
    elif isinstance(expected, Figure):
        decimals = len(re.sub(r".*\.", "", expected))
        assert found == pytest.approx(float(expected), abs=0.501 * 10**-decimals), path
    else:
        assert found == expected, path


@pytest.mark.parametrize("name", ["am0115", "am0081", "am0088", "am0038", "cdm5802"])
def test_worked_case_gives_the_result_worked_from_the_text(name, shared, cli):
    expected = yaml.load((shared / "cases" / "expected.yaml").read_text(encoding="utf-8"), Loader)[name]
    outcome = cli("evaluate", shared / "cases" / f"{name}.yaml", "--json")
    assert outcome.status == 0, outcome.err
    assert_holds(expected, outcome.json, name)
