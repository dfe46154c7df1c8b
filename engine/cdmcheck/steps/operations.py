"""The named operations that a ruleset's expressions may call."""

from collections.abc import Callable
from typing import Any

from cdmcheck.emissions.power_density import measure_reservoirs
from cdmcheck.emissions.tool10 import remaining_life
from cdmcheck.steps.alternatives import examine_alternatives, screen_alternatives
from cdmcheck.steps.baseline import select_baseline
from cdmcheck.steps.cautions import added_up, between, each_year, gaps_in, review_cash_flows, stands_at
from cdmcheck.steps.common_practice import count_similar_plants, yearly_tonnes
from cdmcheck.steps.fuels import energy_of, fuel_figures, work_of
from cdmcheck.steps.investment import appraise_options
from cdmcheck.steps.ranges import compare_ranges
from cdmcheck.steps.reappraisal import check_reach, cut_cash_flows, irr_without, narrow_options
from cdmcheck.steps.sensitivity import vary_options
from cdmcheck.steps.traces import figure, gain, trace_emissions

_ALL: tuple[Callable[..., Any], ...] = (
    screen_alternatives,
    examine_alternatives,
    appraise_options,
    vary_options,
    select_baseline,
    count_similar_plants,
    remaining_life,
    measure_reservoirs,
    compare_ranges,
    check_reach,
    cut_cash_flows,
    narrow_options,
    irr_without,
    review_cash_flows,
    added_up,
    each_year,
    between,
    gaps_in,
    stands_at,
    yearly_tonnes,
    fuel_figures,
    energy_of,
    work_of,
    trace_emissions,
    figure,
    gain,
)
OPERATIONS = {operation.__name__: operation for operation in _ALL}
