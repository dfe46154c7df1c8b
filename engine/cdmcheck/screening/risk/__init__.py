"""What uncertain inputs do to a case's verdict, return and credits: a seeded Monte Carlo analysis.

from cdmcheck.screening.risk.analysis import analyse_risk

risk = analyse_risk(case, draws=10_000, seed=0)
risk.to_dict(), chart.draw_chart(risk, "svg")
"""
