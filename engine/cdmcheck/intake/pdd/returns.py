"""The investment analysis: its kind, the IRRs, the benchmark and the sensitivity analysis."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from cdmcheck.intake.pdd import sensitivity, sensitivity_lines
from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import Figure, rate
from cdmcheck.intake.pdd.pairs import paired
from cdmcheck.intake.pdd.sensitivity import Series, counts_credits
from cdmcheck.intake.pdd.tested_return import keep_tested
from cdmcheck.intake.pdd.votes import Ballot, Vote, near_misses, stated
from cdmcheck.intake.pdd.wording import has, meaning_of, mentions, pattern, patterns

_ROLES = {"without": "irr", "with": "irr_with_credits", "benchmark": "benchmark"}


def read_returns(document: Document) -> tuple[list[Stated], dict[str, Stated | None]]:
    """Each parameter's sensitivity, as the value of its place, and the fields."""
    ballots = {name: Ballot() for name in _ROLES.values()}
    series = sensitivity.across(document)
    for name, vote in (*_in_sentences(document, series), *_under_headers(document), *_in_a_column(document)):
        ballots[name].votes.append(vote)
    for base, span in {one.base: one.span for one in reversed(series) if one.base}.items():
        ballots["irr"].add(base, span, 4)
    keep_tested(document, ballots)
    benchmark = ballots["benchmark"].winner(2, 1.25) or _cost_of_capital(document, ballots)
    taken = [benchmark.figure.value] if benchmark else []
    # A return above the benchmark is more often an alternative's, or that with credits, so it must be plainly said.
    own = [
        vote
        for vote in ballots["irr"].votes
        if vote.figure.value not in taken and (not taken or vote.figure.value < taken[0] or vote.weight >= 3)
    ]
    irr = Ballot(own).winner(2, 1)
    credited = [
        vote
        for vote in ballots["irr_with_credits"].votes
        if vote.figure.value not in taken and vote.figure.value > (irr.figure.value if irr else 0)
    ]
    if irr:
        covered = [one.span for one in series]
        listed = sensitivity_lines.down(document, irr.figure.value)
        series += [
            one
            for one in listed
            if not any(span.start < one.span.end and one.span.start < span.end for span in covered)
        ]
    rows = {vote.span: vote.figure.value for vote in ballots["benchmark"].votes}
    beside = {vote.figure: rows[vote.span] for vote in ballots["irr"].votes if vote.span in rows}
    for one in series:
        one.benchmark = beside.get(one.base) if one.base else None
    is_bundle = len({one.base for one in series if one.base}) > 1
    places = [document.state(one, one.span) for one in series]
    analysis = _analysis(document, irr, benchmark)
    if analysis and analysis.value == "none" and series:
        analysis = None
    is_judged = analysis is None or analysis.value not in ("none", "simple_cost")
    # Other things have benchmarks too, such as the share of additives in cement.
    is_financial = analysis or document.first("irr", document.part("argument"))
    fields = {
        "analysis": analysis,
        "indicator": _indicator(document, ballots["irr"], irr) if irr or (analysis and is_judged) else None,
        "irr": stated(document, irr, *([] if is_bundle else near_misses(Ballot(own), irr, 3, 0.05))),
        "irr_with_credits": stated(document, Ballot(credited).winner(2, 1)),
        "benchmark": stated(document, benchmark) if is_judged and is_financial else None,
        "sensitivity": _sensitivity(document, series),
    }
    if fields["indicator"] and fields["indicator"].value == "npv" and not benchmark:
        fields["benchmark"] = _discount_rate(document)
    return places, fields


def _cost_of_capital(document: Document, ballots: dict[str, Ballot]) -> Vote | None:
    """Where an IRR is tested and nothing is called the benchmark, the WACC is."""
    ballot = Ballot()
    if document.first("sensitivity", document.part("argument")) and ballots["irr"].votes:
        for found in document.find("cost_of_capital", document.part("argument")):
            ballot.add(rate(found["rate"]), Span(*found.span()), 1)
    return ballot.winner(1, 2)


def _in_sentences(document: Document, series: list[Series]) -> Iterator[tuple[str, Vote]]:
    previous, last_role = 0, None
    for found in document.find("percentage", document.part("argument")):
        sentence = document.sentence(found.start(), 260)
        start, is_first = max(previous, sentence.start), previous <= sentence.start
        previous = found.end()
        if any(one.span.holds(found.start()) for one in series):
            continue
        near, after = document[Span(start, found.start())], document[Span(found.end(), sentence.end)][:90]
        whole = document[Span(sentence.start, found.start())]
        role, weight = _role(whole, near, after, None if is_first else last_role)
        if role is None and last_role == "irr" and has("it_rises", whole) and counts_credits(whole):
            role, weight = "irr_with_credits", 2
        is_signed = has("signed_change", found[0]) or near.endswith("+")
        if (is_signed and (role != "benchmark" or has("opens_a_row", near.rstrip("+")))) or (
            has("opens_a_row", near) and document.first("change_line", Span(found.start(), found.end() + 60))
        ):
            role = None
        elif (pair := paired(document, found.start(), "credit_labels", "percentage")) and has("irr", whole):
            role, weight = (None, 0) if has("what_if", whole) else (_ROLES[pair[0]], 3)
        if role is None and (row := pattern("credits_row").search(near)):
            is_of_irr = document.first("irr", Span(max(found.start() - 400, 0), found.start()))
            kinds = mentions("credits", row[0])
            role, weight = (_ROLES[kinds[0][0]], 3) if kinds and is_of_irr else (None, 0)
        last_role = role
        if role:
            span = Span(max(sentence.start, found.start() - 100), found.end())
            yield role, Vote(rate(re.sub("[a-zA-Z]", "", found[0])), span, weight)


def _role(whole: str, near: str, after: str, last_role: str | None) -> tuple[str | None, float]:
    """What a percentage is, by the sentence up to it, the words since the last percentage, and those after it."""
    if pattern("benchmark_follows").match(after):
        return "benchmark", 2
    if has("not_a_return", f"{near[-45:]}§{after[:30]}"):
        return None, 0
    if last_role and pattern("on_other_basis").match(f"{near}§{after}"):
        return last_role, 2
    named = mentions("rates", near)
    kind = named[-1][0] if named else None
    gap = near[named[-1][1].end() :] if named else near
    if kind == "benchmark" and has("at_the_return", near) and has("irr", whole):
        return "irr", 2
    if kind == "benchmark" and "\n" in gap and has("next_cell", after):
        # The first cell of a row, under a header that ends with the benchmark.
        return None, 0
    if kind in ("benchmark", "basis") and len(gap) < 150 and not has("own_return_follows", gap):
        is_compared = has("compared", near[: named[-1][1].start()][-60:])
        is_called = kind == "benchmark" or any(other == "benchmark" for other, _ in named)
        return "benchmark", (3 if is_compared else 2 if is_called else 0.7) * (1 if len(gap) < 60 else 0.6)
    if kind is None and last_role == "irr" and pattern("rises_to").fullmatch(near):
        is_credited = any(credits == "with" for credits, _ in mentions("credits", whole + after))
        return ("irr_with_credits", 3) if is_credited else (None, 0)
    if kind == "other" or not has("irr", whole) or len(gap) > 170 or has("what_if", whole):
        return None, 0
    if kind is None and (last_role is None or not mentions("credits", near + after[:40])):
        return None, 0
    if has("of_another", gap) or has("anothers_return", near):
        return None, 0
    if has("rises_from", gap):
        return "irr", 3
    following = mentions("credits", after)
    own = mentions("credits", near)
    if own and last_role and following and pattern("links_to_credits").fullmatch(near[: own[-1][1].start()]):
        # Those words follow the figure before, as in "6 % without credits and 9 % with credits".
        own = []
    if following and not own and pattern("links_to_credits").fullmatch(after[: following[0][1].start()]):
        return _ROLES[following[0][0]], 3
    if credits := own or ([] if has("starts_clause", near) else mentions("credits", whole)):
        return _ROLES[credits[-1][0]], 3
    return "irr", 3 if has("falls_short", after) else 2 if len(gap) < 70 else 1


def _under_headers(document: Document) -> Iterator[tuple[str, Vote]]:
    """Tables with the IRR without credits, with them and the benchmark side by side."""
    last_end, last_roles = 0, list[str]()
    for found in document.find("rates_row", document.part("argument")):
        cells = re.findall(r"-?\d+(?:[.,]\d+)?", found["cells"])
        is_varied = meaning_of("parameters", found["label"]) and not has("irr", found["label"])
        if (is_varied and not mentions("credits", found["label"])) or has("signed_change", found["cells"]):
            continue
        in_percent = re.findall(r"-?\d+(?:[.,]\d+)?(?= ?%)", found["cells"])
        if credits := mentions("credits", found["label"]):
            yield from _in_credits_row(document, found, _ROLES[credits[0][0]], cells)
            continue
        cells = in_percent if len(in_percent) >= 2 else cells
        if found.start() == last_end and len(in_percent) == len(last_roles) and not has("not_an_irr", found["label"]):
            # A further part of a bundle.
            last_end = found.end()
            for role, cell in zip(last_roles, cells, strict=True):
                yield _ROLES[role], Vote(rate(cell), Span(*found.span()), 1)
            continue
        start = max(found.start("cells") - 230, 0)
        header = document.text[start : found.start("cells")]
        ends = [end.end() for end in pattern("before_rates_header").finditer(header)]
        header = header[ends[-1] if ends else 0 :]
        named = [*mentions("credits", header), *(item for item in mentions("rates", header) if item[0] == "benchmark")]
        roles = [role for role, _ in sorted(named, key=lambda item: item[1].start())]
        roles = list(reversed(dict.fromkeys(reversed(roles))))
        if len(roles) > len(cells) or has("benchmark_in_header", header):
            roles = [role for role in roles if role != "benchmark"]
        if roles == ["benchmark"] and len(cells) == 2 and has("irr", header):
            roles = ["without", "benchmark"] if float(rate(cells[0]).value) < rate(cells[1]).value else []
        is_of_irr = has("irr", document.text[max(start - 100, 0) : found.end()])
        if len(roles) >= 2 and is_of_irr and not has("not_an_irr", found["label"]) and len(cells) <= len(roles) + 1:
            last_end, last_roles = found.end(), roles
            for role, cell in zip(roles, cells[-len(roles) :], strict=False):
                yield _ROLES[role], Vote(rate(cell), Span(found.start("cells") - len(header), found.end()), 3.5)


def _in_a_column(document: Document) -> Iterator[tuple[str, Vote]]:
    """Rows of one figure each, whose per cent sign stands in the header."""
    for found in document.find("percent_column", document.part("argument")):
        for start, line in document.lines(Span(*found.span("rows"))):
            label, _, cell = line.rpartition(" ")
            role = meaning_of("credits", label) or ("without" if has("base_case", label) else None)
            if role := "benchmark" if meaning_of("rates", label) == "benchmark" else role:
                yield _ROLES[role], Vote(rate(cell), Span(start, start + len(line)), 3)


def _in_credits_row(document: Document, row: re.Match[str], name: str, cells: list[str]) -> Iterator[tuple[str, Vote]]:
    """A row without or with credits, under a header that names the IRR beside the NPV or the benchmark."""
    for line in reversed(document[Span(row.start() - 200, row.start())].splitlines()[-3:]):
        columns = [column for column, _ in mentions("result_columns", line)]
        if "irr" in columns and len(set(columns)) == len(columns) == len(cells):
            for column, cell in zip(columns, cells, strict=True):
                if column != "npv":
                    yield name if column == "irr" else column, Vote(rate(cell), Span(*row.span()), 3.5)
            return


def _analysis(document: Document, irr: Vote | None, benchmark: Vote | None) -> Stated | None:
    argument = document.part("argument")
    chosen: dict[str, list[Span]] = {}
    for kind, known in patterns("analyses").items():
        for found in known.finditer(document.text, *argument):
            sentence = document.sentence(found.start(), 110)
            words = f"{document[Span(sentence.start, found.start())]}§{document[Span(found.end(), sentence.end)]}"
            if has("chosen", words) and not has("not_chosen", words):
                chosen.setdefault(kind, []).append(Span(*found.span()))
    support = Counter({kind: float(len(spans)) for kind, spans in chosen.items()})
    if benchmark:
        support["benchmark"] += 2.5 if irr else 1  # type: ignore[assignment]
    if support and (irr or chosen):
        kind = support.most_common(1)[0][0]
        return document.state(kind, chosen[kind][0] if kind in chosen else benchmark.span if benchmark else argument)
    sections = document.sections("additionality")
    if benchmark or not sections or len(list(document.find("appraisal", argument))) > 2:
        return None
    reason = document.first("no_analysis", sections[-1])
    start = document.sentence(reason.start(), 80).start if reason else sections[-1].start
    return document.state("none", Span(max(start, sections[-1].start), reason.end() if reason else start + 90))


def _indicator(document: Document, ballot: Ballot, irr: Vote | None) -> Stated | None:
    argument = document.part("argument")
    if (npv := document.first("npv_chosen", argument)) and not document.first("irr_chosen", argument):
        return document.state("npv", Span(*npv.span()))
    spans = [vote.span for vote in ballot.votes if irr and vote.figure == irr.figure]
    support: Counter[str] = Counter()
    best: dict[str, tuple[int, Span]] = {}
    for kind, known in patterns("indicators").items():
        for found in known.finditer(document.text, *argument):
            sentence = document[document.sentence(found.start(), 130)]
            if (irr and kind == "npv") or has("guidance", sentence):
                continue
            is_beside = any(span.start - 90 <= found.start() <= span.end + 1 for span in spans)
            weight = 6 if is_beside else 3 if has("as_indicator", sentence) else 1
            support[kind] += weight
            best[kind] = max(best.get(kind, (0, Span(0, 0))), (weight, Span(*found.span())), key=lambda item: item[0])
    if irr and support["equity_irr"] <= max(support["project_irr"], 2):
        return document.state("project_irr", best.get("project_irr", (0, irr.span))[1])
    kind, most = (support.most_common(1) or [("", 0)])[0]
    return document.state(kind, best[kind][1]) if most >= 3 else None


def _discount_rate(document: Document) -> Stated | None:
    ballot = Ballot()
    for found in document.find("discount_rate", document.part("argument")):
        ballot.add(rate(found["rate"]), Span(*found.span()), 1)
    return stated(document, ballot.winner())


def _sensitivity(document: Document, series: list[Series]) -> Stated | None:
    cells = [
        {"parameter": one.parameter, "change": change, "irr": irr.value}
        for one in series
        for change, irr in sorted(one.irrs.items())
        if change
    ]
    if len(cells) < 2:
        return None
    first = min(one.span.start for one in series)
    end = max(one.span.end for one in series if one.span.start - first < 900)
    return replace(document.state(None, Span(first, end)), value=cells, step=_step(series))


def _step(series: list[Series]) -> float:
    figures: list[Figure] = [irr for one in series for irr in one.irrs.values()]
    return min(irr.step for irr in figures)
