"""`--engine`, and what it says where durable-rules cannot be used."""

import pytest

from cdmcheck import InputError
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.rules import engines
from helpers.engines import require_durable
from helpers.scenarios import assess

CASE = SCENARIOS / "am0115.yaml"


def test_the_flag_gives_the_same_bytes(cli):
    require_durable()
    durable = cli("evaluate", CASE, "--json", "--engine", "durable")
    assert (durable.status, durable.out) == (0, cli("evaluate", CASE, "--json").out)


def test_an_unknown_engine_is_refused(cli):
    assert cli("evaluate", CASE, "--engine", "drools").status == 2
    with pytest.raises(InputError, match="Did you mean 'durable'"):
        assess("am0115", engine="durabel")


@pytest.mark.parametrize(
    ("version", "error", "words"),
    [
        ((3, 12), ModuleNotFoundError(), ["is not installed", "pip install", "C compiler"]),
        ((3, 12), ImportError("DLL load failed"), ["does not load (DLL load failed)"]),
        ((3, 13), ModuleNotFoundError(), ["Python 3.13", "Use Python 3.11 or 3.12"]),
    ],
)
def test_the_flag_says_why_it_cannot_be_used(cli, monkeypatch, version, error, words):
    def fail(name):
        raise error

    monkeypatch.setattr(engines, "import_module", fail)
    monkeypatch.setattr(engines, "sys", type("Python", (), {"version_info": version}))
    outcome = cli("evaluate", CASE, "--engine", "durable")
    assert (outcome.status, outcome.out) == (2, "")
    assert all(part in outcome.err for part in words)
    assert cli("evaluate", CASE).status == 0
