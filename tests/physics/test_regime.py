import math

import fluids
import mpmath
import pytest

from calculators.physics.flow import reynolds_number
from calculators.physics.regime import flow_regime, laminar_profile, plate_regime, turbulent_profile


@pytest.mark.parametrize(
    ("reynolds", "limit", "regime"),
    [
        (0, 2300, "no flow"),
        (1e-9, 2300, "laminar"),
        (2299.999, 2300, "laminar"),
        (math.nextafter(2300, 0), 2300, "transitional"),
        (2300, 2300, "transitional"),
        (4000, 2300, "transitional"),
        (math.nextafter(4000, 5000), 2300, "transitional"),
        (4000.001, 2300, "turbulent"),
        (1999.999, 2000, "laminar"),
        (2000, 2000, "transitional"),
    ],
)
def test_pipe_regime(reynolds, limit, regime):
    assert flow_regime(reynolds, limit) == regime


@pytest.mark.parametrize("reynolds", [-1, math.nan, math.inf])
def test_an_impossible_reynolds_number_has_no_regime(reynolds):
    with pytest.raises(ValueError, match="reynolds"):
        flow_regime(reynolds)


@pytest.mark.parametrize("limit", [0, -2300, 4001, math.nan, math.inf])
def test_an_impossible_laminar_limit_is_refused(limit):
    with pytest.raises(ValueError, match="laminar_limit"):
        flow_regime(1000, limit)


def test_a_plate_has_no_band():
    regimes = [plate_regime(reynolds, 5e5) for reynolds in (0, 3000, 499_999, 5e5)]
    assert regimes == ["no flow", "laminar", "laminar", "turbulent"]


@pytest.mark.parametrize("velocity", [1.5, -1.5, 0])
def test_reynolds_number_comes_from_the_speed(velocity):
    expected = fluids.Reynolds(V=abs(velocity), D=0.05, nu=1.004e-6)
    assert reynolds_number(velocity, 0.05, 1.004e-6) == pytest.approx(expected, rel=1e-15)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("velocity", value) for value in (math.nan, math.inf, -math.inf, 1e308)),
        *(
            (name, value)
            for name in ("diameter", "kinematic_viscosity")
            for value in (0, -1, math.nan, math.inf)
        ),
    ],
)
def test_reynolds_number_refuses_the_impossible(name, value):
    with pytest.raises(ValueError, match=name):
        reynolds_number(**{"velocity": 1, "diameter": 0.05, "kinematic_viscosity": 1e-6, name: value})


@pytest.mark.parametrize(
    ("profile", "peak"), [(laminar_profile, 2), (lambda r: turbulent_profile(r, 1 / 49), 60 / 49)]
)
def test_a_profile_carries_the_mean_flow_and_sticks_to_the_wall(profile, peak):
    assert float(mpmath.quad(lambda r: 2 * r * profile(float(r)), [0, 1])) == pytest.approx(1, rel=1e-9)
    assert (profile(0), profile(1)) == pytest.approx((peak, 0))
