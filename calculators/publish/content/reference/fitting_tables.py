"""The reference tables of fittings."""

from math import inf

from calculators.catalog.materials import MATERIALS
from calculators.catalog.minor_losses.fittings import FITTINGS
from calculators.catalog.pipes import DN_BY_NPS, SERIES, sizes
from calculators.hydraulics.resistance import Resistance
from calculators.hydraulics.section import round_section
from calculators.physics.friction import fully_rough
from calculators.physics.regime import LAMINAR_LIMIT
from calculators.publish.content.reference.layout import NONE, figures, markdown_table, side_by_side

_FITTING_SIZES = ("2 in", "4 in", "8 in")


def fittings_table() -> str:
    """Each fitting's L/D, and its K in some sizes of Schedule 40."""
    bores = [sizes(SERIES["sch 40"])[size].bore for size in _FITTING_SIZES]
    rows = (
        [
            f"{fitting.label}<small>`{fitting.name}`</small>",
            f"{fitting.diameters:g}" if fitting.diameters else NONE,
            *(
                figures(Resistance((), 0, round_section(bore), LAMINAR_LIMIT).k_of(fitting, inf), 2)
                for bore in bores
            ),
        ]
        for fitting in FITTINGS
        if fitting.diameters or fitting.fixed_k
    )
    return side_by_side(
        markdown_table(["Fitting", "L/D", *(f"K<br>{size}" for size in _FITTING_SIZES)], rows)
    )


def laminar_table() -> str:
    """Each fitting's constants for laminar flow."""
    rows = (
        [
            fitting.label,
            f"{fitting.k_1:g}",
            *(f"{k:g}" for k in fitting.darby or ()),
            *([] if fitting.darby else [NONE, NONE]),
        ]
        for fitting in FITTINGS
        if fitting.k_1
    )
    return side_by_side(markdown_table(["Fitting", "$K_1$", r"$K_\text{i}$", r"$K_\text{d}$"], rows))


def rough_factor_table(*listed: str) -> str:
    """The factor that turns L/D into K, in some sizes of Schedule 40."""
    pipes, steel = sizes(SERIES["sch 40"]), MATERIALS["steel"].roughness
    rows = (
        [nps, str(DN_BY_NPS[nps]), figures(fully_rough(steel / pipes[f"{nps} in"].bore), 3)] for nps in listed
    )
    return side_by_side(markdown_table(["Size, in", "DN", r"$f_\text{T}$"], rows))
