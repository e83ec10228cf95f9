"""A gas that expands along a pipe, at one temperature or with no heat gained (Fanno flow).

Both follow from one relation, in which isothermal flow is the case of an `exponent` of 1:

    loading * resistance = capacity(loading, thinning)

`loading` is ρv²/p at the inlet, `resistance` is f L/D + K, and `thinning` is 1 - (ρ₂/ρ₁)².
"""

from math import expm1, log, log1p, sqrt

from calculators.physics.equation import equation
from calculators.units.table import ATMOSPHERE, GRAVITY

OUTSIDE_AIR_DENSITY = 1.2046
"""In kg/m³: dry air at 20 °C and 1 atm."""
_DEEPEST = 3.0
"""Some 25 km of air, which keeps a mistyped fall from overflowing."""
_MOST_STEPS = 200


def capacity(loading: float, thinning: float, exponent: float) -> float:
    return (1 + _cooling(loading, exponent)) * thinning + _speeding(loading, exponent) * log1p(-thinning)


def choking_thinning(loading: float, exponent: float) -> float:
    """That at which the outlet chokes. It is 0 if the inlet does."""
    return min(max(1 - _speeding(loading, exponent) / (1 + _cooling(loading, exponent)), 0), 1 - 1e-16)


def thinning_after(loading: float, resistance: float, exponent: float) -> float:
    """After `resistance`, which is negative upstream, or at the choke if that comes first."""
    target, most = loading * resistance, choking_thinning(loading, exponent)
    if target >= capacity(loading, most, exponent) or not most:
        return most
    # The capacity is concave, so after Newton's first step each one climbs toward the root.
    thinning = 0.0
    for step in range(_MOST_STEPS):
        slope = 1 + _cooling(loading, exponent) - _speeding(loading, exponent) / (1 - thinning)
        better = (
            min(thinning + (target - capacity(loading, thinning, exponent)) / slope, most)
            if slope > 0
            else most
        )
        if step and better <= thinning:
            return thinning
        thinning = better
    raise ArithmeticError("the expansion did not converge")


def share_lost(loading: float, thinning: float, exponent: float) -> float:
    """The pressure drop over the inlet's pressure."""
    density_ratio = sqrt(1 - thinning)
    return thinning / (1 + density_ratio) + _cooling(loading, exponent) * thinning / density_ratio


def thinning_at(loading: float, share: float, exponent: float) -> float:
    """Where this `share` of the pressure is lost, or at the choke if that comes first."""
    cooling = _cooling(loading, exponent)
    lost = 2 * share / (1 + 2 * cooling + share + sqrt((1 - share) ** 2 + 4 * cooling * (1 + cooling)))
    return min(lost * (2 - lost), choking_thinning(loading, exponent))


def _cooling(loading: float, exponent: float) -> float:
    return (exponent - 1) / (2 * exponent) * loading


def _speeding(loading: float, exponent: float) -> float:
    return (exponent + 1) / (2 * exponent) * loading


def rise_stretch(lift: float) -> float:
    """What a steady slope multiplies the resistance by. `lift` is ρgΔz/p."""
    return expm1(2 * lift) / (2 * lift) if lift else 1.0


@equation("Resistance of the line", "resistance = darcy * length / diameter + k")
def line_resistance(darcy: float, length: float, diameter: float, k: float) -> float:
    return darcy * length / diameter + k


@equation(
    "Pressure drop, isothermal",
    "pressure_drop * (2 * pressure - pressure_drop) = density * velocity**2 * pressure"
    " * (resistance + 2 * ln(pressure / (pressure - pressure_drop)))",
    result="pressure_drop",
    source="crane",
)
def isothermal_drop(pressure: float, density: float, velocity: float, resistance: float) -> float:
    loading = density * velocity**2 / pressure
    return pressure * share_lost(loading, thinning_after(loading, resistance, 1), 1)


@equation(
    "Pressure drop, isothermal, of a real gas",
    "pressure_drop * (2 * pressure - pressure_drop) = density * velocity**2 * pressure"
    " * compressibility_ratio * (resistance + 2 * ln(density / outlet_density))",
    result="pressure_drop",
)
def real_gas_drop(
    pressure: float,
    density: float,
    velocity: float,
    compressibility_ratio: float,
    resistance: float,
    outlet_density: float,
) -> float:
    spent = resistance + 2 * log(density / outlet_density)
    squares = density * velocity**2 * pressure * compressibility_ratio * spent
    return squares / (pressure + sqrt(max(pressure**2 - squares, 0)))


@equation(
    "Mach number at the outlet, adiabatic",
    "resistance = (1 / mach**2 - 1 / outlet_mach**2) / exponent + (exponent + 1) / (2 * exponent)"
    " * ln(mach**2 * (2 + (exponent - 1) * outlet_mach**2) / (outlet_mach**2 * (2 + (exponent - 1) * "
    "mach**2)))",
    result="outlet_mach",
)
def fanno_mach(mach: float, exponent: float, resistance: float) -> float:
    loading = exponent * mach**2
    thinning = thinning_after(loading, resistance, exponent)
    return mach / sqrt(1 - thinning - _cooling(loading, exponent) * thinning)


@equation(
    "Pressure drop, adiabatic",
    "pressure_drop = pressure * (1 - mach / outlet_mach"
    " * sqrt((2 + (exponent - 1) * mach**2) / (2 + (exponent - 1) * outlet_mach**2)))",
)
def fanno_drop(pressure: float, mach: float, outlet_mach: float, exponent: float) -> float:
    cooled = (2 + (exponent - 1) * mach**2) / (2 + (exponent - 1) * outlet_mach**2)
    return pressure * (1 - mach / outlet_mach * sqrt(cooled))


@equation("Weight of the gas column, over the pressure", "lift = density * gravity * rise / pressure")
def column_lift(density: float, rise: float, pressure: float) -> float:
    return density * GRAVITY * rise / pressure


def atmosphere_lost(rise: float) -> float:
    """How far the pressure of the air outside a line falls over its rise."""
    return -ATMOSPHERE * expm1(-max(column_lift(OUTSIDE_AIR_DENSITY, rise, ATMOSPHERE), -_DEEPEST))


@equation("Drop in gauge pressure", "gauge_drop = pressure_drop - atmosphere_drop")
def gauge_drop(pressure_drop: float, atmosphere_drop: float) -> float:
    return pressure_drop - atmosphere_drop
