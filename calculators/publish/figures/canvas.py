"""What the figures share: their width, colours, axes and lettering."""

from collections.abc import Callable, Iterable
from math import log10
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from calculators.physics.regime import LAMINAR_LIMIT, TURBULENT_LIMIT
from calculators.units.printing import superscript

WIDTH = 330
"""A phone's column, in pixels. On a wider page the picture grows, but its lettering hardly does."""

# Stand-ins, which `inline` swaps for the theme's variables.
INK, MUTED, RULE, BLUE, ORANGE, GREEN, PAPER = (f"#00000{n}" for n in range(1, 8))
VARIABLES = {
    INK: "--pf-ink",
    MUTED: "--pf-muted",
    RULE: "--pf-rule",
    BLUE: "--pf-blue",
    ORANGE: "--pf-orange",
    GREEN: "--pf-green",
    PAPER: "--pf-paper",
}

STYLE: dict[str, Any] = {
    "svg.fonttype": "none",
    "font.size": 11,
    "text.color": INK,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.axisbelow": True,
    "grid.color": RULE,
    "lines.linewidth": 2,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "xtick.minor.size": 0,
    "ytick.minor.size": 0,
}


def plot_area(figure: Figure, height: float, margins: tuple[float, float, float, float]) -> Axes:
    """`margins` are top, right, bottom and left, in pixels."""
    top, right, bottom, left = margins
    figure.set_size_inches(WIDTH / 72, height / 72)
    return figure.add_axes(
        (left / WIDTH, bottom / height, 1 - (left + right) / WIDTH, 1 - (top + bottom) / height)
    )


def drawing_area(figure: Figure, height: float) -> Axes:
    """No axes, and coordinates in pixels from the lower left."""
    axes = plot_area(figure, height, (0, 0, 0, 0))
    axes.set(xlim=(0, WIDTH), ylim=(0, height))
    axes.set_axis_off()
    return axes


def curve(axes: Axes, function: Callable[[float], float], steps: Iterable[float], **style: Any) -> None:
    along = list(steps)
    axes.plot(along, [function(step) for step in along], **style)


def label(axes: Axes, x: float, y: float, text: str, align: str = "left", **style: Any) -> None:
    axes.text(x, y, text, ha=align, va="center_baseline", rotation_mode="anchor", **style)


def reynolds_axis(axes: Axes, low: float, high: float) -> None:
    axes.set(xscale="log", xlim=(low, high), xlabel="Reynolds number")
    powers = [power for power in range(10) if log10(low) <= power <= log10(high)]
    axes.set_xticks([10**power for power in powers], [f"10{superscript(power)}" for power in powers])


def log_ticks(axes: Axes, low: float, high: float, ticks: Iterable[float]) -> None:
    """A logarithmic vertical axis, labelled in plain numbers."""
    marked = list(ticks)
    axes.set(yscale="log", ylim=(low, high))
    axes.set_yticks(marked, [f"{tick:g}" for tick in marked])
    axes.set_yticks([], minor=True)


def shade_band(axes: Axes) -> None:
    axes.axvspan(LAMINAR_LIMIT, TURBULENT_LIMIT, color=ORANGE, alpha=0.16, linewidth=0)
