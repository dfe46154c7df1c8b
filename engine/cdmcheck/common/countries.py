"""Telling whether two names are the same country."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from cdmcheck.common.resources import reference_table

_LONGEST = 200
# Beside the codes and names of ISO 3166-1.
_OTHER_NAMES = {
    "AE": "uae",
    "AT": "osterreich",
    "BN": "brunei",
    "BR": "brasil",
    "CD": "congokinshasa drc drcongo democraticrepublicofthecongo democraticrepublicofcongo",
    "CH": "schweiz suisse",
    "CG": "congobrazzaville",
    "CI": "ivorycoast",
    "CN": "prc prchina chinapr mainlandchina chinamainland 中国 中國 中华人民共和国",
    "CV": "capeverde",
    "DE": "deutschland",
    "ES": "espana",
    "FM": "micronesia",
    "GB": "uk greatbritain britain england scotland wales northernireland",
    "IN": "bharat",
    "IT": "italia",
    "JP": "日本",
    "KR": "korea republicofkorea koreasouth 한국",
    "LA": "laopdr",
    "MK": "macedonia formeryugoslavrepublicofmacedonia",
    "MM": "burma",
    "NL": "holland nederland",
    "PL": "polska",
    "PS": "palestine",
    "RU": "russia",
    "SZ": "swaziland",
    "TL": "easttimor",
    "TR": "turkey",
    "XK": "kosovo",
    "ZA": "rsa",
}


def country_key(name: str) -> str:
    return country_code(name) or _letters(name)


def country_code(name: str) -> str:
    """The two-letter code of a country's name or code, or "" for one that is not known."""
    return next(filter(None, (_codes().get(_letters(part), "") for part in _readings(name))), "")


def _readings(name: str) -> Iterator[str]:
    """The whole, then the parts of an address from the last, then its closing words. Those are no two-letter code."""
    yield name
    parts = re.split(r"[,;/()，、]| - ", name[:_LONGEST])[::-1]
    words = name[:_LONGEST].split()
    endings = (" ".join(words[start:]) for start in range(1, len(words)))
    yield from (part for part in (*parts, *endings) if len(part.strip()) > 2 or not part.isascii())


def _letters(name: str) -> str:
    bare = re.sub(r"^the\s+|\(.*\)", "", unicodedata.normalize("NFKD", name).casefold().strip())
    return "".join(filter(str.isalpha, bare))


@cache
def _codes() -> dict[str, str]:
    rows = reference_table("iso_3166_countries")
    listed = {_letters(name): row["alpha_2"] for row in rows for name in row.values() if name}
    return listed | {name: code for code, names in _OTHER_NAMES.items() for name in names.split()}
