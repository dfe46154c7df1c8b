"""The fuzzer starts from inputs that reach deep into the readers, and what it has found stays mended."""

import pytest

from fuzzing import targets


@pytest.mark.parametrize("name", ["csv", "xlsx", "ods"])
def test_a_seed_is_read_as_a_table(name, monkeypatch):
    tables, read_table = [], targets.read_table
    monkeypatch.setattr(targets, "read_table", lambda *given: tables.append(read_table(*given)) or tables[-1])
    target, seeds = targets.TARGETS[name]
    target(seeds[0].encode())
    assert tables[0].columns[0].name == "Plant" and len(tables[0]) >= 2


def test_a_formula_record_that_is_cut_off():
    assert list(targets.formulas(b"\x06\0\x1f\0]", 0)) == []
