"""What flow loses, in velocity heads, while its profile develops from a flat one."""

from math import sqrt

TURBULENT_EXCESS = 0.07
"""Over the whole entrance length."""
# The Fanning f Re of developed flow, the whole excess, and the constant that joins the two limits.
_ROUND = (16, 1.25, 2.1e-4)
_PLATES = (24, 0.674, 2.9e-5)


def laminar_excess(distance: float, between_plates: bool) -> float:
    """By Shah's apparent friction factor. `distance` is the length over D Re."""
    developed, whole, join = _PLATES if between_plates else _ROUND
    short = 3.44 / sqrt(distance) - developed
    # His formula less the developed flow's part, so that nothing cancels in a long pipe.
    return (whole + 4 * short * join / distance) / (1 + join / distance**2)
