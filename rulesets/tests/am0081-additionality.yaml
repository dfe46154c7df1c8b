# Each edge of the additionality flow.
base: am0081
cases:
  - name: The example is additional by investment analysis
    decisions:
      early_start: not_applicable
      prior_consideration: pass
      first_of_its_kind: not_applicable
      project_is_lawful: pass
      not_required_by_law: pass
      investment_analysis: pass
      sensitivity_analysis: pass
      barrier_analysis: not_applicable
      common_practice: pass
    says: ["“COG from East” and “COG from West” are counted as zero"]
  - name: An early start passes on evidence
    set:
      project.start_date: 2008-08-01
      facts.cdm_was_decisive: {value: true, evidence: [feasibility]}
      facts.cdm_action_continued: {value: true, evidence: [feasibility]}
    verdict: eligible
    decisions: {early_start: pass}
  - name: An early start without the CDM in view fails
    set: {project.start_date: 2008-08-01, facts.cdm_was_decisive: false}
    verdict: not_eligible
    decisions: {early_start: fail}
  - name: A late notice fails
    set: {project.cdm_notification_date: 2010-10-02}
    verdict: not_eligible
    decisions: {prior_consideration: fail}
  - name: No notice is an open question
    remove: [project.cdm_notification_date]
    missing: [project.cdm_notification_date]
  - name: A project that is first of its kind needs no count of plants
    set: {facts.first_of_its_kind: {value: true, evidence: [market]}, project.crediting_period.renewable: false}
    remove: [common_practice]
    verdict: eligible
    decisions: {first_of_its_kind: pass, common_practice: not_applicable}
  - name: With a renewable period it takes the usual route
    set: {facts.first_of_its_kind: {value: true, evidence: [market]}, project.crediting_period.renewable: true}
    verdict: eligible
    decisions: {first_of_its_kind: fail, common_practice: pass}
  - name: An unlawful project fails
    set: {alternatives.COG-F.legal: false}
    verdict: not_eligible
    decisions: {project_is_lawful: fail}
  - name: A project that the law requires fails
    set: {alternatives.COG-A.legal: false, alternatives.COG-B.legal: false}
    verdict: not_eligible
    decisions: {not_required_by_law: fail}
  - name: A profitable project fails, however much it pays for COG
    set:
      investment.options[0].lines[1].amounts: &profitable {2012-2031: 400}
      investment.options[0].lines[5].amounts: {2012-2031: 900}
    verdict: not_eligible
    baseline: {cog: COG-F, fuel: FUEL-C}
    decisions: {investment_analysis: fail, barrier_analysis: not_applicable, admissible_baseline: fail}
  - name: Savings on the flare are revenue
    set: {"investment.options[0].lines[2].amounts": {2012-2031: 100}}
    decisions: {investment_analysis: fail}
  - name: A barrier that the CDM relieves makes up for a profit
    set:
      investment.options[0].lines[1].amounts: *profitable
      alternatives.COG-F.barriers: &barrier [{kind: technological, description: No such plant has been built, evidence: [market]}]
      facts.cdm_relieves_barriers: true
    verdict: eligible
    decisions: {investment_analysis: fail, barrier_analysis: pass}
  - name: A barrier that it does not relieve does not
    set:
      investment.options[0].lines[1].amounts: *profitable
      alternatives.COG-F.barriers: *barrier
      facts.cdm_relieves_barriers: false
    verdict: not_eligible
    decisions: {barrier_analysis: fail}
  - name: A barrier needs no investment analysis
    set: {alternatives.COG-F.barriers: *barrier, facts.cdm_relieves_barriers: true}
    remove: [investment]
    verdict: eligible
  - name: A simple cost analysis needs no sensitivity analysis, though it is no route for a product that is sold
    set:
      investment.method: simple_cost
      investment.options[0].lines: [{name: DME plant, kind: investment, amounts: {2010: 380}}]
    verdict: undetermined
    decisions: {sensitivity_analysis: not_applicable}
  - name: A variation that crosses the benchmark has to be judged
    set:
      investment.options[0].lines[1].amounts: &marginal {2012-2031: 290}
    verdict: undetermined
    missing: [investment.sensitivity.likelihood]
  - name: An unlikely one passes
    set:
      investment.options[0].lines[1].amounts: *marginal
      investment.sensitivity: {likelihood: unlikely, reason: Prices are fixed by contract, evidence: [offtake]}
    verdict: eligible
  - name: A plausible one fails
    set:
      investment.options[0].lines[1].amounts: *marginal
      investment.sensitivity.likelihood: plausible
    verdict: not_eligible
    decisions: {sensitivity_analysis: fail}
  - name: Four plants of the same technology are common practice
    set: {common_practice: {n_all: 5, n_diff: 1, evidence: [market]}}
    verdict: not_eligible
    decisions: {common_practice: fail}
  - name: Three are not
    set: {common_practice: {n_all: 4, n_diff: 1, evidence: [market]}}
    verdict: eligible
  - name: A payment for COG without its supplier is remarked on
    remove: ["investment.options[0].lines[5].supplier"]
    verdict: eligible
    says: [names no `supplier`]
  - name: So is a cash flow without savings on the flare
    remove: ["investment.options[0].lines[2]"]
    verdict: eligible
    says: [has no `flare_savings` line]
