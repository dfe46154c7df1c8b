"""A header as a set of words, so that the usual ways of saying a thing compare equal."""

import re
import unicodedata
from functools import lru_cache

Words = frozenset[str]

_PHRASES = (
    (r"coke[\s-]*oven[\s-]*gas", "cog"),
    (r"liquefied natural gas", "lng"),
    (r"dimethyl ether", "dme"),
    (r"\bo\s*(&|and|\+|/)\s*m\b|\bom\b|operat\w+\s*(&|and|\+|/)\s*maint\w*", "opex"),
    (r"\bef\b", "emission factor"),
    (r"life[\s-]*(time|span)", "life"),
    (r"\b(pre|post|after|before)[\s-]*tax\b|\b(ex|excl\w*|net of)\.?\s*vat\b", " "),
    (r"\b(per|a|each|every)\s+(year|yr|annum)\b|\bp\.a\b|\bin (years|yrs)$|\b(y|yes)\s*(/|or)\s*(n|no)\b", " "),
    (r"每?年(?![限龄])(?=[\u4e00-\u9fff])|^总|项目(?=总?投资)|是否", ""),
)
_ALIKE = {
    "electricity": "power elec electric electrical",
    "output": "production produced produce produces made make makes prod",
    "use": "used uses usage consumption consumed consumes demand",
    "cost": "expense expenditure spend",
    "price": "tariff",
    "sell": "selling sold",
    "investment": "invested invest",
    "flare": "flared flaring",
    "vent": "vented venting",
    "coke": "coking",
    "age": "old",
    "extra": "additional incremental added",
    "years": "yrs",
    "new": "newbuild",
    "feed": "fed feeding",
    "meet": "met compliant complies",
    "benchmark": "benchmarked",
    "co2": "co2e",
    "vaporized": "vaporised",
    "vaporization": "vaporisation",
}
_SAME_AS = {word: first for first, others in _ALIKE.items() for word in others.split()}
_FILLER = """a an the of for in at on to by is are was were be been has have does do will would it its that this or and
s what which how much many long total annual annually yearly estimated est expected planned projected proposed assumed
current currently now today presently approx approximate"""
FILLER = frozenset(_FILLER.split())
# These narrow a header down without making it another figure's.
HARMLESS = frozenset(
    {"project", "plant", "site", "amount", "volume", "quantity", "qty", "average", "avg", "initial", "upfront", "unit"}
    | {"design", "nameplate", "estimate", "forecast", "real", "nominal", "budget", "overall", "local", "regional"}
)
# These turn a question round.
NEGATIONS = frozenset({"not", "no", "non", "without", "never"})


@lru_cache(maxsize=8192)
def words_of(text: str) -> Words:
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", unicodedata.normalize("NFKC", text))
    text = text.casefold().replace("_", " ").strip()
    for pattern, replacement in _PHRASES:
        text = re.sub(pattern, replacement, text)
    found = re.findall(r"[\u4e00-\u9fff]+|[^\W\u4e00-\u9fff]+", text)
    return frozenset(_plain(word) for word in found if word not in FILLER)


def _plain(word: str) -> str:
    is_plural = len(word) > 3 and word.endswith("s") and not word.endswith(("ss", "us")) and word != "years"
    singular = word[:-1] if is_plural and word not in _SAME_AS else word
    return _SAME_AS.get(singular, singular)
