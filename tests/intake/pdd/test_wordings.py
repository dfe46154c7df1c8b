from pathlib import Path

import pytest
import yaml

from helpers.pdds import reading_of

PASSAGES = [
    pytest.param(passage, id=f"{path.stem}-{number}")
    for path in sorted(Path(__file__).with_name("wordings").glob("*.yaml"))
    for number, passage in enumerate(yaml.safe_load(path.read_text(encoding="utf-8")), 1)
]


@pytest.mark.parametrize("passage", PASSAGES)
def test_passage_is_read_as_a_person_would(passage):
    sections = dict(passage)
    expected, cases = sections.pop("reads", {}), sections.pop("cases", {})
    reading = reading_of(**sections)
    cells = reading.value("sensitivity") or []
    assert {name: reading.value(name) for name in expected} == expected
    assert {change: [cell["irr"] for cell in cells if cell["change"] == change] for change in cases} == cases
