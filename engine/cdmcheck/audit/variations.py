"""The PDD's sensitivity analysis: what it leaves out, and where a fixed tax may decide it."""

import re
from collections.abc import Iterator

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.findings import Finding, Outcome, quoted
from cdmcheck.common import formatting
from cdmcheck.common.logic import at_most
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.cashflow import INFLOWS, INVESTMENT, Line
from cdmcheck.readers.source import fold
from cdmcheck.steps.sensitivity import Sensitivity

_REFERENCE = "TOOL27 v06.0, paragraphs 28 and 29"
_LEAST_CHANGE = 0.1
# A switching value up to this is close enough to 10 % for the tax to move it across.
_CLOSE = 0.15
# What PDDs call the usual variables.
_USUAL_NAMES = {
    "investment": r"((total|static|initial|fixed|capital)_)*(investments?|capex|(project|capital)_costs?)(_costs?)?",
    "revenue": r"((total|annual)_)?(revenues?|sales|income)|(\w+_)?tariff|(sales|selling)_price",
    "quantity": r"((annual|net|power|electricity)_)*(generation|output|production|volume)|plf|(plant_)?load_factor",
    "o&m": r"(annual_)?(o_?&_?m|opex|operating|operations?_(and|&)_maintenance)(_costs?)?",
}


def check_variations(workings: Workings, claims: Entry) -> Iterator[Outcome]:
    sensitivity = workings.sensitivity
    if not sensitivity or not sensitivity.variations:
        return
    if claims["sensitivity"].given:
        yield from _left_out(sensitivity, claims["sensitivity"].value)
    if (change := claims["sensitivity_change"]).given:
        yield "sensitivity_change" if at_most(_LEAST_CHANGE, change.value) else _too_narrow(change)
    yield from _fixed_tax(sensitivity)


def _varied_by(name: str, line: Line) -> set[str]:
    """The line's variables that the PDD's name stands for. A line's own name stands for its price and its quantity."""
    usual = next((key for key, pattern in _USUAL_NAMES.items() if re.fullmatch(pattern, fold(name))), None)
    own = {fold(line.name), fold(line.part_of)} - {""}
    if fold(name) in own:
        return {line.variable, line.quantity}
    if fold(name) == fold(f"{line.name}: quantity") or (usual == "quantity" and line.kind == "revenue"):
        return {line.quantity or line.variable}
    is_upkeep = usual == "o&m" and any(re.fullmatch(_USUAL_NAMES["o&m"], each) for each in own)
    if usual == line.kind == "revenue" and not fold(name).endswith(("tariff", "price")):
        return {line.variable, line.quantity}
    return {line.variable} if is_upkeep or usual == line.kind or fold(name) == fold(f"{line.name}: price") else set()


def _left_out(sensitivity: Sensitivity, names: tuple[str, ...]) -> Iterator[Outcome]:
    lines = [line for option in sensitivity.appraisal.options for line in option.lines]
    varied = {key for line in lines for name in names for key in _varied_by(name, line)}
    strange = [name for name in names if not any(_varied_by(name, line) for line in lines)]
    missing = [x for x in sensitivity.variables if x.required and not varied >= set(x.factors(None))]
    if not missing:
        yield "sensitivity"
    for variable in missing:
        is_inflow = any(line.kind in INFLOWS and variable.factors(None).keys() & line.variables for line in lines)
        size = f"is {formatting.percent(variable.share, 0)} of {'revenues' if is_inflow else 'costs'}"
        why = "is always to be varied" if variable.key == INVESTMENT else size
        sentences = [f"“{variable.name}” {why}, but the PDD does not vary it."]
        crossings = [each.label for each in sensitivity.variations if each.variable is variable and each.crosses]
        sentences += [f"The conclusion turns with {formatting.join(crossings)}."] * bool(crossings)
        sentences += [f"The PDD also varies {quoted(strange)}, which no line is called."] * bool(strange)
        yield Finding(
            type="CL" if strange else "CAR",
            check="variable_not_varied",
            subject=f"sensitivity.{variable.name}",
            title=f"“{variable.name}” is missing from the sensitivity analysis",
            claimed=", ".join(names),
            computed=", ".join(each.name for each in sensitivity.variables if each.required),
            reference=_REFERENCE,
            requirement="The investment, and each line above 20 % of costs or of revenues, is varied.",
            message=" ".join(sentences),
            correction=f"Vary “{variable.name}” by at least 10 % each way"
            + (", or say which variable stands for it." if strange else "."),
        )


def _too_narrow(change: Entry) -> Finding:
    return Finding(
        type="CAR",
        check="variation_too_small",
        subject="sensitivity_change",
        title="Range of the sensitivity analysis",
        claimed=change.value,
        computed=_LEAST_CHANGE,
        unit="fraction",
        reference=_REFERENCE,
        requirement="Each variable is varied by at least 10 % each way, unless that is unsuitable.",
        message=f"The PDD varies its variables by only {change}.",
        correction="Widen the range, or show why it does not suit the project.",
    )


def _fixed_tax(sensitivity: Sensitivity) -> Iterator[Finding]:
    appraisal = sensitivity.appraisal
    lines = appraisal.project.lines if appraisal.project and appraisal.basis.after_tax else ()
    fixed = [line.name for line in lines if line.kind == "tax" and any(line.amounts.values())]
    if not fixed or appraisal.basis.tax:
        return
    close = {
        variable.name: value
        for variable, value in sensitivity.switching_values.items()
        if value is not None and abs(value) <= _CLOSE
    }
    if close:
        values = formatting.join(
            f"“{name}” at {formatting.percent(value, 1, signed=True)}" for name, value in close.items()
        )
        yield Finding(
            type="CL",
            check="tax_held_fixed",
            subject="sensitivity.tax",
            title="A switching value is close to 10 % with tax held fixed",
            computed=min(close.values(), key=abs),
            unit="fraction",
            reference=_REFERENCE,
            requirement="A variation carries through to all that depends on it, tax included.",
            message=f"The conclusion turns with {values}. The amounts of {quoted(fixed)} stay fixed, "
            "so the true switching values may lie on the other side of 10 %.",
            correction="Work out the tax in each variation, from its rate and the depreciation.",
        )
