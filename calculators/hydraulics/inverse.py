"""The Reynolds number at which a line loses a given head."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import sqrt

from calculators.errors import ROUNDING_NOISE
from calculators.hydraulics.gas.expansion import Expansion
from calculators.hydraulics.line import Line
from calculators.physics.regime import TURBULENT_LIMIT, Regime
from calculators.physics.roots import solve_between

HeadLoss = Callable[[float, Regime], float]
"""Head loss at a Reynolds number by a regime's law. It must rise with the Reynolds number."""
_NOISE = 10 * ROUNDING_NOISE


@dataclass(frozen=True)
class Solution:
    reynolds: float
    jump: tuple[float, float] | None = None
    """The losses on each side of the jump, where the head lies in one and so matches no flow."""
    if_laminar: float | None = None
    """In the band, how high the Reynolds number could be if the flow stayed laminar."""
    also_turbulent: float | None = None
    """A second match above the band, where the chosen formula gives less than the band's Colebrook-White."""


def solve_reynolds(head_loss: HeadLoss, head: float, laminar_limit: float) -> Solution:
    """Each regime is searched apart, because the loss jumps where its law changes."""

    def search(regime: Regime, low: float, high: float) -> float:
        return solve_between(lambda reynolds: head_loss(reynolds, regime), head, low, high)

    # A root is kept clear of the limit, where rounding noise would give it the band's law and another loss.
    def laminar_root() -> float:
        low = laminar_limit
        while head_loss(low, "laminar") > head:
            low /= 1e3
        return min(search("laminar", low, min(low * 1e3, laminar_limit)), laminar_limit * (1 - _NOISE))

    def turbulent_root() -> float:
        high = TURBULENT_LIMIT
        while head_loss(high, "turbulent") < head:
            high *= 1e3
        return max(
            search("turbulent", max(high / 1e3, TURBULENT_LIMIT), high), TURBULENT_LIMIT * (1 + _NOISE)
        )

    if head < head_loss(laminar_limit * (1 - ROUNDING_NOISE / 2), "laminar"):
        return Solution(laminar_root())

    band_start, band_end = (
        head_loss(laminar_limit, "transitional"),
        head_loss(TURBULENT_LIMIT, "transitional"),
    )
    turbulent_start = head_loss(TURBULENT_LIMIT, "turbulent")
    if head > band_end * (1 + _NOISE):
        if head <= turbulent_start:
            return Solution(TURBULENT_LIMIT, (band_end, turbulent_start))
        return Solution(turbulent_root())

    if head < band_start * (1 - _NOISE):
        solution = Solution(laminar_limit, (head_loss(laminar_limit, "laminar"), band_start))
    elif band_start < head < band_end:
        solution = Solution(search("transitional", laminar_limit, TURBULENT_LIMIT))
    else:
        solution = Solution(laminar_limit if head <= band_start else TURBULENT_LIMIT)
    if head > turbulent_start * (1 + _NOISE):
        solution = replace(solution, also_turbulent=turbulent_root())
    if head >= head_loss(TURBULENT_LIMIT, "laminar"):
        return replace(solution, if_laminar=TURBULENT_LIMIT)
    return replace(solution, if_laminar=search("laminar", laminar_limit / 2, TURBULENT_LIMIT))


def choking_speed(line: Line, gas: Expansion) -> float:
    """The greatest velocity at the inlet that the line can pass."""

    def needed(reynolds: float, regime: Regime) -> float:
        # A narrow inlet may regain more than the line loses. The speed of sound is then the only limit.
        return max(
            line.head_against(gas.pressure, reynolds, regime), _NOISE * line.head_loss(reynolds, regime)
        )

    solution = solve_reynolds(needed, gas.head_for(gas.pressure, 0), line.law.laminar_limit)
    return min(line.speed(solution.reynolds), sqrt(gas.choking_loading * gas.pressure / gas.density))
