"""The friction factor of a wall, at any Reynolds number."""

from collections.abc import Callable
from dataclasses import dataclass

from calculators.physics import friction as physics
from calculators.physics.equation import EQUATIONS, Equation, Show, evaluate
from calculators.physics.minor_losses.fittings import across_band
from calculators.physics.regime import TURBULENT_LIMIT, Regime


def method_equation(method: str) -> Equation:
    return EQUATIONS[physics.METHODS[method].__name__]


def method_darcy(method: str, reynolds: float, relative_roughness: float, show: Show = evaluate) -> float:
    formula: Callable[..., float] = physics.METHODS[method]
    return (
        show(formula, reynolds) if formula is physics.blasius else show(formula, reynolds, relative_roughness)
    )


def _bridged_darcy(reynolds: float, laminar_limit: float, turbulent_darcy: float) -> tuple[float, float]:
    """The factor in the band, and its d ln f / d ln Re. The loss runs straight against Re²."""
    laminar = physics.poiseuille(laminar_limit)
    darcy = across_band(laminar, turbulent_darcy, reynolds, laminar_limit)
    low, high = laminar_limit**2, TURBULENT_LIMIT**2
    return darcy, 2 * (turbulent_darcy * high - laminar * low) / (high - low) / darcy - 2


@dataclass(frozen=True)
class FrictionLaw:
    """The friction factor of one conduit, at any Reynolds number."""

    relative_roughness: float
    laminar_limit: float
    method: str = "colebrook"
    laminar_constant: float | None = physics.ROUND_LAMINAR_CONSTANT
    given: float | None = None
    """A factor that holds in every regime. The rest then serves only to compare it with."""

    def darcy(self, reynolds: float, regime: Regime, show: Show = evaluate) -> float:
        if self.given:
            return self.given
        if regime != "laminar":
            # In the band Colebrook-White is the safe side for pressure drop, whichever formula was chosen.
            method = self.method if regime == "turbulent" else "colebrook"
            return method_darcy(method, reynolds, self.relative_roughness, show)
        if self.laminar_constant in (None, physics.ROUND_LAMINAR_CONSTANT):
            return show(physics.poiseuille, reynolds)
        return show(physics.laminar_darcy, self.laminar_constant, reynolds)

    def continuous(self, reynolds: float) -> tuple[float, float]:
        """The factor and its d ln f / d ln Re, with the band bridged: a network cannot balance at a jump."""
        if self.given:
            return self.given, 0.0
        if reynolds <= self.laminar_limit:
            return self.darcy(reynolds, "laminar"), -1.0
        if reynolds < TURBULENT_LIMIT:
            return _bridged_darcy(reynolds, self.laminar_limit, self.darcy(TURBULENT_LIMIT, "turbulent"))
        darcy = self.darcy(reynolds, "turbulent")
        return darcy, physics.colebrook_log_slope(reynolds, self.relative_roughness, darcy)
