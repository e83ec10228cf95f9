"""Cautions on a flow that is very fast."""

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.physics.flow import MACH_LIMIT, mach_number
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount

_FAST_FOR_ANY_FLUID = 100.0
_USUAL_LIQUID, _USUAL_GAS = 3.0, 20.0
"""In m/s: about the most at which a line is usually run."""
_FAR_FASTER = 2.5


def check_speed(
    fluid: Fluid, speed: float, work: Worksheet, show_mach: bool = False, is_compressible: bool = False
) -> None:
    """Give the Mach number of a gas, and caution where the flow may not be incompressible."""
    sound_speed = fluid.gas.state.sound_speed if fluid.gas else None
    if sound_speed is None:
        if speed > _FAST_FOR_ANY_FLUID:
            work.caution(
                amount("velocity", speed),
                " is fast enough for a gas to be compressed or a liquid to cavitate. Neither is allowed for.",
            )
        return
    mach = mach_number(speed, sound_speed)
    work.give(mach=mach)
    if is_compressible:
        return  # The line has its own caution, for the outlet.
    if show_mach or mach > MACH_LIMIT:
        work.show(mach_number, speed, sound_speed)
    if mach > MACH_LIMIT:
        work.caution(
            "The Mach number is ",
            amount("mach", mach),
            f". Above {MACH_LIMIT} a gas is compressible, and these results, which take its density as "
            "constant, are only a guide.",
        )


def _usual_speed(fluid: Fluid) -> float:
    own = fluid.conditions.record.usual_velocity if fluid.conditions else None
    return _USUAL_LIQUID if fluid.is_liquid else own or _USUAL_GAS


def uncautioned_speed(fluid: Fluid) -> float:
    """Up to this, a flow that is taken as compressible gets neither caution."""
    return min(_FAR_FASTER * _usual_speed(fluid), _FAST_FOR_ANY_FLUID)


def check_usual_speed(fluid: Fluid, speed: float, work: Worksheet, where: str = "") -> None:
    usual = _usual_speed(fluid)
    if speed > _FAR_FASTER * usual:
        work.caution(
            *("At ", amount("velocity", speed), f"{where} the flow is far faster than the "),
            Amount(usual, m.VELOCITY, 1),
            " or so at which such lines are usually run. Expect noise and wear, and check the inputs' units.",
        )
