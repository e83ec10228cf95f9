"""A solver that is asked again gives what a fresh one gives, in fewer iterations."""

import gc
import random
import re
from functools import partial

import pytest

from calculators.errors import InputError
from calculators.network.inp import read_inp
from calculators.network.solver import Solver, solve, solve_in_steps
from calculators.network.solver.matrix import Matrix
from tests.benchmark.network import grid, with_check_valves
from tests.network.oracle import PUBLIC, read_file
from tests.network.seeded import seeded_inp
from tests.network.tangled import tangled_network


def changed(parts, at, **values):
    return (*parts[:at], parts[at]._replace(**values), *parts[at + 1 :])


def heads(solved):
    return {name: values["head"] for name, values in solved.nodes.items()}


@pytest.mark.parametrize("seed", range(12))
def test_each_change_gives_a_fresh_solvers_answer(seed):
    draw, solver, network = random.Random(seed), Solver(), read_inp(seeded_inp(seed))
    for each in (
        network,
        network._replace(nodes=changed(network.nodes, 3, demand=0.01)),
        network._replace(nodes=changed(network.nodes, 3, emitter=1e-3)),
        network._replace(links=changed(network.links, draw.randrange(5), diameter=0.09)),
        network._replace(links=changed(network.links, 1, status="closed")),
        network._replace(kinematic_viscosity=5e-6),
        read_inp(seeded_inp(seed + 1)),
        network,
    ):
        assert heads(solver.solve(each)) == pytest.approx(heads(solve(each)), abs=1e-5)


def test_a_changed_demand_takes_under_half_the_iterations():
    solver, network = Solver(), read_file(PUBLIC["ky4"])
    cold = solver.solve(network)
    warm = solver.solve(network._replace(nodes=changed(network.nodes, 400, demand=1e-4)))
    assert warm.iterations < cold.iterations / 2


def test_factors_that_are_corrected_many_times_stay_true(monkeypatch):
    draw, solver, network = random.Random(0), Solver(), read_file(PUBLIC["ky4"])
    solver.solve(network)
    factorise, calls = Matrix.factorise, []
    monkeypatch.setattr(Matrix, "factorise", lambda *given: calls.append(factorise(*given)))
    for _ in range(30):
        at = draw.randrange(950)
        network = network._replace(nodes=changed(network.nodes, at, demand=draw.choice([0, 1e-5, 2e-4])))
        warm = solver.solve(network)
    assert len(calls) < 15
    assert heads(warm) == pytest.approx(heads(solve(network)), abs=1e-5)
    assert warm.continuity_error < 1e-12


def test_the_caller_s_garbage_collector_is_left_as_it_was(request):
    request.addfinalizer(partial(gc.set_threshold, *gc.get_threshold()))
    gc.set_threshold(700, 11, 12)
    solve(read_inp(seeded_inp(0)))
    with pytest.raises(InputError):
        read_inp("Dear reader")
    assert gc.get_threshold()[:2] == (700, 11)


def test_check_valves_cost_a_large_grid_few_more_iterations_than_a_small_one():
    small, large = (solve(read_inp(with_check_valves(grid(side)))).iterations for side in (23, 45))
    assert large < 1.5 * small


@pytest.mark.parametrize("seed", [120, 2571, 3139, 3556])
def test_valves_that_never_settle_are_refused_early(seed):
    said = []
    with pytest.raises(InputError, match="would not settle"):
        said.extend(solve_in_steps(tangled_network(seed)))
    assert int(re.sub(r"\D", "", said[-1])) < 250
