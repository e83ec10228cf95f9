"""The kinds of segment, and the head that each takes from a mass flow."""

from dataclasses import dataclass
from functools import cached_property

from calculators.hydraulics.devices.pumps import PumpSet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.gas.expansion import Expansion, expansion_of
from calculators.hydraulics.line import Line, energy_factor
from calculators.hydraulics.section import Section
from calculators.physics.flow import reynolds_number
from calculators.physics.losses import fittings_head
from calculators.physics.minor_losses.fittings import valve_k
from calculators.physics.regime import TURBULENT_LIMIT
from calculators.units.table import GRAVITY


@dataclass(frozen=True, kw_only=True)
class Segment:
    fluid: Fluid
    density: float
    vapour_pressure: float
    """0 where it is not known."""
    laminar_limit: float
    rise: float
    start: Section | None
    end: Section | None
    """The sections in which its two pressures are taken. None is a tank, where the fluid is at rest."""

    @property
    def is_unknown(self) -> bool:
        """Its head is what the balance is solved for. Until then it takes none."""
        return False

    @property
    def length(self) -> float:
        return 0.0

    @cached_property
    def expansion(self) -> Expansion:
        """Of a gas, on the level."""
        assert self.fluid.gas
        return expansion_of(self.fluid.gas)

    def head_taken(self, mass_flow: float) -> float:
        """Negative for a pump."""
        raise NotImplementedError

    def velocity_head(self, section: Section | None, mass_flow: float) -> float:
        if section is None:
            return 0.0
        speed = mass_flow / (self.density * section.area)
        reynolds = reynolds_number(speed, section.diameter, self.fluid.kinematic_viscosity)
        return fittings_head(energy_factor(reynolds, self.laminar_limit), speed)

    def gained_head(self, mass_flow: float) -> float:
        turbulent_from, at_unit_flow = self._turbulent_gain
        if mass_flow >= turbulent_from:
            return at_unit_flow * mass_flow**2
        return self.velocity_head(self.end, mass_flow) - self.velocity_head(self.start, mass_flow)

    @cached_property
    def _turbulent_gain(self) -> tuple[float, float]:
        """The mass flow from which both ends are turbulent, and from there the gain over its square."""
        ends = [(sign, each) for sign, each in ((-1, self.start), (1, self.end)) if each]
        viscosity = self.density * self.fluid.kinematic_viscosity
        flows = (TURBULENT_LIMIT * viscosity * each.area / each.diameter for _, each in ends)
        gains = (sign * fittings_head(1, 1 / (self.density * each.area)) for sign, each in ends)
        return max(flows, default=0.0), sum(gains)

    def drop(self, mass_flow: float) -> float:
        """Start less end, at a constant density."""
        return self.density * GRAVITY * (self.head_taken(mass_flow) + self.rise + self.gained_head(mass_flow))


@dataclass(frozen=True, kw_only=True)
class PipeSegment(Segment):
    line: Line
    """Its fittings include the loss of joining it to what comes before."""

    @property
    def length(self) -> float:
        return self.line.run.length

    def speed(self, mass_flow: float) -> float:
        return mass_flow / (self.density * self.line.section.area)

    def head_taken(self, mass_flow: float) -> float:
        return self.line.head_loss(self._unit_reynolds * mass_flow)

    @cached_property
    def _unit_reynolds(self) -> float:
        return self.line.reynolds(self.speed(1))


@dataclass(frozen=True, kw_only=True)
class Equipment(Segment):
    rated_drop: float
    rated_flow: float | None
    """By mass. The drop goes as its square, or with none is fixed."""

    def head_taken(self, mass_flow: float) -> float:
        scale = (mass_flow / self.rated_flow) ** 2 if self.rated_flow else 1.0
        return self.rated_drop * scale / (self.density * GRAVITY)


@dataclass(frozen=True, kw_only=True)
class Valve(Segment):
    kv: float | None

    @property
    def is_unknown(self) -> bool:
        return self.kv is None

    def head_taken(self, mass_flow: float) -> float:
        # The loss is the same in any bore, so one of unit area stands in.
        return fittings_head(valve_k(1, self.kv), mass_flow / self.density) if self.kv else 0.0


@dataclass(frozen=True, kw_only=True)
class Pump(Segment):
    head: float | None
    curve: PumpSet | None

    @property
    def is_unknown(self) -> bool:
        return self.head is None and self.curve is None

    def head_taken(self, mass_flow: float) -> float:
        return -(self.curve.head(mass_flow / self.density) if self.curve else self.head or 0.0)


@dataclass(frozen=True, kw_only=True)
class Turbine(Segment):
    head: float | None

    @property
    def is_unknown(self) -> bool:
        return self.head is None

    def head_taken(self, mass_flow: float) -> float:
        return self.head or 0.0
