"""The drag of a sphere or a cylinder in a stream, and the velocity at which a sphere settles."""

from math import inf, pi, sqrt

from calculators.errors import InputError
from calculators.framework.fields import ChoiceField, NumberField, Switch, When
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.bodies import LAST_SPHERE_DATA, cylinder_drag, settling_reynolds, sphere_drag
from calculators.hydraulics.fluid import Fluid
from calculators.model.checks.speed import check_speed
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS, read_fluid, require_density
from calculators.model.plots.correlation import correlation_chart
from calculators.model.working.regimes import Regimes
from calculators.physics.beyond_pipes import drag as physics
from calculators.physics.equation import EQUATIONS
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import format_number

_TURBULENT_LAYER = "the boundary layer is turbulent, and the wake narrow"
REGIMES = {
    "sphere": Regimes(
        {
            "Stokes": "viscosity alone resists, and the drag goes as the velocity",
            "intermediate": "viscosity and the wake both count",
            "Newton": "the wake sets the drag, which goes as the square of the velocity",
            "supercritical": _TURBULENT_LAYER,
        },
        (0.1, 1000, 3.5e5),
        "perry",
    ),
    "cylinder": Regimes(
        {
            "creeping": "the flow closes behind the cylinder",
            "steady wake": "two eddies stand behind the cylinder",
            "vortex shedding": "eddies leave each side in turn, and may shake the cylinder",
            "supercritical": _TURBULENT_LAYER,
        },
        (5, 40, 3e5),
        "lienhard",
    ),
}
_CHARTED = {"sphere": (1e-3, LAST_SPHERE_DATA), "cylinder": (0.1, physics.DRAG_CRISIS)}
_LONG_CYLINDER = 40
"""In diameters."""
_SLIP, _NOTICEABLE_SLIP = 2.5, 0.05
"""Cunningham's correction is about 1 + 2.5 λ/d, where λ is the gas's mean free path."""
_ZIGZAG_REYNOLDS, _LIGHT_SPHERE = 200, 0.3

GEOMETRY = ChoiceField(
    name="geometry",
    label="Body",
    options={"sphere": "Sphere", "cylinder": "Cylinder, across the stream"},
    default="sphere",
)
DIAMETER = NumberField(name="diameter", label="Diameter", measures=(m.ROUGHNESS,), start="10 mm")
LENGTH = NumberField(
    name="length",
    label="Length",
    measures=(m.LENGTH,),
    default="1 m",
    when=(When("geometry", ("cylinder",)),),
)
GIVEN = Switch(
    name="motion_from",
    label="Give",
    options={"velocity": "Velocity", "body_density": "Density, to settle"},
    default="velocity",
)
VELOCITY = NumberField(
    name="velocity",
    label="Velocity",
    help="Of the stream past the body.",
    measures=(m.VELOCITY,),
    low=-inf,
    start="0.1 m/s",
    when=(GIVEN.option("velocity"),),
)
BODY_DENSITY = NumberField(
    name="body_density",
    label="Density of the sphere",
    help="Sand is about 2650 kg/m³, and steel 7850.",
    measures=(m.DENSITY,),
    start="2650 kg/m3",
    when=(GIVEN.option("body_density"),),
)


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid, geometry, diameter = read_fluid(inputs, work), inputs[GEOMETRY], inputs[DIAMETER].value
    given = inputs.get(VELOCITY)
    speed = abs(given.value) if given else _settle(inputs, fluid, work)
    reynolds = work.show(physics.body_reynolds_number, speed, diameter, fluid.kinematic_viscosity)
    REGIMES[geometry].show(reynolds, work)
    law = sphere_drag if geometry == "sphere" else cylinder_drag
    coefficient = law(reynolds, work.show) if reynolds else None
    work.give(velocity=speed, drag_coefficient=coefficient, drag=None)
    if fluid.density is None:
        work.note("Give a density to see the drag as a force.")
    elif coefficient:
        area = _frontal_area(inputs, work)
        work.give(drag=work.show(physics.drag_force, coefficient, area, fluid.density, speed))
    else:
        work.give(drag=0.0)
    check_speed(fluid, speed, work)
    _check_range(geometry, reynolds, work)
    _check_slip(fluid, diameter, work)
    work.charts.append(
        lambda: correlation_chart("drag_coefficient", law, _CHARTED[geometry], REGIMES[geometry], reynolds)
    )


def _frontal_area(inputs: Inputs, work: Worksheet) -> float:
    diameter, length = inputs[DIAMETER].value, inputs.get(LENGTH)
    if length is None:
        return work.show(physics.sphere_frontal_area, diameter)
    if length.value < _LONG_CYLINDER * diameter:
        work.note(
            "This is the drag on ",
            amount("length", length.value),
            " of a long cylinder. A short one with free ends has less, by up to about half.",
        )
    return work.show(physics.cylinder_frontal_area, diameter, length.value)


def _settle(inputs: Inputs, fluid: Fluid, work: Worksheet) -> float:
    if inputs[GEOMETRY] != "sphere":
        raise InputError("body_density", "Only a sphere is settled here. For a cylinder, give the velocity.")
    density, own = require_density(fluid, "to find the sphere's buoyancy"), inputs[BODY_DENSITY].value
    diameter, difference = inputs[DIAMETER].value, abs(own - density)
    work.labels["velocity"] = "Rising velocity" if own < density else "Settling velocity"
    work.headline = ("velocity", "reynolds", "regime")
    if not difference:
        work.note("The sphere is as dense as the fluid, so it neither sinks nor rises.")
        return 0.0
    at_unit_drag = physics.terminal_velocity(diameter, difference, 1, density)
    reynolds = settling_reynolds(
        physics.body_reynolds_number(at_unit_drag, diameter, fluid.kinematic_viscosity) ** 2
    )
    work.explain(
        "The drag coefficient depends on the velocity, so both are found by trial. "
        "The steps below check them."
    )
    if own < density:
        work.note("The sphere is lighter than the fluid, so it rises.")
    if own < _LIGHT_SPHERE * density and reynolds > _ZIGZAG_REYNOLDS:
        work.caution(
            "So light a sphere zigzags as it rises, and a bubble flattens. "
            "Either rises more slowly than this."
        )
    return work.show(physics.terminal_velocity, diameter, difference, sphere_drag(reynolds), density)


def _check_range(geometry: str, reynolds: float, work: Worksheet) -> None:
    crisis = (
        f"From Re {format_number(physics.DRAG_CRISIS)} the drag falls steeply, "
        "at a point that roughness and turbulence move."
    )
    least = EQUATIONS[physics.sucker_brauer_cylinder.__name__].limits["reynolds"][0]
    if geometry == "sphere" and reynolds > LAST_SPHERE_DATA:
        work.caution(
            f"The data end at Re {format_number(LAST_SPHERE_DATA)}, "
            "and the drag coefficient there is used. A real one is higher."
        )
    elif geometry == "sphere" and reynolds > physics.DRAG_CRISIS:
        work.caution(f"{crisis} The drag coefficient may be anything from 0.1 to 0.5.")
    elif reynolds > physics.DRAG_CRISIS:
        work.caution(
            f"{crisis} The formula leaves that out, so this drag is an upper bound: "
            "it may be a quarter as much."
        )
    elif geometry == "cylinder" and 0 < reynolds < least:
        work.caution(
            f"The formula for a cylinder starts at Re {format_number(least)}. This is an extrapolation."
        )


def _check_slip(fluid: Fluid, diameter: float, work: Worksheet) -> None:
    if gas := fluid.gas:
        free_path = fluid.kinematic_viscosity * sqrt(pi * gas.state.density / (2 * gas.pressure))
        if _SLIP * free_path > _NOTICEABLE_SLIP * diameter:
            work.caution(
                "So small a body slips between the molecules of a gas. Its drag is less than this, "
                "and it settles faster."
            )


SHEET = Sheet(
    name="body",
    title="Sphere or cylinder",
    summary="Reynolds number and drag of a sphere or cylinder in a stream, and a sphere's settling velocity.",
    main=(*FLUID_FIELDS, GEOMETRY, DIAMETER, LENGTH, GIVEN, VELOCITY, BODY_DENSITY),
    more=(PRESSURE,),
    more_label="Pressure",
    solve=solve,
    results=(*FLUID_RESULTS, "reynolds", "regime", "velocity", "drag_coefficient", "drag", "mach"),
    headline=("reynolds", "drag_coefficient", "drag"),
    labels={"velocity": "Velocity past the body"},
)
