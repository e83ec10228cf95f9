"""A network numbered for the solver, and the state that the iteration moves."""

from collections.abc import Generator, Iterator
from dataclasses import dataclass, replace
from itertools import compress, count
from operator import is_not
from typing import Literal, NamedTuple, TypeVar

from calculators.hydraulics.flow_laws import Law
from calculators.network.parts import Link, Network, Node
from calculators.network.solver import laws

Mode = Literal["open", "closed", "active"]
"""An open branch follows its law, and an active one holds its target."""
_Result = TypeVar("_Result")
Steps = Generator[str, None, _Result]
"""Work that yields words of progress after each bounded piece, and returns its result."""
_FIRST_PRESSURE_HEAD = 20.0


class Branch(NamedTuple):
    """A link, or an outlet: an emitter, a leak or a demand that depends on the pressure."""

    start: int
    end: int
    law: Law
    first_flow: float
    forward: bool
    backward: bool
    """With `forward`, the ways in which it may flow."""
    control: Literal["", "PRV", "PSV", "FCV"] = ""
    target: float = 0.0
    """The head or the flow that a control valve holds."""

    @property
    def held(self) -> int:
        """The node whose head a pressure valve holds."""
        return self.end if self.control == "PRV" else self.start

    @property
    def unheld(self) -> int:
        return self.start if self.control == "PRV" else self.end


class Graph(NamedTuple):
    """The network's nodes and links keep their numbers. Each outlet adds a branch and a fixed head."""

    network: Network
    branches: list[Branch]
    fixed_heads: list[float | None]
    demands: list[float]
    touching: list[list[tuple[int, int]]]
    """For each node, its branches and the node at the other end of each."""
    changeable: list[int]
    """The branches whose mode depends on the answer."""
    breakers: list[int]
    """The PBVs that hold a setting."""
    least_flows: dict[int, float]
    """For each pump of constant power, the flow at which it gives its greatest head."""
    outlets: list[str]
    """What each branch after the links is: `emitter`, `leak` or `demand`."""

    def name_of(self, branch: int) -> str:
        links = self.network.links
        if branch < len(links):
            return f"{links[branch].kind} “{links[branch].name}”"
        node = self.network.nodes[self.branches[branch].start]
        return f"the {self.outlets[branch - len(links)]} at “{node.name}”"


class OpenBranches(NamedTuple):
    """Those that follow their laws, as columns."""

    indices: list[int]
    starts: list[int]
    ends: list[int]
    laws: list[Law]


class Tangents(NamedTuple):
    """The open branches, with the loss and the slope of each one's law at its flow."""

    branches: OpenBranches
    losses: list[float]
    slopes: list[float]
    errors: list[float]
    """The head across each, less its loss."""


@dataclass
class State:
    flows: list[float]
    heads: list[float]
    modes: list[Mode]
    supplied: list[bool]
    """For each node, whether it has a head at all."""
    tangents: Tangents | None = None
    """Known only while the modes and the flows are those of an answer."""


class Settled(NamedTuple):
    graph: Graph
    state: State
    iterations: int


def build_graph(network: Network) -> Graph:
    nodes = network.nodes
    number = {node.name: index for index, node in enumerate(nodes)}
    branches = [_branch(link, number[link.start], number[link.end], network) for link in network.links]
    fixed_heads = [node.head for node in nodes]
    demands = [node.demand if node.head is None else 0.0 for node in nodes]
    outlets = []
    for index, node in enumerate(nodes):
        if node.head is None and (node.emitter or any(node.leaks) or network.pressure_demand):
            for kind, head, branch in _outlets(node, index, network):
                branches.append(branch._replace(end=len(fixed_heads)))
                fixed_heads.append(head)
                outlets.append(kind)
                if kind == "demand":
                    demands[index] = 0.0
    demands += [0.0] * (len(fixed_heads) - len(nodes))
    touching: list[list[tuple[int, int]]] = [[] for _ in fixed_heads]
    for index, branch in enumerate(branches):
        start, end = branch.start, branch.end
        touching[start].append((index, end))
        touching[end].append((index, start))
    changeable = [i for i, each in enumerate(branches) if each.control or each.forward != each.backward]
    breakers = [index for index, link in enumerate(network.links) if link.setting and laws.is_breaker(link)]
    least_flows = {
        index: laws.flow_times_head(network.links[index], network) / laws.GREATEST_PUMP_HEAD
        for index in changeable
        if index < len(network.links) and laws.has_constant_power(network.links[index])
    }
    return Graph(
        network, branches, fixed_heads, demands, touching, changeable, breakers, least_flows, outlets
    )


def with_demands(graph: Graph, network: Network) -> Graph | None:
    """The graph of `network`, if that differs from the graph's own in nothing but fixed demands."""
    old = graph.network
    if network is old:
        return graph
    if network.pressure_demand or len(network.nodes) != len(old.nodes):
        return None
    if network._replace(nodes=old.nodes) != old:
        return None
    demands = graph.demands.copy()
    for index in compress(count(), map(is_not, network.nodes, old.nodes)):
        if (node := network.nodes[index]) != (was := old.nodes[index]):
            if node.head is not None or node._replace(demand=was.demand) != was:
                return None
            demands[index] = node.demand
    return graph._replace(network=network, demands=demands)


def carried_state(graph: Graph, last: Settled) -> State | None:
    """A start from the answer for a graph of the same shape. A branch whose rules differ starts afresh."""
    if graph.touching is not last.graph.touching and graph.touching != last.graph.touching:
        return None
    flows, modes = last.state.flows.copy(), last.state.modes.copy()
    is_alike = graph.branches == last.graph.branches
    if (
        is_alike
        and graph.fixed_heads == last.graph.fixed_heads
        and all(last.state.supplied)
        and not graph.outlets
    ):
        return replace(last.state, flows=flows, heads=last.state.heads.copy(), modes=modes)
    if not is_alike:
        fresh = first_state(graph)
        for index, (new, old) in enumerate(zip(graph.branches, last.graph.branches, strict=True)):
            if (new.forward, new.backward, new.control) != (old.forward, old.backward, old.control):
                flows[index], modes[index] = fresh.flows[index], fresh.modes[index]
    both = zip(graph.fixed_heads, last.state.heads, strict=True)
    return State(
        flows, [head if fixed is None else fixed for fixed, head in both], modes, [True] * len(graph.demands)
    )


def first_state(graph: Graph) -> State:
    modes: list[Mode] = [
        "active" if each.control else "open" if each.forward or each.backward else "closed"
        for each in graph.branches
    ]
    heads = [head or 0.0 for head in graph.fixed_heads]
    return State([each.first_flow for each in graph.branches], heads, modes, [True] * len(heads))


def is_shut(link: Link) -> bool:
    return link.status == "closed" or (link.kind == "pump" and link.speed == 0)


def _branch(link: Link, start: int, end: int, network: Network) -> Branch:
    first, second = network.nodes[start], network.nodes[end]
    if link.status == "open" and link.kind == "pipe" and first.kind == second.kind == "junction":
        return Branch(start, end, laws.link_law(link, network), laws.first_flow(link, network), True, True)
    if is_shut(link):
        return Branch(start, end, lambda flow: (0.0, 1.0), 0.0, False, False)
    is_active = link.status == "active"
    is_one_way = link.status == "check" or link.kind == "pump" or (is_active and link.kind in ("PRV", "PSV"))
    forward, backward = _may_flow(first, second), not is_one_way and _may_flow(second, first)
    law, flow = laws.link_law(link, network), laws.first_flow(link, network)
    if is_active and forward and (link.kind == "PRV" or link.kind == "PSV" or link.kind == "FCV"):
        datum = {"PRV": second.elevation, "PSV": first.elevation, "FCV": 0.0}[link.kind]
        return Branch(start, end, law, flow, forward, backward, link.kind, datum + link.setting)
    return Branch(start, end, law, flow if forward else -flow, forward, backward)


def _outlets(node: Node, index: int, network: Network) -> Iterator[tuple[str, float, Branch]]:
    """Each is a branch to a fixed head of its own, and comes with its kind and that head."""

    def to_the_air(flow: float, exponent: float, backward: bool) -> Branch:
        first_flow = flow * _FIRST_PRESSURE_HEAD**exponent
        return Branch(index, index, laws.outlet_law(flow, exponent), first_flow, True, backward)

    if node.emitter:
        emitter = to_the_air(node.emitter, network.emitter_exponent, network.emitter_backflow)
        yield "emitter", node.elevation, emitter
    for flow, exponent in zip(node.leaks, (0.5, 1.5), strict=True):
        if flow:
            yield "leak", node.elevation, to_the_air(flow, exponent, False)
    if (rule := network.pressure_demand) and node.demand > 0:
        # It is an emitter behind a valve that passes no more than the demand.
        law = laws.outlet_law(node.demand / (rule.required - rule.least) ** rule.exponent, rule.exponent)
        demand = Branch(index, index, law, node.demand, True, False, "FCV", node.demand)
        yield "demand", node.elevation + rule.least, demand


def _may_flow(source: Node, sink: Node) -> bool:
    return source.can_drain and sink.can_fill
