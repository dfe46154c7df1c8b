prose:
  rules:
    grid_outside_annex_i:
      text: |
        The grid to which the project activity is connected lies
        {{ 'wholly outside Annex I countries' if met else 'at least partly in an Annex I country' }}
        {{ grid_in_annex_i_country | source }}.
