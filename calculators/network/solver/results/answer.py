"""From a converged state to every node's and link's results, and the evidence for them."""

from dataclasses import replace
from operator import mul, sub, truediv

from calculators.errors import InputError
from calculators.network.parts import Link, Network
from calculators.network.solved import SolvedNetwork
from calculators.network.solver.gradient import largest_size
from calculators.network.solver.graph import Graph, State
from calculators.network.solver.pipes import darcy_at
from calculators.network.solver.results.cautions import check_network
from calculators.network.solver.results.inventory import Inventory
from calculators.network.solver.results.pipe_cautions import check_pipes, note_given_factors
from calculators.network.solver.status import FLOW_TOLERANCE
from calculators.network.solver.supply import holding_valves
from calculators.physics.regime import flow_regimes
from calculators.records.report import Value
from calculators.units.table import GRAVITY

_NOISE = 1e-11
_LEAST_FLOW = 1e-15
"""A flow under that share of the largest, or under this in m³/s, is rounding noise about 0."""
_LEAST_LOSS = 1e-7
"""In m. But not if it costs more head than this."""
_MOST_IMBALANCE = 1e-7
_MOST_LOSS_ERROR = 1e-5
"""A share of the largest flow, and a head in m. Only absurd sizes lose so many digits."""
_Results = dict[str, dict[str, Value]]


def write_answer(graph: Graph, state: State, iterations: int, inventory: Inventory) -> SolvedNetwork:
    network, largest = graph.network, largest_size(state.flows)
    noise = max(_NOISE * largest, _LEAST_FLOW)
    flows = [
        0.0 if abs(flow) <= noise and abs(branch.law(flow)[1] * flow) < _LEAST_LOSS else flow
        for branch, flow in zip(graph.branches, state.flows, strict=True)
    ]
    state = replace(state, flows=flows)
    links = _link_results(graph, state, inventory)
    demands, imbalances = _balance(graph, state)
    nodes = _node_results(network, state, demands)
    continuity_error, (loss_error, worst) = largest_size(imbalances), _worst_loss_error(graph, state)
    if continuity_error > _MOST_IMBALANCE * largest + FLOW_TOLERANCE:
        raise _lost_digits(f"“{network.nodes[[*map(abs, imbalances)].index(continuity_error)].name}”")
    if loss_error > _MOST_LOSS_ERROR:
        raise _lost_digits(graph.name_of(worst))
    cautions = (
        *network.cautions,
        *check_network(graph, state, inventory.devices, links),
        *check_pipes(network, inventory, nodes, links),
    )
    network = network._replace(notes=(*network.notes, *note_given_factors(network, inventory, links)))
    return SolvedNetwork(nodes, links, cautions, iterations, continuity_error, loss_error, network)


def _lost_digits(where: str) -> InputError:
    return InputError("network", f"It did not converge at {where}. Check the sizes there, and their units.")


def _balance(graph: Graph, state: State) -> tuple[list[float], list[float]]:
    """What each node takes, and how much more than that its links bring."""
    nodes, links = graph.network.nodes, graph.network.links
    inflows = [0.0] * len(nodes)
    for branch, flow in zip(graph.branches[: len(links)], state.flows, strict=False):
        inflows[branch.start] -= flow
        inflows[branch.end] += flow
    each = zip(graph.demands, state.supplied, graph.fixed_heads, inflows, strict=False)
    taken = [inflow if fixed is not None else demand if has else 0.0 for demand, has, fixed, inflow in each]
    for outlet in range(len(links), len(state.flows)):
        taken[graph.branches[outlet].start] += state.flows[outlet]
    return taken, list(map(sub, inflows, taken))


def _node_results(network: Network, state: State, demands: list[float]) -> _Results:
    weight = network.density * GRAVITY
    return {
        node.name: {"head": head, "pressure": weight * (head - node.elevation), "demand": demand}
        if has
        else {"head": None, "pressure": None, "demand": demand}
        for node, head, has, demand in zip(network.nodes, state.heads, state.supplied, demands, strict=False)
    }


def _link_results(graph: Graph, state: State, inventory: Inventory) -> _Results:
    """Each is written as a pipe, as nearly all are, and then the others are put right."""
    network, heads = graph.network, state.heads
    velocities = list(map(truediv, state.flows, inventory.areas))
    reynolds_numbers = list(map(mul, map(abs, velocities), inventory.unit_reynolds))
    regimes = flow_regimes(reynolds_numbers, network.laminar_limit)
    factors = _darcy_factors(network, state, inventory, velocities, reynolds_numbers)
    columns = graph.branches, state.flows, velocities, state.modes, reynolds_numbers, regimes, factors
    results: _Results = {
        link.name: {
            "flow": flow,
            "velocity": velocity,
            "head_loss": heads[branch.start] - heads[branch.end],
            "status": mode,
            "reynolds": reynolds,
            "regime": regime,
            "darcy": darcy,
        }
        for link, branch, flow, velocity, mode, reynolds, regime, darcy in zip(
            network.links, *columns, strict=False
        )
    }
    for link in (network.links[index] for index in inventory.devices):
        found = results[link.name]
        found.update(reynolds=None, regime=None)
        if link.kind == "pump":
            found["velocity"] = None
        if found["status"] == "open" and _throttles(link):
            found["status"] = "active"
    if not all(state.supplied):
        for link, branch in zip(network.links, graph.branches, strict=False):
            if not (state.supplied[branch.start] and state.supplied[branch.end]):
                results[link.name]["head_loss"] = None
    return results


def _darcy_factors(
    network: Network,
    state: State,
    inventory: Inventory,
    velocities: list[float],
    reynolds_numbers: list[float],
) -> list[float | None]:
    assert state.tangents
    factors: list[float | None] = [None] * len(velocities)
    unit_darcy, links = inventory.unit_darcy, network.links
    for index, loss in zip(state.tangents.branches.indices, state.tangents.losses, strict=True):
        if index >= len(links) or not (velocity := velocities[index]):
            continue
        if unit_darcy[index]:
            factors[index] = abs(unit_darcy[index] * loss / (velocity * velocity))
        elif links[index].kind == "pipe":
            factors[index] = darcy_at(links[index], network, state.flows[index], reynolds_numbers[index])
    return factors


def _throttles(link: Link) -> bool:
    return link.status == "active" and link.kind in ("TCV", "PBV", "PCV")


def _worst_loss_error(graph: Graph, state: State) -> tuple[float, int]:
    """By how much a branch misses its law, or the head that it holds, and which branch that is."""
    assert state.tangents
    errors, worst = state.tangents.errors, [(0.0, 0)]
    if size := largest_size(errors):
        worst.append((size, state.tangents.branches.indices[errors.index(size if size in errors else -size)]))
    for index in holding_valves(graph, state.modes):
        valve = graph.branches[index]
        if state.supplied[valve.start] and state.supplied[valve.end]:
            worst.append((abs(state.heads[valve.held] - valve.target), index))
    return max(worst)
