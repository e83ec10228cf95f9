"""From a system's inputs to its pipeline."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from calculators.errors import InputError, RangeError
from calculators.framework.inputs import Inputs
from calculators.framework.table_field import BadCell, RowInputs, TableError
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.line import Line, Run
from calculators.hydraulics.section import Section
from calculators.hydraulics.system.pipeline import Pipeline
from calculators.hydraulics.system.segments import Equipment, PipeSegment, Pump, Segment, Turbine, Valve
from calculators.model.fields.devices import pump
from calculators.model.fields.devices.valve import read_kv
from calculators.model.fields.flow import FLOW, HEAT_LOAD, read_volume_flow, volume_flow_of
from calculators.model.fields.fluids.fluid_state import read_fluid, require_density
from calculators.model.fields.fluids.liquid import VAPOUR_PRESSURE, read_vapour_pressure
from calculators.model.fields.line import require_usual_height
from calculators.model.fields.method import friction_law, laminar_limit
from calculators.model.fields.pipes.bore import DIAMETER, PIPE
from calculators.model.fields.pipes.section import SHAPE, read_section
from calculators.model.fields.pipes.wall import WALL_FIELDS, read_relative_roughness, read_wall
from calculators.model.fields.run import FITTINGS, LENGTH, RISE, K, rated_for
from calculators.model.fields.system import columns
from calculators.model.fields.system.columns import KIND, SEGMENTS
from calculators.model.fields.system.joints import Joints
from calculators.physics.gas.gas_flow import atmosphere_lost
from calculators.units.reading import Quantity
from calculators.units.table import ATMOSPHERE, GRAVITY

if TYPE_CHECKING:
    from calculators.catalog.pipes import Pipe

_MOST_NAMED = 3
WALL_NAMES = tuple(field.name for field in WALL_FIELDS[1:])


@dataclass(frozen=True)
class Row:
    inputs: RowInputs
    """With what a pipe takes from the pipe before it, and from the system."""
    work: Worksheet
    """Its own working and cautions, which the system's sheet gathers."""

    @property
    def pipe(self) -> "Pipe | None":
        return self.inputs.get(PIPE)


def read_pipeline(inputs: Inputs, work: Worksheet) -> tuple[Pipeline, list[Row]]:
    fluid = read_fluid(inputs, work)
    density, rows = require_density(fluid, "to turn heads into pressures"), _completed(inputs)
    for row in rows:
        row.work.measures = work.measures
    has_flow = inputs.get(FLOW) or inputs.get(HEAT_LOAD)
    mass_flow = read_volume_flow(inputs, fluid, work) * density if has_flow else None
    vapour = read_vapour_pressure(inputs, fluid, work) if fluid.is_liquid else None
    segments, outlet = _read_segments(inputs, rows, fluid, vapour or 0.0), inputs.get(columns.OUTLET_PRESSURE)
    # A gauge reads against the air at its own height, which only a gas's pressure is slight enough to feel.
    is_gas_gauge = fluid.gas and outlet and outlet.unit.datum == "gauge"
    thinning = atmosphere_lost(sum(each.rise for each in segments)) if is_gas_gauge else 0.0
    pipeline = Pipeline(
        segments,
        inputs[columns.INLET_PRESSURE].value,
        outlet.value - thinning if outlet else None,
        mass_flow,
        ATMOSPHERE if inputs[columns.CRESTS] == "vented" else 0.0,
    )
    _require_one_unknown(pipeline)
    return pipeline, rows


def _completed(inputs: Inputs) -> list[Row]:
    rows, before = [], None
    for at, own in enumerate(inputs[SEGMENTS]):
        if own[KIND] == "pipe":
            if own.applies(own.fields[DIAMETER.name]):
                own = _with_bore(own, at, before)
            before = own
            own = _with_wall(own, inputs)
        rows.append(Row(own, Worksheet()))
    if before is None:
        raise InputError(SEGMENTS.name, "A system needs at least one pipe.")
    return rows


def _with_bore(own: RowInputs, at: int, before: Inputs | None) -> RowInputs:
    if own.get(DIAMETER) or own.get(PIPE):
        return own
    if before is None or not (before.get(DIAMETER) or before.get(PIPE)):
        raise SEGMENTS.refuse(at, PIPE.name, "The first pipe needs its size, or its inside diameter.")
    return _with_wall(own.with_values(before, DIAMETER.name, PIPE.name), before)


def _with_wall(own: RowInputs, other: Inputs) -> RowInputs:
    return own if own.raw.keys() & WALL_NAMES else own.with_values(other, *WALL_NAMES)


def _read_segments(inputs: Inputs, rows: list[Row], fluid: Fluid, vapour: float) -> tuple[Segment, ...]:
    sections = {at: _read_section(at, row) for at, row in enumerate(rows) if row.inputs[KIND] == "pipe"}
    joints = Joints(inputs, sections, {at: rows[at].inputs.get(FITTINGS) or () for at in sections})
    segments: list[Segment] = []
    start, at_inlet = joints.inlet, fluid
    for at, row in enumerate(rows):
        own = row.inputs
        with SEGMENTS.reading_row(at, own):
            if temperature := own.get(columns.OUTLET_TEMPERATURE):
                fluid = _at_temperature(fluid, temperature.value)
                if fluid.conditions and fluid.is_liquid and not inputs.get(VAPOUR_PRESSURE):
                    vapour = fluid.conditions.state.vapour_pressure or 0.0
            require_usual_height(fluid, own[RISE].value)
            end = joints.outlet if at == max(sections) else sections.get(at, start)
            if at not in sections and at + 1 in sections and at > min(sections):
                end = sections[at + 1]  # So that a pump's discharge pressure is that in its discharge pipe.
            shared: dict[str, Any] = {
                "fluid": fluid,
                "density": fluid.density,
                "vapour_pressure": vapour,
                "laminar_limit": laminar_limit(inputs),
                "rise": own[RISE].value,
                "start": start,
                "end": end,
            }
            if at in sections:
                run = Run(own[LENGTH].value, own[RISE].value, tuple(joints.fittings[at]), own[K].value)
                segments.append(PipeSegment(line=_read_line(inputs, row, fluid, sections[at], run), **shared))
            else:
                segments.append(_read_device(row, at_inlet, shared))
        start = end
    return tuple(segments)


def _read_section(at: int, row: Row) -> Section:
    with SEGMENTS.reading_row(at, row.inputs):
        section = read_section(row.inputs, row.work)
        if section.free_surface:
            raise InputError(SHAPE.name, "A system runs full. Choose a shape with no free surface.")
    return section


def _read_line(inputs: Inputs, row: Row, fluid: Fluid, section: Section, run: Run) -> Line:
    wall = read_wall(row.inputs, row.work)
    relative_roughness = read_relative_roughness(row.inputs, wall, section.diameter, row.work)
    law = replace(friction_law(inputs, relative_roughness, section.laminar_constant), given=wall.darcy)
    return Line(fluid, section, law, rated_for(run, fluid), wall.assumed_smooth)


def _read_device(row: Row, at_inlet: Fluid, shared: dict[str, Any]) -> Segment:
    own, fluid, kind = row.inputs, shared["fluid"], row.inputs[KIND]
    if kind == "valve":
        return Valve(kv=read_kv(own), **shared)
    if kind == "equipment":
        drop, rated = own[columns.DROP], own.get(columns.AT_FLOW)
        if not fluid.is_liquid and drop.unit.dimension == "length":
            raise InputError(
                columns.DROP.name, "For a gas, give a pressure. A water column is in wc or mm wc."
            )
        pump.check_difference(drop, columns.DROP, row.work)
        return Equipment(
            rated_drop=pump.as_head(drop, fluid) * shared["density"] * GRAVITY,
            rated_flow=_rated_flow(rated, at_inlet) if rated else None,
            **shared,
        )
    if not fluid.is_liquid:
        raise InputError(KIND.name, f"A {kind} is for a liquid, and the fluid is a gas.")
    if kind == "turbine":
        return Turbine(head=pump.read_head(own, columns.TURBINE_HEAD, fluid, row.work), **shared)
    curve, head = pump.read_pumps(own, row.work), pump.read_head(own, pump.PUMP_HEAD, fluid, row.work)
    if curve and head is not None:
        raise InputError(pump.PUMP_HEAD.name, "This cannot be given together with a curve. Remove one.")
    for field in (pump.SPEED, pump.WANTED_FLOW):
        if not curve and field.name in own.raw and own.get(field) != (field.default and field.default_value):
            raise InputError(field.name, "This needs the pump's curve.")
    return Pump(head=head, curve=curve, **shared)


def _rated_flow(rated: Quantity, at_inlet: Fluid) -> float:
    """A volume is taken at the system's inlet, as its flow is."""
    try:
        return volume_flow_of(rated, at_inlet, Worksheet()) * (at_inlet.density or 0)
    except InputError as error:
        raise InputError(columns.AT_FLOW.name, error.reason) from None


def _at_temperature(fluid: Fluid, temperature: float) -> Fluid:
    """A liquid is looked up at a pressure that keeps it one. Its own is not yet known."""
    before = fluid.conditions
    if before is None:
        raise InputError("temperature", "A custom fluid has the same properties at any temperature.")
    pressure = before.pressure
    if fluid.is_liquid:
        with suppress(RangeError):
            vapour = before.state_at(temperature, before.record.pressure_range[1]).vapour_pressure
            pressure = max(pressure, 1.05 * (vapour or 0))
    state = before.state_at(temperature, pressure)
    if (state.phase or before.phase) != before.phase:
        raise InputError("temperature", "The fluid would boil or condense, and a system has one phase.")
    after = replace(before, temperature=temperature, pressure=pressure, state=state)
    return Fluid(state.kinematic_viscosity, state.density, after)


def _require_one_unknown(pipeline: Pipeline) -> None:
    words = {
        Pump: ("pump_head", "pump's head"),
        Turbine: ("turbine_head", "turbine's head"),
        Valve: ("kv", "valve's Kv"),
    }
    rows = [(at, *words[type(each)]) for at, each in enumerate(pipeline.segments) if each.is_unknown]
    ends = {"flow": pipeline.mass_flow, "outlet_pressure": pipeline.outlet_pressure}
    left_out = [name for name, value in ends.items() if value is None]
    unknowns = [
        *(f"the {name.replace('_', ' ')}" for name in left_out),
        *(f"the {word} in row {at + 1}" for at, _, word in rows),
    ]
    if not unknowns:
        raise InputError(
            "flow",
            "The flow, both pressures and every segment are given, which is one too many. Leave out the "
            "flow, the outlet pressure, a pump's head or curve, or a valve's Kv, and that is solved for.",
        )
    if len(unknowns) > 1:
        named = " and ".join(unknowns) if len(unknowns) <= _MOST_NAMED else f"{len(unknowns)} things"
        which = "one of them" if len(unknowns) == 2 else "all but one"
        reason = f"Only one thing can be solved for, but {named} are left out. Give {which}."
        if left_out:
            raise InputError(left_out[-1], reason)
        raise TableError(SEGMENTS.name, [BadCell(at, column, reason) for at, column, _ in rows[::-1]])
