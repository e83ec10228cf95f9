"""The pressure of a gas along its line."""

from dataclasses import replace
from math import copysign

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.gas.expansion import Expansion
from calculators.hydraulics.line import Line
from calculators.physics.gas.gas_flow import atmosphere_lost
from calculators.records.charts import Axis, Curve, Plot, even_steps
from calculators.units import measures as m
from calculators.units.printing import Amount


def pressure_profile(line: Line, gas: Expansion, velocity: float, work: Worksheet) -> Plot:
    """In gauge pressure if the outlet's is shown so."""
    speed, sign, length = abs(velocity), copysign(1, velocity), line.run.length
    valves = line.valve_heads(speed) if sign > 0 else ()
    head = sign * line.head_needed(line.reynolds(velocity)) - sum(valves)
    outlet = work.amount("outlet_pressure", 0).measure
    is_gauge = outlet.dimension == m.GAUGE_PRESSURE.dimension
    measure = outlet.shown_in(outlet.shown["si"].symbol, outlet.shown["us"].symbol)

    def point(share: float, drop: float) -> tuple[float, float]:
        outside = atmosphere_lost(share * line.run.rise) if is_gauge else 0
        return share * length, gas.pressure - drop + outside

    # Squaring crowds the points toward the outlet, where the curve steepens.
    points = [
        point(share, replace(gas, lift=gas.lift * share).outlet(head * share, speed).drop)
        for share in (1 - s**2 for s in even_steps(1, 0, 16))
    ]
    if valves:
        points.append(point(1, line.outlet(line.reynolds(velocity)).drop))
    low, high = min(p for _, p in points), max(p for _, p in points)
    margin = (high - low) / 10 or 1e-3 * high
    ends = (Amount(gas.pressure, measure), " at the inlet to ", Amount(points[-1][1], measure))
    return Plot(
        "Pressure along the line",
        ("From ", *ends, " at the outlet, with the fittings and the rise spread evenly."),
        Axis("Distance from the inlet", 0, length, m.LENGTH),
        Axis(
            "Gauge pressure" if is_gauge else "Absolute pressure",
            max(low - margin, 0),
            high + margin,
            measure,
        ),
        (Curve(tuple(points)),),
        points=(points[-1],),
    )
