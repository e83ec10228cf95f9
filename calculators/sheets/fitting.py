"""A fitting's loss in each of its forms: K, Kv, Cv and equivalent length."""

from dataclasses import replace

from calculators.catalog.minor_losses.fitting_names import KV_PER_CV
from calculators.catalog.minor_losses.fittings import Fitting
from calculators.errors import InputError
from calculators.framework.fields import NumberField, Switch
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.friction import FrictionLaw
from calculators.hydraulics.line import Line, Run
from calculators.hydraulics.resistance import Resistance
from calculators.hydraulics.section import Section, round_section
from calculators.model.checks.fittings import check_fittings, check_sizes
from calculators.model.checks.speed import check_speed
from calculators.model.checks.units import check_units
from calculators.model.fields import flow, run
from calculators.model.fields.devices import valve
from calculators.model.fields.ends import INLET, OUTLET, read_ends
from calculators.model.fields.equipment import rate_equipment
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS, read_fluid
from calculators.model.fields.pipes.bore import BORE_SWITCH, DIAMETER, PIPE, read_bore
from calculators.model.working.fittings import show_k
from calculators.physics import losses
from calculators.physics.equation import Show, evaluate
from calculators.physics.flow import mean_velocity, reynolds_number
from calculators.physics.minor_losses import fitting_forms, junctions
from calculators.physics.minor_losses import fittings as physics
from calculators.physics.regime import LAMINAR_LIMIT, TURBULENT_LIMIT
from calculators.records.charts import Axis, Curve, Plot, even_steps
from calculators.records.terms import amount
from calculators.units import measures as m
from calculators.units.sizes import HOUR

_FORMS = ("k", "kv", "cv", "equivalent_length")
_TURBULENT = 2 * TURBULENT_LIMIT
_CHART_VELOCITY = 3.0
_EXPANDING = 0.05
"""Past this share of its pressure, a gas loses noticeably more than its inlet's density gives."""

GIVEN = Switch(
    name="loss_from",
    label="Give",
    options={"fittings": "Fitting", "k": "K", "kv": "Kv", "cv": "Cv", "equivalent_length": "Length"},
    default="fittings",
)
FITTINGS = replace(
    run.FITTINGS,
    help="Add from the list, or type: globe valve, ball valve seat 40 mm, bend 180 r/d 4.",
    optional=False,
    start="globe valve",
    when=(GIVEN.option("fittings"),),
)
K = NumberField(name="k", label="Loss coefficient, K", start="2", when=(GIVEN.option("k"),))
KV = replace(
    valve.KV, help="The flow of water at a drop of 1 bar.", start="40 m3/h", when=(GIVEN.option("kv"),)
)
CV = replace(valve.CV, help="The US gpm of water at a drop of 1 psi.", start="50", when=(GIVEN.option("cv"),))
LENGTH = NumberField(
    name="equivalent_length",
    label="Equivalent length",
    measures=(m.LENGTH,),
    start="10 m",
    when=(GIVEN.option("equivalent_length"),),
)
FLOW = replace(flow.FLOW, help="Only for the drop.", low=0.0, start="", optional=True, when=())
DARCY = NumberField(
    name="darcy",
    label="Darcy factor, for the length",
    help="If empty, that of clean steel in fully rough flow, as in Crane's tables.",
    optional=True,
)


def solve(inputs: Inputs, work: Worksheet) -> None:
    section = round_section(read_bore(inputs, work), work.show)
    has_flow = inputs.get(FLOW) is not None
    needs_fluid = has_flow or any(each.lift or each.rated for each, _ in inputs.get(FITTINGS) or ())
    fluid = read_fluid(inputs, work if needs_fluid else Worksheet())
    check_units(inputs, work)
    given = inputs.get(DARCY)
    # The working of a fitting with an L/D shows this factor itself.
    show: Show = evaluate if any(each.diameters for each, _ in inputs.get(FITTINGS) or ()) else work.show
    darcy = given.value if given else Resistance((), 0, section, LAMINAR_LIMIT).rough_darcy(show)
    line = Line(fluid, section, FrictionLaw(0, LAMINAR_LIMIT), _read_run(inputs, fluid, section, darcy, work))
    k = show_k(line.resistance, _TURBULENT, work)
    _convert(k, section, darcy, work)
    work.headline = tuple(key for key in _FORMS if key not in inputs.raw)[:3]
    work.give(area=section.area, **{"darcy" if given else "rough_darcy": darcy})
    if line.run.other_k:
        work.hand_on(k=amount("k", line.run.other_k))

    used = [fitting for fitting, count in line.run.fittings if count]
    if fluid.density and (checks := [fitting for fitting in used if fitting.lift]):
        lifts = [line.resistance.lift_velocity(each, fluid.density, work.show) for each in checks]
        work.give(full_lift_velocity=max(lifts))
    if has_flow:
        velocity = _show_drop(inputs, line, work)
    else:
        velocity = 0.0
        check_sizes(line, work)
    if len(used) == 1:
        _give_junction(used[0], velocity, work)
    if k:
        work.charts.append(lambda: _loss_chart(line, velocity))


def _read_run(inputs: Inputs, fluid: Fluid, section: Section, darcy: float, work: Worksheet) -> Run:
    fittings, _ = read_ends(inputs, inputs.get(FITTINGS) or (), section.area, work)
    if kv := valve.read_kv(inputs):
        k = work.show(physics.valve_k, section.area, kv)
    elif length := inputs.get(LENGTH):
        k = work.show(fitting_forms.k_of_length, darcy, length.value, section.diameter)
    elif given := inputs.get(K):
        k = given.value
    elif any(count for _, count in fittings):
        k = 0.0
    else:
        raise InputError("fittings", "Name at least one fitting.")
    return Run(0, fittings=rate_equipment(fittings, fluid), other_k=k)


def _convert(k: float, section: Section, darcy: float, work: Worksheet) -> None:
    kv = work.show(fitting_forms.kv_of_k, section.area, k) if k else None
    cv = kv * HOUR / KV_PER_CV if kv else None
    if cv:
        work.explain(f"Cv is Kv in m³/h over {KV_PER_CV:.3f}, which is ", amount("cv", cv), ".")
    length = work.show(fitting_forms.length_of_k, k, section.diameter, darcy)
    work.give(k=k, kv=kv, cv=cv, equivalent_length=length, fitting_diameters=length / section.diameter)


def _show_drop(inputs: Inputs, line: Line, work: Worksheet) -> float:
    """It returns the velocity."""
    fluid, section = line.fluid, line.section
    volume = flow.volume_flow_of(inputs[FLOW], fluid, work)
    velocity = work.show(mean_velocity, volume, section.area)
    reynolds = work.show(reynolds_number, velocity, section.diameter, fluid.kinematic_viscosity)
    k = line.resistance.k(reynolds)
    if k != line.resistance.turbulent_k:
        work.caution(
            *("The flow is not turbulent, so the drop is for a K of ", amount("k", k)),
            ". The K, Kv, Cv and length that are shown hold only in turbulent flow.",
        )
    head = work.show(losses.fittings_head, k, velocity)
    drop = work.show(losses.pressure_drop, fluid.density, head, 0) if fluid.density else None
    work.give(velocity=velocity, reynolds=reynolds, head_loss=head, pressure_drop=drop)
    work.headline = ("k", "kv", "pressure_drop" if fluid.density else "head_loss")
    check_speed(fluid, velocity, work)
    check_fittings(line, velocity, reynolds, work)
    if fluid.gas and drop and drop > _EXPANDING * fluid.gas.pressure:
        work.caution(
            "The gas expands, and loses more than this. The pressure drop calculator allows for that."
        )
    return velocity


def _give_junction(fitting: Fitting, velocity: float, work: Worksheet) -> None:
    """Both of its paths, with any gain."""
    if junction := fitting.junction:
        paths = {"branch": junctions.branch_k(*junction.case), "run": junctions.run_k(*junction.case)}
        for path, k in paths.items():
            work.give(**{f"{path}_k": k})
            if velocity:
                work.give(**{f"{path}_head": losses.fittings_head(k, velocity * junction.speeding)})
        work.headline = ("k", "branch_k", "run_k")


def _loss_chart(line: Line, velocity: float) -> Plot:
    def point(speed: float) -> tuple[float, float]:
        head = losses.fittings_head(line.resistance.k(line.reynolds(speed)), speed)
        return speed * line.section.area, losses.pressure_drop(density, head, 0) if density else head

    density = line.fluid.density
    curve = tuple(map(point, even_steps(0, 1.5 * velocity or _CHART_VELOCITY, 40)))
    name, measure = ("Pressure drop", m.PRESSURE_DIFFERENCE) if density else ("Head loss", m.LENGTH)
    fluid = line.fluid.conditions.record.label.lower() if line.fluid.conditions else "this fluid"
    return Plot(
        f"{name} at each flow",
        (f"For {fluid}. In turbulent flow it grows as the square of the flow.",),
        Axis("Flow", 0, curve[-1][0], m.VOLUME_FLOW),
        Axis(name, 0, 1.05 * max(loss for _, loss in curve), measure),
        (Curve(curve),),
        points=(point(velocity),) if velocity else (),
    )


SHEET = Sheet(
    name="fitting",
    title="Fitting or valve",
    summary="The K, Kv, Cv and equivalent length of a fitting or a valve, from any one of them.",
    main=(BORE_SWITCH, DIAMETER, PIPE, GIVEN, FITTINGS, K, KV, CV, LENGTH, FLOW),
    more=(
        DARCY,
        replace(INLET, help="For a reducer: the bore or pipe size before it."),
        replace(OUTLET, help="Or the one after it."),
        *FLUID_FIELDS,
        replace(PRESSURE, opened=None),
    ),
    more_label="Friction factor, reducer and fluid",
    solve=solve,
    results=(
        *FLUID_RESULTS,
        *("k", "kv", "cv", "equivalent_length", "fitting_diameters", "darcy", "rough_darcy", "diameter"),
        *("area", "velocity", "reynolds", "mach", "head_loss", "pressure_drop", "standard_density"),
        *("full_lift_velocity", "branch_k", "run_k", "branch_head", "run_head"),
    ),
    headline=_FORMS[:3],
    unlisted=("area",),
    start={"bore_from": "pipe"},
    labels={
        "k": "Loss coefficient, K",
        "kv": "Kv",
        "equivalent_length": "Equivalent length",
        "fitting_diameters": "Equivalent length in diameters, L/D",
    },
)
