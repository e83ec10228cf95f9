"""The columns that a list can have, under the names that people give them."""

from dataclasses import dataclass
from math import inf

from calculators.catalog.pipes import SERIES
from calculators.framework.fields import AnyField, NumberField
from calculators.model.fields.pipes.pipe_name import SeriesField
from calculators.sheets.pressure_drop import SHEET
from calculators.units.measures import BORE, LENGTH, TEMPERATURE

SHEET_FIELDS = {field.name: field for field in SHEET.public_fields}
"""The calculators' own fields."""

# A list spreads over several columns what the calculators take as one pipe name.
SCHEDULE = SeriesField(
    name="schedule",
    label="Schedule, type or SDR",
    help="For a size or an outside diameter that has none.",
    options={name: series.label for name, series in SERIES.items()},
)
_PIPE_PARTS: tuple[AnyField, ...] = (
    SCHEDULE,
    NumberField(name="outside_diameter", label="Outside diameter", measures=(BORE,)),
    NumberField(name="wall_thickness", label="Wall thickness", measures=(BORE,)),
)
_AT_THE_ENDS: tuple[AnyField, ...] = (
    NumberField(name="start_level", label="Start level", measures=(LENGTH,), low=-inf),
    NumberField(name="end_level", label="End level", measures=(LENGTH,), low=-inf),
    NumberField(name="supply_temperature", label="Supply temperature", measures=(TEMPERATURE,)),
    NumberField(name="return_temperature", label="Return temperature", measures=(TEMPERATURE,)),
)
LEVELS = ("start_level", "end_level")
TEMPERATURES = ("supply_temperature", "return_temperature")
"""Each of these pairs is read only whole."""
FIELDS = SHEET_FIELDS | {field.name: field for field in (*_PIPE_PARTS, *_AT_THE_ENDS)}
"""What a column can give."""
COMMON_FIELDS = SHEET_FIELDS | {SCHEDULE.name: SCHEDULE}
"""What can be set once for all rows."""

BORE_SOURCES = ("diameter", "pipe", "outside_diameter", "width", "area")
FLOW_SOURCES = ("velocity", "flow", "heat_load")


@dataclass(frozen=True)
class Names:
    sure: tuple[str, ...]
    unsure: tuple[str, ...]
    """These can mean other things too, and count only where the unit or the cells bear them out."""


def _names(sure: str, unsure: str = "") -> Names:
    return Names(*(tuple(filter(None, names.split(", "))) for names in (sure, unsure)))


GRAVITIES = {
    **dict.fromkeys(("specific gravity", "SG", "sp gr", "sp gravity", "relative density"), "SG"),
    **dict.fromkeys(("API gravity", "deg API"), "°API"),
}
"""Names of a density that are its unit too."""

NAMES = {
    "diameter": _names(
        "diameter, dia, diam, Ø, bore, inside diameter, internal diameter, inner diameter, bore diameter",
        "ID, D, Di",
    ),
    "pipe": _names(
        "pipe size, NPS, DN, NB, nominal size, nominal diameter, nominal bore",
        "pipe, size, nominal",
    ),
    "schedule": _names("schedule, sch, sched, SDR", "DR, PN, class, type, series"),
    "outside_diameter": _names("outside diameter, outer diameter, external diameter", "OD, Do"),
    "wall_thickness": _names("wall thickness", "wall, thickness, WT, t"),
    "velocity": _names("velocity, vel, flow velocity, flow speed", "speed, v, u"),
    "flow": _names(
        "flow, flow rate, volume flow, volume flow rate, mass flow, mass flow rate, mass rate",
        "Q, discharge, rate, V, m dot, ṁ",
    ),
    "heat_load": _names(
        "heat load, heating load, cooling load, thermal load, peak load, heat demand, heat duty, heat flow",
        "load, duty, capacity, Q",
    ),
    "temperature_difference": _names("temperature difference, delta T", "ΔT, dT"),
    "specific_heat": _names("specific heat, specific heat capacity"),
    "heating_value": _names(
        "heating value, calorific value, gross calorific value, higher heating value, HHV, GCV"
    ),
    "molar_mass": _names("molar mass, molecular weight, mol weight, mol wt"),
    "heat_capacity_ratio": _names("heat capacity ratio, specific heat ratio, ratio of specific heats"),
    "specific_gravity": _names("gas gravity"),
    "composition": _names("composition, gas composition, gas analysis"),
    "gas_model": _names("gas model"),
    "length": _names("length, len, run length, straight length", "L, run, distance"),
    "rise": _names(
        "rise, elevation change, elevation difference, elevation gain, height difference, height change, "
        "static lift, static head",
        "lift, dz, Δz, delta z",
    ),
    "start_level": _names("start elevation, start level, upstream invert, inlet elevation", "z1"),
    "end_level": _names("end elevation, end level, downstream invert, outlet elevation", "z2"),
    "fittings": _names("fittings, fitting"),
    "k": _names(
        "K, K factor, sum K, ΣK, fittings K, loss coefficient, minor loss coefficient, minor loss K, zeta, ζ",
        "minor loss, minor losses",
    ),
    # Not `inlet` or `outlet` alone, which head the names of a pipe's two ends.
    "inlet": _names("inlet end, upstream bore"),
    "outlet": _names("outlet end, downstream bore"),
    "material": _names("material, matl, wall material, material of construction, MOC", "mat"),
    "roughness": _names(
        "roughness, absolute roughness, wall roughness, surface roughness", "ε, e, eps, epsilon, k, ks"
    ),
    "darcy": _names(
        "darcy, Darcy f, Darcy factor, Darcy friction factor, Darcy-Weisbach f, friction factor, "
        "given friction factor, Moody friction factor"
    ),
    "fluid": _names("fluid, medium, liquid, fluid name, fluid type", "service, product, contents, gas"),
    "temperature": _names("temperature, temp", "T"),
    "supply_temperature": _names("supply temperature, forward temperature", "T supply, T flow"),
    "return_temperature": _names("return temperature", "T return"),
    "pressure": _names("pressure, absolute pressure, press", "P"),
    "concentration": _names("concentration, conc, glycol concentration", "glycol"),
    "grade": _names("oil grade, ISO VG, VG, viscosity grade", "grade"),
    "viscosity": _names(
        "viscosity, visc, dynamic viscosity, absolute viscosity, kinematic viscosity", "μ, mu, ν, nu, η, eta"
    ),
    "density": _names(f"density, dens, mass density, {', '.join(GRAVITIES)}", "ρ, rho"),
    "shape": _names("shape", "section, cross section"),
    "inner_diameter": _names("core diameter, core outside diameter", "core"),
    "width": _names("width", "W"),
    "height": _names("height", "H"),
    "depth": _names("depth, flow depth"),
    "area": _names("flow area, cross-sectional area", "area, A"),
    "perimeter": _names("perimeter, wetted perimeter"),
    "method": _names("friction method, friction formula", "method, formula"),
    "laminar_limit": _names("laminar limit"),
    "hazen_williams": _names("Hazen-Williams, Hazen-Williams C, HW C, C factor"),
}

PROGRAM_NAMES = {
    "pipe": _names("diameter DN, diameter NPS, Ø DN"),
    "outside_diameter": _names("diameter OD, matching OD"),
    "wall_thickness": _names("", "wall thickness s, wall thickness e, thickness e"),
    "velocity": _names("", "flow velocity w"),
    # pandapipes gives the flow at each end, and the one at the far end has the other sign.
    "flow": _names("", "V dot, V̇, m dot from, air volume, air quantity"),
    "height": _names("clear depth"),
    "length": _names("", "shape length, shape leng"),
    "start_level": _names(
        "from elevation, elevation 1, upstream elevation, start invert, inlet level, start node elevation",
        "z start, z from, z in, elevation in, start height, start node height, US invert, invert in",
    ),
    "end_level": _names(
        "to elevation, elevation 2, downstream elevation, end invert, outlet level, end node elevation",
        "z end, z to, z out, elevation out, end height, end node height, DS invert, invert out",
    ),
    "supply_temperature": _names("", "flow temperature"),
    "k": _names("sum zeta, Σζ, sum loss coefficient"),
    "material": _names("", "material code, material type, material name"),
    "roughness": _names("Darcy-Weisbach e, Darcy-Weisbach roughness, roughness height"),
    "pressure": _names("", "gauge pressure"),
    "hazen_williams": _names("Hazen-Williams coefficient, Hazen-Williams roughness, Hazen-Williams C factor"),
}
"""Rarer names, most of them from the exports of network, GIS and CAD programs."""

SHORT_FORMS = {
    "abs": "absolute",
    "airflow": "air flow",
    "coef": "coefficient",
    "coeff": "coefficient",
    "dext": "d external",
    "dia": "diameter",
    "diam": "diameter",
    "dint": "d internal",
    "dyn": "dynamic",
    "elev": "elevation",
    "ext": "external",
    "flowrate": "flow",
    "int": "internal",
    "kin": "kinematic",
    "massflow": "mass flow",
    "nom": "nominal",
    "pres": "pressure",
    "rough": "roughness",
    "temp": "temperature",
    "thk": "thickness",
    "visc": "viscosity",
    "vol": "volume",
    "volumetric": "volume",
    # Common misspellings.
    "diamter": "diameter",
    "heigth": "height",
    "legnth": "length",
    "lenght": "length",
    "temperture": "temperature",
    "temprature": "temperature",
    "viscocity": "viscosity",
    "widht": "width",
}

# Words that may stand beside a name without changing what it means.
FILLERS = (
    *("pipe", "line", "tube", "duct", "fluid", "liquid", "water", "process", "inlet", "of", "the"),
    *("operating", "oper", "op", "working", "normal", "actual", "mean", "average", "avg", "total", "value"),
    *("approx", "approximate"),
)
# A design temperature or pressure is what the pipe must withstand, but a design flow is what it carries.
FLOW_FILLERS = ("design", "air", "steam")
PARTS_OF_A_NETWORK = ("link", "conduit", "segment", "pipeline", "piping", "main")

QUALIFIERS = {
    field: frozenset(words.split())
    for field, words in {
        "length": "scaled user defined 3d measured cut developed centreline centerline section gis installed",
        "width": "clear inside internal",
        "height": "clear inside internal",
        "flow": "absolute",
        "velocity": "absolute",
        "k": "local derived unified",
    }.items()
}
"""Words that leave the meaning of one field's name as it is."""

OTHER_VALUES = (
    *("max", "maximum", "min", "minimum", "limit", "allowable", "design", "test", "rated", "initial"),
    *("start", "stop", "end", "from", "to", "upstream", "downstream", "outlet"),
    *("equivalent", "insulation", "ambient"),
)
"""In brackets after a name, these make it a limit, a node's value or another thing's."""
OTHER_THINGS = ("valve", "pump", "orifice", "flange", "tracing", "jacket", "lining", "coating", "hydrotest")
"""The columns that are grouped under one of these are not the pipe's."""
