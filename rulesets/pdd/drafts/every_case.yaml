# Where a PDD's values go in a case under any ruleset. docs/extending/drafts.md gives the form of these rules.
fields:
  project.name: {from: title}
  project.country: {from: host_country}
  project.start_date: {from: start_date}
  project.cdm_notification_date: {from: notification_date, when: {notified: [both]}}
  project.crediting_period.start: {from: crediting_start}
  project.crediting_period.years: {from: crediting_years}
  project.crediting_period.renewable: {from: crediting_type, map: {renewable: true, fixed: false}}
  investment.method: {from: analysis, when: {analysis: [benchmark, comparison, simple_cost]}}
  investment.discount_rate: {from: benchmark}
  investment.indicator: {from: indicator, when: {indicator: [project_irr, equity_irr], analysis: [benchmark, comparison]}}
  common_practice.n_all: {from: n_all}
  common_practice.n_diff: {from: n_diff}
  claims.irr: {from: irr}
  claims.benchmark: {from: benchmark}
  claims.indicator: {from: indicator, when: {indicator: [project_irr, equity_irr]}}
  claims.n_all: {from: n_all}
  claims.n_diff: {from: n_diff}
  claims.total_reductions: {from: total_reductions}
