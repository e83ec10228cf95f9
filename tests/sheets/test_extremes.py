"""However extreme the input, the outcome is a finite answer that can be shown, or an `InputError`."""

import json
import math
import re

import pytest

from calculators import InputError
from calculators.framework.fields import ChoiceField, NumberField, Switch
from calculators.framework.table_field import TableField, TextField
from calculators.model.fields.curve import CurveField
from calculators.model.fields.ends import EndField
from calculators.model.fields.pipes.pipe_name import PipeField
from calculators.model.fields.run import FittingsField
from calculators.records.charts import Bars, Drawing
from calculators.render.text import render_json, render_text
from calculators.sheets import find_sheet, names
from tests.sheets.lines import Draw
from tests.sheets.systems import draw_any_system

EDGES = (0, 1e-15, 1e15, 1e-15, 1e15, 1, 2300, 4000)
NONSENSE = (5e-324, 1.7e308, -1, math.nan, math.inf, 10**400, True, [], 1j, b"1", "", "?", "9" * 201)
PIPES = ("1/8 in sch 80", "24 in sch 10", "0.02 x 0.001 mm", "99 x 1 m", "630 mm PE SDR 26")
FITTINGS = ("exit", "9999 x lift check", "0 x elbow", ",", "Kv 1e-6", "Cv 40, entrance", "K 1e9", "reducer")
FITTINGS += ("1e-9 Pa at 1e9 m3/s", "9999 x 1e9 m at 1e-9 kg/s", "20 kPa at 1 L/s")
ENDS = (None, None, None, None, "tank", "1e-15 m", "1e15 m", "3 in sch 40")
CURVES = ([(1, 1)], [(1, 2), (2, 0)], [(0, 2), (1, 3), (2, 2), (3, 0)], [(1, 9), (2, 2), (3, 1.99)])
USUAL = {
    "motor_efficiency": 0.9,
    "running_time": 1e7,
    "altitude": 900,
    "pumps": 2,
    "slope": 0.01,
    "speed": 0.9,
    "efficiency": 0.7,
    "vapour_pressure": 1e3,
    "surface": "pressure",
}
TWO_OF_THREE = {
    "control-valve": (
        {"pressure": 5e5, "valve_size": 0.05, "diameter": 0.08},
        [{"flow": 0.01}, {"outlet_pressure": 1e5, "pressure_drop": 1e5}, {"kv": 0.01, "cv": 40}],
    ),
    "flow-meter": (
        {"diameter": 0.1, "pressure": 5e5, "element": "orifice"},
        [{"flow": 0.01}, {"throat": 0.05}, {"differential": 1e4, "manometer": 0.1, "permanent_loss": 1e5}],
    ),
}
STATES = {"temperature": (230, 480), "pressure": (500, 1.1e7), "concentration": (0.09, 0.61)}


def extreme_value(field, draw):
    if draw.random() < 0.01:
        return draw.choice(NONSENSE)
    if isinstance(field, ChoiceField):
        return draw.choice([*field.options, *["custom"] * 6 * (field.name == "fluid")])
    if isinstance(field, TableField):
        pipe = {
            name: extreme_value(field.fields[name], draw)
            for name in ("diameter", "length")
            if not field.optional
        }
        rows = [extreme_inputs(field, draw) for _ in range(draw.choice([0, 0, 0, 1]))]
        return [pipe, *rows] if pipe else rows
    if field.name == "composition":
        return draw.choice(
            ["100% hexane", "100% helium", "60% propane, 40% C4", "CH4 0.75, C2 0.25", "CO2 100"]
        )
    if isinstance(field, TextField):
        return "<b>"
    if isinstance(field, PipeField | FittingsField):
        return draw.choice(PIPES if isinstance(field, PipeField) else FITTINGS)
    if isinstance(field, CurveField):
        flow, head = (draw.choice([1e-13, 1e13, draw.between(1e-4, 100)]) for _ in range(2))
        more = draw.choice([0, 2])
        return [
            (
                flow * across,
                head * up,
                *(draw.choice([None, 0, 1e-15, 1, draw.random()]) for _ in range(more)),
            )
            for across, up in draw.choice(CURVES)
        ]
    if field.name in USUAL and draw.random() < 0.8:
        return USUAL[field.name]
    if isinstance(field, EndField):
        return draw.choice(ENDS)
    assert isinstance(field, NumberField)
    if field.name in STATES:
        return draw.choice([field.default or field.start, draw.between(*STATES[field.name])])
    size = draw.choice([draw.choice(EDGES), draw.between(1e-15, 1e15), draw.between(1e-4, 100)])
    size *= draw.choice([1, -1]) if field.low < 0 else 1
    unit = draw.choice(draw.choice(field.measures).offered)
    return draw.choice([size, f"{unit.from_si(size)!r} {unit.code}"])


def extreme_inputs(sheet, draw):
    """Only fields that belong together, so that most cases get past the checks and into the physics."""
    chosen = {}
    for name, field in sheet.fields.items():
        applies = all(chosen.get(when.selector) in when.values for when in field.when)
        needed = isinstance(field, ChoiceField) or not (field.optional or field.default)
        if applies and (needed or draw.random() < 0.7):
            chosen[name] = extreme_value(field, draw)
    return {name: value for name, value in chosen.items() if not isinstance(sheet.fields[name], Switch)}


def spoilt_inputs(sheet, draw):
    """For a sheet that wants exactly two of three things, which a free draw seldom gives."""
    ordinary, three = TWO_OF_THREE[sheet.name]
    inputs = ordinary | dict(draw.choice(list(ways.items())) for ways in draw.sample(three, 2))
    inputs |= draw.choice([{}, {"fluid": "air"}, {"fluid": "steam"}, {"viscosity": 1e-3, "density": 900}])
    free = [each.name for each in sheet.public_fields if not any(each.name in ways for ways in three)]
    for name in [*draw.sample(list(inputs), draw.choice([1, 2, 3])), *draw.sample(free, 2)]:
        if name in inputs or not sheet.fields[name].when:
            inputs[name] = extreme_value(sheet.fields[name], draw)
    return inputs


def check_chart(chart):
    if isinstance(chart, Bars):
        points = [[value for _, value in chart.parts]]
    elif isinstance(chart, Drawing):
        points = [point for path in (*chart.fluid, *chart.wetted, *chart.dry) for point in path]
    else:
        axes = (chart.x, chart.y) if chart.y else (chart.x,)
        assert all(axis.low < axis.high for axis in axes), axes
        shares = [
            axis.share(value) for point in chart.points for axis, value in zip(axes, point, strict=False)
        ]
        assert all(-1e-9 <= share <= 1 + 1e-9 for share in shares), "the reader's point is off the chart"
        points = [
            [axis.share(value) for axis, value in zip(axes, point, strict=True)]
            for curve in chart.curves
            if curve.role != "guide"
            for point in curve.points
        ]
    assert all(math.isfinite(value) for point in points for value in point)
    assert all(part if isinstance(part, str) else part.format("us") for part in chart.description)


def is_answered(sheet, inputs, system):
    try:
        report = sheet.calculate(inputs)
    except InputError as error:
        refused = error.field
    else:
        assert {type(value) for value in report.values.values()} <= {float, bool, str, type(None)}
        assert json.loads(render_json(report))["values"] == report.values
        assert not re.search(r"\b(nan|inf)\b", render_text(report, system) + str(report.given()))
        for draw_chart in report.charts:
            check_chart(draw_chart())
        return True
    assert refused in sheet.fields
    return False


@pytest.mark.parametrize("name", names())
def test_finite_answer_or_input_error(name):
    sheet, draw, answered = find_sheet(name), Draw(name), 0
    for _ in range(1200):
        inputs = (spoilt_inputs if name in TWO_OF_THREE else extreme_inputs)(sheet, draw)
        try:
            answered += is_answered(sheet, inputs, draw.choice(["si", "us"]))
        except Exception as error:
            error.add_note(f"{name}: {inputs}")
            raise
    assert answered >= 30, "too few cases reached the physics"


def test_any_system_gets_a_finite_answer_or_an_input_error():
    sheet, draw, answered = find_sheet("system"), Draw("systems"), 0
    for _ in range(600):
        inputs = draw_any_system(draw)
        try:
            answered += is_answered(sheet, inputs, "si")
        except Exception as error:
            error.add_note(str(inputs))
            raise
    assert answered >= 200, "too few cases reached the physics"
