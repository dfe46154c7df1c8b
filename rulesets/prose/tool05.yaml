prose:
  rules:
    no_captive_renewables:
      text: |
        {{ 'No' if met else 'A' }} captive renewable power plant supplies the electricity that is counted
        {{ captive_renewables | source }}.
  methods:
    TDL: Taken from recent, accurate data of the host country, or else as the tool's default.
    EG_captive: Metered at the generator.
