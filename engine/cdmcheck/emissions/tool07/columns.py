"""The columns of a plant table: the headers that each may have, and its cells as quantities."""

import re
from dataclasses import dataclass

from cdmcheck.common.errors import InputError, UnreadableError
from cdmcheck.emissions.ipcc_fuels import find_fuel
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.periods import as_total
from cdmcheck.fields.scalars import Scalar, read_scalar
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.table import Row, Table
from cdmcheck.readers.values import is_nothing

# Where a table has several headers for one role, the first of them counts.
_HEADERS = {
    "year": "year data_year financial_year fiscal_year fy 年份",
    "name": "station plant name plant_name station_name power_plant power_station unit_name 电厂",
    "unit": "unit unit_no unit_id 机组",
    "type": "type technology plant_type source 类型",
    "fuel": "fuel fuel_type fuel_name main_fuel 燃料",
    "generation": "net_generation net net_electricity net_electricity_generated net_output generation "
    "electricity_generated electricity eg output gwh mwh 发电量",
    "emissions": "tco2 co2 emissions co2_emissions absolute_emissions 排放量",
    "fuel_used": "fuel_used fuel_consumed fuel_consumption fuel_quantity fuel_amount fuel_burned fuel_use quantity "
    "consumption fc fuel_t fuel_tonnes fuel_kt fuel_m3 fuel_nm3 fuel_gj fuel_tj",
    "fuel_unit": "fuel_unit quantity_unit",
    "ncv": "ncv net_calorific_value calorific_value lhv",
    "emission_factor": "emission_factor ef ef_co2 co2_factor co2_emission_factor fuel_emission_factor",
    "efficiency": "efficiency net_efficiency eta",
    "commissioned": "commissioned commissioning_date date_of_commissioning commissioning commissioning_year "
    "year_commissioned operating_since start_date cod 投产日期",
    "in_om": "in_om in_operating_margin",
    "in_bm": "in_bm in_build_margin",
    "must_run": "must_run low_cost_must_run low_cost/must_run lcmr low_cost",
    "cdm": "cdm is_cdm cdm_project cdm_registered",
    "retrofit": "retrofit is_retrofit",
}
HEADERS = tuple(header for headers in _HEADERS.values() for header in headers.split())
_FUEL_GROUP = re.compile(r"(?i)^(fuel[_ ]?)?(used|use|consumed|consumption|burned|quantity)?[_ :.]+")
_UNIT_IN_NAME = re.compile(r"(?i)(?:^|[_ ])(gwh|mwh|mu|tce|t|tonnes|kt|m3|nm3|gj|tj)$")


def _number(unit: str, *others: str) -> Field:
    return Field(type="number", question="", unit=unit, other_units=others)


_FIELDS = {
    "generation": _number("MWh"),
    "emissions": _number("tCO2", "t"),
    "fuel_used": _number("t", "m3", "Nm3", "GJ"),
    "ncv": _number("GJ/t", "GJ/m3", "GJ/Nm3").model_copy(update={"positive": True}),
    "emission_factor": _number("any"),
    "efficiency": Field(type="share", question="", positive=True),
}


def columns_of(table: Table) -> dict[str, str]:
    """The name of the column that has each role. A column headed by a fuel has the role `fuel_used:<fuel>`."""
    found: dict[str, str] = {}
    for role, headers in _HEADERS.items():
        for name in filter(table.__contains__, headers.split()):
            # "Fuel (t)" is a quantity, not a fuel's name.
            found.setdefault("fuel_used" if role == "fuel" and table.by_name[name].unit else role, name)
    for column in table.columns:
        fuel = _UNIT_IN_NAME.sub("", _FUEL_GROUP.sub("", column.name))
        if column.name not in HEADERS and find_fuel(fuel):
            found[f"fuel_used:{fuel}"] = column.name
    return found


def is_additive(role: str) -> bool:
    return role.partition(":")[0] in ("generation", "emissions", "fuel_used")


@dataclass(frozen=True, slots=True)
class Cells:
    """A row's cells by role. Those of a column that the table lacks are blank."""

    row: Row
    columns: dict[str, str]

    def text(self, role: str) -> str:
        """A dash is blank. So is a quantity merged with the one above, which has counted it."""
        name = self.columns.get(role, "")
        text = self.row.text(name)
        return "" if is_nothing(text) or (is_additive(role) and self.row.is_continued(name)) else text

    def is_nothing(self, role: str) -> bool:
        return is_nothing(self.row.text(self.columns.get(role, "")))

    def is_continued(self, role: str) -> bool:
        return self.row.is_continued(self.columns.get(role, ""))

    def figure(self, role: str) -> float | None:
        return self.row.figure(self.columns[role]) if self.text(role) else None

    def flag(self, role: str) -> bool | None:
        return self.row.flag(self.columns[role]) if role in self.columns else None

    def quantity(self, role: str, unit: str = "") -> Scalar | None:
        """`unit` is for a figure that has none in its cell or its header."""
        name = self.columns.get(role)
        if name is None or (source := self.row.source(name)).value is None or not self.text(role):
            return None
        in_name = _UNIT_IN_NAME.search(name)
        if (unit := in_name[1] if in_name else unit) and source.written[-1:].isdigit() and not _has_unit(source):
            source = Source(f"{source.written} {'×' * unit[0].isdigit()}{unit}", source.place)
        try:
            return read_scalar(
                _FIELDS[role.partition(":")[0]], as_total(source, "year") if is_additive(role) else source
            )
        except UnreadableError as error:
            raise self.refusal(role, error.message, error.fix) from None

    def refusal(self, role: str, message: str, fix: str) -> InputError:
        column = self.row.table.by_name.get(self.columns.get(role, ""))
        place = self.row.place_of(column.name) if column else self.row.place
        return InputError([place.problem(column.header if column else role, message, fix)])


def _has_unit(source: Source) -> bool:
    return any(letter.isalpha() and letter not in "eE" for letter in source.written)
