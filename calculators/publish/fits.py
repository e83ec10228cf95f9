"""Fits fluids to CoolProp, and writes `properties/tables/`. Run it as `python -m calculators.publish.fits`.

Each series interpolates at Chebyshev's points, and then loses the terms that are too small to matter.
"""

import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from functools import cache, partial
from math import cos, exp, fsum, log, pi
from operator import mul
from typing import Any

import CoolProp
from CoolProp.CoolProp import AbstractState, PropsSI

from calculators.physics.roots import solve_between
from calculators.properties.chebyshev import UNIT
from calculators.properties.fit import PROPERTIES, Fit
from calculators.publish.places import PACKAGE
from calculators.units.table import ATMOSPHERE, ICE_POINT

_POINTS = 32
_NODES = [cos(pi * (node + 0.5) / _POINTS) for node in range(_POINTS)]
_WEIGHTS = [
    [(2 if order else 1) / _POINTS * cos(order * pi * (node + 0.5) / _POINTS) for node in range(_POINTS)]
    for order in range(_POINTS)
]
_PHASES = {"liquid": CoolProp.iphase_liquid, "vapour": CoolProp.iphase_gas}
"""CoolProp will not choose a phase for itself as near to saturation as the nodes come."""
_LEAST_TERM = {
    "density": 4e-6,
    "dynamic_viscosity": 1e-5,
    "sound_speed": 2e-5,
    "specific_heat": 1e-4,
    "thermal_conductivity": 5e-5,
}
_CONDUCTIVITY = ["thermal_conductivity"]


def _reach(coldest: float, hottest: float, bar: float, *near_critical: float) -> Fit:
    """From temperatures in °C."""
    low, high, *others = (round(ICE_POINT + each, 2) for each in (coldest, hottest, *near_critical))
    last_boiling, clear = (*others, 0.0, 0.0)[:2]
    return Fit(low, high, bar * 1e5, last_boiling, clear)


_PURE = {
    "argon": ("Argon", _reach(-80, 400, 200)),
    "helium": ("Helium", _reach(-80, 400, 200)),
    "hydrogen": ("Hydrogen", _reach(-80, 400, 200)),
    "methane": ("Methane", _reach(-50, 350, 200)),
    "nitrogen": ("Nitrogen", _reach(-80, 400, 200)),
    "oxygen": ("Oxygen", _reach(-80, 400, 200)),
    "ammonia": ("Ammonia", _reach(-70, 250, 100, 120, 140)),
    "carbon_dioxide": ("CarbonDioxide", _reach(-50, 400, 100, 28, 55)),
    "propane": ("Propane", _reach(-80, 300, 100, 90, 250)),
    "r134a": ("R134a", _reach(-60, 180, 70, 90, 175)),
    "ethanol": ("Ethanol", _reach(-40, 150, 100, 150)),
    "methanol": ("Methanol", _reach(-40, 150, 100, 150)),
}
_BRINES = {"calcium_chloride": ("MCA", 0.3), "sodium_chloride": ("MNA", 0.23)}
"""CoolProp's name for Melinder's fit, and its greatest concentration."""
_WARMEST_BRINE = ICE_POINT + 40
_SEAWATER = "INCOMP::MITSW[0.035]"

_BESIDE_METHANE = {"Ethane": 3.2, "Propane": 0.2, "Nitrogen": 1.0, "CarbonDioxide": 0.5}
"""Per cent by mole in Union Gas's typical analysis. A heavier gas is given more of each, in proportion."""
_GRAVITIES = {0.555: -49, 0.635: -33, 0.72: -16, 0.8: 0}
"""Each with its least temperature in °C. These lie on one line, above the mixture's dew point."""
_DENSEST_MIXTURE = 22e3
"""In mol/m³."""
_DILUTE = 1e-3
_pure_state = cache(partial(AbstractState, "HEOS"))


def natural_gas(gravity: float) -> Any:
    """CoolProp's state for the typical gas whose molar mass is `gravity` times air's."""
    methane = PropsSI("M", "Methane")
    added = sum(share * (PropsSI("M", name) - methane) for name, share in _BESIDE_METHANE.items())
    scale = (gravity * PropsSI("M", "Air") - methane) / added
    shares = [scale * share for share in _BESIDE_METHANE.values()]
    state = AbstractState("HEOS", "&".join(["Methane", *_BESIDE_METHANE]))
    state.set_mole_fractions([1 - sum(shares), *shares])
    state.specify_phase(CoolProp.iphase_gas)
    return state


def move(state: Any, temperature: float, pressure: float) -> None:
    """Put CoolProp's state there. Its own solver can lose its way in a dense mixture."""

    def pressure_at(moles: float) -> float:
        state.update(CoolProp.DmolarT_INPUTS, moles, temperature)
        return float(state.p())

    if len(state.fluid_names()) == 1:
        state.update(CoolProp.PT_INPUTS, pressure, temperature)
    else:
        ideal = pressure / (state.gas_constant() * temperature)
        pressure_at(solve_between(pressure_at, pressure, ideal / 2, min(4 * ideal, _DENSEST_MIXTURE)))


def _conductivity(state: Any) -> float:
    """A mixture's is that of its parts as dilute gases, and what methane gains at its molar density.

    CoolProp's own takes each part at that density, where propane is half liquid and has no sound value.
    """
    if len(state.fluid_names()) == 1:
        return float(state.conductivity())

    def pure(name: str, moles: float) -> float:
        part = _pure_state(name)
        part.update(CoolProp.DmolarT_INPUTS, moles, state.T())
        return float(part.conductivity())

    parts = zip(state.fluid_names(), state.get_mole_fractions(), strict=True)
    dilute = fsum(share * pure(name, _DILUTE) for name, share in parts)
    return dilute + pure("Methane", state.rhomolar()) - pure("Methane", _DILUTE)


def _between(low: float, high: float) -> list[float]:
    return [(low + high + node * (high - low)) / 2 for node in _NODES]


def _temperatures(fit: Fit, patch: str) -> list[float]:
    return [exp(each) for each in _between(*map(log, fit.temperatures(patch)))]


def _coefficients(values: Sequence[float]) -> list[float]:
    return [fsum(map(mul, weights, values)) for weights in _WEIGHTS]


def _series(grid: Sequence[Sequence[float]], least: float) -> str:
    """From values at the nodes: a row for each `x`, along which `y` runs."""
    columns = [_coefficients(column) for column in zip(*map(_coefficients, grid), strict=True)]
    rows = []
    for row in zip(*columns, strict=True):
        count = max((order + 1 for order, term in enumerate(row) if abs(term) >= least), default=0)
        rows.append(" ".join(str(round(term / UNIT)) for term in row[:count]))
    return "; ".join(rows).rstrip("; ")


def _curve(function: Callable[[float], float], points: Sequence[float]) -> str:
    return _series([[function(point)] * _POINTS for point in points], UNIT)


def _patch(state: Any, fit: Fit, patch: str, wanted: Sequence[str] = PROPERTIES) -> dict[str, str]:
    if patch in _PHASES:
        state.specify_phase(_PHASES[patch])

    def logarithms(temperature: float, pressure: float) -> dict[str, float]:
        move(state, temperature, pressure)
        if wanted == _CONDUCTIVITY:
            return {"thermal_conductivity": log(_conductivity(state))}
        density = state.rhomass() * (1 if patch == "liquid" else temperature / pressure)
        values = (density, state.viscosity(), state.speed_sound(), state.cpmass())
        return dict(zip(PROPERTIES, map(log, values), strict=True))

    grid = [
        [logarithms(temperature, pressure) for pressure in _between(*fit.pressures(patch, temperature))]
        for temperature in _temperatures(fit, patch)
    ]
    return {name: _series([[at[name] for at in row] for row in grid], _LEAST_TERM[name]) for name in wanted}


def _pure(name: str, fit: Fit, wanted: Sequence[str] = PROPERTIES, only: Sequence[str] = ()) -> Fit:
    """`only` names the patches, where not all are wanted."""
    patches = ["gas"]
    if fit.last_boiling:
        patches = ["liquid", "vapour", "ramp", "gas"] if fit.clear else ["liquid"]
        boiling = _curve(
            lambda each: log(PropsSI("P", "T", each, "Q", 0, name)), _temperatures(fit, "liquid")
        )
        fit = replace(fit, saturation=boiling)
    found = {patch: _patch(AbstractState("HEOS", name), fit, patch, wanted) for patch in only or patches}
    return replace(fit, patches=found)


def _gas(state: Any, fit: Fit, wanted: Sequence[str] = PROPERTIES) -> Fit:
    return replace(fit, patches={"gas": _patch(state, fit, "gas", wanted)})


def _brine(name: str, strongest: float) -> dict[str, object]:
    """`x` is the concentration, and `y` the temperature from freezing up."""

    def find(key: str, share: float, temperature: float = _WARMEST_BRINE) -> float:
        return float(PropsSI(key, "T", temperature, "P", ATMOSPHERE, f"INCOMP::{name}[{share}]"))

    def surface(key: str) -> str:
        grid = [
            [log(find(key, share, each)) for each in _between(find("T_freeze", share), _WARMEST_BRINE)]
            for share in shares
        ]
        return _series(grid, _LEAST_TERM["density"])

    shares = _between(0, strongest)
    series = {"density": surface("D"), "dynamic_viscosity": surface("V"), "specific_heat": surface("C")}
    series["thermal_conductivity"] = surface("L")
    series["freezing_point"] = _curve(lambda share: find("T_freeze", share), shares)
    return {"STRONGEST": strongest, "WARMEST": _WARMEST_BRINE, "SERIES": series}


def _conductivities() -> dict[str, object]:
    """They are kept apart from the other fits, which every page of that fluid must fetch."""
    fits = {
        module.replace("_", "-"): _pure(name, fit, _CONDUCTIVITY) for module, (name, fit) in _PURE.items()
    }
    fits["air"] = _pure("Air", _reach(-80, 400, 20), _CONDUCTIVITY)
    fits["water"] = _pure("Water", _reach(0, 200, 100, 200), _CONDUCTIVITY)
    fits["steam"] = _pure("Water", _reach(0, 800, 165, 350, 350), _CONDUCTIVITY, ["vapour", "gas"])
    sea = _reach(0, 80, 100)  # It does not depend on the pressure, so the patch that ignores boiling serves.
    curve = _curve(
        lambda each: log(PropsSI("L", "T", each, "P", ATMOSPHERE, _SEAWATER)), _temperatures(sea, "gas")
    )
    fits["seawater"] = replace(sea, patches={"gas": {_CONDUCTIVITY[0]: curve}})
    gases = {
        each: _gas(natural_gas(each), _reach(cold, 200, 150), _CONDUCTIVITY)
        for each, cold in _GRAVITIES.items()
    }
    return {"FITS": fits, "NATURAL_GASES": gases}


def _tables() -> Iterator[tuple[str, Mapping[str, object]]]:
    """Each module's name and its constants."""
    for module, (name, fit) in _PURE.items():
        yield module, {"FIT": _pure(name, fit)}
    for module, (name, strongest) in _BRINES.items():
        yield module, _brine(name, strongest)
    gases = {each: _gas(natural_gas(each), _reach(cold, 200, 150)) for each, cold in _GRAVITIES.items()}
    yield "natural_gas", {"FITS": gases}
    yield "air", {"FIT": _gas(AbstractState("HEOS", "Air"), _reach(-80, 400, 20), ["specific_heat"])}
    heat = _curve(
        lambda each: log(PropsSI("C", "T", each, "P", ATMOSPHERE, _SEAWATER)),
        _between(ICE_POINT, ICE_POINT + 80),
    )
    yield "seawater", {"SPECIFIC_HEAT": heat}
    yield "conductivity", _conductivities()


def _source(value: object, indent: str = "") -> str:
    """`value` as Python, laid out as the formatter would have it."""
    inner = indent + "    "
    if isinstance(value, str):
        lines = textwrap.fill(
            value, 108, initial_indent=inner, subsequent_indent=inner, break_on_hyphens=False
        )
        return f'"""\n{lines}\n{indent}"""'
    if isinstance(value, Fit):
        given = {each.name: part for each in fields(value) if (part := getattr(value, each.name))}
        opening, closing, parts = "Fit(", ")", {f"{name}=": part for name, part in given.items()}
    elif isinstance(value, Mapping):
        opening, closing, parts = "{", "}", {f"{key!r}: ".replace("'", '"'): value[key] for key in value}
    else:
        return repr(value)
    body = "".join(f"{inner}{start}{_source(part, inner)},\n" for start, part in parts.items())
    return f"{opening}\n{body}{indent}{closing}"


def main() -> None:
    for module, constants in _tables():
        body = "".join(f"{name} = {_source(value)}\n" for name, value in constants.items())
        imports = "from calculators.properties.fit import Fit\n\n" if "Fit(" in body else ""
        heading = f'"""Written by `calculators.publish.fits`, from CoolProp {CoolProp.__version__}."""'
        path = PACKAGE / "properties" / "tables" / f"{module}.py"
        path.write_text(f"{heading}\n\n{imports}{body}", encoding="utf-8")


if __name__ == "__main__":
    main()
