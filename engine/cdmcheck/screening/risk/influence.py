"""Which inputs matter most."""

from collections.abc import Iterator

import numpy as np

from cdmcheck.screening.risk.results import Effect, Influence
from cdmcheck.screening.risk.sampling import quantiles
from cdmcheck.screening.risk.simulation import Simulation

_SLICES = 20
_FEWEST_IN_A_SLICE = 25


def influences(simulation: Simulation, eligible: np.ndarray) -> Iterator[Influence]:
    """An input is set only against the results that it enters: any other effect would be chance."""
    npv = simulation.npv if np.isnan(simulation.margin).all() else simulation.margin
    credits = simulation.earned.sum(axis=0)
    for each, values in simulation.samples.items():
        moves_npv = each.is_financial and not each.path.startswith(("investment.credit", "investment.sensitivity"))
        moves_npv |= each.path in simulation.appraising
        on_npv = effect(values, npv) if moves_npv else None
        on_credits = effect(values, credits) if each.path in simulation.crediting else None
        decides = on_npv is not None or each.path in simulation.deciding
        low, high = quantiles(each, np.array([0.1, 0.9])).tolist()
        yield Influence(
            *(each.path, each.label, each.spread.distribution, each.value, low, high, each.unit),
            *(on_npv, on_credits, effect(values, eligible) if decides else None),
        )


def effect(values: np.ndarray, results: np.ndarray) -> Effect | None:
    """None where either does not vary."""
    known = ~np.isnan(results)
    cause, result = _centred_ranks(values[known]), _centred_ranks(results[known])
    if not (scale := np.sqrt(np.sum(cause**2) * np.sum(result**2))):
        return None
    correlation = float(np.sum(cause * result) / scale)
    count = len(cause)
    slices = max(1, min(_SLICES, count // _FEWEST_IN_A_SLICE))
    numbers = np.unique(((cause / count + 0.5) * slices).astype(int), return_inverse=True)[1]
    sizes = np.bincount(numbers)
    means = np.bincount(numbers, result) / sizes
    # The correlation ratio, less what chance would give. Unlike a correlation, it needs no steady rise or fall.
    share = float(1 - (1 - np.sum(sizes * means**2) / np.sum(result**2)) * (count - 1) / (count - len(sizes)))
    rise, fall = np.max(means - np.minimum.accumulate(means)), np.max(np.maximum.accumulate(means) - means)
    both_ways = share > 2 * correlation**2 and 2 * min(rise, fall) > max(rise, fall)
    direction = "±" if both_ways else "+" if correlation > 0 else "-"
    return Effect(round(max(share, correlation**2), 4), round(correlation, 4), direction)


def _centred_ranks(values: np.ndarray) -> np.ndarray:
    """Equal values share the mean of their ranks."""
    _, positions, counts = np.unique(values, return_inverse=True, return_counts=True)
    return np.asarray((np.cumsum(counts) - counts / 2)[positions] - len(values) / 2)
