"""Reading a PDD: the one way from a PDF to what it states."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from cdmcheck.common.errors import InputError, Place, UnreadableError, suggest
from cdmcheck.intake.pdd.corrections import corrected_tables, corrected_workings
from cdmcheck.intake.pdd.document import Document, Stated
from cdmcheck.intake.pdd.identity import read_identity
from cdmcheck.intake.pdd.margins import read_margins
from cdmcheck.intake.pdd.multiplications import read_multiplications
from cdmcheck.intake.pdd.pdf import open_pdf, refusal
from cdmcheck.intake.pdd.periods import read_length, read_periods
from cdmcheck.intake.pdd.plant import read_plant, yearly_generation
from cdmcheck.intake.pdd.practice import read_practice
from cdmcheck.intake.pdd.reductions import Tables, read_reductions, stated_years
from cdmcheck.intake.pdd.returns import read_returns
from cdmcheck.intake.pdd.sensitivity import turning_points
from cdmcheck.intake.pdd.values import KINDS, as_json, shown, typed
from cdmcheck.intake.pdd.wording import has, meaning_of

_FEWEST_HEADINGS = 5


@dataclass(frozen=True)
class Reading:
    name: str
    pages: int
    fields: Mapping[str, Stated]
    # Pages without text, which are blank or pictures.
    bare_pages: tuple[int, ...] = ()
    tables: Tables = field(default_factory=Tables)
    # The sums that the PDD writes out, by kind, for the audit. Each is the value of its place.
    workings: Mapping[str, list[Stated]] = field(default_factory=dict)

    @property
    def unread(self) -> list[str]:
        """The usual values that the PDD does not state, or that could not be read."""
        return [name for name, kind in KINDS.items() if kind.expected and name not in self.fields]

    def value(self, name: str) -> Any:
        return self.fields[name].value if name in self.fields else None

    def corrected(self, texts: Mapping[str, str]) -> "Reading":
        """With the values that a user typed. An empty text says that the PDD does not state it. Raises InputError."""
        fields, problems = dict(self.fields), []
        for name, text in texts.items():
            old = fields.get(name)
            try:
                if name not in KINDS:
                    raise UnreadableError("There is no such value.", suggest(name, KINDS))
                if not text.strip():
                    fields.pop(name, None)
                elif old is None or text.strip() != shown(name, old.value):
                    value, step = typed(name, text.strip())
                    fields[name] = replace(
                        old or Stated(None, None, ""), value=value, step=step, also=(), is_corrected=True
                    )
            except UnreadableError as error:
                problems.append(Place().problem(name, error.message, error.fix))
        if problems:
            raise InputError(problems)
        return replace(
            self,
            fields={name: fields[name] for name in KINDS if name in fields},
            tables=corrected_tables(self.tables, self.fields, fields),
            workings=corrected_workings(self.workings, self.fields, fields),
        )

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "pages": self.pages,
            "fields": {name: _as_dict(stated) for name, stated in self.fields.items()},
            "unread": self.unread,
            "pages_without_text": list(self.bare_pages),
        }


def _as_dict(stated: Stated) -> dict[str, Any]:
    plain = {"value": as_json(stated.value), "page": stated.page, "quote": stated.quote, "box": stated.box}
    return plain | ({"also": [_as_dict(other) for other in stated.also]} if stated.also else {})


def read_pdd(content: bytes, name: str) -> Reading:
    """`name` is the file's, for messages. Raises InputError."""
    with open_pdf(content, name) as pdf:
        document = Document(pdf, name)
        _refuse_others(document, pdf.page_count, name)
        fields: dict[str, Stated] = {}

        def keep(found: Mapping[str, Stated | None]) -> None:
            fields.update({key: stated for key, stated in found.items() if stated and key not in fields})

        keep(read_identity(document))
        keep({"crediting_years": (length := read_length(document))})
        tables, found = read_reductions(document, length.value if length else None)
        keep(found)
        keep(read_periods(document, next(iter(tables.main.rows[0].years), None) if tables.main else None))
        if counted := stated_years(document, tables):
            length = fields.setdefault("crediting_years", counted)
            if abs(length.value - counted.value) >= 1:
                fields["crediting_years"] = replace(length, also=(counted,))
        workings = {}
        is_renewal = "crediting_number" in fields and fields["crediting_number"].value > 1
        workings["weightings"], found = read_margins(document, is_renewal)
        keep(found)
        workings["products"], found = read_plant(document, fields, tables)
        keep(found | {"yearly_generation": yearly_generation(document, tables)})
        workings["sensitivity"], found = read_returns(document)
        keep(found)
        workings["factor_f"], found = read_practice(document)
        keep(found)
        workings["turning_points"] = [] if "sensitivity" in fields else turning_points(document)
        workings["multiplications"] = read_multiplications(document, workings["products"] + workings["weightings"])
        ordered = {key: fields[key] for key in KINDS if key in fields}
        return Reading(name, pdf.page_count, ordered, document.bare_pages, tables, workings)


def _refuse_others(document: Document, pages: int, name: str) -> None:
    is_readable = has("common_words", document.text)
    if len(document.bare_pages) > 0.8 * pages and document.heading_count < _FEWEST_HEADINGS:
        message = "The PDF has no text to read: its pages are scans or pictures."
        raise refusal(name, message, "Ask for the PDF that was saved from Word, or run text recognition (OCR) on it.")
    if other := meaning_of("other_documents", document.first_page[:600]):
        raise refusal(name, f"This is {other}, not a project design document.", "Give the project's PDD.")
    if not is_readable and document.heading_count < _FEWEST_HEADINGS and len(document.text) > 2_000:
        message = "The PDF's text is not English, or its fonts do not say which letters they show."
        raise refusal(name, message, "Give the English PDD, or run text recognition (OCR) on it.")
    if document.heading_count < _FEWEST_HEADINGS and not (
        has("form_name", document.first_page) and document.sections("methodology")
    ):
        message = "This PDF is not a CDM project design document: it lacks the form's sections, such as A.1 and B.1."
        raise refusal(name, message, "Give the project's PDD.")
