# Each entry in this folder is a regular expression, a list of alternatives, or a map from meanings to either.
# Case is ignored, a space stands for any white space or none, and {name} stands for another entry.
# Where the words around a figure are tested, § marks the figure's place.

# Numbers, dates and units.
amount: (?=\d)(?<![\d.,])(?:\d{1,3}(?:,\x20?\d{2,3})*,\x20?\d{3}(?!\d)(?:\.\d+)?|[1-9]\d{0,2}(?:[\x20'’]\d{3})+(?![\d,])(?:\.\d+)?|\d+(?:[.,]\d+){0,4})
times: '[×x*•]'
month: \b(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])\.?
nth: (?:\s*(?:st|nd|rd|th)\b)?
date:
  - (?<![\d./])(?:19|20)\d\d [-/.] \d\d? [-/.] \d\d?(?!\d)
  - (?<![\d./])\d\d? [-/.] \d\d? [-/.] (?:19|20)\d\d
  - (?<![\d./])\d\d?/\d\d?/[012]\d(?![\d/])
  - (?<!\d)\d\d?{nth} (?:of|[-/,.])? {month} [-/,]? (?:of )?(?:(?:19|20)\d\d|[012]\d(?![\d,]))
  - '{month} (?:the )?\d\d?(?!\d){nth} (?:[,./]|of)? (?:19|20)\d\d'
number_words: {1: \bone, 2: \btwo, 3: \bthree, 4: \bfour, 5: \bfive, 6: \bsix, 7: \bseven, 8: \beight, 9: \bnine, 10: \bten, 20: \btwenty, 30: \bthirty}
multiple: (?:million|mn\b|mio\.?|lakhs?|lacs?|crores?|thousand|billion|{times}? 10 (?:\^ [346]|[³⁴⁶])|{times} 10 [346]\b)
multiples:
  1000000000: billion
  1000000: million|\bmn\b|\bmio|10 \^? [6⁶]
  10000000: crore
  100000: lakh|\blac
  10000: 10 \^? [4⁴]
  1000: thousand|10 \^? [3³]
power_units: {0.001: kW|kilo}
energy_units: {0.001: kW|units, 1000: GW|\bMU|\bMkW}
area_units: {1000000: km|kilom, 10000: \bha|hectare}
tonnes_unit: '(?:t|tons?|tonnes?|tones?|metric tonn?e?s?|MT) (?:of )?(?:CO 2?|carbon dioxide)(?: -? e(?:q(?:u(?:ivalents?)?)?)?\b\.?)?'
common_words: \b(?:the|and|of)\b(?s:.{0,300})\b(?:the|and|of)\b
bare_figure: (?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?(?:\x20?%)?
multiplication: (?=\d)(?<=[=:]\s|\w=|\s=)({bare_figure}) {times} ({bare_figure}) = ({bare_figure})(?![\d.,]* [-+×*/x]\x20?[\d(])(?![\d,]\d)
between_pair: '(?: t CO 2? e?q? / MWh)? (?:/ (?:year|yr|y|a))? ,? and '
