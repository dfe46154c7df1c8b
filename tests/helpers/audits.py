"""Auditing a shipped scenario with claims of a test's own."""

from cdmcheck.audit.auditing import audit
from helpers.scenarios import assess


def audited(name, claims=None, changes=None):
    return audit(assess(name, {"claims": claims or None} | (changes or {})))


def causes(result):
    return {finding.subject: finding.cause for finding in result.findings}


def only(result, check):
    (finding,) = (finding for finding in result.findings if finding.check == check)
    return finding
