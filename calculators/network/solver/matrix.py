"""The sparse matrix of the gradient method, factorised as L D Lᵀ in an order that is found once.

It is a matrix of conductances: each pair of neighbours has one, and each node has one to the fixed heads.
A pivot is the sum of its node's conductances, so nothing is subtracted, and a short wide pipe beside a long
thin one costs no digits.
"""

import math
from collections.abc import Callable, Generator, Iterable
from heapq import heapify, heappop, heappush
from itertools import accumulate, repeat
from operator import mul, truediv

from calculators.errors import InputError

MAX_UPDATES = 20_000_000
"""The work of one factorisation, in updates of an entry. A square grid of 50,000 pipes stays under it."""
_DOT_SAVING = 16
_LEAST_GROUP, _LEAST_FRONT = 3, 10
"""Below these counts of members, and of members with their neighbours, dot products save nothing."""
_UPDATES_IN_A_STEP = 1_000_000

Sparse = dict[int, float]
Group = tuple[list[int], list[int]]
"""Nodes that are eliminated in turn, and the neighbours that they share."""


def _plain_dot(one: list[float], other: list[float]) -> float:
    return float(sum(map(mul, one, other)))


dot: Callable[[list[float], list[float]], float] = getattr(math, "sumprod", _plain_dot)  # From Python 3.12.


def minimum_degree(size: int, pairs: Iterable[tuple[int, int]]) -> Generator[str, None, "Matrix"]:
    """Eliminate first the node with the fewest neighbours, which keeps the factor sparse.

    Those of its neighbours that have no others go with it, as one group.
    """
    neighbours: list[set[int]] = [set() for _ in range(size)]
    for one, other in pairs:
        neighbours[one].add(other)
        neighbours[other].add(one)
    # Of equals, the one that has waited longest goes first, which spreads the fill evenly.
    queue = [(len(each), 0, node) for node, each in enumerate(neighbours)]
    heapify(queue)
    touched = [0] * size
    groups: list[Group] = []
    updates = reported = 0
    while queue:
        degree, turn, node = heappop(queue)
        if turn != touched[node]:
            continue
        around, members, turn = neighbours[node], [node], len(groups) + 1
        for other in around:
            joined = neighbours[other]
            joined |= around
            joined.discard(node)
            joined.discard(other)
            touched[other] = turn
            if len(joined) < degree:
                members.append(other)
        if len(members) > 1:
            around.difference_update(members)
            for other in around:
                neighbours[other].difference_update(members)
        for other in around:
            heappush(queue, (len(neighbours[other]), turn, other))
        groups.append((members, list(around)))
        for member in members:
            neighbours[member].clear()
        updates += degree * degree // 2 + len(members) * degree * degree // _DOT_SAVING
        if updates > MAX_UPDATES:
            raise InputError("network", "Its nodes are joined to each other too densely to be solved here.")
        if updates - reported > _UPDATES_IN_A_STEP:
            reported = updates
            yield "Ordering the equations"
    return Matrix(size, groups)


class Matrix:
    def __init__(self, size: int, groups: list[Group]) -> None:
        self._order = [node for members, _ in groups for node in members]
        rank = self._rank = [0] * size
        for place, node in enumerate(self._order):
            rank[node] = place
        self._pattern: list[tuple[int, ...]] = [()] * size
        """For each node, its neighbours when it is eliminated, the last to go first."""
        self._turns: list[int | Group] = []
        """In order, each node that is eliminated alone, and each group."""
        for members, beyond in groups:
            beyond.sort(key=rank.__getitem__, reverse=True)
            if len(members) == 1:
                self._pattern[members[0]] = tuple(beyond)
                self._turns += members
                continue
            for place, node in enumerate(members, 1):
                self._pattern[node] = (*beyond, *members[: place - 1 : -1])
            if len(members) >= _LEAST_GROUP and len(members) + len(beyond) > _LEAST_FRONT:
                self._turns.append((members, beyond))
            else:
                self._turns += members
        self._firsts = [node for node in self._order for _ in self._pattern[node]]
        self._seconds = [other for node in self._order for other in self._pattern[node]]
        self._shares: list[float] = []
        """With those two, the factor's entries in a row: a solve is then one flat loop each way."""
        self._starts = [0, *accumulate(len(self._pattern[node]) for node in self._order)]
        """By rank, where a node's entries begin."""
        self._pivots: list[float] = []
        self.corrections = 0
        """Since the last factorisation."""
        self.basis: tuple[object, list[float]] | None = None
        """For its caller to note what the factors are of: which branches and nodes, and the conductances."""

    def factorise(self, between: Iterable[tuple[int, int, float]], to_fixed: list[float]) -> None:
        """From the conductances between nodes, and those to fixed heads, which become the pivots."""
        rank = self._rank
        self._shares = []
        self.basis, self.corrections = None, 0
        rows = list(map(dict.fromkeys, self._pattern, repeat(0.0)))
        for one, other, conductance in between:
            if rank[one] < rank[other]:
                rows[one][other] += conductance
            else:
                rows[other][one] += conductance
        self._pivots = to_fixed
        self._eliminate(rows)
        # Each row is let go as it is read, so that a large factor is never held twice.
        rows[:] = [rows[node] for node in reversed(self._order)]
        self._shares = [entry / to_fixed[node] for node in self._order for entry in rows.pop().values()]

    def _eliminate(self, rows: list[Sparse]) -> None:
        pivots = self._pivots
        for node in self._turns:
            if isinstance(node, tuple):
                self._eliminate_group(rows, *node)
                continue
            row, grounded = rows[node], pivots[node]
            # Dead ends, runs of pipe and tees are most of a real network, and need no loops.
            if (degree := len(row)) == 2:
                (one, first), (other, second) = row.items()
                pivot = pivots[node] = grounded + first + second
                rows[other][one] += first * second / pivot
                if grounded:
                    pivots[one] += first / pivot * grounded
                    pivots[other] += second / pivot * grounded
                continue
            if degree == 1:
                ((one, first),) = row.items()
                pivot = pivots[node] = grounded + first
                pivots[one] += first / pivot * grounded
                continue
            if degree == 3:
                (one, first), (other, second), (third, last) = row.items()
                pivot = pivots[node] = grounded + first + second + last
                share, changed = last / pivot, rows[third]
                rows[other][one] += first * second / pivot
                changed[one] += share * first
                changed[other] += share * second
                if grounded:
                    pivots[one] += first / pivot * grounded
                    pivots[other] += second / pivot * grounded
                    pivots[third] += share * grounded
                continue
            pivot = pivots[node] = grounded + sum(row.values())
            passed: list[tuple[int, float]] = []
            for other, conductance in row.items():
                share, changed = conductance / pivot, rows[other]
                pivots[other] += share * grounded
                for third, onward in passed:
                    changed[third] += share * onward
                passed.append((other, conductance))

    def _eliminate_group(self, rows: list[Sparse], members: list[int], beyond: list[int]) -> None:
        """The same sums, gathered into dot products, which Python does many times faster."""
        pivots = self._pivots
        columns: dict[int, list[float]] = {node: [] for node in beyond + members[::-1]}
        for node in members:
            row, own, grounded = rows[node], columns.pop(node), pivots[node]
            for other, column in columns.items():
                row[other] += dot(own, column)
            pivot = pivots[node] = grounded + sum(row.values())
            root = math.sqrt(pivot)
            for other, conductance in row.items():
                columns[other].append(conductance / root)
                pivots[other] += conductance / pivot * grounded
        passed: list[tuple[int, list[float]]] = []
        for node, own in columns.items():
            row = rows[node]
            for other, column in passed:
                row[other] += dot(own, column)
            passed.append((node, own))

    def add_conductance(self, ends: list[int], change: float) -> None:
        """Correct the factors for a change between two nodes, or from one to the fixed heads.

        It is the update of rank one by Gill, Golub, Murray and Saunders, and visits only the nodes that
        the first passes its conductances on to. It does subtract, so the caller keeps `corrections` few.
        """
        shares, seconds, pivots = self._shares, self._seconds, self._pivots
        waiting = dict(zip(ends, (1.0, -1.0), strict=False))
        node = min(ends, key=self._rank.__getitem__)
        while True:
            first, end = self._starts[self._rank[node] : self._rank[node] + 2]
            if value := waiting.pop(node, 0.0):
                pivot = pivots[node] + change * value * value
                gain = change * value / pivot
                change *= pivots[node] / pivot
                pivots[node] = pivot
                for entry in range(first, end):
                    left = waiting[seconds[entry]] = waiting.get(seconds[entry], 0.0) + shares[entry] * value
                    shares[entry] -= gain * left
            if first == end:
                break
            node = seconds[end - 1]
        self.corrections += 1

    def solve(self, right: list[float]) -> list[float]:
        values, firsts, seconds, shares = right.copy(), self._firsts, self._seconds, self._shares
        for node, other, share in zip(firsts, seconds, shares, strict=True):
            values[other] += share * values[node]
        values = list(map(truediv, values, self._pivots))
        for node, other, share in zip(reversed(firsts), reversed(seconds), reversed(shares), strict=True):
            values[node] += share * values[other]
        return values

    def half_solve(self, right: Sparse) -> Sparse:
        """D^-½ L⁻¹ `right`, which stays sparse. The dot product of two of these is uᵀ A⁻¹ v."""
        waiting, done = dict(right), {}
        while waiting:
            node = min(waiting, key=self._rank.__getitem__)
            value, pivot = waiting.pop(node), self._pivots[node]
            done[node] = value / pivot**0.5
            for entry in range(*self._starts[self._rank[node] : self._rank[node] + 2]):
                if share := self._shares[entry]:
                    waiting[self._seconds[entry]] = waiting.get(self._seconds[entry], 0.0) + share * value
        return done


def solve_dominant(rows: list[Sparse], right: list[float]) -> list[float]:
    """Gauss's elimination, in place, of a few equations whose diagonal dominates its column."""
    for index, row in enumerate(rows):
        pivot = max(row.pop(index), 1e-14)  # Rounding alone can take it lower.
        right[index] /= pivot
        for column in row:
            row[column] /= pivot
        for below in range(index + 1, len(rows)):
            if factor := rows[below].pop(index, 0.0):
                right[below] -= factor * right[index]
                for column, value in row.items():
                    rows[below][column] = rows[below].get(column, 0.0) - factor * value
    for index in reversed(range(len(rows))):
        right[index] -= sum(value * right[column] for column, value in rows[index].items())
    return right
