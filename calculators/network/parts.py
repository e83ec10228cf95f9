"""A network as data, in SI, however it was given."""

from collections.abc import Callable
from math import inf
from typing import Literal, NamedTuple

from calculators.catalog.minor_losses.fittings import Fittings
from calculators.catalog.pipes import Pipe
from calculators.hydraulics.fluid import Conditions, Fluid
from calculators.records.charts import Path, Point
from calculators.records.report import Remark
from calculators.units.measures import Measure
from calculators.units.table import System

Physics = Literal["epanet", "handbook"]
Formula = Literal["darcy-weisbach", "hazen-williams", "manning"]
LinkKind = Literal["pipe", "pump", "terminal", "PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"]
Status = Literal["open", "closed", "check", "active"]


class Node(NamedTuple):
    name: str
    kind: Literal["junction", "reservoir", "tank"]
    elevation: float
    demand: float = 0.0
    head: float | None = None
    """That of a reservoir or a tank."""
    emitter: float = 0.0
    """Its outflow at a pressure head of 1 m."""
    can_fill: bool = True
    can_drain: bool = True
    place: Point | None = None
    leaks: tuple[float, float] = (0.0, 0.0)
    """Its outflows at a pressure head of 1 m: through a fixed area, and one that grows with the head."""
    is_vessel: bool = False
    """Whether its head is fixed by a pressure, and not by a free surface."""


class Terminal(NamedTuple):
    """A coil or a radiator. Its loss, and its balancing valve's, go as the flow squared."""

    flow: float
    head: float
    """What it loses at that design flow."""
    load: tuple[float, float, float] | None = None
    """If the flow follows from a load: that, the specific heat and the temperature difference."""
    valve_head: float = 0.0


class Link(NamedTuple):
    name: str
    start: str
    end: str
    kind: LinkKind = "pipe"
    status: Status = "open"
    """A pipe with a check valve is `check`, and a valve that holds its setting `active`."""
    diameter: float = 0.0
    length: float = 0.0
    roughness: float | None = None
    """A height. A pipe that has none has a `coefficient` or a `darcy`."""
    coefficient: float | None = None
    """Hazen-Williams' C or Manning's n, as the network's formula says."""
    darcy: float | None = None
    """A friction factor that holds at every flow."""
    minor_k: float = 0.0
    fittings: Fittings = ()
    setting: float = 0.0
    """A pressure head, a flow, a K or a percentage open, as the valve's kind says."""
    curve: Path = ()
    """Head against flow: a pump's gain, or a GPV's loss, read by EPANET's rules.

    For a PCV, the percentage of its full Kv against the percentage open.
    """
    smooth_curve: Callable[[float], tuple[float, float]] | None = None
    """In place of those rules: a pump's head and its slope, at any flow from 0 up."""
    power: float = 0.0
    """That of a pump with no curve."""
    speed: float = 1.0
    bends: Path = ()
    material: str | None = None
    named: Pipe | None = None
    """The catalog's pipe, if its size was given by name."""
    terminal: Terminal | None = None
    """In series with the pipe. One with no pipe is of the kind `terminal`, and its diameter a stand-in."""
    series: str = ""
    """That from which its size is to be chosen, if the size is `auto`."""
    supply: str = ""
    """For the return pipe of a pair, the name of the other."""
    correction: tuple[float, float] | None = None
    """A factor on its loss and a head added to that, by which a liquid's law stands for a gas's."""

    @property
    def lacks_curve(self) -> bool:
        """Whether it is a pump whose duty is to be found."""
        return self.kind == "pump" and not (self.curve or self.smooth_curve or self.power)


class Switch(NamedTuple):
    """A control on a junction's pressure, which only the answer can show to hold."""

    node: str
    is_above: bool
    head: float
    link: str
    status: Status
    setting: float
    speed: float
    """With `status` and `setting`, what the link then has."""


class PressureDemand(NamedTuple):
    """A junction takes nothing below the least pressure head, and its whole demand from the required one."""

    least: float
    required: float
    exponent: float


class Limits(NamedTuple):
    """What a size of `auto` keeps within."""

    velocity: float = inf
    gradient: float = inf
    """In head for each length."""
    least_bore: float = 0.0


class GasUnits(NamedTuple):
    """What a kilogram of a gas amounts to, and the measures in which its results are shown."""

    standard_volume: float | None
    """In normal m³. Steam has none."""
    heat_given: float | None
    """As it condenses or burns, if any demand is a load."""
    flow: Measure
    pressure: Measure
    drop: Measure
    gradient: Measure


class Network(NamedTuple):
    nodes: tuple[Node, ...]
    links: tuple[Link, ...]
    physics: Physics
    density: float
    kinematic_viscosity: float
    formula: Formula = "darcy-weisbach"
    emitter_exponent: float = 0.5
    laminar_limit: float = 2300.0
    vapour_pressure: float | None = None
    title: str = ""
    system: System = "si"
    """That in which it was given."""
    notes: tuple[Remark, ...] = ()
    """What was assumed, and what its file holds that was not used."""
    cautions: tuple[Remark, ...] = ()
    switches: tuple[Switch, ...] = ()
    emitter_backflow: bool = False
    """Whether an emitter draws liquid in where the pressure is negative, as EPANET's do by default."""
    pressure_demand: PressureDemand | None = None
    """If None, every demand is met whatever the pressure."""
    fluid: Fluid | None = None
    """If it is one that the reader chose, and not a file's bare density and viscosity."""
    limits: Limits = Limits()
    gas_units: GasUnits | None = None
    source: str = ""
    """The text of the EPANET file that it was read from."""

    @property
    def gas(self) -> Conditions | None:
        """At its source. A gas's heads and volume flows are held as those of a liquid of that density."""
        return self.fluid.gas if self.fluid else None
