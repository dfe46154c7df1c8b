"""The IRRs of a risk analysis, against two libraries."""

from collections.abc import Iterator
from unittest.mock import patch

import numpy as np
import numpy_financial
import pyxirr
from timing import Row, duration, race, require, speed

from cdmcheck import load_case
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.finance.batch import irr_many
from cdmcheck.screening.risk.analysis import analyse_risk

_TARGET = 4
_TOLERANCE = 1e-8


def drawn_flows(draws: int) -> np.ndarray:
    """The cash flows that `cdmcheck risk` asks the project's IRRs of, one row a draw."""
    with patch("cdmcheck.screening.risk.simulation.irr_many", wraps=irr_many) as watched:
        analyse_risk(load_case(SCENARIOS / "am0115-risk.yaml"), draws=draws)
    return np.concatenate([call.args[0].T for call in watched.call_args_list], axis=1).T[:draws]


def rows(quick: bool) -> Iterator[Row]:
    flows = drawn_flows(500 if quick else 100_000)
    arrays, lists = list(np.ascontiguousarray(flows)), flows.tolist()
    timed = race(
        {
            "ours": lambda: irr_many(flows),
            "arrays": lambda: [pyxirr.irr(row, silent=True) for row in arrays],
            "lists": lambda: [pyxirr.irr(row, silent=True) for row in lists],
        },
        1 if quick else 7,
    )
    timed |= race({"numpy-financial": lambda: list(map(numpy_financial.irr, arrays))}, 1)
    rates, counts = timed["ours"].result
    found = {name: np.array(timed[name].result, float) for name in ("arrays", "lists", "numpy-financial")}
    # pyxirr gives up on some rates near -100 %. numpy-financial checks those too.
    missed = np.isnan(found["arrays"]) & (counts == 1)
    for name, theirs in found.items():
        # Where a cash flow has several IRRs, cdmcheck counts them and a peer picks one.
        excused = (counts > 1) | (missed & (name != "numpy-financial"))
        is_same = np.isclose(theirs, rates, 0, _TOLERANCE, equal_nan=True)
        require(bool((is_same | excused).all()), f"the IRRs from {name}")
    remark = f" (finds no rate for {missed.sum()} that have one)" if missed.any() else ""
    ours, best = timed["ours"].seconds, min(timed["arrays"].seconds, timed["lists"].seconds)
    yield Row(
        f"{len(flows):,} IRRs of {flows.shape[1]}-year cash flows, as `risk` computes them",
        duration(ours),
        f"pyxirr: {duration(best)}{remark}; numpy-financial: {duration(timed['numpy-financial'].seconds)}",
        speed(ours, best, "pyxirr"),
        f"{_TARGET} times pyxirr",
        best >= _TARGET * ours,
    )
