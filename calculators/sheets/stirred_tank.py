"""The Reynolds number of an impeller in a tank, and the power that it draws."""

from calculators.framework.fields import NumberField
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS, read_fluid, require_density
from calculators.model.working.regimes import Regimes
from calculators.physics.beyond_pipes import mixing as physics
from calculators.records.charts import Axis, Plot
from calculators.records.terms import amount
from calculators.units import measures as m

REGIMES = Regimes(
    {
        "laminar": "only the fluid near the impeller moves, and the power goes as the viscosity",
        "transitional": "the flow is turbulent at the impeller, and laminar far from it",
        "turbulent": "the whole tank is stirred, and with baffles the power number is constant",
    },
    (10, 1e4),
    "perry",
)
_FASTEST_TIP = 30.0
"""In m/s: beyond even a high-speed disperser."""

DIAMETER = NumberField(
    name="diameter",
    label="Impeller diameter",
    help="Tip to tip. Not the tank's.",
    measures=(m.BORE,),
    start="500 mm",
)
SPEED = NumberField(
    name="speed", label="Speed", measures=(m.ROTATIONAL_SPEED,), low_allowed=True, start="120 rpm"
)
POWER_NUMBER = NumberField(
    name="power_number",
    label="Power number",
    help="The maker's, to find the power. Turbulent, with baffles: about 5 for a Rushton turbine, "
    "1.3 for pitched blades.",
    optional=True,
)


def solve(inputs: Inputs, work: Worksheet) -> None:
    fluid, diameter, speed = read_fluid(inputs, work), inputs[DIAMETER].value, inputs[SPEED].value
    reynolds = work.show(physics.impeller_reynolds_number, speed, diameter, fluid.kinematic_viscosity)
    regime = REGIMES.show(reynolds, work)
    tip_speed = work.show(physics.tip_speed, speed, diameter)
    work.give(tip_speed=tip_speed)
    if tip_speed > _FASTEST_TIP:
        work.caution(
            "The tips move at ",
            amount("tip_speed", tip_speed),
            ", faster than a mixer's do. Check the units of the speed and the diameter.",
        )
    if fluid.gas:
        work.caution("The fluid is a gas, and these limits are for a stirred liquid.")
    if number := inputs.get(POWER_NUMBER):
        density = require_density(fluid, "to find the power")
        work.give(shaft_power=work.show(physics.impeller_power, number.value, density, speed, diameter))
        work.headline = ("reynolds", "regime", "shaft_power")
        if regime in ("laminar", "transitional"):
            work.caution(
                "The flow is not turbulent, so the power number depends on Re. Use the one at this Re: "
                "a turbulent one may be far too low."
            )
    work.charts.append(lambda: _scale(reynolds, regime))


def _scale(reynolds: float, regime: str) -> Plot:
    own = [reynolds] if reynolds else []
    axis = Axis.around("Impeller Reynolds number", (0.1, 1e7), own)
    words = ("At Re = ", amount("reynolds", reynolds), f": {regime}.")
    return Plot(
        "Regime scale",
        words,
        axis,
        None,
        bands=REGIMES.bands(axis),
        points=tuple((value, 0) for value in own),
    )


SHEET = Sheet(
    name="stirred-tank",
    title="Stirred tank",
    summary="Reynolds number and regime of an impeller, with its tip speed and power.",
    main=(*FLUID_FIELDS, DIAMETER, SPEED, POWER_NUMBER),
    more=(PRESSURE,),
    more_label="Pressure",
    solve=solve,
    results=(*FLUID_RESULTS, "reynolds", "regime", "tip_speed", "shaft_power"),
    headline=("reynolds", "regime", "tip_speed"),
)
