include: [prose/tool03]
prose:
  alternatives:
    T1: &project the project activity without the CDM
    T2: continued flaring or venting of the COG
    T3: selling the COG as energy
    T4: burning the COG for heat or power
    T5: selling the COG as a chemical feedstock
    C1: *project
    C2: continued flaring or venting of the carbon source
    C3: the supplier's own use of the carbon source
    C4: selling the carbon source as a feedstock
    T2 + C2: continued flaring or venting of the COG and the carbon source
  rules:
    new_lng_plant:
      text: |
        {% if met %}The project activity installs a new plant that makes LNG from recovered coke oven gas
        {% else %}The plant that makes the LNG is not new{% endif %} {{ lng_plant_is_new | source }}.
        {% if met and common_practice.capacity is given %}Its design capacity is {{ common_practice.capacity }}.{% endif %}
    existing_coke_plants:
      each: |
        {{ plant }}, which supplies COG, had been in operation for {{ '' if met else 'only' }} {{ plant.operating_years }}
        when the project activity started {{ plant.operating_years | source }}.
    production_ratios:
      let:
        coke: now.coke / now.coal / coke_limit - 1 if now.coal > 0 and coke_limit > 0 else 0
        cog: now.cog_generated / now.coal / cog_limit - 1 if now.coal > 0 and cog_limit > 0 else 0
        co_products: now.co_products / now.coal / co_product_limit - 1 if now.coal > 0 and co_product_limit > 0 else 0
        rise_from_nothing: co_product_limit == 0 and now.co_products > 0
      text: &ratios The output of coke, COG and co-products per tonne of coal is monitored, and set against its maximum in the last three baseline years.
      open: *ratios
      each: |

        {% if now.coal | value == 0 %}{{ plant }} charges no coal in {{ when }}, so its ratios cannot be shown.
        {% else %}At {{ plant }} in {{ when }}, the ratios differ from those maxima by
          {% for change, output in [(coke, 'coke'), (cog, 'COG'), (co_products, 'co-products')] if change is known %}
            {{ '' if loop.first else 'and' if loop.last else ',' }}
            {{ 'a rise from nothing' if output == 'co-products' and rise_from_nothing is true else change | signed }} for {{ output }}
          {% endfor %}
          {{ [now.coal, now.coke, now.cog_generated, now.co_products] | cite }},
          {{ 'all within' if met else 'which is outside' }} the 10 % allowed.
        {% endif %}
    cog_was_wasted:
      let:
        histories: "[[plant, years_before(plant.history, project.start_date, 3)] for plant in coke_plants]"
        flared: sum(row.cog_flared for plant in coke_plants for row in years_before(plant.history, project.start_date, 3)) / 3
        start: year_of(project.start_date)
      text: |
        {% if met %}Without the project activity, the COG that
          {% if coke_plants | length == 1 %}{{ coke_plants | first }} does{% else %}the coke plants do{% endif %} not use
          for coke making would be flared or vented
        {% else %}Without the project activity, not all of the surplus COG would be flared or vented{% endif %}
        {{ '' if proof.kind else surplus_cog_was_flared_or_vented | cite }}.
        {% if met and flared is known %}From {{ start - 3 }} to {{ start - 1 }}
          {% for plant, rows in histories %}{{ '' if loop.first else 'and' if loop.last else ',' }}
            {{ 'the plant' if histories | length == 1 else plant }} flared or vented
            {{ rows | map(attribute='cog_flared') | figures('Nm3') }} {{ rows | map(attribute='cog_flared') | cite }}
          {% endfor %}, {{ 'together' if histories | length > 1 else '' }} on average {{ flared | figures('Nm3') }} a year.
        {% endif %}
        {% if proof.kind %}The practice is shown by {{ proof.words }} {{ proof.documents }}, as paragraph
          {{ {'site_visit': '5(a)', 'energy_balance': '5(c)', 'energy_bill': '5(d)'}[proof.kind]
             if proof.kind in ['site_visit', 'energy_balance', 'energy_bill'] else '5(b)' }} allows.
        {% endif %}
    carbon_source_was_wasted:
      let:
        vented: sum(row.vented for source in carbon_sources for row in years_before(source.history, project.start_date, 3)) / 3
        start: year_of(project.start_date)
      rests_on:
        the feeding: carbon_feeding
        the flaring or venting: carbon_source_was_flared_or_vented
      text: |
        The project activity feeds in CO₂ or CO along with the COG, which makes it case II {{ carbon_feeding | source }}.
        {% if carbon_sources | selectattr('name', 'given') | list %}The {{ 'source is' if carbon_sources | length == 1 else 'sources are' }} {{ carbon_sources | list }}.{% endif %}
        {% if met %}Without the project activity it would be flared or vented
        {% else %}Without the project activity it would not be flared or vented{% endif %}
        {{ '' if proof.kind else carbon_source_was_flared_or_vented | cite }}.
        {% if met and vented is known %}From {{ start - 3 }} to {{ start - 1 }} an average of
        {{ vented | figures('Nm3') }} a year was flared or vented.{% endif %}
        {% if proof.kind %}The practice is shown by {{ proof.words }} {{ proof.documents }}, as paragraph
          {{ '6(a)' if proof.kind == 'site_visit' else '6(c)' if proof.kind == 'commissioning_report' else '6(b)' }} allows.
        {% endif %}
      exempt: The project activity feeds in no carbon source besides the COG, which makes it case I {{ carbon_feeding | cite }}.
    lng_quality:
      let:
        least_methane: min(row.methane_in_lng for row in years) if len(years) > 0 else 0
      text: &quality |
        {% if lng_meets_standard is given %}The LNG {{ 'meets' if lng_meets_standard else 'does not meet' }} the national or
        industry standard {{ lng_meets_standard | source }}.
        {{ lng_meets_standard | why('name the standard.' if met else '') }}{% endif %}
        {% if lng_comparable_to_market is given %}In calorific value and methane content it is
        {{ '' if lng_comparable_to_market else 'not' }} comparable with the LNG sold in
        {{ project.country if project.country is given else 'the host country' }} {{ lng_comparable_to_market | source }}.{% endif %}
        {% if least_methane is known and least_methane %}Methane makes up at least {{ least_methane | percent }} of its mass
        in each year of the estimate.{% endif %}
      open: *quality
    admissible_baseline:
      step: "3"
      rests_on: {the baseline: "[]"}
      outcome: |
        {% if met %}The baseline is the continued flaring or venting that paragraph 9 of AM0115 requires.
        {% else %}Paragraph 9 of AM0115 covers only the continued flaring or venting of the COG and of any carbon source,
        which is not the baseline here.{% endif %}
    another_alternative_remains:
      outcome: |
        {% if not met %}The project activity would happen in any case, and is not additional.
        {% else %}An investment analysis follows, as paragraph 20 of AM0115 requires in every case.{% endif %}
  requirements:
    AM0115, paragraph 20: In the investment analysis, the price of the COG and of any carbon source is counted as zero.
  methods:
    FC_LNG_actual,y: &standard Measured with equipment that meets national or international standards.
    w_CH4,y: *standard
    Q_COG,y: &volume Measured to national or international standards, and converted to standard temperature and pressure.
    Q_CO2,y: *volume
    w_CH4,pipeline,y: *standard
    t_equipment: Recorded each month and summed for the year.
    Coal_y: &ratios_method Taken from the plant's operating data, from which the ratios to coal are calculated.
    Coke_y: *ratios_method
    COG_y: *ratios_method
    Coproducts_y: *ratios_method
    Q_COG,flared: &history The mean of the last three years before the project activity, from the plant's operating records.
    Q_CO2,vented: *history
    Coal: &maxima From the last three baseline years, whose highest ratios to coal are the reference for paragraph 4.
    Coke: *maxima
    COG: *maxima
    Coproducts: *maxima
    EC_PJ,y: Metered on site.
