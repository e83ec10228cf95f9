"""A system's totals: its flow, its pressures, and the duty of its pumps, turbine and valve."""

from collections.abc import Iterator

from calculators.catalog.minor_losses.fitting_names import KV_PER_CV
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.gas.gas_valve import GasValve
from calculators.hydraulics.system.liquid import head_needed
from calculators.hydraulics.system.pipeline import Passage
from calculators.hydraulics.system.segments import Pump, Turbine, Valve
from calculators.model.checks.devices.pump import check_on_curve, choose_duty
from calculators.model.fields.devices.pump import EFFICIENCY
from calculators.model.working.devices.affinity import WANTED_RESULTS, give_wanted_duty
from calculators.model.working.devices.npsh import NPSH_RESULTS, give_npsh
from calculators.model.working.devices.pump import PUMP_RESULTS, give_duty
from calculators.model.working.system.solved import SolvedSystem, in_units_typed
from calculators.model.working.system.to_valve import hand_on_valve
from calculators.physics.devices import pumps as physics
from calculators.physics.losses import fittings_head
from calculators.physics.minor_losses.fittings import valve_k
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.printing import Amount
from calculators.units.sizes import HOUR
from calculators.units.table import GRAVITY

TOTAL_RESULTS = (
    *("flow", "mass_flow", "pressure_drop", "head_loss", "static_head"),
    *("outlet_pressure", "lowest_pressure", "highest_pressure", "suction_pressure", "discharge_pressure"),
    *("turbine_head", "turbine_power", "valve_drop", "valve_authority", "kv", "cv"),
    *PUMP_RESULTS,
    *NPSH_RESULTS,
    *WANTED_RESULTS,
)
_PRESSURES = (
    "outlet_pressure",
    "lowest_pressure",
    "highest_pressure",
    "suction_pressure",
    "discharge_pressure",
)


def give_totals(solved: SolvedSystem, work: Worksheet) -> None:
    balance, pressures = solved.balance, solved.pressures
    first, is_held = balance.passages[0].segment, min(pressures) > 0
    work.give(
        flow=balance.mass_flow / first.density,
        mass_flow=balance.mass_flow,
        pressure_drop=pressures[0] - pressures[-1],
        outlet_pressure=pressures[-1] if pressures[-1] > 0 else None,
        lowest_pressure=min(pressures) if is_held else None,
        highest_pressure=max(pressures),
        pump_head=None,
        npsh_available=None,
    )
    work.measures = {**work.measures, **dict.fromkeys(_PRESSURES, solved.gauge_measure)}
    if (typed := solved.inputs.values.get("flow")) and typed.unit.dimension == m.VOLUME_FLOW.dimension:
        work.measures = {**work.measures, "flow": in_units_typed(work.amount("flow", 0).measure, typed.unit)}
    if first.fluid.gas:
        from calculators.model.working.system.gas import give_gas_totals

        give_gas_totals(solved, work)
    else:
        work.give(head_loss=sum(each.head for each in balance.passages if _is_a_loss(each)))
    if solved.main_pump is None:
        work.unlisted |= {"pump_head", "npsh_available"}
    else:
        work.unlisted.add("pressure_drop")
        _give_pumps(solved, solved.main_pump, work)
    _give_turbine(solved, work)
    _give_valve(solved, work)


def _is_a_loss(passage: Passage) -> bool:
    return not isinstance(passage.segment, Pump | Turbine)


def head_parts(solved: SolvedSystem, density: float) -> tuple[float, float, float]:
    """The static head, the losses and the gain in velocity head, as heads of a liquid of this density."""
    passages, flow = solved.balance.passages, solved.balance.mass_flow
    lift = sum(each.segment.density * each.segment.rise for each in passages) / density
    gained = sum(each.segment.density * each.segment.gained_head(flow) for each in passages) / density
    lost = sum(each.loss + each.slack for each in passages if not isinstance(each.segment, Pump))
    static = lift + (solved.pressures[-1] - solved.pressures[0]) / (density * GRAVITY)
    return static, lost / (density * GRAVITY), round(gained, 12)  # From tank to tank, the gains cancel.


def _give_pumps(solved: SolvedSystem, main: int, work: Worksheet) -> None:
    """Each pump is worked on its row's own sheet. The results are the main one's, with the first's NPSH."""
    pipeline, own = solved.pipeline, solved.rows[main].work
    density = pipeline.segments[main].density
    static, lost, gained = head_parts(solved, density)
    work.give(static_head=static)
    if len(pipeline.pumps) == 1 and solved.balance.mass_flow and not solved.balance.is_in_jump:
        lift, back = pipeline.levels[-1], solved.pressures[-1] - solved.pressures[0]
        if back and all(each.density == density for each in pipeline.segments):
            work.show(physics.static_head, lift, back, density)
        work.show(physics.pump_head, static, lost, gained)
    for at in pipeline.pumps:
        _show_pump(solved, at)
    suction = solved.rows[pipeline.pumps[0]].work
    work.give(**{key: value for key, value in own.values.items() if key not in NPSH_RESULTS})
    work.give(**{key: value for key, value in suction.values.items() if key in NPSH_RESULTS})
    work.measures = {**work.measures, **own.measures}
    work.steps += own.steps
    if len(pipeline.pumps) > 1:
        work.labels["pump_head"] = f"Pump head, row {main + 1}"
        work.labels["npsh_available"] = f"NPSH available, row {pipeline.pumps[0] + 1}"
        work.note(f"The power and the other results for a pump are those of row {main + 1}.")


def _show_pump(solved: SolvedSystem, at: int) -> None:
    passage, row, balance = solved.balance.passages[at], solved.rows[at], solved.balance
    pump, work = passage.segment, row.work
    assert isinstance(pump, Pump)
    flow, is_main = balance.mass_flow / pump.density, at == solved.main_pump
    if pump.curve and is_main and solved.pipeline.mass_flow is None:
        flows = [each / pump.density for each in (*balance.other_flows, balance.mass_flow) if each]
        choose_duty(pump.curve, flows, head_needed(solved.pipeline, at, 0), work)
    elif pump.curve:
        check_on_curve(pump.curve, flow, work)
    if passage.head > 0 and pump.is_unknown:
        work.caution("The head is negative: the system carries this flow, and more, with no pump.")
    give_duty(row.inputs, pump.fluid, pump.curve, flow, -passage.head, work)
    if pump.curve and is_main and solved.pipeline.outlet_pressure is not None:
        give_wanted_duty(
            row.inputs, pump.fluid, pump.curve, lambda q: head_needed(solved.pipeline, at, q), work
        )
    work.give(suction_pressure=passage.start_pressure, discharge_pressure=passage.end_pressure)
    if pump.vapour_pressure or "vapour_pressure" in solved.inputs.raw:
        speed_head = pump.velocity_head(pump.start, balance.mass_flow)
        available = work.show(
            physics.npsh_at_suction, passage.start_pressure, pump.vapour_pressure, pump.density, speed_head
        )
        if at == 0:
            work.note(
                "No pipe is listed before this pump, so its NPSH has no suction loss and no lift in it."
            )
        required = work.values.get("npsh_required")
        give_npsh(available, required if isinstance(required, float) else None, work)
    elif "npsh_required" in work.values:
        work.caution("NPSH is not checked: this liquid's vapour pressure is not known. Give that.")
    else:
        work.note("Give the liquid's vapour pressure to see the NPSH available. A cool oil has nearly 0.")


def _of_kind(solved: SolvedSystem, kind: type) -> Iterator[tuple[int, Passage]]:
    return (pair for pair in enumerate(solved.balance.passages) if isinstance(pair[1].segment, kind))


def _give_turbine(solved: SolvedSystem, work: Worksheet) -> None:
    turbines = list(_of_kind(solved, Turbine))
    if not turbines:
        return
    power = 0.0
    for at, passage in turbines:
        efficiency = solved.rows[at].inputs.get(EFFICIENCY)
        flow = solved.balance.mass_flow / passage.segment.density
        taken = work.show(physics.pump_power, passage.segment.density, flow, passage.head)
        work.retitle(f"Power that row {at + 1} takes from the liquid")
        power += taken * (efficiency.value if efficiency else 1)
        if efficiency is None:
            work.note(f"Row {at + 1} has no efficiency, so its power is all that it takes from the liquid.")
    work.give(turbine_head=sum(passage.head for _, passage in turbines), turbine_power=power)


def _give_valve(solved: SolvedSystem, work: Worksheet) -> None:
    """The control valve is taken to be the one that is solved for, or else the one that takes most."""
    valves = list(_of_kind(solved, Valve))
    if not valves:
        return
    at, passage = max(valves, key=lambda pair: (pair[1].segment.is_unknown, pair[1].loss))
    total = sum(each.loss for each in solved.balance.passages if _is_a_loss(each))
    work.give(valve_drop=passage.loss, valve_authority=passage.loss / total if total else None)
    if len(valves) > 1:
        work.labels["valve_drop"] = f"Drop across the valve in row {at + 1}"
    hand_on_valve(solved, passage, work)
    valve, flow = passage.segment, solved.balance.mass_flow
    if valve.is_unknown:
        gas = valve.fluid.gas
        at_unit_kv = fittings_head(valve_k(1, 1), flow / valve.density)
        kv = flow / GasValve(1).mass_flow(gas, passage.loss) if gas else (at_unit_kv / passage.head) ** 0.5
        work.give(kv=kv, cv=kv * HOUR / KV_PER_CV)
        work.explain(
            *(f"The valve in row {at + 1} takes what is left, ", amount("valve_drop", passage.loss)),
            *(". At this flow that is a Kv of ", Amount(kv, m.FLOW_COEFFICIENT), "."),
        )
