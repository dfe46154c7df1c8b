# The reservoirs of a hydropower plant: their power density and their methane. A part of `renewables`.
facts:
  reservoir:
    type: choice
    optional: true
    choices: [no_reservoir, existing, enlarged, new]
    synonyms: {none: no_reservoir, "no": no_reservoir, without: no_reservoir, unchanged: existing, existing_reservoir: existing, new_reservoir: new, increased: enlarged}
    question: >-
      Has the hydropower plant no reservoir, existing reservoirs whose volume is unchanged, an enlarged one, or only new
      ones? The pond of a run-of-river plant is a reservoir.
    cite: &scope ACM0002, applicability, as in CDM 3316, pp. 4 and 5

data:
  reservoirs:
    type: list
    minimum: 1
    question: Which reservoirs does a hydropower project create or enlarge, and what area do they cover?
    cite: &density ACM0002, power density, as in CDM 3316, pp. 10 and 11
    fields:
      name: {type: text, optional: true, question: "What is the reservoir called?"}
      area:
        type: number
        unit: m2
        positive: true
        evidenced: true
        symbol: A_PJ
        label: Surface of the full reservoir after the project
        question: What is the water's surface when the reservoir is full, after the project?
        cite: *density
        monitoring: {source: "Surveys, maps or satellite pictures", frequency: &how_often "Once in each crediting period from version 16 of ACM0002, and yearly before it"}
      capacity:
        type: number
        unit: MW
        symbol: Cap_PJ
        label: Installed capacity at the reservoir after the project
        question: What capacity is installed at this reservoir after the project? A greenfield plant with one reservoir may leave it out.
        cite: *density
        monitoring: {source: The equipment's rating, frequency: *how_often}
      area_before:
        type: number
        unit: m2
        optional: true
        evidenced: true
        symbol: A_BL
        label: Surface of the full reservoir before the project
        question: What was the water's surface when full before the project, if a reservoir is enlarged? Give 0 for a new one.
        cite: *density
      capacity_before:
        type: number
        unit: MW
        optional: true
        symbol: Cap_BL
        label: Installed capacity at the reservoir before the project
        question: What capacity was installed at this reservoir before the project, unless the plant is greenfield?
        cite: *density
      power_density:
        type: number
        unit: W/m2
        optional: true
        evidenced: true
        symbol: PD_stated
        label: Power density as a document states it
        question: What is the power density, if it is stated and the area is not?
        cite: *density
      generation_share:
        type: share
        optional: true
        symbol: s_TEG
        label: Share of the gross generation that is made at the reservoir
        question: What share of the gross generation is made at this reservoir, if each reservoir's emissions are counted apart?
  reservoir_emissions_by:
    type: choice
    optional: true
    choices: [each_reservoir, whole_project]
    question: >-
      Where some reservoirs lie above 10 W/m2 and others do not, which power density decides the emissions in your
      version: that of each reservoir, or the total capacity over the summed areas?
    cite: &emissions ACM0002, emissions from reservoirs, as in CDM 1872, p. 11
  years:
    fields:
      gross_generation:
        type: number
        unit: MWh
        optional: true
        symbol: TEG_y
        label: Gross generation of the plant
        question: How much electricity does the plant generate in all, its own loads included? A reservoir at 10 W/m2 or less needs it.
        cite: *emissions
        monitoring: {source: Meters at the generators, frequency: "Continuous, recorded each month"}

checks:
  reservoir_does_not_shrink:
    for_each: {row: reservoirs}
    holds: row.area_before <= row.area
    at: row.area_before
    problem: The reservoir is smaller after the project ({{ row.area }}) than before it ({{ row.area_before }}).
    fix: "Check both areas. A reservoir that is not enlarged is `reservoir: existing`."

values:
  floods_land:
    formula: technology == 'hydro' and reservoir in ['new', 'enlarged']
    cite: *scope
    meaning: Whether the project creates or enlarges a reservoir
  flooding:
    formula: measure_reservoirs(reservoirs, new_plant=is_greenfield, all_new=reservoir == 'new')
    cite: *density
    meaning: The power density of each reservoir that floods more land
  every_reservoir_is_dense:
    formula: all(each.density > 4 for each in flooding.reservoirs)
    cite: *scope
    meaning: Whether every power density is above 4 W/m2

conditions:
  power_density:
    title: Power density of the reservoirs
    cite: *scope
    requires: each reservoir that a hydropower project creates or enlarges has a power density above 4 W/m2
    applies_if: floods_land
    holds: every_reservoir_is_dense
    met: &densities "{{ flooding.summary }}"
    unmet: *densities
    exempt: >
      {% if technology | value != 'hydro' %}The plant is not a hydropower plant.
      {% elif reservoir | value == 'existing' %}The plant uses existing reservoirs, and changes the volume of none.
      {% else %}The plant has no reservoir.{% endif %}

constants:
  reservoir_factor: {value: 90, symbol: EF_Res, unit: kgCO2e/MWh, meaning: Default emission factor of a reservoir, cite: "EB 23, annex 5, as in CDM 1872, p. 11"}
  clean_density: {value: 10, symbol: PD_limit, unit: W/m2, meaning: Power density above which a reservoir's emissions are neglected, cite: *emissions}

readings:
  no_reservoir:
    point: The conditions on hydropower speak only of plants with a reservoir.
    reading: A plant without a reservoir meets the conditions on reservoirs, and has no emissions from one.
    cite: the conditions on hydropower
    when: technology == 'hydro' and reservoir == 'no_reservoir'
  power_density:
    point: The texts do not say how a power density is rounded, nor what it is where no more land is flooded.
    reading: >-
      Power densities are compared unrounded. A reservoir whose surface does not grow has none, and no emissions. Where a
      case gives both an area and a stated density, the lower density counts.
    cite: the power density
    when: floods_land
