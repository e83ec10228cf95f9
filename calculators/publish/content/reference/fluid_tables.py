"""The reference tables of fluids."""

from collections.abc import Mapping, Sequence

from calculators import sheets
from calculators.properties.fluids import find_record
from calculators.properties.fluids.oil import oil
from calculators.properties.liquids.oil_grades import GRADES
from calculators.properties.menu import MENU
from calculators.publish.content import citing
from calculators.publish.content.reference.layout import (
    figures,
    in_both_systems,
    markdown_table,
    side_by_side,
)
from calculators.records.terms import TERMS
from calculators.render.results import format_value
from calculators.units.measures import DENSITY, GAUGE_PRESSURE, PRESSURE, TEMPERATURE
from calculators.units.printing import format_number, format_quantity, unbroken
from calculators.units.table import SYSTEMS, UNITS, System


def fluid_list() -> str:
    """Every fluid, in the state that the fluid calculator starts it in."""
    sheet = sheets.find_sheet("fluid")

    def row(name: str) -> list[str]:
        record = find_record(name)
        taken = {field: sheet.start_text(sheet.fields[field]) for field in record.takes}
        taken |= {field: text for field, text in record.starts if text}
        values = sheet.calculate({"fluid": name, **taken}).values
        spans = "".join(f"<small>{_reach(name, each)}</small>" for each in SYSTEMS)
        return [
            f"{', '.join([record.label, *taken.values()])}<small>`{name}`</small>{spans}",
            *(
                "{}<small>{}</small>".format(*(unbroken(format_value(key, values[key], s)) for s in SYSTEMS))
                for key in ("density", "dynamic_viscosity")
            ),
        ]

    return side_by_side(markdown_table(["Fluid, and its range", "Density", "Viscosity"], map(row, MENU)))


def _reach(name: str, system: System) -> str:
    record, span = find_record(name), citing.data_range(name, "temperature", system)
    most = unbroken(format_quantity(record.pressure_range[1], PRESSURE.shown[system]))
    return f"{span}, to {most}" if record.feels_pressure else span


def fluid_table(si: Sequence[float], us: Sequence[float], **inputs: object) -> str:
    """A fluid's properties at some temperatures in °C, and at some in °F."""
    temperatures: Mapping[System, Sequence[float]] = {"si": si, "us": us}
    kinematic = {"si": ("mm²/s", 1e-6), "us": ("10⁻⁵ ft²/s", 1e-5 * UNITS["area"]["ft²"].factor)}

    def table(system: System) -> str:
        degrees, density = TEMPERATURE.shown[system], DENSITY.shown[system]
        dynamic = TERMS["dynamic_viscosity"].measure.shown[system]
        header = [f"$T$<br>{degrees.symbol}", rf"$\rho$<br>{density.symbol}", rf"$\mu$<br>{dynamic.symbol}"]
        factors = {
            "density": density.factor,
            "dynamic_viscosity": dynamic.factor,
            "kinematic_viscosity": kinematic[system][1],
        }
        rows = []
        for number in temperatures[system]:
            values = (
                sheets.find_sheet("fluid").calculate({**inputs, "temperature": degrees.to_si(number)}).values
            )
            cells = (figures(float(values[key] or 0) / factor) for key, factor in factors.items())
            rows.append([format_number(number), *cells])
        return markdown_table([*header, rf"$\nu$<br>{kinematic[system][0]}"], rows)

    return in_both_systems(table)


def saturation_table(fluid: str, si: Sequence[float], us: Sequence[float]) -> str:
    """The dry saturated vapour, at some pressures in barg and at some in psig."""
    record = find_record(fluid)

    def table(system: System) -> str:
        gauge, degrees, density = (each.shown[system] for each in (GAUGE_PRESSURE, TEMPERATURE, DENSITY))
        rows = []
        for number in si if system == "si" else us:
            pressure = gauge.to_si(number)
            boils = record.state(record.temperature_range[1], pressure).temperature_range[0]
            state = record.state(boils, pressure)
            cells = (state.density / density.factor, 1000 * state.dynamic_viscosity)
            shown = f"{degrees.from_si(boils):.1f}".replace("-", "−")
            rows.append([format_number(number), shown, *map(figures, cells)])
        dynamic = TERMS["dynamic_viscosity"].measure.shown[system]
        units = {"p": gauge, "T": degrees, r"\rho": density, r"\mu": dynamic}
        return markdown_table([f"${symbol}$<br>{unit.symbol}" for symbol, unit in units.items()], rows)

    return in_both_systems(table)


def oil_table(si: Sequence[float], us: Sequence[float]) -> str:
    """Every grade's kinematic viscosity in mm²/s, which is cSt."""

    def table(system: System) -> str:
        degrees, numbers = TEMPERATURE.shown[system], si if system == "si" else us
        rows = (
            [
                str(grade),
                *(figures(1e6 * oil(grade, degrees.to_si(n)).kinematic_viscosity, 3) for n in numbers),
            ]
            for grade in GRADES
        )
        return markdown_table(["VG", *(f"{format_number(n)} {degrees.symbol}" for n in numbers)], rows)

    return in_both_systems(table)
