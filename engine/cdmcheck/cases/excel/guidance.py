"""The help that a case workbook prints beside its questions."""

from cdmcheck.cases.excel.slots import REMARKS, Slot
from cdmcheck.common import formatting
from cdmcheck.rules.proofs import accepted_proofs
from cdmcheck.rules.schema import Ruleset

INSTRUCTIONS = (
    (
        "Answers",
        "Fill in the yellow cells; white cells and grey sheets are optional. "
        "Leave a cell empty if you do not know: empty never means zero or No.",
    ),
    ("Units", "A bare number is in the unit shown. Change that unit, or type one after the number: 1.58 Mt."),
    ("Proof", "List your documents on the sheet Evidence, and cite them by name, with commas between several."),
    ("Your reasons", "What you write under Justification is quoted in the report, beside the answer."),
    ("Tables", "Add as many rows as you need. A year can be a range such as 2020-2026, which repeats the row."),
    (
        "Orange cells",
        "Type a name or a year there, such as diesel or 2020, and its figures next to it. Insert more as needed.",
    ),
    ("Ranges", "For `cdmcheck risk`, insert columns headed Low and High to the right of a figure."),
    (
        "Your own notes",
        "Add sheets, formulas and columns headed Notes as you like. Keep the hidden row under the headings.",
    ),
    ("Result", "Save the workbook and run `cdmcheck evaluate` on it. It lists what is still missing."),
    (
        "Doubts",
        "`cdmcheck convert case.xlsx -o checked.xlsx` writes a copy with a note on each doubted cell: red where the "
        "doubt holds up the result, lilac where it does not. Answer them on the sheet Explanations, with evidence.",
    ),
)


def question_of(slot: Slot) -> str:
    """With the unit, where none is printed beside it."""
    field = slot.field
    if slot.beside and slot.beside not in REMARKS:
        return slot.label
    unit = f" In {field.unit}, unless a unit follows." if slot.has_range and field.unit not in ("", "any") else ""
    return in_sheet_terms(field.question or slot.label) + unit


def in_sheet_terms(question: str) -> str:
    return question.replace("An empty list", "The answer none")


def notes_on(slot: Slot, ruleset: Ruleset) -> str:
    field, path = slot.field, slot.key.path
    notes = [field.cite.rstrip(".") + "."] if field.cite else []
    if path[-2:-1] == ("facts",):
        proofs = accepted_proofs(ruleset).get(f"facts.{path[-1]}", ())
        notes += (f"Cite evidence whose kind is {proof}." for proof in proofs)
    if field.other_units:
        notes.append(f"May also be in {formatting.join(field.other_units, 'or')}.")
    if field.unit == "any":
        notes.append("Give its unit too.")
    if field.assumption:
        notes.append("If empty: none.")
    if field.default is not None:
        default = {True: "Yes", False: "No"}[field.default] if isinstance(field.default, bool) else field.default
        notes.append(f"If empty: {default}.")
    return " ".join(dict.fromkeys(notes))
