"""Where a line is not the developed, full, steady flow that the method takes it for."""

from calculators.errors import InputError
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.line import Line
from calculators.hydraulics.section import entrance_law
from calculators.physics.losses import fittings_head, pressure_drop
from calculators.physics.minor_losses.developing import TURBULENT_EXCESS, laminar_excess
from calculators.physics.regime import Regime, flow_regime
from calculators.records.report import Offer
from calculators.records.terms import amount
from calculators.units.printing import Amount, format_number

CAUTION_THRESHOLD = 0.05
"""An answer that may be out by this share gets a caution."""
_EXPANDING = 0.01
"""Past this share of its pressure, a gas's drop is no longer its head loss times its weight."""


def check_line(line: Line, velocity: float, work: Worksheet) -> None:
    reynolds, length = line.reynolds(velocity), line.run.length
    regime = flow_regime(reynolds, line.law.laminar_limit)
    check_wall(line, reynolds, work)
    if length:
        check_developing(line, reynolds, regime, work)
    check_rise(line, work)
    if line.section.free_surface:
        work.note(
            "In uniform flow with a free surface the pressure does not drop: the bed falls by the head loss."
        )
        if line.run.rise * velocity > 0:
            work.caution(
                "The flow runs uphill, which with a free surface it cannot. A fall is a negative rise."
            )


def check_wall(line: Line, reynolds: float, work: Worksheet) -> None:
    if line.assumed_smooth and line.run.length and flow_regime(reynolds, line.law.laminar_limit) != "laminar":
        work.caution(
            "The wall is assumed smooth, so a real pipe will lose more. Give a material or a roughness.",
            offer=Offer("Use steel", (("material", "steel"),)),
        )


def check_rise(line: Line, work: Worksheet) -> None:
    if abs(line.run.rise) > line.run.length > 0:
        work.caution("The rise or fall is greater than the length of the pipe. Check both.")


def check_ends(line: Line, velocity: float, work: Worksheet) -> None:
    """An entrance alone, or an exit alone, says that the two ends differ in velocity."""
    listed = {fitting.end for fitting, count in line.run.fittings if count} & {"entrance", "exit"}
    if line.run.ends or len(listed) != 1 or velocity <= 0 or not line.fluid.density:
        return
    reynolds = line.reynolds(velocity)
    head = fittings_head(line.energy_factor(reynolds), velocity)
    if head >= CAUTION_THRESHOLD * abs(line.head_loss(reynolds) + line.run.rise):
        same, size = "Both ends are taken to be at one velocity. If only the", _size(line, head)
        if listed == {"entrance"}:
            offer = Offer("The inlet is a tank", (("inlet", "tank"),))
            work.caution(
                f"{same} inlet is a tank, the drop is ", size, " more: give the inlet as tank.", offer=offer
            )
        else:  # An exit alone is also right for a jet from a tank.
            work.note(f"{same} outlet is a tank, the drop is ", size, " less: give the outlet as tank.")


def check_developing(line: Line, reynolds: float, regime: Regime, work: Worksheet) -> None:
    section, length, speed = line.section, line.run.length, line.speed(reynolds)
    entrance, loss = entrance_law(regime, section)(reynolds, section.diameter), line.head_loss(reynolds)
    if regime == "turbulent":
        extra = fittings_head(TURBULENT_EXCESS * min(length / entrance, 1), speed)
    else:
        excess = laminar_excess(length / (section.diameter * reynolds), section.is_like_plates)
        # In the band the answer is the turbulent one, which developing laminar flow may not reach.
        extra = line.head_loss(reynolds, "laminar") + fittings_head(excess, speed) - loss
    if extra < CAUTION_THRESHOLD * loss:
        return
    # A longer turbulent line is as often fed by flow that has developed already.
    say = work.note if regime == "turbulent" and length > entrance else work.caution
    share, gas = f"{format_number(100 * extra / loss, 2)}%", line.expansion
    adds: tuple[str | Amount, ...]
    if gas and pressure_drop(gas.density, loss, 0) > _EXPANDING * gas.pressure:
        adds = (f"{share} to the head loss, and more than that to the drop.",)
    else:
        adds = (_size(line, extra, 2), f" ({share}) to the loss, for ", _size(line, loss + extra), " in all.")
    say(
        "Flow from a tank or a nozzle is still developing over the entrance length, ",
        amount("entrance_length", entrance),
        ". That adds about ",
        *adds,
    )


def _size(line: Line, head: float, digits: int = 3) -> Amount:
    density = None if line.section.free_surface else line.fluid.density
    found = amount("pressure_drop", pressure_drop(density, head, 0)) if density else amount("head_loss", head)
    return Amount(found.value, found.measure, digits)


def require_forward(line: Line, velocity: float) -> None:
    if velocity < 0 and line.run.ends:
        raise InputError(
            line.run.ends,
            "The flow runs from outlet to inlet, and the ends lose differently that way. "
            "Describe the line in the direction of its flow.",
        )
