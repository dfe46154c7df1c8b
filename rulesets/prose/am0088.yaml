include: [prose/tool03]
prose:
  alternatives:
    V1: &project the project activity without the CDM
    V2: vaporization by heating with fuel or electricity
    V3: vaporization by ambient water or air
    V4: vaporization with heat from another process
    S1: *project
    S2: refrigeration by electric compressors
    S3: refrigeration by compressors driven by fossil fuel
    S4: refrigeration by absorption chillers on fossil fuel
  rules:
    new_air_separation_plant:
      text: |
        {% if met %}The project activity builds and runs a new air separation plant, which has no operating history
        {% else %}The air separation plant is not new{% endif %} {{ air_separation_plant_is_new | source }}.
        {% if met and common_practice.capacity is given %}Its design capacity is {{ common_practice.capacity }}.{% endif %}
    uses_lng_cold:
      text: |
        {% if met %}Cold recovered from vaporizing LNG meets some or all of the plant's need for cooling
        {% else %}The plant does not draw on cold recovered from vaporizing LNG{% endif %}
        {{ uses_cold_from_lng_vaporization | source }}.
    product_purity:
      text: |
        {% if oxygen_purity is given %}The plant is designed to make oxygen that is {{ oxygen_purity }} pure
        {{ oxygen_purity | source }}.{% endif %}
        {% if nitrogen_purity is given %}Its nitrogen is designed to be {{ nitrogen_purity }} pure
        {{ nitrogen_purity | source }}.{% endif %}
        {{ 'Both reach' if met else 'That falls short of' }} the 99.5 % required.
    monitored_purity:
      text: &purity The purity of the oxygen and the nitrogen is monitored, and a period in which either is below 99.5 % earns no credits.
      open: *purity
      each: |
        In {{ when }} the purity is
        {% if now.oxygen_purity is given %}{{ now.oxygen_purity }} for oxygen{% endif %}
        {{ 'and' if now.oxygen_purity is given and now.nitrogen_purity is given else '' }}
        {% if now.nitrogen_purity is given %}{{ now.nitrogen_purity }} for nitrogen{% endif %}
        {{ [now.oxygen_purity, now.nitrogen_purity] | cite }}.
    same_site:
      text: |
        {% if met %}The air separation plant stands on the site of the LNG vaporization plant, so the cold is neither stored
        nor carried elsewhere{% else %}The air separation plant is not on the site of the LNG vaporization plant{% endif %}
        {{ same_site_as_vaporization_plant | source }}.
    air_separation_without_cold:
      text: |
        {% if met %}The air separation plant can run both with and without the cold of the LNG, so it can be tested both
        ways at commissioning{% else %}The air separation plant cannot run without the cold of the LNG{% endif %}
        {{ air_separation_runs_without_cold | source }}.
    air_separation_fallback_is_baseline:
      rests_on: {the fallback: air_separation_fallback}
      text: |
        When no cold is available, the plant falls back on {{ air_separation_fallback | named }}
        {{ air_separation_fallback | source }}.
        {% if met %}That is the baseline that section B.4 identifies.
        {% else %}The baseline, however, is {{ baseline.selected.air_separation | named }}.{% endif %}
    same_output_without_cold:
      text: |
        Without the cold, the plant {{ 'can still' if met else 'cannot' }} make the same amount and quality of products
        {{ same_output_without_cold | source }}.
    vaporization_without_recovery:
      rests_on: {the plant's operation: vaporization_runs_without_recovery}
      text: |
        The vaporization plant counts as new.
        {% if met %}It can run both with and without recovering the cold, so it can be tested both ways at commissioning
        {% else %}It cannot run without recovering the cold{% endif %} {{ vaporization_runs_without_recovery | source }}.
      exempt: |
        The vaporization plant had been in operation for {{ vaporization_operating_years }} when the project activity
        started {{ vaporization_operating_years | source }}, so it is an existing plant.
    vaporization_fallback_is_baseline:
      rests_on: {the fallback: vaporization_fallback}
      text: |
        When its cold is not used, the vaporization plant falls back on {{ vaporization_fallback | named }}
        {{ vaporization_fallback | source }}.
        {% if met %}That is the baseline that section B.4 identifies.
        {% else %}The baseline, however, is {{ baseline.selected.vaporization | named }}.{% endif %}
    existing_vaporizers:
      rests_on: {the vaporizers: existing_vaporizers}
      text: |
        {% if not met %}The existing plant's vaporizers are of another kind, namely {{ existing_vaporizers }}
        {% elif existing_vaporizers | value == 'mix' %}The existing plant uses both heating and ambient vaporizers
        {% else %}The existing plant uses {{ existing_vaporizers }} vaporizers{% endif %} {{ existing_vaporizers | source }}.
      exempt: |
        {% if vaporization_operating_years %}The vaporization plant had been in operation for only
        {{ vaporization_operating_years }} when the project activity started
        {% else %}The vaporization plant is newly built{% endif %} {{ vaporization_operating_years | source }}, so it
        counts as new.
    cold_was_wasted:
      rests_on: {the waste of the cold: cold_was_wasted}
      text: |
        {% if met %}Before the project activity, the cold of the LNG was wasted and put to no use
        {% else %}The cold of the LNG was already put to use before the project activity{% endif %}
        {{ '' if proof.kind else cold_was_wasted | cite }}.
        {% if proof.kind %}This is shown by {{ proof.words }} {{ proof.documents }}, as the methodology requires.{% endif %}
      exempt: &is_new The vaporization plant counts as new.
    vaporization_output_unchanged:
      rests_on: {the output: vaporization_output_unchanged}
      text: |
        The project activity {{ 'does not significantly change' if met else 'significantly changes' }} the quality or
        quantity of the gas that the existing plant sends out {{ '' if proof.kind else vaporization_output_unchanged | cite }}.
        {% if proof.kind %}This is shown by {{ proof.words }} {{ proof.documents }}, as the methodology requires.{% endif %}
      exempt: *is_new
    monitored_output:
      pending: terminal_is_existing
      text: &output The plant's sales and production records are checked each year, and a period in which its output changes significantly earns no credits.
      open: *output
      each: For {{ when }} they show {{ 'no' if met else 'a' }} significant change {{ now.vaporization_output_unchanged | cite }}.
      exempt: *is_new
    air_separation_test_audited:
      pending: "true"
      text: |
        In its commissioning test, the air separation plant made {{ air_separation.commissioning_test.products }} of
        products without the cold {{ '' if proof.kind else air_separation.commissioning_test.products | cite }}.
        {% if proof.kind %}The test was independently audited {{ proof.documents }}.{% endif %}
      open: |
        The air separation plant is to be tested without the cold at commissioning.
        {{ 'the results, and the report of the independent firm that audits the test.' | todo }}
    vaporization_test_audited:
      pending: not terminal_is_existing and baseline.selected.vaporization == 'V2'
      rests_on: {the test: vaporization.commissioning_test.lng_vaporized}
      text: |
        In its commissioning test, the vaporization plant vaporized {{ vaporization.commissioning_test.lng_vaporized }} of
        LNG with no cold recovered {{ '' if proof.kind else vaporization.commissioning_test.lng_vaporized | cite }}.
        {% if proof.kind %}The test was independently audited {{ proof.documents }}.{% endif %}
      open: |
        A new vaporization plant whose baseline is heating is to be tested without recovery at commissioning.
        {{ 'the results, and the report of the independent firm that audits the test.' | todo }}
      exempt: Such a test is needed only for a new plant whose baseline is vaporization by heating.
    admissible_baseline:
      step: "3"
      rests_on: {the baseline: "[]"}
      outcome: |
        {% if met %}AM0088 covers {{ 'this baseline' if baseline.settled is true else 'every baseline that is still possible' }}.
        {% else %}AM0088 covers only a baseline of {{ ['V2', 'V3'] | named('or') }}, with refrigeration by electricity or
        fossil fuel. That is not the baseline here.{% endif %}
    new_plant_capacity:
      step: "3"
      rests_on: {the capacity: vaporization_capacity}
      outcome: "{% if not met %}AM0088 does not accept heating as the baseline of this plant.{% endif %}"
      text: |
        The new vaporization plant has an installed capacity of {{ vaporization_capacity }} {{ vaporization_capacity | source }}.
        That {{ 'reaches' if met else 'is below' }} the one billion cubic feet a day (1.0 bcfd) from which a new plant may
        have heating as its baseline.
  numbers: [GJ_per_MWh]
  departures:
    gj_to_mwh: The printed equation multiplies the cold in GJ by 3.6 to get MWh, which makes that term 12.96 times too large. It is divided by 3.6 here.
    several_fuels: The printed equation adds up quantities of fuel. Fuels in different units are added by their energy here.
  methods:
    Q_cold,y: Summed over the hours from the flow of LNG and its enthalpy at the inlet and outlet of the heat exchanger, which calibrated flow meters, pressure gauges and thermometers give.
    m_LNG,y: The gas is metered before it enters the send-out pipeline.
    EC_VP,PJ,y: &connection A calibrated meter where the plant joins the line that supplies all its electricity.
    EC_AS,PJ,y: *connection
    EC_VP,com: &test_meter Measured with calibrated meters during the commissioning test.
    EC_AS,com: *test_meter
    m_AS,com: The sum of all products made during the commissioning test.
    m_AS,y: The sum of all products, from the pressure difference in the storage tanks, from mass meters or by weighing.
    m_AS,shipped,y: The sum of all products shipped, from the truck's gauge, a mass meter or the weight ticket.
    m_AS,delivered,y: The sum of all products that customers receive.
    Purity_O2,y: &standard Determined to a national or international standard.
    Purity_N2,y: *standard
