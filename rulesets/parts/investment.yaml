# Investment analysis (TOOL27).
include: [prose/investment, doubts/financial_model]
tools:
  TOOL27: Investment analysis, version 06.0

data:
  investment:
    type: group
    question: The investment analysis, without credit revenue.
    fields:
      method:
        type: choice
        choices: [simple_cost, comparison, benchmark]
        synonyms: {investment_comparison: comparison}
        question: Is the investment analysis a simple cost analysis, a comparison of options, or a test against a benchmark?
      currency: {type: text, question: "In what currency and scale are the amounts, such as million CNY or USD?"}
      discount_rate:
        type: share
        evidenced: true
        question: What is the benchmark or discount rate?
        cite: TOOL27 v06.0, paragraphs 8 and 16
      indicator:
        type: choice
        choices: [project_irr, equity_irr]
        default: project_irr
        optional: true
        question: Is the return that of the whole project or of its equity?
        cite: TOOL27 v06.0, paragraphs 14 and 15
      tax_basis:
        type: choice
        choices: [post_tax, pre_tax]
        synonyms: {after_tax: post_tax, before_tax: pre_tax}
        default: post_tax
        optional: true
        question: Are the cash flows taken after or before tax?
        cite: TOOL27 v06.0, paragraph 9
      prices: {type: choice, choices: [real, nominal], optional: true, question: "Are the cash flows in real or nominal terms?"}
      inflation:
        type: share
        signed: true
        optional: true
        label: Expected yearly inflation
        question: What yearly inflation is expected?
        cite: TOOL27 v06.0, paragraph 17
      debt_share: {type: share, optional: true, label: Share of the investment financed by debt, question: "What share of the investment is financed by debt?"}
      loan:
        type: group
        optional: true
        question: The loan behind the share of debt, where its service is to be worked out and not given as lines.
        cite: TOOL27 v06.0, paragraph 15
        fields:
          rate:
            type: share
            symbol: r_loan
            label: Interest rate of the loan
            question: What yearly interest does the loan bear?
            usual: {max: 0.3, serious: above, holds_up: [investment_analysis], source: an estimate from commercial lending rates in host countries}
          years:
            type: integer
            unit: years
            positive: true
            maximum: 100
            symbol: n_loan
            label: Repayment period
            question: Over how many years is the loan repaid, after any years of grace?
          repayment:
            type: choice
            choices: [equal_principal, annuity]
            synonyms: {linear: equal_principal, straight_line: equal_principal, equal_payments: annuity, emi: annuity}
            default: equal_principal
            question: Is the loan repaid in equal parts of the principal, or as an annuity?
          grace_years:
            type: integer
            unit: years
            maximum: 100
            optional: true
            label: Years of grace
            question: For how many operating years is only interest paid?
          instalments:
            type: choice
            choices: [yearly, half_yearly, quarterly, monthly]
            synonyms: {annual: yearly, semi_annual: half_yearly}
            default: yearly
            optional: true
            question: How often is an instalment due?
          prepayment:
            type: number
            optional: true
            label: Repaid early
            question: What amount, such as a capital subsidy, is repaid on top of the first instalment?
      tax:
        type: group
        optional: true
        question: Income tax, where it is to be worked out and not given as a line.
        fields:
          rate:
            type: share
            symbol: T_rate
            label: Income tax rate
            question: What is the income tax rate?
            usual: &tax {max: 0.55, serious: above, holds_up: [investment_analysis], source: an estimate from corporate tax rates in host countries}
          rates:
            type: amounts
            optional: true
            question: In which cash-flow years does another tax rate apply, such as in a tax holiday?
            each: {type: share, symbol: T_rate, label: Income tax rate, question: "What is the tax rate?", usual: *tax}
          depreciation_years:
            type: number
            unit: years
            positive: true
            label: Depreciation period
            question: Over how many years is the investment written off?
          declining_balance:
            type: share
            optional: true
            label: Depreciation on the declining balance
            question: If depreciation is not in a straight line, what share of the remaining value is written off each year?
          salvage_share:
            type: share
            optional: true
            label: Salvage share of the assets
            question: What share of the assets is never written off? Without a residual value, their book value comes back at the end.
          carry_losses_forward: {type: boolean, default: false, question: "Do losses reduce the tax of later years?"}
          loss_years:
            type: integer
            unit: years
            positive: true
            optional: true
            label: Years for which a loss is carried forward
            question: For how many years is a loss carried forward, if not for ever?
          interest_on_losses:
            type: share
            optional: true
            label: Interest on losses
            question: If a short-term loan bridges the losses, what is its rate? Its interest only lowers the tax.
          deduct_interest:
            type: boolean
            default: false
            optional: true
            question: In a project IRR, does loan interest lower the tax, although it is no outflow?
          exempt_credits: {type: boolean, default: false, optional: true, question: "Is the revenue from credits free of income tax?"}
          minimum:
            type: group
            optional: true
            shorthand: rate
            question: A minimum tax on the profit in the books, such as India's MAT. What it adds is set off against later tax.
            fields:
              rate: {type: share, symbol: T_min, label: Minimum tax rate, question: "What is the minimum tax rate?", usual: *tax}
              depreciation_years:
                type: number
                unit: years
                positive: true
                label: Depreciation period in the books
                question: Over how many years do the books write the investment off, if not as the tax does?
              salvage_share: {type: share, label: Salvage share in the books, question: "What share of the assets do the books never write off?"}
              depreciation:
                type: amounts
                question: Or what do the books write off each year? These amounts do not follow the investment.
                each: {type: number, label: Depreciation in the books, question: "What do the books write off?"}
      vat:
        type: group
        optional: true
        question: Value-added tax, where some of it stays with the project. Revenues are given without it.
        fields:
          rate: {type: share, symbol: VAT_rate, label: VAT rate, question: "What is the rate of VAT on sales?"}
          on_investment:
            type: share
            label: VAT in the investment
            question: What share of the investment is VAT that is set off against the VAT on sales?
          refund: {type: share, label: VAT refund, question: "What share of the VAT paid is refunded?"}
          surcharge: {type: share, label: Surcharges on VAT, question: "What surcharges are due, as a share of the VAT paid?"}
          is_depreciated: {type: boolean, default: false, question: "Is the VAT in the investment written off with the assets?"}
          is_taxed: {type: boolean, default: false, question: "Does the VAT that is set off count as taxable income?"}
      benchmark:
        type: group
        optional: true
        shorthand: kind
        question: What the benchmark is, and its parts where it is to be worked out.
        fields:
          kind:
            type: choice
            choices: [wacc, cost_of_equity, lending_rate, national, company, other]
            question: What kind of benchmark is it? Without a discount rate, a WACC or cost of equity is worked out.
            cite: TOOL27 v06.0, paragraph 16
          cost_of_equity:
            type: share
            evidenced: true
            question: What is the cost of equity? Without one, the default for the country applies.
          cost_of_debt: {type: share, evidenced: true, question: "What is the cost of debt, before tax?"}
          tax_rate: {type: share, label: Corporate tax rate, question: "What corporate tax rate applies in the WACC?"}
          sector_group:
            type: integer
            minimum: 1
            maximum: 3
            question: Which group of sectoral scopes is the project in? 1 is scopes 1 to 3 and 13, 3 is scopes 14 and 15, 2 the rest.
            cite: TOOL27 v06.0, appendix
          prices: {type: choice, choices: [real, nominal], question: "Is the rate that you give real or nominal?"}
          tax_basis: {type: choice, choices: [post_tax, pre_tax], question: "Is the benchmark after or before tax?"}
      options:
        type: list
        question: What are the cash flows of each option?
        fields:
          scenarios: {type: names, required: true, question: "Which alternatives does this option stand for, one for each component?"}
          lines:
            type: list
            question: What are the option's cash-flow lines? An empty list is doing nothing.
            fields:
              name: {type: text, required: true, question: "What is the line called?"}
              kind:
                type: choice
                required: true
                question: What kind of line is it? The kind gives the sign.
                choices:
                  - investment
                  - construction_interest
                  - revenue
                  - cost
                  - tax
                  - working_capital
                  - residual_value
                  - flare_savings
                  - carbon_revenue
                  - financing
                  - interest
                  - cog_purchase
                  - carbon_source_purchase
              amounts:
                type: amounts
                question: What are the line's amounts, by year or range of years?
                each: {type: number, question: "What is the amount?"}
              quantity:
                type: amounts
                optional: true
                text_means: quantity_of
                question: If the line is a quantity at a price, what is the quantity, by year or range of years?
                each: {type: number, unit: any, question: "What is the quantity?"}
              quantity_of:
                type: text
                optional: true
                question: Or which quantity does the line follow? Name another line, or a figure of the case's `years`.
              price:
                type: number
                unit: any
                optional: true
                question: What is the price of one unit, in single units of the currency, such as 2500 CNY/t?
              escalation:
                type: share
                signed: true
                minimum: -0.99
                maximum: 0.99              # a bare 1 is meant as 1 %
                optional: true
                label: Yearly rise
                question: By how much does the line rise each year, from its first year on?
                usual: {min: -0.1, max: 0.2, serious: both, holds_up: [investment_analysis], source: an estimate from long-run inflation in host countries}
              recovered: {type: boolean, optional: true, question: "Does this working capital come back at the end?"}
              share: {type: share, maximum: 1, optional: true, question: "What share of the other line is this one?"}
              share_of: {type: text, optional: true, question: "Of which line is this one a share? `investment` means all investment."}
              years: {type: years, optional: true, question: "In which years does that share of the other line's total, or the quantity that is followed, fall due?"}
              part_of: {type: text, optional: true, question: "Under which name, such as O&M, is the line varied together with others?"}
              supplier: {type: text, optional: true, question: "Which supplier is paid?"}
              uncertainty:
                type: group
                optional: true
                shorthand: either_way
                question: How far may the whole line lie from its amounts? Only the risk analysis reads this.
                fields:
                  either_way: {type: share, question: "By what share may the line be lower or higher?"}
                  low: {type: share, signed: true, minimum: -1, maximum: 0, question: "What is the line's lowest change, such as -10 %?"}
                  high: {type: share, maximum: 10, question: "What is the line's highest change, such as +25 %?"}
                  sd: {type: share, maximum: 10, question: "What is the standard deviation, as a share of the line?"}
                  distribution: {type: choice, choices: [triangular, uniform, normal, lognormal], question: "Which distribution does the change follow?"}
      sensitivity:
        type: group
        optional: true
        question: The sensitivity analysis.
        cite: TOOL27 v06.0, paragraphs 28 and 29
        fields:
          change: {type: share, default: 0.1, minimum: 0.1, question: "By how much is each variable changed, each way?"}
          also_vary: {type: names, question: "Which smaller lines are material enough to be varied as well?"}
          likelihood:
            type: choice
            choices: [unlikely, plausible]
            synonyms: {likely: plausible}
            evidenced: true
            question: Are the variations that reverse the investment analysis unlikely or plausible?
          reason: {type: text, question: "Why are the variations that reverse the investment analysis unlikely?"}
      credit_price:
        type: number
        optional: true
        question: What would one credit sell for, in single units of the currency (CNY, not million CNY)?
      credits:
        type: amounts
        optional: true
        question: How many credits are expected in each cash-flow year, where no emission module works them out?
        each: {type: number, unit: tCO2e, symbol: credits, label: Expected credits, question: "How many credits are expected?"}

values:
  allowed_methods:
    formula: "['simple_cost', 'comparison', 'benchmark']"
    cite: TOOL01 v07.0.0, step 2a
    meaning: The kinds of investment analysis that may be used
  zeroed_payments:
    formula: "[]"
    cite: TOOL27 v06.0, paragraph 3
    meaning: The kinds of payment that the methodology counts as zero
  idle_alternative:
    formula: "''"
    cite: TOOL27 v06.0, paragraph 16
    meaning: The alternative that a benchmark analysis takes as doing nothing if it has no option
  appraisal:
    formula: >
      appraise_options(screening, methods=allowed_methods, zeroed=zeroed_payments, default_debt_share=0.5,
      idle=idle_alternative)
    cite: TOOL27 v06.0
    meaning: Each option's cash flow, NPV and IRR
  sensitivity:
    formula: vary_options(appraisal, change=investment.sensitivity.change, above=0.2)
    cite: TOOL27 v06.0, paragraphs 28 and 29
    meaning: The options with each main variable changed
  crossing_is_unlikely:
    formula: >
      investment.sensitivity.likelihood == 'unlikely' and (not given(investment.sensitivity.likelihood)
      or known(investment.sensitivity.reason) and cited(investment.sensitivity.likelihood))
    cite: TOOL27 v06.0, paragraph 29
    meaning: Whether the case shows that the variations which reverse the analysis are unlikely

steps:
  investment_analysis:
    title: Investment analysis
    cite: TOOL02 v02.2, step 3, and TOOL27 v06.0
    requires: the project, without credit revenue, falls short of the benchmark or is not the most attractive option
    topic: investment
    holds: appraisal.advantage < 0
    met: &appraisal >
      {% set own = appraisal.project %}{% set rival = appraisal.best_rival %}{% set unit = appraisal.currency %}
      {% if appraisal.method == 'benchmark' %}
        {% if appraisal.irr_agrees %}The {{ appraisal.indicator }} is {{ own.irr | percent }},
          {{ 'below' if own.npv < 0 else 'not below' }} the {{ appraisal.benchmark.name }} of {{ appraisal.rate | percent }},
          and the NPV at that rate is {{ own.npv | money(unit) }}.
        {% else %}The cash flow has
          {% if own.rates | length > 1 %}several IRRs ({{ own.rates | map('percent') | list }}),
          {% elif own.rates %}an IRR of {{ own.irr | percent }} but runs like a loan,{% else %}no IRR,{% endif %}
          so the NPV decides. At the {{ appraisal.benchmark.name }} of {{ appraisal.rate | percent }} it is
          {{ own.npv | money(unit) }}.
        {% endif %}
      {% else %}
        {% if appraisal.benchmark %}At a discount rate of {{ appraisal.rate | percent }}, the project's NPV is
        {% else %}Undiscounted, the project's net cash flow is{% endif %} {{ own.npv | money(unit) }}
        {%- if rival %}, against {{ rival.npv | money(unit) }} for {{ rival.label }}, the best other option.
        {% else %}, and no other option remains.{% endif %}
      {% endif %}
      {% if appraisal.struck_out %}{{ appraisal.struck_out }} {{ 'are' if appraisal.struck_out | length > 1 else 'is' }}
      counted as zero, as the methodology prescribes.{% endif %}
    unmet: *appraisal
  sensitivity_analysis:
    title: Sensitivity analysis
    cite: TOOL27 v06.0, paragraphs 28 and 29
    requires: the conclusion of the investment analysis survives a reasonable variation of each main variable
    topic: investment
    applies_if: investment.method != 'simple_cost' and appraisal.advantage < 0
    holds: not sensitivity.crosses or (len(sensitivity.crossings) > 0 and crossing_is_unlikely)
    met: >
      {% if not sensitivity.varied %}No line is large enough to need varying.
      {% else %}{{ sensitivity.varied }} {{ 'were each' if sensitivity.varied | length > 1 else 'was' }} varied by
        {{ sensitivity.change | percent }} either way.
        {% if sensitivity.crossings %}The conclusion turns with {{ sensitivity.crossings }}, which is shown to be
          unlikely: “{{ investment.sensitivity.reason }}”.
        {% elif sensitivity.closest and sensitivity.closest_advantage < 0 %}In the case most favourable to the project,
          {{ sensitivity.closest.label }}, its NPV is still
          {{ (0 - sensitivity.closest_advantage) | money(appraisal.currency) }} short of
          {{ 'zero' if appraisal.method == 'benchmark' else 'that of the best other option' }}.
        {% endif %}
      {% endif %}
    unmet: The conclusion turns with {{ sensitivity.crossings }}, and that is judged plausible.
    open: >
      {% if sensitivity.crossings %}The conclusion turns with {{ sensitivity.crossings }}, so the likelihood of that has
      to be judged.{% if sensitivity.turning_points %} The project just
      {{ 'reaches the ' ~ appraisal.benchmark.name ~ ' of ' ~ (appraisal.rate | percent) if appraisal.method == 'benchmark'
      else 'draws level with the best other option' }} with {{ sensitivity.turning_points | join(' or ') }}.{% endif %}{% endif %}
    exempt: >
      {% if investment.method | value == 'simple_cost' %}A simple cost analysis needs none.
      {% else %}The project is attractive without credits even before any variation.{% endif %}

readings:
  what_is_varied:
    point: The tool does not say how lines are grouped or combined.
    reading: >-
      One variable moves at a time: all investment together, each other line above 20 % of its option's undiscounted
      costs or revenues, and the smaller revenues together where their sum is above 20 %. Price and quantity move apart.
      Lines of one name move together in all options. A loan and its service follow the investment.
    cite: TOOL27 v06.0, paragraph 28
    when: len(sensitivity.variations) > 0
  crossing:
    point: The tool leaves a variation that reverses the analysis to the validator's judgement.
    reading: >-
      Such a variation leaves the step open. It passes once the case shows it to be unlikely, with a reason and evidence,
      and fails if the case finds it plausible; the baseline is then the least emitting of the alternatives that came out best.
    cite: TOOL27 v06.0, paragraph 29
    when: len(sensitivity.crossings) > 0 and appraisal.advantage < 0
  loan:
    point: The tool counts the service of a debt, but does not say how it runs.
    reading: >-
      The loan is the share of debt in all that is invested up to the first operating year. From that year on it bears
      interest on the opening balance and is repaid; what is still owed is repaid in the last year. Interest before
      operation counts only if a line gives it.
    cite: TOOL27 v06.0, paragraph 15
    when: appraisal.basis.serves_loan
  several_rates:
    point: A cash flow may have several IRRs, or none.
    reading: All rates are reported, or none, and the NPV decides.
    cite: TOOL27 v06.0, paragraph 16
    when: appraisal.lacks_single_irr
  default_cost_of_equity:
    point: Later versions of the tool have other default costs of equity.
    reading: The default of version 06.0 is used. Give `investment.benchmark.cost_of_equity` to use another.
    cite: TOOL27 v06.0, appendix
    when: appraisal.uses_default_equity
  doing_nothing:
    point: A benchmark analysis has figures for the project alone.
    reading: Current practice with no option of its own is taken as doing nothing, with an NPV of zero.
    cite: TOOL01 v07.0.0, step 2
