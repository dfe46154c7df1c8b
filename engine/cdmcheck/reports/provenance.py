"""What a file says of its own making."""

from cdmcheck.assessment.result import Assessment
from cdmcheck.common.version import __version__

_SHORT_HASH = 12


def provenance(assessment: Assessment) -> list[tuple[str, str]]:
    ruleset = assessment.ruleset
    return [
        ("Made with", f"cdmcheck {__version__}"),
        ("Ruleset", f"{assessment.methodology}, version {ruleset.version}"),
        ("Ruleset SHA-256", ruleset.sha256),
        ("Case SHA-256", assessment.case.sha256),
    ]


def stamp(assessment: Assessment) -> str:
    """The same in one short line."""
    ruleset, case = assessment.ruleset.sha256[:_SHORT_HASH], assessment.case.sha256[:_SHORT_HASH]
    return f"cdmcheck {__version__} · ruleset {ruleset} · case {case}"
