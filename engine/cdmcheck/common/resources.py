"""Where the shipped rulesets, reference tables, scenarios and templates are."""

import csv
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries them inside the package; a checkout keeps them at its top.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data" / "rulesets").is_dir() else _PACKAGE.parents[1]

RULESETS = _ROOT / "rulesets"
SCENARIOS = _ROOT / "scenarios"
TEMPLATES = _ROOT / "templates"


@cache
def reference_table(name: str) -> tuple[dict[str, str], ...]:
    with (RULESETS / "reference" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))
