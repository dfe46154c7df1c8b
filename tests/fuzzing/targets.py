"""What the fuzzer feeds. Each target takes any bytes, and may give only a result or an input error."""

import io
import zipfile
from contextlib import suppress

from cdmcheck.cases.formats import read_source
from cdmcheck.common.errors import InputError, Place, UnreadableError
from cdmcheck.emissions.tool07.plants import read_plants
from cdmcheck.readers.dates import read_moment, read_month, read_years
from cdmcheck.readers.numbers import split_quantity
from cdmcheck.readers.tables.cells import cell_source
from cdmcheck.readers.tables.reading import read_table
from cdmcheck.readers.tables.sheets import Sheet
from cdmcheck.readers.tables.uncalculated import Suspect, mark_uncalculated
from cdmcheck.readers.tables.xls_formulas import formulas
from cdmcheck.readers.values import in_unit

_PLANTS = """\
Plant;Type;Fuel;Net generation (MU);Fuel used [10^4 tce];EF (tC/TJ);tCO2;Commissioned;In BM
Alder;thermal;coal;1.250,5;40;25,8;;22.03.2015;yes
Birch¹;hydro;-;600;-;-;-;2019;no
Cedar;thermal;gas;100;;;40.000;1 May 2001;no
Summe;;;1.950,5;40;;40.000;;
* provisional
"""
_CASE = """\
methodology: AM0115
years:
  - &first {year: 2017-2019, lng_produced: "61,000 t", methane_in_lng: 97.6 %}
  - {<<: *first, amounts: {1-20: 349,69}}
"""
_HEADS = ("Plant", "Fuel", "Net generation (GWh)", "tCO2", "Commissioned")
_SHEET = f"""<worksheet><sheetData><row r="1">
{"".join(f'<c t="inlineStr"><is><t>{head}</t></is></c>' for head in _HEADS)}</row>
<row r="2" hidden="1"><c r="A2" t="s"><v>0</v></c><c t="str"><f>"gas"</f><v>gas</v></c><c s="1"><v>1.5</v></c>
<c><f>SUM(C2:C3)*2</f><v>0</v></c><c s="2"><v>2019</v></c></row>
<row><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c><c><v>2e3</v></c><c><v>7</v></c><c t="d"><v>2015-03-22</v></c></row>
</sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells></worksheet>"""
_XLSX = {
    "_rels/.rels": '<r><Relationship Id="1" Type="x/officeDocument" Target="w.xml"/></r>',
    "_rels/w.xml.rels": '<r><Relationship Id="1" Type="x/worksheet" Target="s.xml"/><Relationship Id="2" '
    'Type="x/styles" Target="f.xml"/><Relationship Id="3" Type="x/sharedStrings" Target="t.xml"/></r>',
    "w.xml": '<w><workbookPr date1904="1"/><sheet name="S" r:id="1"/><calcPr fullCalcOnLoad="1"/></w>',
    "f.xml": '<s><numFmts><numFmt numFmtId="164" formatCode="0.0,&quot; kWh&quot;"/></numFmts>'
    '<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></s>',
    "t.xml": '<s><si><r><t>A_x0041_</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></si></s>',
    "s.xml": _SHEET,
}
_CONTENT = f"""<d><number:number-style style:name="N">
<number:number number:decimal-places="1" number:display-factor="1000"/>
<number:text> kWh</number:text>
<style:map style:condition="value()&gt;=0" style:apply-style-name="N"/></number:number-style>
<style:style style:name="c" style:data-style-name="N"/>
<table:table table:name="S"><table:table-column/><table:table-row>
{"".join(f"<table:table-cell><text:p>{head}</text:p></table:table-cell>" for head in _HEADS)}</table:table-row>
<table:table-row table:number-rows-repeated="2"><table:table-cell office:string-value="A"/>
<table:table-cell table:number-rows-spanned="2"><text:p>gas<text:s/><text:span>1</text:span></text:p></table:table-cell>
<table:table-cell table:style-name="c" office:value-type="float" office:value="1.5"/>
<table:table-cell table:formula="of:=[.C2]*0" office:value-type="percentage" office:value="0"/>
<table:table-cell office:value-type="date" office:date-value="2015-03-22"/></table:table-row></table:table></d>"""


def table(content):
    with suppress(InputError):
        found = read_table(content, "fuzz")
        for row in list(found)[:20]:
            for column in found.columns[:20]:
                for read in (row.text, row.number, row.flag, row.moment):
                    with suppress(InputError):
                        read(column.name)
    with suppress(InputError):
        read_plants(content, "fuzz")


def _zipped(parts):
    """The fuzzer changes the parts, with a bar between them: a changed archive would only fail its checksum."""

    def target(content):
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w") as files:
            for name, part in zip(parts, content.split(b"|"), strict=False):
                files.writestr(name, part)
        table(archive.getvalue())

    return target, ["|".join(parts.values())]


def case(content):
    for name in ("fuzz.yaml", "fuzz.json"):
        with suppress(InputError):
            read_source(content, name, [])


def value(content):
    text = content.decode(errors="replace")
    for read in (read_moment, read_month, read_years, lambda text: in_unit(*split_quantity(text), "tCO2/MWh", ["t"])):
        with suppress(UnreadableError):
            read(text)


def number_format(content):
    for number in (0.0, -1.5, 2300.0, 1e300, float("inf"), float("nan")):
        with suppress(UnreadableError):
            cell_source(number, content.decode(errors="replace"), Place(), "10^4 t")


def formula(content):
    """As text, and as the records of an .xls file."""
    sheet = Sheet("S", rows={1: [2.0, 1e308, "x"], 2: [0.0]}, formats={1: [""] * 3, 2: [""]})
    texts = [content.decode(errors="replace"), *(text or "" for *_, text in formulas(content, 0))]
    mark_uncalculated([Suspect(sheet, 2, 1, text) for text in texts], asks_to_calculate=True, has_results=True)


_RECORD = "\x06\0\x1f\0" + "\0" * 20 + "\x09\0" + "\x1e\x02\0\x24\0\0\0\0\x05"
# Each with the inputs that it starts from.
TARGETS = {
    "csv": (table, [_PLANTS, _PLANTS.replace(",", ".").replace(";", ",")]),
    "xlsx": _zipped(_XLSX),
    "ods": _zipped({"content.xml": _CONTENT}),
    "case": (case, [_CASE, '{"methodology": "AM0115", "years": [{"coal": "1,500 t", "x": 1.5e3}]}']),
    "value": (value, ["(1 234,5) ×10⁴ kgCO2 per GWh", "22 March 2015 10:30+08:00", "2015年3月", "2020-26", "42085.5"]),
    "format": (number_format, ['[>=1000]#,##0.0,"kt";[Red](0.0%);"-";@', '0!.0,"万"']),
    "formula": (formula, ["=SUM($A$1:B1)*-2.5e3/(A1-1)", _RECORD]),
}
