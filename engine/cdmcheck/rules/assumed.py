"""Answers that a case only assumes. They are worked with, but no case is eligible while one stands."""

from collections.abc import Iterator

from cdmcheck.common.logic import Question, Truth, Unknown
from cdmcheck.fields.entries import Entry

# The kind of evidence that marks them.
ASSUMPTION = "assumption"


def confirmed(root: Entry) -> Truth:
    """True unless an answer cites an assumption; never false."""
    documents = root["evidence"] if "evidence" in root.field.fields else ()
    marks = {document.key for document in documents if document["kind"].value == ASSUMPTION}
    questions = tuple(dict.fromkeys(_questions(root, marks))) if marks else ()
    return Unknown(questions) if questions else True


def _questions(entry: Entry, marks: set[str]) -> Iterator[Question]:
    if not (cited := [name for name in entry.evidence if name in marks]):
        for child in entry:
            yield from _questions(child, marks)
    elif entry.given:
        taken = "This is assumed" if entry.is_container else f"The case assumes {entry}"
        request = f"Confirm or correct it, and stop citing `{cited[0]}`."
        yield Question(entry.name, f"{entry.question.question} {taken}. {request}")
