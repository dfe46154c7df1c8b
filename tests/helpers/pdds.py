"""Small PDFs of invented PDDs."""

import os
import textwrap

from cdmcheck.intake.pdd.reading import read_pdd

# The sections of the form's version 03, by the names that `pdd` takes.
_FORM = {
    "title": "SECTION A. General description of project activity\nA.1. Title of the project activity:",
    "description": "A.2. Description of the project activity:",
    "host": "A.4.1. Location of the project activity:\nA.4.1.1. Host Party(ies):",
    "technology": "A.4.3. Technology to be employed by the project activity:",
    "overview": "A.4.4. Estimated amount of emission reductions over the chosen crediting period:",
    "funding": "A.4.5. Public funding of the project activity:",
    "methodology": "B.1. Title and reference of the approved baseline and monitoring methodology applied to the\n"
    "project activity:",
    "applicability": "B.2. Justification of the choice of the methodology and why it is applicable:",
    "additionality": "B.5. Description of how the anthropogenic emissions of GHG by sources are reduced below those\n"
    "that would have occurred in the absence of the registered CDM project activity (assessment and\n"
    "demonstration of additionality):",
    "calculation": "B.6. Emission reductions:\nB.6.1. Explanation of methodological choices:",
    "summary": "B.6.4. Summary of the ex-ante estimation of emission reductions:",
    "monitoring": "B.7. Application of the monitoring methodology and description of the monitoring plan:",
    "start": "C.1.1. Starting date of the project activity:",
    "lifetime": "C.1.2. Expected operational lifetime of the project activity:",
    "crediting_start": "C.2.1. Renewable crediting period\nC.2.1.1. Starting date of the first crediting period:",
    "length": "C.2.1.2. Length of the first crediting period:",
    "fixed_start": "C.2.2. Fixed crediting period:\nC.2.2.1. Starting date:",
    "fixed_length": "C.2.2.2. Length:",
    "stakeholders": "SECTION E. Stakeholders' comments",
}
_LINES_A_PAGE = 45
_BYTES = {"“": "\x93", "”": "\x94", "’": "\x92", "–": "\x96", "•": "\x95", "€": "\x80"}


def pdf(*pages, trailer=""):
    """A page for each text, in Helvetica. A form feed in a text turns the page too."""
    texts = []
    for text in (part for page in pages for part in page.split("\f")):
        lines = [piece for line in text.strip().splitlines() for piece in textwrap.wrap(line, 105)]
        texts += [lines[at : at + _LINES_A_PAGE] for at in range(0, len(lines) or 1, _LINES_A_PAGE)]
    kids = " ".join(f"{4 + 2 * number} 0 R" for number in range(len(texts)))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(texts)} >>",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
    ]
    for lines in texts:
        escapes = str.maketrans(_BYTES | {sign: f"\\{sign}" for sign in "\\()"})
        shown = "".join(f"({line.translate(escapes)}) Tj T* " for line in lines)
        stream = f"BT /F 9 Tf 16 TL 50 790 Td {shown}ET"
        page = f"/MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >> /Contents {len(objects) + 2} 0 R"
        objects += [
            f"<< /Type /Page /Parent 2 0 R {page} >>",
            f"<< /Length {len(stream)} >>\nstream\n{stream}\nendstream",
        ]
    content, offsets = "%PDF-1.4\n", []
    for number, body in enumerate(objects, 1):
        offsets.append(len(content))
        content += f"{number} 0 obj\n{body}\nendobj\n"
    table = "".join(f"{offset:010} 00000 n \n" for offset in offsets)
    size = len(objects) + 1
    ending = f"trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{len(content)}\n%%EOF\n"
    return f"{content}xref\n0 {size}\n0000000000 65535 f \n{table}{ending}".encode("latin-1")


def pdd(**sections):
    """The form with these texts under its headings, or else the text of `whole`."""
    if "whole" in sections:
        return pdf(sections["whole"])
    assert sections.keys() <= _FORM.keys()
    return pdf("\n".join(f"{heading}\n{sections.get(name, '')}" for name, heading in _FORM.items()))


def reading_of(**sections):
    return read_pdd(pdd(**sections), "invented.pdf")


def yearly(header, rows, *feet):
    return "\n".join([header, *(f"{2011 + number} {row}" for number, row in enumerate(rows)), *feet])


OVERVIEW = "Years Annual estimation of emission reductions in tonnes of CO2e"
SUMMARY = "Year Project emissions (tCO2e) Baseline emissions (tCO2e) Leakage (tCO2e) Emission reductions (tCO2e)"
SENSITIVITY = "Sub-step 2d. Sensitivity analysis\nParameter -10% 0% +10%\n"
RETURNS = (
    "The benchmark analysis is applied. Without CDM revenue the project IRR is 6.50%, below the benchmark of 8%.\n"
)

# A wind farm whose figures all agree: 0.75 x 1.0 + 0.25 x 0.6 = 0.9, and 100,000 MWh x 0.9 = 90,000 t.
SOUND = {
    "title": "Invented Ridge Wind Farm\nVersion 02\n",
    "description": "The project is to build a new wind farm of 33 wind turbines, with a total installed capacity of "
    "49.5 MW. The wind farm will supply 100,000 MWh of net electricity to the grid each year.",
    "host": "India",
    "overview": yearly(
        OVERVIEW, ["90,000"] * 7, "Total 630,000", "Total number of crediting years 7", "Annual average 90,000"
    ),
    "methodology": "ACM0002, version 12.1.0",
    "additionality": f"{RETURNS}{SENSITIVITY}Total investment 7.71% 6.50% 5.48%\nTariff 5.21% 6.50% 7.74%\n"
    "Step 4. Common practice\nNall = 8 and Ndiff = 7, so F = 1 - 7/8 = 0.125.",
    "calculation": "The operating margin is 1.0000 tCO2/MWh and the build margin is 0.6000 tCO2/MWh.\n"
    "EFgrid,CM,y = 0.75 × 1.0000 + 0.25 × 0.6000 = 0.9000 tCO2/MWh\nBEy = 100,000 × 0.9000 = 90,000 tCO2",
    "summary": yearly(SUMMARY, ["0 90,000 0 90,000"] * 7, "Total 0 630,000 0 630,000"),
    "start": "15/03/2010",
    "crediting_start": "01/01/2011",
    "length": "7 years",
}


def title_or_crash(reading):
    """Work for another process, which must be able to import it."""
    if (title := reading.value("title")) == "Crash":
        os._exit(1)
    if title == "Raise":
        raise ValueError(title)
    return title
