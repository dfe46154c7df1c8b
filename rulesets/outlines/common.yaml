# What every outline asks for and assumes. A methodology's own adds its figures, its cash-flow lines and its data.
outline:
  figures:
    country:
      type: text
      label: Country
      question: In which country is the project?
      names: [host country, host, nation, host party, 国家]
      at: project.country
      optional: true
      example: China
    currency:
      type: text
      label: Currency
      question: In which currency is the money?
      names: [currency unit, money unit, 币种]
      optional: true
      example: CNY
    investment:
      type: number
      unit: money
      positive: true
      label: Investment
      question: How much is invested?
      names: [capex, capex cost, capital outlay, capital, build cost, construction cost, installed cost, fixed investment, static investment, cost to build, 静态投资, 建设投资, capital cost, capital expenditure, capital investment, investment cost, project cost, outlay, 总投资, 投资]
    operating_cost:
      type: number
      unit: money
      yearly: true
      label: O&M
      question: What do operation and maintenance cost in a year?
      names: [opex, operating cost, other operating costs, fixed O&M, 运维费, 运维成本, 运行成本, O&M cost, operating expenses, operating expenditure, operation and maintenance, operation and maintenance cost, running cost, 运营成本, 经营成本]
    project_life:
      type: integer
      unit: years
      minimum: 1
      maximum: 100
      label: Project life
      question: For how many years does the project operate?
      names: [life, operating years, asset life, project duration, project period, analysis period, assessment period, evaluation period, 寿命, 运行期, plant life, operating life, operational life, technical life, economic life, useful life, operating period, 运营期, 项目寿命]
      example: 20
      assume: 20
      otherwise: 15
      decisive: true
      source: An estimate of a plant's technical life, which the analysis should span (TOOL27 v06.0, paragraph 6). A longer life raises the IRR.
    benchmark:
      type: share
      label: Benchmark
      question: What return must the project earn?
      names: [discount rate, hurdle IRR, minimum IRR, minimum return, required rate of return, benchmark rate of return, target return, cut-off rate, 基准, 基准内部收益率, benchmark IRR, benchmark rate, benchmark return, IRR benchmark, hurdle, hurdle rate, required return, required IRR, target IRR, WACC, cost of capital, 基准收益率, 折现率]
      at: investment.discount_rate
      example: 12 %
      assume: 0.08
      otherwise: 0.14
      decisive: true
      source: An estimate at the low end of the benchmarks in registered projects. A low benchmark is the harder test of additionality.
    start_date:
      type: date
      label: Start date
      question: On which date does the project start, that is, first commit to spending?
      names: [start, project start, project start date, starting date, date of investment decision, 开工日期]
      at: project.start_date
      optional: true
      assume: date(2010, 1, 1)
      source: It only numbers the years. The CDM credits nothing after 2020, and this start leaves ten years until then.
    construction_years:
      type: integer
      unit: years
      minimum: 1
      maximum: 10
      label: Construction period
      question: Over how many years before operation is the investment spread?
      names: [construction time, build time, build period, 建设期]
      optional: true
      assume: 1
      otherwise: 2
      source: The investment falls in the year before operation, which gives the highest IRR and so the harder test of additionality.
    tax_rate:
      type: share
      label: Income tax
      question: What is the income tax rate?
      names: [tax, income tax rate, corporate tax, corporate tax rate, corporate income tax, 所得税率]
      at: investment.tax.rate
      optional: true
      assume: 0
      otherwise: 0.25
      source: No tax gives the highest IRR, and so the harder test of additionality.
    depreciation_years:
      type: number
      unit: years
      positive: true
      label: Depreciation period
      question: Over how many years is the investment written off?
      names: [depreciation, 折旧年限]
      at: investment.tax.depreciation_years
      optional: true
      assume: min(10, project_life)
      otherwise: project_life
      source: An estimate at the short end of what tax law allows. A quick write-off raises the IRR.
    residual_value:
      type: number
      unit: money
      label: Residual value
      question: What are the assets worth at the end of the project's life?
      names: [salvage value, scrap value, terminal value, 残值]
      optional: true
      assume: 0
      otherwise: 0.05 * investment
      source: The cash flows span the whole life, at whose end the assets are taken to be used up (TOOL27 v06.0, paragraph 6).
    crediting_years:
      type: integer
      unit: years
      minimum: 1
      maximum: 10
      label: Crediting period
      question: For how many years are credits claimed?
      names: [crediting period length, 计入期]
      at: project.crediting_period.years
      optional: true
      assume: min(10, project_life)
      source: One fixed period, the longest that needs no renewal (CDM project standard).
    credit_price:
      type: number
      unit: money/tCO2e
      label: Credit price
      question: What would one credit sell for?
      names: [CER price, carbon price, carbon credit price, 碳价]
      at: investment.credit_price
      optional: true

  let:
    start_year: year_of(start_date)
    first_year: start_year + construction_years
    last_year: first_year + project_life - 1
    last_credited: first_year + crediting_years - 1

  case:
    project:
      country: = country
      start_date: = start_date
      cdm_notification_date: = start_date
      crediting_period: {start: "= date(first_year, 1, 1)", years: = crediting_years}
    investment:
      method: benchmark
      currency: million {currency}
      discount_rate: = benchmark
      tax_basis: "= 'post_tax' if tax_rate > 0 else 'pre_tax'"
      tax: {if: tax_rate > 0, rate: = tax_rate, depreciation_years: = depreciation_years}
      credit_price: = credit_price
    common_practice: {n_all: 0, n_diff: 0}

  assumptions:
    notice:
      text: The host country's authority and the UNFCCC secretariat are told of the project within 180 days of its start.
      source: CDM project cycle procedure, prior consideration
      at: [project.cdm_notification_date]
    common_practice:
      text: Projects like this are not common practice in the country.
      source: TOOL24 v03.1, step 5
      at: [common_practice.n_all, common_practice.n_diff]

  headers:
    project.cdm_notification_date: [CDM notification, CDM notice, CDM notice date, notification date, prior consideration date]
    common_practice.n_all: [similar plants, number of similar plants]
    first_of_its_kind: [FOIK, first of kind]
