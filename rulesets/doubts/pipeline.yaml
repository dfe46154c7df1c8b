# A pipeline that carries gas has fittings, runs, and holds methane. Whoever includes this says, as `made`, what a year makes of the gas.
doubts:
  pipeline_has_fittings:
    cite: an estimate, since no gas pipeline lacks valves and flanges
    weight: serious
    let: {is_counted: "true"}
    applies_if: given(pipeline.equipment) and is_counted
    holds: sum(fittings.count for fittings in pipeline.equipment) > 0
    at: pipeline.equipment
    note: The pipeline has no fitting at all, so it is charged with no leak.
  pipeline_runs_with_the_plant:
    cite: an estimate, since the gas flows for as long as the plant runs
    weight: serious
    for_each: {row: years}
    let: {is_counted: "true"}
    applies_if: is_counted and made > 0 and made <= 1.1 * yearly_tonnes(common_practice) * length_of(row)
    holds: row.pipeline_hours >= 4000 * made / yearly_tonnes(common_practice)
    at: row.pipeline_hours
    period: row
    note: A plant of {{ common_practice.capacity }} cannot make {{ made | number }} t from a pipeline that runs for {{ row.pipeline_hours }}.
