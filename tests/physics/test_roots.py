import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.physics.roots import solve_between


@given(st.floats(1e-3, 1e3), st.sampled_from([-5, -1, 0.5, 1, 1.75, 2]))
def test_finds_the_root_of_a_rising_or_falling_function(root, power):
    def function(x):
        return (x + x * x) ** power

    assert solve_between(function, function(root), 1e-3, 1e3) == pytest.approx(root, rel=1e-13, abs=0)


def test_a_function_far_from_a_power_law():
    assert solve_between(math.exp, 2, 1e-6, 500) == pytest.approx(math.log(2), rel=1e-13)


def test_bounds_that_miss_the_root_are_an_error():
    with pytest.raises(ArithmeticError, match="enclose"):
        solve_between(math.sqrt, 5, 1, 4)


def test_a_jump_is_not_passed_off_as_a_root():
    with pytest.raises(ArithmeticError, match="converge"):
        solve_between(lambda x: x if x < 2 else 10 * x, 5, 1, 4)
