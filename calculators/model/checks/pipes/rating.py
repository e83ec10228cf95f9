"""A pipe's pressure rating, and a caution where the pressure or the temperature passes it."""

from math import inf
from typing import TYPE_CHECKING, NamedTuple

from calculators.errors import ROUNDING_NOISE
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount
from calculators.units.table import ATMOSPHERE

if TYPE_CHECKING:
    from calculators.catalog.pipes import Pipe
    from calculators.catalog.ratings import Rating

_GAS_SHARE = 1.25 / 2
"""Polyethylene is designed with a factor of 1.25 for water, and of at least 2 for gas."""
_COMPRESSED = 0.5e5
_NEAR = 0.5
"""Past this share of a rating, what it assumes may decide the matter."""


class Load(NamedTuple):
    """The most that a pipe has to hold."""

    gauge: float
    subject: str = "The pressure"
    at_rest: float = inf
    """For a surge, what is left once it has died away. No slower closure helps with that."""


def peak_load(highest: float, at_rest: float) -> Load:
    """From the absolute pressures of a surge."""
    return Load(highest - ATMOSPHERE, "The highest pressure", at_rest - ATMOSPHERE)


def load_of_line(fluid: Fluid, drop: float | None) -> Load | None:
    """With no pressure given, the drop is the least that one end can have above the other."""
    if fluid.conditions and fluid.conditions.is_pressure_given:
        return Load(fluid.conditions.pressure - min(drop or 0, 0) - ATMOSPHERE)
    return Load(abs(drop), "The pressure drop alone") if drop and fluid.is_liquid else None


def check_rating(
    pipe: "Pipe | None",
    fluid: Fluid,
    load: Load | None,
    work: Worksheet,
    *,
    material: str | None = None,
    where: str = "",
) -> float | None:
    """Give `pressure_rating`, if the pipe has one, and return it. `where` is such as ` in segment 2`."""
    if pipe is None:
        return None
    from calculators.catalog.ratings import PLASTICS, rate

    material, rating = material if material in PLASTICS else pipe.material, rate(pipe, material)
    if not fluid.is_liquid and material in ("pvc", "cpvc") and load and load.gauge > _COMPRESSED:
        work.caution(f"PVC and CPVC{where} must not carry a compressed gas: when they fail, they shatter.")
        return None
    if rating is None:
        return None
    temperature = fluid.conditions.temperature if fluid.conditions else None
    allowed = rating.at(temperature)
    if not allowed:
        hottest = Amount(rating.hottest, m.TEMPERATURE, 3)
        work.caution(f"{pipe.name}{where} has no pressure rating above ", hottest, ". Use another material.")
        return None
    if fluid.gas and material in PLASTICS:
        _check_gas_in_plastic(pipe, allowed, load, work, where)
        return None
    derated = _derated(rating, allowed, temperature)
    sources = f"; {cite(*rating.sources)}" if rating.sources else ""
    work.look_up("pressure_rating", allowed, f"{pipe.name}, as {rating.basis}", *derated, sources)
    if load and load.gauge > _NEAR * allowed and rating.assumed:
        work.note(rating.assumed)
    check_load(load, allowed, work, where, f"the rating of {pipe.name}", derated)
    return allowed


def check_load(
    load: Load | None,
    allowed: float,
    work: Worksheet,
    where: str = "",
    limit: str = "the pipe's rating",
    derated: tuple[str | Amount, ...] = (),
) -> None:
    """Against a rating that is already known, such as one that the reader gave."""
    if load is None or load.gauge <= allowed * (1 + ROUNDING_NOISE):
        return
    work.caution(
        *(f"{load.subject}{where} is ", amount("pressure_rating", load.gauge), f", which is over {limit}, "),
        *(amount("pressure_rating", allowed), *derated, ". "),
        "Close more slowly or use a higher class, unless the pipe's standard allows for this surge."
        if load.at_rest < allowed
        else "Use a higher class.",
    )


def _derated(rating: "Rating", allowed: float, temperature: float | None) -> tuple[str | Amount, ...]:
    if temperature is None or allowed > 0.995 * rating.cold:
        return ()
    cold = amount("pressure_rating", rating.cold)
    return (" (derated from ", cold, " for ", Amount(temperature, m.TEMPERATURE, 3), ")")


def _check_gas_in_plastic(
    pipe: "Pipe", allowed: float, load: Load | None, work: Worksheet, where: str
) -> None:
    """Its rating for a gas depends on the code, so none is given."""
    if load and load.gauge > _GAS_SHARE * allowed * (1 + ROUNDING_NOISE):
        work.caution(
            *(f"{pipe.name}{where} is rated ", amount("pressure_rating", allowed), " for water. For a gas, "),
            *("codes allow at most about ", amount("pressure_rating", _GAS_SHARE * allowed)),
            ", and this pressure is over that.",
        )
