"""The calls that the page makes. Water at 1 m/s in 50 mm has Re 49,831 (CoolProp)."""

import re

import pytest

from calculators.lines import page
from calculators.lines.sample import SAMPLE

HEADER = "Tag,Diameter (mm),Velocity (m/s)\n"


def start(text, **inputs):
    return page.start({"inputs": inputs, "convert": {}, "units": "si", "worksheet": ""}, text.encode())


def calculate(text, **inputs):
    """The number of rows that were done after each step."""
    assert start(text, **inputs)["problems"] == []
    steps = [page.advance({})]
    while steps[-1]["done"] < steps[-1]["total"]:
        steps.append(page.advance({}))
    return [step["done"] for step in steps]


def show(units="si", rows="all", number=1):
    return page.show({"units": units, "filter": rows, "page": number})


def row_numbers(shown):
    return [int(number) for number in re.findall(r'data-row="(\d+)"', shown["parts"]["rows"])]


def test_the_sample_has_every_regime_and_no_error():
    calculate(SAMPLE)
    rows = show()["parts"]["rows"]
    assert set(re.findall(r'"regime" data-value="(\w*)"', rows)) == {"laminar", "transitional", "turbulent"}


def test_a_long_list_goes_in_steps_and_is_not_begun_twice():
    text = HEADER + "A,50,1\n" * 600
    assert calculate(text) == [250, 500, 600]
    assert calculate(text) == [600]
    assert calculate(text, temperature="5 C") == [250, 500, 600]


@pytest.mark.parametrize(("asked", "rows"), [(0, range(2, 27)), (2, range(27, 52)), (9, range(52, 62))])
def test_pages(asked, rows):
    calculate(HEADER + "A,50,1\n" * 60)
    shown = show(number=asked)
    assert (row_numbers(shown), shown["pages"]) == (list(rows), 3)


@pytest.mark.parametrize(("rows", "numbers"), [("all", [2, 3, 4]), ("cautions", [3]), ("errors", [4])])
def test_filters(rows, numbers):
    calculate(HEADER + "A,50,1\nB,50,0.06\nC,50,fast")
    assert row_numbers(show(rows=rows)) == numbers


def test_results_are_shown_in_the_chosen_units_and_held_in_si():
    calculate(HEADER + "A,50,3.048")
    rows = show("us")["parts"]["rows"]
    assert "Mean velocity (ft/s)" in rows
    assert 'data-result="velocity" data-value="3.048">10<' in rows


def test_markup_stays_text():
    calculate("Fluid: <i>oil\n<i>Temp,Diameter (<i>),Bore,Velocity (m/s)\n5,,50 mm,1\n<i>,5,<i>,1")
    assert not [name for name, html in show()["parts"].items() if "<i>" in html]


def test_rows_that_would_cover_each_other_are_one_point():
    calculate(HEADER + "".join(f"A,50,{1 + step / 1e6:.6f}\n" for step in range(300)) + "B,50,5\nC,50,0")
    (dots,) = re.findall(r'class="pf-dots" d="([^"]*)"', show()["parts"]["charts"])
    assert dots.count("M") == 2


def test_the_download_is_what_the_command_prints(run):
    text = HEADER + "=A1,50,1\n" * 1200
    calculate(text)
    first = page.download({"units": "us", "done": 0})
    last = page.download({"units": "us", "done": first["done"]})
    assert first["text"] + last["text"] == "\ufeff" + run(text, units="us").out


def test_a_bad_value_for_all_rows_stands_at_its_field():
    reply = start(HEADER + "A,50,1", temperature="warm")
    assert reply["errors"] == {"temperature": "“warm” is not a number."}
    assert reply["problems"] == ["Temperature, for all rows: “warm” is not a number."]


def test_a_refused_list_is_a_problem_of_no_field():
    reply = start("")
    assert (reply["errors"], reply["problems"]) == ({}, ["The list is empty."])


def test_the_decimal_mark_is_a_setting():
    calculate(HEADER + 'A,"50,000",1', decimal_mark="comma")
    assert ">49,831<" in show()["parts"]["rows"]
