"""Everything that was worked out for a case. Views that need more than the result's figures read it from here."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from cdmcheck.cases.case import Case
from cdmcheck.emissions.crediting import Ledger
from cdmcheck.emissions.dispatch import work_out_emissions
from cdmcheck.rules.expressions import NATIVE, Engine
from cdmcheck.rules.graph import GraphWalk, walk
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.steps.baseline import Baseline
from cdmcheck.steps.common_practice import Census
from cdmcheck.steps.investment import Appraisal
from cdmcheck.steps.operations import OPERATIONS
from cdmcheck.steps.sensitivity import Sensitivity
from cdmcheck.steps.with_credits import CreditEffect, credit_effect


@dataclass(frozen=True, eq=False)
class Workings:
    """Each part is worked out when first asked for. A part that the ruleset does not have is None."""

    case: Case
    run: RulesetRun

    @classmethod
    def of(cls, case: Case, *, screening: bool = False, engine: Engine = NATIVE) -> "Workings":
        run = RulesetRun(
            case.ruleset, case.root, OPERATIONS, screening=screening, attachments=case.attachments, engine=engine
        )
        return cls(case, run)

    @cached_property
    def graph_walk(self) -> GraphWalk:
        return walk(self.run)

    @cached_property
    def ledger(self) -> Ledger | None:
        """The credits as they would be for an eligible project, whatever the verdict."""
        return work_out_emissions(self.run)

    @property
    def baseline(self) -> Baseline | None:
        return found if isinstance(found := self._value("baseline"), Baseline) else None

    @property
    def appraisal(self) -> Appraisal | None:
        return found if isinstance(found := self._value("appraisal"), Appraisal) else None

    @property
    def sensitivity(self) -> Sensitivity | None:
        return found if isinstance(found := self._value("sensitivity"), Sensitivity) else None

    @property
    def census(self) -> Census | None:
        return found if isinstance(found := self._value("census"), Census) else None

    @cached_property
    def with_credits(self) -> CreditEffect:
        accounts = self.ledger.accounts if self.ledger else ()
        earned = [(account.period, account.creditable.value) for account in accounts]
        return credit_effect(self.appraisal, earned, self.run.root)

    def _value(self, name: str) -> Any:
        return self.run.value(name)[0] if name in self.run.ruleset.values else None
