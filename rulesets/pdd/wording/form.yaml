# The form's sections and cover, from version 02 to 12, large and small scale.
form_name: project design document|CDM-(?:SSC-)?PDD
other_documents:
  a monitoring report: '\A(?:(?!design document|PDD)[\s\S])*monitoring report(?: form|\s*$)'
  a validation or verification report: \A(?:(?!design document|PDD)[\s\S])*(?:validation|verification|certification) report
running_head:
  - '(?:CDM - Executive Board|UNFCCC/CCNUCC)?(?: page \d+(?: (?:of|/) \d+)?)?'
  - PROJECT DESIGN DOCUMENT FORM \(CDM[^)]*\) - Version [\d.]+
  - This template shall not be altered.*

# A heading is a number and one of the words that the form's titles start with.
heading: '^(?:SECTION )?(?-i:(?P<letter>[A-G]))(?P<digits>(?: \.? \d(?!\d)){1,4})?(?(digits)|(?<=SECTION\s.))[\s.:]*(?={title_word})'
title_word: (?-i:(?=[A-Z]))(?:title|descri|project|technic|technolog|locat|host|region|city|detail|physical|categor|type|brief|estimat|public|confirm|purpose|general|parti|history|debundl|appl|referenc|justif|establish|demonstrat|emission|explan|data|ex.?ante|summary|monitor|sampl|other|date|duration|start|expected|choice|renewable|fixed|length|crediting|name|formula|table|calculat|the sum|difference|environ|document|analysis|stakeholder|local|solicit|approval|baseline|deviation|methodolog|selected|modalities|quality|option)
reference_to_heading: (?:sections?|table|figure|in|see|and|under|item)\s*\Z
contents_entry: '[^\n]*(?:\n[^\n]*)?\.{6}'
activity: '(?:the )?(?:proposed )?(?:small -? scale )?(?:A/R )?(?:CDM )?project(?: activit(?:y|ies))?'
end_of_title: '[\s.:>]*'

sections:
  title: Title of {activity}{end_of_title}
  location: Location of {activity}{end_of_title}
  host: 'Host (?:Part(?:y|ies)|country)(?: \( ies \))?{end_of_title}'
  category: (?:Type and )?categor
  reductions: (?:Estimated (?:amount|quantity) of|Estimation of emission reductions over)
  methodology: (?:Title and references?|References? (?:of|to)|Title of the approved)(?:[^:]{0,150}activity :|[^\n]{0,80}?(?:baselines?(?:\(s\))?$|methodolog\w+))
  additionality: (?:Demonstration (?:and assessment )?of additionality|Description of how the anthropogenic(?s:.{0,330}?)(?:additionality \)|activity :|activity$)|Description of how the anthropogenic){end_of_title}
  calculation: (?:(?:Estimation of )?Emissions? reductions? [.:]?$|Explanation of methodological|Ex.?ante calculation)
  summary: (?:Summary of (?:the )?ex.{0,2}ante|Table providing values)
  start_date: Start(?:ing)? date of {activity}{end_of_title}
  crediting_type: Type (?:and duration )?of (?:the )?crediting period{end_of_title}
  crediting_start: 'Start(?:ing)? date(?: of (?:{activity} and of )?(?:the )?(?:\w+\s+)?crediting period|(?! (?:of\b|,))(?![a-z])){end_of_title}'
  crediting_length: (?:(?:Length|Duration) of (?:the )?(?:\w+\s+)?crediting period|Length(?! of)){end_of_title}
  renewable_period: Renewable crediting period
  fixed_period: Fixed crediting period
  stakeholders: (?:(?:Local )?Stakeholders?.? (?:comments|consultation)|Brief description (?:of )?how comments|Solicitation of comments|Modalities for local)

# Tried where no numbered heading is found.
unnumbered_sections:
  title: ^[A\d.\x20]*Title of {activity} :{end_of_title}
  host: '^[A\d.\x20]*Host Party(?: \(ies\))? (?::|$){end_of_title}'
  reductions: ^[A\d.\x20]*Estimated amount of emission reductions over
  methodology: ^[B\d.\x20]*(?:Title and reference of the approved|References? (?:of|to) methodolog)
  additionality: ^[B\d.\x20]*(?:Demonstration of additionality|Description of how the anthropogenic){end_of_title}
  summary: ^[BE\d.\x20]*(?:Summary of (?:the )?ex.{0,2}ante estimat|Table providing values)
  start_date: ^[C\d.\x20]*Start(?:ing)? date of {activity} (?::|$){end_of_title}
  crediting_start: '^[C\d.\x20]*Start(?:ing)? date(?: of (?:the )?(?:\w+\s+)?crediting period (?::|$)| :){end_of_title}'
  crediting_length: ^[C\d.\x20]*(?:(?:Length|Duration) of (?:the )?(?:\w+\s+)?crediting period (?::|$)|Length :$){end_of_title}

cover_label: ^(?:Version number|Scale of|Completion date|Project participant|Host Part|Sectoral scopes?(?:\(s\))? (?:and|linked)|Applied method|Estimated amount|SECTION A)
cover_title: ^Title of {activity}{end_of_title}
cover_host: '^Host Part(?:y|ies)(?: \(ies\))?'
cover_methodology: ^(?:Sectoral scopes?(?:\(s\))? and|Applied method|Selected method)
cover_average: Estimated amount of annual average [^\d]{0,110}?(?:CO 2[^\d]{0,20})?(?P<amount>{amount})(?! e)

title_lead: '[>\s•-]*(?:(?:the )?(?:project(?: activity)? )?(?:title|name)(?: of {activity})? (?::|-|is\b:?)|project(?: activity)? :)? '
after_title:
  - (?:^|[(,;.-]\x20*|\x20)(?:the )?(?:current )?(?:(?:PDD|document|CDM-PDD|(?<=^)project)(?:’s)? )?(?:version|ver\.|revision|rev\.)(?= (?:number|no\b|n°|of|[:#.-]|\d|history))
  - ^(?:(?:the )?(?:PDD|document|completion|current) )*(?:dated?\b|version|completed|\d\d?[/.]\d\d?[/.]\d\d|{month} \d)
  - ^v\.? \d|^PDD\b|^this (?:is|PDD|document|version)|^(?:revision |version )?history|(?<=[a-z]{4})\.\x20+\(
  - '[,(]? (?:herein|hereafter|\(? (?:the )?[“"](?:the )?project[”"])'
# Spellings that the table of countries lacks.
other_countries:
  China: \bPRC\b
  Brazil: Brasil
  Mexico: México|Mexican States
  Peru: Perú
  Panama: Panamá
  Côte d’Ivoire: C[oô]te d.Ivoire|Ivory Coast
  United Arab Emirates: \bUAE\b
  "": Vietnam|(?:South |North )?Korea|Lao PDR|Laos|Lao People.s Democratic Republic|Iran|Tanzania|Moldova|Macedonia|Syria|Bolivia|Venezuela|Cyprus|Malta|Eswatini|Congo|Libya|Cape Verde

methodology_code:
  - (?-i:(?<![A-Z])(?P<series>(?:AR -? )?(?:ACM|AM|AMS(?= 00))) [-.]? (?P<number>[0O]{1,3}\d{1,3}))(?!\d)
  - (?-i:\bAMS)[\s.-]*(?:type )?(?P<kind>I{1,3}|l{1,3}|1{1,3}|[23ⅡⅢ])[\s.-]*(?-i:(?P<letters>[A-Z]{1,2}|(?<=\.)[a-z]))(?![a-z])
  - \bType[\s:-]*\(?(?P<type>I{1,3}|[123ⅡⅢ])\b(?s:.{0,110}?)\bCategory[\s:“"‘-]*(?:(?:I{1,3}|[123ⅡⅢ])[\s.-]*)?(?-i:(?P<category>[A-Z]{1,2}))(?![a-z])
  - (?:(?:type|category|methodology|reference)[\s:“"-]*|(?<![\w.-])(?=I{1,3}\.[A-Z]{1,2}\b\.? [-/:“"(]))(?-i:(?P<bare_kind>I{1,3}|1)[\s.-]*(?P<bare_letters>[A-HJ-Z][A-Z]?))(?![a-z])
methodology_not_applied: based on(?! the approved)|draws|replac|previous|formerly|was registered|originally|first crediting|instead of|elements from|consolidat(?:es|ion)
version_word: (?:(?<![a-z])(?:version|ver|vers|rev(?:ision)?)|(?<![a-z])v(?= \.? \d))[\s.:#-]*(?:(?:no|number|n°)[\s.:]*)?
version: '{version_word}(?P<version>\d\d?(?:\.\x20?\d\d?(?![\d/])){0,2})(?![\d/])'
version_of: '{version_word}(?P<version>\d\d?(?:\.\d\d?){0,2})\)?,? (?:\([^)]*\) )?of (?:the )?(?:(?:approved|consolidated|baseline|and|monitoring|small.scale|large.scale|methodology|CDM|simplified) )*[“"(]?\Z'
other_document: \btools?\b|guideline|guidance|appendix(?! B)|attachment
of_other_document: '[\s)]*(?:of (?:the )?)?[“"](?:combined )?tool|\s*of (?:the )?(?:combined )?tool'
# Under these, the baseline is the grid's electricity and nothing else.
grid_methodologies: \A(?:ACM0002|AMS-I\.D)\Z
# Under these, a power plant that the PDD tells of is not the project's.
powerless_methodologies: \A(?:AR-.*|AM00(?:01|21|28|34|39|46)|ACM00(?:03|05|15|16|19)|AMS-(?:I\.E|II\.[GJ]|III\.(?:F|AV)))\Z
scales: {small: AMS, large: AC?M\d}

# Section C.
superseded: '(?:(?:chang|mov|postpon|shift|revis|delay|advanc|put back|brought forward)\w*[^.\d]{0,50}\bfrom|instead of|in place of|originally(?: \w+){0,3}) \Z'
said_month_first: mm / dd / yy
said_to_start: (?:start(?:ing)? date|date of start)[^.\d]{0,60}\b(?:is|was|as|be)\b[^.\d]{0,25}\Z
# A date that opens the answer is the answer, unless it is only that of one part.
names_something: (?s:.{15})|\b(?:unit|phase|stage|site|plant|WTG)\b
called_start: \A[^.\d]{0,60}\b(?:is|as) (?:the )?(?:project.?s? )?start(?:ing)? date
month_first: \A(?:0?\d|1[012]) [-/.] (?:1[3-9]|[23]\d) [-/.] \d{4}
date_of_a_rule: (?:\bEB ?\d+|glossary|guidance|guidelines?|before|after|prior to|(?:earlier|later) than)[^.,(\d]{0,22}\Z|\(EB ?\d+[^.)]{0,22}\Z|\band (?:commercial )?(?:operation|commissioning) (?:on|in) \Z
not_applicable: (?:not applicable|N/?A\b|n\.a\.|not (?:chosen|selected|used)|left (?:blank|open))
years_written: (?<![\d/.])\d\d?(?:[.,]\d\d?)?|\b(?:one|two|three|four|five|six|seven|eight|nine|ten|twenty|thirty)
length:
  - (?P<years>{years_written})\)? (?:\(\w+\) )?(?:{times} 3 )?-? (?:years?|yrs?|y)(?![a-z])(?:\(s\))?(?:[\s,.&-]*(?:and )?(?P<months>\d\d?) (?:\(\w+\) )?(?:months?|m)\b)?
  - (?<![\d/.])(?P<only_months>\d{2,3}) months
  - ^(?P<bare>\d\d?)\.?$
crediting_types: {fixed: \bfixed|non.?renewable, renewable: renewable}
first_period: (?:first|1 st) (?:\w+\s+)?crediting period|\(first\)
later_period: (?<!for\sthe\s)(?:second|2 nd|third|3 rd) (?:\(\w+\) )?(?:renewable |7.year )?(?:crediting period(?! (?:will|shall|may))|period :)|\((?:second|third)\)
third_period: (?<!and\s)(?<!or\s)(?:third|3 rd) (?:\(\w+\) )?(?:renewable )?crediting period|\(third\)
renewal: validity of the (?:original|current)(?:/current)? baseline

notified: notif(?:ication|ied)|prior (?:CDM )?consideration (?:of (?:the )?CDM )?form|\binform(?:ed|ing)\b|intimat(?:ion|ed)
notified_bodies:
  secretariat: UNFCCC|secretariat|\bEB\b(?! \d)|executive board
  host_country: \bDNA\b|NDRC|NCDMA|MoEF|national (?:CDM )?authority|\bCIMGC
not_a_notification: tariff|agreed|draft|prepar|\bmust\b|\bshall\b|should|(?:0?2 (?:nd)? aug\w*|aug\w* 0?2 (?:nd)?),? 2008|0?2/0?8/2008|guid(?:ance|eline)|renew(?:al)?\b|issued by|emission factor
dated_row: ^(?:\d\d?\.?\x20+|•\x20*)?{date}
dates_first: ^(?:(?:S(?:r|l)?\.? )?No\.? )?(?:date|time)s?\b[^\n.]{0,50}$|^•\x20*{date}
