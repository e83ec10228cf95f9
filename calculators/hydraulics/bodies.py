"""A sphere or a cylinder in a stream: its drag at any Reynolds number, and the speed at which it settles."""

from calculators.physics.beyond_pipes import drag as physics
from calculators.physics.equation import EQUATIONS, Show, evaluate
from calculators.physics.roots import solve_between
from calculators.records.charts import log_steps

LAST_SPHERE_DATA = EQUATIONS[physics.morrison_sphere.__name__].limits["reynolds"][1]


def sphere_drag(reynolds: float, show: Show = evaluate) -> float:
    """Beyond the data it keeps its last value."""
    if reynolds <= physics.DRAG_CRISIS:
        return show(physics.cheng_sphere, reynolds)
    return show(physics.morrison_sphere, min(reynolds, LAST_SPHERE_DATA))


def cylinder_drag(reynolds: float, show: Show = evaluate) -> float:
    return show(physics.sucker_brauer_cylinder, reynolds)


def settling_reynolds(drag_number: float) -> float:
    """Where C_D Re² equals `drag_number`, which does not depend on the velocity.

    In the drag crisis there are several. A sphere that starts from rest reaches the least.
    """

    def number_at(reynolds: float) -> float:
        return sphere_drag(reynolds) * reynolds**2

    crisis = physics.DRAG_CRISIS
    if drag_number <= number_at(crisis):
        return solve_between(number_at, drag_number, min(drag_number / 1e3, 1), crisis)
    low = crisis
    for high in log_steps(crisis, LAST_SPHERE_DATA, 64)[1:]:
        if number_at(high) >= drag_number:
            return solve_between(number_at, drag_number, low, high)
        low = high
    return float((drag_number / sphere_drag(LAST_SPHERE_DATA)) ** 0.5)
