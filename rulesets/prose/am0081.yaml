include: [prose/tool03]
prose:
  alternatives:
    COG-A: continued flaring or venting of the COG
    COG-B: making the COG into another fuel or product
    COG-C: generating power from the COG for particular users
    COG-D: generating power from the COG for the grid
    COG-E: using the COG to heat a steel plant or another process
    COG-F: the project activity without the CDM
    FUEL-A: the use of biofuel
    FUEL-B: the use of natural gas
    FUEL-C: the use of fossil fuel at least as carbon-intensive as propane
    FUEL-D: the use of fuel made from waste
    FUEL-E: the use of DME made from virgin fossil fuel
  rules:
    existing_coke_plants:
      each: |
        {% if met %}{{ plant }}, which supplies COG, had been in operation for {{ plant.operating_years }}
        {% else %}{{ plant }} was not yet in operation{% endif %} when the project activity started
        {{ plant.operating_years | source }}.
    new_dme_plant:
      text: |
        {% if met %}The project activity builds a new plant to make dimethyl ether. It neither expands nor converts
        an existing one{% else %}The DME plant is not newly built{% endif %} {{ dme_plant_is_new | source }}.
        {% if met and common_practice.capacity is given %}Its design capacity is {{ common_practice.capacity }}.{% endif %}
    cog_is_only_feedstock:
      text: |
        {% if met %}All the carbon in the DME comes from coke oven gas
        {% else %}The DME plant takes carbon from another source besides coke oven gas{% endif %}
        {{ cog_is_only_carbon_source | source }}.
        {% if coke_plants | selectattr('name', 'given') | list %}The COG is supplied by {{ coke_plants | list }}.{% endif %}
    cog_was_wasted:
      text: |
        {% if met %}Before the project activity, all the COG that
          {% if coke_plants | length == 1 %}{{ coke_plants | first }}{% else %}the coke plants{% endif %} did not use for
          coke making was flared or vented
        {% else %}Before the project activity, some of the surplus COG was used, and was not flared or vented{% endif %}
        {{ '' if proof.kind else surplus_cog_was_flared_or_vented | cite }}.
        {% if proof.kind %}The practice is shown by {{ proof.words }} {{ proof.documents }}, as condition 3 allows.{% endif %}
        {{ surplus_cog_was_flared_or_vented | why('the volumes flared or vented.' if met else '') }}
    no_other_disposal:
      text: |
        {% if met %}Flaring or venting was the only outlet for the surplus COG. None was sold, piped away or liquefied
        {% else %}The surplus COG had another outlet besides flaring or venting{% endif %}
        {{ flaring_or_venting_was_only_disposal | source }}.
    historical_data:
      text: |
        {% if not met %}Not every coke plant can provide historical data on its coal or coke
          {{ historical_data_available | cite }}.
        {% else %}
          {% if historical_data_available %}Every coke plant can provide historical data on its coal or coke
          {{ historical_data_available | source }}.{% endif %}
          {% for plant in coke_plants %}
            {% if plant.history %}Records of {{ plant }} cover {{ plant.history | periods }}
            {{ plant.history | source }}.
            {% elif plant.coal_to_coke_norm is given %}For {{ plant }}, an industry norm of {{ plant.coal_to_coke_norm }}
            tonnes of coal to a tonne of coke stands in for records {{ plant.coal_to_coke_norm | source }}.{% endif %}
          {% endfor %}
          {% if coke_plants | selectattr('history') | list %}The figures are in section B.6.2.{% endif %}
        {% endif %}
    only_coal_is_used:
      text: |
        {% if met %}Coal is the only fuel used in coke making{% else %}Another fuel besides coal is used in coke making{% endif %}
        {{ coke_plant_uses_only_coal | source }}.
    same_coking_coal:
      text: |
        {% if coal_is_bituminous_coking_coal is given %}The coal is {{ '' if coal_is_bituminous_coking_coal else 'not' }}
        bituminous coking coal {{ coal_is_bituminous_coking_coal | source }}.{% endif %}
        {% if coal_specification_unchanged is given %}Its type and specification
        {{ 'are the same before and after' if coal_specification_unchanged else 'do not stay the same once' }} the project
        activity starts {{ coal_specification_unchanged | source }}.{% endif %}
        {% for plant in coke_plants if plant.carbon_in_coal is given %}At {{ plant }} it held {{ plant.carbon_in_coal }}
        carbon before the project activity {{ plant.carbon_in_coal | cite }}.{% endfor %}
    dme_is_blended:
      text: |
        {% if met %}The DME is supplied only to LPG processing facilities, which blend it with LPG
        {% else %}Some of the DME is supplied for a use other than blending with LPG{% endif %}
        {{ dme_only_for_lpg_blending | source }}.
        {% if delivery_points | selectattr('name', 'given') | list %}It is delivered to {{ delivery_points | list }}.{% endif %}
    waste_heat_power:
      text: |
        The DME plant makes some of its power from waste heat or gas.
        {% if met %}The boiler runs on that alone, and its output is metered
        {% else %}The boiler also fires fossil fuel, or its output cannot be measured{% endif %}
        {{ waste_heat_is_unmixed_and_metered | source }}.
      exempt: The project activity counts no electricity from waste heat or gas.
    alternatives_identified: {step: "1"}
    legal_screening: {step: "2"}
    admissible_baseline:
      heading: Selection of the baseline scenario
      rests_on:
        the distance to a gas network: "[point.distance_to_gas_network for point in delivery_points]"
      text: |
        {% for point in delivery_points if point.distance_to_gas_network is given %}{{ point }} lies
        {{ point.distance_to_gas_network }} from the nearest natural gas network {{ point.distance_to_gas_network | source }}.
        {% endfor %}
        {% if not met %}Table 2 of AM0081 covers only continued flaring or venting, together with natural gas or with
          fossil fuel at least as carbon-intensive as propane. That is not the baseline here.
        {% elif baseline.settled is true %}The baseline is combination
          {% if 'FUEL-B' in alternatives_left and 'FUEL-C' in alternatives_left %}3{% elif baseline.selected.fuel == 'FUEL-B' %}1{% else %}2{% endif %}
          in table 2 of AM0081, which the methodology covers.
        {% else %}Table 2 of AM0081 covers every baseline that is still possible.{% endif %}
  numbers: [π]
  departures:
    vehicle_factor: The printed equation takes the vehicle factor in tonnes, though its table gives kilograms. It is divided by 1,000 here.
    leaks_in_kilograms: The printed equation gives kilograms and calls them tonnes. The result is divided by 1,000 here.
    accidents: As printed, the emissions from accidents are part of no total. They are added to the pipeline's here.
    accident_temperature: The printed equation divides a temperature in kelvin by one in °C. Both are in kelvin here.
  methods:
    Q_coal,i,y: &recorded Recorded at each coke plant.
    Q_coke,i,y: *recorded
    Coal_i,BL,hy: &balance From the plant's mass balance.
    Coke_i,BL,hy: *balance
    w_carbon,coal,i: &analysed Analysed by standard procedures, where it is measured.
    w_carbon,coal,i,y: *analysed
    EC_coke,i,y: &metered Metered on site.
    EC_DME,y: *metered
    EC_waste,y: Metered at the generator.
    DME_prod,y: Recorded as it is made.
    DME_deliv,y: Recorded as it is delivered to the LPG processing facility.
    w_CH4,y: Sampled and analysed, and averaged over the year.
    t_equipment: Recorded each month and summed for the year.
    Q_ff_trans,i,y: A record is kept of the fuel used to bring auxiliary fuel to the plant.
    Q_DME_trans,i,y: A record is kept of the fuel used to take DME to the delivery points.
    N_ff,v,y: Each delivery is logged as it arrives.
    N_DME,v,y: Each delivery is logged as it leaves.
    AVD_ff,v,y: &map The route is measured, for which a map suffices.
    AVD_DME,v,y: *map
    t_accident: The time from the start of the leak to the closing of the valves.
    F: Measured with calibrated flow meters where the COG enters the pipeline.
    P_p: &read Operators read the meter and enter the figure in the log.
    T_p,C: *read
    V_d,accident: *read
    V_X,d,accident: *read
