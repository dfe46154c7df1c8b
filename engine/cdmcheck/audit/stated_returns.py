"""What follows from the PDD's own IRRs and benchmark, whether or not it prints its cash flows."""

from collections.abc import Iterator

from cdmcheck.assessment.parts.decisions import topic_status
from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.findings import Finding
from cdmcheck.common import formatting
from cdmcheck.common.logic import at_most
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.keys import member

# The change each way that a sensitivity analysis has to cover. A break-even point further out shows nothing amiss.
_REASONABLE = 0.1


def check_stated_returns(workings: Workings, claims: Entry) -> Iterator[Finding]:
    benchmark = _benchmark(workings, claims)
    if benchmark is None or claims["verdict"].value == "not_eligible":
        return
    # With cash flows and no stated benchmark, the recomputation says all that there is to say.
    project = workings.appraisal.project if workings.appraisal else None
    is_own = claims["benchmark"].given or not (project and project.cash_flow)
    if is_own and claims["irr"].given and at_most(benchmark, claims["irr"].value):
        yield _not_below(claims["irr"].value, benchmark, _stands_without(workings))
        return
    width = max(_REASONABLE, claims["sensitivity_change"].value or 0)
    rows = [row for row in member(claims, "sensitivity_values") if at_most(abs(row["change"].value), width)]
    if crossing := [row for row in rows if at_most(benchmark, row["irr"].value)]:
        yield _crosses(crossing, benchmark)


def _benchmark(workings: Workings, claims: Entry) -> float | None:
    """In a comparison of options the rate only discounts, and the project need not fall short of it."""
    appraisal = workings.appraisal
    if appraisal and appraisal.section["method"].value not in (None, "benchmark"):
        return None
    if claims["benchmark"].given:
        return float(claims["benchmark"].value)
    return appraisal.rate if appraisal and appraisal.section["method"].given else None


def _stands_without(workings: Workings) -> bool:
    """Whether the project is eligible by another route, such as barriers."""
    return workings.graph_walk.verdict == "eligible" and topic_status(workings, "investment") != "pass"


def _not_below(irr: float, benchmark: float, has_other_route: bool) -> Finding:
    own, hurdle = formatting.percent(irr), formatting.percent(benchmark)
    return Finding(
        type="CL" if has_other_route else "CAR",
        check="irr_not_below_benchmark",
        subject="irr.benchmark",
        title="The stated IRR is not below the benchmark",
        claimed=irr,
        computed=benchmark,
        unit="fraction",
        shown=(own, f"below {hurdle}"),
        reference="TOOL01 v07.0.0, step 2c",
        requirement="In a benchmark analysis, the project's return without credits is less than the benchmark.",
        message=f"The PDD states an IRR of {own} without credits, against a benchmark of {hurdle}. "
        "Its own figures do not show additionality.",
        correction="Correct the IRR or the benchmark, or do not rest additionality on the investment analysis.",
    )


def _crosses(rows: list[Entry], benchmark: float) -> Finding:
    hurdle = formatting.percent(benchmark)
    cases = formatting.join(
        f"{formatting.percent(row['irr'].value)} with “{row['variable'].value}” at "
        f"{formatting.percent(row['change'].value, signed=True)}"
        for row in rows
    )
    highest = max(row["irr"].value for row in rows)
    return Finding(
        type="CL",
        check="stated_variation_crosses",
        subject="sensitivity_values",
        title="A stated variation reaches the benchmark",
        claimed=highest,
        computed=benchmark,
        unit="fraction",
        shown=(formatting.percent(highest), f"below {hurdle}"),
        reference="TOOL27 v06.0, paragraph 29",
        requirement="Where a variation lifts the project to its benchmark, the probability of that is assessed.",
        message=f"The PDD states an IRR of {cases}, against a benchmark of {hurdle}.",
        correction="Show, with evidence, why such a change is unlikely.",
    )
