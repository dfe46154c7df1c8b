prose:
  rules:
    positive_list:
      heading: Positive list of technologies
      text: |
        The technology is on a positive list {{ on_positive_list | source }}
        {%- if positive_list_source is given %}, namely that of {{ positive_list_source }}{% endif %}.
        The project activity {{ 'keeps within' if met else 'is outside' }} the limits that the list sets
        {{ within_positive_list_limits | source }}.
        {{ within_positive_list_limits | why('those limits, and the figures that meet them.' if met else '') }}
      exempt: The project activity does not rely on a positive list.
      outcome: |
        {% if met %}The project activity is additional without further proof.
        {% else %}The list does not make the project activity additional.{% endif %}
