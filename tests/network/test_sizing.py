"""A size of `auto`, against the calculator for one pipe and the limits themselves."""

from math import pi
from random import Random

import pytest

from calculators import InputError, calculate
from calculators.catalog.pipes import SERIES, sizes
from calculators.model.fields.pipes.bore import PIPE
from calculators.network.design import design
from calculators.network.design import sizes as sizing
from calculators.network.draft.build import build_network
from calculators.network.draft.editing import chosen_sizes
from calculators.network.draft.samples import SAMPLES
from calculators.network.output.columns import rows_of
from tests.network.independent import pipe
from tests.network.test_terminals import PUMP
from tests.network.test_terminals import solved as solved_circuit


def line(flow="5 L/s", size="auto", **inputs):
    nodes = [{"name": "R", "head": "90 m"}, {"name": "J", "demand": flow}]
    links = [{"name": "P", "from": "R", "to": "J", "size": size, "length": "10 m"}]
    return design(build_network({"nodes": nodes, "links": links, "inputs": inputs}))


@pytest.mark.parametrize("flow", ["0.2 L/s", "3 L/s", "12 L/s"])
@pytest.mark.parametrize(
    "limits",
    [
        {"max_velocity": "1.5 m/s"},
        {"max_gradient": "4 ft/100 ft", "series": "copper type L"},
        {"max_gradient": "200 Pa/m", "max_velocity": "1 m/s", "series": "EN 10255 medium"},
    ],
)
def test_one_pipe_is_sized_as_its_own_calculator_does(flow, limits):
    assert (
        line(flow, **limits).links["P"]["pipe"] == calculate("pipe-size", flow=flow, **limits).values["pipe"]
    )


@pytest.mark.parametrize("seed", range(6))
def test_in_loops_each_size_is_the_least_for_its_own_flow(seed):
    draw = Random(seed)
    nodes = [{"name": f"{x}{y}", "demand": f"{draw.randint(1, 9)} L/s"} for x in range(3) for y in range(3)]
    nodes[0] = {"name": "00", "head": "80 m"}
    ends = [(f"{x}{y}", f"{x + 1}{y}") for x in range(2) for y in range(3)]
    ends += [(start[::-1], end[::-1]) for start, end in ends]
    links = [{"from": a, "to": b, "size": "auto", "length": f"{draw.randint(20, 200)} m"} for a, b in ends]
    inputs = {"max_velocity": "1.5 m/s", "max_gradient": "3 m/100 m", "min_bore": "25 mm"}
    answer = design(build_network({"nodes": nodes, "links": links, "inputs": inputs}))
    bores = {each.name: each.bore for each in sizes(SERIES["sch 40"]).values() if each.bore >= 0.025}
    for found in answer.links.values():
        flow = abs(found["flow"])
        fitting = (
            name
            for name, bore in bores.items()
            if flow / (pi / 4 * bore**2) <= 1.5 and pipe(bore, 100, 0.045e-3, 1.0034e-6)(flow) <= 3
        )
        assert found["pipe"] == next(fitting)


def test_sizes_that_do_not_settle_are_said_to_and_still_keep_the_limits(monkeypatch):
    monkeypatch.setattr(sizing, "_MOST_FREE_ROUNDS", 1)
    draft = SAMPLES["Two loops"]
    links = [row | {"size": "auto"} for row in draft["links"]]
    answer = design(build_network({**draft, "links": links}, {"max_velocity": "1 m/s"}))
    assert "did not settle" in str(answer.cautions[0])
    assert max(abs(each["velocity"]) for each in answer.links.values()) <= 1


def test_a_pump_s_curve_does_not_change_the_sizes_for_terminals():
    rows = ("Main,Plant,A,auto,20 m,pair", "Coil,A,,auto,9 m,terminal,1 L/s at 5 kPa")
    for pump in (PUMP, f"{PUMP},0 L/s 20 m; 5 L/s 15 m; 9 L/s 5 m"):
        links = solved_circuit(pump, *rows, max_velocity="1.1 m/s").links
        assert {links[name]["pipe"] for name in ("Main", "Main return", "Coil")} == {"1-1/4 in sch 40"}


def test_the_sizes_written_into_the_table_give_the_same_answer():
    draft = SAMPLES["Heating circuit"]
    draft = {**draft, "links": [{}, *draft["links"]]}
    answer = design(build_network(draft))
    written = chosen_sizes(draft, rows_of(answer))
    links = [row | {"size": written[at]} if at in written else row for at, row in enumerate(draft["links"])]
    assert not any(row.get("size") == "auto" for row in links)
    again = design(build_network({**draft, "links": links}))
    assert again.links["Pump"] == pytest.approx(answer.links["Pump"])


def test_every_size_s_name_reads_back_as_that_pipe():
    for each in (each for series in SERIES.values() for each in sizes(series).values()):
        assert PIPE.read(each.name).bore == pytest.approx(each.bore), each.name


def test_a_row_may_name_its_series_and_the_largest_may_be_too_small():
    answer = line("200 L/s", "auto EN 10255 medium", max_velocity="1 m/s")
    assert answer.links["P"]["pipe"] == "DN150 EN 10255 medium"
    assert "No size of the series keeps within the limits in 1 pipe: “P”" in str(answer.cautions[0])


@pytest.mark.parametrize(
    ("inputs", "field"), [({}, "max_velocity"), ({"max_velocity": "1 m/s", "min_bore": "9 m"}, "min_bore")]
)
def test_a_limit_that_is_missing_or_impossible_is_named(inputs, field):
    with pytest.raises(InputError) as refusal:
        line(**inputs)
    assert refusal.value.field == field
