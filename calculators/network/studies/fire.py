"""The flow that a junction can give, beyond its demand, before its pressure falls to a limit.

The junction is held at that pressure, as if it were a reservoir, so one solve gives the flow with no search.
"""

from dataclasses import dataclass
from math import inf

from calculators.errors import InputError
from calculators.framework.fields import NumberField
from calculators.network.parts import Network
from calculators.network.solver import Solver
from calculators.network.solver.graph import Settled, Steps
from calculators.network.solver.results.cautions import is_beyond_curve
from calculators.network.studies import node_number
from calculators.units import measures as m
from calculators.units.table import GRAVITY

RESIDUAL = NumberField(
    name="residual",
    label="Pressure to leave",
    help="Gauge, or a head above the junction.",
    measures=(m.PRESSURE_DIFFERENCE, m.LENGTH),
    low_allowed=True,
)
_SLIGHT_PRESSURE = 1.0
"""In Pa. A junction no further below the limit than this is at it."""


@dataclass(frozen=True)
class FireFlow:
    """In SI. Pressures are gauge."""

    node: str
    flow: float | None
    """Beyond the junction's demand. It is 0 if the pressure is too low already, and None with a `problem`."""
    static_pressure: float | None
    """At the junction, with no fire. None if it is cut off."""
    lowest_pressure: float | None = None
    """Among the other junctions, while that flow is drawn."""
    lowest_node: str | None = None
    pumps_beyond_curve: tuple[str, ...] = ()
    """Their heads are extrapolated."""
    problem: str = ""


class FireStudy:
    """Every fire starts from the network's own answer, so the order of asking changes nothing."""

    def __init__(self, network: Network, residual: object) -> None:
        if network.gas:
            raise InputError("network", "A fire flow is for a network of liquid.")
        if any(link.terminal for link in network.links):
            raise InputError("network", "A fire flow is for a water supply, and this network has terminals.")
        given = RESIDUAL.read(residual)
        if given.unit.datum == "absolute":
            raise InputError(RESIDUAL.name, "Give a gauge pressure, such as 20 psi.")
        self._network, self._weight = network, network.density * GRAVITY
        self.residual = given.value * (self._weight if given.unit.dimension == m.LENGTH.dimension else 1)
        self.junctions = [at for at, node in enumerate(network.nodes) if node.head is None]
        self._solver = Solver()
        self._static: Settled | None = None

    def at(self, name: object) -> Steps[FireFlow]:
        """Raises `InputError` where there is no answer."""
        index = node_number(self._network, name, "node")
        node = self._network.nodes[index]
        if node.head is not None:
            raise InputError("node", f"“{node.name}” is a {node.kind}, whose head is fixed. Name a junction.")
        found = yield from self.at_number(index)
        if found.problem:
            raise InputError("node", found.problem)
        return found

    def everywhere(self, found: dict[str, FireFlow]) -> Steps[dict[str, FireFlow]]:
        """Fills `found`, going on from those that it has."""
        for index in self.junctions[len(found) :]:
            steps = self.at_number(index)
            try:
                while True:
                    next(steps)
                    yield f"Junction {len(found) + 1:,} of {len(self.junctions):,}"
            except StopIteration as end:
                found[end.value.node] = end.value
        return found

    def at_number(self, index: int) -> Steps[FireFlow]:
        network, node = self._network, self._network.nodes[index]
        static = self._static = self._static or (yield from self._solver.settle(network))
        before = self._pressure(static, index)
        if before is None or before <= self.residual:
            return FireFlow(node.name, 0.0, before, *self._lowest(static, index))
        try:
            fire = yield from self._solver.settle(
                network, {index: node.elevation + self.residual / self._weight}
            )
        except InputError as error:
            problem = f"With a fire at “{node.name}”, the network has no answer. {error.reason}"
            return FireFlow(node.name, None, before, problem=problem)
        graph, flows = fire.graph, fire.state.flows
        inflow = sum(
            flows[at] * (1 if graph.branches[at].end == index else -1) for at, _ in graph.touching[index]
        )
        beyond = tuple(
            link.name
            for link, branch, flow in zip(graph.network.links, graph.branches, flows, strict=False)
            if link.kind == "pump" and flow > 0 and is_beyond_curve(link, branch, flow)
        )
        available = max(inflow - graph.demands[index], 0.0)
        return FireFlow(node.name, available, before, *self._lowest(fire, index), beyond)

    def falls_short(self, found: FireFlow) -> bool:
        """Whether its flow leaves another junction below the limit."""
        return found.lowest_pressure is not None and found.lowest_pressure < self.residual - _SLIGHT_PRESSURE

    def _pressure(self, settled: Settled, index: int) -> float | None:
        head = settled.state.heads[index] - self._network.nodes[index].elevation
        return self._weight * head if settled.state.supplied[index] else None

    def _lowest(self, settled: Settled, but: int) -> tuple[float | None, str | None]:
        nodes, heads, supplied = self._network.nodes, settled.state.heads, settled.state.supplied
        others = (
            (heads[at] - nodes[at].elevation, at) for at in self.junctions if supplied[at] and at != but
        )
        head, index = min(others, default=(inf, but))
        return (None, None) if index == but else (self._weight * head, nodes[index].name)
