"""The fields of heat transfer: the fluid's thermal properties, the pipe's layers, and its surroundings."""

from typing import NamedTuple

from calculators.catalog.conductivity import CEMENT_LINING, CONDUCTIVITY
from calculators.catalog.materials import MATERIALS
from calculators.errors import InputError, require_range
from calculators.framework.fields import NumberField, Switch, When
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.heat.heat_path import Surroundings
from calculators.model.checks.pipes.pipe_limits import wall_material
from calculators.model.fields.pipes.bore import DIAMETER, PIPE
from calculators.model.working.heat.conductivity import look_up_conductivity
from calculators.properties.fluids import air
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m

_CUSTOM = When("fluid", ("custom", "custom-gas"))
_WORST_INSULATION = 0.2
"""In W/(m·K): as a plastic or a timber."""

THERMAL_CONDUCTIVITY = NumberField(
    name="thermal_conductivity",
    label="Thermal conductivity",
    help="Of the fluid. Most named fluids have their own; a mineral oil's is about 0.13 W/(m·K).",
    measures=(m.CONDUCTIVITY,),
    optional=True,
    opened=(_CUSTOM, "temperature"),
)
SPECIFIC_HEAT = NumberField(
    name="specific_heat",
    label="Specific heat",
    help="Most named fluids have their own.",
    measures=(m.SPECIFIC_HEAT,),
    optional=True,
    opened=(When("fluid", ("custom",)), "temperature"),
)
FIND = Switch(
    name="heat_from", label="Find", options={"film": "Film coefficient", "loss": "Heat loss"}, default="film"
)
_LOSS = FIND.option("loss")
AMBIENT = NumberField(
    name="ambient_temperature",
    label="Ambient temperature",
    measures=(m.TEMPERATURE,),
    start="20 C",
    when=(_LOSS,),
)
INSULATION = NumberField(
    name="insulation_thickness",
    label="Insulation thickness",
    help="0 for a bare pipe.",
    measures=(m.BORE,),
    low_allowed=True,
    default="0 mm",
    when=(_LOSS,),
)
INSULATION_CONDUCTIVITY = NumberField(
    name="insulation_conductivity",
    label="Insulation conductivity",
    help="At its mean temperature. Mineral wool's is about 0.04 W/(m·K) when cool, and rises when hot.",
    measures=(m.CONDUCTIVITY,),
    start="0.04 W/(m K)",
    optional=True,
    when=(_LOSS,),
)
OUTSIDE = Switch(
    name="outside_from",
    label="Outside, give",
    options={"wind_speed": "Wind and emissivity", "outside_coefficient": "Coefficient"},
    default="wind_speed",
    when=(_LOSS,),
)
_IN_AIR = (_LOSS, OUTSIDE.option("wind_speed"))
WIND = NumberField(
    name="wind_speed",
    label="Wind",
    help="The wind's speed across the pipe. 0 for still air.",
    measures=(m.VELOCITY,),
    low_allowed=True,
    high=100,
    default="0 m/s",
    when=_IN_AIR,
)
EMISSIVITY = NumberField(
    name="emissivity",
    label="Emissivity",
    help="About 0.9 for paint, rust or plastic, and 0.1 for bright aluminium.",
    measures=(m.RATIO,),
    low_allowed=True,
    high=1,
    default="0.9",
    when=_IN_AIR,
)
OUTSIDE_COEFFICIENT = NumberField(
    name="outside_coefficient",
    label="Outside coefficient",
    help="Convection and radiation together.",
    measures=(m.FILM_COEFFICIENT,),
    start="10 W/(m2 K)",
    when=(_LOSS, OUTSIDE.option("outside_coefficient")),
)
WALL_THICKNESS = NumberField(
    name="wall_thickness",
    label="Wall thickness",
    help="If empty, the wall is taken as thin.",
    measures=(m.BORE,),
    low_allowed=True,
    optional=True,
    when=(_LOSS, *DIAMETER.when),
)
WALL_CONDUCTIVITY = NumberField(
    name="wall_conductivity",
    label="Wall conductivity",
    help="If empty, the material's own.",
    measures=(m.CONDUCTIVITY,),
    optional=True,
    when=(_LOSS,),
)
LOSS_FIELDS = (AMBIENT, INSULATION, INSULATION_CONDUCTIVITY, OUTSIDE, WIND, EMISSIVITY, OUTSIDE_COEFFICIENT)


class Layer(NamedTuple):
    name: str
    inside: float
    outside: float
    conductivity: float | None
    """None where its resistance is left out."""


def read_thermal_properties(inputs: Inputs, fluid: Fluid, work: Worksheet) -> tuple[float, float]:
    """The conductivity and the specific heat."""
    conditions = fluid.conditions
    if given := inputs.get(THERMAL_CONDUCTIVITY):
        conductivity: float | None = given.value
        work.look_up("thermal_conductivity", given.value, "As given")
    else:
        conductivity = look_up_conductivity(inputs, conditions, work) if conditions else None
    if conductivity is None:
        raise InputError(THERMAL_CONDUCTIVITY.name, "This is needed: it is not known here for this fluid.")
    if given := inputs.get(SPECIFIC_HEAT):
        work.look_up("specific_heat", given.value, "As given")
        return conductivity, given.value
    if conditions is None or conditions.state.specific_heat is None:
        raise InputError(SPECIFIC_HEAT.name, "This is needed: it is not known here for this fluid.")
    record, own = conditions.record, conditions.state.specific_heat
    work.look_up("specific_heat", own, record.other_sources.get("specific_heat", record.density_source))
    return conductivity, own


def read_surroundings(inputs: Inputs, work: Worksheet) -> Surroundings:
    ambient = inputs[AMBIENT].value
    if given := inputs.get(OUTSIDE_COEFFICIENT):
        return Surroundings(ambient, given_coefficient=given.value)
    no_data = "The data for air do not reach this: give the outside coefficient."
    require_range(AMBIENT.name, ambient, *air.TEMPERATURE_RANGE, below=no_data, above=no_data)
    return Surroundings(ambient, inputs[WIND].value, inputs[EMISSIVITY].value)


def read_layers(inputs: Inputs, bore: float, work: Worksheet) -> list[Layer]:
    """From the bore outward."""
    pipe, given = inputs.get(PIPE), inputs.get(WALL_THICKNESS)
    wall = pipe.wall_thickness if pipe else given.value if given else 0.0
    if pipe is None and given is None:
        work.note(
            "The wall is taken as thin, so the pipe's outside is its bore. "
            "Give a pipe size or a wall thickness."
        )
    parts = (
        ("Lining", pipe.lining if pipe else 0.0, CEMENT_LINING),
        ("Wall", wall, _wall_conductivity(inputs, work) if wall else None),
        ("Insulation", inputs[INSULATION].value, _insulation_conductivity(inputs, work)),
    )
    layers = []
    for name, thickness, conductivity in parts:
        if thickness:
            layers.append(Layer(name, bore, bore + 2 * thickness, conductivity))
            bore += 2 * thickness
    return layers


def _wall_conductivity(inputs: Inputs, work: Worksheet) -> float | None:
    if given := inputs.get(WALL_CONDUCTIVITY):
        work.look_up("wall_conductivity", given.value, "As given")
        return given.value
    material = wall_material(inputs) or ""
    if material not in CONDUCTIVITY:
        work.note(
            "The wall's own resistance is left out, as it may be for a metal. For any other wall, "
            "give its conductivity."
        )
        return None
    work.look_up(
        "wall_conductivity", CONDUCTIVITY[material], f"{MATERIALS[material].label}; {cite('en-12524')}"
    )
    return CONDUCTIVITY[material]


def _insulation_conductivity(inputs: Inputs, work: Worksheet) -> float | None:
    given = inputs.get(INSULATION_CONDUCTIVITY)
    if not inputs[INSULATION].value:
        if given and INSULATION.name not in inputs.raw:
            raise InputError(
                INSULATION.name, "This is needed with an insulation's conductivity. For a bare pipe, give 0."
            )
        return None
    if given is None:
        raise InputError(INSULATION_CONDUCTIVITY.name, "This is needed for an insulated pipe.")
    if given.value > _WORST_INSULATION:
        work.caution(
            amount("thermal_conductivity", given.value),
            " is high for an insulation. Check the unit: US data sheets give Btu·in/(h·ft²·°F).",
        )
    return given.value
