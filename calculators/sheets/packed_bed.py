"""The Reynolds number and the pressure drop of a fixed bed of particles, by Ergun."""

from math import sqrt

from calculators.errors import InputError
from calculators.framework.fields import NumberField
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.model.checks.speed import check_speed
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS, read_fluid
from calculators.model.plots.correlation import correlation_chart
from calculators.model.working.regimes import Regimes
from calculators.physics.beyond_pipes import packed_beds as physics
from calculators.physics.equation import EQUATIONS
from calculators.physics.losses import GAS_LOSS_LIMIT
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import format_number
from calculators.units.table import GRAVITY

REGIMES = Regimes(
    {
        "laminar": "the drop goes as the velocity and the viscosity",
        "transitional": "viscosity and inertia both count",
        "turbulent": "the drop goes as the square of the velocity",
    },
    (10, 1000),
    "darby-book",
)
_USUAL_VOIDAGE = (0.26, 0.65)
"""From the closest packing of equal spheres to a loose bed of angular grains."""

DIAMETER = NumberField(
    name="diameter",
    label="Particle diameter",
    help="That of a sphere of the same volume.",
    measures=(m.ROUGHNESS,),
    start="5 mm",
)
VOIDAGE = NumberField(
    name="voidage",
    label="Voidage",
    help="The share of the bed that is empty: about 0.4 for poured spheres.",
    measures=(m.RATIO,),
    high=0.99,
    start="0.4",
)
VELOCITY = NumberField(
    name="velocity",
    label="Superficial velocity",
    help="The flow over the area of the empty vessel.",
    measures=(m.VELOCITY,),
    low_allowed=True,
    start="0.02 m/s",
)
LENGTH = NumberField(name="length", label="Depth of the bed", measures=(m.LENGTH,), default="1 m")
SPHERICITY = NumberField(
    name="sphericity",
    label="Sphericity",
    help="The surface of that sphere over the particle's: about 0.8 for sand.",
    measures=(m.RATIO,),
    high=1,
    default="1",
)


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid, voidage, velocity = read_fluid(inputs, work), inputs[VOIDAGE].value, inputs[VELOCITY].value
    diameter, length = inputs[DIAMETER].value * inputs[SPHERICITY].value, inputs[LENGTH].value
    if diameter != inputs[DIAMETER].value:
        work.explain("The diameter times the sphericity is ", amount("particle_diameter", diameter), ".")
    particle = work.show(physics.particle_reynolds_number, velocity, diameter, fluid.kinematic_viscosity)
    reynolds = work.show(physics.bed_reynolds_number, particle, voidage)
    REGIMES.show(reynolds, work)
    friction = work.show(physics.ergun, reynolds) if reynolds else None
    work.give(particle_reynolds=particle, bed_friction=friction, pore_velocity=velocity / voidage)
    work.give(
        head_loss=physics.bed_pressure_drop(friction or 0, length, diameter, voidage, 1, velocity) / GRAVITY
    )
    if fluid.density is None:
        work.give(pressure_drop=None, pressure_gradient=None)
        work.note("Give a density to see pressures as well as head.")
    else:
        drop = work.show(
            physics.bed_pressure_drop, friction or 0, length, diameter, voidage, fluid.density, velocity
        )
        work.give(pressure_drop=drop, pressure_gradient=drop / length)
        _check_expansion(fluid, drop, work)
    check_speed(fluid, velocity / voidage, work)
    _check_range(reynolds, voidage, work)
    work.charts.append(
        lambda: correlation_chart("bed_friction", physics.ergun, (0.1, 1e5), REGIMES, reynolds)
    )


def _check_expansion(fluid: Fluid, drop: float, work: Worksheet) -> None:
    if fluid.gas is None or drop <= GAS_LOSS_LIMIT * fluid.gas.pressure:
        return
    pressure = fluid.gas.pressure
    if 2 * drop >= pressure:
        raise InputError(
            "velocity",
            "The gas would lose all its pressure in this bed. Lower the velocity, or raise the pressure.",
        )
    # At one mass flux the gradient goes as 1/p, so p² falls in a straight line.
    expanding = pressure - sqrt(pressure * (pressure - 2 * drop))
    work.caution(
        "This drop is at the inlet's density. The gas expands on its way, and at one temperature loses ",
        amount("pressure_drop", expanding),
        ".",
    )


def _check_range(reynolds: float, voidage: float, work: Worksheet) -> None:
    least, most = EQUATIONS[physics.ergun.__name__].limits["reynolds"]
    if reynolds > most:
        work.caution(
            f"Ergun's data end at Re {format_number(most)}. Beyond it the equation gives too high a drop."
        )
    elif 0 < reynolds < least:
        work.caution(
            f"Ergun's data start at Re {format_number(least)}. Below it Carman's constant, "
            "180 for Ergun's 150, is often used: it gives 20% more."
        )
    low, high = _USUAL_VOIDAGE
    if not low <= voidage <= high:
        work.caution(
            f"Ergun's equation is for beds of grains, whose voidage is from about {low} to {high}. "
            "For rings, saddles, foams or rock, use a measured drop."
        )


SHEET = Sheet(
    name="packed-bed",
    title="Packed bed",
    summary="Reynolds number and pressure drop of a bed of particles, by Ergun's equation.",
    main=(*FLUID_FIELDS, DIAMETER, VOIDAGE, VELOCITY, LENGTH),
    more=(SPHERICITY, PRESSURE),
    more_label="Sphericity and pressure",
    solve=solve,
    results=(
        *FLUID_RESULTS,
        *("reynolds", "regime", "particle_reynolds", "bed_friction", "pore_velocity", "mach"),
        *("pressure_drop", "pressure_gradient", "head_loss"),
    ),
    headline=("pressure_drop", "reynolds", "regime"),
    labels={"reynolds": "Bed Reynolds number", "pressure_gradient": "Drop per depth of bed"},
)
