"""The speed of a pressure wave: given, or from the liquid and the wall."""

from calculators.catalog.materials import MATERIALS
from calculators.catalog.stiffness import STIFFNESS
from calculators.errors import InputError
from calculators.framework.fields import ChoiceField, NumberField, Switch, When
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.model.fields.pipes.bore import BORE_SWITCH, PIPE
from calculators.model.fields.pipes.wall import MATERIAL
from calculators.physics.transients import surge
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m

_USUAL_POISSON = 0.3
_USUAL_SOLUTION = 1700.0
"""In m/s: about the speed of sound in a glycol or a brine."""
_PLAUSIBLE_MODULUS = (1e6, 1e12)

WAVE_SWITCH = Switch(
    name="wave_from",
    label="Give the wave speed by",
    options={"wall": "The wall", "wave_speed": "Wave speed"},
    default="wall",
)
_FROM_WALL = (WAVE_SWITCH.option("wall"),)
WAVE_SPEED = NumberField(
    name="wave_speed",
    label="Wave speed",
    measures=(m.VELOCITY,),
    start="1000 m/s",
    when=(WAVE_SWITCH.option("wave_speed"),),
    yields_to=("pipe",),
)
WALL_THICKNESS = NumberField(
    name="wall_thickness",
    label="Wall thickness",
    help="A pipe size has its own.",
    measures=(m.BORE,),
    optional=True,
    when=_FROM_WALL,
    opened=(When(BORE_SWITCH.name, ("diameter",)), "diameter"),
)
ELASTIC_MODULUS = NumberField(
    name="elastic_modulus",
    label="Elastic modulus",
    help="Of the wall. If none is given: its material's.",
    measures=(m.MODULUS,),
    optional=True,
    when=_FROM_WALL,
)
BULK_MODULUS = NumberField(
    name="bulk_modulus",
    label="Bulk modulus",
    help="Of the liquid. Most named liquids have their own. Water's is 2.2 GPa.",
    measures=(m.MODULUS,),
    optional=True,
    when=_FROM_WALL,
    opened=(When("fluid", ("custom",)), "density"),
)
ANCHORING = ChoiceField(
    name="anchoring",
    label="Anchoring",
    options={
        "joints": "Expansion joints",
        "upstream": "Anchored upstream only",
        "throughout": "Anchored throughout",
    },
    default="joints",
    when=_FROM_WALL,
)
WAVE_FIELDS = (WAVE_SWITCH, WAVE_SPEED, WALL_THICKNESS, ELASTIC_MODULUS, BULK_MODULUS, ANCHORING)


def read_wave_speed(inputs: Inputs, fluid: Fluid, density: float, diameter: float, work: Worksheet) -> float:
    if given := inputs.get(WAVE_SPEED):
        sound = fluid.conditions.state.sound_speed if fluid.conditions else None
        if sound and given.value > 1.02 * sound:
            work.caution(
                "No wave outruns sound in the liquid itself, ",
                amount("sound_speed", sound),
                ". Check the wave speed.",
            )
        return given.value
    thickness, (modulus, poisson) = _read_thickness(inputs, work), _read_stiffness(inputs, work)
    restraint = {"joints": 1.0, "upstream": 1 - poisson / 2, "throughout": 1 - poisson**2}[inputs[ANCHORING]]
    bulk = _read_bulk_modulus(inputs, fluid, density, work)
    if not all(_PLAUSIBLE_MODULUS[0] <= each <= _PLAUSIBLE_MODULUS[1] for each in (bulk, modulus)):
        work.caution(
            "Check the unit of each modulus. Steel has 207 GPa (30,000 ksi), and water 2.2 GPa (320 ksi)."
        )
    return work.show(surge.korteweg, bulk, density, restraint, diameter, modulus, thickness)


def _read_thickness(inputs: Inputs, work: Worksheet) -> float:
    given, pipe = inputs.get(WALL_THICKNESS), inputs.get(PIPE)
    if given:
        work.look_up("wall_thickness", given.value, "As given")
        return given.value
    if pipe is None:
        raise InputError(WALL_THICKNESS.name, "This is needed, or a pipe size, or the wave speed.")
    work.look_up("wall_thickness", pipe.wall_thickness, pipe.name)
    return pipe.wall_thickness


def _read_stiffness(inputs: Inputs, work: Worksheet) -> tuple[float, float]:
    given, pipe = inputs.get(ELASTIC_MODULUS), inputs.get(PIPE)
    material = inputs.get(MATERIAL) or (pipe.material if pipe else None) or ""
    own = STIFFNESS.get(material)
    if given:
        work.look_up("elastic_modulus", given.value, "As given")
        return given.value, own.poisson if own else _USUAL_POISSON
    if own is None:
        reason = ": it is not known for this material" if material else ", or a material, or the wave speed"
        raise InputError(ELASTIC_MODULUS.name, f"This is needed{reason}.")
    source = cite(own.source) if own.source else "a customary figure, from memory"
    work.look_up("elastic_modulus", own.modulus, f"{MATERIALS[material].label} at room temperature; {source}")
    return own.modulus, own.poisson


def _read_bulk_modulus(inputs: Inputs, fluid: Fluid, density: float, work: Worksheet) -> float:
    if given := inputs.get(BULK_MODULUS):
        work.look_up("bulk_modulus", given.value, "As given")
        return given.value
    if fluid.conditions is None:
        raise InputError(BULK_MODULUS.name, "This is needed for a custom liquid, or the wave speed.")
    record, sound = fluid.conditions.record, fluid.conditions.state.sound_speed
    if sound is None:
        sound = _USUAL_SOLUTION
        work.caution(
            *(
                "The speed of sound in this liquid is not known here. It is taken as ",
                amount("sound_speed", sound),
            ),
            ", which may put the surge out by a tenth or so. Give the supplier's bulk modulus.",
        )
        work.look_up("sound_speed", sound, "Assumed")
    else:
        work.look_up("sound_speed", sound, record.other_sources.get("sound_speed", record.density_source))
    bulk = work.show(surge.bulk_modulus, density, sound)
    work.give(bulk_modulus=bulk)
    return bulk
