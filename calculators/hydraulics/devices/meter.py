"""An orifice plate, a nozzle or a venturi in a pipe, and the flow that goes with a differential."""

from dataclasses import dataclass, replace
from math import inf, log, pi, sqrt

from calculators.catalog.meters import ELEMENTS, VENTURIS, Element, venturi_loss_share
from calculators.hydraulics.fluid import Fluid
from calculators.physics.devices import meters as physics
from calculators.physics.equation import Show, evaluate
from calculators.physics.roots import Function, find_crossing
from calculators.units.sizes import INCH

BETA_RANGE = (1e-4, 0.99)
"""What can be calculated at all. The standard's own range is far narrower."""
HELD_BETA, HELD_BORE = 0.9, 0.025
"""Beyond these the coefficients' equations run away, so they are held at their values here."""
FITTING_REYNOLDS = 2e5
"""An orifice that is listed as a fitting has the K of this Re."""
_LEAST_EXPONENT = 1.001
_NOISE = 1e-14


@dataclass(frozen=True)
class Meter:
    element: str
    bore: float
    throat: float
    taps: str = "corner"
    convergent: str = "machined"
    calibrated: float | None = None
    """A discharge coefficient in place of the standard's."""

    @property
    def beta(self) -> float:
        return self.throat / self.bore

    @property
    def kind(self) -> Element:
        return ELEMENTS.get(self.element) or VENTURIS[self.convergent]

    def coefficient(self, reynolds: float, show: Show = evaluate) -> float:
        if constant := self.calibrated or self.kind.coefficient:
            return constant
        beta, reynolds = min(self.beta, HELD_BETA), max(reynolds, self.kind.held_reynolds)
        if self.element == "orifice":
            return self._orifice_coefficient(beta, reynolds, show)
        is_isa = self.element == "isa-nozzle"
        return show(
            physics.isa_nozzle_coefficient if is_isa else physics.long_radius_coefficient, beta, reynolds
        )

    def _orifice_coefficient(self, beta: float, reynolds: float, show: Show) -> float:
        bore = max(self.bore, HELD_BORE)
        viscous = show(physics.orifice_viscous_term, beta, reynolds)
        corner = show(physics.orifice_corner_coefficient, beta, reynolds, viscous)
        upstream = downstream = 0.0
        if self.taps != "corner":
            before, after = (INCH / bore, INCH / bore) if self.taps == "flange" else (1, 0.47)
            upstream = show(physics.orifice_upstream_term, before, viscous, beta)
            downstream = show(physics.orifice_downstream_term, 2 * after / (1 - beta), beta)
        small = show(physics.orifice_small_pipe_term, beta, bore) if bore < physics.SMALL_PIPE else 0.0
        return show(physics.orifice_coefficient, corner, upstream, downstream, small)

    def flow_coefficient(self, reynolds: float) -> float:
        return physics.meter_flow_coefficient(self.coefficient(reynolds), self.beta)

    def loss_share(self, flow_coefficient: float, show: Show = evaluate) -> float:
        if self.element == "venturi":
            return venturi_loss_share(self.beta, self.bore)
        return show(physics.meter_loss_share, flow_coefficient, self.beta)


def orifice_fitting_k(throat: float, bore: float, show: Show = evaluate) -> float:
    """On the pipe's velocity. One as wide as the pipe loses next to nothing."""
    meter = Meter("orifice", bore, min(throat, BETA_RANGE[1] * bore))
    coefficient = show(physics.meter_flow_coefficient, meter.coefficient(FITTING_REYNOLDS), meter.beta)
    return show(physics.orifice_k, meter.loss_share(coefficient, show), coefficient, meter.beta)


@dataclass(frozen=True)
class MeterRun:
    """A meter with a fluid in it, as that is at the upstream tap."""

    meter: Meter
    fluid: Fluid
    density: float

    def with_throat(self, throat: float) -> "MeterRun":
        return replace(self, meter=replace(self.meter, throat=throat))

    def reynolds(self, mass_flow: float) -> float:
        return 4 * mass_flow / (pi * self.meter.bore * self.density * self.fluid.kinematic_viscosity)

    def expansibility(self, differential: float, show: Show = evaluate) -> float:
        gas = self.fluid.gas
        if gas is None:
            return 1.0
        ratio = show(physics.meter_pressure_ratio, differential, gas.pressure)
        law = (
            physics.orifice_expansibility if self.meter.element == "orifice" else physics.nozzle_expansibility
        )
        return show(law, self.meter.beta, ratio, max(gas.exponent, _LEAST_EXPONENT))

    def effective(self, differential: float) -> float:
        """The differential, or that at which a gas's flow stops growing, if that is less."""
        gas = self.fluid.gas
        if gas is None:
            return differential

        def growth(trial: float) -> float:
            return self.expansibility(trial * 1.0001) * sqrt(1.0001) - self.expansibility(trial)

        least, most = 1e-3 * gas.pressure, 0.999 * gas.pressure
        if differential <= least or growth(min(differential, most)) > 0:
            return differential
        return find_crossing(growth, least, most)[0]

    def _drive(self, differential: float) -> float:
        """The mass flow that a flow coefficient of 1 would give."""
        held = self.effective(differential)
        return physics.meter_flow(1, self.expansibility(held), self.meter.throat, self.density, held)

    def mass_flow(self, differential: float) -> float:
        drive = self._drive(differential)
        if not drive:
            return 0.0
        return drive * _solve(
            lambda trial: trial / self.meter.flow_coefficient(self.reynolds(trial * drive)), 1, 1e-3, 1e3
        )

    def differential(self, mass_flow: float) -> float | None:
        """None for more than a gas can pass."""
        needed = mass_flow / self.meter.flow_coefficient(self.reynolds(mass_flow))
        as_liquid = (needed / physics.meter_flow(1, 1, self.meter.throat, self.density, 1)) ** 2
        gas = self.fluid.gas
        if gas is None or not mass_flow:
            return as_liquid
        most = self.effective(gas.pressure)
        if needed > self._drive(most) * (1 + 1e-12):
            return None
        return _solve(self._drive, min(needed, self._drive(most)), as_liquid / 2, most)

    def differential_to_lose(self, loss: float, mass_flow: float) -> float:
        return loss / self.meter.loss_share(self.meter.flow_coefficient(self.reynolds(mass_flow)))

    def mass_flow_to_lose(self, loss: float) -> float:
        least = self.mass_flow(loss)
        if not least:
            return 0.0
        return _solve(
            lambda trial: trial / self.mass_flow(self.differential_to_lose(loss, trial)),
            1,
            least / 2,
            least * 1e3,
        )

    def throat(self, mass_flow: float, drop: float, is_permanent: bool = False) -> float:
        """0 or infinity where no throat that can be calculated is small or large enough."""

        def passed(throat: float) -> float:
            run = self.with_throat(throat)
            differential = run.differential_to_lose(drop, mass_flow) if is_permanent else drop
            return run.meter.flow_coefficient(self.reynolds(mass_flow)) * run._drive(differential)

        least, most = (beta * self.meter.bore for beta in BETA_RANGE)
        if not passed(least) <= mass_flow <= passed(most):
            return 0.0 if mass_flow < passed(least) else inf
        return _solve(passed, mass_flow, least, most)


def _solve(function: Function, target: float, low: float, high: float) -> float:
    return find_crossing(lambda trial: log(function(trial) / target), low, high, _NOISE)[0]
