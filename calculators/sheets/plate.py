"""Reynolds number along a plate or wing, and where its boundary layer turns turbulent."""

from math import inf

from calculators.framework.fields import NumberField
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.model.checks.speed import check_speed
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS, read_fluid
from calculators.model.fields.y_plus import NEAR_WALL_RESULTS, Y_PLUS
from calculators.physics.flow import plate_reynolds_number
from calculators.physics.regime import PLATE_TRANSITION, plate_regime, transition_length
from calculators.records.charts import Axis, Band, Plot
from calculators.records.terms import amount
from calculators.units import measures as m

_USUAL_TRANSITION = (1e5, 3e6)

VELOCITY = NumberField(
    name="velocity", label="Free-stream velocity", measures=(m.VELOCITY,), low=-inf, start="20 m/s"
)
LENGTH = NumberField(name="length", label="Length along the flow", measures=(m.LENGTH,), start="1.5 m")
TRANSITION = NumberField(
    name="transition_reynolds",
    label="Transition Reynolds number",
    help="Lower for a rough surface or a gusty stream, higher for a polished one in still air.",
    decimal_mark=".",
    default=f"{PLATE_TRANSITION:g}",
)


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid = read_fluid(inputs, work)
    speed, length, critical = abs(inputs[VELOCITY].value), inputs[LENGTH].value, inputs[TRANSITION].value
    reynolds = work.show(plate_reynolds_number, speed, length, fluid.kinematic_viscosity)
    regime = plate_regime(reynolds, critical)
    distance = work.show(transition_length, critical, fluid.kinematic_viscosity, speed) if speed else None
    work.give(reynolds=reynolds, regime=regime, transition_length=distance)
    if distance is not None:
        work.explain(
            "The boundary layer is laminar to the trailing edge: it would turn turbulent only beyond it."
            if regime == "laminar"
            else "The boundary layer is laminar up to there, and turbulent from there to the trailing edge."
        )
        work.charts.append(lambda: _along_the_plate(distance, length))
    if y_plus := inputs.get(Y_PLUS):
        from calculators.model.working.near_wall import show_plate_wall

        show_plate_wall(y_plus.value, speed, fluid.kinematic_viscosity, reynolds, regime, work)
    check_speed(fluid, speed, work, show_mach=True)
    low, high = _USUAL_TRANSITION
    if not low <= critical <= high:
        limits = (amount("reynolds", low), " to ", amount("reynolds", high))
        work.caution("A plate usually turns turbulent at a Reynolds number from ", *limits, ".")


def _along_the_plate(distance: float, length: float) -> Plot:
    laminar = min(distance, length)
    return Plot(
        "Along the surface",
        ("Laminar for the first ", amount("length", laminar), " of ", amount("length", length), "."),
        Axis("Distance from the leading edge", 0, length, m.LENGTH),
        None,
        bands=(Band(0, laminar, "laminar"), Band(laminar, length, "turbulent")),
        points=((distance, 0),) if distance <= length else (),
    )


SHEET = Sheet(
    name="plate",
    title="Plate or wing",
    summary="Reynolds number on length, and the distance at which the boundary layer turns turbulent.",
    main=(*FLUID_FIELDS, PRESSURE, VELOCITY, LENGTH),
    more=(TRANSITION, Y_PLUS),
    more_label="Transition and mesh",
    solve=solve,
    results=(
        *FLUID_RESULTS,
        "reynolds",
        "regime",
        "transition_length",
        "mach",
        *NEAR_WALL_RESULTS,
        "skin_friction",
    ),
    headline=("reynolds", "regime", "transition_length"),
    start={"fluid": "air"},
    labels={"regime": "At the trailing edge"},
)
