"""Equipment that is given by its rated drop, as a head and a volume flow of the fluid that is in the line."""

from dataclasses import replace
from math import isclose

from calculators.catalog.minor_losses.fittings import Fitting, Fittings
from calculators.errors import InputError
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import DENSEST_GAS, Fluid
from calculators.model.fields.flow import FLOW, read_volume_flow
from calculators.model.fields.fluids.fluid_state import require_density
from calculators.units import measures as m
from calculators.units.table import GRAVITY

_TEST_WATER = Fluid(1e-6, 998.2)
_FLOW_ALONE = {FLOW.name: replace(FLOW, when=())}


def rate_equipment(fittings: Fittings, fluid: Fluid) -> Fittings:
    """`hydraulics` takes only fittings that have been through this."""
    return tuple((_rated(fitting, fluid), count) for fitting, count in fittings)


def _rated(fitting: Fitting, in_line: Fluid) -> Fitting:
    if fitting.rated is None:
        return fitting
    drop, fluid = fitting.rated.drop, _TEST_WATER if fitting.rated.is_on_water else in_line
    if drop.unit.dimension != m.LENGTH.dimension:
        head = drop.value / (require_density(fluid, "to turn a rated drop into head") * GRAVITY)
    elif fluid.gas or (fluid.density or DENSEST_GAS) < DENSEST_GAS:
        raise InputError(
            "fittings", f"In “{fitting.name}”: for a gas, give the drop as a pressure, such as Pa or in wc."
        )
    else:
        head = drop.value
    try:
        flow = read_volume_flow(Inputs(_FLOW_ALONE, {FLOW.name: fitting.rated.flow}), fluid, Worksheet())
    except InputError as error:
        if error.field != "flow":
            raise
        raise InputError("fittings", f"In “{fitting.name}”: {error.reason}") from None
    if fitting.rated.is_on_water:
        basis = "on cold water. Another fluid loses the same head at that flow, whatever its viscosity"
    elif fluid.gas:
        basis = "on this gas at the inlet's pressure and temperature"
    elif isclose(fluid.density or 0, _TEST_WATER.density or 0, rel_tol=0.03):
        basis = "on this fluid"
    else:
        basis = "on this fluid. If it was measured on water, write “on water” after it"
    note = f"A rated drop grows as the flow squared, in any bore. It is taken as rated {basis}."
    return replace(fitting, rated_point=(flow, head), note=note)
