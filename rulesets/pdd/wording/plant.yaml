# The grid's margins, and the power plant. An opening (?=...) only makes the search quicker.
grid_figure: (?=\d)(?<![\d.,])(?:[01]\.\x20?\d{2,10}|0,\d{2,10}|1,\d{4,10}|1,\d{2,3}(?= tCO 2 e? / MWh)|(?:1,?)?\d{3}(?:\.\d+)?(?= (?:t CO 2? e?q? / (?:GWh|MU|million)|(?:kg CO 2 e?q? / MWh|g CO 2 e?q? / kWh))))(?![\d%]|[.,]\d|\x20%)
margins:
  operating_margin: operat(?:ing|ional|ion) margin|(?-i:(?<![A-Zw])(?<!w\s)OM(?![A-Z])|EF,? _?OM)
  build_margin: buil[dt](?:ing)? margin|(?-i:(?<![A-Zw])(?<!w\s)BM(?![A-Z])|EF,? _?BM)
  combined_margin: combined? (?:margin|baseline|emission|grid)|(?-i:(?<![A-Z])CM(?![A-Z])|EF,? _?CM)
  factor: (?:baseline|grid|electricity) (?:CO 2 )?emissions? (?:factor|coefficient)|emissions? factor (?:of|for) (?:the )?(?:\w+\s+){0,4}grid|(?-i:\bC?EF ,? _?(?:y|grid|Grid|elec\w*|ELEC)\b(?![\s,]*(?:OM|BM|CM|simple)))
factor_unit: \A[\s(]*(?:t|kg|g|tons?|tonnes?) (?:of )?CO
tonnes_a_kwh: ' t CO 2? e?q? / kWh'
states: (?:[=:]|\bis|\bas|\bof|\bat|\bto|\bbe|MWh\)?) \Z
operand: \A (?:{times} \(? \d|[+/] \(? \d)
not_a_margin: (?:\d {times}|\d \+|\bw ,? _?[OB]M [=:]?|weights?\b[^\n]{0,12}|lambda[^\n]{0,12}|λ[^\n]{0,12}) \(?\Z|(?:thermal|coal|\boil\b|\bgas\b|diesel)(?![^\n]*{times}[^\n]*= \Z)
earlier_period: (?:first|1 st|previous|last) crediting period|(?:registered|original) PDD
this_period: second|third|2 nd|3 rd|\bthis\b|current|updat|renew(?:ed|al)
combines: \+|weight|average
parameter: ^(?:Data (?:/|or) )?Parameter\b(?! (?:value|unit)) :?
value_applied: Value(?:\(s\)|s)? (?:applied|of data)(?:[^\d]|B\.\d)*\Z
term: \d+(?:[.,]\d+)?(?:\x20?%)?
term_unit: '(?: \(? (?:t|kg) CO 2? e?q? / [MkG]Wh \)?)?'
weighted_sum: (?=\d)(?<![\d.,])(?:(?P<a>{term}){term_unit} {times} (?P<b>{term}){term_unit}[\s)]*\+[\s(]*(?P<c>{term}){term_unit} {times} (?P<d>{term})|(?P<e>{term}) \+ (?P<f>{term}) \) (?:/ 2|{times} 0[.,]5)\b){term_unit}[\s)]*(?:(?:=[^=\n]{0,12}\+[^=\n]{0,12})?(?:EF[^=\d]{0,16})?= (?P<result>\d+[.,]\d+)(?![\d.,]* [+×*]))?
share: (?:0[.,]\d\d?|[1-9]\d(?:\.0)? %|1(?:\.0)?(?![\d.,]))
om_weight: (?=[woe=0257]){om_weight_forms}
any_weight: (?:weigh|\bw[\s,_]*OM\b)[^.]{0,70}?(?<![\d.,])(?P<weight>{share})(?!\d)
om_weight_forms:
  - (?:\bw[\s,_]*OM|\bOM w\b|weight\w* (?:of|for) (?:the )?(?:OM|operating margin))(?:[^\d.+×*]{0,45}?)(?P<weight>{share})(?!\d)
  - \b(?P<first>50|75|25) %? [/:] (?:50|25|75)\b(?=[^.]{0,40}weigh)
  - ^operating margin[^\n]{0,40}\d\.\d{3,}\x20+(?P<column>{share})$
  - (?:weigh[^.]{0,50}ratio (?:of )?(?=\d\d :)|= (?=\d\d\.0 wOM))(?P<ratio>50|75|25)|(?P<times>0\.(?:50?|75|25)) {times} (?:EF[\s,_]*(?:grid[\s,_]*)?)?OM
  - equal(?:ly)? weigh|weighted equally|weights?[^.]{0,60}by default,? (?:are|is) (?:50 %|0\.5)

power: (?:(?<![\d.,])(?P<units>\d{1,3}) {times} )?(?P<amount>{amount}) -? (?P<unit>[Mk]W(?:e|el|p|ac)?|(?:mega|kilo) watts?)(?![a-z])|(?<=capacity)[^\d\n]{0,25}?\(?(?P<unit_first>[Mk]We?)\)?[\x20:]+(?P<cell>{amount})(?! {times})
not_the_capacity:
  - (?:\d {times}|than|below|above|up to|exceed(?:s|ing)?|limit of|threshold of|under|between|[<>≤≥]|maximum (?:output )?capacity of|\d (?:-|to|~)) \(?§
  - \b(?:each|unit|single|per|individual)\b[^§,]{0,38}(?<!total\s)(?<!total\sinstalled\s)(?:capacity|output|power|rat(?:ed|ing))[^§,]{0,14}§
  - \b(?:thermal|heat|existing|current|grid’s|national|country|nation|state’s)\b[^§,]{0,38}(?:capacity|output|rating)[^§,]{0,32}§|\b(?:existing|old) §
  - '(?:(?<![\d.,])(?:[2-9]|[1-9]\d\d?)|two|three|four|five|six|seven|eight|nine|ten|twelve|twenty)\s(?:(?!total)[\w.-]+\s+){0,3}(?:units|sets|turbines|generators|engines|windmills|machines|WTGs|WEGs)\b(?:(?!total|install|aggreg|combin|overall|sum)[^§,.]){0,32}§|\beach (?:with|of|having|rated(?: at)?) §|capacity (?:\w+\s+)?(?:from|range)[^§]{0,8}§|\A (?:to|and|-|~) §'
  - \b(?:grid|park|province|state|region|country|sector)(?:,? which| that)? (?:has|had|have|with) (?:an? )?(?:\w+\s+){0,3}capacity of (?:about |over )?§
  - (?:by the end of|as (?:of|on|at)) [^§]{0,20}{year}[^§]*§|capacity (?:of|in) (?:the )?(?:\w+\s+){0,4}(?:grid|province|state|country)\b[^§,]{0,25}§
  - \b(?:cascade|complex|river|basin|scheme) (?:of \w+ )?(?:\w+ )?(?:with|has|having) (?:an? )?total[^§]{0,30}§
  - (?:assured|firm|guaranteed) (?:energy|power|output|capacity)[^§,]{0,14}§|§ \(?(?:average|avg|m[eé]dios?)\b(?! (?:annual|wind|of))
  - (?:before|prior to) the (?:proposed )?project[^§]*§|\bhad (?:an? )?(?:\w+\s+){0,2}capacity of §
  - § \)? (?:(?:for )?each|per\b|{times} \d|\(?th\b|thermal|/|(?:of )?(?:heat|steam|boiler))
capacity_words:
  4: \b(?:total|aggregate|combined|overall|cumulative|final)\b[^§.\d]{0,50}(?:capacity|power)[^§]{0,45}§|total(?:l?ing|s| of)[^§]{0,12}§|§ in total|\(total §|(?:amounting|adding up|summing up) to §
  3: install(?:ed|ation) (?:\w+\s+){0,2}(?:capacity|power)[^§]{0,55}§|§ \)? (?:of )?(?:total )?installed
  2: '(?:project(?: activity)? (?:is|involves|comprises|consists of|envisages|proposes)|(?:builds?|constructs?|installs?|set up|operate|installation of|construction of|setting up(?: of)?))(?: (?:an?|the|new|one)\b)+ §|(?:plant|project|station|farm|activity) (?:has|will have|with) (?:an? )?(?:\w+\s+)?capacity of §|capacity of (?:the )?(?:power |wind )?(?:plant|project|station|farm)[^§]{0,40}§'
  1.5: capacity[^§]{0,40}§|§ (?:of )?capacity
  1: § \)? (?:[\w-]+\s){0,4}(?:project|plant|farm|station)

energy_unit: (?:{multiple} )?[MGk]W ×? h|{multiple} units|MUs?\b|MkWh
energy: '(?=[\d(MGk])(?:(?P<amount>{amount}) \(? (?P<unit>{energy_unit})|(?<![/\w])\(?(?P<unit_first>[MGk]Wh)(?: / (?:year|yr|y|a|annum))?\)?[\x20:]+(?P<cell>{amount})(?! [%×*]))'
generation_parameter: Parameter :? EG(?P<about>(?s:.{0,50}?)unit :? (?P<unit>[MGk]Wh)(?:(?!Parameter)[\s\S]){0,330}?)(?P<applied>Value(?:\(s\)|s)? (?:applied|of data))(?:(?!measure|descr|monitor)[^\d]|B\.\d){0,120}(?P<amount>{amount})
energy_words:
  other: (?:consum|import|auxiliar|internal|losses|purchas|demand|over the|in total|crediting period|capita)[^§,]{0,35}(?<!\sand\s)§|§ (?:is|are|will be) (?:for |used for )?(?:auxiliar|consumed)|§[^.]{0,25}(?:over|during|in) (?:the )?(?:\w+\s+)?(?:crediting|\d+ years)|§ / (?:t|day|month|m)\b|§ (?:in|for|during) the (?:first|1 st) year|effective (?:electricity|power|generation)[^§,]{0,12}§
  gross: (?:gross|total electricity produced)(?:(?!\bnet\b)[^§])*§|§ \(?gross
  net: \bnet\b[^§]*§|§[^.,]{0,20}\bnet\b(?! \w+ \w+ (?:is|of))
  supplied: (?:suppl|deliver|export|on.?gi?ri?d|feed|\bfed\b|\bsold\b|\bsell|dispatch|inject|evacuat|displac|to (?:the )?(?:\w+\s+){0,4}grid|\bEG)[^§]*§|§ (?:is|are|will be) (?:export|suppl|deliver|sold|fed)|§[^.,]{0,40}\b(?:in)?to (?:the )?(?:\w+\s+){0,4}grid|§ for the grid|§ (?:/ \w+)? , (?:fed|supplied|delivered|exported)\b
  generated: (?:generat|output|produc)[^§]*§
energy_labels:
  net: '\bnet(?: (?:annual |electricity |power )*(?:generation|output|suppl\w+))?'
  supplied: 'on.grid(?: (?:electricity |power )?(?:generation|output|suppl\w+))?|suppl\w+|deliver\w+'
  gross: (?:gross )?(?:generation|output)
product_unit: '(?: \(? (?:[MGk]Wh|t CO 2? e?q?)(?: / (?:[MGk]Wh|year|yr|y|a|annum))? \)?)?'
product: (?=\d)(?<![×*+/-])(?<![×*+/-]\s)(?P<a>{amount}){product_unit} {times} (?P<b>{amount}){product_unit} = (?P<result>{amount})(?![\d.,]* [×*+/]\x20?\d)
generation_row: ^(?:EG|net |electricity)[^\n\d]{0,50}?(?P<unit>[MG]Wh)\)?(?P<cells>(?:\x20+\d[\d,.]*){5,})$

technologies:
  hydro: hydro(?!gen|carb|log|chl|flu|x)|\bSHPP?\b|\bHPP\b|run.of.(?:the.)?river
  wind: \bwind(?!ow|ing)|\bWTGs?\b|\bWEGs?\b
  solar: \bsolar\b|photovoltaic|(?-i:\bPV\b)
  geothermal: geothermal
  biomass: biomass|bagasse|\bhusks?\b|\bstraw\b
  wave: wave (?:power|energy)
  tidal: \btidal
  other: landfill|methane|biogas|waste (?:heat|gas)|natural gas|N 2 O|cement|manure|wastewater
project_types:
  greenfield: 'green.?field|\b(?:(?:to|will) (?:build|construct|install|set up|develop)|(?:construction|installation|setting up)(?: and operation)? of|implementation of(?! the)|consists of)(?: and operate)? (?:an?|the|\d+)\b[^.]{0,45}?(?:MW|wind (?:farm|turbine)|power (?:plant|station))|\bnew(?:ly)?[\s-]+(?:(?:built|constructed|installed|grid.connected|renewable|energy|small|scale|run.of.river|hydro\w*|wind|solar|geothermal|power)[\s,-]+){1,5}(?:plant|project|farm|station|facility)|no (?:renewable )?(?:energy )?power plant was operat'
  capacity_addition: (?:is|involves|consists of|as) (?:a|an|the) (?:capacity addition|expansion of (?:an|the) existing|addition of (?:new )?(?:capacity|renewable))
  retrofit: (?:is|involves|consists of) (?:a|the) retrofit
  rehabilitation: (?:is|involves|consists of) (?:a|the) (?:rehabilitation|refurbishment)
  replacement: (?:is|involves|consists of) (?:a|the) replacement of (?:an|the) existing
hydro_kinds:
  run_of_river: run.of.(?:the.)?river
  no_reservoir: '(?:\bno|without(?: an?| any)?|(?:does|do|will) not (?:have|involve|require|include|use|result in)(?: an?| any| the)?(?: (?:construction|creation) of(?: an?| any)?)?) (?:(?:water|storage|new|dam or) )*reservoir'
  existing_reservoir: (?:implemented|located|built|installed) (?:in|on|at) (?:an|the) existing (?:single )?reservoir
  reservoir: (?:accumulation|storage|regulating) reservoir|(?:dam|storage|reservoir).type
# A kind that gives way to any other, which says more.
general_kind: run_of_river|greenfield
affirmed: (?:project|activity|plant|\bit|this|there)\b[^§]{0,40}\b(?:is|are|has|involves|will|consists|comprises|does)\b[^§]{0,70}§
not_affirmed:
  - (?:\bnot\b|\bnor\b|neither|\bif\b|in (?:the )?case|applicable (?:to|for)|either|alternative|other|existing|prior to|\(\w\)|^\w\))[^§]{0,90}§
  - §[^.]{0,110}(?:\(b\)|\bor (?:an? )?(?:accumulation|retrofit|replacement))

common_practice: ^[^\n]{0,14}common practice
per_square_metre: W / m
power_density: (?P<amount>{amount}) \(?{per_square_metre}
power_density_row: ^(?:PD|power density)[^\n\d]{0,12}{per_square_metre} [2²] \)?(?P<cells>(?:\x20+\d[\d.,]*)+)$
threshold: (?:reach[^.]{0,25}|than|above|below|exceed\w*|threshold|limit|equal to|least|over|between|[<>≤≥]|\b4 (?:W/m 2 )?(?:and|to|-))[^\d]{0,14}\Z
area_unit: (?:{multiple} )?(?:k?m [2²]|sq(?:uare|\.)? (?:km|kilomet\w+|met\w+|m\b)|ha\b|hectares?)
area: (?=[\d(km])(?:(?P<amount>{amount}) (?P<unit>{area_unit})|(?<![/\w])\(?(?P<unit_first>k?m[2²])\)?\x20+(?P<cell>{amount}))
reservoir: reservoir|flooded|submerge|inundat|surface area|\bA ,? PJ
not_the_reservoir: than|catchment|drainage|basin|watershed|farmland|forest|before|\bA ,? BL
