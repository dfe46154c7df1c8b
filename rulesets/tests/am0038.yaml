base: am0038
cases:
  - name: The worked example is eligible, makes up its first year and is credited by days in its last
    verdict: eligible
    missing: []
    baseline: {furnace: continue}
    decisions: {quality_in_range: not_applicable, technical_lifetime_applies: not_applicable, less_attractive_than_baseline: not_applicable}
    creditable: {2013: 0, 2014: 17886, 2021: 22246, 2022: 1889}
    says: [The new wording stands, needs all three steps, step 5 no longer exists, without transmission losses, The NPV decides the baseline,
      is no ground for refusal, independent financial expert]

  # Conditions that rest on one fact
  - name: A no to submerged_arc_furnace fails
    set: {facts.submerged_arc_furnace: false}
    verdict: not_eligible
    decisions: {submerged_arc_furnace: fail}
    missing: []
    creditable: {2015: 0}
  - name: No answer to submerged_arc_furnace is the one open question
    remove: [facts.submerged_arc_furnace]
    verdict: undetermined
    decisions: {submerged_arc_furnace: unknown}
    missing: [submerged_arc_furnace]
  - name: A no to electricity_only_from_grid fails
    set: {facts.electricity_only_from_grid: false}
    verdict: not_eligible
    decisions: {grid_electricity_only: fail}
    missing: []
    creditable: {2015: 0}
  - name: No answer to electricity_only_from_grid is the one open question
    remove: [facts.electricity_only_from_grid]
    verdict: undetermined
    decisions: {grid_electricity_only: unknown}
    missing: [electricity_only_from_grid]
  - name: A no to grid_is_identifiable fails
    set: {facts.grid_is_identifiable: false}
    verdict: not_eligible
    decisions: {identifiable_grid: fail}
    missing: []
    creditable: {2015: 0}
  - name: No answer to grid_is_identifiable is the one open question
    remove: [facts.grid_is_identifiable]
    verdict: undetermined
    decisions: {identifiable_grid: unknown}
    missing: [grid_is_identifiable]
  - name: A no to quality_unchanged fails
    set: {facts.quality_unchanged: false}
    verdict: not_eligible
    decisions: {quality_unchanged: fail}
    missing: []
    creditable: {2015: 0}
  - name: No answer to quality_unchanged is the one open question
    remove: [facts.quality_unchanged]
    verdict: undetermined
    decisions: {quality_unchanged: unknown}
    missing: [quality_unchanged]
  - name: A yes to grid_supply_capped_by_regulation fails
    set: {facts.grid_supply_capped_by_regulation: true}
    verdict: not_eligible
    decisions: {no_cap_on_grid_supply: fail}
    missing: []
    creditable: {2015: 0}
  - name: No answer to grid_supply_capped_by_regulation is the one open question
    remove: [facts.grid_supply_capped_by_regulation]
    verdict: undetermined
    decisions: {no_cap_on_grid_supply: unknown}
    missing: [grid_supply_capped_by_regulation]
  - name: A yes to production_capacity_increases fails
    set: {facts.production_capacity_increases: true}
    verdict: not_eligible
    decisions: {no_capacity_increase: fail}
    missing: []
    creditable: {2015: 0}
  - name: No answer to production_capacity_increases is the one open question
    remove: [facts.production_capacity_increases]
    verdict: undetermined
    decisions: {no_capacity_increase: unknown}
    missing: [production_capacity_increases]
  - name: A grid in an Annex I country fails
    set: {facts.grid_in_annex_i_country: true}
    verdict: not_eligible
    decisions: {grid_outside_annex_i: fail}
  - name: A grid outside Annex I countries passes
    set: {facts.grid_in_annex_i_country: false}
    decisions: {grid_outside_annex_i: pass}

  # Alloys
  - name: Ferrosilicon is covered, however it is written
    set: {facts.baseline_alloy: ferrosilicon, facts.project_alloy: FeSi}
    verdict: eligible
  - name: Ferromanganese is covered, however it is written
    set: {facts.baseline_alloy: ferromanganese, facts.project_alloy: Ferro-manganese}
    verdict: eligible
  - name: Silicomanganese is covered, however it is written
    set: {facts.baseline_alloy: silicomanganese, facts.project_alloy: SiMn}
    verdict: eligible
  - name: Silicon metal is covered, however it is written
    set: {facts.baseline_alloy: silicon_metal, facts.project_alloy: Silicon metal}
    verdict: eligible
  - name: Ferrochrome is covered, however it is written
    set: {facts.baseline_alloy: ferrochrome, facts.project_alloy: FeCr}
    verdict: eligible
  - name: Another alloy fails, and is no input error
    set: {facts.baseline_alloy: ferronickel, facts.project_alloy: ferronickel}
    verdict: not_eligible
    decisions: {same_alloy: pass, listed_alloy: fail}
  - name: A change from one listed alloy to another fails
    set: {facts.project_alloy: ferrochrome}
    verdict: not_eligible
    decisions: {same_alloy: fail, listed_alloy: pass}
  - name: Another alloy in the baseline fails whatever the project makes
    set: {facts.baseline_alloy: ferronickel}
    remove: [facts.project_alloy]
    verdict: not_eligible
  - name: Another alloy in the project fails whatever was made before
    set: {facts.project_alloy: ferronickel}
    remove: [facts.baseline_alloy]
    verdict: not_eligible
  - name: No baseline alloy is an open question
    remove: [facts.baseline_alloy]
    missing: [baseline_alloy]
  - name: No project alloy is an open question
    remove: [facts.project_alloy]
    missing: [project_alloy]

  # Quality, year by year
  - name: A year whose quality changed earns nothing, and the verdict stands
    set: {"years[1].quality_unchanged": false}
    verdict: eligible
    decisions: {quality_in_range: pass}
    # 2015 now makes up the deficit of 2013: 22,246.52 - 3,828.89.
    creditable: {2014: 0, 2015: 18417}
  - name: A change of quality in every year fails
    set: {"years[0].quality_unchanged": false, "years[1].quality_unchanged": false, "years[2].quality_unchanged": false}
    verdict: not_eligible
    decisions: {quality_in_range: fail}
  - name: Ranges with no analyses yet hold nothing up
    set: {quality: &ranges {alloy: {Mn: {min: 65 %, max: 68 %}}}}
    verdict: eligible
    decisions: {quality_in_range: not_applicable}
    creditable: {2015: 22246}
  - name: Both ends of a range are inside it
    set: {quality: *ranges, "years[0].quality.alloy.Mn": 65 %, "years[1].quality.Alloy.mn": 68 %, "years[2].quality.alloy.Mn": {min: 65 %, max: 68 %}}
    decisions: {quality_in_range: pass}
    creditable: {2014: 17886, 2015: 22246}
  - name: Just outside either end in every year fails
    set: {quality: *ranges, "years[0].quality.alloy.Mn": 64.99 %, "years[1].quality.alloy.Mn": 68.01 %, "years[2].quality.alloy.Mn": {min: 66 %, max: 68.01 %}}
    verdict: not_eligible
    decisions: {quality_in_range: fail}
    says: ["Mn in alloy is 64.99 %, against a range of 65 % to 68 %"]
  - name: A range may have one end
    set:
      quality: {ore: {Mn: {min: 40 %}, P: {max: 0.1 %}}}
      years[0].quality.ore: {Mn: 99 %, P: 0 %}
      years[1].quality.ore: {Mn: 44 %, P: 0.11 %}
      years[2].quality.ore: {Mn: 40 %, P: 0.1 %}
    creditable: {2014: 0, 2015: 18417}
  - name: Once one year has analyses, a year without them is not credited yet
    set: {quality: *ranges, "years[1].quality.alloy.Mn": 66 %}
    verdict: eligible
    creditable: {2014: 17886, 2015: null}
  - name: Analyses with no range ask for the range
    set: {"years[0].quality.alloy.Mn": 66 %, "years[1].quality.alloy.Mn": 66 %, "years[2].quality.alloy.Mn": 66 %}
    verdict: undetermined
    missing: [quality.alloy.Mn]
  - name: A range that runs backwards is refused
    set: {quality.alloy.Mn: {min: 65.01 %, max: 65 %}}
    refused: quality.alloy.Mn.max
  - name: A range may be a single figure
    set: {quality.alloy.Mn: {min: 65 %, max: 65 %}}
    verdict: eligible
  - name: No monitored years leave the verdict alone
    remove: [years]
    verdict: eligible

  # History
  - name: A third year of history is asked for
    remove: ["history[0]"]
    verdict: undetermined
    decisions: {three_years_of_data: unknown}
  - name: A facility that cannot provide the data fails
    remove: ["history[0]"]
    set: {facts.historical_data_available: false}
    verdict: not_eligible
    decisions: {three_years_of_data: fail}
  - name: Three years that are not the most recent are not enough
    set: {"history[2].year": 2008}
    decisions: {three_years_of_data: unknown}
  - name: Three years with a gap are not enough
    set: {"history[0].year": 2008}
    decisions: {three_years_of_data: unknown}
  - name: The year of the start is not history
    set: {"history[0].year": 2012}
    decisions: {three_years_of_data: unknown}
  - name: A year that ends the day before the start is history
    set: {project.start_date: 2012-01-01}
    decisions: {three_years_of_data: pass}
  - name: A start on the last day of the history is too early for it
    set: {project.start_date: 2011-12-31}
    decisions: {three_years_of_data: unknown}
  - name: The history serves until the end of the following year
    set: {project.start_date: 2012-12-31}
    decisions: {three_years_of_data: pass}
  - name: A day later there is a more recent year
    set: {project.start_date: 2013-01-01}
    decisions: {three_years_of_data: unknown}
  - name: Three financial years that end the day before the start are history
    set:
      project.start_date: 2012-04-01
      project.cdm_notification_date: 2012-04-01
      history:
        - {from: 2009-04-01, to: 2010-03-31, production: 33800, electricity_used: 176500, materials_used: &used {coal: 24800, coke: 3000, electrode_paste: 1110}}
        - {from: 2010-04-01, to: 2011-03-31, production: 35600, electricity_used: 183300, materials_used: *used}
        - {from: 2011-04-01, to: 2012-03-31, production: 34700, electricity_used: 181100, materials_used: *used}
    decisions: {three_years_of_data: pass}
  - name: No history is an open question
    remove: [history]
    verdict: undetermined
    missing: [history]
  - name: No start date is the one open question
    remove: [project.start_date]
    verdict: undetermined
    missing: [project.start_date]
  - name: A historical year without production is an open question
    remove: ["history[1].production"]
    verdict: undetermined
    missing: ["history[1].production"]
  - name: A historical year without electricity_used is an open question
    remove: ["history[1].electricity_used"]
    verdict: undetermined
    missing: ["history[1].electricity_used"]
  - name: A historical year without materials_used is an open question
    remove: ["history[1].materials_used"]
    verdict: undetermined
    missing: ["history[1].materials_used"]
  - name: A historical row shorter than a year is refused
    set: {"history[3]": {from: 2008-01-02, to: 2008-12-31, production: 1, electricity_used: 1}}
    refused: history[3]
  - name: A historical row longer than a year is refused
    set: {"history[3]": {from: 2007-12-31, to: 2008-12-31, production: 1, electricity_used: 1}}
    refused: history[3]
  - name: Alloy without electricity in a historical year is refused
    set: {"history[0].electricity_used": 0, "history[0].production": 0.0000001}
    refused: history[0].electricity_used
  - name: Any electricity at all in a historical year is accepted
    set: {"history[0].electricity_used": 0.0000001}
    verdict: eligible
  - name: A historical year in which the furnace stood still is accepted
    set: {"history[0].electricity_used": 0, "history[0].production": 0}
    verdict: eligible
  - name: Alloy without electricity in a monitored year is refused
    set: {"years[0].electricity_used": 0, "years[0].production": 0.0000001}
    refused: years[0].electricity_used
  - name: Any electricity at all in a monitored year is accepted
    set: {"years[0].electricity_used": 0.0000001}
    verdict: eligible
  - name: A monitored year in which the furnace stood still is accepted
    set: {"years[0].electricity_used": 0, "years[0].production": 0}
    verdict: eligible
  - name: A factor above that of pure carbon is refused
    set: {materials.coal.emission_factor: 3.68}
    refused: materials.coal.emission_factor

  # Lifetime
  - name: No lifetime is the one open question
    remove: [facts.remaining_lifetime]
    verdict: undetermined
    decisions: {lifetime_is_established: unknown}
    missing: [remaining_lifetime]
    creditable: {2015: null}
  - name: A range without its low end is open
    set: {facts.remaining_lifetime: {max: 14}}
    missing: [remaining_lifetime.min]
  - name: A short lifetime ends the credits and the cash flows, and is no ground for refusal
    set: {facts.remaining_lifetime: {value: 4 years, evidence: [lifetime]}}
    verdict: eligible
    # 22,246.52 x 31 / 366
    creditable: {2015: 22246, 2016: 1884, 2017: 0}
    says: [the equipment's lifetime ends in 2016]
  - name: A lifetime that ends before the crediting period starts earns nothing, and leaves the case open
    set: {facts.remaining_lifetime: 0.5}
    verdict: undetermined
    creditable: {2014: 0, 2015: 0}
  - name: A lifetime beyond the crediting period takes nothing away
    set: {facts.remaining_lifetime: {value: 14, evidence: [lifetime]}}
    verdict: eligible
    decisions: {cash_flows_span_lifetime: pass}
    creditable: {2022: 22246}
    says: ["The cash flows stop in 2022, though the lifetime runs into 2026"]
  - name: Cash flows that stop before the project pays back are not enough
    set: {facts.remaining_lifetime: 30, "investment.options[0].lines[0].amounts.2012": 90}
    verdict: undetermined
    decisions: {investment_analysis: pass, sensitivity_analysis: pass, cash_flows_span_lifetime: unknown}
    missing: [investment.options]
  - name: Nor may the costs of continued use alone stop early
    set:
      investment.options[0].lines[0].amounts.2012: 50
      investment.options[1].lines: [{name: Electricity, kind: cost, amounts: {2013-2016: 91}}]
    verdict: undetermined
    decisions: {cash_flows_span_lifetime: unknown}

  # Baseline
  - name: An alternative that is left out is asked for
    remove: [alternatives.replace]
    verdict: undetermined
    missing: [alternatives.replace]
  - name: No word on the project's barriers is open
    remove: [alternatives.project.barriers]
    verdict: undetermined
    missing: [alternatives.project.barriers]
  - name: Continued use that the law forbids is no baseline
    set: {alternatives.continue.legal: false}
    verdict: not_eligible
    baseline: {furnace: project}
    decisions: {admissible_baseline: fail}
  - name: Continued use stands against a law that is not enforced
    set: {alternatives.continue.legal: false, alternatives.continue.law_enforced: {value: false, evidence: [law]}}
    verdict: eligible
  - name: With every alternative eliminated the baseline is open
    set:
      alternatives.continue.barriers: &barrier [{kind: technological, description: No supplier serves the region, evidence: [market]}]
      alternatives.project.barriers: *barrier
    verdict: undetermined
    decisions: {barrier_screening: unknown}
  - name: A replacement that faces no barrier needs its cash flows
    set: {alternatives.replace.barriers: []}
    verdict: undetermined
    missing: [investment.options]
  - name: A dearer replacement leaves continued use as the baseline
    set:
      alternatives.replace.barriers: []
      investment.options[2]: {scenarios: [replace], lines: [{name: Furnace, kind: investment, amounts: {2012: 600}}]}
    verdict: eligible
    decisions: {less_attractive_than_baseline: pass}
  - name: A replacement with the highest NPV is the baseline, which fails
    set:
      alternatives.replace.barriers: []
      investment.options[2]: &cheap {scenarios: [replace], lines: [{name: Furnace, kind: investment, amounts: {2012: 300}}]}
    verdict: not_eligible
    baseline: {furnace: replace}
    decisions: {admissible_baseline: fail}
  - name: An added alternative competes like the others
    set:
      alternatives.new_controls: {legal: true, barriers: []}
      investment.options[2]: {scenarios: [new_controls], lines: [{name: Controls, kind: investment, amounts: {2012: 300}}]}
    verdict: not_eligible
    baseline: {furnace: new_controls}
  - name: The least emitting choice asks for the ranks
    set: {baseline_choice: least_emitting}
    verdict: undetermined
    missing: [alternatives.continue.emission_rank, alternatives.project.emission_rank]
  - name: The least emitting choice may fall on the project, which fails
    set: {baseline_choice: least_emitting, alternatives.project.emission_rank: 1, alternatives.continue.emission_rank: 2}
    verdict: not_eligible
    baseline: {furnace: project}
  - name: The least emitting choice needs no figures for a replacement
    set:
      baseline_choice: least_emitting
      alternatives.project.barriers: *barrier
      alternatives.continue.emission_rank: 1
      alternatives.replace: {legal: true, barriers: [], emission_rank: 2}
    verdict: eligible
    baseline: {furnace: continue}
  - name: Where the sensitivity cannot part two rivals, the less emitting one is the baseline
    set:
      alternatives.replace: {legal: true, barriers: [], emission_rank: 1}
      alternatives.continue.emission_rank: 2
      investment.options[2]: &close {scenarios: [replace], lines: [{name: Furnace, kind: investment, amounts: {2012: 500}}]}
      investment.sensitivity.likelihood: plausible
    verdict: not_eligible
    baseline: {furnace: replace}
  - name: That may be continued use, and the case stands
    set:
      alternatives.replace: {legal: true, barriers: [], emission_rank: 2}
      alternatives.continue.emission_rank: 1
      investment.options[2]: *close
      investment.sensitivity.likelihood: plausible
    verdict: eligible
    baseline: {furnace: continue}

  # Additionality. At 13 % the retrofit saves 72.19 before its own cost, so it crosses below 72.19 / 0.9 = 80.21.
  - name: An unlawful project fails
    set: {alternatives.project.legal: false}
    verdict: not_eligible
    decisions: {project_is_lawful: fail}
  - name: A late notice fails
    set: {project.cdm_notification_date: 2012-08-02}
    verdict: not_eligible
    decisions: {prior_consideration: fail}
  - name: No notice is an open question
    remove: [project.cdm_notification_date]
    missing: [project.cdm_notification_date]
  - name: An early start passes on evidence
    set:
      project.start_date: 2008-02-01
      history: &early [{year: 2005-2007, production: 35000, electricity_used: 180000, materials_used: {coal: 28000}}]
      facts.remaining_lifetime: 14
      facts.cdm_was_decisive: {value: true, evidence: [feasibility]}
      facts.cdm_action_continued: {value: true, evidence: [feasibility]}
    verdict: eligible
    decisions: {early_start: pass}
  - name: An early start fails where the CDM was not decisive
    set: {project.start_date: 2008-02-01, history: *early, facts.remaining_lifetime: 14, facts.cdm_was_decisive: false}
    verdict: not_eligible
    decisions: {early_start: fail}
  - name: A retrofit that pays for itself fails
    set: {"investment.options[0].lines[0].amounts.2012": 72.1}
    verdict: not_eligible
    decisions: {investment_analysis: fail, sensitivity_analysis: not_applicable}
  - name: It is open while the lifetime is, since it may end before the retrofit has paid
    remove: [facts.remaining_lifetime]
    set: {"investment.options[0].lines[0].amounts.2012": 40}
    verdict: undetermined
    missing: [remaining_lifetime]
  - name: A retrofit that only just fails to pay is open to the sensitivity analysis
    set: {"investment.options[0].lines[0].amounts.2012": 72.2}
    verdict: undetermined
    decisions: {investment_analysis: pass, sensitivity_analysis: unknown}
    missing: [investment.sensitivity.likelihood]
  - name: A retrofit just beyond the reach of any variation passes
    set: {"investment.options[0].lines[0].amounts.2012": 80.3}
    verdict: eligible
  - name: A crossing that is shown to be unlikely passes
    set:
      investment.options[0].lines[0].amounts.2012: 80.1
      investment.sensitivity: &unlikely {likelihood: unlikely, reason: The price is fixed by contract, evidence: [feasibility]}
    verdict: eligible
  - name: A plausible crossing fails, and the least emitting is the baseline
    set:
      investment.options[0].lines[0].amounts.2012: 80.1
      investment.sensitivity.likelihood: plausible
      alternatives.project.emission_rank: 1
      alternatives.continue.emission_rank: 2
    verdict: not_eligible
    baseline: {furnace: project}
    decisions: {sensitivity_analysis: fail}
  - name: A barrier to the project asks nothing about its relief
    set: {alternatives.project.barriers: *barrier}
    verdict: eligible
  - name: A barrier does not replace the investment analysis
    set: {alternatives.project.barriers: *barrier, facts.cdm_relieves_barriers: true, "investment.options[0].lines[0].amounts.2012": 50}
    verdict: not_eligible
    baseline: {furnace: continue}
    decisions: {investment_analysis: fail}
  - name: Nor does it make up for a plausible crossing
    set: {alternatives.project.barriers: *barrier, "investment.options[0].lines[0].amounts.2012": 80.1, investment.sensitivity.likelihood: plausible}
    verdict: not_eligible
    baseline: {furnace: continue}
  - name: Being first of its kind does not replace the investment analysis
    set: {facts.first_of_its_kind: {value: true, evidence: [market]}}
    remove: [investment]
    verdict: undetermined
    missing: [investment.discount_rate, investment.options]
  - name: Nor does it replace common practice
    set: {facts.first_of_its_kind: {value: true, evidence: [market]}, common_practice: {n_all: 4, n_diff: 0, evidence: [market]}}
    verdict: not_eligible
    decisions: {common_practice: fail}
  - name: No word on common practice is an open question
    remove: [common_practice]
    missing: [common_practice.projects]
  - name: A benchmark analysis has to be redone as a comparison
    set: {investment.method: benchmark}
    verdict: undetermined
    missing: [investment.method]
  - name: So has a simple cost analysis
    set: {investment.method: simple_cost}
    verdict: undetermined
    missing: [investment.method]
  - name: The one method need not be named
    remove: [investment.method]
    verdict: eligible
  - name: A WACC of unknown structure is half debt
    remove: [investment.discount_rate]
    set: {investment.benchmark: {kind: wacc, cost_of_equity: 20 %, cost_of_debt: 6 %, tax_rate: 0 %}}
    says: ["At a discount rate of 13 %, the project's NPV is -539.60"]

  # A replacement beats the project here, so only the comparison with continued use can fail.
  - name: A project that beats continued use fails, though a replacement beats both
    set:
      baseline_choice: least_emitting
      alternatives: &three
        replace: {legal: true, barriers: [], emission_rank: 2}
        continue: {legal: true, barriers: [], emission_rank: 1}
        project: {legal: true, barriers: *barrier}
      investment.options[2]: *cheap
      investment.options[0].lines[0].amounts.2012: 72.1
      investment.sensitivity: *unlikely
    verdict: not_eligible
    decisions: {investment_analysis: pass, less_attractive_than_baseline: fail}
  - name: A crossing with continued use is open
    set:
      baseline_choice: least_emitting
      alternatives: *three
      investment.options[2]: *cheap
      investment.options[0].lines[0].amounts.2012: 80.1
    verdict: undetermined
    decisions: {investment_analysis: pass, less_attractive_than_baseline: unknown}
  - name: A crossing with continued use passes if unlikely
    set:
      baseline_choice: least_emitting
      alternatives: *three
      investment.options[2]: *cheap
      investment.options[0].lines[0].amounts.2012: 80.1
      investment.sensitivity: *unlikely
    verdict: eligible
    decisions: {investment_analysis: pass, less_attractive_than_baseline: pass}
  - name: A crossing with continued use fails if plausible
    set:
      baseline_choice: least_emitting
      alternatives: *three
      investment.options[2]: *cheap
      investment.options[0].lines[0].amounts.2012: 80.1
      investment.sensitivity.likelihood: plausible
    verdict: not_eligible
    decisions: {investment_analysis: pass, less_attractive_than_baseline: fail}
  - name: A tie with continued use fails
    set:
      baseline_choice: least_emitting
      alternatives: *three
      investment.options[2]: *cheap
      investment.discount_rate: 0 %
      investment.options[0].lines: [{name: Retrofit, kind: cost, amounts: {2022: 1000}}]
      investment.options[1].lines: [{name: Upkeep, kind: cost, amounts: {2022: 1000}}]
      investment.sensitivity: *unlikely
    verdict: not_eligible
    decisions: {investment_analysis: pass, less_attractive_than_baseline: fail}
  - name: The least shortfall against continued use passes
    set:
      baseline_choice: least_emitting
      alternatives: *three
      investment.options[2]: *cheap
      investment.discount_rate: 0 %
      investment.options[0].lines: [{name: Retrofit, kind: cost, amounts: {2022: 1000.0001}}]
      investment.options[1].lines: [{name: Upkeep, kind: cost, amounts: {2022: 1000}}]
      investment.sensitivity: *unlikely
    verdict: eligible
    decisions: {investment_analysis: pass, less_attractive_than_baseline: pass}
  - name: A line of exactly a fifth of the costs is not varied
    set:
      baseline_choice: least_emitting
      alternatives: *three
      investment.options[2]: *cheap
      investment.discount_rate: 0 %
      investment.options[0].lines: [{name: Power, kind: cost, amounts: {2022: 800}}, {name: Fees, kind: cost, amounts: {2022: 105}}, {name: Rent, kind: cost, amounts: {2022: 105}}]
      investment.options[1].lines: [{name: Power, kind: cost, amounts: {2022: 800}}, {name: Upkeep, kind: cost, amounts: {2022: 200}}]
    verdict: eligible
    decisions: {investment_analysis: pass, less_attractive_than_baseline: pass}
  - name: A line of just over a fifth is
    set:
      baseline_choice: least_emitting
      alternatives: *three
      investment.options[2]: *cheap
      investment.discount_rate: 0 %
      investment.options[0].lines: [{name: Power, kind: cost, amounts: {2022: 799.99}}, {name: Fees, kind: cost, amounts: {2022: 105}}, {name: Rent, kind: cost, amounts: {2022: 105}}]
      investment.options[1].lines: [{name: Power, kind: cost, amounts: {2022: 799.99}}, {name: Upkeep, kind: cost, amounts: {2022: 200.01}}]
    verdict: undetermined
    decisions: {investment_analysis: pass, less_attractive_than_baseline: unknown}
  - name: Several rivals without continued use leave nothing to compare
    set:
      alternatives: {replace: {legal: true, barriers: []}, other: {legal: true, barriers: []}, continue: {legal: false}, project: {legal: true, barriers: []}}
      investment.options[2]: *cheap
    verdict: not_eligible
    decisions: {less_attractive_than_baseline: not_applicable}

  # Impact of registration
  - name: No word on the impact of registration is the one open question
    remove: [facts.registration_impact]
    verdict: undetermined
    missing: [registration_impact]
  - name: No impact of registration fails
    set: {facts.registration_impact: none}
    verdict: not_eligible
    decisions: {registration_impact: fail}
  - name: So does a plain false
    set: {facts.registration_impact: false}
    verdict: not_eligible
  - name: A yearly statement on quality needs no analyses, even where ranges are given
    set:
      quality: {alloy: {manganese: {min: 60 %, max: 70 %}}}
      years[0].quality_unchanged: true
    decisions: {quality_in_range: pass}
  - {name: Registration has no impact where the answer is None, set: {facts.registration_impact: 'None'}, decisions: {registration_impact: fail}}
  - {name: Registration has no impact where the answer is NONE, set: {facts.registration_impact: 'NONE'}, decisions: {registration_impact: fail}}
  - {name: Registration has no impact where the answer is no, set: {facts.registration_impact: 'no'}, decisions: {registration_impact: fail}}
  - {name: Registration has no impact where the answer is No, set: {facts.registration_impact: 'No'}, decisions: {registration_impact: fail}}
  - {name: Registration has no impact where the answer is NO, set: {facts.registration_impact: 'NO'}, decisions: {registration_impact: fail}}
  - {name: Registration has no impact where the answer is False, set: {facts.registration_impact: 'False'}, decisions: {registration_impact: fail}}
  - {name: Registration has no impact where the answer is FALSE, set: {facts.registration_impact: 'FALSE'}, decisions: {registration_impact: fail}}
  - {name: Registration has no impact where the answer is 否, set: {facts.registration_impact: '否'}, decisions: {registration_impact: fail}}
  # Half of 20 % and half of 10 % make 15 %, at which the two options are worth the same.
  - name: With no debt share given, half is debt, and a retrofit that earns 15 % is not less attractive
    remove: [investment.discount_rate]
    set:
      investment.benchmark: &wacc {kind: wacc, cost_of_equity: 20 %, cost_of_debt: 10 %, tax_rate: 0}
      investment.options[0].lines: &retrofit [{name: Retrofit, kind: investment, amounts: {2012: 100}}]
      investment.options[1].lines: [{name: Electricity, kind: cost, amounts: {2013: 115}}]
    decisions: {investment_analysis: fail}
  - name: A retrofit that earns 14.995 % is
    remove: [investment.discount_rate]
    set:
      investment.benchmark: *wacc
      investment.options[0].lines: *retrofit
      investment.options[1].lines: [{name: Electricity, kind: cost, amounts: {2013: 114.995}}]
    decisions: {investment_analysis: pass}

equivalent:
  "conditions.three_years_of_data.let.rows: 3 -> 4 in years_before(history, project.start_date, 3)": >-
    This branch is taken only while a year is lacking, so the condition is open either way and the history is asked for.
