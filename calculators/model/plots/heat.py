"""The charts of heat transfer."""

from calculators.hydraulics.heat.film import FilmLaw
from calculators.hydraulics.heat.heat_path import Cooling
from calculators.physics.regime import TURBULENT_LIMIT, Regime
from calculators.records.charts import Axis, Band, Curve, Path, Plot, even_steps, log_steps
from calculators.records.terms import amount
from calculators.units import measures as m

_LEAST_SPAN = 0.1
"""In kelvin."""


def nusselt_chart(law: FilmLaw, reynolds: float, regime: Regime) -> Plot:
    across, limit = Axis.around("Reynolds number", (100, 1e6), [reynolds]), law.friction.laminar_limit

    def path(low: float, high: float, by: Regime) -> Path:
        """Without the points at which Gnielinski's formula fails, far outside its range."""
        points = ((each, law.nusselt(each, by)) for each in log_steps(low, high, 16))
        return tuple(point for point in points if point[1] > 0)

    curves = (
        Curve(path(across.low, limit, "laminar")),
        Curve(path(limit, TURBULENT_LIMIT, "laminar"), "other"),
        Curve(path(limit, TURBULENT_LIMIT, "transitional"), "other"),
        Curve(path(TURBULENT_LIMIT, across.high, "turbulent")),
    )
    own = law.nusselt(reynolds, regime)
    values = [own, *(nusselt for curve in curves for _, nusselt in curve.points)]
    return Plot(
        "Nusselt number",
        (
            *("For this wall, at Pr = ", amount("prandtl", law.prandtl), ". The point is Nu = "),
            *(amount("nusselt", own), " at Re = ", amount("reynolds", reynolds), "."),
        ),
        across,
        Axis("Nusselt number", min(values) / 2, max(values) * 2, logarithmic=True),
        tuple(curve for curve in curves if curve.points),
        (Band(limit, TURBULENT_LIMIT, "transitional"),),
        ((reynolds, own),),
    )


def temperature_along(cooling: Cooling, length: float) -> Plot:
    distances = sorted({*even_steps(0, length, 24), *(distance for distance, _ in cooling.stations)})
    inlet, outlet = cooling.inlet, cooling.temperature(length)
    margin = max(abs(cooling.fall), _LEAST_SPAN) / 8
    return Plot(
        "Temperature along the pipe",
        ("From ", amount("temperature", inlet), " to ", amount("temperature", outlet), " at the outlet."),
        Axis("Distance from the inlet", 0, length, m.LENGTH),
        Axis(
            "Temperature of the fluid",
            min(inlet, outlet) - margin,
            max(inlet, outlet) + margin,
            m.TEMPERATURE,
        ),
        (Curve(tuple((distance, cooling.temperature(distance)) for distance in distances)),),
        points=((length, outlet),),
    )
