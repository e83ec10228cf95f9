"""Weymouth and Panhandle beside a gas line's own answer, for a reader who asks for them."""

from dataclasses import dataclass
from math import sqrt

from calculators.framework.fields import NumberField, When
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import WELL_ABOVE_ATMOSPHERIC, Conditions
from calculators.hydraulics.line import Line
from calculators.physics.gas.gas_mains import FORMULAS, squares_gradient
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.table import GRAVITY, ICE_POINT, STANDARD_CONDITIONS

PIPELINE_EFFICIENCY = NumberField(
    name="pipeline_efficiency",
    label="Pipeline efficiency",
    help="Give one to compare Weymouth and Panhandle: 1 for new pipe, about 0.92 in service.",
    measures=(m.RATIO,),
    low=0.3,
    high=1.2,
    optional=True,
    when=(When("fluid", ("natural-gas", "gas-mixture", "methane")),),
)
COMPRESSIBILITY = NumberField(
    name="compressibility",
    label="Z for those formulas",
    help="If empty, the gas's own at the mean pressure. Older handbooks take 1.",
    low=0.2,
    high=2,
    optional=True,
    when=PIPELINE_EFFICIENCY.when,
)
MAIN_FIELDS = (PIPELINE_EFFICIENCY, COMPRESSIBILITY)
MAIN_FLOWS = ("compressibility", *(f"{formula.__name__}_flow" for formula, _ in FORMULAS))
MAIN_DROPS = ("compressibility", *(f"{formula.__name__}_drop" for formula, _ in FORMULAS))

_AIR_CONSTANT = 287.05
_THIN = 1e3
"""In Pa: a pressure at which any gas is ideal."""
_BASE = STANDARD_CONDITIONS["MMscfd"]
_TO_NORMAL = ICE_POINT / _BASE[0]
_AS_MAINS_ARE_QUOTED = m.STANDARD_FLOW.shown_in("Nm³/h", "MMscfd")
_NOTICEABLE = 0.05


@dataclass(frozen=True)
class _Main:
    gas: Conditions
    efficiency: float
    gravity: float
    bore: float
    length: float
    compressibility: float
    outlet_pressure: float


def compare_flows(inputs: Inputs, line: Line, work: Worksheet) -> None:
    """What each formula passes between the same two pressures."""
    if not (main := _read_main(inputs, line, work)):
        return
    ends = main.gas.pressure, main.outlet_pressure
    gradient = work.show(squares_gradient, *ends, main.length, main.gas.temperature, main.compressibility)
    for formula, _ in FORMULAS:
        flow, key = (
            work.show(formula, main.efficiency, gradient, main.gravity, main.bore),
            f"{formula.__name__}_flow",
        )
        work.give(**{key: flow * _TO_NORMAL})
        work.measures = {**work.measures, **dict.fromkeys((key, "standard_flow"), _AS_MAINS_ARE_QUOTED)}


def compare_drops(inputs: Inputs, line: Line, work: Worksheet) -> None:
    """What each formula loses at the same flow. None where it would not pass that flow at all."""
    if not (main := _read_main(inputs, line, work)):
        return
    gas, mass_flow = main.gas, work.values["mass_flow"]
    assert isinstance(mass_flow, float)
    flow = mass_flow / gas.state_at(*_BASE).density
    work.explain(
        "Each formula below is solved for Ψ at this flow. Ψ L T Z is the fall in the squared pressure."
    )
    for formula, power in FORMULAS:
        gradient = (flow / formula(main.efficiency, 1, main.gravity, main.bore)) ** (1 / power)
        work.show(formula, main.efficiency, gradient, main.gravity, main.bore)
        fall, key = (
            gradient * main.length * gas.temperature * main.compressibility,
            f"{formula.__name__}_drop",
        )
        left = gas.pressure**2 - fall
        work.give(**{key: fall / (gas.pressure + sqrt(left)) if left > 0 else None})
        work.measures = {**work.measures, key: work.amount("pressure_drop", 0).measure}


def _read_main(inputs: Inputs, line: Line, work: Worksheet) -> _Main | None:
    efficiency, given, gas = inputs.get(PIPELINE_EFFICIENCY), inputs.get(COMPRESSIBILITY), line.fluid.gas
    if not (gas and (efficiency or given)):
        return None
    drop, length, flow = (work.values.get(key) for key in ("pressure_drop", "equivalent_length", "flow"))
    is_forward = isinstance(flow, float) and flow > 0 and isinstance(length, float) and length > 0
    if not (is_forward and line.section.is_round and isinstance(drop, float) and 0 < drop <= gas.pressure):
        work.caution("Weymouth and Panhandle are left out: they need a round pipe that loses pressure.")
        return None
    assert isinstance(length, float)
    inlet, outlet = gas.pressure, gas.pressure - drop
    gravity = gas.state_at(gas.temperature, _THIN).density * _AIR_CONSTANT * gas.temperature / _THIN
    if given:
        work.look_up("compressibility", factor := given.value, "As given")
    else:
        mean = max(2 / 3 * (inlet + outlet - inlet * outlet / (inlet + outlet)), _THIN)
        factor = (
            mean * gravity / (gas.state_at(gas.temperature, mean).density * _AIR_CONSTANT * gas.temperature)
        )
        work.look_up("compressibility", factor, "At the mean pressure, ", amount("outlet_pressure", mean))
    if gas.pressure < WELL_ABOVE_ATMOSPHERIC or work.values["regime"] != "turbulent":
        work.caution(
            "Weymouth and Panhandle are for turbulent flow in mains at high pressure, unlike this line."
        )
    if abs(gas.state.density * GRAVITY * line.run.rise) > _NOTICEABLE * drop:
        work.caution("Weymouth and Panhandle take the line as level, and its rise is much of this drop.")
    work.note("Weymouth and Panhandle are for comparison only. Their length includes that of the fittings.")
    return _Main(
        gas, efficiency.value if efficiency else 1.0, gravity, line.section.diameter, length, factor, outlet
    )
