"""One steady state of a network, by the gradient method.

`graph` numbers the network, with the `laws` of its links. `iteration` alternates the `gradient` step, on a
sparse `matrix`, with the rules of `status` and `supply`, and `settling` repeats it until the controls rest.
`results` checks that state, and writes it out with its cautions.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import TypeVar

from calculators.errors import InputError
from calculators.network.garbage import collecting_seldom
from calculators.network.parts import Network
from calculators.network.solved import SolvedNetwork
from calculators.network.solver.faults import require_solvable
from calculators.network.solver.graph import Graph, Settled, Steps, build_graph, with_demands
from calculators.network.solver.matrix import Matrix, minimum_degree
from calculators.network.solver.results.answer import write_answer
from calculators.network.solver.results.inventory import Inventory, take_inventory
from calculators.network.solver.settling import settle

__all__ = ["Solver", "finish", "solve", "solve_in_steps"]

_Result = TypeVar("_Result")


def solve(network: Network) -> SolvedNetwork:
    return Solver().solve(network)


def solve_in_steps(network: Network) -> Steps[SolvedNetwork]:
    return Solver().solve_in_steps(network)


@collecting_seldom()
def finish(steps: Steps[_Result]) -> _Result:
    while True:
        try:
            next(steps)
        except StopIteration as end:
            result: _Result = end.value
            return result


class Solver:
    """Solves any network, and a changed one cheaply: it keeps its ordering and starts from its last answer.

    Where valves allow more than one steady state, which of them is found may depend on that start.
    """

    def __init__(self) -> None:
        self._graph: Graph | None = None
        self._pairs: list[tuple[int, int]] = []
        self._matrix = Matrix(0, [])
        self._last: Settled | None = None
        self._inventory: tuple[object, Inventory] | None = None
        """With the `touching` of its graph, which graphs share only if their links are the same."""

    def solve(self, network: Network) -> SolvedNetwork:
        return finish(self.solve_in_steps(network))

    def solve_in_steps(self, network: Network) -> Steps[SolvedNetwork]:
        graph, state, iterations = yield from self.settle(network)
        with _ordinary_numbers():
            if not self._inventory or self._inventory[0] is not graph.touching:
                self._inventory = graph.touching, take_inventory(graph.network)
            return write_answer(graph, state, iterations, self._inventory[1])

    def settle(self, network: Network, held: Mapping[int, float] | None = None) -> Steps[Settled]:
        """The bare flows and heads, with no results by name and no cautions.

        `held` has heads at which to hold junctions, by number. That is a trial, and is not kept as a start.
        """
        with _ordinary_numbers():
            graph = yield from self._prepare(network)
            settled = None
            if self._last:
                with suppress(InputError, ArithmeticError):  # Only a fresh start's verdict is final.
                    settled = yield from settle(graph, self._matrix, self._last, held or {})
            settled = settled or (yield from settle(graph, self._matrix, None, held or {}))
        if not held:
            self._last = settled
        return settled

    def _prepare(self, network: Network) -> Steps[Graph]:
        graph = self._graph and with_demands(self._graph, network)
        if graph is None:
            require_solvable(network)
            graph = build_graph(network)
            fixed = graph.fixed_heads
            pairs = [b[:2] for b in graph.branches if fixed[b.start] is None and fixed[b.end] is None]
            if not (self._graph and pairs == self._pairs and len(fixed) == len(self._graph.fixed_heads)):
                self._matrix = yield from minimum_degree(len(fixed), pairs)
                self._graph, self._pairs = graph, pairs
                yield "Ordered the equations"
        self._graph = graph
        return graph


@contextmanager
def _ordinary_numbers() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (ArithmeticError, ValueError) as error:
        raise InputError(
            "network", "Its numbers are too large or too small to calculate with. Check their units."
        ) from error
