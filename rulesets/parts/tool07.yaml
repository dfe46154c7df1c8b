# The emission factor of an electricity grid (TOOL07).
# The margins' weights depend on which crediting period this is.
include: [tool11, prose/tool07]

tools:
  TOOL07: Tool to calculate the emission factor for an electricity system, version 07.0

facts:
  grid_in_annex_i_country:
    type: boolean
    optional: true
    question: Does any part of the grid that supplies the project lie in an Annex I country?
    cite: TOOL07 v07.0, applicability

conditions:
  grid_outside_annex_i:
    title: The grid is outside Annex I countries
    cite: TOOL07 v07.0, applicability
    requires: no part of the grid that supplies the project lies in an Annex I country
    assumed: true
    holds: not grid_in_annex_i_country
    met: The grid lies wholly outside Annex I countries.
    unmet: The grid lies at least partly in an Annex I country, so the grid tool cannot be used.

data:
  electricity:
    type: group
    question: Where the electricity comes from.
    fields:
      grid_emission_factor: &combined_margin
        type: number
        unit: tCO2/MWh
        maximum: 5
        symbol: EF_grid
        label: Combined margin of the grid
        cite: TOOL07 v07.0
        question: What is the grid's combined margin?
      years:
        type: yearly
        optional: true
        question: Which figures apply in each year, if they are updated?
        fields:
          grid_emission_factor: *combined_margin
      grid:
        type: group
        optional: true
        question: What the combined margin is worked out from, if it is not given.
        cite: TOOL07 v07.0
        fields:
          operating_margin: {type: number, unit: tCO2/MWh, maximum: 5, optional: true, symbol: "EF_grid,OM", label: Operating margin of the grid, question: "What is the grid's operating margin?"}
          build_margin: {type: number, unit: tCO2/MWh, maximum: 5, optional: true, symbol: "EF_grid,BM", label: Build margin of the grid, question: "What is the grid's build margin?"}
          operating_margin_weight: {type: share, optional: true, symbol: w_OM, label: Weight of the operating margin, question: "What is the operating margin's weight, if not the tool's?"}
          plants: {type: text, optional: true, question: "Which file lists the grid's plants, if the margins are not published?"}
          units: {type: text, optional: true, question: "Which file lists the build margin's units, if not the same?"}
          method:
            type: choice
            choices: [simple, simple_adjusted, average]
            synonyms: {adjusted: simple_adjusted}
            optional: true
            question: Which kind of operating margin is used?
          imports: {type: choice, choices: [must_run, in_margin], optional: true, question: "Are imports low-cost/must-run, as the tool has it, or in the operating margin, as in its early versions?"}
          vintage: {type: choice, choices: [ex_ante, ex_post], default: ex_ante, optional: true, question: "Is the operating margin fixed from three years, or updated each year?"}
          year: {type: text, optional: true, question: "Which is the last year of data for the fixed margins, if not the table's last?"}
          data_lag: {type: integer, maximum: 2, default: 0, optional: true, question: "By how many years do the data of an ex post margin lag?"}
          lambda: {type: share, optional: true, question: "For what share of the year are low-cost/must-run plants on the margin?"}
          load: {type: text, optional: true, question: "Which file has the grid's hourly load?"}
          lowest_load: {type: number, unit: MW, positive: true, optional: true, question: "What is the grid's lowest load in a year, as a mean of three?"}
          highest_load: {type: number, unit: MW, positive: true, optional: true, question: "What is the grid's highest load in a year?"}
          build_sample: {type: choice, choices: [given, by_date], optional: true, question: "Is the build margin's sample marked in the table, or chosen by date?"}
          system_generation: {type: number, unit: MWh, positive: true, optional: true, question: "What does the grid generate without CDM units, if the tables hold only a part?"}
          as_of: {type: date, optional: true, question: "At which date are the units' ages taken, if not the end of the data year?"}

values:
  takes_wind_and_solar_weights:
    formula: false
    cite: TOOL07 v07.0, paragraph 86
    meaning: Whether the project generates wind or solar power, for which the operating margin weighs 0.75 in every period

checks:
  one_source_for_the_grid_factor:
    applies_if: given(electricity.grid)
    holds: not given(electricity.grid_emission_factor)
    at: electricity.grid_emission_factor
    problem: The combined margin is given, and so is what it would be worked out from.
    fix: Keep either `grid_emission_factor` or `grid`.
