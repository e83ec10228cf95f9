"""What the fittings of a line lose, at any Reynolds number."""

from dataclasses import dataclass
from functools import cached_property
from math import atan, degrees, pi, sqrt

from calculators.catalog.materials import MATERIALS
from calculators.catalog.minor_losses.fittings import Fitting, Fittings
from calculators.hydraulics.section import Section
from calculators.physics.equation import Show, evaluate
from calculators.physics.friction import fully_rough
from calculators.physics.losses import total_k
from calculators.physics.minor_losses import fitting_forms
from calculators.physics.minor_losses import fittings as physics
from calculators.physics.minor_losses.fittings import CONE_SINE, sudden_contraction, sudden_expansion
from calculators.physics.regime import TURBULENT_LIMIT

_ROUGHEST_FITTING = 0.05
"""Keeps the fully rough factor on the Moody chart in a bore under a millimetre."""


@dataclass(frozen=True)
class Resistance:
    """Some fittings in one section."""

    fittings: Fittings
    other_k: float
    section: Section
    laminar_limit: float

    def k(self, reynolds: float) -> float:
        if not self.fittings or not 0 < reynolds < TURBULENT_LIMIT:
            return self.turbulent_k
        return self.other_k + sum(count * self.k_of(fitting, reynolds) for fitting, count in self.fittings)

    def continuous(self, reynolds: float) -> tuple[float, float]:
        """K and its d ln K / d ln Re."""
        k = self.k(reynolds)
        return k, (self.k(reynolds * (1 + _NUDGE)) / k - 1) / _NUDGE if k else 0.0

    @cached_property
    def turbulent_k(self) -> float:
        return self.crane_total(evaluate) if self.fittings else self.other_k

    def crane_total(self, show: Show) -> float:
        diameters = sum(fitting.diameters * count for fitting, count in self.fittings)
        fixed = sum(self._fixed_k(fitting) * count for fitting, count in self.fittings) + self.other_k
        return show(total_k, diameters, self.rough_darcy(show), fixed) if diameters else fixed

    def k_of(self, fitting: Fitting, reynolds: float) -> float:
        turbulent = self._turbulent_k_of(fitting)
        if fitting.k_1 is None or not 0 < reynolds < TURBULENT_LIMIT:
            return turbulent
        at = min(reynolds, self.laminar_limit)
        laminar = min(self.laminar_k_of(fitting, at), physics.greatest_laminar_k(turbulent, at))
        return laminar if at == reynolds else physics.across_band(laminar, turbulent, reynolds, at)

    def laminar_k_of(self, fitting: Fitting, reynolds: float, show: Show = evaluate) -> float:
        if fitting.seat and (ratio := self.seat_ratio(fitting)) < 1:
            # The seat has the line's Re over the ratio, and its velocity head over the ratio's fourth power.
            return show(physics.two_k, (fitting.k_1 or 0) / ratio**3, reynolds, self._turbulent_k_of(fitting))
        if fitting.darby:
            return show(physics.three_k, fitting.k_1, reynolds, *fitting.darby, self.section.diameter)
        rest = fitting.laminar_k or self._turbulent_k_of(fitting)
        return show(physics.two_k, fitting.k_1, reynolds, rest) if fitting.k_1 else rest

    def _turbulent_k_of(self, fitting: Fitting) -> float:
        return total_k(fitting.diameters, self.rough_darcy(), self._fixed_k(fitting))

    def seat_ratio(self, fitting: Fitting) -> float:
        """A valve that is larger than its line counts as the line's size."""
        seat = fitting.seat
        return min(seat.share or seat.bore / self.section.diameter, 1.0) if seat else 1.0

    def seat_k(self, fitting: Fitting, show: Show = evaluate) -> float:
        assert fitting.seat
        ratio, cones = self.seat_ratio(fitting), fitting.seat.cones
        inlet, outlet = map(fitting_forms.cone_share, cones, (True, False)) if cones else (ratio, ratio)
        return show(
            fitting_forms.reduced_seat_k, self._turbulent_k_of(fitting.seat.valve), inlet, ratio, outlet
        )

    def lift_velocity(self, fitting: Fitting, density: float, show: Show = evaluate) -> float:
        """The least in the line at which a check valve is fully open."""
        return show(fitting_forms.full_lift_velocity, fitting.lift, self.seat_ratio(fitting), density)

    def _fixed_k(self, fitting: Fitting) -> float:
        if fitting.seat:
            return self.seat_k(fitting)
        if fitting.orifice:
            return self.orifice_k(fitting)
        return rated_k(fitting, self.section.area) or fitting.fixed_k

    def orifice_k(self, fitting: Fitting, show: Show = evaluate) -> float:
        """A duct counts as the round pipe of its area."""
        from calculators.hydraulics.devices.meter import orifice_fitting_k  # Few lines have one.

        return orifice_fitting_k(fitting.orifice, sqrt(4 * self.section.area / pi), show)

    def rough_darcy(self, show: Show = evaluate) -> float:
        return show(fully_rough, min(MATERIALS["steel"].roughness / self.section.diameter, _ROUGHEST_FITTING))


def rated_k(fitting: Fitting, area: float, show: Show = evaluate) -> float:
    """Of a valve by its Kv or equipment by its drop, which lose the same in any bore. 0 for any other."""
    if fitting.rated:
        assert fitting.rated_point, "Equipment is rated for its fluid before it is used."
        return show(physics.equipment_k, area, *fitting.rated_point)
    return show(physics.valve_k, area, fitting.kv) if fitting.kv else 0.0


_ENTRANCE_K_1 = 160
_NUDGE = 1e-6


def change_of_bore(area: float, other_area: float, narrows: bool, cone: Fitting | None) -> Fitting:
    """Crane's K in turbulent flow and Hooper's in laminar, on the velocity in `area`."""
    ratio = area / other_area
    small = min(ratio, 1 / ratio)
    speeding = max(ratio, 1)  # Both give K on the velocity in the smaller bore.
    if cone is None:
        share, labels = 1.0, ("Sudden contraction", "Sudden expansion")
    else:
        step = abs(sqrt(area / pi) - sqrt(other_area / pi))
        angle = 2 * atan(step / cone.cone_length) if cone.cone_length else cone.cone_angle
        share = fitting_forms.cone_share(angle, narrows) if angle else (1.6 if narrows else 2.6) * CONE_SINE
        shape = f"{degrees(angle) or 30:.3g}° cone"
        labels = (f"Reducer, {shape}", f"Expander, {shape}")
    scale = speeding**2 * share
    laminar = scale * (1 - small**2)
    if narrows:
        k, k_1 = scale * sudden_contraction(small), laminar * _ENTRANCE_K_1 / sqrt(speeding)
        return Fitting("", labels[0], fixed_k=k, k_1=k_1, laminar_k=1.2 * laminar)
    return Fitting("", labels[1], fixed_k=scale * sudden_expansion(small), k_1=0, laminar_k=2 * laminar)
