"""An orifice plate, a nozzle or a venturi: its flow, its differential or its bore, by ISO 5167."""

from math import inf

from calculators.errors import InputError
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.meter import HELD_BETA, HELD_BORE, MeterRun
from calculators.model.checks.devices.meter import check_boiling, check_gas, check_limits
from calculators.model.checks.gas.gas_units import with_other_reading
from calculators.model.checks.units import check_units
from calculators.model.fields.devices import meter as fields
from calculators.model.fields.devices.device import (
    DEVICE_FLOW,
    DEVICE_RESULTS,
    INLET_PRESSURE,
    find_unknown,
    give_flow,
    read_mass_flow,
)
from calculators.model.fields.fluids.fluid import FLUID_FIELDS
from calculators.model.fields.fluids.fluid_state import read_fluid, require_density
from calculators.model.fields.pipes.bore import BORE_SWITCH, DIAMETER, PIPE
from calculators.model.plots.devices.meter import draw_meter, meter_curve
from calculators.physics.devices import meters as physics
from calculators.physics.flow import mean_velocity, reynolds_number
from calculators.physics.sections import round_area
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m

_THREE = {"flow": (DEVICE_FLOW,), "throat": (fields.THROAT,), "differential": fields.DROPS}
_FOR_A_GAS = m.PRESSURE_DIFFERENCE.shown_in("mbar", "in H₂O")


def solve(inputs: Inputs, work: Worksheet) -> None:
    unknown = find_unknown(inputs, _THREE)
    fluid = read_fluid(inputs, work)
    density = require_density(fluid, "to relate a differential to a flow")
    if fluid.gas:
        work.measures = {**work.measures, "differential": _FOR_A_GAS, "permanent_loss": _FOR_A_GAS}
    run = MeterRun(fields.read_meter(inputs, work), fluid, density)
    run, mass_flow, differential = _solve_for(unknown, inputs, run, work)
    rate = give_flow(inputs, fluid, density, mass_flow, work)
    key = rate if unknown == "flow" else unknown
    found = {"throat": run.meter.throat, "differential": differential}.get(key, work.values.get(key))
    assert isinstance(found, float)
    work.explain(f"The {unknown} that fits the rest is ", work.amount(key, found), ". The steps check it.")
    _show(run, mass_flow, differential, work)
    check_units(inputs, work)
    check_gas(run, differential, work)
    if mass_flow:
        check_limits(run.meter, run.reynolds(mass_flow), work)
    if fluid.is_liquid:
        vapour = fluid.conditions.state.vapour_pressure if fluid.conditions else None
        check_boiling(_known_pressure(inputs, run), differential, vapour or 0.0, work)
    work.headline = {
        "flow": (rate, "permanent_loss", "discharge_coefficient"),
        "throat": (
            "throat",
            "beta",
            "differential" if inputs.get(fields.PERMANENT_LOSS) else "permanent_loss",
        ),
    }.get(unknown, ())
    work.charts.append(lambda: draw_meter(run.meter))
    if mass_flow:
        work.charts.append(lambda: meter_curve(run, mass_flow, differential, rate, work))


def _known_pressure(inputs: Inputs, run: MeterRun) -> float | None:
    """A liquid's is seldom given, and the default then says nothing of it."""
    return inputs[INLET_PRESSURE].value if run.fluid.gas or INLET_PRESSURE.name in inputs.raw else None


def _solve_for(unknown: str, inputs: Inputs, run: MeterRun, work: Worksheet) -> tuple[MeterRun, float, float]:
    """The meter, its mass flow and its differential."""
    mass_flow = read_mass_flow(inputs, run.fluid, run.density, work)
    drop = fields.read_drop(inputs, run.fluid, run.density, work)
    field, is_permanent = inputs[fields.DROP_SWITCH], inputs.get(fields.PERMANENT_LOSS) is not None
    if drop is None:
        assert mass_flow is not None
        drop, field = run.differential(mass_flow), DEVICE_FLOW.name
        if drop is None:
            reason = "This is more than the throat can pass from this inlet pressure. Raise either."
            raise with_other_reading(InputError(field, reason), inputs)
    elif mass_flow is None:
        mass_flow = run.mass_flow_to_lose(drop) if is_permanent else run.mass_flow(drop)
    else:
        if not (mass_flow and drop):
            raise InputError(
                field if mass_flow else DEVICE_FLOW.name, "To size a throat, this must be above 0."
            )
        run = run.with_throat(run.throat(mass_flow, drop, is_permanent))
        if run.meter.throat == inf:
            raise InputError(field, "No throat in this pipe passes the flow with so little drop. Allow more.")
        if run.meter.throat == 0:
            raise InputError(field, "This needs a throat under 1/10,000 of the pipe's bore. Check the units.")
    differential = run.differential_to_lose(drop, mass_flow) if is_permanent else drop
    if differential >= (_known_pressure(inputs, run) or inf):
        reason = "The differential would be more than the inlet's absolute pressure. Check that pressure."
        raise with_other_reading(InputError(field, reason), inputs)
    return run, mass_flow, differential


def _show(run: MeterRun, mass_flow: float, differential: float, work: Worksheet) -> None:
    meter, flow = run.meter, mass_flow / run.density
    beta = work.show(physics.meter_beta, meter.throat, meter.bore)
    velocity = work.show(mean_velocity, flow, round_area(meter.bore))
    reynolds = work.show(reynolds_number, velocity, meter.bore, run.fluid.kinematic_viscosity)
    coefficient = _show_coefficient(run, reynolds, work)
    flow_coefficient = work.show(physics.meter_flow_coefficient, coefficient, beta)
    effective = run.effective(differential)
    if effective < differential:
        work.explain(
            "The flow stops growing at a differential of ", work.amount("differential", effective), "."
        )
    expansibility = run.expansibility(effective, work.show)
    work.show(physics.meter_flow, flow_coefficient, expansibility, meter.throat, run.density, effective)
    if not run.fluid.gas:
        work.unlisted.add("expansibility")
    share = meter.loss_share(flow_coefficient, work.show)
    if meter.element == "venturi":
        work.look_up("loss_share", share, f"Typical, from the chart in {cite('iso-5167')}")
    loss = work.show(physics.permanent_loss, share, differential)
    work.give(
        throat=meter.throat, beta=beta, differential=differential, permanent_loss=loss, loss_share=share
    )
    work.give(velocity=velocity, throat_velocity=velocity / beta**2, reynolds=reynolds)
    work.give(
        discharge_coefficient=coefficient, flow_coefficient=flow_coefficient, expansibility=expansibility
    )
    work.give(k=2 * loss / (run.density * velocity**2) if velocity else None)


def _show_coefficient(run: MeterRun, reynolds: float, work: Worksheet) -> float:
    meter = run.meter
    if constant := meter.calibrated or meter.kind.coefficient:
        source = "As given" if meter.calibrated else f"{meter.kind.label}: {cite('iso-5167')}"
        work.explain(
            "The discharge coefficient is ", amount("discharge_coefficient", constant), f". {source}."
        )
    elif reynolds < meter.kind.held_reynolds or meter.beta > HELD_BETA or meter.bore < HELD_BORE:
        work.explain(
            "The coefficient's equation fails this far out, so it is taken at the nearest sound case."
        )
    return meter.coefficient(reynolds, work.show)


SHEET = Sheet(
    name="flow-meter",
    title="Flow meter",
    summary="The flow, differential or bore of an orifice plate, nozzle or venturi, by ISO 5167.",
    main=(
        *FLUID_FIELDS,
        *(BORE_SWITCH, DIAMETER, PIPE),
        *(fields.ELEMENT, fields.TAPS, fields.CONVERGENT),
        DEVICE_FLOW,
        fields.THROAT,
        *(fields.DROP_SWITCH, *fields.DROPS, fields.MANOMETER_DENSITY),
    ),
    more=(INLET_PRESSURE, fields.DISCHARGE_COEFFICIENT),
    more_label="Pressure and calibration",
    solve=solve,
    results=(
        *DEVICE_RESULTS,
        *("diameter", "throat", "beta", "differential", "permanent_loss", "loss_share", "k"),
        *("velocity", "throat_velocity", "reynolds", "manometer_density"),
        *("discharge_coefficient", "flow_coefficient", "expansibility"),
    ),
    headline=("differential", "permanent_loss", "discharge_coefficient"),
    labels={"k": "Loss coefficient, as a fitting", "velocity": "Velocity in the pipe"},
    start={BORE_SWITCH.name: "pipe", "pipe": "4 in sch 40", "diameter": "100 mm", "flow": "60 m3/h"},
)
