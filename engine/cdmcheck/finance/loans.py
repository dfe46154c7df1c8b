"""A loan's yearly interest and repayments."""

from dataclasses import dataclass

from cdmcheck.finance.figures import Figure, Role, Row, Schedule, add_up, least, operate


@dataclass(frozen=True, slots=True)
class Loan:
    rate: Figure
    # Of repayment, after the years of grace.
    years: Figure
    is_annuity: bool = False
    # Operating years in which only interest is paid.
    grace_years: Figure = 0
    # How many instalments a year has.
    instalments: int = 1
    # Repaid with the first instalment on top of it, which shortens the loan.
    prepayment: Figure = 0


def serve(loan: Loan, borrowed: Figure, first_year: int, schedule: Schedule, role: Role) -> Row:
    """Adds the loan's rows, and returns its interest. What is owed when the analysis ends is repaid then."""
    count = loan.instalments
    rate = loan.rate if count == 1 else loan.rate / count
    balance = schedule.single("Loan", "Loan", borrowed)
    instalment = schedule.single(
        "Instalment" if loan.is_annuity else "Principal of an instalment", "A", _instalment(loan, balance, rate)
    )
    within = [schedule.row(f"Loan after instalment {n}", f"B{n}", "working") for n in range(1, count)]
    interest = schedule.row("Loan interest", "Int", role)
    repaid = schedule.row("Loan repayment", "Rep", role)
    closing = schedule.row("Loan at the year's end", "B", "memo")
    prepayment = loan.prepayment
    for age, year in enumerate(range(first_year, schedule.years.stop), 1):
        opening, balances = balance, []
        for row in (*within, closing):
            balances.append(balance)
            principal = instalment - rate * balance if loan.is_annuity else instalment
            due = operate("if_above", age, loan.grace_years, principal, 0.0) + prepayment
            left = balance - least(balance, due)
            prepayment = 0
            if row is closing:
                # The last instalment clears what rounding has left.
                is_last = year == schedule.years[-1]
                left = 0.0 if is_last else operate("if_above", loan.grace_years + loan.years, age, left, 0.0)
            balance = row.put(year, left)
        interest.put(year, rate * add_up(balances))
        repaid.put(year, opening - balance)
    return interest


def _instalment(loan: Loan, borrowed: Figure, rate: Figure) -> Figure:
    count = loan.years * loan.instalments
    if not loan.is_annuity:
        return borrowed / count
    worth = operate("ratio", 1 - 1 / (1 + rate) ** count, rate)
    return borrowed / operate("if_above", rate, 0.0, worth, count)
