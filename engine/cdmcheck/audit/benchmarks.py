"""Whether the indicator and the benchmark are like for like."""

from collections.abc import Iterator
from functools import partial

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.findings import Finding, Outcome
from cdmcheck.audit.precision import read_claim
from cdmcheck.common import formatting
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.benchmark import SUITS
from cdmcheck.steps.investment import Appraisal

_TOOL = "TOOL27 v06.0"
_WORDS = {
    "project_irr": "a project IRR",
    "equity_irr": "an equity IRR",
    "post_tax": "a return after tax",
    "pre_tax": "a return before tax",
    "real": "a return in real terms",
    "nominal": "a return in nominal terms",
}
_PARAGRAPHS = {"indicator": 16, "tax_basis": 9, "prices": 17}


def check_benchmark(workings: Workings, claims: Entry) -> Iterator[Outcome]:
    appraisal = workings.appraisal
    if not appraisal or not appraisal.benchmark:
        return
    section, settings = appraisal.section, appraisal.section["benchmark"]
    kind = settings["kind"].value
    suited = {
        "indicator": SUITS.get(kind),
        "tax_basis": settings["tax_basis"].value or ("post_tax" if kind in ("wacc", "cost_of_equity") else None),
        "prices": "real" if appraisal.uses_default_equity else settings["prices"].value,
    }
    for key, wanted in suited.items():
        used = claims[key].value or section[key].value
        if key == "prices" and used == section[key].value and appraisal.rate is not None:
            if wanted and used != wanted and settings["prices"].given and not claims["benchmark"].given:
                yield _converted(appraisal, wanted)
        elif wanted and used and used != wanted:
            yield _mismatch(section[key], used, wanted, f"the {appraisal.benchmark.name} is a benchmark for", "CAR")
        elif section[key].value not in (None, used):
            yield _mismatch(section[key], used, section[key].value, "the case's cash flows give", "CL")
    if claims["benchmark"].given and appraisal.rate is not None:
        yield _claimed_rate(appraisal, appraisal.rate, claims["benchmark"], suited["prices"])


def _finding(key: str, **fields: object) -> Finding:
    return Finding.model_validate(
        {
            "check": "benchmark_mismatch",
            "subject": f"investment.{key}",
            "title": "Indicator and benchmark do not match",
            "reference": f"{_TOOL}, paragraph {_PARAGRAPHS[key]}",
            "requirement": "Indicator and benchmark agree: project or equity, pre- or post-tax, real or nominal.",
        }
        | fields
    )


def _mismatch(entry: Entry, used: str, wanted: str, link: str, kind: str) -> Finding:
    return _finding(
        entry.key,
        type=kind,
        claimed=used,
        computed=wanted,
        shown=(_WORDS[used].partition(" ")[2], _WORDS[wanted].partition(" ")[2]),
        message=f"The PDD uses {_WORDS[used]}, but {link} {_WORDS[wanted]}.",
        correction=f"Work out {_WORDS[wanted]}, or use a benchmark for {_WORDS[used]}.",
    )


def _converted(appraisal: Appraisal, prices: str) -> Finding:
    rate, flows = formatting.percent(appraisal.rate or 0), appraisal.section["prices"].value
    return _finding(
        "prices",
        type="CL",
        computed=appraisal.rate,
        unit="fraction",
        message=f"The benchmark is {prices} and the cash flows are {flows}. Converted, the benchmark is {rate}.",
        correction=f"Confirm that the PDD sets its {flows} return against {rate}.",
    )


def _claimed_rate(appraisal: Appraisal, rate: float, entry: Entry, prices: str | None) -> Outcome:
    claim = read_claim(entry)
    if claim.is_nearest(rate):
        return "benchmark"
    section = appraisal.section
    message = f"The PDD uses {formatting.percent(claim.value, 4)}; its inputs give {formatting.percent(rate, 4)}."
    finding = partial(_finding, type="CAR", subject="benchmark", claimed=claim.value, computed=rate, unit="fraction")
    if prices and section["prices"].value not in (None, prices) and (inflation := section["inflation"].value):
        given = rate - inflation if prices == "real" else rate + inflation
        if claim.covers(given):
            message += f" The PDD sets a {prices} benchmark against {section['prices'].value} cash flows."
        elif prices == "real" and claim.covers((1 + given) * (1 + inflation) - 1):
            message += " The PDD compounds inflation, which gives a higher benchmark than adding it."
        return finding(
            "prices", message=message, correction="Convert the benchmark by adding or subtracting inflation."
        )
    return finding(
        "indicator",
        check="benchmark",
        title="Benchmark",
        requirement="The benchmark is the one that the evidence supports.",
        message=message,
        correction="Correct the benchmark, or justify it.",
    )
