"""A link's working arrives at the answer that the solver gave."""

import pytest

from calculators.catalog.minor_losses.fitting_names import read_fittings
from calculators.network.inp import read_inp
from calculators.network.output.working import explain_link
from calculators.network.solver import solve
from calculators.physics import network as physics
from calculators.physics.equation import EQUATIONS
from calculators.records.report import Step
from calculators.render.working import render_working
from tests.network.seeded import seeded_inp

HEADS = ("friction_head", "fittings_head", "head_gain")


def solved_case(seed, kind):
    network = read_inp(seeded_inp(seed))
    elbows = read_fittings("2 x elbow")
    links = [each._replace(fittings=elbows) if each.name.endswith("3") else each for each in network.links]
    return solve(network._replace(physics=kind, links=tuple(links)))


@pytest.mark.parametrize("kind", ["epanet", "handbook"])
def test_the_steps_add_up_to_the_head_between_the_ends(kind):
    shown = set()
    for solved in (solved_case(seed, kind) for seed in range(15)):
        for name, values in solved.links.items():
            working = explain_link(solved, name)
            steps = [step for step in working if isinstance(step, Step)]
            shown |= {step.equation for step in steps}
            results = {(key := EQUATIONS[step.equation].result): step.values[key] for step in steps}
            assert results.get("head_loss") == values["head_loss"]
            if heads := [results[key] for key in HEADS if key in results]:
                assert sum(heads) == pytest.approx(abs(values["head_loss"]), abs=1e-6)
            for step in steps:
                if step.equation.endswith(("darcy_weisbach", "equivalent_darcy")):
                    assert step.values["darcy"] == pytest.approx(values["darcy"])
            assert "<li>" in render_working(working, "us" if len(name) % 2 else "si")
    own = {name for name, each in EQUATIONS.items() if each.function.__module__ == physics.__name__}
    own -= {"terminal_head", "balancing_kv"}  # test_terminals.py shows those.
    assert own - shown == (set() if kind == "epanet" else {"epanet_darcy_weisbach", "epanet_minor_loss"})


def test_a_closed_link_says_why_and_names_stay_text():
    text = "[RESERVOIRS]\n<b> 9\n[TANKS]\nT 0 5 0 5 9\n[PIPES]\nP <b> T 9 9 99\n"
    html = render_working(explain_link(solve(read_inp(text)), "P"), "si")
    assert "the tank “T” is full" in html
    assert "<b>" not in html
