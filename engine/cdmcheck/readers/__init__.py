"""From bytes to values that know their place: text, numbers, dates, units, YAML and tables. No CDM here."""
