# Air separation on the cold of LNG in a dozen figures, as the difference from a plant with electric cooling.
# The examples are invented.
include: [outlines/power]

outline:
  figures:
    investment:
      label: Extra investment
      question: How much more is invested than in an air separation plant with electric cooling?
      example: 400
    operating_cost:
      label: Extra O&M
      question: How much more do operation and maintenance cost in a year than with electric cooling, without energy?
      example: 14
    products:
      type: number
      unit: t
      yearly: true
      positive: true
      label: Product output
      question: How much oxygen, nitrogen and argon is made in a year?
      names: [output, air products, air separation output, air separation capacity, liquid products, 空分产量]
      at: years.air_separation.products
      example: 200000
    electricity_used:
      type: number
      unit: MWh
      yearly: true
      label: Electricity with the cold
      question: How much electricity does the air separation plant use in a year, with the cold of the LNG?
      names: [electricity, project electricity, electricity after, 用电量]
      at: years.air_separation.electricity_used
      example: 68000
    electricity_without:
      type: number
      unit: MWh
      yearly: true
      positive: true
      label: Electricity without the cold
      question: How much electricity would it use in a year without the cold?
      names: [baseline electricity, conventional electricity, electricity before]
      example: 150000
    cold_recovered:
      type: number
      unit: GJ
      yearly: true
      label: Cold recovered
      question: How much cold is recovered from the LNG in a year?
      names: [cold, cold energy, cold energy recovered, LNG cold, cold used, 冷能]
      at: years.cold_recovered
      example: 262000
    lng_vaporized:
      type: number
      unit: t
      yearly: true
      positive: true
      label: LNG vaporized
      question: How much LNG does the terminal vaporize in a year?
      names: [LNG throughput, terminal throughput, LNG regasified, send-out, 气化量]
      example: 2700000
    terminal_age:
      type: number
      unit: years
      label: Terminal age
      question: For how long has the LNG terminal been running? Give 0 if it is new.
      names: [LNG terminal age, years in operation, terminal years in operation, vaporization plant age]
      at: facts.vaporization_operating_years
      example: 5
    oxygen_purity:
      type: share
      label: Oxygen purity
      question: What purity of oxygen is the plant designed to make?
      names: [O2 purity, 氧气纯度]
      at: facts.oxygen_purity
      example: 99.6 %
    nitrogen_purity:
      type: share
      label: Nitrogen purity
      question: What purity of nitrogen is the plant designed to make?
      names: [N2 purity, 氮气纯度]
      at: facts.nitrogen_purity
      example: 99.99 %
    cooling_efficiency:
      type: efficiency
      positive: true
      label: Efficiency of electric cooling
      question: How much cold would the electric refrigerators give for a unit of electricity?
      names: [refrigerator efficiency, chiller efficiency, COP]
      at: air_separation.efficiency
      optional: true
      assume: 1
      otherwise: 0.5
      source: An estimate above what refrigeration reaches at the temperature of LNG. A high efficiency earns fewer credits.

  let:
    # Ambient vaporizers need electricity only for their pumps and fans.
    vaporizer_power: 0.002 * lng_vaporized

  case:
    facts:
      air_separation_plant_is_new: true
      uses_cold_from_lng_vaporization: true
      oxygen_purity: = oxygen_purity
      nitrogen_purity: = nitrogen_purity
      same_site_as_vaporization_plant: true
      air_separation_runs_without_cold: true
      same_output_without_cold: true
      air_separation_fallback: S2
      vaporization_fallback: V3
      vaporization_operating_years: = terminal_age
      vaporization_runs_without_recovery: true
      existing_vaporizers: ambient
      cold_was_wasted: true
      vaporization_output_unchanged: true
    alternatives:
      V1: &open {legal: true, barriers: []}
      V2: {credible: false, reason: Ambient vaporizers do the same without fuel}
      V3: *open
      V4: {credible: false, reason: No other process is near the terminal}
      S1: *open
      S2: *open
      S3: &dearer {credible: false, reason: Electric cooling is the usual design}
      S4: *dearer
    investment:
      method: comparison
      options:
        - scenarios: [V1, S1]
          lines:
            - {name: Extra investment, kind: investment, amounts: {"{start_year}-{first_year - 1}": = investment / construction_years}}
            - {name: Electricity saved, kind: revenue, amounts: {"{first_year}-{last_year}": "= max(0, electricity_without - electricity_used) * power_price / 1e3"}}
            - {name: Extra operation and maintenance, kind: cost, amounts: {"{first_year}-{last_year}": = operating_cost}}
            - {name: Residual value, kind: residual_value, amounts: {"{last_year}": = residual_value}}
        - {scenarios: [V3, S2], lines: []}
    vaporization:
      history:
        - {if: terminal_age >= 3, year: "{start_year - 3}-{start_year - 1}", lng_vaporized: = lng_vaporized, electricity_used: = vaporizer_power}
      commissioning_test: {if: terminal_age < 3, lng_vaporized: = lng_vaporized / 100, electricity_used: = vaporizer_power / 100}
    air_separation:
      efficiency: = cooling_efficiency
      commissioning_test: {products: = products / 100, electricity_used: = electricity_without / 100}
    years:
      - year: "{first_year}-{last_credited}"
        cold_recovered: = cold_recovered
        vaporization: {lng_vaporized: = lng_vaporized, electricity_used: = vaporizer_power}
        air_separation: {products: = products, electricity_used: = electricity_used}

  assumptions:
    alternatives:
      text: Without the CDM, the LNG would be vaporized by air or sea water and the air cooled electrically. Vaporizers on fuel would earn more credits.
      source: AM0088, baseline selection
      at: [alternatives]
    commissioning_test:
      text: A test at commissioning confirms the electricity used without the cold.
      source: AM0088, baseline emissions of air separation
      at: [air_separation.commissioning_test]
      decisive: false
    vaporizers:
      text: The vaporizers use 2 kWh a tonne of LNG and no fuel, and the products are not carried away by road.
      source: An estimate for the pumps of open rack vaporizers.
      at: [vaporization.history, vaporization.commissioning_test, years.vaporization.electricity_used]
      decisive: false

  headers:
    air_separation_plant_is_new: [new plant, new ASU, greenfield]
    same_site_as_vaporization_plant: [same site, co-located, at the terminal]
    cold_was_wasted: [cold wasted, cold unused]
