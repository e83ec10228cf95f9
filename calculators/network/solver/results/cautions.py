"""The cautions on a solved network, each naming the worst few places."""

from collections.abc import Iterator, Mapping
from itertools import chain, compress
from operator import not_

from calculators.network.parts import Link, Network
from calculators.network.solver.curves import flow_range
from calculators.network.solver.graph import Branch, Graph, State, is_shut
from calculators.network.solver.pipes import has_coefficient
from calculators.network.solver.wording import FEW, Parts, counted, listed, listed_parts
from calculators.records.report import Remark, Value
from calculators.records.terms import amount
from calculators.units.measures import PRESSURE_DIFFERENCE
from calculators.units.printing import Amount
from calculators.units.table import ATMOSPHERE, GRAVITY

_SLIGHT_HEAD = 1e-3
"""In m. Less than this is not worth a caution."""
_WATERY = (0.5e-6, 2e-6)
"""Kinematic viscosities, in m²/s, that take in water from freezing to about 55 °C."""


def check_network(
    graph: Graph, state: State, devices: list[int], links: Mapping[str, Mapping[str, Value]]
) -> Iterator[Remark]:
    """`devices` are the numbers of the links that are not pipes."""
    found = chain(
        _cut_off(graph, state),
        _low_pressures(graph, state),
        _short_demands(graph, state),
        _pumps(graph, state, devices),
        _valves(graph, state, devices),
        _emitters(graph, state),
        _not_water(graph.network),
        _in_the_band(links),
    )
    return map(Remark, found)


def _cut_off(graph: Graph, state: State) -> Iterator[Parts]:
    nodes = list(compress(graph.network.nodes, map(not_, state.supplied)))
    if not nodes:
        return
    nodes.sort(key=lambda node: -abs(node.demand))
    parts: Parts = (
        f"No open path joins {counted(len(nodes), 'node')} to a reservoir or a tank, so no head or flow is "
        f"found there: {listed([f'“{node.name}”' for node in nodes])}.",
    )
    if unserved := sum(node.demand for node in nodes if node.demand > 0):
        parts += (" A demand of ", amount("flow", unserved), " is not served.")
    if refused := -sum(node.demand for node in nodes if node.demand < 0):
        parts += (" An inflow of ", amount("flow", refused), " has nowhere to go.")
    yield parts


def _low_pressures(graph: Graph, state: State) -> Iterator[Parts]:
    network = graph.network
    weight = network.density * GRAVITY

    def below(limit: float) -> Parts:
        low = sorted(
            (pressure, node.name)
            for node, head, has in zip(network.nodes, state.heads, state.supplied, strict=False)
            if (pressure := weight * (head - node.elevation)) < limit and has and node.head is None
        )
        worst = [(f"“{name}” (", Amount(value, PRESSURE_DIFFERENCE), ")") for value, name in low[:FEW]]
        return (f"{counted(len(low), 'junction')}: ", *listed_parts(worst, len(low))) if low else ()

    if places := below(-weight * _SLIGHT_HEAD):
        yield ("The gauge pressure is negative at ", *places, ". A demand there may not be met.")
    if network.vapour_pressure is not None and (places := below(network.vapour_pressure - ATMOSPHERE)):
        yield ("The liquid would boil at ", *places, ". The pipes would not run full, as these flows assume.")


def _short_demands(graph: Graph, state: State) -> Iterator[Parts]:
    outlets = enumerate(graph.outlets, len(graph.network.links))
    branches = ((graph.branches[index], state.flows[index]) for index, kind in outlets if kind == "demand")
    short = [
        (branch.target - flow, f"“{graph.network.nodes[branch.start].name}”")
        for branch, flow in branches
        if state.supplied[branch.start] and flow < branch.target * (1 - 1e-6)
    ]
    if short:
        yield (
            f"The pressure is too low for the whole demand at {counted(len(short), 'junction')}: ",
            f"{listed([name for _, name in sorted(short, reverse=True)])}. In all, ",
            amount("flow", sum(shortfall for shortfall, _ in short)),
            " is not served.",
        )


def _pumps(graph: Graph, state: State, devices: list[int]) -> Iterator[Parts]:
    stopped: list[str] = []
    outside: list[Parts] = []
    for index in devices:
        link, branch, flow = graph.network.links[index], graph.branches[index], state.flows[index]
        if link.kind != "pump" or is_shut(link):
            continue
        if flow <= 0:
            stopped.append(f"“{link.name}”")
        elif is_beyond_curve(link, branch, flow):
            outside.append((f"“{link.name}” (", amount("flow", flow), ")"))
    if stopped:
        yield (
            f"{counted(len(stopped), 'pump')} cannot deliver: {listed(stopped)}. The head needed is more "
            "than the pump gives at no flow, or the flow has no way in or out.",
        )
    if outside:
        yield (
            f"The flow is beyond the ends of the curve in {counted(len(outside), 'pump')}: ",
            *listed_parts(outside),
            ". The head there is an extrapolation.",
        )


def is_beyond_curve(link: Link, branch: Branch, flow: float) -> bool:
    if branch.law(flow)[0] > 0:
        return True
    if not link.curve:
        return False
    low, high = (0.0, max(link.curve)[0]) if link.smooth_curve else flow_range(link.curve)
    return not low * (1 - 1e-6) <= flow / link.speed <= high * (1 + 1e-6)


def _valves(graph: Graph, state: State, devices: list[int]) -> Iterator[Parts]:
    network = graph.network
    missed: list[tuple[float, Parts]] = []
    backwards = []
    for index in devices:
        link = network.links[index]
        if link.status != "active" or state.modes[index] != "open":
            continue
        branch, flow = graph.branches[index], state.flows[index]
        if not state.supplied[branch.start]:
            continue
        named = f"{link.kind} “{link.name}” ("
        if branch.control == "FCV" and flow < branch.target * (1 - 1e-6):
            found: Parts = (amount("flow", flow), " for ", amount("flow", branch.target))
            missed.append((1 - flow / branch.target if branch.target else 1, (named, *found, ")")))
        elif branch.control in ("PRV", "PSV"):
            miss = state.heads[branch.held] - branch.target
            # A PSV that stands open above its setting has nothing to do.
            if miss < -_SLIGHT_HEAD or (branch.control == "PRV" and miss > _SLIGHT_HEAD):
                got, wanted = (
                    Amount(network.density * GRAVITY * head, PRESSURE_DIFFERENCE)
                    for head in (link.setting + miss, link.setting)
                )
                missed.append((abs(miss) / max(link.setting, 1), (named, got, " for ", wanted, ")")))
        elif link.kind == "PBV" and flow < 0 < branch.law(flow)[0] - _SLIGHT_HEAD:
            backwards.append(f"“{link.name}”")
    if missed:
        worst = [parts for _, parts in sorted(missed, key=lambda each: -each[0])]
        yield (f"{counted(len(worst), 'valve')} cannot hold the setting: ", *listed_parts(worst), ".")
    if backwards:
        yield (
            f"The flow runs backwards through {counted(len(backwards), 'PBV')}: {listed(backwards)}. "
            "The head then rises along the flow, as in EPANET, which no real valve can do.",
        )


def _emitters(graph: Graph, state: State) -> Iterator[Parts]:
    drawing = [i for i in range(len(graph.network.links), len(state.flows)) if state.flows[i] < 0]
    if drawing:
        names = listed([graph.name_of(index) for index in sorted(drawing, key=state.flows.__getitem__)])
        yield (
            f"Liquid is drawn in through {names}, as EPANET allows. An opening to the air cannot do that.",
        )


def _not_water(network: Network) -> Iterator[Parts]:
    # Under the handbook's physics, the network comes with a caution on any coefficient.
    if network.physics == "handbook" or _WATERY[0] <= network.kinematic_viscosity <= _WATERY[1]:
        return
    if count := sum(link.kind == "pipe" and has_coefficient(link) for link in network.links):
        formula = "Manning's formula" if network.formula == "manning" else "Hazen-Williams"
        yield (
            f"{formula} is for cool water, and takes no account of this liquid's viscosity of ",
            amount("kinematic_viscosity", network.kinematic_viscosity),
            f". It is used for {counted(count, 'pipe')}.",
        )


def _in_the_band(links: Mapping[str, Mapping[str, Value]]) -> Iterator[Parts]:
    names = [name for name, values in links.items() if values["regime"] == "transitional"]
    if names:
        names.sort(key=lambda name: -abs(float(links[name]["head_loss"] or 0)))
        yield (
            f"The flow is in the transition band in {counted(len(names), 'pipe')}, where no law gives the "
            f"loss well: {listed([f'“{name}”' for name in names])}. The greatest loss among them is ",
            amount("head_loss", abs(float(links[names[0]]["head_loss"] or 0))),
            ".",
        )
