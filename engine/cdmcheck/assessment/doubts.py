"""Doubts as they stand among a result's notes."""

from cdmcheck.assessment.result import Doubt

MARK = "Doubt: "


def cited(doubt: Doubt) -> str:
    return f"{doubt.message.removesuffix('.')} ({doubt.reference})."
