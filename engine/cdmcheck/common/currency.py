"""The scale and the currency of a case's money, from the ways in which people write them."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

# ISO 4217, with the codes that were in use while the CDM ran.
_CODES = """
AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLP
CNY COP CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD GBP GEL GHS GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR
ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP
MRO MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD
SCR SDG SEK SGD SLL SOS SRD SSP STD SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VEF VES VND
VUV WST XAF XCD XOF XPF YER ZAR ZMK ZMW ZWL
"""
# Other spellings, where they mean one currency. "$" and "Rs" are several.
_SAME = {
    "CNY": "rmb yuan renminbi 元 人民币 人民币元",
    "EUR": "€ euro euros 欧元",
    "USD": "us$ 美元",
    "BRL": "r$ real reais",
    "INR": "₹",
    "VND": "đồng ₫",
}
_NAMES = (
    "dollar|peso|rupee|rupiah|yuan|renminbi|rand|baht|dong|ringgit|won|yen|pound|franc|dinar|dirham|shilling|naira|"
    "taka|sol|soles|lira|rial|riyal|shekel|quetzal|quetzales|lempira|colon|colones|cedi|birr|kip|riel|kwacha|real|reais"
)
_NATIONS = r"(?:us|u\.s\.|new|south|sri|thai|swiss|philippine|argentine|cfa|rmb|[a-z]+(?:an|ese|i|ish))\s+"
_UNIT = re.compile(
    rf"(?i)[a-z]{{0,2}}\$|[€£¥₹₩₫₱₦₺฿円]|rs\.?|rp\.?|rm|r|tk|fcfa|cfa|(?:{_NATIONS}){{0,2}}(?:{_NAMES})s?"
)
# "mil" is left out: it is a million in English and a thousand in Spanish and Portuguese.
_POWERS = {
    3: "k thousand thousands ths tsd 千",
    4: "万 萬 wan",
    5: "lakh lakhs lac lacs",
    6: "m mn mm mio mln mill million millions millones milhões triệu juta 百万",
    7: "cr crs crore crores 千万",
    8: "亿 億",
    9: "b bn bln billion billions tỷ",
}
_POWER_OF = {word: power for power, words in _POWERS.items() for word in words.split()}
_WORDS = "|".join(sorted(_POWER_OF, key=len, reverse=True))
_FIGURE = r"10\s*(?:\^|\*\*)\s*\d{1,2}|1e\+?\d{1,2}|10{0,2}(?:[, ]?000)+|100?|['’]?000(?:[,']000)*['’]?s?"
_MULTIPLIER = rf"(?:[x×*]\s*)?({_FIGURE}|{_WORDS}|ten)\.?"
_LEADING, _TRAILING = re.compile(rf"(?i){_MULTIPLIER}\s*(\D.*|\d+\s.*)"), re.compile(rf"(?i)(.*?)\s*{_MULTIPLIER}")
_FILLER = re.compile(
    r"(?i)[()\[\]]|,(?!\d)|\b(?:in|of|de|constant|nominal|prices|(?:real )?(?:19|20)\d\d)\b"
    r"|(?<=元)人民币|人民币(?=.*元)"
)
_SUPERSCRIPT = re.compile(r"10([⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_LONGEST = 60


@dataclass(frozen=True, slots=True)
class Currency:
    # How many single units an amount of 1 is.
    scale: int
    # The single unit, as it was written.
    unit: str

    def is_in(self, other: "Currency") -> bool:
        """False only where the two are known to be different currencies."""
        codes = {_code(self.unit), _code(other.unit)} - {""}
        return len(codes) < 2


@lru_cache(maxsize=256)
def read_currency(text: str) -> Currency | None:
    """`M CNY` and `CNY million` are Currency(1000000, "CNY"). None unless every part is understood."""
    if len(text) > _LONGEST:
        return None
    tidy = unicodedata.normalize("NFKC", _SUPERSCRIPT.sub(r"10^\1", text))
    return _read(" ".join(_FILLER.sub(" ", tidy).split()), 2)


def _read(text: str, multipliers: int) -> Currency | None:
    """Two multipliers may stand together, as in "100 million CNY"."""
    if _code(text):
        return Currency(1, text)
    leading, trailing = _LEADING.fullmatch(text), _TRAILING.fullmatch(text)
    splits = [(leading[1], leading[2])] if leading else []
    splits += [(trailing[2], trailing[1])] if trailing else []
    for multiplier, rest in splits if multipliers else ():
        # A code that is not listed, such as KRM, is not a thousand ringgit.
        if not re.fullmatch("[A-Z]{2,3}", text) and (found := _read(rest, multipliers - 1)):
            return Currency(found.scale * 10 ** _power(multiplier), found.unit)
    return Currency(1, text) if _UNIT.fullmatch(text) else None


def _power(multiplier: str) -> int:
    if found := re.search(r"(?:\^|\*\*|1e\+?)\s*(\d+)", multiplier.lower()):
        return int(found[1])
    return _POWER_OF.get(multiplier.lower(), 1 if multiplier.lower() == "ten" else multiplier.count("0"))


def _code(unit: str) -> str:
    """The ISO code, where the spelling tells it."""
    codes = {
        word.upper() if word.upper() in _CODES.split() else code
        for word in unit.lower().split()
        for code in [next((code for code, spellings in _SAME.items() if word in spellings.split()), "")]
    }
    return codes.pop() if len(codes) == 1 else ""
