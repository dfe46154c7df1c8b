"""CO2 from burning fossil fuel (TOOL03 v03.0)."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from cdmcheck.emissions.ipcc_fuels import Limit as Limit
from cdmcheck.emissions.tool03_sources import Lot
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, apply, constant, total

_TOOL = "TOOL03 v03.0"


@dataclass(frozen=True)
class Fuel:
    """A fuel's properties, for quantities in `unit`: t, m3, Nm3 or GJ."""

    sheet: Worksheet
    name: str
    unit: str = "t"
    limit: Limit = "upper"
    # Whose deliveries are averaged; without a period, all of them.
    period: Period | None = None
    # For a text that, unlike the tool, accepts official local data for any fuel.
    any_national_default: bool = False

    @property
    def ncv(self) -> Term:
        """GJ for each `unit`."""
        if self.unit == "GJ":
            return constant(1, f"NCV_{self.name}", "GJ/GJ", f"{self.name} is given as energy", _TOOL)
        return self._mean("NCV_", f"GJ/{self.unit}", "net calorific value", lambda lot: lot.ncv(self.unit), self.unit)

    @property
    def emission_factor(self) -> Term:
        """tCO2/GJ."""
        return self._mean("EF_CO2,", "tCO2/GJ", "CO2 emission factor", Lot.emission_factor, "GJ")

    @property
    def carbon_content(self) -> Term:
        """tC/t."""
        return self._mean("w_C,", "tC/t", "carbon content", Lot.carbon_content, "t")

    @property
    def density(self) -> Term:
        """Tonnes for each `unit`, which is one of volume."""
        return self._mean("rho_", f"t/{self.unit}", "density", lambda lot: lot.density(self.unit), self.unit)

    @property
    def coefficient(self) -> Term:
        """tCO2 for each `unit`: by option A where the carbon content is known, else by option B."""

        def make() -> Term:
            if self._has_option_a:
                carbon = self.carbon_content if self.unit == "t" else self.carbon_content * self.density
                term, option = carbon * 44 / 12, "A"
            else:
                term, option = self.ncv * self.emission_factor, "B"
            meaning = f"CO2 emission coefficient of {self.name}"
            return term.named(f"COEF_{self.name}", f"tCO2/{self.unit}", meaning, f"{_TOOL}, option {option}")

        return self._once("COEF_", make)

    @property
    def _has_option_a(self) -> bool:
        if self.unit == "GJ" or any(lot.own("carbon_content") is None for lot in self._lots):
            return False
        # A volume without a density can still go by option B, with a calorific value for that volume.
        by_volume = all(any(each["ncv"].unit == f"GJ/{self.unit}" for each in lot.holders) for lot in self._lots)
        return self.unit == "t" or not by_volume or self.density.value is not None

    @cached_property
    def _lots(self) -> tuple[Lot, ...]:
        fuel = self.sheet["fuels"][self.name]
        whole = Lot(self.sheet, fuel, self.limit, self.any_national_default)
        deliveries = [row for row in fuel["deliveries"] if _falls_in(row, self.period)]
        return tuple(replace(whole, delivery=row) for row in deliveries) or (whole,)

    def _mean(self, prefix: str, unit: str, meaning: str, of: Callable[[Lot], Term], weighed_in: str) -> Term:
        def make() -> Term:
            if len(self._lots) == 1:
                return of(self._lots[0])
            weights = [_delivered(lot, weighed_in) for lot in self._lots]
            weighted = total(weight * of(lot) for weight, lot in zip(weights, self._lots, strict=True))
            words = f"Mean {meaning} of {self.name}, weighted by deliveries"
            return apply("ratio", weighted, total(weights)).named(f"{prefix}{self.name}", unit, words, _TOOL)

        return self._once(prefix, make)

    def _once(self, what: str, make: Callable[[], Term]) -> Term:
        deliveries = tuple(lot.delivery for lot in self._lots)
        return self.sheet.once((what, self.name, self.unit, self.limit, self.any_national_default, deliveries), make)


def _falls_in(delivery: Entry, period: Period | None) -> bool:
    day, year = delivery["date"].value, delivery["year"].value
    if period is None or not (day or year):
        return True
    return bool(period.start <= day < period.end if day else period.days_shared(Period.of_year(year)))


def _delivered(lot: Lot, unit: str) -> Term:
    """A delivery's quantity in `unit`."""
    assert lot.delivery is not None
    entry = lot.delivery["quantity"]
    quantity = lot.sheet.given(entry, f"Q_{lot.fuel.key}")
    return quantity * lot.ncv(entry.unit) if unit == "GJ" else lot.per(quantity, unit, entry.unit)


def combustion(sheet: Worksheet, fuel_used: Entry, limit: Limit = "upper", period: Period | None = None) -> Term:
    """tCO2 from a map of fuels to quantities. The caller names the term."""

    def burned(entry: Entry) -> Term:
        quantity = sheet.given(entry, f"FC_{entry.key}")
        coefficient = Fuel(sheet, entry.key, entry.unit, limit, period).coefficient
        # Nothing need be known of a fuel that is not burned.
        return quantity if quantity.value == 0 and coefficient.value is None else quantity * coefficient

    return sheet.over(sheet.rows(fuel_used), lambda fuels: total(map(burned, fuels)))
