"""What makes a network one that cannot be solved, before and after the iteration."""

from collections import Counter
from itertools import compress
from math import inf

from calculators.errors import InputError
from calculators.hydraulics.flow_laws import LEAST_SLOPE
from calculators.network.parts import Link, Network, Physics
from calculators.network.solver.curves import pump_curve_fault, valve_curve_fault
from calculators.network.solver.graph import Graph, State
from calculators.network.solver.status import wanted_modes
from calculators.network.solver.wording import listed
from calculators.physics.friction import FILLED_PIPE

_ABSURD_HEAD = 1e7
"""In m. Beyond it, rounding would hide the losses of ordinary links."""
_RUNAWAY_FLOW = 1e5
"""In m³/s: about half the Amazon."""
_UNRESISTED_LOSS = 1e-3
"""In m. A link of no resistance that loses this much has only its stand-in slope to limit its flow."""


def require_solvable(network: Network) -> None:
    nodes, links = network.nodes, network.links
    if not links:
        raise InputError("network", "It has no links.")
    if all(node.head is None for node in nodes):
        raise InputError(
            "network",
            "It has no source: no reservoir or tank fixes a head. "
            "In a closed loop, give the head at the expansion tank.",
        )
    for kind, names in (("nodes", [node.name for node in nodes]), ("links", [link.name for link in links])):
        if len(set(names)) < len(names):
            raise InputError("network", f"Two {kind} are named “{Counter(names).most_common(1)[0][0]}”.")
    known = {node.name for node in nodes}
    for link in links:
        missing = link.start if link.start not in known else link.end if link.end not in known else None
        fault = (
            link_fault(link, network.physics)
            if missing is None
            else f"joins “{missing}”, which is not a node"
        )
        if fault:
            raise InputError("network", f"The {link.kind} “{link.name}” {fault}.")


def link_fault(link: Link, physics: Physics) -> str | None:
    """What is wrong with it, as the rest of a sentence."""
    if link.start == link.end:
        return f"starts and ends at the same node, “{link.start}”"
    if link.kind == "pump":
        return _pump_fault(link)
    if not 0 < link.diameter < inf:
        return "needs a diameter above 0"
    if link.length < 0 or link.minor_k < 0:
        return "has a negative length or loss coefficient"
    if link.roughness is not None and not _is_usable(link.roughness / link.diameter, physics):
        return "needs a roughness from 0 to half its bore"
    if link.roughness is None and link.coefficient is not None and link.coefficient <= 0:
        return "needs a roughness coefficient above 0"
    return None if link.kind == "pipe" else _valve_fault(link)


def _valve_fault(link: Link) -> str | None:
    if link.setting < 0 and link.kind in ("FCV", "TCV", "PBV"):
        return "has a negative setting"
    if link.kind == "GPV" and len(link.curve) < 2:
        return "needs a curve of two points or more"
    if link.kind in ("GPV", "PCV") and (fault := valve_curve_fault(link.curve)):
        return f"has a curve that cannot be used: {fault}"
    return None


def _is_usable(relative_roughness: float, physics: Physics) -> bool:
    """EPANET takes any roughness, and real files have absurd ones. Its formula has a pole at 3.7."""
    if physics == "epanet":
        return relative_roughness >= 0 and abs(relative_roughness - 3.7) > 0.1
    return 0 <= relative_roughness <= FILLED_PIPE


def _pump_fault(link: Link) -> str | None:
    if link.speed < 0:
        return "has a negative speed"
    if link.smooth_curve:
        return None
    if not link.curve:
        return None if link.power > 0 else "needs a curve, or a power above 0"
    fault = pump_curve_fault(link.curve)
    return fault and f"has a curve that cannot be used: {fault}"


def require_well_posed(graph: Graph, state: State) -> None:
    """Refuse a converged state that meets the equations only by breaking a link's own rule."""
    starved = [i for i in wanted_modes(graph, state) if graph.branches[i].control == "FCV"]
    if starved:
        raise InputError(
            "network",
            f"The demands force more flow through {listed([graph.name_of(index) for index in starved])} than "
            "the setting allows, and no other way round is open. Raise the setting or lower the demands.",
        )
    if max(map(abs, compress(state.heads, state.supplied))) > _ABSURD_HEAD:
        losses = [abs(each.law(flow)[0]) for each, flow in zip(graph.branches, state.flows, strict=True)]
        worst = graph.name_of(losses.index(max(losses)))
        raise InputError(
            "network",
            f"Its heads would pass 10,000 km, with the greatest loss in {worst}. "
            "Check that link's bore, and the units of the demands and the elevations.",
        )
    unresisted = _UNRESISTED_LOSS / LEAST_SLOPE
    runaway = [
        index
        for index, flow in enumerate(state.flows)
        if abs(flow) > unresisted
        and (abs(flow) > _RUNAWAY_FLOW or graph.branches[index].law(flow)[1] <= LEAST_SLOPE)
    ]
    if runaway:
        raise InputError(
            "network",
            f"Nothing limits the flow through {listed([graph.name_of(index) for index in runaway])}. "
            "Add the pipe or the loss that resists it.",
        )
