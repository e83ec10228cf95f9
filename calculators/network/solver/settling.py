"""The iteration, run again for what only a whole answer shows: a control, a choked pump, a starved valve."""

from collections.abc import Mapping

from calculators.errors import InputError
from calculators.network.parts import Network
from calculators.network.solver.faults import require_well_posed
from calculators.network.solver.graph import Graph, Settled, State, Steps, build_graph, carried_state
from calculators.network.solver.iteration import iterate
from calculators.network.solver.laws import open_law
from calculators.network.solver.matrix import Matrix
from calculators.network.solver.status import wanted_modes
from calculators.network.solver.wording import listed
from calculators.records.report import Remark

_MOST_SWITCHINGS = 20
_MOST_BREAKER_TRIALS = 4


def settle(graph: Graph, matrix: Matrix, start: Settled | None, held: Mapping[int, float]) -> Steps[Settled]:
    """From the flows of `start`, if there is one. `held` has the heads at which junctions are held."""
    iterations = 0
    for _ in range(_MOST_SWITCHINGS):
        if held:
            graph = graph._replace(fixed_heads=[held.get(*each) for each in enumerate(graph.fixed_heads)])
        graph, state, iterations = yield from _settle_breakers(graph, matrix, iterations, start)
        switched, names = _switch(graph, state)
        if names:
            graph = build_graph(switched)
        elif choked := _choked_pumps(graph, state):
            graph, names = _without(graph, choked), [graph.name_of(index) for index in choked]
        else:
            settled = yield from _close_starved_valves(graph, matrix, state, iterations)
            require_well_posed(settled.graph, settled.state)
            return settled
    raise InputError("network", f"It has no steady state: the controls keep switching {listed(names)}.")


def _settle_breakers(graph: Graph, matrix: Matrix, done: int, start: Settled | None) -> Steps[Settled]:
    """Solve, and again with each PBV open that a reverse flow would force open, until none changes."""
    network = graph.network
    breakers = {
        index: open_law(network.links[index], network)
        for index in graph.breakers
        if graph.branches[index].backward
    }
    tried: list[set[int]] = [set()]
    while True:
        branches = graph.branches.copy()
        for index in tried[-1]:
            branches[index] = branches[index]._replace(law=breakers[index])
        trial = graph._replace(branches=branches)
        state, done = yield from iterate(trial, matrix, done, start and carried_state(trial, start))
        forced = {i for i, law in breakers.items() if law(state.flows[i])[0] < -network.links[i].setting}
        if forced == tried[-1]:
            return Settled(trial, state, done)
        if forced in tried or len(tried) == _MOST_BREAKER_TRIALS:
            names = listed([graph.name_of(index) for index in sorted(forced ^ tried[-1])])
            raise InputError(
                "network",
                f"It has no steady state: {names} would drive the flow backwards through itself. Lower its "
                "setting, or close the way round it.",
            )
        tried.append(forced)


def _switch(graph: Graph, state: State) -> tuple[Network, list[str]]:
    """The network once the controls on pressure have acted, and the links that they changed."""
    network = graph.network
    if not network.switches:
        return network, []
    heads = {node.name: state.heads[i] for i, node in enumerate(network.nodes) if state.supplied[i]}
    links = {link.name: link for link in network.links}
    for switch in network.switches:
        # A junction that is cut off has lost its pressure.
        head = heads.get(switch.node, -float("inf"))
        if head >= switch.head if switch.is_above else head <= switch.head:
            link = links[switch.link]
            links[link.name] = link._replace(status=switch.status, setting=switch.setting, speed=switch.speed)
    names = [f"{link.kind} “{link.name}”" for link in network.links if link != links[link.name]]
    note = Remark((f"A control on a junction's pressure changed {listed(names)}.",))
    return network._replace(links=tuple(links.values()), notes=(*network.notes, note)), names


def _choked_pumps(graph: Graph, state: State) -> list[int]:
    """Pumps of constant power with no way for their flow, whose head would have no limit."""
    return [
        index
        for index, least in graph.least_flows.items()
        if state.modes[index] == "open"
        and state.supplied[graph.branches[index].start]
        and state.flows[index] < least
    ]


def _close_starved_valves(graph: Graph, matrix: Matrix, state: State, iterations: int) -> Steps[Settled]:
    """Close each PSV that the demands hold open, if its start is below its setting even then."""
    if graph.network.physics == "epanet":  # It draws the demand through, and the heads upstream show that.
        return Settled(graph, state, iterations)
    starved = [index for index in wanted_modes(graph, state) if graph.branches[index].control == "PSV"]
    while starved:
        closed = _without(graph, starved)
        trial, iterations = yield from iterate(closed, matrix, iterations)
        still = [i for i in starved if trial.heads[graph.branches[i].start] <= graph.branches[i].target]
        if still == starved:
            return Settled(closed, trial, iterations)
        starved = still
    return Settled(graph, state, iterations)


def _without(graph: Graph, shut: list[int]) -> Graph:
    branches = graph.branches.copy()
    for index in shut:
        branches[index] = branches[index]._replace(forward=False, control="")
    return graph._replace(branches=branches, changeable=[i for i in graph.changeable if i not in shut])
