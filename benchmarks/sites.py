"""Invented candidate sites for AM0088, the same for the same seed."""

import random
from typing import Any

from cdmcheck import Case, load_case, parse_case
from cdmcheck.common.resources import SCENARIOS

_YES_OR_NO = (
    "air_separation_plant_is_new",
    "uses_cold_from_lng_vaporization",
    "same_site_as_vaporization_plant",
    "air_separation_runs_without_cold",
    "same_output_without_cold",
    "vaporization_runs_without_recovery",
    "cold_was_wasted",
    "vaporization_output_unchanged",
)
_NOT_KNOWN = 0.03


def base_data() -> dict[str, Any]:
    """The worked example without its hourly log, which has a benchmark of its own."""
    data: dict[str, Any] = load_case(SCENARIOS / "am0088.yaml").source.plain()
    data["years"][0]["cold_recovered"] = "250000 GJ"
    return data


def base_case() -> Case:
    return parse_case(base_data())


def settled_case() -> Case:
    """A base case whose baseline, V2 and S2, follows from its alternatives. The peers cannot appraise cash flows."""
    data = base_data()
    blocked = {"legal": True, "barriers": [{"kind": "technological", "description": "Untried", "evidence": "market"}]}
    data["alternatives"] |= dict.fromkeys(("V1", "S1", "S3"), blocked)
    return parse_case({key: data[key] for key in ("methodology", "project", "evidence", "facts", "alternatives")})


def generate(count: int) -> list[dict[str, Any]]:
    chance = random.Random(88)

    def site() -> dict[str, Any]:
        facts = {name: chance.random() < 0.96 for name in _YES_OR_NO} | {
            "oxygen_purity": round(chance.uniform(0.994, 1), 4),
            "nitrogen_purity": round(chance.uniform(0.994, 1), 4),
            "vaporization_operating_years": chance.randint(0, 25),
            # A single kind may contradict the fallback, which raises a doubt that the peers do not know.
            "existing_vaporizers": chance.choices(["mix", "process"], [18, 1])[0],
            "air_separation_fallback": chance.choices(["S2", "S3", "S4"], [18, 1, 1])[0],
            "vaporization_fallback": chance.choices(["V2", "V3"], [19, 1])[0],
        }
        return {name: None if chance.random() < _NOT_KNOWN else value for name, value in facts.items()}

    return [site() for _ in range(count)]


def as_csv(sites: list[dict[str, Any]]) -> str:
    words = {None: "?", True: "yes", False: "no"}
    lines = [",".join(("name", *sites[0]))]
    for number, site in enumerate(sites, 1):
        cells = (words[value] if value is None or isinstance(value, bool) else str(value) for value in site.values())
        lines.append(",".join((f"Site {number}", *cells)))
    return "\n".join(lines) + "\n"
