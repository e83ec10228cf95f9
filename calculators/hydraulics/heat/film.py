"""The Nusselt number inside one pipe, at any Reynolds number."""

from dataclasses import dataclass

from calculators.hydraulics.friction import FrictionLaw
from calculators.physics.equation import Show, evaluate
from calculators.physics.heat import convection
from calculators.physics.regime import Regime


@dataclass(frozen=True)
class FilmLaw:
    friction: FrictionLaw
    prandtl: float
    diameter: float
    length: float | None
    """With none, the flow is taken as developed."""

    def nusselt(self, reynolds: float, regime: Regime, show: Show = evaluate) -> float:
        if regime != "laminar":
            return show(convection.gnielinski, reynolds, self.prandtl, self.friction.darcy(reynolds, regime))
        if self.length is None:
            return convection.LAMINAR_NUSSELT
        return show(
            convection.hausen,
            show(convection.graetz_number, reynolds, self.prandtl, self.diameter, self.length),
        )
