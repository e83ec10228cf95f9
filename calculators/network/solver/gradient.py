"""The gradient method of Todini and Pilati: Newton's method on all heads and flows at once.

Each open branch is replaced by the tangent to its law, Q' = Q + (ΔH' - loss) / slope. Continuity at the
junctions is then a linear system in the heads. It is solved for their changes, which keeps the last digits.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import compress, count
from math import isfinite
from operator import add, attrgetter, mul, neg, not_, truediv

from calculators.network.solver.graph import Graph, OpenBranches, State, Tangents
from calculators.network.solver.matrix import Matrix, Sparse, dot, solve_dominant
from calculators.network.solver.supply import holding_valves

_OVERSHOOT = 0.7
"""A step is shortened if it ends by climbing more than this share as steeply as it began by falling."""
_MOST_HALVINGS = 60
_SAME_SLOPE = 0.02
_MOST_CORRECTIONS_A_STEP = 40
"""More would cost as much as new factors."""
_MOST_CORRECTIONS = 500
_STEEPEST_CORRECTION = 1e3
"""More in all, or a greater fall of one conductance, would cost digits."""
_ROUNDING = 1e-14
_POWER_PUMP_FALL = 0.25
"""The tangent to a hyperbola overshoots to reverse flow, so such a pump keeps this share of its flow."""


def largest_size(values: Sequence[float]) -> float:
    return max(max(values), -min(values)) if values else 0.0


def _open_branches(graph: Graph, state: State) -> OpenBranches:
    indices, supplied = [index for index, mode in enumerate(state.modes) if mode == "open"], state.supplied
    if not all(supplied):
        indices = [
            i for i in indices if supplied[graph.branches[i].start] and supplied[graph.branches[i].end]
        ]
    branches = [graph.branches[index] for index in indices]
    return OpenBranches(indices, *(list(map(attrgetter(name), branches)) for name in ("start", "end", "law")))


class Newton:
    """The iteration for one set of modes."""

    def __init__(self, graph: Graph, state: State, matrix: Matrix) -> None:
        self._graph, self._state, self._matrix = graph, state, matrix
        supplied, known, state.tangents = state.supplied, state.tangents, None
        self._branches = known.branches if known else _open_branches(graph, state)
        self._open, self._starts, self._ends, self._laws = self._branches
        least = graph.least_flows
        self._power_pumps = [(self._open.index(i), least[i]) for i in least if i in self._open]
        self._valves = holding_valves(graph, state.modes)
        self._is_free = [head is None and has for head, has in zip(graph.fixed_heads, supplied, strict=True)]
        for branch in (graph.branches[index] for index in self._valves):
            self._is_free[branch.held] = False
            state.heads[branch.held] = branch.target
        self._not_free = [node for node, is_free in enumerate(self._is_free) if not is_free]
        self._flows = [state.flows[index] for index in self._open]
        self.tangents = known or self._tangents_at(self._flows)
        self._is_resumed = known is not None
        """Whether it starts from an earlier answer, so that few slopes will change."""
        self._is_balanced = False
        """Whether the flows meet continuity, as they do after any whole step."""
        self.changes: list[float] = []
        """Of each open branch's flow, had the last step been whole."""
        self.largest_rise = 0.0

    def forget_directions(self) -> None:
        """Take the next step on chords through no flow, so that no guessed flow is left circling a loop."""
        _, losses, slopes, _ = self.tangents
        slopes[:] = [
            loss / flow if loss * flow > 0 and not law(0.0)[0] else slope
            for law, flow, loss, slope in zip(self._laws, self._flows, losses, slopes, strict=True)
        ]

    def step(self) -> None:
        state = self._state
        conductances, feeders = self._factorise()
        pushes = list(map(mul, conductances, self.tangents.errors))
        rises, valve_changes = self._solve(feeders, self._surpluses(pushes))
        if not isfinite(sum(rises)):
            raise OverflowError
        self.largest_rise = largest_size(rises)
        state.heads = list(map(add, state.heads, rises))
        self.changes = [
            push + conductance * (rises[start] - rises[end])
            for start, end, push, conductance in zip(
                self._starts, self._ends, pushes, conductances, strict=True
            )
        ]
        share = self._advance()
        for index, change in zip(self._valves, valve_changes, strict=True):
            state.flows[index] += share * change

    def loss_error(self) -> float:
        return largest_size(self.tangents.errors)

    def next_change(self) -> float:
        """The most that another step could move any flow, with the rounding that the last one left."""
        rounding = _ROUNDING * self.largest_rise / min(self.tangents.slopes, default=1.0)
        return float(sum(map(abs, map(truediv, self.tangents.errors, self.tangents.slopes)))) + rounding

    def least_settled(self) -> list[int]:
        """The open branches, those whose flow moved most first."""
        moved = dict(zip(self._open, map(abs, self.changes), strict=False))
        return sorted(moved, key=moved.__getitem__, reverse=True)

    def _tangents_at(self, flows: list[float]) -> Tangents:
        in_turn: list[float] = []
        for law, flow in zip(self._laws, flows, strict=True):
            in_turn += law(flow)
        heads, losses = self._state.heads, in_turn[::2]
        errors = [
            heads[a] - heads[b] - loss for a, b, loss in zip(self._starts, self._ends, losses, strict=True)
        ]
        return Tangents(self._branches, losses, in_turn[1::2], errors)

    def _surpluses(self, pushes: list[float]) -> list[float]:
        """What would gather at each node if no head changed."""
        graph, state = self._graph, self._state
        surpluses = list(map(neg, graph.demands))
        for start, end, flow in zip(self._starts, self._ends, map(add, self._flows, pushes), strict=True):
            surpluses[start] -= flow
            surpluses[end] += flow
        for index in graph.changeable:
            if state.modes[index] == "active":
                surpluses[graph.branches[index].start] -= state.flows[index]
                surpluses[graph.branches[index].end] += state.flows[index]
        return surpluses

    def _factorise(self) -> tuple[list[float], dict[int, Sparse]]:
        """The conductances that the matrix now holds, and those around each held node.

        Near an answer the last factors serve again: a slope that is slightly off changes only the path.
        """
        is_free, basis = self._is_free, self._matrix.basis
        feeders: dict[int, Sparse] = {self._graph.branches[index].held: {} for index in self._valves}
        shape = self._starts, self._ends, is_free
        reuse = self._correct_factors if self._is_resumed else self._is_near_enough
        if basis and not feeders and basis[0] == shape and reuse(basis[1]):
            return basis[1], feeders
        conductances = [1 / slope for slope in self.tangents.slopes]
        to_fixed = [0.0] * len(is_free)
        for node in self._not_free:
            to_fixed[node] = 1.0
        is_between, at_fixed = self._placing
        for place, free, fixed in at_fixed:
            to_fixed[free] += conductances[place]
            if fixed in feeders:
                feeders[fixed][free] = feeders[fixed].get(free, 0.0) + conductances[place]
        branches = zip(self._starts, self._ends, conductances, strict=True)
        self._matrix.factorise(compress(branches, is_between), to_fixed)
        self._matrix.basis = shape, conductances
        return conductances, feeders

    @cached_property
    def _placing(self) -> tuple[list[bool], list[tuple[int, int, int]]]:
        """Which open branches join two free nodes. For any with one: its place, that end and the other."""
        is_free, starts, ends = self._is_free, self._starts, self._ends
        is_between = [is_free[start] and is_free[end] for start, end in zip(starts, ends, strict=True)]
        return is_between, [
            (place, free, fixed)
            for place in compress(count(), map(not_, is_between))
            for free, fixed in ((starts[place], ends[place]), (ends[place], starts[place]))
            if is_free[free]
        ]

    def _is_near_enough(self, conductances: list[float]) -> bool:
        ratios = [1.0, *map(mul, self.tangents.slopes, conductances)]
        return max(ratios) - min(ratios) < _SAME_SLOPE

    def _correct_factors(self, conductances: list[float]) -> bool:
        """Bring them and `conductances` up to date, if few slopes have changed. Returns whether it did."""
        slopes, is_free = self.tangents.slopes, self._is_free
        ratios = list(map(mul, slopes, conductances))
        low, high = 1 - _SAME_SLOPE / 2, 1 + _SAME_SLOPE / 2
        changed = [place for place, ratio in enumerate(ratios) if not low < ratio < high]
        if (
            len(changed) > min(_MOST_CORRECTIONS_A_STEP, len(ratios) // 10)
            or self._matrix.corrections > _MOST_CORRECTIONS
            or any(ratios[place] > _STEEPEST_CORRECTION for place in changed)
        ):
            return False
        for place in changed:
            if ends := [node for node in (self._starts[place], self._ends[place]) if is_free[node]]:
                self._matrix.add_conductance(ends, 1 / slopes[place] - conductances[place])
            conductances[place] = 1 / slopes[place]
        return True

    def _solve(self, feeders: dict[int, Sparse], surpluses: list[float]) -> tuple[list[float], list[float]]:
        """The rise of each head, and the change of flow in each valve that holds one."""
        is_free = self._is_free
        valves = [self._graph.branches[index] for index in self._valves]
        right = surpluses.copy()
        for node in self._not_free:
            right[node] = 0.0
        rises = self._matrix.solve(right)
        if not valves:
            return rises, []
        shortfalls = [
            -surpluses[held] - sum(conductance * rises[node] for node, conductance in around.items())
            for held, around in feeders.items()
        ]
        changes = []
        for valve, draw in zip(valves, solve_dominant(self._coupling(feeders), shortfalls), strict=True):
            if is_free[valve.unheld]:
                right[valve.unheld] -= draw
            changes.append(draw if valve.control == "PRV" else -draw)
        return self._matrix.solve(right), changes

    def _coupling(self, feeders: dict[int, Sparse]) -> list[Sparse]:
        """What each held node gains for a unit that each valve draws towards its own.

        A valve makes up its held node's shortfall from its other end, and that takes flow from held nodes
        in turn. To solve for this with the heads keeps Newton's speed where a valve lies in a loop.
        """
        rows: list[Sparse] = [{row: 1.0} for row in range(len(feeders))]
        row_of = {held: row for row, held in enumerate(feeders)}
        felt_at: dict[int, list[tuple[int, float]]] = {}
        for row, around in enumerate(feeders.values()):
            for node, value in self._matrix.half_solve(around).items():
                felt_at.setdefault(node, []).append((row, value))
        for column, index in enumerate(self._valves):
            source = self._graph.branches[index].unheld
            if source in row_of:
                rows[row_of[source]][column] = -1.0
            elif self._is_free[source]:
                for node, drawn in self._matrix.half_solve({source: 1.0}).items():
                    for row, value in felt_at.get(node, ()):
                        rows[row][column] = rows[row].get(column, 0.0) - value * drawn
        return rows

    def _advance(self) -> float:
        """Move the flows, and return the share of the step that was taken.

        Balanced flows solve the network where the sum of the integrals of the laws is least. Along the step
        that sum's slope rises, so halving finds where it is near 0 if a whole step would go far past.
        """
        flows, changes = self._flows, self.changes
        fall = dot(list(map(mul, self.tangents.slopes, changes)), changes) if self._is_balanced else 0.0
        low, high, share = 0.0, 1.0, 1.0
        for halvings in range(_MOST_HALVINGS + 1):
            share = (low + high) / 2 if halvings else 1.0
            moved = list(map(add, flows, [share * change for change in changes] if halvings else changes))
            was_held_back = self._hold_back_power_pumps(flows, moved)
            self.tangents = self._tangents_at(moved)
            if was_held_back or fall < 1e-14:
                break
            climb = -dot(self.tangents.errors, changes)
            if climb > _OVERSHOOT * fall:
                high = share
            elif halvings and climb < -_OVERSHOOT * fall:
                low = share
            else:
                break
        self._flows, self._is_balanced, of_all = moved, not was_held_back, self._state.flows
        for index, flow in zip(self._open, moved, strict=True):
            of_all[index] = flow
        return share

    def _hold_back_power_pumps(self, flows: list[float], moved: list[float]) -> bool:
        held_back = False
        for place, least in self._power_pumps:
            if flows[place] > least and moved[place] < _POWER_PUMP_FALL * flows[place]:
                moved[place], held_back = _POWER_PUMP_FALL * flows[place], True
        return held_back
