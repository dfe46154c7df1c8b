# The checks of `cdmcheck audit PDD.pdf`: what each requires, and what mends a breach.
total_mismatch:
  type: CAR
  title: A column does not add up
  requirement: The total of a yearly table is the sum of its rows.
  reference: &estimate PDD form, summary of the ex ante estimates
  correction: Correct the total or the rows, and every place that repeats them.
average_mismatch:
  type: CAR
  title: The yearly average does not fit the total
  requirement: The yearly average is the total divided by the crediting years.
  reference: *estimate
  correction: Correct the average, or the length of the crediting period.
tables_disagree:
  type: CAR
  title: The two tables of reductions differ
  requirement: Section A gives the same yearly reductions as the summary table.
  reference: *estimate
  correction: Say which table holds, and correct the other.
row_mismatch:
  type: CAR
  title: A row's parts do not give its result
  requirement: Reductions are baseline emissions less project emissions and leakage, and a sum is that of its parts.
  reference: *estimate
  correction: Correct the rows, or add the term that the table leaves out.
period_mismatch:
  type: CL
  title: The table's years are not those of the crediting period
  requirement: The yearly table covers the crediting period of section C.
  reference: *estimate
  correction: Bring the table's years into line with section C, with part years where needed.
margin_mismatch:
  type: CAR
  title: The margins do not give the combined margin
  requirement: The combined margin is the weighted average of the operating and build margins.
  reference: TOOL07, step 6
  correction: Correct the margin or weight that is wrong, and the emissions that follow from it.
baseline_mismatch:
  type: CAR
  title: The generation does not give the baseline emissions
  requirement: Baseline emissions from electricity are the net generation times the emission factor.
  reference: PDD form, ex ante calculation of emission reductions
  correction: Correct the figure that is wrong, or give the digits that were used.
factor_f_mismatch:
  type: CAR
  title: F does not follow from the counts of plants
  requirement: F is 1 - N_diff/N_all.
  reference: TOOL24, step 5
  correction: Correct F, its formula or the counts.
sensitivity_crosses:
  type: CL
  title: The IRR passes the benchmark within 10 %
  requirement: Where a variation takes the IRR past the benchmark, its likelihood is assessed.
  reference: &sensitivity TOOL27 v06.0 §28-29
  correction: Show with evidence how likely each of these variations is. The PDD may already argue this.
sensitivity_direction:
  type: CAR
  title: The IRR moves the wrong way
  requirement: The IRR falls as a cost rises, and rises with revenue and output.
  reference: *sensitivity
  correction: Correct the table from the spreadsheet, or explain the movement.
value_stated_twice:
  type: CL
  title: Stated in two ways
  requirement: A quantity has one value throughout the PDD.
  reference: &standard CDM validation and verification standard
  correction: Say which value holds, and correct the other.
other:
  type: CL
  title: A written product does not work out
  requirement: A calculation that is written out gives its result.
  reference: *standard
  correction: Correct the figures, or write out the step that is missing.
workbook_mismatch:
  type: CAR
  title: The spreadsheet does not give the PDD's figure
  requirement: The PDD's investment analysis can be reproduced from the spreadsheet that goes with it.
  reference: &spreadsheet TOOL27 v06.0
  correction: Correct the PDD, or provide the spreadsheet that gives its figure.
workbook_fault:
  type: CL
  title: A fault in the spreadsheet
  requirement: The spreadsheet's formulas are readable, and give its results.
  reference: *spreadsheet
  correction: Correct the spreadsheet, or explain the cell.
