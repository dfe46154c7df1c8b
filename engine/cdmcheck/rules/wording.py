"""Reading a case's free text against a ruleset's lists of words."""

import re
from functools import cache, lru_cache

# The list of words that say nothing by themselves.
FILLER = "filler"
_WORD = re.compile(r"[^\W\d_]+")
_FEWEST_LETTERS = 3


def mentions(text: str, phrases: tuple[str, ...]) -> bool:
    """Whether the text has one of the phrases as whole words. A closing * stands for the rest of a word."""
    spaced = _spaced(text)
    return bool(_pattern(_within(spaced, phrases)).search(spaced))


def is_among(text: str, phrases: tuple[str, ...]) -> bool:
    """Whether the whole text is one of the phrases, whatever its letter case and punctuation."""
    return _spaced(text) in _all_spaced(phrases)


def says_something(text: str, filler: tuple[str, ...]) -> bool:
    """False for a placeholder such as "n/a", "xxx" or "to be confirmed"."""
    spaced = _spaced(text)
    rest = _pattern(_within(spaced, filler)).sub(" ", spaced)
    return any(len(set(word)) >= (2 if _is_unspaced(word) else _FEWEST_LETTERS) for word in _WORD.findall(rest))


def _spaced(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.casefold().replace("₂", "2")))


def _is_unspaced(word: str) -> bool:
    """Chinese and Japanese put no spaces between words."""
    return any("\u3040" <= letter <= "\u9fff" for letter in word)


@cache
def _all_spaced(phrases: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(map(_spaced, phrases))


def _within(spaced: str, phrases: tuple[str, ...]) -> tuple[str, ...]:
    """The few that may match, since a pattern of a whole list takes long to compile."""
    return tuple(phrase for phrase, letters in zip(phrases, _all_spaced(phrases), strict=True) if letters in spaced)


@lru_cache(maxsize=1024)
def _pattern(phrases: tuple[str, ...]) -> re.Pattern[str]:
    def one(phrase: str) -> str:
        words = re.escape(_spaced(phrase)) + (r"\w*" if phrase.endswith("*") else "")
        return words if _is_unspaced(phrase) else rf"(?<![a-z\d]){words}(?![a-z\d])"

    return re.compile("|".join(map(one, sorted(filter(_spaced, phrases), key=len, reverse=True))) or "(?!)")
