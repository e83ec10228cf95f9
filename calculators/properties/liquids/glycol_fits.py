"""Melinder's fits for the glycols, read from SecondaryCoolantProps.

The browser bundle holds `FITS` ready made, so no reader fetches the library and glycols work offline.
"""

from typing import Any

from scp import get_fluid


def _fit(name: str) -> dict[str, Any]:
    mixture = get_fluid(name, concentration=0.3)
    return {
        "centre": (mixture.x_base, mixture.t_base),
        "density": mixture.coefficient_density(),
        "viscosity": mixture.coefficient_viscosity(),
        "specific_heat": mixture.coefficient_specific_heat(),
        "conductivity": mixture.coefficient_conductivity(),
        "freezing": mixture.coefficient_freezing(),
    }


FITS = {"ethylene": _fit("ethylene_glycol"), "propylene": _fit("propylene_glycol")}
