# Invented mistakes at a new terminal.
base: am0088-new-terminal
cases:
  - {name: A sound case raises no doubt, doubts: []}
  - name: A terminal of 450 bcfd is a slip
    set: {facts.vaporization_capacity: 450}
    serious: [vaporization_capacity_usual, capacity_is_used]
    decisions: {new_plant_capacity: unknown}
  - name: The test's fuel is audited too
    set: {air_separation.commissioning_test: {products: {value: 1800 t, evidence: [audit]}, fuel_used: {natural_gas: 290 t}}}
    serious: [tested_fuel_is_audited]
  - name: Engines on gas still take their electricity
    set: {"years[1].air_separation.electricity_used": 0}
    serious: [separation_keeps_its_supplies]
