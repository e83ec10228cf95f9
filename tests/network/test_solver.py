"""The solver against the laws themselves, the calculators and closed forms."""

import random
from itertools import pairwise
from math import pi, sqrt

import numpy as np
import pytest

from calculators import calculate
from calculators.catalog.minor_losses.fitting_names import read_fittings
from calculators.errors import InputError
from calculators.network.parts import Link, Network, Node, Switch
from calculators.network.solver import iteration, matrix, solve, solve_in_steps
from calculators.network.solver.laws import link_law
from calculators.records.report import Remark
from tests.network.tangled import GRAVITY, check_laws, tangled_network

AREA = pi / 4 * 0.1**2


def reservoir(name, head):
    return Node(name, "reservoir", head, head=head)


def junction(name, demand=0.0, elevation=0.0, **more):
    return Node(name, "junction", elevation, demand, **more)


def pipe(name, **more):
    """Named for its ends."""
    return Link(name, *name[:2], **{"diameter": 0.1, "length": 100, "roughness": 1e-4} | more)


def valve(name, kind, setting, **more):
    return Link(name, *name[:2], kind, "active", 0.1, setting=setting, **more)


def network(*parts, **more):
    nodes, links = (tuple(part for part in parts if isinstance(part, kind)) for kind in (Node, Link))
    return Network(nodes, links, "handbook", 1000, 1e-6)._replace(**more)


def cautions(solved):
    return " ".join(map(str, solved.cautions))


def run(network):
    return solve(network).links["AB"]


@pytest.mark.parametrize("first", range(0, 600, 100))
def test_tangled_networks_obey_every_law_or_are_refused_for_a_valve(first):
    refusals = []
    for seed in range(first, first + 100):
        try:
            check_laws(solve(tangled_network(seed)))
        except InputError as error:
            refusals.append(error.reason)
    assert len(refusals) <= 4
    assert all("FCV “" in reason or "would not settle" in reason for reason in refusals)


@pytest.mark.parametrize("fittings", ["", "4 x elbow, globe valve, Kv 90"])
@pytest.mark.parametrize("reynolds", [0.01, 50, 2200, 4100, 1e5, -1e5, 1e7])
def test_one_pipe_agrees_with_the_calculator(reynolds, fittings):
    flow = reynolds * 1e-5 * AREA
    link = pipe("AB", minor_k=2, fittings=read_fittings(fittings) if fittings else ())
    found = run(network(reservoir("A", 0), junction("B", flow), link))
    inputs = {"diameter": 0.1, "length": 100, "roughness": 1e-4, "viscosity": "1 cSt", "density": 1000}
    expected = calculate("pressure-drop", flow=flow, fittings=f"K 2, {fittings}".strip(", "), **inputs).values
    assert found["regime"] == expected["regime"]
    for key in ("head_loss", "velocity", "reynolds", "darcy"):
        assert found[key] == pytest.approx(expected[key], rel=1e-7), key


@pytest.mark.parametrize("limit", [2000, 2300])
@pytest.mark.parametrize("physics", ["handbook", "epanet"])
@pytest.mark.parametrize("length", [0.01, 100])
def test_a_loss_is_continuous_and_rises_with_the_slope_that_its_law_gives(physics, limit, length):
    link = pipe("AB", length=length, fittings=read_fittings("3 x elbow, exit"))
    law = link_law(link, network(physics=physics, laminar_limit=limit))
    flows = [reynolds * 1e-5 * AREA for reynolds in range(1500, 4500)]
    for low, high in pairwise(flows):
        rise = law(high)[0] - law(low)[0]
        assert rise > 0
        assert rise == pytest.approx(law((low + high) / 2)[1] * (high - low), rel=0.01)


def test_a_coefficient_is_never_a_roughness():
    link = pipe("AB", roughness=None, coefficient=120)
    found = run(network(reservoir("A", 50), junction("B", 0.01), link, formula="hazen-williams"))
    loss = 10.67 * 100 * 0.01**1.852 / (120**1.852 * 0.1**4.871)
    assert found["head_loss"] == pytest.approx(loss, rel=1e-3)
    assert found["darcy"] == pytest.approx(loss * 2 * GRAVITY * 0.1 / (100 * (0.01 / AREA) ** 2), rel=1e-3)


@pytest.mark.parametrize("speed", [1, 0.5])
def test_a_closed_loop_with_an_expansion_tank(speed):
    pump = Link(
        "AB", "A", "B", "pump", speed=speed, smooth_curve=lambda q: (20 + 50 * q - 2e4 * q * q, 50 - 4e4 * q)
    )
    solved = solve(network(reservoir("A", 15), junction("B"), pump, valve("BA", "TCV", 100)))
    resistance = 2e4 + 100 / (2 * GRAVITY * AREA**2)
    flow = speed * (50 + sqrt(2500 + 80 * resistance)) / (2 * resistance)
    assert solved.links["AB"]["flow"] == pytest.approx(flow)
    assert solved.links["AB"]["head_loss"] == pytest.approx(-solved.links["BA"]["head_loss"])
    assert solved.links["AB"]["head_loss"] < 0
    assert solved.nodes["A"]["demand"] == pytest.approx(0, abs=1e-12)
    assert solved.cautions == ()


def test_a_network_at_rest():
    solved = solve(network(reservoir("A", 9), junction("B"), junction("C"), *map(pipe, ("AB", "BC", "CA"))))
    assert {(each["flow"], each["regime"], each["darcy"]) for each in solved.links.values()} == {
        (0, "no flow", None)
    }
    assert solved.nodes["C"]["pressure"] == pytest.approx(9 * 1000 * GRAVITY)


def test_a_part_cut_off_has_no_head_and_its_emitter_is_no_source():
    nodes = reservoir("A", 9), junction("B", 0.002), junction("C", 0.001, emitter=0.01)
    given = Remark(("From the reader.",))
    links = pipe("BA", status="check"), pipe("BC")
    solved = solve(network(*nodes, *links, emitter_backflow=True, cautions=(given,)))
    assert solved.nodes["B"] == solved.nodes["C"] == {"head": None, "pressure": None, "demand": 0}
    assert (solved.links["BA"]["status"], solved.links["BC"]["head_loss"]) == ("closed", None)
    assert solved.cautions[0] == given
    assert "“B” and “C”. A demand of 3 L/s is not served." in cautions(solved)


def test_of_two_prvs_side_by_side_the_higher_holds():
    valves = valve("AB low", "PRV", 20), valve("AB high", "PRV", 30)
    solved = solve(network(reservoir("A", 50), junction("B", 0.01), *valves))
    assert [values["status"] for values in solved.links.values()] == ["closed", "active"]
    assert solved.nodes["B"]["head"] == 30


def test_a_psv_below_its_setting_stays_closed_whatever_waits_beyond():
    parts = reservoir("A", 20), junction("B"), junction("C", 0.01), pipe("AB"), valve("BC", "PSV", 30)
    solved = solve(network(*parts))
    assert (solved.links["BC"]["status"], solved.nodes["C"]["head"]) == ("closed", None)


PUMP = Link("AB", "A", "B", "pump", curve=((0.01, 15),))


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ((junction("B", 0, 12), pipe("AB")), "negative at 1 junction: “B” (−19.61 kPa)"),
        ((junction("B", 0, 20.2), pipe("AB")), "would boil at 1 junction: “B”"),
        ((junction("B", 3000e-5 * AREA), pipe("AB")), "transition band in 1 pipe"),
        ((reservoir("B", 31), PUMP), "1 pump cannot deliver: “AB”"),
        ((junction("B"), PUMP._replace(curve=(), power=500)), "1 pump cannot deliver: “AB”"),
        ((junction("B", 0.021), PUMP), "beyond the ends of the curve in 1 pump: “AB” (21 L/s)"),
        ((junction("B", 0.01), valve("AB", "PRV", 20)), "PRV “AB” (98.07 kPa for 196.1 kPa)"),
        ((junction("B", 0.01), valve("AB", "FCV", 0.02)), "FCV “AB” (10 L/s for 20 L/s)"),
        ((junction("B", 0.01), valve("BA", "PBV", 2)), "backwards through 1 PBV"),
        (
            (junction("B", 0.01), pipe("AB", roughness=0.01)),
            "Pipe “AB”: The relative roughness is 0.1, above",
        ),
    ],
)
def test_cautions(parts, words):
    assert words in cautions(solve(network(reservoir("A", 10), *parts, vapour_pressure=2339)))


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ((junction("A"), pipe("AB")), "no source"),
        ((reservoir("A", 9), pipe("AC")), "“AC” joins “C”, which is not a node"),
        ((reservoir("A", 9), pipe("AB"), pipe("AB")), "Two links are named “AB”"),
        ((reservoir("A", 9), pipe("AB", diameter=0)), "“AB” needs a diameter"),
        ((reservoir("A", 9), pipe("AB", diameter=1e-200, roughness=0)), "too large or too small"),
        ((reservoir("A", 9), valve("AB", "FCV", 0.005)), "more flow through FCV “AB”"),
        (
            (reservoir("A", 9), reservoir("C", 8), valve("AC", "TCV", 0)),
            "Nothing limits the flow through TCV “AC”",
        ),
    ],
)
def test_refusals(parts, words):
    with pytest.raises(InputError, match=words) as raised:
        solve(network(junction("B", 0.01), *parts))
    assert raised.value.field == "network"


def test_a_state_that_did_not_converge_is_never_returned(monkeypatch):
    monkeypatch.setattr(iteration, "MAX_ITERATIONS", 2)
    with pytest.raises(InputError, match=r"did not converge .* pipe “AB”"):
        solve(network(reservoir("A", 9), reservoir("B", 0), pipe("AB")))


def test_controls_that_undo_each_other_are_refused():
    parts = reservoir("A", 50), reservoir("C", 10), junction("B"), pipe("AB"), pipe("BC")
    switches = Switch("B", True, 20, "AB", "closed", 0, 1), Switch("B", False, 15, "AB", "open", 0, 1)
    assert solve(network(*parts, switches=switches[:1])).nodes["B"]["head"] == pytest.approx(10)
    with pytest.raises(InputError, match="keep switching pipe “AB”"):
        solve(network(*parts, switches=switches))


def test_progress_is_told_at_each_iteration():
    case = network(reservoir("A", 9), reservoir("B", 0), pipe("AB"))
    counts = range(1, solve(case).iterations + 1)
    assert list(solve_in_steps(case)) == ["Ordered the equations", *(f"Iteration {n}" for n in counts)]


def ordered(size, pairs):
    steps = matrix.minimum_degree(size, pairs)
    while True:
        try:
            next(steps)
        except StopIteration as end:
            return end.value


@pytest.mark.parametrize("count", [60, 150, 600])
def test_the_sparse_matrix_against_a_dense_one(count):
    draw, size = random.Random(count), 80
    between = [(*draw.sample(range(size), 2), draw.uniform(0.1, 9)) for _ in range(count)]
    to_fixed, right = ([draw.uniform(0.01, 1) for _ in range(size)] for _ in range(2))
    dense = np.diag(to_fixed)
    for one, other, conductance in between:
        dense[np.ix_([one, other], [one, other])] += conductance * np.array([[1, -1], [-1, 1]])
    sparse = ordered(size, [each[:2] for each in between])
    sparse.factorise(between, to_fixed)
    assert sparse.solve(right) == pytest.approx(np.linalg.solve(dense, right), rel=1e-10)
    one, other = (sparse.half_solve({node: 1.0}) for node in between[0][:2])
    product = sum(value * other.get(node, 0) for node, value in one.items())
    assert product == pytest.approx(np.linalg.inv(dense)[between[0][:2]], rel=1e-10)
    for one, other, conductance in between[:20]:
        change = conductance * draw.uniform(-0.99, 3)
        dense[np.ix_([one, other], [one, other])] += change * np.array([[1, -1], [-1, 1]])
        dense[other, other] += 0.5
        sparse.add_conductance([one, other], change)
        sparse.add_conductance([other], 0.5)
    assert sparse.solve(right) == pytest.approx(np.linalg.solve(dense, right), rel=1e-10)


def test_a_graph_too_dense_to_factorise_is_refused(monkeypatch):
    monkeypatch.setattr(matrix, "MAX_UPDATES", 100_000)
    draw = random.Random(0)
    with pytest.raises(InputError, match="too densely"):
        ordered(500, [draw.sample(range(500), 2) for _ in range(2500)])
