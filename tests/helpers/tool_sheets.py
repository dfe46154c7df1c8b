"""A worksheet on a small case, for trying the calculation tools by themselves."""

from cdmcheck.assessment.workings import Workings
from cdmcheck.cases.loading import build_case
from cdmcheck.common.errors import Place
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.source import from_plain


def sheet_of(files=None, **sections):
    source = from_plain({"methodology": "AM0115", **sections}, Place("case"))
    attachments = Attachments.uploaded({name: text.encode() for name, text in (files or {}).items()})
    return Worksheet(Workings.of(build_case(source, attachments), screening=False).run)


def notes(sheet):
    return " ".join(sheet.run.notes)


def asked(term):
    assert term.value is None
    return [question.fact for question in term.missing]
