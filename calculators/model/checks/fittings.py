"""Cautions on a loss coefficient that does not fit the case."""

from math import pi

from calculators.catalog.minor_losses.fittings import Fitting
from calculators.errors import InputError
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.line import Line
from calculators.model.checks.line import CAUTION_THRESHOLD
from calculators.physics.losses import fittings_head
from calculators.physics.regime import flow_regime
from calculators.records.terms import amount

_NEAR_RATED = (0.25, 2)
"""Shares of the rated flow. Real equipment has a power nearer 1.8 than 2, which tells beyond these."""
_OVERSIZED = 1.2
_SMALLEST_DUCT = 0.06
DUCT_PRESSURE = 1.1e5
"""Absolute. Above it, air is a blower's or a compressor's, and runs in pipe."""
_DUCT_ELBOW = (
    "An “elbow” is a pipe's, which loses about as much as a three-piece duct elbow. "
    "A smooth “duct elbow” loses about half as much."
)


def check_fittings(line: Line, velocity: float, reynolds: float, work: Worksheet) -> None:
    """Say what was assumed, and caution where a loss coefficient does not fit the case."""
    resistance = line.resistance
    used = [fitting for fitting, count in resistance.fittings if count]
    section, regime = resistance.section, flow_regime(reynolds, resistance.laminar_limit)
    check_sizes(line, work)
    if regime != "turbulent" and (
        resistance.other_k or any(each.k_1 is None and not each.rated for each in used)
    ):
        more = "can be many times as great" if regime == "laminar" else "is greater"
        work.caution(
            "A given K, Kv or Cv, or a strainer's or an orifice's, is for turbulent flow. "
            f"At this Re the loss {more}."
        )
    for fitting in dict.fromkeys(used):
        _check_rated_drop(fitting, abs(velocity) * section.area, regime == "turbulent", work)
    if velocity < 0 and any(fitting.is_one_way for fitting in used):
        work.caution("The flow is reversed, which a check valve would stop. It is taken as held open.")
    if velocity < 0 and any(fitting.junction for fitting in used):
        work.caution("The flow is reversed, so a tee that divided it now joins it. Its K is not changed.")
    if velocity > 0 and regime == "turbulent":
        _check_lift(line, velocity, reynolds, work)


def check_sizes(line: Line, work: Worksheet) -> None:
    """The part that needs no flow."""
    used, section = [fitting for fitting, count in line.run.fittings if count], line.section
    notes = (_DUCT_ELBOW if each.name == "elbow" and _is_in_duct(line) else each.note for each in used)
    for note in dict.fromkeys(filter(None, notes)):
        work.note(note)
    if not section.is_round and any(fitting.diameters or fitting.seat for fitting in used):
        work.caution(
            "These fittings are those of a full round pipe. For this shape, give its own K, "
            "or a duct's fitting such as “duct elbow”."
        )
    for fitting in used:
        if pi / 4 * fitting.orifice**2 >= section.area:
            raise InputError("fittings", f"“{fitting.name}” is no smaller than the bore that it is in.")
        size = section.diameter * line.resistance.seat_ratio(fitting)
        if fitting.seat and fitting.seat.bore > _OVERSIZED * section.diameter:
            work.caution(f"“{fitting.name}” is wider than its line. It is taken as the line's size.")
        if size > fitting.bores[1]:
            work.caution(f"“{fitting.label}” is for smaller pipe. A valve of this size loses less.")
        elif size < fitting.bores[0]:
            work.caution(f"“{fitting.label}” is for larger pipe. A valve of this size loses more.")


def _is_in_duct(line: Line) -> bool:
    return is_ventilation(line.fluid) and line.section.diameter >= _SMALLEST_DUCT


def is_ventilation(fluid: Fluid) -> bool:
    """Air at about the atmosphere's pressure."""
    return fluid.gas is not None and fluid.gas.record.name == "air" and fluid.gas.pressure < DUCT_PRESSURE


def _check_lift(line: Line, velocity: float, reynolds: float, work: Worksheet) -> None:
    density, resistance = line.fluid.density, line.resistance
    for fitting, count in line.run.fittings:
        least = resistance.lift_velocity(fitting, density) if fitting.lift and count and density else 0.0
        if velocity >= least:
            continue
        # A disc that floats takes about the drop that just lifts it.
        k = count * resistance.k_of(fitting, reynolds)
        extra = fittings_head(k, least) - fittings_head(k, velocity)
        matters = extra >= CAUTION_THRESHOLD * (line.head_loss(reynolds) + abs(line.run.rise))
        (work.caution if matters else work.note)(
            *(f"“{fitting.label}” is fully open only from ", amount("full_lift_velocity", least)),
            *(". At this flow it may chatter, and lose up to ", amount("head_loss", extra)),
            " of head more than is counted. A smaller valve would open fully.",
        )


def _check_rated_drop(fitting: Fitting, flow: float, is_turbulent: bool, work: Worksheet) -> None:
    if fitting.rated_point is None:
        return
    share = flow / fitting.rated_point[0]
    if not is_turbulent:
        work.caution(
            f"“{fitting.name}” is scaled as the flow squared, as in turbulent flow. At this Re that holds "
            "only for a drop that was rated on this fluid, and near this flow."
        )
    elif not _NEAR_RATED[0] <= share <= _NEAR_RATED[1]:
        work.caution(
            f"The flow is {share:.2g} times that of “{fitting.name}”. So far from its rating, the drop is "
            "only a guide."
        )
