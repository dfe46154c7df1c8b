# Methane that leaks from the fittings of a coke oven gas pipeline.
data:
  pipeline:
    type: group
    question: The pipeline that carries the coke oven gas.
    fields:
      equipment:
        type: map
        keys: [valves, pump_seals, others, connectors, flanges, open_ended_lines]
        question: How many fittings of each type does the pipeline have? Compressors, meters and vents count as others.
        each:
          type: group
          shorthand: count
          question: Fittings of one type.
          fields:
            count: {type: integer, label: Number of fittings of the type, question: "How many are there?"}
            hours: {type: number, unit: h, maximum: 8784, optional: true, label: Operating hours of the fittings of the type, question: "For how long do they operate in a year, if not as long as the pipeline?"}
  gwp_ch4:
    type: number
    positive: true
    optional: true
    symbol: GWP_CH4
    label: Global warming potential of methane
    question: Which global warming potential of methane applies, if not the methodology's?
    usual: {min: 21, max: 30, serious: below, source: the IPCC's second to sixth assessment reports}

constants:
  leak_valves: {value: 0.0045, symbol: EF_valves, unit: kg/h, meaning: Leak rate of one valve, cite: &epa "US EPA-453/R-95-017, table 2.4"}
  leak_pump_seals: {value: 0.0024, symbol: EF_pump_seals, unit: kg/h, meaning: Leak rate of one pump seal, cite: *epa}
  leak_others: {value: 0.0088, symbol: EF_others, unit: kg/h, meaning: Leak rate of one other fitting, cite: *epa}
  leak_connectors: {value: 0.0002, symbol: EF_connectors, unit: kg/h, meaning: Leak rate of one connector, cite: *epa}
  leak_flanges: {value: 0.00039, symbol: EF_flanges, unit: kg/h, meaning: Leak rate of one flange, cite: *epa}
  leak_open_ended_lines: {value: 0.002, symbol: EF_open_ended_lines, unit: kg/h, meaning: Leak rate of one open-ended line, cite: *epa}
