"""One figure of many sites, on which code that is written for a single figure runs unchanged.

Arithmetic works on all sites at once. A comparison answers for the first site, and sets aside those that would answer
otherwise, to be run again as a group of their own. Whatever needs a real float sets aside all with another value: that
is slow, but never wrong. numpy is not imported here, since the command line's help loads this module.
"""

import math
import operator
import re
from collections.abc import Callable, Hashable, Iterable
from functools import reduce, wraps
from typing import Any, ParamSpec, TypeAlias, TypeVar

P = ParamSpec("P")
T = TypeVar("T")
# A numpy array with one element for each of some sites.
Array: TypeAlias = Any

# Stands in a text for a figure that differs by site. No decoded text has these halves of characters.
_BLANK = re.compile("\udbff(\\d+)\udbfe")
_ELEMENTWISE = frozenset({"where", "clip", "round", "around"})


class Sites:
    """The sites that the code in hand is running for, as ascending row numbers."""

    def __init__(self, rows: Array) -> None:
        self.rows = rows
        self._set_aside: list[Array] = []
        self._blanks: list[tuple[Callable[..., str], tuple[Any, ...]]] = []
        self._numbers: dict[Hashable, int] = {}
        self._positions: dict[int, tuple[Array, Array, Array]] = {}

    def groups(self, rows: Array, compute: Callable[[], T]) -> list[tuple[Array, T]]:
        """The result for each group of these rows that the computation cannot tell apart."""
        outer = self.rows, self._set_aside
        self._set_aside, found = [rows] if len(rows) else [], []
        try:
            while self._set_aside:
                self.rows = self._set_aside.pop()
                result = compute()
                found.append((self.rows, result))
        finally:
            self.rows, self._set_aside = outer
        return found

    def agree(self, answers: Array) -> Any:
        """The first site's answer. Those with another are set aside."""
        first, rows = answers[0], self.rows
        if len(rows) > 1 and not (alike := answers == first).all():
            alike[0] = True  # NaN is not even like itself.
            others, rest = rows[~alike], answers[~alike]
            self.rows = rows[alike]
            if rest.dtype == bool:
                self._set_aside.append(others)
            else:
                order = rest.argsort(kind="stable")
                others, rest = others[order], rest[order]
                ends = [*((rest[1:] != rest[:-1]).nonzero()[0] + 1).tolist(), len(rest)]
                self._set_aside += [others[start:end] for start, end in zip([0, *ends], ends, strict=False)]
        return first.item()

    def figure(self, values: Array) -> Any:
        """The figure that has these values at the sites in hand: a plain number if they are all the same."""
        return values[0].item() if (values == values[0]).all() else Many(self, values)

    def values_of(self, figure: Any) -> Any:
        """A figure's values at the sites in hand. Anything else is returned as it is."""
        if type(figure) is not Many:
            return figure
        if figure.rows is self.rows:
            return figure.values
        _, rows, positions = self._positions.get(id(figure.rows), (None, None, None))
        if rows is not self.rows:
            positions = figure.rows.searchsorted(self.rows)
            if not (figure.rows.take(positions, mode="clip") == self.rows).all():
                raise LookupError("a figure is used for sites that it was not worked out for")
            # Holding the figure's rows keeps their id from being used again.
            self._positions[id(figure.rows)] = figure.rows, self.rows, positions
        return figure.values[positions]

    def blank(self, spell: Callable[..., str], arguments: tuple[Any, ...]) -> str:
        """Stands for a text until `filled` writes it out. The same figures give the same blank."""
        key = spell, *((id(a.rows), hash(a.values.tobytes())) if type(a) is Many else a for a in arguments)
        if key not in self._numbers:
            self._numbers[key] = len(self._blanks)
            self._blanks.append((spell, arguments))
        return f"\udbff{self._numbers[key]}\udbfe"

    def filled(self, text: str) -> list[str] | None:
        """The text for each site in hand, or None if it has no blank."""
        if len(pieces := _BLANK.split(text)) == 1:
            return None
        form = "{}".join(piece.replace("{", "{{").replace("}", "}}") for piece in pieces[::2])
        columns = []
        for number in pieces[1::2]:
            spell, arguments = self._blanks[int(number)]
            each = [self.values_of(a).tolist() if type(a) is Many else [a] * len(self.rows) for a in arguments]
            columns.append(map(spell, *each))
        return list(map(form.format, *columns))

    def first_text(self, text: str) -> str:
        return (self.filled(text) or [text])[0]

    def forget(self) -> None:
        self._blanks, self._numbers, self._positions = [], {}, {}


def _arithmetic(apply: Callable[[Any, Any], Any], *, reflected: bool = False) -> Callable[["Many", Any], Any]:
    def method(self: "Many", other: Any) -> Any:
        if not isinstance(other, int | float):
            return NotImplemented
        left, right = (other, self) if reflected else (self, other)
        if apply is operator.truediv and not right:
            raise ZeroDivisionError("float division by zero")
        # Sums start from 0, and most factors are 1.
        if not sites_of([other]) and other == _NEUTRAL.get(apply) and not (reflected and apply is operator.sub):
            return self
        sites = self.sites
        return Many(sites, apply(sites.values_of(left), sites.values_of(right)))

    return method


_NEUTRAL: dict[object, int] = {operator.add: 0, operator.sub: 0, operator.mul: 1}


def _comparison(test: Callable[[Any, Any], Any]) -> Callable[["Many", Any], Any]:
    def method(self: "Many", other: Any) -> Any:
        if not isinstance(other, int | float):
            return NotImplemented
        return self.sites.agree(test(self.sites.values_of(self), self.sites.values_of(other)))

    return method


class Many:
    """It passes for a float with `isinstance`, but is none, so that no library can read one site's value for all."""

    __slots__ = ("rows", "sites", "values")

    def __init__(self, sites: Sites, values: Array) -> None:
        self.sites, self.rows, self.values = sites, sites.rows, values

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        return float

    __add__, __radd__ = _arithmetic(operator.add), _arithmetic(operator.add, reflected=True)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(operator.sub, reflected=True)
    __mul__, __rmul__ = _arithmetic(operator.mul), _arithmetic(operator.mul, reflected=True)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv), _arithmetic(operator.truediv, reflected=True)
    __pow__, __rpow__ = _arithmetic(operator.pow), _arithmetic(operator.pow, reflected=True)
    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)
    __eq__, __ne__ = _comparison(operator.eq), _comparison(operator.ne)
    # As the key of a cache it would outlive its sites.
    __hash__ = None  # type: ignore[assignment]

    def __neg__(self) -> Any:
        return Many(self.sites, -self.sites.values_of(self))

    def __abs__(self) -> Any:
        return Many(self.sites, abs(self.sites.values_of(self)))

    def __bool__(self) -> bool:
        return bool(self != 0)

    def __round__(self, digits: int | None = None) -> Any:
        rounded = self.sites.values_of(self).round(digits or 0)
        return int(self.sites.agree(rounded)) if digits is None else Many(self.sites, rounded)

    def __int__(self) -> int:
        return int(self.sites.agree(self.sites.values_of(self).astype(int)))

    def __float__(self) -> float:
        return float(self._one())

    def __index__(self) -> int:
        return operator.index(self._one())

    def __format__(self, form: str) -> str:
        return format(self._one(), form)

    def __repr__(self) -> str:
        return repr(self._one())

    def __floor__(self) -> int:
        return int(self.sites.agree(self.sites.values_of(self) // 1))

    def __ceil__(self) -> int:
        return int(-math.floor(-self))

    def __floordiv__(self, other: float) -> Any:
        return float(math.floor(self / other))

    def __mod__(self, other: float) -> Any:
        return self - self // other * other

    def __divmod__(self, other: float) -> tuple[Any, Any]:
        return self // other, self % other

    def _one(self) -> Any:
        return self.sites.agree(self.sites.values_of(self))

    def __array_ufunc__(self, function: Any, method: str, *operands: Any, **options: Any) -> Any:
        if method == "__call__" and not options and function.signature is None and _are_single(operands):
            return across(function, *operands)
        return getattr(function, method)(*map(_as_one, operands), **options)

    def __array_function__(self, function: Any, _: Any, operands: Any, options: Any) -> Any:
        if function.__name__ in _ELEMENTWISE and not options and _are_single(operands):
            return across(function, *operands)
        return function(*map(_as_one, operands), **{key: _as_one(option) for key, option in options.items()})


def _are_single(operands: Iterable[Any]) -> bool:
    return not any(getattr(operand, "ndim", 0) or isinstance(operand, list | tuple) for operand in operands)


def _as_one(operand: Any) -> Any:
    if isinstance(operand, list | tuple):
        return type(operand)(map(_as_one, operand))
    return float(operand) if type(operand) is Many else operand


def across(function: Callable[..., Array], *figures: Any) -> Any:
    """A function of arrays, applied to figures of which at least one differs by site."""
    sites = sites_of(figures)
    assert sites
    values = function(*map(sites.values_of, figures))
    return sites.agree(values) if values.dtype == bool else Many(sites, values)


def sites_of(figures: Iterable[Any]) -> Sites | None:
    """None unless one of the figures differs by site."""
    return next((figure.sites for figure in figures if type(figure) is Many), None)


def as_float(figure: Any) -> float:
    return figure if type(figure) is Many else float(figure)  # type: ignore[return-value]


def is_close(left: float, right: float, tolerance: float) -> bool:
    if type(left) is not Many and type(right) is not Many:  # type: ignore[comparison-overlap]
        return math.isclose(left, right, rel_tol=tolerance)

    def close(first: Array, second: Array) -> Array:
        gap = abs(first - second)
        within = (gap <= tolerance * abs(first)) | (gap <= tolerance * abs(second))
        return (first == second) | (within & (gap < math.inf))

    return bool(across(close, left, right))


def highest(figures: Iterable[T]) -> T:
    """`max`, without telling sites apart by which figure it is."""
    return _extreme(max, "maximum", list(figures))


def lowest(figures: Iterable[T]) -> T:
    return _extreme(min, "minimum", list(figures))


def _extreme(plain: Callable[[list[Any]], Any], name: str, figures: list[T]) -> T:
    if sites_of(figures) is None:
        return plain(figures)  # type: ignore[no-any-return]
    import numpy

    return reduce(getattr(numpy, name), figures)


def for_each_site(spell: Callable[P, str]) -> Callable[P, str]:
    """For a function that writes out the figure in its first argument."""

    def with_options(figure: float, arguments: tuple[Any, ...], options: tuple[tuple[str, Any], ...]) -> str:
        return spell(figure, *arguments, **dict(options))  # type: ignore[arg-type]

    @wraps(spell)
    def spelt(*arguments: P.args, **options: P.kwargs) -> str:
        if not arguments or type(figure := arguments[0]) is not Many:
            return spell(*arguments, **options)
        if options:
            return figure.sites.blank(with_options, (figure, arguments[1:], tuple(options.items())))
        return figure.sites.blank(spell, arguments)

    return spelt
