# The investment analysis, the alternatives and common practice.
irr: (?-i:IRR)|internal (?:rate of )?return|\bTIR\b
percentage: (?=[-\d]){percentage_forms}
percentage_forms:
  - (?<![\d.,])(?:(?<![\w%)])-\x20?)?\d{1,3}(?:[.,]\x20?\d{1,4})? (?:%|per cent)
  - (?:(?<=\(%\)\x20)|(?<=[a-z]\x20%\x20))-?\d\d?(?:[.,]\d{1,3})?(?=$|\x20[A-Z])
tax_bases:
  before: (?:\bpre|before){tax}
  after: (?:\bpost|after){tax}
tax: '[\s-]*(?:income |corporate )?tax(?:es|ation)?'
tax_basis: (?:pre|post|before|after){tax}
tax_basis_follows: (?<!\n)[\x20(,]*(?:on an? )?{tax_basis}(?![\w]|[\s,]*(?:the )?(?:project|equity|F?IRR|bench|nominal (?:project|equity)))
# The second figure in "8.9 % before tax and 6.8 % after tax".
on_other_basis: '[\s(]*{tax_basis}[\s),]*(?:and|or) §[\s(]*{tax_basis}'
closing_figures: (?:[-\d.,\s%]|per cent)+\Z
# The figure in "the IRR is lower than the benchmark, at 6.5 %".
at_the_return: (?:than|below|under) (?:the )?bench.?mark , at (?:only |just )?\Z
signed_change: \A- (?:5|10|15|20) %
next_cell: \A\x20+-?\d+(?:[.,]\d+)?\x20?%$
opens_a_row: \n\Z
starts_clause: \A (?:,|;|and|while|whereas|but) (?:the )?(?:project |equity )?F?IRR (?:is|of|=)
credit: (?:the )?(?:\w+[\s-]+){0,4}?(?:CDM|CERs?\b|carbon|credits?\b|certified emission|emission reductions?)
credits:
  without: '(?:without|w/o|excluding|absence of|no\b|not (?:considering|including|taking|registered)|before|except) {credit}|(?:CDM|CERs?|carbon) (?:\w+\s+){0,2}(?:is|are|were|was) not (?:considered|included|taken)(?: into account)?|baseline IRR|business.as.usual'
  with: (?:\bwith|\bw/(?!o)|including|inclusion of|considering|consideration of|after|into account|accounting for|taking|adding) {credit}|(?:CDM|CERs?|carbon) (?:\w+\s+){1,2}(?:is|are|were|was) (?:(?!not)\w+\s+)?(?:considered|included|taken|added)|considering such|(?:\bat|assuming) (?:an?|the) (?:\w+\s+)?(?:CER|carbon) price|(?:CDM|CERs?|credits) (?:is|are) (?:considered|included|taken)|sales? of (?:the )?(?:CERs|credits) (?:\w+\s+)?(?:raises?|improves?|increases?)|registered as a CDM|(?:CDM|CERs?) (?:revenues?|income|benefits?) (?:(?:will|would|can) (?:\w+\s+)?)?(?:improve|increase|raise|lift|boost)
credit_labels: {without: \bwithout|excluding, with: \bwith\b|including}
without_credits: without|w/o
credits_row: ^[^\n]{0,22}(?:with|including|excluding)[^\n.\d]{0,45}(?:\n[^\n.\d]{0,22})?\Z
rates:
  benchmark: 'bench.?mark(?: (?:\w+\s+){0,3}?(?:F?IRR|internal (?:rate of return|return rate)(?: \(F?IRR\))?|rate of return|return on equity))?(?:(?: \([^()\d]{0,25}\))? (?:on|of|for) (?:the )?total investment \((?:project )?F?IRR\))?|that (?:for|of) (?:the )?(?:project|equity) F?IRR|hurdle rate|(?:minimum|required|threshold|cut.?off) (?:\w+\s+){0,2}(?:rate of return|return|IRR)'
  basis: WACC|weighted average cost of capital|cost of (?:equity|capital)|(?:expected|required) return on equity|\bPLR\b|prime lending rate|discount rate|SELIC
  irr: '{irr}'
  other: \b(?:tax(?:es)? rate|(?<!before\s)(?<!after\s)income tax|VAT|interest|inflation|depreciation|PLF|load factor|escalation|premium|risk.free|loan|debt|residual|salvage|tariff|efficiency)\b(?=[^,]{0,30}\Z)
benchmark_follows:
  - '[\s(]*(?:(?!above|below|than|against|under)\w+[\x20-]){0,2}?(?<!the\s)(?<!than\s)(?<!below\s){bare_benchmark}'
  - ',? (?:is|was|has been) (?:\w+\s+){1,2}as (?:an?|the) (?:\w+\s+)?{bare_benchmark}'
  - ' as (?:an?|the|its) (?:\w+\s+)?{bare_benchmark}'
  - ' (?:discount|interest|lending) rate [^.%]{0,70}\bas (?:an?|the) {bare_benchmark}'
  - ', (?:which is )?the (?:[\w’'']+\s+)?{bare_benchmark}'
bare_benchmark: (?:bench.?mark|hurdle)(?! (?:of|is|:|=|rate (?:of|is)|IRR)? \d)(?<!\nbenchmark)
not_a_return: (?:\bis|\bwas) § (?:lower|less|higher) than (?:the )?bench.?mark , at|(?:\bby|±|\+/-|\+|range of|variation of|more than|at least|(?:in|de)crease of) (?:about |over |around )?§|§ (?:(?:in|de)crease|variation|change|higher|lower(?! than)|reduction|rise|drop|of (?:the )?(?:total|either|project|invest)|~|to \+)
own_return_follows: when|\bif\b|even|only|would|varia|range|fluctuat|decreas|increas|\bneeds?\b|ha(?:s|ve) to
compared: than|below|against|compar|reach|exceed|short of|under|cross|above
rises_to: ' (?:\([^)]*\) )?(?:up )?to '
rises_from: \bfrom (?:about )?\Z
what_if: \b(?:if|when|even|assuming)\b(?! (?:\w+\s+){0,9}(?:CDM|CER|carbon))|sensitivity|varie[sd]|fluctuat|ranges? (?:from|between)|(?:in|de)crease[sd]? (?:in|of|by)\b(?! (?:the )?(?:CDM|CER|carbon))|actual|maximum|corresponding|best case
# A cell that is blanked out leaves the next one to pass for it.
of_another: \b(?:of|for) (?:an?|the) (?:\w+[\s-]+)?(?:coal|diesel|oil|fossil|lignite)\b(?!.?mine|.?bed)|x\.x|xx|\bno less than|not (?:less|lower) than|reference (?:plant|case)|alternative|baseline (?:scenario|plant)|similar|other projects
anothers_return: \b(?:typical(?:ly)?|usually|generally|normally)\b|\b(?:coal|diesel|lignite)(?:[\s-]+(?:fired|based|power))* (?:projects?|plants?)\b[^,]{0,40}{irr}
it_rises: \b(?:it|this|return) (?:\w+\s+){0,2}?(?:(?:goes up|rises?|increases?|improves?|climbs?) to|reach(?:es)?|becomes?) \Z
cost_of_capital: (?:WACC|weighted average cost of capital)\)? (?:\w+\s+){0,6}?(?:of|is|=|:|be|as|at) (?P<rate>\d\d?(?:[.,]\d+)?) %(?! [×*x+])
links_to_credits: '[\s,(]*(?:(?:per year|p\.a\.?|only|after.tax|post.tax|when|if|in|the|by)[\s,(]*)*'
falls_short: \A[^.]{0,40}(?:lower|less|below|short of|under)
rates_row: ^(?P<label>(?:[^\n%]|(?<![\d])(?<!\d\x20)%){0,60}?)(?P<cells>(?:(?<!\S)-?\d{1,3}(?:[.,]\d{1,3}(?:\x20?%)?|\x20?%)(?:\s+|$)){2,4})(?<=\n)
percent_column: '{irr}[^\n\d]{0,20}\(?%\)?\n(?P<rows>(?:[^\n\d]{4,50}\x20-?\d\d?[.,]\d\d?\n){2,4})'
before_rates_header: '(?:[a-z]{2}|%)\.\s|\d\x20?%\n|^table[^\n]*\n'
result_columns: {irr: '{irr}', benchmark: bench.?mark, npv: \bNPV}
benchmark_in_header: bench.?mark[^\n\d]{0,14}\d
discount_rate: discount(?:ing)? rate[^\d.]{0,60}(?P<rate>\d\d?(?:[.,]\d+)?) %

analyses:
  benchmark: bench.?mark (?:analysis|approach|method)|option (?:III|3|Ⅲ)\b
  comparison: '(?:investment )?comparison (?:analysis|method|approach)|investment comparison|leveli[sz]ed (?:unit )?cost(?: comparison| analysis)?|option (?:II|2|Ⅱ)\b'
  simple_cost: 'simple cost(?: analysis)?'
chosen:
  - (?:cho(?:se|sen|oses?)|select(?:ed|s)|adopt(?:ed|s)|\buse[sd]?|appl(?:ied|ies|y)|opted for|through|conducted|employ\w*)\b[^§.,]{0,28}§
  - §[^.,]{0,45}\b(?:is|was|been|be|are) (?:\w+\s){0,2}(?:chosen|selected|adopted|used|applied|appropriate|applicable|suitable|sufficient|conducted|employed|performed|carried)
  - 2 \(?b[^§\n]{0,25}§
  - §[\s,)]*(?:shows|reveals)
  - §[\s,)]*(?:is|was) (?:chosen|selected|adopted|used|applied)
not_chosen:
  - (?:\bnot\b|\bif\b|\bwhether|neither|\bnor\b|otherwise|in cases?|determine)[^§]{0,70}§
  - §[^.,]{0,55}(?:\bnot\b|cannot|n’t|neither|inappropriate|inapplicable|unsuitable|\bonly\b|\b(?:when|if|where)\b|shall|should)
  - §[\s(\w)]{0,22}(?:,|\bor\b|\band\b|;) (?:the )?(?:\(?option|investment comp|bench)
  - (?:analysis|\))(?:,| or| and) (?:the )?§|\bno §
appraisal: sensitivity analysis|net present value|\bNPV\b|leveli[sz]ed|bench.?mark (?:IRR|rate|analysis|return)|simple cost
no_analysis: not (?:applicable|required)|barrier analysis|barriers?|automatically additional|positive list|considered additional
indicators:
  equity_irr: equity F?IRR|IRR (?:on|of|to|for) (?:the )?(?:equity|own capital|shareholder)|equity internal rate|(?:capital|shareholders?.?) IRR|internal rate of return (?:\(IRR\) )?(?:on|of) equity
  project_irr: project F?IRR|IRR (?:on|of) (?:the )?total investment|total investment F?IRR|project internal rate
  npv: \bNPV\b|net present value
guidance: appropriate benchmarks? for|such as|\be\.g|(?:project IRR|NPV) (?:or|and) (?:an? )?equity|in the case of|calculation of (?:the )?equity IRR only
is_indicator: '\)? (?:(?:is|was|has been|will be) (?:\w+\s+){0,2})?as (?:the |an? )?(?:\w+[\s/]+){0,4}indicator'
indicator_is: indicator (?:\w+\s+){0,5}?is (?:the )?(?:project |equity )?
npv_chosen: (?:\bNPV|net present value){is_indicator}|{indicator_is}(?:NPV|net present value)
either_irr: (?:equity|project) F?IRR
indicator_chosen: '{either_irr}{is_indicator}|indicator (?:\w+\s+){0,5}?is (?:the )?(?:{tax_basis} )?{either_irr}'
irr_chosen: '{irr}{is_indicator}|{indicator_is}F?{irr}'
as_indicator: indicator|chosen|selected

caption: ^(?:table|figure)\b
sensitivity: sensitiv|sensibil
sensitivity_heading: sensitivity analysis:?$
changed_by: (?:(?:in|de)creas|reduc|rise|rose|drop|fall|fell|lower|rais)\w*(?:\s+[\w&]+){0,5}? (?:by|of) (?:about |over |more than |at least )?-?(?P<size>\d\d?(?:[.,]\d+)?) %|(?<![\d.,])(?P<before>\d\d?(?:[.,]\d+)?) % (?:in|de)crease
break_even_header: critical (?:point|value|variation|change)s?|break.?even|switching values?|(?:variation|change|range)s?[^.\d]{0,40}(?:reach|equal|meet|achieve)[^.\d]{0,20}bench.?mark
break_even_row: ^(?P<label>[^\n\d%]{3,50})[-+]?\x20?(?P<size>\d{1,3}(?:[.,]\d+)?)\x20?%$
meets_benchmark: (?:reach|equal|exceed|cross|surpass|achiev|meet|above|higher than)\w*[^.]{0,30}bench.?mark
stays_below: \bnot\b|n’t|cannot|never|even|still|remain|neither|\bnone\b|below|lower than|more than 10|\bCERs?\b|CDM
base_case: \bbase|normal|original|current|no change|reference|actual
downwards: (?<![\w)])-\x20?\d|\(-\)|^\(\d|decreas|reduc|\bless\b|lower|\bdown|minus|drop|\bfall
rate_cell:
  - (?<!\S)(?:(?:in|de)creased?|plus|minus|up|down) (?:by |of )?\d\d? %
  - (?<!\S)\d\d? % (?:in|de)crease\b
  - (?<![^\s%])\(?(?:\([-+]\)\x20?|[-+]\x20?)?\d{1,3}(?:[.,]\d{1,4})?(?:\x20?%)?\)?(?=[\s+-]|$)
  - (?<!\S)(?:negative|n/?a|n\.a\.|#\w+[!/]\S*|-{1,2}|/|<\x20?0%?|base(?:\x20?(?:case|line|value|IRR))?|normal)(?!\S)
wrapped_base: (?<=base)\n(?=case|line|value)
amount_beside_rate: (?<=%)\x20+-?\d{1,3}(?:,\d{3})+(?:\.\d+)?(?=\s)
after_rates: (?<=[\d%])\x20+(?:below|above|no\b|yes\b|(?:lower|higher|less)\x20than|critical|brea(?:k|ch)|switch|bench|threshold|variation|change)[a-z\x20()%-]*$
break_even_column: \A\s*(?:critical|brea(?:k|ch)|switch|bench|threshold|variation|change)
not_an_irr: \bNPV|net present|DSCR|payback|bench.?mark\W*$
change_line: ^(?:\d\d?\.?\x20(?=[a-z]{3}))?(?P<before>[^\n\d%]{0,60}?)(?P<change>(?:\([-+]\)|[-+])?\x20?\d\d?(?:[.,]\d\d?)?\x20?%|(?<!\S)0(?=\x20)|base(?:\x20?(?:case|line))?)(?P<after>[^\n\d]{0,50}?(?:\([^()\n]*\))?(?:\n[a-z][^\n\d]{0,25}?)?)(?P<cells>(?:\x20*\n?(?<!\S)-?\d[\d,]*(?:\.\d+)?(?:\x20?%)?(?:\x20(?:million|mn|lakhs?|crores?))?(?=\s))(?:\x20+-?\d[\d,]*(?:\.\d+)?(?:\x20?%)?){0,7})(?:\x20-|\x20(?:lower|higher|less|below|above|not?|yes)\b[a-z\x20]*)?$
prose: \b(?:is|are|was|will|would|which|that|than|when|if)\b
around_parameter: \b(?:(?:in|de)creased?|reduc(?:ed|tion)|changes?|variations?|fluctuations?|range|parameters?|factors?(?<!load\sfactor)|items?|by|case|F?IRR)\b(?:\x20(?:in|of|with)\b)?|\(\W*\)|^\W*in\b|[()]\W*$(?<!\w\))|\($
no_parameter: (?:\W|project|equity|cost|value|with(?:out)?|CDM|CERs?|revenues?(?<=\srevenue)|post|pre|after|tax|F?IRR)*
# A fuel is a cost, not a saving, where it is the project's own biomass.
own_fuel: \bfuel (?:price|cost)|(?:price|cost) of fuel
# Which way the IRR must go when the parameter rises. The first meaning that fits counts.
parameters:
  either: interest|penalt|avoided|(?<!biomass\s)(?:fuel|coal|gas|oil) (?:price|cost)|(?:cost|price) of (?:fuel|coal|(?:natural )?gas)|(?:power|electricity|energy) cost|cost of (?:power|electricity)|exchange|\bCERs?\b|debt|escalation|ratio|\bNCV|calorific|saving|subsid
  cost: '(?:(?:static|total|fixed|assets?|construction|initial|capital) )*investments?(?: costs?)?|capex|opex|capital expenditures?|(?:EPC|fixed|variable|production|operational) costs?|expenses|expenditures?|cost of (?:the )?(?:project|equipment|construction)|raw material price|(?:project|capital|construction|equipment) costs?|(?:annual )?O & M(?: (?:costs?|expenses?))?|(?:annual )?operat\w+ (?:(?:and|&) maintenance )?(?:costs?|expens\w+)|(?:labou?r|maintenance|civil|annual|running|total|raw material) costs?|(?:biomass|husk|straw|bagasse) (?:price|cost)|(?:cost|price) of biomass'
  revenue: (?:(?:electricity|power|feed.in|on.grid|bus.bar) )?tariff|(?:electricity|power|energy|selling|sales?|PPA) price|\bPPA\b|(?:annual )?(?:(?:net|electricity|power|energy) )*(?:generation|output|suppl(?:y|ied)|production|delivered)(?! cost)|(?:feed.in|on.grid|annual|net) (?:electricity|power|energy)|\bPLF\b|\bCUF\b|(?:plant )?load factor|capacity (?:factor|utili[sz]ation)|revenues?|\bincome(?! tax)|\bsales\b|(?:electricity|power|energy) (?:generated|sold|export\w*)|price of (?:electricity|power|energy)|(?:operat\w+|utili[sz]ation) hours

alternatives_lead: '(?:defin\w+|identif\w+) (?:of )?(?:the |all )?(?:\w+\s+){0,3}alternative|alternatives?(?: scenarios?)?[^.]{0,120}(?:include|are|as follows|following)[^.\n]{0,30}:|plausible baseline scenarios'
list_item: '^(?:•\x20*)?(?:(?P<name>(?:alternative|scenario|option)(?: scenario)?|(?-i:P|LFG|W))\x20*[(#]?(?P<named>\d\d?|[ivx]{1,4}|[a-l])\b\)?[\x20:.)-]*|\(?(?P<number>\d\d?|[ivx]{1,4}|[a-l])[).](?!\d))\s*(?=\S)'
item_end: (?<![\s.][A-Z])(?<!i\.e)(?<!e\.g)[.;](?=\s)|\n(?-i:Sub|Step|The\s|These\s|Among\s|In\s|As\s)
criterion: attractive|feasible
an_alternative: without|not (?:being )?(?:undertaken|registered|implemented)|continu|construction|current|equivalent

n_all_symbol: (?-i:N)[\s_,]*all\b
n_diff_symbol: (?-i:N)[\s_,]*diff\b
count: (?P<count>\d{1,3}(?:,\d{3})+|\d+|zero\b|nil\b)(?![\d%]|[.,]\d|\x20*[-+/×*]\x20*[\dN(]|\x20*MW)
is_count: '\)? (?:(?<=\nNall\x20)(?=\d+$)|(?<=\nNdiff\x20)(?=\d+$)|=|is(?: also)?(?: equal to)?|equals(?: to)?|:|are) (?:(?:\d+|N\s?[a-z,_]+)(?: [-+] (?:\d+|N\s?[a-z,_]+))* = ){0,2}{count}'
n_all: '{n_all_symbol}{is_count}'
n_diff: '{n_diff_symbol}{is_count}'
before_count: (?:all|diff|1) (?:-|/|minus|and(?<=all\sand))\s*\Z
count_difference: '{n_all_symbol} - {n_diff_symbol} \)? = (?P<n_all>\d+) - (?P<n_diff>\d+)'
counts_row: '^{n_all_symbol}\x20+{n_diff_symbol}[^\n=]{0,40}\n(?P<n_all>\d+)\x20+(?P<n_diff>\d+)(?!\S)'
factor_f: '(?-i:\bF)\)? (?:=|is) (?:1 - \(? {n_diff_symbol} / {n_all_symbol} \)? = )?(?:1 - \(? (?P<top>\d[\d,]*) / (?P<bottom>\d[\d,]*\d|\d) \)?(?: = 1 - [\d.]+)?(?: = |(?=\W))|(?!1 -))(?P<result>(?<=[=s\s])-?\d+(?:[.,]\d+)?(?:\x20?%)?(?![\d.,]* [-/]\x20?[\dN(]))?'

# The two alternatives that a case names by a fixed word.
standard_alternatives:
  project: (?:without|not|absence)[^.]{0,60}(?:CDM|clean development|\bCERs?\b)
  continue: continu|current (?:situation|practice)|status quo|(?:suppl|provi|generat)[^.]{0,70}(?:by|from|through)[^.]{0,40}grid|grid as the provider
