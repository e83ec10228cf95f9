"""Laminar f Re and geometry against 60-digit arithmetic, published tables and fluids."""

import fluids.geometry
import mpmath
import pytest

from calculators.physics import sections


@pytest.fixture(autouse=True)
def _many_digits():
    with mpmath.workdps(60):
        yield


@pytest.mark.parametrize("aspect", [1, 0.9, 0.5, 0.25, 0.1, 1e-2, 1e-4, 1e-9, 1e-30])
def test_rectangle_against_its_series(aspect):
    a, pi = mpmath.mpf(aspect), mpmath.pi
    # The terms left out are below 1e-17, but for their sum with tanh = 1, which is a Hurwitz zeta.
    series = sum(mpmath.tanh(n * pi / (2 * a)) / n**5 for n in range(1, 41, 2)) + mpmath.zeta(5, 20.5) / 32
    exact = 96 / ((1 + a) ** 2 * (1 - 192 * a / pi**5 * series))
    assert sections.rectangle_laminar_constant(aspect) == pytest.approx(float(exact), rel=1e-13)


@pytest.mark.parametrize(("aspect", "published"), [(1, 56.91), (0.5, 62.19), (0.25, 72.93), (0.125, 82.34)])
def test_rectangle_against_shah_and_london(aspect, published):
    assert round(sections.rectangle_laminar_constant(aspect), 2) == published


@pytest.mark.parametrize(
    "ratio",
    [1e-30, 1e-6, 0.01, 0.3, 0.6, 0.9, 0.99, 0.998, 0.9989, 0.999, 0.9991, 1 - 1e-5, 1 - 1e-8, 1 - 1e-12],
)
def test_annulus_against_its_closed_form(ratio):
    k = mpmath.mpf(ratio)
    exact = 64 * (1 - k) ** 2 / (1 + k**2 + (1 - k**2) / mpmath.log(k))
    assert sections.annulus_laminar_constant(ratio) == pytest.approx(float(exact), rel=1e-7)


@pytest.mark.parametrize(("ratio", "published"), [(0.1, 89.37), (0.4, 94.71), (0.6, 95.59), (0.8, 95.92)])
def test_annulus_against_shah_and_london(ratio, published):
    assert round(sections.annulus_laminar_constant(ratio), 2) == published


@pytest.mark.parametrize("depth", [1e-14, 1e-8, 6e-6, 7e-6, 1e-3, 0.25, 0.5, 0.75, 1 - 1e-9])
def test_part_full_pipe_from_a_trickle_to_the_crown(depth):
    exact = 2 * mpmath.acos(1 - 2 * mpmath.mpf(depth))
    angle = sections.wetted_angle(depth, 1)
    area = float((exact - mpmath.sin(exact)) / 8)
    assert sections.part_full_area(1, angle) == pytest.approx(area, rel=1e-10, abs=0)
    assert sections.part_full_perimeter(angle, 1) == pytest.approx(float(exact / 2), rel=1e-10, abs=0)


@pytest.mark.parametrize("depth", [0.03, 0.15, 0.28])
def test_part_full_area_agrees_with_fluids(depth):
    area = sections.part_full_area(0.3, sections.wetted_angle(depth, 0.3))
    assert area == pytest.approx(fluids.geometry.A_partial_circle(0.3, depth), rel=1e-12)
