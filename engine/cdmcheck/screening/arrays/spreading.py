"""From the result of a group of sites to that of each site."""

from collections.abc import Callable, Sequence
from dataclasses import fields, is_dataclass
from itertools import repeat
from typing import Any, TypeVar

import numpy as np

from cdmcheck.common.many import Many, Sites
from cdmcheck.finance.batch import stacked
from cdmcheck.screening.arrays.partitions import Failed, Partitions

T = TypeVar("T")


def by_site(partitions: Partitions, rows: np.ndarray, compute: Callable[[], T]) -> dict[int, T | Failed]:
    """Each site's own result, which is made of dataclasses, tuples, texts and figures."""
    found: dict[int, T | Failed] = {}

    def spread() -> tuple[T, list[T] | None]:
        result = compute()
        return result, _spread(result, partitions.sites)

    for group, results in partitions.each(rows, spread):
        shared, own = (results, None) if isinstance(results, Failed) else results
        found.update(zip(group.tolist(), own or repeat(shared), strict=False))
    return found


def as_arrays(partitions: Partitions, rows: np.ndarray, count: int, compute: Callable[[], Sequence[Any]]) -> np.ndarray:
    """A row for each of `count` figures, and a column for each site. NaN for None, and where the computation fails."""
    found, sites = np.full((count, len(rows)), np.nan), partitions.sites

    def fill() -> None:
        figures = compute()
        found[:, rows.searchsorted(sites.rows)] = stacked([np.nan if each is None else each for each in figures], sites)

    partitions.each(rows, fill)
    return found


def _spread(value: Any, sites: Sites) -> list[Any] | None:
    """None where the value is the same for all, so that they share it."""
    if type(value) is Many:
        return list(sites.values_of(value).tolist())
    if isinstance(value, str):
        return sites.filled(value)
    is_tuple = isinstance(value, tuple)
    if not is_tuple and not is_dataclass(value):
        return None
    members = value if is_tuple else [getattr(value, each.name) for each in fields(value)]
    columns = [_spread(member, sites) for member in members]
    if not any(columns):
        return None
    full = [column or repeat(member) for member, column in zip(members, columns, strict=True)]
    return list(zip(*full, strict=False) if type(value) is tuple else map(type(value), *full))
