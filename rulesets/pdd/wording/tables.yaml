# Tables with a row for each year.
year: (?:19|20)\d\d(?!\d|,\d|\.\d(?!\d?\.\d))
period: '{year}|\d/\d\d?/\d\d|{month}[\s''’-]*\d\d|\b(?:year|yr)\.? -? (?:\d\d?|(?-i:[A-J])|one|two|four|five|six|seven|eight|nine|ten)\b|(?:\d (?:st|nd|rd|th)|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth) year|^\d\d-\d\d$'
first_year: year -? 0?1\b|1 st year|first year
# A line that holds nothing but these can be part of a year's label.
period_words: (?!.*(?:(?-i:CO)|N 2 O|\bton|MWh|\(t\)))(?:[\d\W]|{month}|\([^)]*\)?|[^()]*\)|{period_word}(?![a-z]))*+
period_word: st|nd|rd|th|years?|yr|from|to|till|until|up|through|of|in|on|since|start(?:ing|s)?|end(?:ing)?|months?|days?|and|the|half|quarters?|last|rest|remaining|partial|part|only|operation|FY|Q|onwards|total(?= (?:19|20)\d\d(?! - (?:19|20)))|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|one|two|three|four|five|six|seven|eight|nine|ten|(?-i:\b[A-J])
# Figures that belong to a label.
period_figures:
  - \([^()]*[a-z/][^()]*\)|^[^(]*\)
  - (?:^\d\d?\x20+)?\d{1,4}[/.-]\d\d?[/.-](?:{year}|\d\d?(?![\d,])|20\d$)(?:\x20*[-~])?
  - (?:^\d\d?\x20+)?(?:\d\d?{nth}\x20*(?:of\x20)?)?{month}[\x20,'’/-]*(?:\d\d?{nth}[\x20,]+(?={year})|\d\d?{nth}(?=\x20*(?:-|to))|(?<=['’/-])\d\d(?![\d,]))?(?:{year})?(?:\x20*[-~])?
  - (?:^|(?<=[-~])\x20*|(?<=to\x20)|(?<=of\x20)|(?<=total\x20)|(?<=year\x20)|(?<=from\x20)|(?<=FY\x20))(?:\d\d?[./]|\d\d?\.?\x20+)?{year}(?:[./]\d\d?\b)?(?:\x20*[-~/]\x20*(?:{year}(?:[./]\d\d?\b)?|(?<=[-/])\d\d(?![\d,.])|\d\d(?=\x20+\d)(?<=-\x20\d\d)|$))?\**
  - ^(?:year|yr)\.?\x20*-?\d\d?(?![\d,.])(?:[\x20:-]+{year}(?:\x20*[-/]\x20*(?:{year}|\d\d\b))?)?
  - \b(?:in|over|for|of|the|first)\x20\d\d?\x20years\b(?=\x20+\d)
  - ^\d\d-\d\d(?=\x20)
  - \bCO\x20?2(?:\x20?e\b)?|\bCH\x20?4
cell_unit: (?<=\d)\x20*(?:t\x20?(?:x{3,}|CO\x20?2\x20?e?q?)(?:\x20?/\x20?y\w*)?|tonnes|tons|t\b|years?\b(?:\x20*\(?[a-z\x20]*\)?$)?|yrs\b)
empty_cell: (?<!\S)(?:-{1,3}|/|n/?a|n\.a\.?|nil|none|zero|neglig[ie]ble|neglected|not (?:considered|applicable))(?!\S)
row_end: '[-/*]$|(?:n/?a|nil|none|zero|ble|considered|years?|yrs|CO 2 e?|/y\w*|tonnes|tons|\d t)$'
table_feet:
  years: (?:number|no\.?) of (?:the )?(?:\w+\s+)?(?:crediting|years)|total crediting (?:years|period)|(?:^|CO2e\s)crediting (?:years|period)
  average: average|\bmean\b
  total: total|\bsum\b
table_foot: total|average|crediting years
before_header: '[a-z]{2}[.:]$|^(?:table|[A-E]\.\d)\b|(?:\d[\d,.]*\x20+){2}\d[\d,.]*$|^(?:\S+\x20+){13}'
columns:
  project: project(?! (?:year|scenario year))|\bPE ,? y?\b
  baseline: base line|\bBE ,? y?\b
  leakage: leak|\bLE? ,? y\b|\bLE\b
# In a header whose every column has one of these labels.
every_column:
  generation: '(?:net )?(?:generation|electricity|energy)(?: (?:supplied|generated|exported))? \( MWh \)(?: EG ,? y)?|EG[a-z,\s]{0,10}\( MWh \)'
  project: 'project(?: activity)? emissions?'
  baseline: base line emissions?|t CO 2 abated(?! \(accum)
  leakage: 'leakages?(?: emissions?)?'
  reductions: (?:emissions? )?reductions?
  days: days of operation
  factor: emission factor
  running: '(?:total t CO 2 abated )?\(?(?:ac)?cumulat\w+(?: (?:emissions? )?reductions?)?'
# A table with the years across its top.
years_across: ^[^\n\d]{0,20}(?P<years>(?:\x20*{year}(?:[-/]\d\d)?){3,})(?P<total>\x20+total)?$
result: reduc|\bER ,? y?\b|\bCERs?\b|removals
tonnes_header: CO 2|emission|\b[BP]E ,? y\b|\bER ,? y\b

# Reductions in prose.
tonnes: (?P<amount>{amount}) {tonnes_unit}
reduces: reduc|avoid|mitigat|abate|\bCERs?\b
per_year: \A[\s,)]*(?:(?:of )?(?:GHG )?(?:emissions? )?(?:reductions? )?)(?:/ (?:y|a)|per (?:year|annum)|annually|(?:a|each|every) year|yearly|p\.a)
yearly: annual|yearly|(?:per|each|every) year
in_total: total|(?:over|during|for|in) (?:the|a|its) (?:\S+\s+){0,3}(?:crediting|years)|aggregat

# A figure at the end of a line that is no row, or the dots that stand for rows left out.
stray_figure: (?<![\w.,(/-])(?!{year})\d[\d,.]{2,}$|^(?:\.{3}|…)
average: average
reductions_header: reductions? (?:\(|in) (?:t\b|t ?CO|ton)
forms_total: total estimated (?:emissions? )?reductions
a_sentence: ^(?:[a-z]+\x20){4,}[a-z]+\.$
all_periods: \b21 years|lifetime
