"""A line that is still without a bore, and the bore that meets a limit."""

from dataclasses import dataclass, replace
from math import pi

from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.friction import FrictionLaw
from calculators.hydraulics.gas.expansion import Expansion
from calculators.hydraulics.inverse import Solution, solve_reynolds
from calculators.hydraulics.line import Line, Run
from calculators.hydraulics.resistance import rated_k
from calculators.hydraulics.section import Section, rectangle_section, round_section
from calculators.physics.ducts import width_for_velocity
from calculators.physics.equation import Show, evaluate
from calculators.physics.flow import bore_for_velocity
from calculators.physics.friction import FILLED_PIPE
from calculators.physics.losses import fittings_head
from calculators.physics.regime import Regime

SLACK = 1e-11
"""A size that meets a limit exactly must not lose to rounding noise."""


@dataclass(frozen=True)
class UnsizedLine:
    """Everything about the line but its bore."""

    fluid: Fluid
    flow: float
    roughness: float
    law: FrictionLaw
    run: Run
    expansion: Expansion | None = None

    def section(self, bore: float, show: Show = evaluate) -> Section:
        return round_section(bore, show)

    def line(self, bore: float) -> Line:
        section = self.section(bore)
        # The search may pass through bores that the roughness fills. The answer is checked afterward.
        relative = min(self.roughness / section.diameter, FILLED_PIPE)
        law = replace(self.law, relative_roughness=relative, laminar_constant=section.laminar_constant)
        return Line(self.fluid, section, law, self.run, expansion=self.expansion)

    def bore_at(self, velocity: float, show: Show = evaluate) -> float:
        return show(bore_for_velocity, self.flow, velocity)

    def bore(self, reynolds: float) -> float:
        return 4 * self.flow / (pi * self.fluid.kinematic_viscosity * reynolds)

    def reynolds(self, bore: float) -> float:
        return self.bore(1) / bore

    def speed(self, bore: float) -> float:
        return self.line(bore).speed(self.reynolds(bore))

    @property
    def per_metre(self) -> "UnsizedLine":
        """One metre of the straight pipe, whose head loss is the friction gradient."""
        return replace(self, run=Run(1), expansion=None)

    @property
    def valve_head(self) -> float:
        """What valves given by Kv and rated equipment take, which is the same in any bore."""
        return sum(count * fittings_head(rated_k(each, 1), self.flow) for each, count in self.run.fittings)

    @property
    def least_gas_drop(self) -> float | None:
        """What a gas loses in its valves and its rise, however wide the bore. None if a valve chokes."""
        assert self.expansion
        outlet = self.expansion.outlet(self.valve_head, 1e-9, self.line(1).valve_heads(self.speed(1)))
        return None if outlet.is_choked else outlet.drop

    def solve(self, head: float, drop: float | None = None) -> Solution:
        """For a head loss, or for the head that a pressure `drop` leaves."""

        def needed(reynolds: float, regime: Regime) -> float:
            line = self.line(self.bore(reynolds))
            return (
                line.head_loss(reynolds, regime)
                if drop is None
                else line.head_against(drop, reynolds, regime)
            )

        return solve_reynolds(needed, head, self.law.laminar_limit)


@dataclass(frozen=True, kw_only=True)
class UnsizedRectangle(UnsizedLine):
    """A duct of one height, whose width stands for the bore."""

    height: float

    @property
    def narrowest(self) -> float:
        """Re has a bound as the width goes to 0, so a search is held here. It is no answer."""
        return self.height / 100

    def section(self, bore: float, show: Show = evaluate) -> Section:
        return rectangle_section(bore, self.height, show)

    def bore_at(self, velocity: float, show: Show = evaluate) -> float:
        return show(width_for_velocity, self.flow, velocity, self.height)

    def bore(self, reynolds: float) -> float:
        return max(2 * self.flow / (self.fluid.kinematic_viscosity * reynolds) - self.height, self.narrowest)

    def reynolds(self, bore: float) -> float:
        return 2 * self.flow / (self.fluid.kinematic_viscosity * (bore + self.height))
