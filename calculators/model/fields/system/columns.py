"""The fields of a system: its ends, its table of segments and its table of cases."""

from dataclasses import replace
from math import inf

from calculators.framework.fields import ChoiceField, NumberField, When, only_when
from calculators.framework.table_field import NAME, TableField
from calculators.framework.table_text import sample_table
from calculators.model.fields.devices import pump
from calculators.model.fields.devices.valve import CV, KV, VALVE_SWITCH
from calculators.model.fields.ends import INLET, OUTLET
from calculators.model.fields.flow import FLOW, FLOW_SWITCH
from calculators.model.fields.fluids.fluid import PRESSURE, TEMPERATURE
from calculators.model.fields.pipes.section import BORE_FIELDS, SHAPE, SHAPE_DIMENSIONS
from calculators.model.fields.pipes.wall import MATERIAL, WALL_FIELDS
from calculators.model.fields.run import FITTINGS, LENGTH, RISE, K
from calculators.units import measures as m

MOST_SEGMENTS, MOST_CASES = 500, 12

KIND = ChoiceField(
    name="kind",
    label="Kind",
    options={
        "pipe": "Pipe",
        "pump": "Pump",
        "equipment": "Equipment",
        "valve": "Valve",
        "turbine": "Turbine",
    },
    aliases={"duct": "pipe", "control valve": "valve", "exchanger": "equipment", "filter": "equipment"},
    default="pipe",
)


def _for(*kinds: str) -> When:
    return When(KIND.name, kinds, implied=kinds[0] != KIND.default)


SEGMENT_RISE = replace(RISE, help="Its end's height less its start's. A tank's height is its surface's.")
DROP = NumberField(
    name="drop",
    label="Drop",
    help="A pressure, or a head of the liquid.",
    measures=(m.PRESSURE_DIFFERENCE, m.LENGTH),
    low_allowed=True,
)
AT_FLOW = replace(
    FLOW,
    name="at_flow",
    label="At a flow of",
    help="The drop goes as the square of the flow. Left empty, the drop is fixed.",
    low=0.0,
    start="",
    optional=True,
    when=(),
)
OUTLET_TEMPERATURE = NumberField(
    name="temperature",
    label="Outlet temperature",
    help="If it heats or cools the fluid.",
    measures=(m.TEMPERATURE,),
    optional=True,
)
TURBINE_HEAD = replace(
    pump.PUMP_HEAD, name="turbine_head", label="Head taken", help="Leave it empty to solve for it."
)
_SWITCH, *_BORES = BORE_FIELDS
_BORE_FIELDS = (
    replace(_SWITCH, start="pipe"),
    *(replace(each, optional=True, help="If empty, the same as the pipe before.") for each in _BORES),
)
_FITTINGS_HELP = "Such as: 4 x elbow, long elbow, tee branch, gate valve, swing check valve, reducer, Kv 16."
_TO_FIND = "To be found"

SEGMENTS = TableField(
    name="segments",
    label="Segments",
    help="In the order of the flow. Leave one thing empty to solve for it.",
    main=(
        KIND,
        NAME,
        *only_when(_for("pipe"), *_BORE_FIELDS, LENGTH),
        *only_when(_for("pump"), pump.PUMP_HEAD),
        *only_when(_for("turbine"), TURBINE_HEAD),
        *only_when(When(KIND.name, ("pump", "turbine")), replace(pump.EFFICIENCY, label="Efficiency")),
        *only_when(_for("equipment"), DROP, AT_FLOW),
        *only_when(_for("valve"), VALVE_SWITCH, *(replace(each, optional=True) for each in (KV, CV))),
        SEGMENT_RISE,
        *only_when(_for("pipe"), replace(FITTINGS, help=_FITTINGS_HELP)),
        *only_when(_for("pump"), pump.CURVE),
    ),
    more=(
        *only_when(_for("pipe"), K, *WALL_FIELDS, SHAPE, *SHAPE_DIMENSIONS),
        *only_when(_for("pump"), pump.NPSH_REQUIRED, *pump.PUMP_DETAILS),
        *only_when(_for("equipment"), OUTLET_TEMPERATURE),
    ),
    most_rows=MOST_SEGMENTS,
    widths=(1.45, 1.3, 1.6, 1.15, 1.05, 2.2),
    when_empty={
        **dict.fromkeys(("pipe", "diameter"), "As before"),
        "pump_head": "To be found",
        **dict.fromkeys(("turbine_head", "kv", "cv"), _TO_FIND),
        "curve": "Flow, head on each line",
        "fittings": "Such as 4 x elbow",
        "at_flow": "Any flow",
    },
    headers={
        "kind": ("type", "item type", "element", "component"),
        "name": ("tag", "segment", "description", "item", "line", "section", "service"),
        "pipe": ("size", "nominal size", "nps", "line size"),
        "pipe sch": ("schedule", "sch", "sched", "series"),
        "diameter": ("id", "bore", "internal diameter", "inside dia", "dia"),
        "length": ("l", "pipe length", "straight length", "run"),
        "rise": ("dz", "Δz", "elevation change", "height change", "change in elevation", "lift"),
        "k": ("sum k", "Σk", "total k", "k total", "k factor", "fittings k"),
        "drop": ("pressure drop", "dp", "Δp", "rated drop"),
        "at_flow": ("rated flow",),
        "pump_head": ("head",),
        "npsh_required": ("npshr",),
    },
    has_results=True,
    start=sample_table(
        {"name": "Suction", "pipe": "4 in sch 40", "length": "8 m", "rise": "-2 m"}
        | {"fittings": "2 x long elbow, gate valve"},
        {"kind": "pump", "efficiency": "70%"},
        {"kind": "equipment", "name": "Cooler", "drop": "0.5 bar", "at_flow": "40 m3/h"},
        {"name": "Discharge", "pipe": "3 in sch 40", "length": "90 m", "rise": "15 m"}
        | {"fittings": "6 x long elbow, swing check valve"},
    ),
)

SYSTEM_FLOW_SWITCH = replace(FLOW_SWITCH, options={"flow": "Flow", "heat_load": "Heat load"}, default="flow")
SYSTEM_FLOW = replace(FLOW, help="Leave it empty to solve for it.", low=0.0, start="40 m3/h", optional=True)
INLET_PRESSURE = replace(
    PRESSURE, label="Inlet pressure", help="Absolute, or barg or psig.", when=(), opened=None
)
OUTLET_PRESSURE = replace(
    INLET_PRESSURE,
    name="outlet_pressure",
    label="Outlet pressure",
    help="Leave it empty to solve for it.",
    default=None,
    start="2 barg",
    optional=True,
)
SYSTEM_INLET = replace(INLET, start="tank", help="Type tank or a bore. If empty, the first pipe.")
SYSTEM_OUTLET = replace(
    OUTLET, start="tank", help="Type tank or a bore. For a free jet, leave it empty and give 0 barg."
)
ALL_WALLS = tuple(
    replace(each, help="For each pipe that gives none of its own.") if each is MATERIAL else each
    for each in WALL_FIELDS
)
CRESTS = ChoiceField(
    name="crests",
    label="High points are",
    help="An air valve lets in air when the pressure falls to the atmosphere's, which breaks a siphon.",
    options={"sealed": "Sealed", "vented": "Vented by air valves"},
    default="sealed",
)


def _level(end: str) -> NumberField:
    return NumberField(
        name=f"{end}_level",
        label=f"{end.capitalize()} level up by",
        help="Negative for lower.",
        measures=(m.LENGTH,),
        low=-inf,
        optional=True,
    )


def _change(field: NumberField) -> NumberField:
    return replace(field, help="", default=None, start="", optional=True, when=(), waived=None, opened=None)


INLET_LEVEL, OUTLET_LEVEL = _level("inlet"), _level("outlet")
CASE_CHANGES = tuple(map(_change, (SYSTEM_FLOW, INLET_PRESSURE, OUTLET_PRESSURE, TEMPERATURE)))
CASE_PUMP_CHANGES = tuple(map(_change, (pump.SPEED, pump.PUMPS)))
CASE_WALLS = tuple(
    replace(each, help="For every pipe.") if each is MATERIAL else each for each in WALL_FIELDS
)
CASES = TableField(
    name="cases",
    label="Other cases",
    help="Each is the system above, with the changes that its row gives.",
    main=(NAME, CASE_CHANGES[0], INLET_LEVEL, OUTLET_LEVEL, *CASE_WALLS),
    more=(*CASE_CHANGES[1:], *CASE_PUMP_CHANGES),
    most_rows=MOST_CASES,
    row_label="Case",
    optional=True,
)
