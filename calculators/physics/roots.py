"""A root finder for the inverse problems. SciPy's would cost the browser many megabytes."""

from collections.abc import Callable
from math import log, sqrt

_TOLERANCE = 2e-15
_NOISE = 1e-11
"""A larger miss between bounds that have met is a jump in the function, not rounding."""
_MOST_STEPS = 300


def solve_between(function: Callable[[float], float], target: float, low: float, high: float) -> float:
    """Where a positive, continuous, monotonic `function` equals `target`, between two positive bounds.

    Losses are close to power laws, so false position on logarithms needs only a few steps.
    Raises `ArithmeticError` rather than return a point that did not converge.
    """
    miss_low, miss_high = log(function(low) / target), log(function(high) / target)
    if min(abs(miss_low), abs(miss_high)) <= _TOLERANCE:
        return low if abs(miss_low) < abs(miss_high) else high
    if miss_low * miss_high > 0:
        raise ArithmeticError("the bounds do not enclose a root")
    moved = ""
    for _ in range(_MOST_STEPS):
        guess: float = low * (high / low) ** (miss_low / (miss_low - miss_high))
        if not low < guess < high:
            guess = sqrt(low * high)
        miss = log(function(guess) / target)
        if abs(miss) <= _TOLERANCE or (high / low - 1 <= _TOLERANCE and abs(miss) <= _NOISE):
            return guess
        # The Illinois rule: halve the weight of an end that stays put, so that both ends close in.
        if miss * miss_low > 0:
            miss_high /= 2 if moved == "low" else 1
            low, miss_low, moved = guess, miss, "low"
        else:
            miss_low /= 2 if moved == "high" else 1
            high, miss_high, moved = guess, miss, "high"
    raise ArithmeticError("the root did not converge")
