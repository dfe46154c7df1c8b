"""Words that label cash flows and rates in the CDM's host countries.

They rank series and lend weight to a weak match. A series is found without them wherever its figures suffice.
"""

import re
import unicodedata

from cdmcheck.common.currency import read_currency
from cdmcheck.intake.irr_workbooks.figures import plain


def _fold(text: str) -> str:
    letters = unicodedata.normalize("NFD", plain(text).casefold().replace("đ", "d").replace("_", " "))
    return unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", letters))


class Words:
    """Patterns in lower case and without accents. `whole` ones must not run on into other Latin letters."""

    def __init__(self, anywhere: str, whole: str = "(?!)") -> None:
        self._pattern = re.compile(f"{anywhere}|(?<![a-z])(?:{whole})(?![a-z])")

    def __contains__(self, text: str) -> bool:
        return bool(text and self._pattern.search(_fold(text)))


IRR = Words(
    r"internal rate|rate of return|ta[sx]a interna|taux de (?:rentabilite|rendement)|zinsfu|hoan von noi|sinh loi noi"
    r"|pengembalian internal|内部收益率|內部報酬率|内部回报率|내부 ?수익률|内部収益率|внутренняя норма|внд",
    r"[fep]?x?irrs?|i\.r\.r|tir[fe]?|t\.i\.r|tri(?! [a-z]{2,})",
)
NPV = Words(
    r"net present|valor (?:presente|actual|atual) (?:liquido|neto)|valeur actuelle nette|kapitalwert"
    r"|hien tai (?:rong|thuan)|净现值|淨現值|순현재가치|正味現在価値|чдд",
    r"[fex]?npv|vpl|vpn|^van",
)
BENCHMARK = Words(
    r"bench ?mark|hurdle|cost of (?:equity|capital)|atratividade|ta[sx]a de referencia"
    r"|基准|基準|벤치마크|ty suat chuan",
    r"wacc|tma|(?:required|minimum|target|threshold|expected) (?:\w+ )?(?:irr|rate|return)",
)
THE_BENCHMARK = Words(r"bench ?mark|hurdle|基准|基準|벤치마크")
DISCOUNT_RATE = Words(
    r"discount(?:ing)? rate|ta[sx]a de desc|taux d'actualisation|chiet khau|[折贴]现率|할인율|割引率|ставка дисконт"
)
CASH_FLOW = Words(
    r"cash[ -]?(?:in|out)?flow|net (?:cash|flow|benefit)|flux[o ]|flujo|dong tien|arus kas"
    r"|现金流|現金流|현금 ?흐름|денежн",
    r"ncf|fcf[ef]?",
)
NET = Words(r"liquido|净|淨|순|чист", r"net|nett?o|free|livre|ncf|fcf[ef]?|rong|thuan|bersih")
DERIVED = Words(r"cumul|discounted|descontado|luy ke|累计|累積|[折贴]现|누적")
DISCOUNTED = Words(
    r"discounted|present value|descontad|valor (?:presente|actual)|actualis|chiet khau|[折贴]现|现值|할인", "pv|dcf"
)
DEFLATED = Words(r"deflat|constant (?:pric|term)|inflat|不变价", r"real|reais")
ESCALATED = Words(r"nominal|escalat|inflat|current pric")
CUMULATIVE = Words(r"cumul|running|luy ke|累计|累積|누적")
TOTAL = Words(r"total|tong|[合小总]计|합계", "sum")
OUTFLOW = Words(
    r"cost|expen[sd]|outflow|tax|invest|interest|repay|insurance"
    r"|custo|despesa|gasto|imp[ou]|chi phi|thue|成本|费|税|投资|流出",
    r"o ?& ?m|opex|capex|less",
)
# By how many there are in a year.
PERIODS = {
    4: Words(r"quarter|trimest|qtr|季度|분기|四半期|квартал", r"q ?\d{1,3}|[1-4] ?q|quy"),
    2: Words(r"half|semest|semi-?annual|半年|반기", r"h[12]"),
    12: Words(
        r"month|mensal|mensual|thang|月|개월", r"mes|mois|m\d{1,3}|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
    ),
}
EQUITY = Words(r"equity|shareholder|acionista|accionista|capital prop|chu so huu|资本金|自有资金|자기자본", "fcfe")
WHOLE_PROJECT = Words(r"project (?:irr|cash)|total invest|unlever|全部投资|全投资|项目投资", "fcff")
PRE_TAX = Words(r"(?:pre|before)[ -]*(?:income )?tax|antes d\w+ (?:\w+ )?imp|truoc thue|税前|세전")
SENSITIVITY = Words(
    r"sensitiv|sensib|do nhay|敏感|민감|感度|чувствит|break[ -]?even|critical|临界"
    r"|(?<!\d)[-+±] ?\d{1,2}(?:[.,]\d+)? ?%"
    r"|(?:increas|decreas|variation|reduc|plus|minus|增加|减少|上升|下降)\D{0,30}\d+ ?%"
    r"|\d ?% ?(?:increas|decreas|up|down)"
)
NOT_A_RESULT = Words(
    r"variation|differen|improvement|guess|to (?:reach|meet|achieve)|变[化动]|variac", r"change|gap|delta"
)
BASE_CASE = Words(r"base ?case|(?:caso|cenario|escenario) base|基本方案|co so", r"base|main")
_CREDIT = r"carbon|credit|碳|减排|탄소|배출권|(?<![a-z])(?:cdm|c?[cv]ers?|mdl|rces?|vcs|vcus?)(?![a-z])"
_NEGATION = (
    r"without|w/o|exclu|absence|before|khong|tanpa|[无無不未没]|без"
    r"|(?<![a-z])(?:no[nt]?|wo|excl?|sem|sin|sans|ohne)(?![a-z])"
)
_CREDITS = Words(_CREDIT)
# "Before tax, with CERs" counts them all the same.
_NO_CREDITS = Words(
    rf"(?:{_NEGATION})(?:(?!with|tax|imp[ou]|税|thue|com |con ).){{0,30}}(?:{_CREDIT})"
    rf"|(?:{_CREDIT}).{{0,12}}(?:excluded|not (?:incl|consid|count)|없|제외|미포함|なし)"
)


_OPTION = re.compile(
    r"(?<![a-z])(?:option|alternativ[ea]|opcao|opcion|phuong an|scheme)[ :#-]*([a-z]?\d*|[ivx]+)(?![a-z\d])"
    r"|方案 ?([a-z\d一二三四五六])|(?<![a-z])(baseline|基准线)"
)


def option_name(*texts: str) -> str:
    """Which of several compared options the first text that names one stands for."""
    found = next(filter(None, (_OPTION.search(_fold(text)) for text in texts)), None)
    return (next(filter(None, found.groups()), "") or found.string) if found else ""


_UNIT_NOTE = re.compile(
    r"(?i)^.*?(?:unit\w*|currency|单位|(?:values|amounts|figures)(?: are)?(?= in)) ?:? ?|^.*\((?=.*\)$)"
)


def currency_in(text: str) -> str:
    """The unit of money that a note such as `Unit: 10,000 RMB` or a label's brackets name."""
    unit = _UNIT_NOTE.sub("", plain(text), count=1).strip("()[] ").removeprefix("in ").removeprefix("IN ")
    # 104 is what is left of 10 to the power of 4 when its superscript is lost.
    unit = re.sub(r"^10([346])(?=\D)", r"10^\1 ", unit)
    return unit if read_currency(unit) else ""


def counts_credits(*texts: str) -> bool:
    """The first text that speaks of credits decides."""
    return next((text not in _NO_CREDITS for text in texts if text in _CREDITS), False)
