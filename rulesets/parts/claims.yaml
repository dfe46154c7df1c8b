# What a PDD asserts. No decision reads it.
data:
  claims:
    type: group
    optional: true
    question: What the PDD asserts, for `cdmcheck audit` to check.
    fields:
      verdict: {type: choice, choices: [eligible, not_eligible, undetermined], question: "Which verdict does the PDD claim?"}
      baseline:
        type: map
        question: Which baseline does the PDD claim for each component?
        each: {type: text, question: "Which alternative does the PDD claim as the baseline?"}
      irr: {type: share, signed: true, maximum: 100, question: "Which IRR without credits does the PDD state?"}
      npv: {type: number, signed: true, question: "Which NPV without credits does the PDD state?"}
      n_all: {type: integer, question: "How many similar plants does the PDD count?"}
      n_diff: {type: integer, question: "How many of them does the PDD count as different?"}
      reductions:
        type: amounts
        question: How many credits does the PDD claim, by year?
        each: {type: number, unit: tCO2e, other_units: [t], signed: true, question: "How many credits are claimed?"}
      total_reductions: {type: number, unit: tCO2e, other_units: [t], optional: true, question: "How many credits does the PDD claim in all?"}
      benchmark: {type: share, optional: true, question: "Against which benchmark or discount rate does the PDD set the project?"}
      indicator: {type: choice, choices: [project_irr, equity_irr], optional: true, question: "Is the PDD's IRR that of the whole project or of its equity?"}
      tax_basis:
        type: choice
        choices: [post_tax, pre_tax]
        synonyms: {after_tax: post_tax, before_tax: pre_tax}
        optional: true
        question: Is the PDD's IRR after or before tax?
      prices: {type: choice, choices: [real, nominal], optional: true, question: "Is the PDD's IRR in real or nominal terms?"}
      decision_date: {type: date, optional: true, question: "On which date was the investment decided, if before the project's start?"}
      lifetime: {type: number, unit: years, positive: true, maximum: 200, optional: true, question: "For how many years does the PDD expect the plant to operate?"}
      sensitivity: {type: names, optional: true, question: "Which cash-flow lines does the PDD's sensitivity analysis vary? `investment` means all investment."}
      sensitivity_change: {type: share, optional: true, question: "By how much does the PDD vary them, each way?"}
      sensitivity_values:
        type: list
        optional: true
        question: Which IRRs does the PDD's sensitivity analysis state? Give a row for each.
        fields:
          variable: {type: text, required: true, question: "What is varied?"}
          change: {type: share, signed: true, minimum: -1, maximum: 10, required: true, question: "By how much, such as -10 %?"}
          irr: {type: share, signed: true, maximum: 100, required: true, question: "Which IRR results?"}
      plants: {type: names, optional: true, question: "Which of the listed plants does the PDD count in N_all?"}
      calibrations:
        type: list
        optional: true
        question: Which calibrations does the PDD or its monitoring report list? Give a row for each certificate.
        fields:
          instrument: {type: text, required: true, question: "Which instrument was calibrated?"}
          date: {type: date, required: true, question: "On which date?"}
          valid_until: {type: date, required: true, question: "Which is the last day that the calibration covers?"}

checks:
  calibration_runs_forwards:
    for_each: {calibration: claims.calibrations}
    holds: calibration.date <= calibration.valid_until
    at: calibration.valid_until
    problem: The calibration runs out before it is made.
    fix: Check `date` and `valid_until`.
