prose:
  alternatives:
    replace: the complete replacement of the furnace
    continue: continued use of the installed furnace
  rules:
    submerged_arc_furnace:
      text: |
        The alloy is {{ '' if met else 'not' }} made in a submerged electric arc furnace both before and after the project
        activity {{ submerged_arc_furnace | source }}.
    same_alloy:
      text: |
        The furnace made {{ baseline_alloy }} before the project activity {{ baseline_alloy | source }}, and
        {{ 'goes on making' if met else 'now makes' }} {{ project_alloy }} {{ project_alloy | source }}.
    listed_alloy:
      text: |
        {% if baseline_alloy | value == project_alloy | value %}{{ project_alloy | upper_first }} is {{ '' if met else 'not' }}
        one of the five alloys that the methodology covers.
        {% elif met %}The methodology covers both {{ baseline_alloy }} and {{ project_alloy }}.
        {% else %}The furnace makes, or made, an alloy that the methodology does not cover.{% endif %}
    grid_electricity_only:
      text: |
        {% if met %}The furnace draws all its electricity from the grid, both before and after the project activity, and
        none is generated on site{% else %}Not all of the furnace's electricity comes from the grid{% endif %}
        {{ electricity_only_from_grid | source }}.
    identifiable_grid:
      text: |
        {% if met %}The boundaries of the grid are clearly identified, and information on it is available
        {% else %}The boundaries of the grid are unclear, or information on it is lacking{% endif %}
        {{ grid_is_identifiable | source }}. {{ grid_is_identifiable | why('name the grid.' if met else '') }}
    quality_unchanged:
      text: |
        The composition of the raw materials and of the alloy {{ 'stays' if met else 'does not stay' }} in the range that
        it had before the project activity {{ quality_unchanged | source }}.
    quality_in_range:
      text: &quality The raw materials and the alloy are analysed throughout the crediting period, and a year in which their composition leaves its earlier range earns no credits.
      open: *quality
      each: |

        In {{ when }},
        {% if analysed and (met or found.outside) %}{{ (found.findings if met else found.outside) | join('; ') }}
        {{ now.quality | cite }}.
        {% else %}the composition {{ 'stays in' if met else 'leaves' }} its range {{ now.quality_unchanged | cite }}.{% endif %}
    no_cap_on_grid_supply:
      text: |
        {{ 'No' if met else 'A' }} local regulation or programme caps the electricity that the facility may buy from the
        grid {{ grid_supply_capped_by_regulation | source }}.
    three_years_of_data:
      let:
        made: sum(row.production for row in rows) / 3
        used: sum(row.electricity_used for row in rows) / 3
      text: |
        {% if met %}Records of production, electricity and materials cover {{ recent_periods }}, the last three years before
          the project activity {{ rows | source }}. In those years the furnace made {{ made | figures('t') }} of alloy and
          used {{ used | figures('MWh') }} a year on average.
        {% else %}Of the three years before the project activity started, the records cover
          {% if recent_periods %}only {{ recent_periods }}{% else %}none{% endif %}.{% endif %}
    lifetime_is_established:
      rests_on: {the lifetime: "[remaining_lifetime, equipment]"}
      text: |
        The remaining lifetime is counted from the start of the project activity on {{ project.start_date }}.
        {{ lifetime.basis | clause | upper_first }} {{ [remaining_lifetime, equipment] | source }}.
        No credits are claimed from {{ lifetime.end }} on.
    no_capacity_increase:
      text: |
        The project activity {{ 'does not raise' if met else 'raises' }} the facility's production capacity during the
        crediting period {{ production_capacity_increases | source }}.
    alternatives_identified: {step: "1"}
    legal_screening: {step: "2"}
    baseline_selected: {step: "4"}
    admissible_baseline:
      step: "4"
      rests_on: {the baseline: "[]"}
      outcome: |
        {% if met %}This is the one baseline that AM0038 covers.
        {% else %}AM0038 covers only continued use of the installed furnace, which is not the baseline here.{% endif %}
    project_is_lawful: {step: "", heading: Compliance with laws and regulations}
    investment_analysis: {step: "1"}
    sensitivity_analysis: {step: "1"}
    less_attractive_than_baseline:
      step: "1"
      heading: Comparison with the baseline
      rests_on: {the cash flows: investment.options}
      text: |
        The NPV of the project activity is {{ pair.project.npv | money(pair.currency) }}, against
        {{ pair.best_rival.npv | money(pair.currency) }} for continued use of the furnace.
        {% if varied.crossings %}That order is reversed with {{ varied.crossings | worded }}
          {%- if investment.sensitivity.likelihood is given %}, which is {{ investment.sensitivity.likelihood }}
          {{ investment.sensitivity.likelihood | source }}{% endif %}.
        {% elif met %}No variation reverses that order.{% endif %}
      outcome: "{% if not met %}The project activity is not reliably less attractive than continued use of the furnace.{% endif %}"
    cash_flows_span_lifetime:
      step: "1"
      heading: Period of the analysis
      rests_on: {the lifetime: "[remaining_lifetime, equipment]"}
      text: |
        {% if reach.falls_short %}The cash flows stop in {{ reach.stops }}, though the furnace's remaining lifetime runs into
        {{ reach.needed }}. Repeating their last year until then changes no ranking of the options, with or without the
        variations.
        {% else %}The cash flows run to {{ reach.needed }}, the last year of the furnace's remaining lifetime.{% endif %}
      open: |
        {% if reach.falls_short is true %}The cash flows stop in {{ reach.stops }}, though the furnace's remaining lifetime
        runs into {{ reach.needed }}.{% endif %}
    common_practice: {step: "2"}
    registration_impact:
      step: "3"
      heading: Impact of registration
      text: |
        {% if not met %}Registration under the CDM does not help the project activity over its financial hurdle or barriers
          {{ registration_impact | cite }}.
        {% elif registration_impact | lower in ['true', 'yes'] %}Registration under the CDM helps the project activity over
          its financial hurdle or barriers {{ registration_impact | source }}. {{ registration_impact | why('how it does so.') }}
        {% else %}Registration under the CDM helps the project activity in this way: {{ registration_impact | clause }}
          {{ registration_impact | source }}.{% endif %}
      outcome: Registration {{ 'helps' if met else 'does not help' }} the project activity to go ahead.
  estimates:
    EF: EF_p
    w_C: w_C,p
  departures:
    uncertainty: The printed equation has no term for the uncertainty, which its text asks to be taken into account. Here it lowers the baseline's on-site emissions and raises the project's.
    paste_range: The text takes the low end of the manufacturer's range in the project too. The high end is taken here, which is conservative.
  methods:
    QP_i: &at_start Recorded at the start of the project activity, for the years before it.
    EC_i: *at_start
    Q_b: *at_start
    QP_y,monitored: Weighed as it is moved to the casting machine or bed.
    EC_y: Metered, and checked against the supplier's bills.
    Q_p: Reductants are weighed as they are fed to the furnace. Paste is counted in cylinders, which are weighed on arrival.
    EF_p: &laboratory Laboratory analysis.
    w_C,p: *laboratory
    Quality_p: Samples are analysed in a laboratory, and set against the range before the project activity.
