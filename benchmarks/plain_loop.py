"""The peer of `screen`: a plain numpy-financial loop over each site's IRR and six variations.

The arguments are `cases` or `outlines`, and the table. It prints each site's IRR and outlook as JSON.
"""

import csv
import json
import sys
from pathlib import Path

import numpy_financial as npf

BENCHMARK = 0.12
# As factors on the investment, the sales, and operation and maintenance.
VARIATIONS = ((0.9, 1, 1), (1.1, 1, 1), (1, 0.9, 1), (1, 1.1, 1), (1, 1, 0.9), (1, 1, 1.1))


def case_flows(row: list[float], invested: float, sold: float, spent: float) -> list[float]:
    """The worked example of AM0115, with the row's sales and first year's investment."""
    sales, plant, _ = row
    net = sales * sold - 52 - 94 * spent
    return [-plant * invested, -270 * invested, *[net] * 19, net + 30]


def outline_flows(row: list[float], invested: float, sold: float, spent: float) -> list[float]:
    capex, output, price, upkeep, electricity, tariff = row[:6]
    return [-capex * invested, *[output * price / 1e6 * sold - upkeep * spent - electricity * tariff / 1e3] * 20]


def main(kind: str, table: str) -> None:
    flows, first = (case_flows, 1) if kind == "cases" else (outline_flows, 3)
    found = []
    with Path(table).open(encoding="utf-8", newline="") as file:
        for cells in list(csv.reader(file))[1:]:
            row = [float(cell) for cell in cells[first : first + 6]]
            irr, *varied = (float(npf.irr(flows(row, *factors))) for factors in ((1, 1, 1), *VARIATIONS))
            reverses = any(rate >= BENCHMARK for rate in varied)
            found.append([irr, "ruled_out" if irr >= BENCHMARK else "marginal" if reverses else "promising"])
    print(json.dumps(found))


if __name__ == "__main__":
    main(*sys.argv[1:])
