"""Each fluid over its whole range. The worst deviation is compared with the promised tolerance."""

import pytest
from CoolProp.CoolProp import PropsSI

from calculators.errors import RangeError
from calculators.properties.fluids.air import air, sound_speed
from calculators.properties.fluids.seawater import seawater
from calculators.properties.iapws import vapour_pressure, water
from calculators.properties.liquids.glycol import glycol

ATMOSPHERE = 101_325
GLYCOLS = {"ethylene": "MEG", "propylene": "MPG"}


def steps(low, high, count):
    return [low + (high - low) * step / count for step in range(count + 1)]


def deviation(state, fluid, temperature, pressure):
    density, viscosity = (PropsSI(key, "T", temperature, "P", pressure, fluid) for key in "DV")
    ratios = (
        state.density / density,
        state.dynamic_viscosity / viscosity,
        state.kinematic_viscosity * density / viscosity,
    )
    return max(abs(ratio - 1) for ratio in ratios)


def boiling_point(pressure):
    return PropsSI("T", "P", pressure, "Q", 0, "Water")


@pytest.mark.parametrize("pressure", [1e3, 1e4, ATMOSPHERE, 5e5, 16e5, 40e5, 70e5, 100e5])
def test_water_within_a_hundredth_of_a_percent(pressure):
    temperatures = steps(273.16, min(473.15, boiling_point(pressure) - 0.02), 40)
    assert max(deviation(water(t, pressure), "Water", t, pressure) for t in temperatures) < 1e-4


@pytest.mark.parametrize("pressure", [1e3, 0.5e5, ATMOSPHERE, 5e5, 15e5])
def test_water_ends_where_it_boils(pressure):
    boils = boiling_point(pressure)
    assert water(boils - 0.02, pressure).temperature_range[1] == pytest.approx(boils, abs=0.01)
    with pytest.raises(RangeError):
        water(boils + 0.02, pressure)


def test_water_against_the_check_values_of_iapws_if97():
    assert 1 / water(300, 3e6).density == pytest.approx(0.100215168e-2, rel=5e-9)
    assert vapour_pressure(300) == pytest.approx(0.353658941e4, rel=5e-9)
    assert vapour_pressure(500) == pytest.approx(0.263889776e7, rel=5e-9)


@pytest.mark.parametrize("pressure", [0.05e5, 0.226e5, 0.5e5, ATMOSPHERE, 5e5, 10e5, 20e5])
def test_air_within_half_a_percent(pressure):
    assert max(deviation(air(t, pressure), "Air", t, pressure) for t in steps(193.15, 673.15, 48)) < 5e-3


def test_air_at_cruising_height_is_that_of_the_standard_atmosphere():
    assert air(216.65, 22_632).density == pytest.approx(0.3639, rel=1e-3)


def test_speed_of_sound_is_good_enough_for_a_mach_number():
    for temperature in steps(193.15, 673.15, 12):
        for pressure in (0.05e5, 20e5):
            expected = PropsSI("A", "T", temperature, "P", pressure, "Air")
            assert sound_speed(temperature) == pytest.approx(expected, rel=0.016)


@pytest.mark.parametrize("kind", GLYCOLS)
@pytest.mark.parametrize("percent", range(10, 61, 5))
def test_glycol_within_a_tenth_of_a_percent_from_freezing_to_100_c(kind, percent):
    name, share = f"INCOMP::{GLYCOLS[kind]}[{percent / 100}]", percent / 100
    freezes = PropsSI("T_freeze", "T", 300, "P", ATMOSPHERE, name)
    temperatures = steps(freezes + 0.05, 373.15, 20)
    assert max(deviation(glycol(kind, share, t), name, t, ATMOSPHERE) for t in temperatures) < 1e-3
    with pytest.raises(RangeError):
        glycol(kind, share, freezes - 0.05)


def test_seawater_within_two_percent():
    name = "INCOMP::MITSW[0.035]"
    assert max(deviation(seawater(t), name, t, ATMOSPHERE) for t in steps(273.15, 353.15, 40)) < 0.02
