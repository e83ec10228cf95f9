"""A control valve in turbulent flow, by IEC 60534-2-1: a liquid, and reducers. `gas_valves` has a gas.

The standard's constants are for m³/h and mm. Those here are the same in SI.
"""

from math import sqrt

from calculators.physics.equation import equation
from calculators.records.terms import add_terms, valves

add_terms(valves.TERMS)

LEAST_TURBULENT_REYNOLDS = 10_000


@equation(
    "Flow of a liquid through a valve",
    "flow = piping_factor * kv * sqrt(0.009991 * pressure_drop / density)",
    source="iec-60534",
    si_only=True,
)
def liquid_valve_flow(piping_factor: float, kv: float, pressure_drop: float, density: float) -> float:
    """The constant is the density of water at 15 °C over 1 bar."""
    return piping_factor * kv * sqrt(0.009991 * pressure_drop / density)


@equation(
    "Liquid critical pressure ratio factor",
    "critical_ratio_factor = 0.96 - 0.28 * sqrt(vapour_pressure / critical_pressure)",
    source="iec-60534",
)
def critical_ratio_factor(vapour_pressure: float, critical_pressure: float) -> float:
    return 0.96 - 0.28 * sqrt(vapour_pressure / critical_pressure)


@equation(
    "Drop at which a liquid chokes",
    "choked_drop = recovery_factor ** 2 * (pressure - critical_ratio_factor * vapour_pressure)",
    source="iec-60534",
)
def liquid_choked_drop(
    recovery_factor: float, pressure: float, critical_ratio_factor: float, vapour_pressure: float
) -> float:
    return recovery_factor**2 * (pressure - critical_ratio_factor * vapour_pressure)


@equation(
    "Drop at which a liquid chokes, with reducers",
    "choked_drop = (fitted_recovery_factor / piping_factor) ** 2"
    " * (pressure - critical_ratio_factor * vapour_pressure)",
    source="iec-60534",
)
def fitted_choked_drop(
    fitted_recovery_factor: float,
    piping_factor: float,
    pressure: float,
    critical_ratio_factor: float,
    vapour_pressure: float,
) -> float:
    return liquid_choked_drop(
        fitted_recovery_factor / piping_factor, pressure, critical_ratio_factor, vapour_pressure
    )


@equation("Cavitation index", "cavitation_index = (pressure - vapour_pressure) / pressure_drop")
def cavitation_index(pressure: float, vapour_pressure: float, pressure_drop: float) -> float:
    return (pressure - vapour_pressure) / pressure_drop


@equation("Both reducers", "reducer_k = 1.5 * (1 - (valve_size / diameter) ** 2) ** 2", source="iec-60534")
def reducer_k(valve_size: float, diameter: float) -> float:
    return 1.5 * (1 - (valve_size / diameter) ** 2) ** 2


@equation(
    "The inlet's reducer",
    "inlet_reducer_k = reducer_k / 3 + 1 - (valve_size / diameter) ** 4",
    source="iec-60534",
)
def inlet_reducer_k(reducer_k: float, valve_size: float, diameter: float) -> float:
    return reducer_k / 3 + 1 - (valve_size / diameter) ** 4


@equation(
    "Piping geometry factor",
    "piping_factor = 1 / sqrt(1 + 0.0081 * reducer_k * (kv / valve_size ** 2) ** 2)",
    source="iec-60534",
    si_only=True,
)
def piping_factor(reducer_k: float, kv: float, valve_size: float) -> float:
    return 1 / sqrt(1 + 0.0081 * reducer_k * (kv / valve_size**2) ** 2)


@equation(
    "Recovery factor, with reducers",
    "fitted_recovery_factor = recovery_factor"
    " / sqrt(1 + 0.0081 * inlet_reducer_k * (recovery_factor * kv / valve_size ** 2) ** 2)",
    source="iec-60534",
    si_only=True,
)
def fitted_recovery_factor(
    recovery_factor: float, inlet_reducer_k: float, kv: float, valve_size: float
) -> float:
    return recovery_factor * piping_factor(inlet_reducer_k, recovery_factor * kv, valve_size)


@equation(
    "Choking ratio, with reducers",
    "fitted_choking_ratio = choking_ratio / piping_factor ** 2"
    " / (1 + 0.0072 * choking_ratio * inlet_reducer_k * (kv / valve_size ** 2) ** 2)",
    source="iec-60534",
    si_only=True,
)
def fitted_choking_ratio(
    choking_ratio: float, piping_factor: float, inlet_reducer_k: float, kv: float, valve_size: float
) -> float:
    inlet = 0.0072 * choking_ratio * inlet_reducer_k * (kv / valve_size**2) ** 2
    return choking_ratio / piping_factor**2 / (1 + inlet)


@equation(
    "Reynolds number of the valve",
    "valve_reynolds = 4.242 * style_modifier * flow / (kinematic_viscosity * sqrt(kv * recovery_factor))",
    source="iec-60534",
    si_only=True,
)
def valve_reynolds(
    style_modifier: float, flow: float, kinematic_viscosity: float, kv: float, recovery_factor: float
) -> float:
    """Without the standard's factor for the velocity of approach, which raises it a little."""
    return 4.242 * style_modifier * flow / (kinematic_viscosity * sqrt(kv * recovery_factor))
