"""Brines, by Melinder (2010)."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import exp

from calculators.errors import InputError
from calculators.properties.chebyshev import evaluate, place
from calculators.properties.iapws import RAOULT, liquid_range, vapour_pressure
from calculators.properties.record import FluidRecord
from calculators.properties.state import State, require_data
from calculators.records.report import Remark
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.reading import Quantity

_WEAKEST = 0.01
_WATER_MOLAR_MASS = 18.015


@dataclass(frozen=True)
class Brine:
    series: Mapping[str, str]
    """In concentration, and in temperature from freezing up."""
    strongest: float
    warmest: float
    mass_per_ion: float
    """The salt's molar mass over the number of its ions."""
    sound_speed: Callable[[float, float], float | None] = lambda share, temperature: None

    def state(self, temperature: float, pressure: float, concentration: Quantity) -> State:
        if concentration.unit.dimension != m.MASS_FRACTION.dimension:
            raise InputError("concentration", "A salt is weighed, so give a brine's concentration by mass.")
        share = concentration.value
        require_data("concentration", share, (_WEAKEST, self.strongest))
        x = place(share, 0, self.strongest)
        freezes = evaluate(self.series["freezing_point"], x)
        water_share = 1 / (1 + share / (1 - share) * _WATER_MOLAR_MASS / self.mass_per_ion)
        limits = liquid_range(
            "This brine", temperature, pressure, (freezes, self.warmest), water_share=water_share
        )
        y = place(temperature, freezes, self.warmest)
        density, viscosity, specific_heat = (
            exp(evaluate(self.series[name], x, y))
            for name in ("density", "dynamic_viscosity", "specific_heat")
        )
        return State(
            density,
            viscosity,
            limits,
            freezing_point=freezes,
            vapour_pressure=water_share * vapour_pressure(temperature),
            sound_speed=self.sound_speed(share, temperature),
            specific_heat=specific_heat,
        )

    def conductivity(self, temperature: float, pressure: float, concentration: Quantity) -> float:
        x = place(concentration.value, 0, self.strongest)
        y = place(temperature, evaluate(self.series["freezing_point"], x), self.warmest)
        return exp(evaluate(self.series["thermal_conductivity"], x, y))


def brine_record(salt: str, formula: str, brine: Brine, *aliases: str) -> FluidRecord:
    label = f"{salt.capitalize()} brine"
    return FluidRecord(
        name=salt.replace(" ", "-"),
        label=label,
        group="Antifreeze and brines",
        phase="liquid",
        aliases=(formula, f"{formula} brine", *aliases),
        takes=("concentration",),
        starts=(("concentration", "20 % by mass"),),
        state=brine.state,
        temperature_range=(evaluate(brine.series["freezing_point"], 1), brine.warmest),
        conductivity=brine.conductivity,
        density_source=cite("melinder"),
        viscosity_source=cite("melinder"),
        other_sources={
            "vapour_pressure": RAOULT,
            "sound_speed": cite("batzle-wang"),
            "thermal_conductivity": cite("melinder"),
        },
        describe=lambda concentration: Remark(
            (f"{label}, ", amount("concentration", concentration.value), ",")
        ),
    )
