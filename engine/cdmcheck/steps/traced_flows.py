"""An appraisal's cash flows run again on traced terms, for explanations and the workbook."""

from dataclasses import replace

from cdmcheck.fields.entries import Entry
from cdmcheck.finance.lines import read_basis, read_lines
from cdmcheck.finance.model import Basis, Line
from cdmcheck.finance.quantities import quantity_of
from cdmcheck.steps.investment import Appraisal, Option
from cdmcheck.terms.term import Term, as_term, given

# By a line's key: the symbol of its figure, and what follows the line's name in the description.
_FIGURES = {
    "amounts": ("amount", ""),
    "quantity": ("quantity", ": quantity"),
    "price": ("price", ": price"),
    "escalation": ("escalation", ": yearly rise"),
    "share": ("share", ", as a share of another line"),
}


def labelled(entry: Entry, label: str, symbol: str = "") -> Term:
    return given(replace(entry, field=entry.field.model_copy(update={"label": label})), symbol)


def traced_basis(appraisal: Appraisal) -> Basis:
    def lift(figure: Entry) -> Term:
        term = given(figure)
        return term if term.unit or figure.field.type != "number" else replace(term, unit=appraisal.currency)

    return read_basis(appraisal.section, appraisal.basis.years, appraisal.basis.zeroed, lift)


def traced_lines(appraisal: Appraisal, option: Option) -> tuple[Line, ...]:
    """Each year's amount is a term of its own, so that a net flow refers to its own year."""
    if (own := option.entry) is None:
        return ()
    owners = {id(x): (line, part.key) for line in own["lines"] for part in line for x in part.walk()}

    def lift(figure: Entry) -> Term:
        if id(figure) not in owners:
            return given(figure)
        line, key = owners[id(figure)]
        symbol, suffix = _FIGURES[key]
        context = f"Option {option.label}" + f", {figure.key}" * (figure.key != key)
        term = labelled(replace(figure, context=context), f"{line['name'].value}{suffix}", symbol)
        if key == "price" and not term.unit and appraisal.money:
            per = quantity_of(line, own, appraisal.root).unit
            return replace(term, unit=appraisal.money.unit + f"/{per}" * bool(per))
        return replace(term, unit=appraisal.currency) if key == "amounts" else term

    def by_year(line: Line) -> Line:
        amounts = {year: as_term(x).named(f"{line.name} {year}", "", line.name) for year, x in line.amounts.items()}
        return replace(line, amounts=amounts)

    return tuple(map(by_year, read_lines(own, appraisal.root, lift)))
