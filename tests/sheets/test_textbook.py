"""The figures of the worked examples, each compared at the digits that it is printed with."""

from decimal import Decimal

import pytest

from calculators import calculate

WATER = {"viscosity": "1.004e-6 m2/s"}
ONE_IN_50 = {"diameter": "50 mm", "velocity": "1 m/s"}
VG_100 = {"fluid": "oil", "grade": 100, "temperature": "40 C"}
STEEL = {"density": 1000, "viscosity": 0.001, "velocity": 2, "diameter": 0.1, "roughness": "0.045 mm"}
US_WATER = {"velocity": "5 ft/s", "density": "1.938 slug/ft3", "viscosity": "2.35e-5 lbf s/ft2"}
US_OIL = {"velocity": "0.5 ft/s", "density": "1.72 slug/ft3", "viscosity": "0.001 lbf s/ft2"}
AIR = {"fluid": "air", "temperature": "68 F"}
GLYCOL = {"fluid": "propylene-glycol", "concentration": "40%", "pipe": "1 in sch 40", "velocity": 1}
ANNULUS = {"shape": "annulus", "diameter": "50 mm", "inner_diameter": "30 mm", "flow": "0.5 kg/s"}

EXAMPLES = {
    "water": (WATER | {"diameter": "50 mm", "velocity": 1.5}, {"reynolds": "74.7e3", "regime": "turbulent"}),
    "water preset": ({"diameter": "50 mm", "velocity": 1.5}, {"reynolds": "74.75e3"}),
    "steel": (STEEL, {"reynolds": "200000", "relative_roughness": "0.00045", "darcy": "0.0186"}),
    "steel, explicit": (STEEL | {"method": "swamee-jain"}, {"darcy": "0.0187"}),
    "lube oil": (VG_100 | {"pipe": "2 in sch 40", "velocity": 1}, {"reynolds": "525", "regime": "laminar"}),
    "water after oil": (
        WATER | {"pipe": "2 in sch 40", "velocity": 1},
        {"reynolds": "52.3e3", "regime": "turbulent"},
    ),
    "copper": (WATER | {"pipe": "3/4 in type L", "velocity": 1.2}, {"reynolds": "23.8e3"}),
    "chilled water": (
        {"pipe": "8 in sch 40", "velocity": 2, "viscosity": "1.43e-6 m2/s", "roughness": "0.045 mm"},
        {"reynolds": "283.5e3", "darcy": "0.0165"},
    ),
    "house pipe": (US_WATER | {"diameter": "0.75 in"}, {"reynolds": "25771", "darcy": "0.0243"}),
    "house pipe, Blasius": (US_WATER | {"diameter": "0.75 in", "method": "blasius"}, {"darcy": "0.0250"}),
    "supply line": (US_WATER | {"diameter": "2 in"}, {"reynolds": "68723", "darcy": "0.0195"}),
    "duct": (AIR | {"velocity": "12 ft/s", "diameter": "12 in"}, {"reynolds": "73.8e3", "darcy": "0.0192"}),
    "slow oil": (US_OIL | {"diameter": "2 in"}, {"reynolds": "143", "regime": "laminar", "darcy": "0.447"}),
    "hot water": (ONE_IN_50 | {"temperature": "80 C"}, {"reynolds": "137e3"}),
    "tap water": (ONE_IN_50 | {"temperature": "20 C"}, {"reynolds": "49.8e3"}),
    "cold water": (ONE_IN_50 | {"temperature": "7 C"}, {"reynolds": "35.0e3"}),
    "oil": (ONE_IN_50 | VG_100, {"reynolds": "500"}),
    # Published as about 44: the correlation gives 44.7, and 1.12e-3 m²/s gives 44.6.
    "glycerin": (ONE_IN_50 | {"fluid": "glycerin"}, {"reynolds": "45"}),
    "cold glycol": (GLYCOL | {"temperature": "-10 C"}, {"reynolds": "1.25e3"}),
    "warm glycol": (GLYCOL | {"temperature": "40 C"}, {"reynolds": "12.7e3"}),
    "annulus": (
        ANNULUS | {"density": 1000, "viscosity": "1 mPa s"},
        {"hydraulic_diameter": "0.0200", "reynolds": "7958"},
    ),
}


def as_printed(report, published):
    def printed(value, figure):
        return value if isinstance(value, str) else Decimal(value).quantize(Decimal(figure))

    wanted = {key: figure if figure.isalpha() else Decimal(figure) for key, figure in published.items()}
    return {key: printed(report.values[key], figure) for key, figure in published.items()}, wanted


@pytest.mark.parametrize("name", EXAMPLES)
def test_pipe_example(name):
    inputs, published = EXAMPLES[name]
    computed, wanted = as_printed(calculate("reynolds", **inputs), published)
    assert computed == wanted


def test_airliner_wing():
    report = calculate("plate", velocity="440 ft/s", length="12 ft", **AIR)
    computed, wanted = as_printed(
        report, {"reynolds": "3.25e7", "transition_length": "0.056", "mach": "0.39"}
    )
    assert computed == wanted
    assert "Mach" in str(report.cautions[0])


def test_inside_the_band():
    report = calculate("friction", reynolds=3000, relative_roughness=0)
    computed, wanted = as_printed(report, {"darcy_low": "0.0213", "darcy_high": "0.0435"})
    assert computed == wanted


@pytest.mark.parametrize(("depth", "ratio"), [(0.25, 0.587), (0.5, 1), (0.75, 1.207), (1, 1)])
def test_part_full_pipe(depth, ratio):
    report = calculate("hydraulic-diameter", shape="part-full", diameter=1, depth=depth)
    assert round(report.values["hydraulic_diameter"], 3) == ratio


def test_air_at_59_and_68_f():
    slug_per_cubic_foot = 515.378818
    densities = [calculate("fluid", fluid="air", temperature=t).values["density"] for t in ("59 F", "68 F")]
    assert [round(density / slug_per_cubic_foot, 6) for density in densities] == [0.002378, 0.002337]
