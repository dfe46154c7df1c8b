# The grid of a project that uses or saves electricity. Whether a high or a low factor favours it depends on the project.
data:
  electricity:
    fields:
      grid_emission_factor: &combined_margin
        usual: {min: 0.1, max: 1.35, serious: gaining, source: &grids "an estimate from registered projects' grids, where hydropower gives the lowest margins and old coal plants the highest"}
      years:
        fields:
          grid_emission_factor: *combined_margin
      grid:
        fields:
          operating_margin:
            usual: {min: 0.15, max: 1.45, serious: gaining, source: *grids}
          build_margin:
            usual: {min: 0.03, max: 1.3, serious: gaining, source: *grids}

doubts:
  grid_factor_is_like_its_other_years:
    cite: an estimate, since a grid's plants change slowly
    weight: serious
    for_each: {row: electricity.years}
    let:
      usual: either(electricity.grid_emission_factor, median(each.grid_emission_factor for each in electricity.years))
    holds: 0.6 * usual <= row.grid_emission_factor <= 1.6 * usual
    serious_if: gain(emission_trace, path_of(row.grid_emission_factor), usual) > 0
    at: row.grid_emission_factor
    period: row
    note: The grid's factor is {{ row.grid_emission_factor }}, against {{ usual | number(3) }} in other years.
  margins_have_the_tools_weights:
    cite: TOOL07 v07.0, paragraphs 86, 87 and 90
    weight: serious
    let:
      weight: electricity.grid.operating_margin_weight
      usual: 0.5 if project.crediting_period.number == 1 else 0.25
    holds: weight == usual
    serious_if: gain(emission_trace, path_of(weight), usual) > 0
    at: weight
    note: The operating margin weighs {{ weight }}, where the tool gives {{ usual | percent }}. Other weights need the Board's approval.
