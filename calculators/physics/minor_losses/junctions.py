"""Crane's loss coefficients of a tee or a wye, on the velocity of the combined flow. The run has one bore."""

from math import cos, radians

from calculators.physics.equation import Show, equation, evaluate
from calculators.records.terms import add_terms, fittings

add_terms(fittings.TERMS)

ANGLES = {30: 1.74, 45: 1.41, 60: 1.0, 90: 0.0}
"""The branch's angles, each with its constant for joining flow, which is about twice its cosine."""
_SMALL_BRANCH = 0.35


@equation(
    "Joining flow, from the branch",
    "branch_k = factor_1 * (1 + (branch_share / area_ratio) ** 2 - 2 * (1 - branch_share) ** 2"
    " - factor_2 * branch_share**2 / area_ratio)",
    source="crane",
)
def joining_branch(factor_1: float, branch_share: float, area_ratio: float, factor_2: float) -> float:
    share = branch_share
    return factor_1 * (
        1 + (share / area_ratio) ** 2 - 2 * (1 - share) ** 2 - factor_2 * share**2 / area_ratio
    )


@equation(
    "Joining flow, along a wye's run",
    "run_k = 1 - (1 - branch_share) ** 2 - factor_2 * branch_share**2 / area_ratio",
    source="crane",
)
def joining_wye_run(branch_share: float, factor_2: float, area_ratio: float) -> float:
    return 1 - (1 - branch_share) ** 2 - factor_2 * branch_share**2 / area_ratio


@equation("Joining flow, along a tee's run", "run_k = 1.55 * branch_share - branch_share**2", source="crane")
def joining_tee_run(branch_share: float) -> float:
    return 1.55 * branch_share - branch_share**2


@equation(
    "Dividing flow, into the branch",
    "branch_k = factor_1 * (1 + factor_2 * (branch_share / area_ratio) ** 2"
    " - factor_3 * branch_share / area_ratio)",
    source="crane",
)
def dividing_branch(
    factor_1: float, factor_2: float, branch_share: float, area_ratio: float, factor_3: float
) -> float:
    return factor_1 * (1 + factor_2 * (branch_share / area_ratio) ** 2 - factor_3 * branch_share / area_ratio)


@equation("Dividing flow, along the run", "run_k = factor_1 * branch_share**2", source="crane")
def dividing_run(factor_1: float, branch_share: float) -> float:
    return factor_1 * branch_share**2


def branch_k(is_joining: bool, share: float, area_ratio: float, angle: int, show: Show = evaluate) -> float:
    """`share` is the branch's part of the combined flow, and `area_ratio` its area over the run's."""
    is_small = area_ratio <= _SMALL_BRANCH
    if is_joining:
        scale = 1.0 if is_small else 0.9 * (1 - share) if share <= 0.4 else 0.55
        return show(joining_branch, scale, share, area_ratio, ANGLES[angle])
    if angle == 90:
        scale = 1.0 if area_ratio <= 2 / 3 else 1 + 0.3 * share**2
        return show(
            dividing_branch, scale, 1.0 if area_ratio <= (2 / 3) ** 2 else 0.3, share, area_ratio, 0.0
        )
    if is_small:
        scale = 1.1 - 0.7 * share if share <= 0.4 else 0.85
    else:
        scale = 1 - 0.6 * share if share <= 0.6 else 0.6
    return show(dividing_branch, scale, 1.0, share, area_ratio, 2 * cos(radians(angle)))


def run_k(is_joining: bool, share: float, area_ratio: float, angle: int, show: Show = evaluate) -> float:
    if is_joining and angle == 90:
        return show(joining_tee_run, share)
    if is_joining:
        return show(joining_wye_run, share, ANGLES[angle], area_ratio)
    scale = 0.4 if area_ratio <= 0.4 else (2 if share <= 0.5 else 0.3) * (2 * share - 1)
    return show(dividing_run, scale, share)
