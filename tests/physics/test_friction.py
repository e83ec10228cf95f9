"""Friction factors against 50-digit arithmetic and against fluids."""

import math
import random

import fluids.friction
import mpmath
import pytest

from calculators.physics import friction

ROUGHNESSES = (0, 1e-12, 1e-9, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.05, 0.1)
TURBULENT = [(4000 * 10 ** (step / 2), roughness) for step in range(10) for roughness in ROUGHNESSES]


def colebrook_error(reynolds, roughness):
    darcy = friction.colebrook(reynolds, roughness)
    with mpmath.workdps(50):
        rough, viscous = roughness / mpmath.mpf("3.7"), mpmath.mpf("2.51") / reynolds
        # The equation has one root, so where the search starts cannot flatter the answer.
        start = mpmath.mpf(darcy) ** -0.5
        root = mpmath.findroot(lambda x: x + 2 * mpmath.log10(rough + viscous * x), (start, start * 1.001))
        return float(abs(darcy * root**2 - 1))


@pytest.mark.parametrize("roughness", ROUGHNESSES)
def test_colebrook_is_within_1e_14_of_the_root(roughness):
    numbers = [999.999, 2000, 2300, 4000, *(10 ** (step / 4) for step in range(49))]
    assert max(colebrook_error(reynolds, roughness) for reynolds in numbers) < 1e-14


def test_colebrook_is_as_close_between_the_grid_lines():
    draw = random.Random(1).uniform
    assert max(colebrook_error(10 ** draw(3, 12), 10 ** draw(-10, -1)) for _ in range(300)) < 1e-14


@pytest.mark.parametrize("reynolds", [1e-6, 0.1, 1e3, 1e15, 1.1e15, 1e30, 1e300])
@pytest.mark.parametrize("roughness", [0, 1e-4, 0.5])
def test_colebrook_holds_far_from_any_pipe(reynolds, roughness):
    assert colebrook_error(reynolds, roughness) < 1e-14


@pytest.mark.parametrize(
    ("ours", "theirs", "tolerance"),
    [
        (friction.colebrook, fluids.friction.Clamond, 1e-13),
        (friction.haaland, fluids.friction.Haaland, 1e-13),
        (friction.churchill, fluids.friction.Churchill_1977, 1e-13),
        # fluids writes the paper's 5.74 as 6.97 ** 0.9, which is 5.73997.
        (friction.swamee_jain, fluids.friction.Swamee_Jain_1976, 3e-6),
    ],
)
def test_formula_agrees_with_fluids(ours, theirs, tolerance):
    for case in TURBULENT:
        assert ours(*case) == pytest.approx(theirs(*case), rel=tolerance, abs=0), case


@pytest.mark.parametrize("reynolds", [4000, 25_771, 1e5])
def test_blasius_agrees_with_fluids(reynolds):
    assert friction.blasius(reynolds) == pytest.approx(fluids.friction.Blasius(reynolds), rel=1e-13)


@pytest.mark.parametrize("reynolds", [0.01, 0.999, 1, 7, 500, 2300, 3000])
def test_churchill_spans_laminar_flow_and_the_band(reynolds):
    expected = fluids.friction.Churchill_1977(reynolds, 1e-3)
    assert friction.churchill(reynolds, 1e-3) == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize("roughness", [1e-6, 1e-3, 0.05])
def test_fully_rough_is_von_karman_s_law(roughness):
    assert friction.fully_rough(roughness) == pytest.approx(fluids.friction.von_Karman(roughness), rel=1e-13)


def test_roughness_for_inverts_colebrook():
    for reynolds, roughness in TURBULENT:
        darcy = fluids.friction.Clamond(reynolds, roughness)
        assert friction.roughness_for(reynolds, darcy) == pytest.approx(roughness, rel=1e-9, abs=1e-14)


@pytest.mark.parametrize("method", friction.METHODS)
@pytest.mark.parametrize("reynolds", [0, -1e5, math.nan, math.inf, -math.inf])
def test_an_impossible_reynolds_number_is_refused(method, reynolds):
    with pytest.raises(ValueError, match="reynolds"):
        friction.METHODS[method](reynolds)


@pytest.mark.parametrize("method", [name for name in friction.METHODS if name != "blasius"])
@pytest.mark.parametrize("roughness", [-1e-9, 0.51, math.nan, math.inf])
def test_an_impossible_roughness_is_refused(method, roughness):
    with pytest.raises(ValueError, match="relative_roughness"):
        friction.METHODS[method](1e5, roughness)


@pytest.mark.parametrize("method", friction.METHODS)
@pytest.mark.parametrize("reynolds", [5e-324, 1e-308, 1e-200, 1e-100, 6.9, 5.74 ** (1 / 0.9), 7, 1.7e308])
def test_any_reynolds_number_gives_a_finite_factor_or_a_value_error(method, reynolds):
    try:
        outcome = friction.METHODS[method](reynolds)
    except ValueError as error:
        outcome = str(error)
    assert "reynolds" in outcome if isinstance(outcome, str) else 0 < outcome < math.inf


@pytest.mark.parametrize("formula", [friction.swamee_jain, friction.haaland])
def test_an_explicit_formula_is_refused_beyond_its_pole(formula):
    # There 1/√f is negative, and squaring it would give a plausible factor.
    with pytest.raises(ValueError, match="reynolds"):
        formula(0.01)
