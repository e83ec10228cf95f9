"""From the solved potentials to a gas's pressures and flows, with their cautions."""

from collections.abc import Iterator, Mapping
from math import sqrt
from typing import NamedTuple, cast

from calculators.network.gas.state import Gas
from calculators.network.parts import Link, Network
from calculators.network.solved import SolvedNetwork
from calculators.network.solver.laws import link_law
from calculators.network.solver.results.inventory import take_inventory
from calculators.network.solver.results.pipe_cautions import Results, check_pipes, note_given_factors
from calculators.network.solver.wording import listed
from calculators.physics.flow import MACH_LIMIT
from calculators.records.report import Remark, Value
from calculators.units.table import ATMOSPHERE, GRAVITY

_SLIGHT_PRESSURE = 0.1
"""In Pa. Less than this is not worth a caution."""


class Place(NamedTuple):
    pressure: float
    """Absolute."""
    elevation: float


def write_answer(
    network: Network,
    gas: Gas,
    liquid: SolvedNetwork,
    places: Mapping[str, Place],
    iterations: int,
    error: float,
) -> SolvedNetwork:
    nodes: dict[str, dict[str, Value]] = {}
    for name, found in liquid.nodes.items():
        place, demand = places.get(name), cast(float, found["demand"])
        nodes[name] = {
            "head": None,
            "pressure": place.pressure - gas.atmosphere(place.elevation) if place else None,
            "demand": demand / gas.density_ratio(place.pressure) if place else 0.0,
            "mass_demand": demand * network.density,
        }
    for node in (node for node in network.nodes if node.head is not None):  # As given, with no rounding.
        nodes[node.name]["pressure"] = ((node.head or 0.0) - node.elevation) * network.density * GRAVITY
    links = {
        link.name: _link_values(link, liquid.links[link.name], places, gas, network) for link in network.links
    }
    inventory = take_inventory(network)
    cautions = (
        *network.cautions,
        *_cautions(network, gas, nodes, links),
        *check_pipes(network, inventory, nodes, links),
    )
    network = network._replace(notes=(*network.notes, *note_given_factors(network, inventory, links)))
    return SolvedNetwork(
        nodes, links, cautions, iterations, liquid.continuity_error, liquid.loss_error + error, network
    )


def _link_values(
    link: Link, found: Mapping[str, Value], places: Mapping[str, Place], gas: Gas, network: Network
) -> dict[str, Value]:
    """As for one line, the volume flow, the velocity and the head are at the inlet's density."""
    assert network.gas_units
    flow, velocity = cast(float, found["flow"]), cast(float, found["velocity"])
    mass_flow, standard = flow * network.density, network.gas_units.standard_volume
    values: dict[str, Value] = {
        **found,
        "mass_flow": mass_flow,
        "standard_flow": standard and mass_flow * standard,
        **dict.fromkeys(("head_loss", "pressure_drop", "gauge_drop")),
        "outlet_velocity": 0.0,
    }
    if link.start not in places or link.end not in places:
        return values
    start, end = places[link.start], places[link.end]
    inlet, outlet = (gas.density_ratio(each.pressure) for each in (start, end)[:: 1 if flow >= 0 else -1])
    drop = start.pressure - end.pressure
    return values | {
        "flow": flow / inlet,
        "velocity": velocity / inlet,
        "outlet_velocity": velocity / outlet,
        "head_loss": link_law(link, network)(flow)[0] / inlet**2,
        "pressure_drop": drop,
        "gauge_drop": drop - gas.atmosphere(start.elevation) + gas.atmosphere(end.elevation),
    }


def _cautions(network: Network, gas: Gas, nodes: Results, links: Results) -> Iterator[Remark]:
    gauges = {name: each["pressure"] for name, each in nodes.items() if isinstance(each["pressure"], float)}
    is_vacuum = gas.source.pressure <= ATMOSPHERE
    sound_speed = gas.source.state.sound_speed or sqrt(gas.source.pressure / network.density)

    def misses_setting(valve: Link) -> bool:
        gauge = gauges.get(valve.end if valve.kind == "PRV" else valve.start)
        wanted = valve.setting * network.density * GRAVITY
        is_open = valve.status == "active" and links[valve.name]["status"] == "open"
        return is_open and gauge is not None and gauge < wanted - _SLIGHT_PRESSURE

    cut_off = [node for node in network.nodes if node.name not in gauges]
    found = {
        "The demand cannot be met at {}: no open path leads there from a source.": [
            node.name for node in cut_off if node.demand
        ],
        "No open path joins {} to a source, so no pressure is found there.": [
            node.name for node in cut_off if not node.demand
        ],
        "The demand cannot be met at {}: the gauge pressure would be negative, so no gas comes out.": [
            node.name
            for node in sorted(network.nodes, key=lambda node: gauges.get(node.name, 0.0))
            if node.demand > 0 and gauges.get(node.name, 0.0) < -_SLIGHT_PRESSURE and not is_vacuum
        ],
        "Valve {} stands fully open, and cannot hold its setting.": [
            link.name for link in network.links if link.kind in ("PRV", "PSV") and misses_setting(link)
        ],
        f"The Mach number passes {MACH_LIMIT} at the outlet of {{}}. The drop there climbs steeply toward "
        "choking, and the gas cools, so these isothermal results are only a guide.": [
            name
            for name, each in links.items()
            if abs(cast(float, each["outlet_velocity"])) > MACH_LIMIT * sound_speed
        ],
        "The flow is in the transition band in {}, where no law gives the loss well.": [
            name for name, each in links.items() if each["regime"] == "transitional"
        ],
    }
    for words, names in found.items():
        if names:
            yield Remark((words.format(listed([f"“{name}”" for name in names])),))
