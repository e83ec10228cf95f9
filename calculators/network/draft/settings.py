"""What holds for a whole network: its physics, its fluid, a wall, and what a design keeps to."""

from dataclasses import replace

from calculators.framework.fields import AnyField, ChoiceField, NumberField
from calculators.model.fields.flow import HEATING_VALUE, TEMPERATURE_DIFFERENCE
from calculators.model.fields.fluids.fluid import FLUID, FLUID_FIELDS, PRESSURE, TEMPERATURE
from calculators.model.fields.method import LIMIT
from calculators.model.fields.pipes.series import SERIES_FIELD
from calculators.model.fields.pipes.wall import MATERIAL, ROUGHNESS
from calculators.units import measures as m

PHYSICS = ChoiceField(
    name="physics",
    label="Physics",
    help="If none is chosen: EPANET's for an .inp file, and else the handbook's.",
    options={"handbook": "Handbook: Colebrook-White", "epanet": "EPANET's"},
    optional=True,
)
_FLUID = replace(
    FLUID,
    help="If none is chosen: an .inp file's own, and else water.",
    default=None,
    optional=True,
)


def _optional(field: AnyField, help: str) -> AnyField:
    return replace(field, help=help, default=None, start="", optional=True, when=(), waived=None, opened=None)


_SIZING = (
    _optional(SERIES_FIELD, "For pipes whose size is auto. If none is chosen, schedule 40."),
    NumberField(
        name="max_velocity",
        label="Velocity limit",
        help="For pipes whose size is auto.",
        measures=(m.VELOCITY,),
        optional=True,
    ),
    NumberField(
        name="max_gradient",
        label="Friction loss limit, per length",
        help="For pipes whose size is auto, in straight pipe.",
        measures=(m.PRESSURE_GRADIENT, m.HEAD_GRADIENT),
        optional=True,
    ),
    NumberField(
        name="min_bore",
        label="Least bore",
        help="For pipes whose size is auto: the smallest that you would fit.",
        measures=(m.BORE,),
        optional=True,
    ),
)
_OWN: dict[str, AnyField] = {
    FLUID.name: _FLUID,
    TEMPERATURE.name: _optional(TEMPERATURE, "If empty, 20 °C, or for steam saturated."),
}
SETTINGS: dict[str, AnyField] = {
    field.name: _OWN.get(field.name, field)
    for field in (
        PHYSICS,
        *FLUID_FIELDS,
        replace(HEATING_VALUE, when=HEATING_VALUE.when[-1:]),
        _optional(PRESSURE, "For a liquid's properties alone: give one that keeps hot water from boiling."),
        _optional(MATERIAL, "For pipes that have no wall, pipe size or roughness of their own."),
        _optional(ROUGHNESS, "In place of a material."),
        _optional(LIMIT, ""),
        _optional(TEMPERATURE_DIFFERENCE, "Between supply and return, for terminals that have a load."),
        *_SIZING,
    )
}
