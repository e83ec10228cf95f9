"""One pipe with a fluid in it, and what it loses at any flow. The inverse problems search this."""

from dataclasses import dataclass
from functools import cached_property

from calculators.catalog.minor_losses.fittings import Fittings
from calculators.hydraulics.fluid import WELL_ABOVE_ATMOSPHERIC, Fluid
from calculators.hydraulics.friction import FrictionLaw
from calculators.hydraulics.gas.expansion import Expansion, Outlet, Valves
from calculators.hydraulics.resistance import Resistance
from calculators.hydraulics.section import Section
from calculators.physics import losses
from calculators.physics.equation import Show, evaluate
from calculators.physics.flow import reynolds_number
from calculators.physics.gas.gas_flow import atmosphere_lost
from calculators.physics.minor_losses.fittings import across_band, valve_k
from calculators.physics.regime import TURBULENT_LIMIT, Regime, flow_regime, velocity_at_limit
from calculators.units.table import ATMOSPHERE


@dataclass(frozen=True)
class Run:
    length: float
    rise: float = 0
    fittings: Fittings = ()
    other_k: float = 0
    ends: str = ""
    """`inlet` or `outlet`, if that end is said to be a tank or another bore."""
    velocity_heads: float = 0
    """The outlet's velocity head less the inlet's, over that in the line."""

    @property
    def has_equipment(self) -> bool:
        return any(fitting.rated and count for fitting, count in self.fittings)

    @property
    def has_resistance(self) -> bool:
        return bool(
            self.length
            or self.other_k
            or any(n and (f.diameters or f.fixed_k or f.seat or f.orifice) for f, n in self.fittings)
        )

    @property
    def valves(self) -> list[tuple[float, int]]:
        """The Kv and count of those that are given by one."""
        return [(fitting.kv, count) for fitting, count in self.fittings if fitting.kv and count]


_LOW_PRESSURE = 2 * ATMOSPHERE
_MOST_VALVES = 4
"""In a gas, so many of the tightest valves are worked one by one. Any others count as fittings."""
_LAMINAR_ENERGY = 2.0
"""A laminar profile carries twice the kinetic energy of its mean velocity."""


def energy_factor(reynolds: float, laminar_limit: float) -> float:
    """The kinetic energy of the flow, over that of its mean velocity."""
    if laminar_limit < reynolds < TURBULENT_LIMIT:
        return across_band(_LAMINAR_ENERGY, 1, reynolds, laminar_limit)
    return _LAMINAR_ENERGY if reynolds <= laminar_limit else 1.0


@dataclass(frozen=True)
class Line:
    fluid: Fluid
    section: Section
    law: FrictionLaw
    run: Run
    assumed_smooth: bool = False
    expansion: Expansion | None = None

    @cached_property
    def resistance(self) -> Resistance:
        return Resistance(self.run.fittings, self.run.other_k, self.section, self.law.laminar_limit)

    @property
    def is_counted_by_mass(self) -> bool:
        """A vapour or a compressed gas, whose volume means little without its pressure."""
        gas = self.fluid.gas
        return gas is not None and (gas.record.condenses or gas.pressure > WELL_ABOVE_ATMOSPHERIC)

    @property
    def buoyancy(self) -> float:
        """What the air outside loses over the rise, for a gas at so low a pressure that gauges show it."""
        gas = self.fluid.gas
        return atmosphere_lost(self.run.rise) if gas and gas.pressure < _LOW_PRESSURE else 0.0

    def reynolds(self, velocity: float) -> float:
        return reynolds_number(velocity, self.section.diameter, self.fluid.kinematic_viscosity)

    def speed(self, reynolds: float) -> float:
        return velocity_at_limit(reynolds, self.fluid.kinematic_viscosity, self.section.diameter)

    def heads(self, speed: float, darcy: float, k: float, show: Show = evaluate) -> tuple[float, float]:
        """The head lost in the pipe and in the fittings."""
        friction = show(losses.darcy_weisbach, darcy, self.run.length, self.section.diameter, speed)
        return friction, show(losses.fittings_head, k, speed) if k else 0.0

    def head_loss(self, reynolds: float, regime: Regime | None = None) -> float:
        """In the regime that `reynolds` gives, unless another is asked for."""
        if reynolds == 0:
            return 0.0
        darcy = self.law.darcy(reynolds, regime or flow_regime(reynolds, self.law.laminar_limit))
        friction, fittings = self._unit_heads
        return (darcy * friction + self.resistance.k(reynolds) * fittings) * reynolds * reynolds

    @cached_property
    def _unit_heads(self) -> tuple[float, float]:
        """With Re, the friction factor and K all 1. They serve every flow that a search tries."""
        return self.heads(self.speed(1), 1, 1)

    def energy_factor(self, reynolds: float) -> float:
        return energy_factor(reynolds, self.law.laminar_limit)

    def gained_head(self, reynolds: float, show: Show = evaluate) -> float:
        """The outlet's velocity head less the inlet's."""
        if not self.run.velocity_heads:
            return 0.0
        return show(
            losses.gained_head, self.energy_factor(reynolds) * self.run.velocity_heads, self.speed(reynolds)
        )

    def head_needed(self, reynolds: float, regime: Regime | None = None) -> float:
        """What the pressure and the fall must supply."""
        return self.head_loss(reynolds, regime) + self.gained_head(reynolds)

    def pressure_drop(self, reynolds: float, regime: Regime | None = None, sign: float = 1) -> float | None:
        """None with no density, or where a gas would choke. `sign` is -1 for reverse flow."""
        if self.expansion:
            outlet = self.outlet(reynolds, regime, sign)
            return None if outlet.is_choked else outlet.drop
        head, density = self._signed_head(reynolds, regime, sign), self.fluid.density
        return None if density is None else losses.pressure_drop(density, head, self.run.rise)

    def outlet(self, reynolds: float, regime: Regime | None = None, sign: float = 1) -> Outlet:
        """Of a gas that expands. In reverse flow its valves count as fittings."""
        assert self.expansion
        speed = self.speed(reynolds)
        valves = self.valve_heads(speed) if sign > 0 else ()
        return self.expansion.outlet(self._signed_head(reynolds, regime, sign), speed, valves)

    @cached_property
    def gas_valves(self) -> list[float]:
        """The Kv of each valve that is worked by itself, the tightest last."""
        each = sorted(kv for kv, count in self.run.valves for _ in range(min(count, _MOST_VALVES)))
        return each[:_MOST_VALVES][::-1] if self.expansion else []

    def valve_heads(self, speed: float) -> Valves:
        heads = (losses.fittings_head(valve_k(self.section.area, kv), speed) for kv in self.gas_valves)
        return tuple(filter(None, heads))

    def head_against(self, drop: float, reynolds: float, regime: Regime) -> float:
        """The head needed, with what a gas spends on speeding up as it loses `drop`."""
        head, gas, speed = self.head_needed(reynolds, regime), self.expansion, self.speed(reynolds)
        if not gas:
            return head
        at_rest = gas.head_for(drop, 0)
        if at_rest > 0 and (valves := self.valve_heads(speed)):
            # At a trickle the difference is rounding noise, which must not pass for a gain.
            return max(head + (at_rest - gas.head_for(drop, speed, valves)), head * 1e-6)
        return head + abs(at_rest - gas.head_for(drop, speed))

    def _signed_head(self, reynolds: float, regime: Regime | None, sign: float) -> float:
        return sign * self.head_loss(reynolds, regime) + self.gained_head(reynolds)
