"""The energy and hydraulic grade lines of the line that the page on energy works through."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from calculators.physics.friction import colebrook
from calculators.physics.losses import darcy_weisbach, fittings_head
from calculators.physics.minor_losses.fittings import sudden_contraction
from calculators.physics.sections import round_area
from calculators.publish.figures.canvas import BLUE, INK, MUTED, ORANGE, label, plot_area

_FLOW, _KINEMATIC_VISCOSITY, _ROUGHNESS = 0.01, 1.0034e-6, 0.045e-3
_WIDE, _NARROW = 0.07793, 0.0525
_JOINT, _END = 10, 15
_UPPER_SURFACE, _AXIS = 7.0, 1.0
_ENTRANCE_K = 0.5
_TANK, _FLOOR = 2.0, 0.4

Points = list[tuple[float, float]]


def _grades() -> tuple[Points, Points]:
    """Total head, then piezometric head, at the start and the end of each bore."""
    energy: Points = []
    hydraulic: Points = []
    total = _UPPER_SURFACE
    contraction = sudden_contraction((_NARROW / _WIDE) ** 2)
    for start, end, bore, k in ((0, _JOINT, _WIDE, _ENTRANCE_K), (_JOINT, _END, _NARROW, contraction)):
        velocity = _FLOW / round_area(bore)
        darcy = colebrook(velocity * bore / _KINEMATIC_VISCOSITY, _ROUGHNESS / bore)
        friction = darcy_weisbach(darcy, end - start, bore, velocity)
        for distance, loss in ((start, fittings_head(k, velocity)), (end, friction)):
            total -= loss
            energy.append((distance, total))
            hydraulic.append((distance, total - fittings_head(1, velocity)))
    return energy, hydraulic


def between_tanks(figure: Figure) -> str:
    axes = plot_area(figure, 270, (6, 4, 36, 32))
    energy, hydraulic = _grades()
    lower_surface = hydraulic[-1][1]
    for points, colour, dashes in ((energy, ORANGE, "-"), (hydraulic, BLUE, "--")):
        whole = [(0, _UPPER_SURFACE), *points, (_END, lower_surface)]
        axes.plot(*zip(*whole, strict=True), color=colour, linestyle=dashes, zorder=3)
    _draw_line(axes, lower_surface)
    _mark_heads(axes, energy[2:], hydraulic[2:])
    label(axes, 2.5, 7.25, "Energy grade line", color=ORANGE)
    label(axes, 0.6, 5.65, "Hydraulic grade line", color=BLUE)
    axes.set(xlim=(-_TANK - 0.4, _END + _TANK + 0.2), ylim=(0, 7.8), xticks=[0, 5, _JOINT, _END])
    axes.set(xlabel="Distance along the pipe, m", ylabel="Head above the datum, m")
    axes.tick_params(length=3)
    axes.spines[["top", "right"]].set_visible(False)
    return (
        "Two tanks joined by a level pipe that narrows. The energy grade line falls from the upper surface, "
        f"at {_UPPER_SURFACE:g} m, to the lower, at {lower_surface:.1f} m. It steps down at the entrance, "
        "the contraction and the exit, and is steeper in the narrow pipe. The hydraulic grade line runs "
        "one velocity head below it."
    )


def _draw_line(axes: Axes, lower_surface: float) -> None:
    water: dict[str, Any] = {"color": BLUE, "alpha": 0.14, "linewidth": 0}
    along = [0, _JOINT, _JOINT, _END]
    radii = [3 * bore for bore in (_WIDE, _WIDE, _NARROW, _NARROW)]
    top, bottom = ([_AXIS + side * radius for radius in radii] for side in (1, -1))
    left, right = -_TANK, _END + _TANK
    upper_rim, lower_rim = _UPPER_SURFACE + 0.5, lower_surface + 0.5
    axes.fill_between(along, bottom, top, **water)
    for ends, surface in (((left, 0), _UPPER_SURFACE), ((_END, right), lower_surface)):
        axes.fill_between(ends, _FLOOR, surface, **water)
        axes.hlines(surface, *ends, color=BLUE, linewidth=1)
    wall: dict[str, Any] = {"color": INK, "linewidth": 1.2}
    axes.plot([0, *along, _END], [upper_rim, *top, lower_rim], **wall)
    axes.plot(
        [left, left, 0, *along, _END, right, right],
        [upper_rim, _FLOOR, _FLOOR, *bottom, _FLOOR, _FLOOR, lower_rim],
        **wall,
    )


def _mark_heads(axes: Axes, energy: Points, hydraulic: Points) -> None:
    """The three parts of the total head, halfway along the narrow pipe."""
    middle = (_JOINT + _END) / 2
    total, piezometric = ((first[1] + last[1]) / 2 for first, last in (energy, hydraulic))
    axes.vlines(middle, 0, total, color=MUTED, linewidth=1.2)
    axes.hlines([_AXIS, piezometric, total], middle - 0.25, middle + 0.25, color=INK, linewidth=1.2, zorder=4)
    label(axes, middle - 0.4, 0.4, "Elevation head", "right")
    label(axes, middle - 0.4, 2.5, "Pressure head", "right")
    axes.plot([middle, middle + 1.8], [(total + piezometric) / 2, total + 0.6], color=MUTED, linewidth=0.7)
    label(axes, middle + 2.1, total + 0.9, "Velocity head", "center")
