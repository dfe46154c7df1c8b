"""The known mistakes. The modules that know cash flows and emissions say in which ways each can be made."""

from dataclasses import dataclass

from cdmcheck.common.formatting import words


@dataclass(frozen=True, slots=True)
class Mistake:
    # A noun phrase.
    name: str
    # What the text that it breaks asks for.
    requirement: str
    correction: str
    # That text, where the way in which the mistake is made does not name one.
    reference: str = ""


# In the order of preference between mistakes that give the very same figure.
MISTAKES = {
    "excluded_cost_counted": Mistake(
        "counting a payment that the methodology excludes",
        "In the investment analysis, the price of the waste gas and of any carbon source is counted as zero.",
        "Count these payments as zero. The costs of recovery, cleaning and transport may stay.",
    ),
    "carbon_revenue_counted": Mistake(
        "counting revenue from credits",
        "The investment analysis tests the project activity without revenue from credits.",
        "Leave credit revenue out of the figure without credits.",
    ),
    "financing_counted": Mistake(
        "counting the cost of financing",
        "Interest and repayments are no part of the cash flow behind a project IRR.",
        "Leave interest and repayments out of a project's cash flow.",
    ),
    "residual_value_omitted": Mistake(
        "leaving out the residual value",
        "The fair value of the assets at the end of the analysis is an inflow of its last year.",
        "Add the residual value to the last year's cash flow.",
    ),
    "tax_holiday_omitted": Mistake(
        "leaving out a tax holiday",
        "The inputs of the investment analysis, tax rates included, are those that applied at the investment decision.",
        "Apply the lower tax rates in the years that have them.",
    ),
    "tax_omitted": Mistake(
        "leaving out tax",
        "A benchmark after tax is compared with cash flows after tax.",
        "Deduct tax, since the analysis is after tax.",
    ),
    "rate_as_whole_number": Mistake(
        "entering the discount rate as a whole number",
        "An NPV is discounted at a rate that is chosen as a benchmark is.",
        "Enter the benchmark as a fraction or with a percent sign.",
    ),
    "first_flow_discounted": Mistake(
        "discounting the first year",
        "The NPV can be reproduced from the cash flows that the analysis presents.",
        "Keep the first year's flow outside the spreadsheet's NPV() and add it undiscounted.",
        "TOOL27 v06.0",
    ),
    "printed_equation": Mistake(
        "following an equation that is misprinted",
        "The equation is applied so that its result is in the unit, and has the meaning, that the text defines for it.",
        "Follow the reading of the equation, not its printed form.",
    ),
    "cap_ignored": Mistake(
        "ignoring a cap",
        "The equation takes the lower of two figures, which limits what can be credited.",
        "Apply the cap or minimum that the equation prescribes.",
    ),
    "losses_omitted": Mistake(
        "leaving out transmission losses",
        "Emissions from grid electricity include the technical losses in its transmission and distribution.",
        "Multiply grid electricity by one plus the transmission losses.",
    ),
    "leakage_omitted": Mistake(
        "leaving out leakage",
        "Leakage is worked out, and deducted from the emission reductions.",
        "Deduct all leakage.",
    ),
    "wrong_gwp": Mistake(
        "using another warming potential",
        "Methane is converted with the global warming potential that is valid for the year.",
        "Use the warming potential of methane that applies to the year.",
    ),
    "gross_for_net": Mistake(
        "crediting gross generation",
        "Credits are for the net supply: what is exported to the grid, less what is drawn from it.",
        "Credit the net supply alone.",
    ),
    "wrong_weights": Mistake(
        "weighting the grid's margins wrongly",
        "The operating margin weighs 0.75 for wind and solar power, and otherwise 0.5, or 0.25 after a renewal.",
        "Use the weights for this technology and crediting period.",
    ),
    "reservoir_omitted": Mistake(
        "leaving out the reservoir",
        "A new or enlarged reservoir emits methane if its power density is 10 W/m2 or less.",
        "Deduct the reservoir's emissions.",
    ),
    "net_for_gross": Mistake(
        "charging the reservoir on the net supply",
        "A reservoir's emissions follow the gross generation, which includes the plant's own loads.",
        "Work out the reservoir's emissions on the gross generation.",
    ),
    "old_supply_ignored": Mistake(
        "crediting the old plant's supply",
        "At an existing plant, only the supply beyond the old plant's level is credited.",
        "Deduct what the old plant would have supplied.",
    ),
    "project_emissions_omitted": Mistake(
        "leaving out project emissions",
        "Emission reductions are net of all project emissions.",
        "Deduct these emissions.",
    ),
    "rounded_factor": Mistake(
        "rounding the combined margin",
        "The combined margin is the weighted mean of the operating and build margins.",
        "Calculate with the combined margin unrounded.",
    ),
    "deficit_not_carried": Mistake(
        "not making up negative reductions",
        "Negative reductions are made up from later periods before any more credits are issued.",
        "Make up earlier negative reductions before claiming credits.",
    ),
    "ineligible_year_claimed": Mistake(
        "crediting time that cannot be credited",
        "Credits are issued only to an eligible project activity, and only for its crediting period.",
        "Claim nothing for time that cannot be credited.",
    ),
    "unit_factor": Mistake(
        "a wrong unit or conversion factor",
        "Each figure enters the calculation in the unit that is prescribed for it.",
        "Check the units and their conversion.",
    ),
    "rounded_up": Mistake(
        "rounding up",
        "Credits are issued in whole tonnes, and never for more than the reductions achieved.",
        "Round credits down to whole tonnes.",
    ),
}


def in_words(cause: str) -> str:
    """Of a finding's `cause`: one mistake, or two joined by a plus."""
    return " together with ".join(MISTAKES[key].name if key in MISTAKES else words(key) for key in cause.split("+"))


THOUSANDS = {1e3: "multiplied by 1,000", 1e-3: "divided by 1,000"}
POWERS_OF_TEN = THOUSANDS | {
    10.0**power: f"{'multiplied' if power > 0 else 'divided'} by {10 ** abs(power):,}"
    for power in (1, -1, 2, -2, 4, -4, 5, -5, 6, -6)
}
CONVERSIONS = POWERS_OF_TEN | {
    3.6: "multiplied by 3.6",
    1 / 3.6: "divided by 3.6",
    3.6**2: "multiplied by 3.6 where it is to be divided",
    1 / 3.6**2: "divided by 3.6 where it is to be multiplied",
    44 / 12: "multiplied by 44/12",
    12 / 44: "divided by 44/12",
    16 / 44: "divided by 44/16",
    16 / 12: "converted by 44/12 in place of 44/16",
}


@dataclass(frozen=True, slots=True)
class Plausibility:
    # Of the explanations that fit, the lightest is taken. A pair weighs as much as its two parts.
    weight: float
    # The highest chance of a mere coincidence at which the mistake is still named.
    doubt: float


# A mistake that can be made in a few ways only. The others are searches, which need a closer fit to be believed.
SPECIFIC = Plausibility(1, 1 / 3)
SLIP = Plausibility(1.5, 0.05)
THOUSANDFOLD = Plausibility(2.25, 0.05)
ANY_FACTOR = Plausibility(2.5, 0.01)


@dataclass(frozen=True, eq=False)
class Variant:
    """One way to make a mistake."""

    mistake: str
    # Completes "The claim is what results when ...".
    how: str
    plausibility: Plausibility = SPECIFIC
    # The requirement that it breaks.
    reference: str = ""

    @property
    def cited(self) -> str:
        return self.reference or MISTAKES[self.mistake].reference


def of_factor(factor: float) -> Plausibility:
    """For a factor on one input or term."""
    return THOUSANDFOLD if factor in THOUSANDS else ANY_FACTOR
