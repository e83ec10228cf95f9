"""The method of characteristics, against the closed forms for a junction, a rigid column and a finer grid."""

from dataclasses import replace
from math import sqrt

import pytest

from calculators.physics.transients.characteristics import Closure, SurgePipe, choose_reaches, simulate
from tests.sheets.lines import Draw

DENSITY, WEIGHT, STEADY = 1000, 9806.65, 100e5


def closure(*pipes, time=0.0, drop=1e5, pressure=STEADY, vapour=0.0):
    return Closure(pipes, DENSITY, 1.0, pressure, drop, time, vapour)


def rise_at(transient, time):
    return transient.pressures[round(time / transient.step)] - STEADY


@pytest.mark.parametrize("time", [0, 0.3, 1])
def test_a_closure_within_the_critical_time_swings_by_joukowsky_s_pressure(time):
    transient = simulate(closure(SurgePipe(500, 1, 1000), time=time))
    assert (transient.lowest[0], transient.peak) == pytest.approx((STEADY - 1e6, STEADY + 1e6))


@pytest.mark.parametrize(("area", "wave_speed"), [(4, 1000), (0.5, 1000), (1, 300), (2.3, 1270)])
def test_a_junction_reflects_and_transmits_by_its_impedances(area, wave_speed):
    """The upstream pipe takes 2.37 s to cross, so that the junction falls inside a reach."""
    near, far = DENSITY * 1000 / 1, DENSITY * wave_speed / area
    reflected = (far - near) / (far + near)
    line = closure(SurgePipe(2.37 * wave_speed, area, wave_speed), SurgePipe(1000, 1, 1000))
    transient = simulate(line)
    assert rise_at(transient, 1) == pytest.approx(near)
    assert rise_at(transient, 3) == pytest.approx(near * (1 + 2 * reflected), rel=1e-6)
    assert rise_at(transient, 5) == pytest.approx(near * (1 + 2 * reflected + 2 * reflected**2), rel=1e-6)
    # The transmitted wave comes back from the reservoir with its sign changed, and crosses once more.
    returned = -(1 + reflected) * (1 - reflected)
    fourth = 1 + 2 * (reflected + reflected**2 + reflected**3 + returned)
    assert rise_at(transient, 7.4) == pytest.approx(near * fourth, rel=1e-3, abs=1e3)


def test_a_pipe_cut_in_three_is_the_same_pipe():
    whole = simulate(closure(SurgePipe(1000, 1, 1000, 2e5, 30), time=7))
    parts = simulate(closure(*(SurgePipe(n, 1, 1000, 200 * n, 0.03 * n) for n in (3, 610, 387)), time=7))
    assert parts.pressures == pytest.approx(whole.pressures)
    assert (max(parts.highest), min(parts.lowest)) == pytest.approx((*whole.highest, *whole.lowest))


def test_a_very_slow_closure_feels_the_inertia_of_each_pipe_however_short():
    pipes = (SurgePipe(100, 1, 1000), SurgePipe(1, 9, 1200), SurgePipe(2, 0.04, 400))
    inertia = DENSITY * sum(pipe.length / pipe.area for pipe in pipes) / (1e4 * 100)
    rigid = 1e4 * (inertia**2 / 2 + inertia * sqrt(1 + inertia**2 / 4))
    assert simulate(closure(*pipes, time=100, drop=1e4)).peak - STEADY == pytest.approx(rigid, rel=0.02)


def test_a_sudden_stop_gives_joukowsky_s_pressure_of_a_last_pipe_shorter_than_a_reach():
    transient = simulate(closure(SurgePipe(5000, 1, 1000), SurgePipe(1, 0.25, 1000)))
    assert transient.peak - STEADY == pytest.approx(4e6)


def test_a_low_point_holds_more_and_a_high_point_separates_first():
    def over(height):
        pipes = (SurgePipe(333, 1, 1000, rise=height), SurgePipe(667, 1, 1000, rise=-height))
        return simulate(closure(*pipes, pressure=12e5, vapour=2e3))

    valley = over(-40)
    assert valley.highest == pytest.approx((22e5 + 40 * WEIGHT,) * 2)
    assert (valley.peak, valley.has_separated) == (pytest.approx(22e5), False)
    assert over(20).lowest == pytest.approx((2e5 - 20 * WEIGHT,) * 2)
    assert (over(20).has_separated, over(20.4).has_separated) == (False, True)


def test_with_the_valve_all_but_still_a_line_of_mixed_regimes_stays_steady():
    pipes = (SurgePipe(400, 2, 400, 3e5, 20, is_laminar=True), SurgePipe(90, 1, 1200, 1e5, -5))
    transient = simulate(closure(*pipes, time=3000))
    assert transient.pressures[:5] == pytest.approx([STEADY] * 5, abs=200)
    assert transient.highest[0] == pytest.approx(STEADY + 4e5 + 15 * WEIGHT)


@pytest.mark.parametrize("seed", range(40))
def test_a_finer_grid_hardly_moves_the_peak(seed):
    draw = Draw(seed)
    pipes = [SurgePipe(500, 1, 1000, draw.between(3e3, 3e6), is_laminar=seed % 4 == 0)]
    if is_series := seed % 3 == 0:
        other = SurgePipe(draw.between(5, 500), draw.between(0.3, 3), draw.between(300, 1300), 1e4)
        pipes.insert(seed % 2, other)
    line = closure(*pipes, time=draw.between(0.05, 300), drop=draw.between(1e3, 5e6))
    line = replace(line, vapour_pressure=-1e9)
    reaches = choose_reaches(line)
    coarse, fine = (simulate(line, count).peak - STEADY for count in (reaches, 3 * reaches))
    assert coarse == pytest.approx(fine, rel=0.03 if is_series else 0.005)
