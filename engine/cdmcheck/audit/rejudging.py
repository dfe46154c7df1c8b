"""The verdict as it would be if one of the engine's operations gave what the PDD has."""

from collections.abc import Callable
from typing import Any

from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.rules.doubts import Raised
from cdmcheck.rules.graph import walk
from cdmcheck.rules.ruleset_run import RulesetRun


def verdict_with(workings: Workings, operation: str, change: Callable[[Any], Any]) -> str:
    run = workings.run
    original = run.operations[operation]
    operations = {**run.operations, operation: lambda *values, **named: change(original(*values, **named))}
    standing = {raised.id for raised in run.doubts()}

    class Believing(RulesetRun):
        """The PDD's author had no doubts about the mistake. Those about the rest of the case stand."""

        def open_doubts(self, target: str) -> list[Raised]:
            return [raised for raised in super().open_doubts(target) if raised.id in standing]

    mistaken = Believing(run.ruleset, run.root, operations, screening=run.screening, attachments=run.attachments)
    return walk(mistaken).verdict


def effect_on_verdict(right: str, mistaken: str) -> str:
    if right == mistaken:
        return f"The verdict, {formatting.words(right)}, is the same either way."
    return (
        f"This changes the verdict: {formatting.words(mistaken)} as claimed, {formatting.words(right)} once corrected."
    )
