"""Net present value and internal rates of return."""

from collections.abc import Sequence

import numpy as np
import numpy_financial as npf

from cdmcheck.common.many import across, sites_of

# An NPV this small beside the flows that make it up is rounding error, and counts as zero.
NOISE = 1e-10
_SAME_ROOT = 1e-4


def npv(rate: float, flows: Sequence[float]) -> float:
    """The first flow is not discounted, unlike in a spreadsheet's NPV()."""
    if not len(flows):
        return 0.0
    if sites_of((rate, *flows)):
        return across(_npvs, rate, *flows)  # type: ignore[no-any-return]
    value = float(npf.npv(rate, flows))
    return 0.0 if abs(value) <= NOISE * float(npf.npv(rate, np.abs(flows))) else value


def _npvs(rate: np.ndarray, *flows: np.ndarray) -> np.ndarray:
    value = size = 0 * rate
    for flow in reversed(flows):
        value, size = value / (1 + rate) + flow, size / (1 + rate) + abs(flow)
    return np.where(abs(value) <= NOISE * size, 0.0, value)


def irr_roots(flows: Sequence[float]) -> tuple[float, ...]:
    """Every rate above -100 % at which the NPV is zero, lowest first. There may be none, or several."""
    series = np.trim_zeros(np.asarray(flows, dtype=float))
    signs = np.sign(series[series != 0])
    changes = np.count_nonzero(signs[1:] != signs[:-1])
    if changes == 0:
        return ()
    # With one change of sign there is exactly one root; with more, numpy-financial would hide all but one.
    if changes == 1 and np.isfinite(rate := float(npf.irr(series))):
        return (rate,)
    clusters: list[list[float]] = []
    for growth in sorted(float(root.real) for root in np.roots(series) if _is_real_root(series, root)):
        if clusters and growth - clusters[-1][-1] < _SAME_ROOT * growth:
            clusters[-1].append(growth)
        else:
            clusters.append([growth])
    return tuple(float(np.mean(cluster)) - 1 for cluster in clusters)


def _is_real_root(series: np.ndarray, root: complex) -> bool:
    """A repeated root comes back with a small imaginary part, so the NPV itself has the last word."""
    if root.real <= 0 or abs(root.imag) > _SAME_ROOT * abs(root):
        return False
    return root.imag == 0 or bool(abs(np.polyval(series, root.real)) <= NOISE * np.polyval(np.abs(series), root.real))


def single_irr(flows: Sequence[float]) -> float | None:
    """The IRR where there is exactly one."""
    roots = irr_roots(flows)
    return roots[0] if len(roots) == 1 else None
