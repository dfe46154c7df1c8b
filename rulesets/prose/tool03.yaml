prose:
  methods:
    FC: Metered by mass or volume as it is burned.
    NCV: &fuel_standards Taken from the supplier's invoice or measured to national or international fuel standards, and else a published default.
    EF_CO2: *fuel_standards
