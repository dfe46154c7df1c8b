# A fuel's stated properties, against the IPCC's and against each other. Each is serious where it raises the reductions.
words:
  biofuels: [bio*, wood*, charcoal, bagasse, husk*, straw, ethanol, hydrogen, dme]
  liquefied: [lng, liquefied]

doubts:
  calorific_value_is_usual:
    cite: 2006 IPCC Guidelines, volume 2, table 1.2, with 15 % allowed beyond its range
    weight: serious
    for_each: &each_fuel {fuel: fuels, stated: fuel_figures(fuel)}
    let:
      low: 0.85 * stated.ipcc_ncv.lower if stated.is_listed else 2
      high: 1.15 * stated.ipcc_ncv.upper if stated.is_listed else 125
    applies_if: given(stated.entry.ncv)
    holds: low <= stated.ncv <= high
    serious_if: stated.ncv == 0 or gain(emission_trace, path_of(stated.entry.ncv), stated.entry.ncv * min(high, max(low, stated.ncv)) / stated.ncv) > 0
    at: stated.entry.ncv
    note: The calorific value comes to {{ stated.ncv | number(4) }} GJ/t, where {{ low | number(3) }} to {{ high | number(3) }} is usual.
  calorific_value_by_volume_is_usual:
    cite: an estimate from natural gas, other fuel gases and liquid fuels
    weight: serious
    for_each: *each_fuel
    let:
      value: stated.entry.ncv
      low: 0.028 if stated.kind == 'natural_gas' else 0.002
      high: 0.048 if stated.kind == 'natural_gas' else 0.13
      may_be_liquid: unit_of(value) == 'GJ/m3' and (stated.kind != 'natural_gas' or mentions(name_of(fuel), 'liquefied'))
    applies_if: given(value) and unit_of(value) != 'GJ/t' and not given(stated.entry.density)
    holds: (low <= value <= high and not stated.is_liquid) or (may_be_liquid and 18 <= value <= 45)
    serious_if: gain(emission_trace, path_of(value), 35 if stated.is_liquid else min(high, max(low, value))) > 0
    at: value
    note: "{{ value }} is not the calorific value of a cubic metre of such a fuel."
  density_is_usual:
    cite: an estimate from fuel gases and liquid fuels
    weight: serious
    for_each: *each_fuel
    let: {value: stated.entry.density}
    holds: (0.0003 <= value <= 0.003 and not stated.is_liquid) or (0.4 <= value <= 1.5 and unit_of(value) == 't/m3')
    serious_if: gain(emission_trace, path_of(value), 0.8 if stated.is_liquid else 0.0008) > 0
    at: value
    note: "{{ value }} is not the density of such a fuel."
  fuel_factor_is_usual:
    cite: &factors 2006 IPCC Guidelines, volume 2, table 1.4, with 5 % allowed beyond its range
    weight: serious
    for_each: *each_fuel
    let: &factor_range
      low: 0.95 * stated.ipcc_factor.lower if stated.is_listed else 35
      high: 1.05 * stated.ipcc_factor.upper if stated.is_listed else 320
    applies_if: given(stated.entry.emission_factor) and not mentions(name_of(fuel), 'biofuels')
    holds: low <= stated.factor <= high
    serious_if: gain(emission_trace, path_of(stated.entry.emission_factor), min(high, max(low, stated.factor))) > 0
    at: stated.entry.emission_factor
    note: The emission factor is {{ stated.entry.emission_factor }}, where {{ low | number(3) }} to {{ high | number(3) }} is usual.
  carbon_fits_the_fuel:
    cite: *factors
    weight: serious
    for_each: *each_fuel
    let:
      # Where the case states a factor too, the two have to agree.
      low: 0.97 * stated.factor if given(stated.entry.emission_factor) else 0.95 * stated.ipcc_factor.lower if stated.is_listed else 35
      high: 1.03 * stated.factor if given(stated.entry.emission_factor) else 1.05 * stated.ipcc_factor.upper if stated.is_listed else 320
      implied: stated.factor_by_carbon
      carbon: stated.entry.carbon_content
    applies_if: not mentions(name_of(fuel), 'biofuels')
    holds: low <= implied <= high
    serious_if: >
      carbon == 0 or gain(emission_trace, path_of(carbon), carbon * min(high, max(low, implied)) / implied) > 0
      or gain(emission_trace, path_of(stated.entry.emission_factor), implied) > 0
      or (given(stated.entry.ncv) and low > 0 and gain(emission_trace, path_of(stated.entry.ncv), stated.entry.ncv * implied / min(high, max(low, implied))) > 0)
    at: carbon
    note: >
      A carbon content of {{ carbon }} and the calorific value give {{ implied | number(3) }} tCO2/TJ,
      {% if stated.entry.emission_factor is given %}but the emission factor is {{ stated.entry.emission_factor }}
      {%- else %}where {{ low | number(3) }} to {{ high | number(3) }} is usual{% endif %}.
