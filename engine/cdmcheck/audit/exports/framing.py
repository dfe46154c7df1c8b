"""What stands around the findings in every file: the introduction, the colours and the stamp."""

from cdmcheck.audit.findings import CAVEAT, KINDS, Audit, Finding
from cdmcheck.common import formatting
from cdmcheck.common.version import __version__

# The status whose colours each kind of finding borrows from the reports.
STATUSES = {"CAR": "fail", "CL": "unknown", "FAR": "not_applicable"}
LEGEND = " ".join(f"{kind} is a {meaning}." for kind, meaning in KINDS.items())


def introduction(audit: Audit) -> list[str]:
    verdict = f"Recomputed under {audit.methodology}, the project is {formatting.words(audit.verdict)}."
    return [f"{verdict} {audit.summary}", *audit.caveats, LEGEND, CAVEAT]


def placed_title(finding: Finding) -> str:
    return f"{finding.title} (page {finding.page})" if finding.page else finding.title


def stamp(audit: Audit) -> str:
    return f"cdmcheck {__version__} · case {audit.case.sha256[:12]}"
