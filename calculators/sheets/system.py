"""Pipes of several sizes, equipment, valves and pumps in series, solved for whatever is left out."""

from collections.abc import Callable

from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.system.pipeline import Pipeline
from calculators.model.checks.system import check_system
from calculators.model.fields.flow import HEAT_FIELDS
from calculators.model.fields.fluids.fluid import FLUID_FIELDS
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS
from calculators.model.fields.fluids.liquid import VAPOUR_PRESSURE
from calculators.model.fields.method import METHOD_FIELDS
from calculators.model.fields.system import columns
from calculators.model.fields.system.pipeline import read_pipeline
from calculators.model.plots.system import add_system_charts
from calculators.model.working.flow import GIVEN_FLOW_RESULTS
from calculators.model.working.system.cases import show_cases
from calculators.model.working.system.segments import show_segments
from calculators.model.working.system.solved import SolvedSystem, solve_system
from calculators.model.working.system.to_surge import TO_SURGE, hand_on_surge
from calculators.model.working.system.to_valve import TO_VALVE
from calculators.model.working.system.totals import TOTAL_RESULTS, give_totals


def solve(inputs: Inputs, work: Worksheet) -> None:
    solved = _solve_case(inputs, work, lambda pipeline: pipeline)
    add_system_charts(solved, show_cases(solved, _solve_case, work), work)
    hand_on_surge(solved, work)
    work.headline = _headline(solved, work)


def _solve_case(inputs: Inputs, work: Worksheet, change: Callable[[Pipeline], Pipeline]) -> SolvedSystem:
    pipeline, rows = read_pipeline(inputs, work)
    solved = solve_system(inputs, change(pipeline), rows)
    if pipeline.mass_flow is None:
        mass_flow = work.amount("mass_flow", solved.balance.mass_flow)
        work.explain(
            "The flow that balances the system is found by trial: ", mass_flow, ". The steps check it."
        )
    show_segments(solved, work)
    give_totals(solved, work)
    check_system(solved, work)
    return solved


def _headline(solved: SolvedSystem, work: Worksheet) -> tuple[str, ...]:
    """What was solved for comes first."""
    pipeline = solved.pipeline
    flows = ("standard_flow", "mass_flow") if solved.is_gas else ("flow",)
    drop = "gauge_drop" if solved.is_gas and pipeline.levels[-1] else "pressure_drop"
    if pipeline.mass_flow is None:
        first: tuple[str, ...] = flows
    elif pipeline.outlet_pressure is None:
        first = ("outlet_pressure", drop) if solved.is_pressure_known else (drop,)
    else:
        unknown = solved.rows[pipeline.unknown or 0].inputs[columns.KIND]
        first = {"valve": ("valve_drop", "kv", "cv"), "turbine": ("turbine_head", "turbine_power")}.get(
            unknown, ()
        )
    rest: tuple[str, ...] = (
        "pump_head",
        "shaft_power",
        "npsh_available",
        "turbine_power",
        drop,
        "head_loss",
        *flows,
    )
    if pipeline.mass_flow is None and pipeline.pumps:
        rest = ("pump_head", "npsh_available", *rest)
    known = (key for key in (*first, *rest) if work.values.get(key) is not None and key not in work.unlisted)
    return tuple(dict.fromkeys(known))[:3]


SHEET = Sheet(
    name="system",
    title="Pipe system",
    summary="Pipes, equipment, valves and pumps in series: the pump's head, the flow or the pressure.",
    main=(
        *FLUID_FIELDS,
        columns.SYSTEM_FLOW_SWITCH,
        columns.SYSTEM_FLOW,
        *HEAT_FIELDS,
        columns.SYSTEM_INLET,
        columns.INLET_PRESSURE,
        columns.SYSTEM_OUTLET,
        columns.OUTLET_PRESSURE,
        columns.SEGMENTS,
    ),
    more=(columns.CASES, *columns.ALL_WALLS, columns.CRESTS, VAPOUR_PRESSURE, *METHOD_FIELDS),
    more_label="Other cases, wall, high points and method",
    columns=(columns.SYSTEM_FLOW_SWITCH.name, "inlet", "outlet"),
    solve=solve,
    results=(
        *FLUID_RESULTS,
        *GIVEN_FLOW_RESULTS,
        *TOTAL_RESULTS,
        *("vapour_pressure", "gauge_drop", "shut_off_pressure", "crest_head"),
    ),
    headline=("pump_head", "shaft_power", "npsh_available"),
    own_steps=(TO_VALVE, TO_SURGE),
    labels={"outlet_pressure": "Outlet pressure", "head_loss": "Head lost in all", "kv": "Kv needed"},
)
