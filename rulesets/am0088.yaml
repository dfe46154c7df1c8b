format: 1
id: AM0088
kind: methodology
title: Air separation using cryogenic energy recovered from the vaporization of LNG
version: "01.0"
text: AM0088 version 01.0, in the draft for the Executive Board's 55th meeting (30 July 2010)
include: [tool02, methodology, tool03, tool05, prose/am0088, outlines/am0088, doubts/am0088]

facts:
  air_separation_plant_is_new:
    type: boolean
    question: Does the project build a new air separation plant, with no operating history?
    cite: AM0088, applicability
  uses_cold_from_lng_vaporization:
    type: boolean
    question: Does cold recovered from vaporizing LNG meet some or all of the air separation plant's need for cooling?
    cite: AM0088, applicability (a)
  oxygen_purity:
    type: share
    question: What purity of oxygen is the plant designed to make?
    possible: {min: 0.2, holds_up: [product_purity], source: air itself is over a fifth oxygen}
    cite: AM0088, applicability (b)
  nitrogen_purity:
    type: share
    question: What purity of nitrogen is the plant designed to make?
    possible: {min: 0.2, holds_up: [product_purity], source: air itself is nearly four fifths nitrogen}
    cite: AM0088, applicability (b)
  same_site_as_vaporization_plant:
    type: boolean
    question: Are the two plants on one site, so that the cold is neither stored nor carried elsewhere?
    cite: AM0088, applicability (c)
  air_separation_runs_without_cold:
    type: boolean
    question: Can the air separation plant run both with and without the cold of the LNG?
    cite: AM0088, applicability (d)
  same_output_without_cold:
    type: boolean
    question: Without the cold, can the air separation plant still make the same amount and quality of products?
    cite: AM0088, applicability (e)
  air_separation_fallback:
    type: choice
    open: true
    choices: [S2, S3, S4]
    question: >-
      What cools the air separation plant when no LNG cold is available: electric compressors (S2), compressors driven
      by fuel (S3) or absorption chillers that burn fuel (S4)?
    cite: AM0088, applicability (e)
  vaporization_fallback:
    type: choice
    open: true
    choices: [V2, V3]
    synonyms: {heating: V2, ambient: V3}
    question: What vaporizes the LNG when its cold is not used, heating vaporizers (V2) or ambient vaporizers (V3)?
    cite: AM0088, applicability (g)
  vaporization_operating_years:
    type: number
    unit: years
    question: For how long had the LNG vaporization plant been running when the project started? Give 0 if it is newly built.
    cite: AM0088, definitions
  vaporization_runs_without_recovery:
    type: boolean
    question: If the vaporization plant is new, can it run both with and without recovering the cold?
    cite: AM0088, applicability (f)
  vaporization_capacity:
    type: number
    unit: bcfd
    positive: true
    question: What is the vaporization plant's installed capacity, in billion cubic feet of gas a day?
    usual: {max: 7, serious: above, holds_up: [new_plant_capacity], source: "an estimate from the largest terminals, which send out 4 to 7 bcfd"}
    cite: AM0088, applicability, baseline (d)
  existing_vaporizers:
    type: choice
    open: true
    choices: [heating, ambient, mix]
    synonyms:
      mixed: mix
      both: mix
      heating_and_ambient: mix
      V2: heating
      V3: ambient
      submerged_combustion: heating
      electric: heating
      open_rack: ambient
      ambient_air: ambient
    question: Does the existing plant use heating vaporizers, ambient vaporizers or a mix of the two?
    cite: AM0088, applicability, existing plant (a)
  cold_was_wasted:
    type: boolean
    question: Before the project, did the existing plant waste the cold of the LNG and put it to no use?
    cite: AM0088, applicability, existing plant (b)
  vaporization_output_unchanged:
    type: boolean
    question: Does the existing plant's output stay much the same in quality and quantity under the project?
    cite: AM0088, applicability, existing plant (c)

data:
  investment:
    fields:
      benchmark:
        fields:
          sector_group: {default: 2}
  vaporization:
    type: group
    question: The LNG vaporization plant without the project. It is needed only where the baseline is V2.
    fields:
      efficiency:
        type: efficiency
        positive: true
        evidenced: true
        symbol: η_VP,BL
        label: Highest energy conversion efficiency of the vaporizers
        usual: {min: 0.7, serious: gaining, source: "an estimate from submerged combustion and electric vaporizers, which reach 90 to 99 %"}
        question: >-
          What is the highest efficiency of the vaporizers' energy conversion: the manufacturer's for a new plant, or
          the best of the last three years for an existing one?
        cite: &fixed AM0088, data not monitored
      history:
        type: yearly
        question: If the plant is an existing one, what did it vaporize and use in each of the three years before the project started?
        fields:
          lng_vaporized: {type: number, unit: t, symbol: "m_LNG,x", label: LNG vaporized in a year before the project, question: "How much LNG was vaporized?", cite: *fixed}
          electricity_used: {type: number, unit: MWh, symbol: "EC_VP,x", label: Electricity used for vaporization in a year before the project, question: "How much electricity did vaporization use?", cite: *fixed}
          fuel_used:
            type: map
            question: How much of each fossil fuel did vaporization burn?
            assumption: Vaporization burned no fossil fuel in the historical years that give no `fuel_used`.
            each: {type: number, unit: t, other_units: &volumes [m3, Nm3], symbol: "FF_VP,x", label: Fuel burned for vaporization in a year before the project, question: "How much of this fuel was burned?", cite: *fixed}
      commissioning_test:
        type: group
        question: If the vaporization plant is new, what did it vaporize and use in its audited commissioning test, with no cold recovered?
        cite: AM0088, equations 6 and 11
        fields:
          lng_vaporized: {type: number, unit: t, positive: true, symbol: "m_LNG,com", label: LNG vaporized in the commissioning test, question: "How much LNG was vaporized in the commissioning test?", cite: *fixed}
          electricity_used: {type: number, unit: MWh, symbol: "EC_VP,com", label: Electricity used for vaporization in the commissioning test, question: "How much electricity did vaporization use in the commissioning test?", cite: *fixed}
          fuel_used:
            type: map
            question: How much of each fossil fuel did vaporization burn in the commissioning test?
            assumption: Vaporization burned no fossil fuel in its commissioning test, which gives no `fuel_used`.
            each: {type: number, unit: t, other_units: *volumes, symbol: "FF_VP,com", label: Fuel burned for vaporization in the commissioning test, question: "How much of this fuel was burned in the test?", cite: *fixed}
      baseline_fuel: &baseline_fuel
        type: text
        optional: true
        question: Which fuel does the baseline scenario burn, if it is not one that the test or the project burns?
        cite: *fixed
      manufacturer_fuel: &manufacturer_fuel
        type: text
        optional: true
        question: Which fuel does the manufacturer specify, if it is not one that the test or the project burns?
        cite: *fixed
  air_separation:
    type: group
    question: The air separation plant when it runs without the cold of the LNG.
    fields:
      efficiency:
        type: efficiency
        positive: true
        evidenced: true
        symbol: η_AS,BL
        label: Highest energy conversion efficiency of the air separation plant
        usual: {min: 0.2, serious: gaining, source: an estimate from refrigerators on engines and turbines}
        question: What is the highest efficiency of the air separation plant's energy conversion, as its manufacturer states it?
        cite: *fixed
      commissioning_test:
        type: group
        question: What did the air separation plant make and use in its audited commissioning test, without the cold?
        cite: AM0088, equations 17 and 20
        fields:
          products:
            type: number
            unit: t
            other_units: [Nm3]
            positive: true
            symbol: m_AS,com
            label: Air separation products made in the commissioning test
            question: How much oxygen, nitrogen, argon and other products were made in the commissioning test?
            cite: *fixed
          electricity_used: {type: number, unit: MWh, symbol: "EC_AS,com", label: Electricity used for air separation in the commissioning test, question: "How much electricity did air separation use in the commissioning test?", cite: *fixed}
          fuel_used:
            type: map
            question: How much of each fossil fuel did air separation burn in the commissioning test?
            assumption: Air separation burned no fossil fuel in its commissioning test, which gives no `fuel_used`.
            each: {type: number, unit: t, other_units: *volumes, symbol: "FF_AS,com", label: Fuel burned for air separation in the commissioning test, question: "How much of this fuel was burned in the test?", cite: *fixed}
      baseline_fuel: *baseline_fuel
      manufacturer_fuel: *manufacturer_fuel
  years:
    type: yearly
    question: What do the two plants make and use in each year of the crediting period?
    fields:
      cold_recovered:
        type: group
        shorthand: energy
        synonyms: {log: file, total: energy, lng_composition: composition}
        question: How much cold is recovered from the LNG? Give a figure in GJ, or an hourly log as `file`.
        fields:
          energy:
            type: number
            unit: GJ
            symbol: Q_cold,y
            label: Cold recovered from the LNG
            question: How much cold is recovered, as the sum over the hours of the LNG's flow times its rise in enthalpy?
            cite: &monitored AM0088, data monitored
            monitoring:
              source: >-
                Flow meters, thermometers and pressure gauges at the inlet and outlet of the recovery heat exchanger, with
                enthalpy worked out to an engineering standard
              frequency: Hourly
              quality: Every instrument is calibrated regularly
          file: {type: text, optional: true, question: "Which file beside the case holds the hourly log, in place of that figure?"}
          sheet: {type: text, optional: true, question: "Which sheet holds the log, if the file has several?"}
          hour_ending: {type: boolean, optional: true, question: "Does each time in the log mark the end of its hour and not the start?"}
          composition:
            type: map
            optional: true
            question: What is the LNG's composition by moles? A log of temperatures and pressures needs it.
            keys: [methane, ethane, propane, n_butane, isobutane, n_pentane, isopentane, n_hexane, nitrogen, carbon_dioxide]
            synonyms:
              CH4: methane
              C1: methane
              C2H6: ethane
              C2: ethane
              C3H8: propane
              C3: propane
              butane: n_butane
              nC4: n_butane
              i_butane: isobutane
              iso_butane: isobutane
              iC4: isobutane
              pentane: n_pentane
              nC5: n_pentane
              i_pentane: isopentane
              iso_pentane: isopentane
              iC5: isopentane
              hexane: n_hexane
              N2: nitrogen
              CO2: carbon_dioxide
            each: {type: share, label: Mole fraction of each constituent of the LNG, question: "What is its share by moles?"}
      vaporization:
        type: group
        question: What does the vaporization plant vaporize and use?
        fields:
          lng_vaporized:
            type: number
            unit: t
            symbol: m_LNG,y
            label: LNG vaporized
            question: How much LNG is vaporized?
            cite: *monitored
            monitoring: {source: Mass flow meters before the send-out pipeline, frequency: Continuous, quality: "Calibrated each year; checked against purchases, sales and stocks"}
          electricity_used:
            type: number
            unit: MWh
            symbol: EC_VP,PJ,y
            label: Electricity used for vaporization
            question: How much electricity does vaporization use?
            cite: *monitored
            monitoring: &meter {source: A calibrated meter where the plant is connected, frequency: Daily, quality: Checked against the electricity bought or drawn from captive plants}
          fuel_used:
            type: map
            question: How much of each fossil fuel does vaporization burn?
            assumption: Vaporization burns no fossil fuel in the years that give it no `fuel_used`.
            each:
              type: number
              unit: t
              other_units: *volumes
              symbol: FF_VP,y
              label: Fuel burned for vaporization
              question: How much of this fuel does vaporization burn?
              cite: *monitored
              monitoring: &fuel {source: Measured on site, frequency: "Daily; calorific value and emission factor monthly", quality: Checked against the fuel invoices}
      air_separation:
        type: group
        question: What does the air separation plant make and use?
        fields:
          products:
            type: number
            unit: t
            other_units: [Nm3]
            symbol: m_AS,y
            label: Air separation products made
            question: How much oxygen, nitrogen, argon and other products are made?
            cite: *monitored
            monitoring: {source: "Tank gauges, mass meters or scales on site", frequency: Daily, quality: Calibrated every two years; checked against sales and stocks}
          electricity_used:
            type: number
            unit: MWh
            symbol: EC_AS,PJ,y
            label: Electricity used for air separation
            question: How much electricity does air separation use?
            cite: *monitored
            monitoring: *meter
          fuel_used:
            type: map
            question: How much of each fossil fuel does air separation burn?
            assumption: Air separation burns no fossil fuel in the years that give it no `fuel_used`.
            each:
              type: number
              unit: t
              other_units: *volumes
              symbol: FF_AS,y
              label: Fuel burned for air separation
              question: How much of this fuel does air separation burn?
              cite: *monitored
              monitoring: *fuel
      transport:
        type: group
        question: What is carried to users away from the site?
        assumption: No product is carried off the site in the years that give no `transport`.
        fields:
          shipped:
            type: number
            unit: t
            other_units: [Nm3]
            symbol: m_AS,shipped,y
            label: Products shipped to users away from the site
            question: How much product is shipped to users away from the site?
            cite: *monitored
            monitoring: {source: "Truck gauges, mass meters or weight tickets", frequency: Each delivery, quality: Calibrated each year; checked against a yearly mass balance}
          delivered:
            type: number
            unit: t
            other_units: [Nm3]
            symbol: m_AS,delivered,y
            label: Products that reach those users
            question: How much of the product shipped reaches those users?
            cite: *monitored
            monitoring: {source: Measured on receipt, frequency: Monthly, quality: Checked against the sales invoices}
          fuel_used:
            type: map
            question: How much of each fossil fuel does that transport burn?
            assumption: Transport burns no fossil fuel in the years that give it no `fuel_used`.
            each:
              type: number
              unit: t
              other_units: *volumes
              symbol: FF_TR,y
              label: Fuel burned to carry the products
              question: How much of this fuel does transport burn?
              cite: *monitored
              monitoring: {source: Plant records, frequency: "Daily; calorific value and emission factor monthly", quality: Checked against the haulier's data}
      oxygen_purity:
        type: share
        optional: true
        symbol: Purity_O2,y
        weighted_by: lowest
        question: What is the lowest purity measured in the oxygen sold?
        cite: *monitored
        monitoring: &purity {source: The air separation plant's sales and production records, frequency: Each shipment, quality: To a national or international standard}
      nitrogen_purity:
        type: share
        optional: true
        symbol: Purity_N2,y
        weighted_by: lowest
        question: What is the lowest purity measured in the nitrogen sold?
        cite: *monitored
        monitoring: *purity
      vaporization_output_unchanged:
        type: boolean
        optional: true
        label: Whether the terminal's output stays much the same
        question: Do the records show that an existing plant's gas kept much the same composition, energy content and quantity?
        cite: *monitored
        monitoring: {source: The vaporization plant's sales and production records, frequency: Yearly, quality: The plant's own procedures}

checks:
  cold_is_given_once:
    for_each: {row: years}
    holds: not (given(row.cold_recovered.energy) and given(row.cold_recovered.file))
    at: row.cold_recovered.file
    problem: The cold is given both as a figure and as a log.
    fix: Keep one of the two.
  composition_is_whole:
    for_each: {row: years}
    applies_if: len(row.cold_recovered.composition) > 0
    let: {whole: sum(row.cold_recovered.composition)}
    holds: 0.99 <= whole <= 1.01
    at: row.cold_recovered.composition
    problem: The shares of the LNG's composition add up to {{ whole | percent }}.
    fix: Give every component by moles, with a % sign on each, so that they add up to 100 %.
  products_share_a_unit:
    for_each: {row: years}
    holds: unit_of(row.air_separation.products) == unit_of(air_separation.commissioning_test.products)
    at: row.air_separation.products
    problem: >
      The products are {{ row.air_separation.products }} here and {{ air_separation.commissioning_test.products }} in the
      commissioning test, but a mass and a volume cannot be compared.
    fix: &one_unit Give all amounts of products by mass, or all in Nm3.
  shipped_shares_that_unit:
    for_each: {row: years}
    holds: unit_of(row.transport.shipped) == unit_of(row.air_separation.products)
    at: row.transport.shipped
    problem: "{{ row.transport.shipped }} are shipped of {{ row.air_separation.products }} made, but a mass and a volume cannot be compared."
    fix: *one_unit
  delivered_shares_that_unit:
    for_each: {row: years}
    holds: unit_of(row.transport.delivered) == unit_of(row.transport.shipped)
    at: row.transport.delivered
    problem: "{{ row.transport.delivered }} are delivered of {{ row.transport.shipped }} shipped, but a mass and a volume cannot be compared."
    fix: *one_unit
  delivered_was_shipped:
    for_each: {row: years}
    applies_if: unit_of(row.transport.delivered) == unit_of(row.transport.shipped)
    holds: row.transport.delivered <= row.transport.shipped
    at: row.transport.delivered
    problem: More is delivered ({{ row.transport.delivered }}) than shipped ({{ row.transport.shipped }}).
    fix: Check both figures and their units.

values:
  terminal_is_existing:
    formula: vaporization_operating_years >= 3
    cite: AM0088, definitions
    meaning: Whether the vaporization plant is an existing one

conditions:
  new_air_separation_plant:
    title: New air separation plant
    cite: AM0088, applicability
    requires: the project builds and runs a new air separation plant
    holds: air_separation_plant_is_new
    met: The project builds a new air separation plant.
    unmet: The air separation plant is not new.
  uses_lng_cold:
    title: Cooling from LNG
    cite: AM0088, applicability (a)
    requires: cold recovered from vaporizing LNG meets some or all of the plant's need for cooling
    holds: uses_cold_from_lng_vaporization
    met: The plant draws on the cold of the LNG.
    unmet: The plant does not draw on cold recovered from vaporizing LNG.
  product_purity:
    title: Purity of the products
    cite: AM0088, applicability (b)
    requires: the plant makes oxygen and nitrogen that are each at least 99.5 % pure
    holds: oxygen_purity >= 0.995 and nitrogen_purity >= 0.995
    met: Oxygen at {{ oxygen_purity }} and nitrogen at {{ nitrogen_purity }} both reach the 99.5 % floor.
    unmet: The purity of the oxygen is {{ oxygen_purity }} and that of the nitrogen is {{ nitrogen_purity }}, so the floor is not reached.
  monitored_purity:
    title: Purity in operation
    cite: AM0088, applicability (b), and data monitored
    requires: the oxygen and nitrogen sold in each monitored period are at least 99.5 % pure
    for_each: &each_period
      period: periods(years) if given(years) and len(years) > 0 else []
    monitored: period
    let: &now {now: "during(years, period)"}
    applies_if: given(now.oxygen_purity) or given(now.nitrogen_purity)
    holds: >
      (not given(now.oxygen_purity) or now.oxygen_purity >= 0.995)
      and (not given(now.nitrogen_purity) or now.nitrogen_purity >= 0.995)
    met: &measured the measured purity is {{ now.oxygen_purity }} for oxygen and {{ now.nitrogen_purity }} for nitrogen.
    unmet: *measured
    exempt: no measured purity is given, so the design values stand.
  same_site:
    title: One site
    cite: AM0088, applicability (c)
    requires: the air separation plant is on the site of the vaporization plant, so that the cold is not stored or carried elsewhere
    holds: same_site_as_vaporization_plant
    met: The two plants share a site.
    unmet: The air separation plant is not on the site of the vaporization plant.
  air_separation_without_cold:
    title: Air separation can run without the cold
    cite: AM0088, applicability (d)
    requires: the air separation plant can run both with and without the cold, so that it can be tested at commissioning
    holds: air_separation_runs_without_cold
    met: The air separation plant can run either way.
    unmet: The air separation plant cannot run without the cold of the LNG.
  air_separation_fallback_is_baseline:
    title: Air separation falls back on the baseline technology
    cite: AM0088, applicability (e)
    requires: the air separation plant uses the baseline's technology whenever the cold is not available
    holds: air_separation_fallback == baseline.selected.air_separation
    met: Without the cold the plant runs as {{ air_separation_fallback }}, which is the baseline.
    unmet: >
      Without the cold the plant runs as {{ air_separation_fallback }}, but the baseline is
      {{ baseline.selected.air_separation }}.
  same_output_without_cold:
    title: The same products without the cold
    cite: AM0088, applicability (e)
    requires: the air separation plant can make the same amount and quality of products without the cold
    holds: same_output_without_cold
    met: Its output is the same with and without the cold.
    unmet: Without the cold, the plant cannot match the amount or quality of its products.
  vaporization_without_recovery:
    title: A new vaporization plant can run without recovery
    cite: AM0088, applicability (f)
    requires: a new vaporization plant can run both with and without recovering the cold, so that it can be tested at commissioning
    applies_if: not terminal_is_existing
    holds: vaporization_runs_without_recovery
    met: The vaporization plant can run either way.
    unmet: The vaporization plant is new and cannot run without recovering the cold.
    exempt: &is_existing The vaporization plant had run for {{ vaporization_operating_years }}, so it is an existing one.
  vaporization_fallback_is_baseline:
    title: Vaporization falls back on the baseline technology
    cite: AM0088, applicability (g)
    requires: the vaporization plant uses the baseline's technology whenever its cold is not used
    holds: vaporization_fallback == baseline.selected.vaporization
    met: When the cold is not used the plant runs as {{ vaporization_fallback }}, which is the baseline.
    unmet: >
      When the cold is not used the plant runs as {{ vaporization_fallback }}, but the baseline is
      {{ baseline.selected.vaporization }}.
  existing_vaporizers:
    title: The existing vaporizers
    cite: AM0088, applicability, existing plant (a)
    requires: an existing plant uses heating vaporizers, ambient vaporizers or a mix of the two
    applies_if: terminal_is_existing
    holds: existing_vaporizers in ['heating', 'ambient', 'mix']
    met: The plant uses {{ 'both kinds of' if existing_vaporizers | value == 'mix' else existing_vaporizers }} vaporizers.
    unmet: The plant's vaporizers are of another kind ({{ existing_vaporizers }}).
    exempt: &is_new The vaporization plant had run for {{ vaporization_operating_years }}, so it counts as new.
  cold_was_wasted:
    title: The cold was wasted
    cite: AM0088, applicability, existing plant (b)
    requires: an existing plant wasted the cold of its LNG before the project
    applies_if: terminal_is_existing
    holds: cold_was_wasted
    proof:
      all_of:
        - design_document
        - {kind: site_visit, before: project.start_date, qualifier: dated before the project's start}
    met: The cold was wasted.
    unmet: The cold was already put to use before the project.
    exempt: *is_new
  vaporization_output_unchanged:
    title: The terminal's output is not affected
    cite: AM0088, applicability, existing plant (c)
    requires: the project does not significantly change the quality or quantity of an existing plant's output
    applies_if: terminal_is_existing
    holds: vaporization_output_unchanged
    proof: {all_of: [sales_record, production_record]}
    met: The plant's output does not change significantly.
    unmet: The project changes the plant's output significantly.
    exempt: *is_new
  monitored_output:
    title: The terminal's output in operation
    cite: AM0088, applicability, existing plant (c), and data monitored
    requires: an existing plant's output stays much the same in each monitored period
    for_each: *each_period
    monitored: period
    let: *now
    applies_if: given(now.vaporization_output_unchanged) and terminal_is_existing
    holds: now.vaporization_output_unchanged
    met: the records show no significant change.
    unmet: the records show a significant change.
    exempt: >
      {% if terminal_is_existing is false %}the vaporization plant counts as new.
      {% else %}no finding from the yearly records is given.{% endif %}
  # A figure that is not given yet holds up the emission calculation alone; one that is given needs its audit.
  air_separation_test_audited:
    title: Audit of the air separation test
    cite: AM0088, equations 17 and 20
    requires: an independent engineering firm witnessed and audited the air separation plant's commissioning test
    applies_if: given(air_separation.commissioning_test.products)
    can_fail: false
    holds: known(air_separation.commissioning_test.products)
    proof: independent_audit
    met: The test made {{ air_separation.commissioning_test.products }} of products without the cold.
    exempt: No test results are given yet. The emission calculation needs them, with their audit.
  vaporization_test_audited:
    title: Audit of the vaporization test
    cite: AM0088, equations 6 and 11
    requires: an independent engineering firm witnessed and audited a new vaporization plant's commissioning test
    applies_if: >
      given(vaporization.commissioning_test.lng_vaporized) and not terminal_is_existing
      and baseline.selected.vaporization == 'V2'
    can_fail: false
    holds: known(vaporization.commissioning_test.lng_vaporized)
    proof: independent_audit
    met: The test vaporized {{ vaporization.commissioning_test.lng_vaporized }} of LNG with no cold recovered.
    exempt: No such test enters the calculation, which needs one only for a new plant whose baseline is V2.
  alternatives_within_reach: {cite: "TOOL02 v02.2, applicability, by AM0088, applicability"}

components:
  vaporization:
    title: LNG vaporization
    cite: AM0088, baseline selection
    project: V1
    alternatives:
      V1: The project without the CDM
      V2: Heating vaporizers on fuel or electricity, with the cold unused
      V3: Ambient vaporizers on water or air, with the cold unused
      V4: Vaporizers heated by another process, such as a power plant
  air_separation:
    title: air separation
    cite: AM0088, baseline selection
    project: S1
    alternatives:
      S1: The project without the CDM
      S2: Compression refrigerators driven by electric motors
      S3: Compression refrigerators driven by turbines or engines on fossil fuel
      S4: Absorption chillers on fossil fuel

steps:
  alternatives_identified: {cite: "AM0088, baseline selection, and TOOL02 v02.2, step 1a"}
  admissible_baseline:
    title: The baseline is one that the methodology covers
    cite: AM0088, applicability, baseline (d) to (f)
    requires: the baseline is V2 or V3 for LNG vaporization, and S2, S3 or S4 for air separation
    holds: baseline.selected.vaporization in ['V2', 'V3'] and baseline.selected.air_separation in ['S2', 'S3', 'S4']
    met: The baseline is {{ baseline.summary }}.
    unmet: The baseline is {{ baseline.summary }}.
  new_plant_capacity:
    title: Size of a new plant with heating vaporizers
    cite: AM0088, applicability, baseline (d)
    requires: a new vaporization plant whose baseline is heating vaporizers (V2) has a capacity of at least 1.0 bcfd
    applies_if: not terminal_is_existing and baseline.selected.vaporization == 'V2'
    holds: vaporization_capacity >= 1.0
    met: The installed capacity is {{ vaporization_capacity }}.
    unmet: The plant is new and its installed capacity is only {{ vaporization_capacity }}.
    exempt: >
      {% if terminal_is_existing is true %}The vaporization plant is an existing one.
      {% else %}The baseline is not V2.{% endif %}

flow:
  baseline:
    edges:
      baseline_selected: {pass: admissible_baseline}
      admissible_baseline: {pass: new_plant_capacity, fail: not_met}
      new_plant_capacity: {pass: met, fail: not_met, not_applicable: met}

constants:
  gj_per_mwh: {value: 3.6, symbol: GJ_per_MWh, unit: GJ/MWh, meaning: Gigajoules in a megawatt-hour, cite: "AM0088, equations 7, 9 and 18"}

emissions:
  module: am0088
  cite: AM0088, equations 1 to 25

boundary:
  cite: AM0088, project boundary and table 1
  extent: >-
    The boundary takes in the LNG vaporization plant, the air separation plant and the power plants of the grid that
    supplies them.
  sources:
    - {scenario: baseline, source: Fuel burned to vaporize LNG, included: [CO2], excluded: [CH4, N2O], reason: &baseline_gases "CO2 is the main emission. Leaving out the other gases is simpler, and conservative."}
    - {scenario: baseline, source: Electricity used to vaporize LNG, included: [CO2], excluded: [CH4, N2O], reason: *baseline_gases}
    - {scenario: baseline, source: Fuel burned to separate air, included: [CO2], excluded: [CH4, N2O], reason: *baseline_gases}
    - {scenario: baseline, source: Electricity used to separate air, included: [CO2], excluded: [CH4, N2O], reason: *baseline_gases}
    - {scenario: project, source: Fuel burned in both plants, included: [CO2], excluded: [CH4, N2O], reason: &project_gases CO2 is the main emission; the other gases are left out for simplicity.}
    - {scenario: project, source: Electricity used in both plants, included: [CO2], excluded: [CH4, N2O], reason: *project_gases}
    - {scenario: leakage, source: "Transport of the products, and what is lost on the way", included: [CO2], excluded: [CH4, N2O], reason: It counts where the products' users are away from the site.}

readings:
  gj_to_mwh:
    point: Equations 7, 9 and 18 multiply gigajoules by 3.6 to get megawatt-hours.
    reading: >-
      The cold is divided by 3.6 to give MWh. Multiplying, as printed, makes that term 12.96 times too large and switches
      off the minimum that keeps the baseline conservative.
    cite: AM0088, equations 7, 9 and 18
  hours:
    point: The sums run to hour 8,760, and nothing is said of gaps in the log.
    reading: >-
      Every hour of the period is summed, 8,784 in a leap year. An hour missing from the log counts as no recovery and is
      reported. A repeated hour is an error unless a clock change explains it.
    cite: AM0088, equations 7, 9, 12, 14, 18 and 21
  several_fuels:
    point: Equations 12, 14 and 21 add up quantities of different fuels.
    reading: >-
      Fuels are added as printed where they share a unit, and otherwise by their energy. The calorific value and emission
      factor are those of the least carbon-intensive fuel. The fuels of a commissioning test are treated alike.
    cite: AM0088, equations 12, 14 and 21
  vaporization_fuels:
    point: Under equations 12 and 14, the index i is said to run over the fuels of air separation.
    reading: The fuels that are added are those burned for vaporization, as the symbol FF_VP,i,y says.
    cite: AM0088, equations 12 and 14
  cold_counted_twice:
    point: Heating vaporizers that use both fuel and electricity are credited with the whole cold in each term.
    reading: >-
      As printed, the whole of the recovered cold enters both the electricity and the fuel term of vaporization. Only the
      historical or test rates limit that double count.
    cite: AM0088, equations 7, 9, 12 and 14
  ambient_baseline:
    point: A baseline of ambient vaporizers earns nothing, yet equation 22 charges all that vaporization emits.
    reading: >-
      As printed, baseline V3 has no emissions from vaporization while the project is charged with all of them, so the
      reductions can turn negative.
    cite: AM0088, case 1.A and equation 22
  no_fuel:
    point: In a year with no fuel there is no least carbon-intensive fuel.
    reading: In a period in which a plant burns no fuel, its baseline emissions from fuel are zero.
    cite: AM0088, equations 12, 14 and 21
  test_fuel:
    point: The emission factor of a commissioning test is the lowest of four fuels', one of them "the project fuel".
    reading: >-
      A commissioning test takes the lowest emission factor among its own fuels, every fuel that the plant burns in any
      period of the case, and the `baseline_fuel` and `manufacturer_fuel` where the case names them.
    cite: AM0088, equations 11 and 20
  mixed_vaporizers:
    point: An existing plant may have both kinds of vaporizer, but the baseline is one kind.
    reading: For an existing mix of vaporizers, the baseline procedure decides between V2 and V3.
    cite: AM0088, applicability, existing plant (a)
    when: terminal_is_existing and existing_vaporizers == 'mix'
  ipcc_limits:
    point: The tables name different ends of the IPCC's range, and send emission factors to its table 1.2.
    reading: >-
      IPCC values are taken at the lower limit for commissioning and historical data and at the upper limit for monitored
      data, even where these enter the baseline. The emission factors are those of IPCC table 1.4, not 1.2.
    cite: AM0088, data not monitored and data monitored
  new_or_existing:
    point: A plant that is already running may still count as new.
    reading: >-
      A vaporization plant is an existing one from three years of operation at the project's start. A new one may have
      baseline V2 only at 1.0 bcfd or above.
    cite: AM0088, definitions and applicability
    when: given(vaporization_operating_years)
  fallbacks:
    point: Conditions (e) and (g) refer to a baseline that is selected only later.
    reading: The fallback technologies must equal the selected baselines, so these conditions are decided after the selection.
    cite: AM0088, applicability (e) and (g)
    when: given(air_separation_fallback) or given(vaporization_fallback)
  proofs:
    point: Conditions (b) and (c) for an existing plant each list two proofs.
    reading: >-
      Wasted cold needs both design documents and a site visit dated before the project's start. Unchanged output needs
      both sales and production records.
    cite: AM0088, applicability, existing plant (b) and (c)
    when: terminal_is_existing
  audits:
    point: The text asks for audits without saying what follows from a missing one, and under equation 20 names EF_AS,com for the fuel burned.
    reading: >-
      A commissioning test, its fuel included, that is given without an independent audit leaves the verdict open. An
      efficiency without one is a doubt, which holds up the credits where they rest on it.
    cite: AM0088, equations 6, 11, 17 and 20
    when: given(air_separation.commissioning_test) or given(vaporization.commissioning_test)
