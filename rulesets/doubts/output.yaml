# A plant's output against its capacity and its cash flow. Whoever includes this says, as the value `yearly_outputs` and as
# `made`, how many tonnes the rows of `years` make.
doubts:
  output_fits_capacity:
    cite: the capacity given for common practice, with a tenth allowed for overload
    weight: serious
    for_each: {row: years}
    let:
      most: yearly_tonnes(common_practice) * length_of(row)
      times: ratio(made, most)
    holds: made <= 1.1 * most
    period: row
    note: "{{ made | number }} t is {{ times | number(3) }} times what a capacity of {{ common_practice.capacity }} gives in that time."
  capacity_fits_output:
    cite: TOOL24 v03.1, step 1
    weight: serious
    let:
      capacity: yearly_tonnes(common_practice)
      output: highest(yearly_outputs)
      plants: >
        [plant.name for plant in census.plants if len(plant.left_out_by) == 1 and 'size' in plant.left_out_by
        and not plant.different and 0.5 * output <= plant.scale * capacity <= 1.5 * output]
    applies_if: not 0.6 * capacity <= output <= 1.1 * capacity
    holds: census.n_same + len(plants) <= 3 or len(plants) == 0
    at: common_practice.capacity
    holds_up: [common_practice]
    note: >
      Similar plants are sought around {{ common_practice.capacity }}, but the project makes up to {{ output | number }} t a year.
      Around that figure {{ plants }} would count.
  plant_is_built_before_it_runs:
    cite: the years of the investment analysis
    weight: serious
    for_each: {row: years}
    let:
      own: cash_flow_review.project
    applies_if: cash_flow_review.in_calendar_years and len(own.running_years) > 0 and len(own.invested.years) > 0 and made > 0
    holds: year_of(period_of(row).last_day) >= min(min(own.running_years), max(own.invested.years) + 1)
    at: row
    period: row
    note: The plant makes {{ made | number }} t, but by its cash flow it is still being built, and runs from {{ own.running_years | first }}.
  output_follows_the_start:
    cite: the CDM glossary, start date
    weight: serious
    for_each: {row: years}
    applies_if: made > 0
    holds: period_of(row).last_day >= project.start_date
    at: row
    holds_up: [applicability]
    note: The project makes {{ made | number }} t before its start on {{ project.start_date }}, so it is not new or started earlier.
