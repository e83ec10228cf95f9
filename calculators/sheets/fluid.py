"""The properties of a fluid, and how the viscosity moves with temperature."""

from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Conditions
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS, read_fluid
from calculators.model.working.heat.conductivity import look_up_conductivity
from calculators.physics.heat.convection import prandtl_number
from calculators.records.charts import Axis, Curve, Plot, even_steps
from calculators.records.terms import amount
from calculators.units import measures as m

_SPAN_FOR_LOGARITHM = 20


def solve(inputs: Inputs, work: Worksheet) -> None:
    if conditions := read_fluid(inputs, work).conditions:
        _give_the_rest(conditions, work)
        _give_prandtl(inputs, conditions, work)
        work.charts.append(lambda: _viscosity_chart(conditions))


def _give_the_rest(conditions: Conditions, work: Worksheet) -> None:
    record = conditions.record
    if "phase" not in work.values:
        work.look_up("phase", conditions.phase, "From the temperature and the pressure")
    for name in ("vapour_pressure", "sound_speed", "specific_heat"):
        if value := getattr(conditions.state, name):
            work.look_up(name, value, record.other_sources.get(name, record.density_source))


def _give_prandtl(inputs: Inputs, conditions: Conditions, work: Worksheet) -> None:
    state, conductivity = conditions.state, look_up_conductivity(inputs, conditions, work)
    if conductivity and state.specific_heat:
        work.give(
            prandtl=work.show(prandtl_number, state.specific_heat, state.dynamic_viscosity, conductivity)
        )


def _viscosity_chart(conditions: Conditions) -> Plot:
    state, temperature = conditions.state, conditions.temperature
    coldest, hottest = state.temperature_range
    points = tuple(
        (each, conditions.state_at(each, conditions.pressure).dynamic_viscosity)
        for each in even_steps(coldest, hottest, 24)
    )
    least, most = min(mu for _, mu in points), max(mu for _, mu in points)
    logarithmic = most / least > _SPAN_FOR_LOGARITHM
    return Plot(
        "Viscosity against temperature",
        (
            *("From ", amount("dynamic_viscosity", points[0][1]), " at ", amount("temperature", coldest)),
            *(
                " to ",
                amount("dynamic_viscosity", points[-1][1]),
                " at ",
                amount("temperature", hottest),
                ".",
            ),
        ),
        Axis("Temperature", coldest, hottest, m.TEMPERATURE),
        Axis(
            "Dynamic viscosity",
            least / 1.5 if logarithmic else 0,
            most * 1.1,
            m.DYNAMIC_VISCOSITY,
            logarithmic,
        ),
        (Curve(points),),
        points=((temperature, state.dynamic_viscosity),),
    )


SHEET = Sheet(
    name="fluid",
    title="Fluid properties",
    summary="Density and viscosity of water, steam, gases, refrigerants, glycols, brines, fuels and oils.",
    main=(*FLUID_FIELDS, PRESSURE),
    solve=solve,
    results=(
        *FLUID_RESULTS,
        "vapour_pressure",
        "sound_speed",
        "specific_heat",
        "thermal_conductivity",
        "prandtl",
    ),
    headline=("dynamic_viscosity", "kinematic_viscosity", "density"),
)
