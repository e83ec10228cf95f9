"""The NPSH that is available, against that which the pump requires."""

from calculators.framework.worksheet import Worksheet
from calculators.physics.devices import pumps as physics
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount

NPSH_RESULTS = ("npsh_available", "npsh_required", "npsh_margin", "npsh_ratio")
POSITION_RESULTS = ("highest_rise", "advised_rise")

LEAST_MARGIN, LEAST_SHARE = 1.0, 0.1
"""A margin is thin under this many metres, or this share of the NPSH required."""


def give_npsh(available: float, required: float | None, work: Worksheet, rise: float | None = None) -> None:
    """With the pump's `rise` above the liquid's surface, also how high it may stand."""
    work.give(npsh_available=available, npsh_margin=None)
    if rise is not None:
        work.give(highest_rise=None, advised_rise=None)
    if available <= 0:
        work.caution(
            "No NPSH is left: the liquid boils before it reaches the pump, and this flow cannot be drawn."
        )
    if required is None:
        return
    margin, usual = (
        work.show(physics.npsh_margin, available, required),
        max(LEAST_MARGIN, LEAST_SHARE * required),
    )
    ratio = work.show(physics.npsh_ratio, available, required) if required and available > 0 else None
    work.give(npsh_required=required, npsh_margin=margin, npsh_ratio=ratio)
    if rise is not None:
        highest = work.show(physics.highest_rise, rise, margin)
        work.give(highest_rise=highest, advised_rise=highest - usual)
    work.note(
        "NPSH required is the point at which cavitation has already cost 3% of the head, so some "
        "cavitation remains above it. The usual least margin is ",
        *(Amount(LEAST_MARGIN, m.LENGTH, 2), f" or a ratio of {1 + LEAST_SHARE:g}, whichever is more. "),
        "A large or fast pump, or one far from its best efficiency, needs more: ask the maker.",
    )
    if margin < usual:
        work.caution(
            "The pump will cavitate: it needs more NPSH than there is."
            if margin < 0
            else "The margin is thin.",
            *((" The ratio of available to required is ", Amount(ratio, digits=3), ",") if ratio else ()),
            " and at a ratio of 1 cavitation already costs 3% of the head." if ratio else "",
            *(
                " For the usual margin of ",
                Amount(usual, m.LENGTH, 2),
                ", lower the pump or raise the level by ",
            ),
            *(amount("rise", usual - margin), ", or cut the suction losses."),
        )
