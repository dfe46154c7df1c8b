# CO2 from burning fossil fuel (TOOL03).
include: [doubts/fuels]
tools:
  TOOL03: Tool to calculate project or leakage CO2 emissions from fossil fuel combustion, version 03.0

data:
  fuels:
    type: map
    question: The properties of each fuel that the case names. What is left out is taken from the IPCC's table.
    each:
      type: group
      question: A fuel.
      fields:
        ncv: &ncv
          type: number
          unit: GJ/t
          other_units: [GJ/m3, GJ/Nm3]
          positive: true
          maximum: 150
          symbol: NCV
          label: Net calorific value of the fuel
          question: What is its net calorific value?
          cite: &cite TOOL03 v03.0
          monitoring: &each_delivery
            source: The supplier's invoices, or else measurement, a national default (liquid fuels) or the IPCC's limit
            frequency: Each delivery, with a weighted mean for the year
            quality: Compared with the IPCC's range; a value outside it needs the laboratory's explanation
        emission_factor: &emission_factor
          type: number
          unit: tCO2/TJ
          maximum: 1000
          symbol: EF_CO2
          label: CO2 emission factor of the fuel
          question: What is its CO2 emission factor?
          cite: *cite
          monitoring: *each_delivery
        carbon_content: &carbon_content {type: share, optional: true, symbol: w_C, label: Carbon content of the fuel, cite: *cite, question: "What share of its mass is carbon?"}
        density: &density
          type: number
          unit: t/m3
          other_units: [t/Nm3]
          positive: true
          maximum: 5
          optional: true
          symbol: rho
          label: Density of the fuel
          question: What is its density, if it is metered by volume?
          cite: *cite
        source: &source
          type: choice
          choices: [supplier_invoice, measurement, national_default, ipcc]
          synonyms: {invoice: supplier_invoice, supplier: supplier_invoice, measured: measurement, laboratory: measurement, national: national_default, regional_default: national_default, ipcc_default: ipcc}
          question: Where do these values come from?
        ipcc_fuel: {type: text, optional: true, question: "Which fuel of the IPCC's table is it, if its name does not say?"}
        liquid: {type: boolean, optional: true, question: "Is it a liquid? A national default serves only for liquid fuels."}
        deliveries:
          type: list
          optional: true
          question: Which deliveries were made, if their properties differ?
          fields:
            date: {type: date, optional: true, question: "On which date was it delivered?"}
            year: {type: integer, minimum: 1900, maximum: 2200, optional: true, question: "In which year, if the date is not given?"}
            quantity: {type: number, unit: t, other_units: [m3, Nm3], positive: true, symbol: Q, label: Quantity of fuel delivered, question: "How much was delivered?"}
            ncv: *ncv
            emission_factor: *emission_factor
            carbon_content: *carbon_content
            density: *density
            source: *source

checks:
  fuel_factor_is_per_terajoule:
    for_each: {fuel: fuels}
    holds: fuel.emission_factor == 0 or fuel.emission_factor >= 1
    at: fuel.emission_factor
    problem: "{{ fuel.emission_factor }} is about a thousandth of any fuel's factor."
    fix: &per_gigajoule If the figure is in tCO2/GJ, write that unit after it.
  delivery_factor_is_per_terajoule:
    for_each: {fuel: fuels, delivery: fuel.deliveries}
    holds: delivery.emission_factor == 0 or delivery.emission_factor >= 1
    at: delivery.emission_factor
    problem: "{{ delivery.emission_factor }} is about a thousandth of any fuel's factor."
    fix: *per_gigajoule
