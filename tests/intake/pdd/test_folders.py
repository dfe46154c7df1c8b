import os

import pytest

from cdmcheck.intake.pdd.folders import work_through
from helpers.pdds import SOUND, pdd, title_or_crash


@pytest.mark.slow
def test_a_file_that_ends_its_process_costs_only_its_own_row(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    for name in ("Crash", "Fine", "Raise"):
        (tmp_path / f"{name}.pdf").write_bytes(pdd(**SOUND | {"title": name}))
    steps = []
    crashed, fine, raised = work_through(tmp_path, title_or_crash, lambda *step: steps.append(step))
    assert fine == ("Fine.pdf", "Fine", None)
    assert "stopped the PDF library" in crashed.error
    assert "ValueError" in raised.error
    assert {total for _, total in steps} == {3}
