# Where a claim to be automatically additional does not fit the rest of the case.
words:
  # With those that have graduated since 2007, since a project is judged at its own date.
  least_developed_countries:
    [Afghanistan, Angola, Bangladesh, Benin, Bhutan, Burkina Faso, Burundi, Cabo Verde, Cape Verde, Cambodia,
     Central African Republic, Chad, Comoros, Democratic Republic of the Congo, Democratic Republic of Congo, DR Congo, DRC,
     Djibouti, Equatorial Guinea, Eritrea, Ethiopia, Gambia, Guinea, Haiti, Kiribati, Lao, Laos, Lesotho, Liberia,
     Madagascar, Malawi, Maldives, Mali, Mauritania, Mozambique, Myanmar, Burma, Nepal, Niger, Rwanda, Samoa, Sao Tome,
     São Tomé, Senegal, Sierra Leone, Solomon Islands, Somalia, Sudan, Tanzania, Timor, Togo, Tuvalu, Uganda, Vanuatu,
     Yemen, Zambia]
  small_island_states:
    [Antigua, Bahamas, Bahrain, Barbados, Belize, Cabo Verde, Cape Verde, Comoros, Cook Islands, Cuba, Dominica,
     Dominican Republic, Fiji, Grenada, Guinea Bissau, Guyana, Haiti, Jamaica, Kiribati, Maldives, Marshall Islands,
     Mauritius, Micronesia, Nauru, Niue, Palau, Papua New Guinea, Kitts, Lucia, Vincent, Samoa, Sao Tome, São Tomé,
     Seychelles, Singapore, Solomon Islands, Suriname, Timor, Tonga, Trinidad, Tuvalu, Vanuatu]

doubts:
  country_fits_the_microscale_route:
    cite: the United Nations' lists of least developed countries and small island developing states
    weight: serious
    applies_if: microscale_route in ['least_developed_country', 'small_island_state']
    holds: mentions(project.country, 'least_developed_countries') or mentions(project.country, 'small_island_states')
    at: microscale_route
    holds_up: [microscale]
    note: "{{ project.country }} is neither a least developed country nor a small island developing state."
  positive_list_existed:
    cite: TOOL21 v13.1, document history
    weight: serious
    applies_if: on_positive_list
    holds: either(project.pdd_publication_date, project.crediting_period.start) >= date(2011, 9, 29)
    at: on_positive_list
    holds_up: [positive_list]
    note: The project's documents date from before 29 September 2011, when the first positive list came into force.
