# What only a case under AMS-I.D can get wrong. Here too low a capacity also gets a plant under the limits.
data:
  years:
    fields:
      generation_mix_factor:
        usual: {min: 0.01, max: 1.3, serious: above, source: "an estimate from grids of hydropower alone and of old coal plants alone"}

values:
  rated_capacity:
    formula: max(size, max(either(row.capacity, size) for row in years))

doubts:
  generation_fits_capacity: {holds_up: [credits, small_scale]}
  load_factor_is_usual: {holds_up: [credits, small_scale]}
  old_units_leave_room:
    cite: the installed capacity, with a tenth allowed for overload
    weight: impossible
    for_each: {row: years}
    applies_if: adds_to_fuelled_plant
    holds: either(row.net_generation, row.exported - row.imported) - row.old_units_generation <= 1.1 * rated_capacity * hours_in(row)
    at: row.old_units_generation
    period: row
    note: The plant supplies more beyond its old units' {{ row.old_units_generation }} than {{ installed_capacity }} can make.
  fossil_fuel_is_counted:
    cite: AMS-I.D, applicability, as in CDM 10112, pp. 8 to 11
    weight: serious
    for_each: {row: years}
    applies_if: fossil_fuel_use == 'co_fired'
    holds: given(row.fuel_used)
    at: row.fuel_used
    period: row
    note: The plant is co-fired, but no fossil fuel is given.
  off_grid_area_has_no_grid_plant:
    cite: TOOL21 v13.1, appendix
    weight: serious
    applies_if: microscale_route == 'off_grid'
    holds: supplies != 'grid'
    at: microscale_route
    holds_up: [microscale]
    note: The project is said to supply households or communities off the grid, yet it feeds a national or regional grid.
