"""Where a gas chokes, or is too fast or too far from ideal for its line's method."""

from contextlib import suppress
from math import copysign, sqrt

from calculators.errors import InputError, RangeError
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Conditions
from calculators.hydraulics.gas.expansion import Expansion, Outlet
from calculators.hydraulics.inverse import choking_speed
from calculators.hydraulics.line import Line
from calculators.model.checks.gas.gas_units import with_other_reading
from calculators.model.checks.line import CAUTION_THRESHOLD
from calculators.physics.flow import MACH_LIMIT
from calculators.physics.gas.gas_valves import USUAL_CHOKING_RATIO
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import format_quantity
from calculators.units.reading import Quantity

_FLOWS = ("flow", "velocity", "heat_load")
_FELT_BY_VALVE = 0.1
"""From this drop ratio on, a valve with half the assumed xT loses over a tenth more."""
_NEAR_CHOKING = 0.6


def require_passable(inputs: Inputs, line: Line, velocity: float) -> None:
    """Refuse a flow that would choke, on the field that gave it."""
    gas = line.expansion
    if not gas or line.pressure_drop(line.reynolds(velocity), sign=copysign(1, velocity)) is not None:
        return
    name = next(
        name for name in (*_FLOWS, "head_loss", "pressure_drop", "outlet_pressure") if name in inputs.raw
    )
    raise with_other_reading(
        InputError(name, _why_impassable(name, inputs.values[name], line, gas, velocity)), inputs
    )


def _why_impassable(name: str, given: Quantity, line: Line, gas: Expansion, velocity: float) -> str:
    if velocity < 0:
        return "The gas would choke at the inlet. Describe the line in the direction of its flow."
    if line.head_needed(line.reynolds(velocity)) <= 0:
        return "The gas would be faster than it can flow in a pipe, which chokes near the speed of sound."
    most = choking_speed(line, gas)
    mass = format_quantity(
        most * line.section.area * gas.density, m.GAS_MASS_FLOW.shown[given.unit.system or "si"]
    )
    if name in _FLOWS and given.unit.symbol not in mass:
        mass = f"{format_quantity(given.value * most / velocity, given.unit)} ({mass})"
    part, cure = (
        ("valve", "a larger Kv") if _is_choked_in_valve(line, gas, most) else ("line", "a wider bore")
    )
    return (
        f"The {part} would choke. From this inlet pressure, the most that it can pass is {mass}. "
        f"More needs {cure} or a higher pressure."
    )


def _at_choke(line: Line, gas: Expansion, speed: float) -> Outlet:
    """The outlet of a line that just chokes at this speed."""
    valves = line.valve_heads(speed)
    return gas.outlet(gas.head_for(gas.pressure, speed, valves), speed, valves)


def _is_choked_in_valve(line: Line, gas: Expansion, speed: float) -> bool:
    return _greatest_valve_ratio(gas, _at_choke(line, gas, speed)) > 0.999 * gas.choked_ratio


def _greatest_valve_ratio(gas: Expansion, outlet: Outlet) -> float:
    """The last valve is the tightest, and has the least pressure before it."""
    drop = outlet.valve_drops[-1] if outlet.valve_drops else 0.0
    return drop and drop / (gas.pressure - outlet.drop + drop)


def check_choked(line: Line, gas: Expansion, drop: float, speed: float, work: Worksheet) -> None:
    """Caution where the line chokes at `speed` before it has lost all of `drop`."""
    at_choke = _at_choke(line, gas, speed).drop
    if drop > at_choke * (1 + 1e-6):
        work.caution(
            "The line chokes at a drop of ",
            work.amount("pressure_drop", at_choke),
            ", and more drop passes no more gas. The answer is for that limit. "
            "The rest of the pressure is lost beyond the outlet.",
        )


def check_valves(line: Line, outlet: Outlet, velocity: float, work: Worksheet) -> None:
    gas = line.expansion
    if not (gas and line.gas_valves and velocity):
        return
    if velocity < 0:
        if abs(outlet.drop) > _FELT_BY_VALVE * gas.pressure:
            work.caution(
                "In reverse flow a Kv is taken as a plain resistance, which cannot choke. "
                "Describe the line in the direction of its flow."
            )
        return
    ratio = _greatest_valve_ratio(gas, outlet)
    assumed = (
        f"A Kv or Cv is worked by IEC 60534, with xT assumed to be {USUAL_CHOKING_RATIO}, a globe valve's. "
        "The valve is placed at the outlet, where it loses the most."
    )
    if ratio < _FELT_BY_VALVE:
        work.note(assumed)
        return
    nearness = ", which is near choking" if ratio > _NEAR_CHOKING * gas.choked_ratio else ""
    work.caution(
        f"The valve loses {ratio:.0%} of the pressure before it{nearness}: it chokes at "
        f"{gas.choked_ratio:.0%}. {assumed} A ball or butterfly valve chokes far sooner."
    )


def check_outlet(
    inlet: Conditions, gas: Expansion, pressure: float, speed: float, speeding: float, work: Worksheet
) -> None:
    # The speed of sound goes as the root of p/ρ.
    mach = speed / ((inlet.state.sound_speed or 0) * sqrt(pressure / gas.pressure * speeding))
    work.give(outlet_mach=mach)
    if mach > MACH_LIMIT:
        work.caution(
            *(
                "The Mach number reaches ",
                amount("mach", mach),
                " at the outlet, at ",
                amount("velocity", speed),
            ),
            f". Above {MACH_LIMIT} the drop climbs steeply toward choking, and depends on the gas model and "
            "on where the fittings are.",
        )
    is_adiabatic = gas.exponent > 1 and not inlet.record.saturation
    if is_adiabatic and abs(pressure / gas.pressure - 1) > CAUTION_THRESHOLD:
        with suppress(RangeError):
            real = inlet.state_at(inlet.temperature, pressure).density / gas.density * gas.pressure / pressure
            if abs(real - 1) > 2 * CAUTION_THRESHOLD:
                work.caution(
                    "The gas is far from ideal. It cools as its pressure falls, and may condense: the "
                    "adiabatic model is only a guide. A buried or bare line is nearer isothermal."
                )
