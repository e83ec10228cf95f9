"""What every answer for a network needs of its links, whatever the flows. It is found once."""

from operator import attrgetter
from typing import NamedTuple

from calculators.network.parts import Link, Network
from calculators.network.solver.pipes import area_of, has_coefficient
from calculators.physics.network import equivalent_darcy

_DETAILS = attrgetter("darcy", "minor_k", "fittings", "material", "named")


class Inventory(NamedTuple):
    """The lists of numbers have one for each link."""

    pipes: list[Link]
    detailed: list[Link]
    """The pipes that have more than a bore, a length and a coefficient. A town's model has few."""
    devices: list[int]
    """The numbers of the links that are not pipes."""
    areas: list[float]
    """A pump has none, and 1 stands in."""
    unit_reynolds: list[float]
    """At 1 m/s."""
    unit_darcy: list[float]
    """That of a loss of 1 m at 1 m/s, for a pipe whose whole loss is by a coefficient. Otherwise 0."""


def take_inventory(network: Network) -> Inventory:
    links, viscosity = network.links, network.kinematic_viscosity
    pipes = [link for link in links if link.kind == "pipe"]
    return Inventory(
        pipes,
        [pipe for pipe in pipes if pipe.roughness is not None or any(_DETAILS(pipe))],
        [index for index, link in enumerate(links) if link.kind != "pipe"],
        [1.0 if link.kind == "pump" else area_of(link) for link in links],
        [link.diameter / viscosity for link in links],
        [equivalent_darcy(link.diameter, 1, link.length, 1) if _is_bare(link) else 0.0 for link in links],
    )


def _is_bare(link: Link) -> bool:
    has_more = link.minor_k or link.fittings or link.terminal
    return link.kind == "pipe" and has_coefficient(link) and link.length > 0 and not has_more
