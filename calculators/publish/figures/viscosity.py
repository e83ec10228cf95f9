"""Kinematic viscosity against temperature, for five fluids."""

from collections.abc import Callable
from functools import partial

from matplotlib.figure import Figure

from calculators.properties.fluids.air import air
from calculators.properties.fluids.glycerin import glycerin
from calculators.properties.fluids.oil import oil
from calculators.properties.iapws import water
from calculators.properties.liquids.glycol import glycol
from calculators.properties.state import State
from calculators.publish.figures.canvas import (
    BLUE,
    GREEN,
    INK,
    MUTED,
    ORANGE,
    curve,
    label,
    log_ticks,
    plot_area,
)
from calculators.records.charts import even_steps
from calculators.units.printing import format_number
from calculators.units.table import ICE_POINT

_Fluid = Callable[[float], State]

# Name, model, colour, dash, and where the name stands.
_FLUIDS: tuple[tuple[str, _Fluid, str, str, tuple[float, float]], ...] = (
    ("Glycerin", glycerin, INK, ":", (24, 1800)),
    ("Oil, VG 46", partial(oil, 46), ORANGE, "-", (3, 72)),
    ("Air", air, MUTED, "--", (4, 21)),
    ("40% propylene glycol", partial(glycol, "propylene", 0.4), GREEN, "-.", (38, 3.7)),
    ("Water", water, BLUE, "-", (8, 0.62)),
)
_HOTTEST = 99.9
"""Water at 1 atm boils just short of 100 °C."""


def _centistokes(fluid: _Fluid, celsius: float) -> float:
    return 1e6 * fluid(ICE_POINT + celsius).kinematic_viscosity


def against_temperature(figure: Figure) -> str:
    axes = plot_area(figure, 290, (36, 12, 36, 52))
    log_ticks(axes, 0.2, 1e4, (1, 10, 100, 1000))
    axes.set(xlim=(0, 100), xlabel="Temperature, °C", ylabel="Kinematic viscosity, mm²/s (cSt)")
    axes.grid()
    fahrenheit = axes.secondary_xaxis("top", (lambda c: 1.8 * c + 32, lambda f: (f - 32) / 1.8))  # type: ignore[operator]
    fahrenheit.set(xlabel="Temperature, °F", xticks=range(32, 213, 36))
    spans = []
    for name, fluid, colour, dash, (x, y) in _FLUIDS:
        curve(axes, partial(_centistokes, fluid), even_steps(0, _HOTTEST, 50), color=colour, linestyle=dash)
        label(axes, x, y, name, color=colour)
        cold, hot = (format_number(_centistokes(fluid, celsius), 2) for celsius in (0, _HOTTEST))
        spans.append(f"{name}: {cold} to {hot}")
    return f"Kinematic viscosity in mm²/s, from 0 to 100 °C. {'. '.join(spans)}."
