"""Fittings and open valves: Crane TP-410's loss in turbulent flow, and Darby's or Hooper's in laminar."""

from dataclasses import dataclass
from math import inf
from typing import Literal

from calculators.units.reading import Quantity

MAX_COUNT = 9999


@dataclass(frozen=True)
class RatedDrop:
    """What a coil, a filter or an exchanger loses at one flow, as it was written."""

    drop: Quantity
    flow: Quantity
    is_on_water: bool = False


@dataclass(frozen=True)
class Seat:
    """A valve's seat that is narrower than its line: by its own bore, or else as a share of the line's."""

    valve: "Fitting"
    """The same valve at full bore."""
    bore: float
    share: float
    cones: tuple[float, float] | None
    """The whole angles of the inlet and the outlet. None in a body like a globe valve's."""


@dataclass(frozen=True)
class Junction:
    """A tee or a wye, by how the flow splits."""

    is_joining: bool
    branch_share: float
    area_ratio: float
    angle: int
    speeding: float
    """The velocity of the combined flow over that of the line."""

    @property
    def case(self) -> tuple[bool, float, float, int]:
        """What Crane's coefficients depend on."""
        return self.is_joining, self.branch_share, self.area_ratio, self.angle


@dataclass(frozen=True)
class Fitting:
    name: str
    label: str
    diameters: float = 0
    """L/D: K is this many times the fully rough friction factor of clean steel of the same bore."""
    k_1: float | None = None
    """In laminar flow K has a term of this over Re. None where that is not known."""
    darby: tuple[float, float] | None = None
    """Ki and Kd, which give the rest of the laminar K."""
    fixed_k: float = 0
    laminar_k: float | None = None
    """The rest of the laminar K, where it is neither Darby's nor the turbulent K."""
    kv: float = 0
    """A valve's flow at a drop of 1 bar, in m³/s of water."""
    orifice: float = 0
    """The bore of a restriction orifice."""
    aliases: tuple[str, ...] = ()
    is_one_way: bool = False
    bores: tuple[float, float] = (0, inf)
    end: Literal["", "entrance", "exit", "reducer", "expander"] = ""
    """What it is, if it joins the line to something else."""
    cone_angle: float = 0
    cone_length: float = 0
    """Of a reducer or an expander. With neither, it is a cone of 30°."""
    seat: Seat | None = None
    junction: Junction | None = None
    lift: float = 0
    """A check valve is fully open from this velocity over the root of the density, in SI."""
    source: str = "crane"
    note: str = ""
    rated: RatedDrop | None = None
    rated_point: tuple[float, float] | None = None
    """The same as a volume flow and a head, once the fluid is known."""


Fittings = tuple[tuple[Fitting, int], ...]
"""Each with its count."""


def _row(
    name: str, label: str, diameters: float, k_1: float, k_i: float, k_d: float, *aliases: str
) -> Fitting:
    return Fitting(name, label, diameters, k_1, (k_i, k_d), aliases=aliases)


def _duct(name: str, label: str, k: float, *aliases: str) -> Fitting:
    return Fitting(name, label, fixed_k=k, aliases=aliases, source="smacna")


_THREADED = "An elbow is taken as threaded. A flanged elbow loses a third less, and a welded one half."
_CLEAN = "A strainer is taken as a clean {}, at the low end of makers' figures. Prefer its own Kv or Cv."
_CENTRIC = (
    "A butterfly valve is taken as centric, the kind that loses least. A “double offset butterfly valve” "
    "loses about 1.6 times as much, and a “triple offset butterfly valve” 2 to 5 times."
)
_TILTED = (
    "A tilting check valve is taken to open to 5° from the flow, the kind that loses least. "
    "A “tilting check 15” opens to 15°, and loses three times as much."
)
_TO_8_INCHES = (0, 0.22)
_ELBOWS = ("standard elbow", "elbow 90", "Elbow, 90° standard")
_LONG = ("long radius elbow", "long elbow 90", "welded elbow", "welded elbow 90", "butt weld elbow", "bend")

FITTINGS = (
    Fitting("elbow", "Elbow, 90°", 30, 800, (0.14, 4), aliases=_ELBOWS, note=_THREADED),
    _row("threaded elbow", "Elbow, 90° threaded", 30, 800, 0.14, 4, "screwed elbow", "screwed elbow 90"),
    _row("flanged elbow", "Elbow, 90° flanged", 20, 800, 0.091, 4, "short radius elbow"),
    _row("long elbow", "Elbow, 90° long radius", 14, 800, 0.071, 4.2, *_LONG),
    _row("mitre elbow", "Elbow, 90° mitred", 60, 1000, 0.27, 4, "miter elbow", "mitre bend", "miter bend"),
    _row("elbow 45", "Elbow, 45° standard", 16, 500, 0.071, 4.2, "bend 45"),
    _row("return bend", "Return bend, 180° close", 50, 1000, 0.23, 4, "bend 180", "u bend"),
    _row("tee run", "Tee, through the run", 20, 200, 0.091, 4, "tee through", "tee straight", "tee line"),
    _row("tee branch", "Tee, through the branch", 60, 500, 0.274, 4, "tee side"),
    Fitting("coupling", "Coupling or union", fixed_k=0.04, k_1=0, aliases=("union",)),
    _row("gate valve", "Gate valve", 8, 300, 0.037, 3.9, "sluice valve"),
    _row("ball valve", "Ball valve, full bore", 3, 300, 0.017, 3.5),
    _row("plug valve", "Plug valve, straight", 18, 300, 0.084, 3.9),
    _row("3-way valve run", "Three-way plug valve, straight through", 30, 300, 0.14, 4),
    _row("3-way valve branch", "Three-way plug valve, turning", 90, 500, 0.41, 4),
    Fitting("butterfly valve", "Butterfly valve, 2 to 8 in", 45, 800, bores=_TO_8_INCHES, note=_CENTRIC),
    Fitting(
        "medium butterfly valve", "Butterfly valve, 10 to 14 in", 35, 800, bores=(0.22, 0.37), note=_CENTRIC
    ),
    Fitting(
        "large butterfly valve", "Butterfly valve, 16 in and over", 25, 800, bores=(0.35, inf), note=_CENTRIC
    ),
    Fitting("double offset butterfly valve", "Butterfly valve, double offset", 74, 800, bores=_TO_8_INCHES),
    Fitting("triple offset butterfly valve", "Butterfly valve, triple offset", 218, 800, bores=_TO_8_INCHES),
    _row("diaphragm valve", "Diaphragm valve, weir", 149, 1000, 0.69, 4.9),
    _row("y valve", "Y-pattern globe valve", 55, 950, 0.25, 4, "y globe valve", "oblique valve"),
    _row("angle valve", "Angle valve", 150, 1000, 0.69, 4),
    _row("globe valve", "Globe valve", 340, 1500, 1.7, 3.6),
    Fitting("swing check", "Check valve, swing", 100, 1500, (0.46, 4), is_one_way=True, lift=45),
    Fitting("lift check", "Check valve, lift", 600, 2000, (2.85, 3.8), is_one_way=True, lift=50),
    Fitting(
        "tilting check",
        "Check valve, tilting disc",
        40,
        1000,
        is_one_way=True,
        bores=_TO_8_INCHES,
        lift=100,
        note=_TILTED,
    ),
    Fitting(
        "tilting check 15",
        "Check valve, tilting disc at 15°",
        120,
        1000,
        is_one_way=True,
        lift=40,
        bores=_TO_8_INCHES,
    ),
    # A foot valve takes the K1 of the check valve that it is built like.
    Fitting("foot valve", "Foot valve, poppet disc", 420, 2000, is_one_way=True, lift=20),
    Fitting("hinged foot valve", "Foot valve, hinged disc", 75, 1500, is_one_way=True, lift=45),
    Fitting(
        "y strainer",
        "Strainer, Y type",
        fixed_k=2,
        aliases=("strainer", "wye strainer"),
        note=_CLEAN.format("Y type"),
    ),
    Fitting("basket strainer", "Strainer, basket", fixed_k=2.1, note=_CLEAN.format("basket")),
    Fitting(
        "reducer", "Reducer, to or from the bore of an end", end="reducer", aliases=("concentric reducer",)
    ),
    Fitting("expander", "Expander, to or from the bore of an end", end="expander", aliases=("increaser",)),
    Fitting(
        "entrance",
        "Entrance, sharp-edged",
        fixed_k=0.5,
        k_1=160,
        end="entrance",
        aliases=("sharp entrance", "pipe entrance"),
    ),
    Fitting("projecting entrance", "Entrance, inward projecting", fixed_k=0.78, k_1=160, end="entrance"),
    Fitting(
        "rounded entrance",
        "Entrance, well rounded",
        fixed_k=0.04,
        k_1=160,
        end="entrance",
        aliases=("bellmouth",),
    ),
    Fitting("exit", "Exit to a tank", fixed_k=1, k_1=0, laminar_k=2, end="exit", aliases=("pipe exit",)),
    _duct("duct elbow", "Duct elbow, 90° smooth", 0.22, "duct bend", "pressed duct elbow", "duct elbow 90"),
    _duct("long duct elbow", "Duct elbow, 90° long radius", 0.15, "long duct bend"),
    _duct("duct elbow 45", "Duct elbow, 45° smooth", 0.13, "duct bend 45"),
    _duct("5-piece duct elbow", "Duct elbow, 90° five-piece", 0.33, "segmented duct elbow", "gored elbow"),
    _duct("3-piece duct elbow", "Duct elbow, 90° three-piece", 0.42),
    _duct("mitre duct elbow", "Duct elbow, 90° mitred", 1.2, "square duct elbow", "miter duct elbow"),
    _duct("vaned duct elbow", "Duct elbow, 90° with turning vanes", 0.24, "vaned elbow"),
    _duct("damper", "Damper, round butterfly", 0.2, "butterfly damper", "balancing damper", "volume damper"),
)
BY_NAME = {fitting.name: fitting for fitting in FITTINGS}
