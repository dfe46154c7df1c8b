"""What kind of power plant it is, and its reservoir."""

import re
from collections import Counter

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import figure, scale_of
from cdmcheck.intake.pdd.votes import Ballot, stated
from cdmcheck.intake.pdd.wording import has, mentions, patterns


def read_kind(document: Document, technology: str, capacity: Stated | None) -> dict[str, Stated | None]:
    fields = {"project_type": _kind(document, "project_types")}
    if technology == "hydro":
        reservoir, kind = _reservoir(document, capacity), _kind(document, "hydro_kinds")
        is_belied = kind and kind.value == "no_reservoir" and any(reservoir.values())
        fields |= reservoir | {"hydro_kind": None if is_belied else kind}
    return fields


def read_technology(document: Document, title: Stated | None) -> Stated | None:
    description = document.part("description")
    named = mentions("technologies", document[Span(0, min(description.end, 9_000))])
    counts = Counter(kind for kind, _ in named)
    counts.update({kind: 6 for kind, _ in mentions("technologies", title.value if title else "")})
    (kind, most), *others = counts.most_common(2) or [("", 0)]
    if most < 4 or kind == "other" or (others and most < 2 * others[0][1]):
        return None
    return next((document.state(kind, Span(*found.span())) for other, found in named if other == kind), None)


def _kind(document: Document, name: str) -> Stated | None:
    """What the PDD affirms of its own plant. The methodology's conditions, which it also quotes, list every kind."""
    description = document.part("description")
    span = Span(0, min(document.part("argument").end, description.end + 12_000))
    affirmed = []
    for kind, known in patterns(name).items():
        for found in known.finditer(document.text, *span):
            sentence = document.sentence(found.start(), 200)
            words = f"{document[Span(sentence.start, found.start())]}§{document[Span(found.end(), sentence.end)]}"
            if not has("not_affirmed", words) and (description.holds(found.start()) or has("affirmed", words)):
                affirmed.append((kind, Span(max(sentence.start, found.start() - 50), found.end())))
    counts = Counter(kind for kind, _ in affirmed).most_common(2)
    if counts[1:] and has("general_kind", counts[0][0]):
        del counts[0]
    if not counts or (counts[1:] and counts[0][1] == counts[1][1]):
        return None
    return document.state(*next(item for item in affirmed if item[0] == counts[0][0]))


def _reservoir(document: Document, capacity: Stated | None) -> dict[str, Stated | None]:
    areas, densities, written = Ballot(), Ballot(), []
    for found in document.find("power_density", document.part("main"), document.footnotes):
        if not has("threshold", document.text[found.start() - 35 : found.start()]):
            span = Span(max(document.sentence(found.start(), 60).start, 0), found.end())
            written.append((found["amount"], span))
    # Beside 2,462 and 2,069, the comma in 7,24 is no decimal mark.
    commas_group = any(re.fullmatch(r"\d+,\d{3}", text) for text, _ in written)
    for text, span in written:
        densities.add(figure(text.replace(",", "") if commas_group else text), span, 1)
    for found in document.find("power_density_row", document.part("main")):
        for cell in found["cells"].split():
            densities.add(figure(cell), Span(*found.span()), 1)
    for found in document.find("area", document.part("main"), document.footnotes):
        lead = document.lead(found.start(), 0, 110)
        if has("reservoir", document[lead]) and not has("not_the_reservoir", document[lead][-60:]):
            scale = scale_of("area_units", found["unit"] or found["unit_first"])
            area = figure(found["amount"] or found["cell"], dot_groups=scale == 1).times(scale)
            density = capacity.value * 1e6 / area.value if capacity and area.value else 0
            fits = any(abs(vote.figure.value - density) <= 0.02 * density for vote in densities.votes)
            areas.add(area, Span(lead.start, found.end()), 5 if fits else 1)
    # Of a cascade's reservoirs, the lowest density decides.
    lowest = min(densities.votes, key=lambda vote: vote.figure.value, default=None)
    area_stated = stated(document, areas.winner(1 if not densities.votes else 5))
    return {"power_density": stated(document, lowest), "reservoir_area_m2": area_stated}
