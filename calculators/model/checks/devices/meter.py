"""Cautions on a meter that is outside its standard, or in which the fluid chokes or boils."""

from math import inf

from calculators.catalog.meters import LEAST_ORIFICE, LEAST_PRESSURE_RATIO, least_reynolds
from calculators.errors import ROUNDING_NOISE
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.meter import HELD_BETA, Meter, MeterRun
from calculators.records.terms import amount
from calculators.units.printing import Amount

_FAR_BELOW = 0.5
"""Of the least Re."""


def check_limits(meter: Meter, reynolds: float, work: Worksheet) -> None:
    """A calibrated meter does not rest on the standard's coefficient, and so has none of its limits."""
    if meter.calibrated:
        return
    kind = meter.kind
    least = max(kind.reynolds[0], least_reynolds(meter.element, meter.taps, meter.beta, meter.bore))
    limits = [
        ("a pipe bore of ", "diameter", meter.bore, *kind.bores),
        ("a diameter ratio of ", "beta", meter.beta, *kind.betas),
        ("a Reynolds number of ", "reynolds", reynolds, least, kind.reynolds[1]),
        ("a throat of ", "throat", meter.throat, LEAST_ORIFICE if meter.element == "orifice" else 0, inf),
    ]
    parts: list[str | Amount] = []
    for words, term, value, low, high in limits:
        if not low * (1 - ROUNDING_NOISE) <= value <= high * (1 + ROUNDING_NOISE):
            span = (" or more",) if high == inf else (" to ", amount(term, high))
            parts += [
                "; and " if parts else "",
                words,
                amount(term, low),
                *span,
                ", not ",
                amount(term, value),
            ]
    if not parts:
        return
    if reynolds < _FAR_BELOW * least or meter.beta > HELD_BETA:
        effect = "So far outside, the discharge coefficient may be wrong by 10% or more."
    else:
        effect = "The discharge coefficient is extrapolated."
    work.caution("For this meter ISO 5167 needs ", *parts, f". {effect} Give one from a calibration.")


def check_gas(run: MeterRun, differential: float, work: Worksheet) -> None:
    gas = run.fluid.gas
    if gas is None:
        if not run.fluid.is_liquid:
            work.caution("This is a gas's density, but its expansion is not counted. Choose Custom gas.")
    elif run.meter.element != "orifice" and run.effective(differential) < differential:
        work.caution(
            "The throat is choked: a differential above ",
            work.amount("differential", run.effective(differential)),
            " passes no more. ISO 5167 does not cover this, and the permanent loss is only a guide.",
        )
    elif 1 - differential / gas.pressure < LEAST_PRESSURE_RATIO:
        is_thin = " A thick plate chokes, and passes another flow." if run.meter.element == "orifice" else ""
        work.caution(
            f"The differential is {differential / gas.pressure:.0%} of the absolute pressure, and ISO 5167 "
            f"stops at {1 - LEAST_PRESSURE_RATIO:.0%}. The expansibility is extrapolated.{is_thin}"
        )


def check_boiling(pressure: float | None, differential: float, vapour: float, work: Worksheet) -> None:
    """`pressure` is None where the reader gave none."""
    if pressure is None:
        work.note(
            "To stay clear of boiling in the throat, the inlet needs well over ",
            amount("outlet_pressure", vapour + differential),
            ". Give the inlet pressure to check it.",
        )
    elif pressure - differential <= vapour:
        work.caution(
            "The pressure in the throat falls to the vapour pressure, ",
            amount("vapour_pressure", vapour),
            ". The liquid cavitates or flashes, and passes less than this. Raise the pressure, "
            "or take less drop in one plate.",
        )
