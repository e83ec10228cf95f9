"""Weymouth's and the Panhandle formulas for a level gas main, for a standard volume at 60 °F and 1 atm."""

from calculators.physics.equation import equation
from calculators.records.terms import add_terms, gas_mains

add_terms(gas_mains.TERMS)


@equation(
    "Fall in the squared pressure",
    "squares_gradient = (pressure ** 2 - outlet_pressure ** 2) / (length * temperature * compressibility)",
    si_only=True,
)
def squares_gradient(
    pressure: float, outlet_pressure: float, length: float, temperature: float, compressibility: float
) -> float:
    return (
        (pressure - outlet_pressure) * (pressure + outlet_pressure) / (length * temperature * compressibility)
    )


@equation(
    "Flow by Weymouth",
    "standard_volume_flow = 0.3913 * pipeline_efficiency"
    " * (squares_gradient / gas_gravity) ** 0.5 * diameter ** 2.667",
    source="fluids",
    si_only=True,
)
def weymouth(
    pipeline_efficiency: float, squares_gradient: float, gas_gravity: float, diameter: float
) -> float:
    return float(0.3913 * pipeline_efficiency * (squares_gradient / gas_gravity) ** 0.5 * diameter**2.667)


@equation(
    "Flow by Panhandle A",
    "standard_volume_flow = 0.2837 * pipeline_efficiency"
    " * (squares_gradient / gas_gravity ** 0.8539) ** 0.5394 * diameter ** 2.6182",
    source="fluids",
    si_only=True,
)
def panhandle_a(
    pipeline_efficiency: float, squares_gradient: float, gas_gravity: float, diameter: float
) -> float:
    return float(
        0.2837 * pipeline_efficiency * (squares_gradient / gas_gravity**0.8539) ** 0.5394 * diameter**2.6182
    )


@equation(
    "Flow by Panhandle B",
    "standard_volume_flow = 0.3874 * pipeline_efficiency"
    " * (squares_gradient / gas_gravity ** 0.961) ** 0.51 * diameter ** 2.53",
    source="fluids",
    si_only=True,
)
def panhandle_b(
    pipeline_efficiency: float, squares_gradient: float, gas_gravity: float, diameter: float
) -> float:
    return float(
        0.3874 * pipeline_efficiency * (squares_gradient / gas_gravity**0.961) ** 0.51 * diameter**2.53
    )


FORMULAS = ((weymouth, 0.5), (panhandle_a, 0.5394), (panhandle_b, 0.51))
"""Each with its power of `squares_gradient`."""
