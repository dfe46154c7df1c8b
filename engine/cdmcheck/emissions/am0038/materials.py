"""The CO2 from reductants and electrode paste, which is the numerator of equations 7 and 12."""

import re
from dataclasses import dataclass

from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown, ask
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.source import fold
from cdmcheck.rules.schema import Ruleset
from cdmcheck.terms.term import Operand, Term, lacking, total

# What a material's name says it is; the first match counts.
_KINDS = {
    "electrode_paste": "paste|s(o|ö|oe)derberg|电极糊",
    "prebaked_electrode": "pre_?baked",
    "charcoal": "char_?coal|wood|bio",
    "petroleum_coke": "pet(roleum)?_?coke",
    "coke": "coke",
    "coal": "coal",
}
_ELECTRODES = ("electrode_paste", "prebaked_electrode")


def year_label(row: Entry) -> str:
    """What stands for the index i in a historical figure's symbol. A row for a range of years has one figure."""
    assert row.period
    return row.key if row.key and row.period.is_calendar_year else str(row.period.year)


def kind_of(materials: Entry, name: str) -> str:
    named = next((kind for kind, pattern in _KINDS.items() if re.search(pattern, fold(name))), "other")
    return str(materials[name]["kind"].value or named)


def ipcc_constant(ruleset: Ruleset, kind: str, alloy: Entry) -> str | None:
    """The name of the IPCC's factor for a kind of material in making an alloy, if it has one."""
    return next((key for key in (f"ipcc_{kind}", f"ipcc_{kind}_for_{alloy.value}") if key in ruleset.constants), None)


@dataclass(frozen=True)
class Materials:
    """The materials of the baseline, or with a `year` those of the project."""

    sheet: Worksheet
    year: Entry | None = None

    def emitted(self, rows: list[Entry]) -> Term:
        """Each material's quantity over the rows, times its factor."""
        quantities: dict[str, list[Term]] = {}
        gaps: list[Term] = []
        for row in rows:
            used = self._used(row)
            gaps += [lacking(used)] if isinstance(used, Unknown) else []
            for entry in () if isinstance(used, Unknown) else used:
                symbol = f"{entry.field.symbol},{fold(entry.key)},{year_label(row) if self.year is None else 'y'}"
                quantities.setdefault(fold(entry.key), []).append(self.sheet.given(entry, symbol))
        return total([*(self._of_material(name, total(terms)) for name, terms in quantities.items()), *gaps])

    def emitted_as_before(self) -> Term:
        """The year's materials at the baseline's factors, where it has them, so that like is compared with like."""
        assert self.year is not None
        before = {fold(entry.key) for row in self.sheet["history"] for entry in row["materials_used"] if entry.value}

        def of(entry: Entry) -> Term:
            materials = Materials(self.sheet) if fold(entry.key) in before else self
            return materials._of_material(fold(entry.key), self.sheet.given(entry))

        return self.sheet.over(self._used(self.year), lambda used: total(map(of, used)))

    def electrodes(self, rows: list[Entry]) -> Term:
        """Tonnes of paste and prebaked electrodes."""

        def among(used: list[Entry]) -> Term:
            return total(self.sheet.given(entry) for entry in used if self._is_electrode(entry.key))

        return total(self.sheet.over(self._used(row), among) for row in rows)

    def uncertainty(self, rows: list[Entry]) -> Operand:
        """Zero where every factor is a default, which is conservative already, and the case gives no figure."""
        if self.year is not None and self.year["onsite_uncertainty"].given:
            return self.sheet.given(self.year["onsite_uncertainty"])
        overall = self.sheet["onsite_uncertainty"]
        names = [entry.key for row in rows for entry in row["materials_used"] if entry.value != 0]
        if names and not overall.given and all(map(self._is_default, names)):
            return 0
        return self.sheet.given(overall)

    def _used(self, row: Entry) -> list[Entry] | Unknown:
        table = row["materials_used"]
        if row["production"].value == 0 and table.given:
            return list(table)
        used = self.sheet.rows(table)
        if self.year is None or isinstance(used, Unknown):
            return used
        return [*used, *(table[name] for name in self._left_out({fold(entry.key) for entry in used}))]

    def _left_out(self, listed: set[str]) -> list[str]:
        """What the furnace always used and a year omits is missing, unless the year has something new in its place."""
        recent = self.sheet.evaluate("recent_periods")
        rows = [row for row in self.sheet["history"] if row.period in recent]
        before = [{fold(entry.key) for entry in row["materials_used"] if entry.value != 0} for row in rows]
        new = listed.difference(*before)
        asked = []
        for name in sorted(set.intersection(*before) - listed) if before else ():
            if any(self._is_electrode(other) == self._is_electrode(name) for other in new):
                self.sheet.run.note(
                    f"Assumed: No {formatting.words(name)} is used in a year that lists a new material instead."
                )
            else:
                asked.append(name)
        return asked

    def _is_electrode(self, name: str) -> bool:
        return self._kind(name) in _ELECTRODES or bool(re.search("elec?trod|电极", fold(name)))

    def _of_material(self, name: str, quantity: Term) -> Term:
        factor = self._factor(name)
        # What is not used needs no factor.
        return quantity if quantity.value == 0 and factor.value is None else quantity * factor

    def _factor(self, name: str) -> Term:
        properties, kind = self._properties(name), self._kind(name)
        if kind == "charcoal":
            self.sheet.run.apply_reading("charcoal")
        key = ("material", properties.path, self.year is None)
        return self.sheet.once(key, lambda: self._conservative(name, properties, kind))

    def _conservative(self, name: str, properties: Entry, kind: str) -> Term:
        """The low end of a factor's range in the baseline, and the high end in the project."""
        sheet, in_baseline = self.sheet, self.year is None
        stated, is_ipcc = self._stated(name), properties["source"].value == "ipcc"
        if stated is None and not is_ipcc and kind == "electrode_paste":
            sheet.run.apply_reading("paste_defaults")
            return sheet.constant("baseline_paste" if in_baseline else "project_paste")
        central = self._unstated(name, properties, kind) if stated is None else stated
        if is_ipcc:
            sheet.run.apply_reading("ipcc_factors")
        if properties["uncertainty"].given:
            spread = sheet.given(properties["uncertainty"], f"u,{fold(name)}")
        elif is_ipcc:
            spread = sheet.constant("ipcc_range")
        else:
            return central
        meaning = f"Factor of {formatting.words(name)} at the {'low' if in_baseline else 'high'} end of its range"
        if in_baseline:
            return (central * (1 - spread)).named(f"EF_b,{fold(name)},low", "tCO2/t", meaning)
        high = (central * (1 + spread)).named(f"EF_p,{fold(name)},high", "tCO2/t", meaning)
        is_misprinted = kind == "electrode_paste" and not is_ipcc
        return high.printed_as(central * (1 - spread), "paste_range") if is_misprinted else high

    def _stated(self, name: str) -> Term | None:
        """The case's own factor. A zero for charcoal, or for the project's paste, is not accepted as one."""
        properties, kind = self._properties(name), self._kind(name)
        may_be_zero = kind != "charcoal" and (kind != "electrode_paste" or self.year is None)
        factor, carbon = properties["emission_factor"], properties["carbon_content"]
        if factor.given and (factor.value or may_be_zero):
            return self.sheet.given(factor, f"{factor.field.symbol},{fold(name)}")
        if not carbon.given or not (carbon.value or may_be_zero):
            return None
        burned = self.sheet.given(carbon, f"{carbon.field.symbol},{fold(name)}") * 44 / 12
        name_of = (
            f"{factor.field.symbol},{fold(name)}",
            "tCO2/t",
            f"Factor of {formatting.words(name)}, from its carbon",
        )
        return self.sheet.once(("carbon", carbon.path), lambda: burned.named(*name_of))

    def _unstated(self, name: str, properties: Entry, kind: str) -> Term:
        factor, alloy = properties["emission_factor"], self.sheet["facts"]["project_alloy"]
        if factor.given or properties["carbon_content"].given:
            question = f"What is the carbon content of {formatting.words(name)}? It cannot count as zero."
            return lacking(ask(properties["carbon_content"].name, question))
        if properties["source"].value != "ipcc":
            return self.sheet.given(factor, f"{factor.field.symbol},{fold(name)}")
        if key := ipcc_constant(self.sheet.run.ruleset, kind, alloy):
            return self.sheet.constant(key)
        if not alloy.given and kind in ("coal", "coke"):
            return lacking(alloy.unknown)
        question = f"What is the factor of {formatting.words(name)}? The IPCC has none for it in making this alloy."
        return lacking(ask(factor.name, question))

    def _is_default(self, name: str) -> bool:
        is_default_paste = self._kind(name) == "electrode_paste" and self._stated(name) is None
        return is_default_paste or self._properties(name)["source"].value == "ipcc"

    def _properties(self, name: str) -> Entry:
        """A year that lists a material replaces all that `materials` says of its carbon."""
        if self.year is not None and any(fold(own.key) == fold(name) for own in self.year["materials"]):
            return self.year["materials"][name]
        return self.sheet["materials"][name]

    def _kind(self, name: str) -> str:
        return kind_of(self.sheet["materials"], name)
