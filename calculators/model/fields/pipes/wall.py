"""The wall: its fields, and its roughness with where that came from."""

from dataclasses import dataclass, replace

from calculators.catalog.materials import MATERIALS
from calculators.errors import InputError
from calculators.framework.fields import ChoiceField, NumberField, Switch
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.model.fields.pipes.bore import PIPE
from calculators.names import name_key
from calculators.physics.friction import FILLED_PIPE, roughness_ratio
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import format_quantity

_HAZEN_WILLIAMS_VALUES = (60, 160)


class MaterialField(ChoiceField):
    def _read_text(self, text: str) -> str:
        if listed := self._by_key.get(name_key(text)):
            return listed
        from calculators.catalog.material_names import read_material

        return read_material(text)


WALL_SWITCH = Switch(
    name="wall_from",
    label="Give the wall's",
    options={"material": "Material", "roughness": "Roughness", "darcy": "Friction factor"},
    default="material",
)
MATERIAL = MaterialField(
    name="material",
    label="Material",
    help="If none is chosen: the pipe size's own, or else smooth.",
    options={name: material.label for name, material in MATERIALS.items()},
    optional=True,
    when=(WALL_SWITCH.option("material"),),
    yields_to=("pipe", "series"),
)
ROUGHNESS = NumberField(
    name="roughness",
    label="Roughness",
    measures=(m.ROUGHNESS,),
    low_allowed=True,
    start="0.045 mm",
    when=(WALL_SWITCH.option("roughness"),),
    yields_to=("pipe", "series"),
)
DARCY = NumberField(
    name="darcy",
    label="Darcy friction factor",
    help="Used at every flow. It is four times Fanning's.",
    start="0.02",
    when=(WALL_SWITCH.option("darcy"),),
)
WALL_FIELDS = (WALL_SWITCH, MATERIAL, ROUGHNESS, DARCY)
ROUGHNESS_FIELDS = (
    replace(WALL_SWITCH, options={"material": "Material", "roughness": "Roughness"}),
    MATERIAL,
    ROUGHNESS,
)
"""For a calculator whose work is to find the friction factor."""


@dataclass(frozen=True)
class Wall:
    roughness: float
    assumed_smooth: bool = False
    darcy: float | None = None
    """A given friction factor. The roughness is then that of the pipe's own material, to compare with."""


def read_wall(inputs: Inputs, work: Worksheet, usual_material: str | None = None) -> Wall:
    given, pipe = inputs.get(ROUGHNESS), inputs.get(PIPE)
    if given is not None:
        work.look_up("roughness", given.value, "As given")
        return Wall(given.value)
    name = inputs.get(MATERIAL) or (pipe.material if pipe else usual_material)
    if darcy := inputs.get(DARCY):
        return Wall(MATERIALS[name].roughness if name else 0.0, darcy=darcy.value)
    if name is None:
        work.look_up("roughness", 0.0, "Assumed smooth: no material or roughness was given")
        return Wall(0.0, assumed_smooth=True)
    material = MATERIALS[name]
    label = material.label if inputs.get(MATERIAL) else f"{material.label}, the pipe's own material"
    low, high = (amount("roughness", limit) for limit in material.usual_range)
    usual = (": usually ", low, " to ", high, f"; {cite(*material.sources)}") if material.sources else ()
    work.look_up("roughness", material.roughness, label, *usual)
    return Wall(material.roughness)


def read_relative_roughness(inputs: Inputs, wall: Wall, diameter: float, work: Worksheet) -> float:
    if wall.darcy:
        return min(wall.roughness / diameter, FILLED_PIPE)
    given = inputs.get(ROUGHNESS)
    low, high = _HAZEN_WILLIAMS_VALUES
    mix_up = ""
    if given and given.unit.factor >= 1e-3 and low <= given.unit.from_si(given.value) <= high:
        mix_up = "Is this a Hazen-Williams C? Roughness is a height: about 0.045 mm for steel."
    if wall.roughness >= FILLED_PIPE * diameter:
        unit = given.unit if given else m.ROUGHNESS.shown["si"]
        raise InputError(
            "roughness" if given or not inputs.get(MATERIAL) else "material",
            f"A roughness of {format_quantity(wall.roughness, unit)} fills the pipe. It must be from 0 to "
            f"less than half the bore, {format_quantity(FILLED_PIPE * diameter, unit)}. {mix_up}".strip(),
        )
    if mix_up:
        work.caution(f"This roughness is very large. {mix_up}")
    return work.show(roughness_ratio, wall.roughness, diameter) if wall.roughness else 0.0
