# The figures of these two steps are worded by the report's templates, beside their tables.
prose:
  requirements:
    TOOL01 v07.0.0, step 2: The investment analysis tests the project activity without revenue from credits.
    TOOL27 v06.0, paragraph 6: The analysis covers the technical lifetime, or at least 10 years and a residual value.
    TOOL27 v06.0, paragraph 7: The residual value is the fair value of the assets at the end of the analysis.
    TOOL27 v06.0, paragraph 9: Cash flows bear tax as the benchmark does, and leave out what is not paid in cash.
    TOOL27 v06.0, paragraph 11: The analysis uses what was known at the investment decision, and leaves out sunk costs.
    TOOL27 v06.0, paragraphs 9, 11 and 12: The analysis counts only cash that is still to be paid at the investment decision.
    TOOL27 v06.0, paragraph 14: Interest and repayments are no part of the cash flow behind a project IRR.
    TOOL27 v06.0, paragraph 15: An equity IRR counts the owners' share of the investment, and the service of the debt.
    TOOL27 v06.0, paragraph 16: The benchmark suits the indicator, and is a lending rate, a cost of capital or a national benchmark.
    TOOL27 v06.0, paragraph 17: Cash flows and benchmark are both in real terms, or both in nominal terms.
    TOOL27 v06.0, paragraph 29: Where a variation lifts the project to its benchmark, the probability of that is assessed.
  rules:
    investment_analysis:
      step: "3"
      heading: Investment analysis
      rests_on:
        the cash flows: investment.options
        the rate: "[investment.discount_rate, investment.benchmark]"
      text: &method |
        {% set method = investment.method | value %}
        {% set earns = appraisal.project and appraisal.project.lines | selectattr('kind', 'in', ['revenue', 'flare_savings']) | list %}
        {% if method is known %}
          **Method.**
          {% if allowed_methods | length == 1 and method == 'comparison' %}The options are compared by their net present value (NPV), as the methodology requires.
          {% elif method == 'simple_cost' %}A simple cost analysis is used, in which the options are compared by their costs.
            {% if appraisal.sound is true %}Apart from CERs, no option earns more than another.{% endif %}
          {% else %}
            {% if earns %}The project activity has income other than from CERs, so a simple cost analysis does not apply.{% endif %}
            {% if method == 'comparison' %}An investment comparison is used, in which the options are ranked by their net
            present value (NPV).
            {% elif appraisal.rivals and not appraisal.rivals | selectattr('lines') | list %}The alternative to the project
            activity involves no investment by the participants, so a benchmark analysis is used.
            {% else %}A benchmark analysis is used.{% endif %}
          {% endif %}
          {{ investment.method | why('why a benchmark suits better than a comparison of the options.' if method == 'benchmark' and appraisal.rivals | selectattr('lines') | list else '') }}
        {% endif %}

        {% if appraisal.benchmark and appraisal.rate is not none %}
          {% set kind = investment.benchmark.kind | value %}
          {% set is_given = investment.discount_rate is given %}
          {% if method == 'benchmark' %}**Benchmark.** The {{ appraisal.indicator }} is set against a benchmark of
          {% else %}**Discount rate.** The cash flows are discounted at{% endif %}
          {{ appraisal.rate | percent }}
          {% if is_given and appraisal.rate == investment.discount_rate | value %}{{ investment.discount_rate | source }}{% endif %}.
          {% if kind == 'wacc' %}This is the weighted average cost of capital (WACC)
          {% elif kind == 'lending_rate' %}This is a commercial lending rate
          {% elif kind == 'cost_of_equity' %}This is the {{ 'default' if appraisal.uses_default_equity else '' }} cost of equity
          {% elif kind == 'national' %}This is a benchmark set by the national authorities
          {% elif kind == 'company' %}This is the company's own benchmark{% endif %}
          {% if kind in ['wacc', 'lending_rate', 'cost_of_equity'] and method == 'benchmark' and appraisal.sound is true %},
            which TOOL27 accepts for {{ 'an equity' if kind == 'cost_of_equity' else 'a project' }} IRR.
          {% elif kind is known and kind != 'other' %}.{% endif %}
          {{ [investment.discount_rate, investment.benchmark, investment.benchmark.kind, investment.indicator]
             | why('why this rate suits the project activity, and that it was valid at the decision to invest.' if is_given else '') }}
        {% endif %}
      open: *method
      outcome: |
        {% set is_benchmark = appraisal.method == 'benchmark' %}
        {% if not met %}Without the CDM, the project activity is
          {{ 'financially attractive' if is_benchmark else 'at least as attractive as any other option' }}, so this
          analysis does not show it to be additional.
        {% else %}Without the CDM, the project activity is not
          {{ 'financially attractive' if is_benchmark else 'the most attractive option' }}.
          {% if with_credits.npv is not none %}
            {% set clears = with_credits.npv >= appraisal.hurdle %}
            {% if is_benchmark and appraisal.irr_agrees and with_credits.irr is not none %}With revenue from CERs the IRR is
              {{ with_credits.irr | percent }}, which {{ 'reaches' if clears else 'is still below' }} the benchmark.
            {% else %}With revenue from CERs its NPV is {{ with_credits.npv | money(appraisal.currency) }}, which
              {{ 'reaches' if clears else 'is still below' }} {{ 'zero' if is_benchmark else 'that of the best other option' }}.
            {% endif %}
            {{ investment.credit_price | why('' if clears else 'why the CDM is nevertheless decisive.') }}
          {% endif %}
        {% endif %}
    sensitivity_analysis:
      step: "3"
      heading: Sensitivity analysis
      rests_on:
        the likelihood: "[investment.sensitivity.likelihood for crossing in sensitivity.crossings]"
      text: &varied |
        TOOL27 asks for the investment, and for each item above 20 % of the costs or of the revenues, to be varied.
      open: *varied
      exempt: "{% if investment.method | value == 'simple_cost' %}A simple cost analysis needs no sensitivity analysis.{% endif %}"
      outcome: |
        {% if not met %}The project activity becomes attractive under a plausible change in its figures, so the
        investment analysis does not show it to be additional.{% endif %}
