"""Where a pressure drop cannot be taken as it stands."""

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Conditions
from calculators.hydraulics.line import Line
from calculators.physics.gas.gas_flow import atmosphere_lost
from calculators.physics.losses import GAS_LOSS_LIMIT
from calculators.records.report import Offer
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount
from calculators.units.table import ATMOSPHERE

_ROOM_AIR_DENSITY = 1.2
_EXPANDS = "it expands too much for a constant density."


def check_drop(line: Line, drop: float, work: Worksheet) -> None:
    fluid, conditions = line.fluid, line.fluid.conditions
    if conditions is None:
        if fluid.density and not fluid.is_liquid:
            _check_custom_gas(fluid.density, drop, work)
    elif fluid.gas:
        _check_gas(line, conditions.pressure, drop, work)
        _check_supply(line, conditions, drop, work)
    elif conditions.is_pressure_given:  # The default pressure says nothing of the line's own.
        _check_boiling(conditions, drop, work)


def _check_boiling(conditions: Conditions, drop: float, work: Worksheet) -> None:
    outlet, vapour = conditions.pressure - drop, conditions.state.vapour_pressure
    work.give(outlet_pressure=outlet if outlet > 0 else None)
    inlet = ("If ", Amount(conditions.pressure, m.PRESSURE), " is the pressure at the inlet, ")
    if outlet <= 0:
        work.caution(
            *inlet,
            "the drop is more than that. The liquid boils on the way, and the line cannot carry this flow.",
        )
    elif vapour and outlet <= vapour:
        work.caution(
            *(
                *inlet,
                "it falls to ",
                amount("outlet_pressure", outlet),
                " at the outlet. The liquid boils at its ",
            ),
            *("vapour pressure, ", Amount(vapour, m.PRESSURE), ", and from there on loses much more."),
        )


def _check_gas(line: Line, pressure: float, drop: float, work: Worksheet) -> None:
    if not line.expansion and abs(drop) > GAS_LOSS_LIMIT * pressure:
        work.caution(
            f"The gas loses {abs(drop) / pressure:.0%} of its pressure. "
            f"Above {GAS_LOSS_LIMIT:.0%} {_EXPANDS}",
            offer=Offer("Let it expand", (("gas_model", "isothermal"),)),
        )


def _check_supply(line: Line, gas: Conditions, drop: float, work: Worksheet) -> None:
    """Nothing draws a fuel gas along, as a fan does air: its own gauge pressure is all that there is."""
    gauge, lost = gas.pressure - ATMOSPHERE, drop - atmosphere_lost(line.run.rise)
    is_fuel = gas.record.heat_given and gas.record.gives_heat_by == "burning"
    if is_fuel and 0 < gauge < lost * (1 - 1e-6):
        work.caution(
            "The drop is more than the gas's gauge pressure, ",
            work.amount("gauge_drop", gauge),
            ", so the outlet would be below atmospheric. The supply cannot deliver this flow.",
        )


def _check_custom_gas(density: float, drop: float, work: Worksheet) -> None:
    """A custom fluid has no pressure, so that of room air at its density stands in."""
    if abs(drop) > GAS_LOSS_LIMIT * ATMOSPHERE * density / _ROOM_AIR_DENSITY:
        work.caution(
            "This density is that of a gas. If the drop is more than "
            f"{GAS_LOSS_LIMIT:.0%} of its absolute pressure, {_EXPANDS} "
            "Choose it by name, or as a custom gas."
        )
