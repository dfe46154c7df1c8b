"""What a number format adds to a figure: a unit, a scale, a percent sign or trailing zeros."""

import operator
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from cdmcheck.readers.characters import is_mark, plain
from cdmcheck.readers.units import is_unit, split_scale

_TOKEN = re.compile(r'"[^"]*"?|[\\!_*].|\[[^\]]*\]|(?i:general|standard|G/通用格式)|[eE][-+]0+|.', re.DOTALL)
_DIGIT = re.compile(r"(?i)[0#?]|general|standard|G/通用格式|e[-+]0+")
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}
_CURRENCY = re.compile(r"(?:US|R)?[$€£¥￥₹₩₫₽元]|(?<![A-Za-z])(?:[A-Z]{3}|Rs\.?|kr\.?|zł|руб\.?|yuan)(?![A-Za-z0-9])")
_POWERS = {"k": 3, "K": 3, "m": 6, "M": 6, "MM": 6, "mn": 6, "Mn": 6, "Mio": 6, "Mio.": 6, "bn": 9, "Bn": 9, "B": 9}
_WORDS = {3: "thousand", 6: "million", 9: "billion"}


@dataclass(frozen=True, slots=True)
class Display:
    """One section of a number format."""

    # The figure shown is the cell's number times ten to this power.
    power: int = 0
    unit: str = ""
    decimals: int = 0
    # Shown in place of any figure, as by "Yes";;"No".
    word: str = ""

    def text(self, number: float) -> str:
        """All of the number's digits, however few are shown."""
        exact = Decimal(repr(number)).scaleb(self.power).normalize()
        if not exact.is_finite() or abs(exact.adjusted()) > 20:
            text = str(exact)
        else:
            whole, _, decimals = f"{exact:f}".partition(".")
            text = f"{whole}.{decimals.ljust(self.decimals, '0')}".rstrip(".")
        return self.word or with_unit(text, self.unit)


def with_unit(figure: str, unit: str) -> str:
    # Without the sign, 5 in units of 100 t would read as 5 100 t.
    return f"{figure} {'×' * unit[0].isdigit()}{unit}" if unit else figure


def display_of(number: float, number_format: str) -> Display:
    sections = _sections(number_format)
    if len(sections) == 1:
        return sections[0][1]
    if any(condition for condition, _ in sections):
        fitting = (display for found, display in sections if not found or _holds(found, number))
        return next(fitting, Display())
    own = sections[1 if number < 0 else 2 if number == 0 and len(sections) > 2 else 0][1]
    # A zero that is shown as a dash or as "nil" is still zero.
    return sections[0][1] if own.word and not sections[0][1].word else own


def _holds(condition: re.Match[str], number: float) -> bool:
    return bool(_COMPARISONS.get(condition[1], operator.ne)(number, float(condition[2])))


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> list[tuple[re.Match[str] | None, Display]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    numeric = [tokens for tokens in sections[:3] if "@" not in tokens] or [[]]
    return [(next(filter(None, map(_CONDITION.fullmatch, tokens)), None), _display(tokens)) for tokens in numeric]


def _display(tokens: list[str]) -> Display:
    digits = [index for index, token in enumerate(tokens) if _DIGIT.fullmatch(token)]
    if not digits:
        word = _literal(tokens)
        return Display(word=word if word.isalpha() and any(token[0] in '"\\' for token in tokens) else "")
    body, tail = tokens[digits[0] : digits[-1] + 1], tokens[digits[-1] + 1 :]
    zeros = re.search(r"\.(0+)[#?]*$", "".join(tokens[: digits[-1] + 1]))
    decimals = len(zeros[1]) if zeros else 0
    if "%" in tokens:
        return Display(2, "%", decimals)
    commas = re.match(r"\.?(,*)", "".join(tail))
    # Each comma after the last digit, or just before the point, divides by a thousand.
    inner = re.search(r"(,+)\.", "".join(body))
    power = -3 * sum(len(found[1]) for found in (commas, inner) if found)
    # Chinese sheets show ten thousands with a point that is only text: 0!.0,"万".
    if point := next((index for index, token in enumerate(body) if token in ("\\.", "!.", '"."')), 0):
        power -= sum(token in "0#?" for token in body[point:])
    unit, prefix = _literal(tail[commas.end() if commas else 0 :]), _literal(tokens[: digits[0]])
    unit = unit or (prefix if prefix and is_unit(prefix) else "")
    return _scaled(power, unit, decimals)


def _scaled(power: int, unit: str, decimals: int) -> Display:
    rest = unit if is_unit(unit) else _CURRENCY.sub("", unit).strip()
    if rest != unit and rest.startswith("/"):
        rest = ""
    letters, _, after = rest.partition(" ")
    if letters in _POWERS and (power or not is_unit(rest)):
        rest = f"{_WORDS[_POWERS[letters]]} {after}".strip()
    scale, name = split_scale(rest)
    if power and scale == 10**-power:
        # 2.3 M is the number itself, in short.
        return Display(0, name)
    return Display(power, rest if any(map(str.isalnum, rest)) or rest == "%" else "", decimals)


def _literal(tokens: list[str]) -> str:
    texts = (
        token.strip('"') if token[0] == '"' else token[1:] if token[0] in "\\!" else token
        for token in tokens
        if token[0] not in "[_*"
    )
    text = "".join(texts)
    return "" if is_mark(text.strip()) else plain(text).strip(" ()-+")
