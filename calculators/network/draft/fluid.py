"""The fluid that a network's settings choose."""

from contextlib import suppress
from math import isclose

from calculators.errors import InputError, RangeError
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import in_readers_unit
from calculators.framework.worksheet import Worksheet
from calculators.model.fields.fluids.fluid import FLUID_FIELDS, PRESSURE
from calculators.model.fields.fluids.fluid_state import read_fluid, require_density
from calculators.network.draft import Draft
from calculators.network.parts import Network
from calculators.properties.menu import MENU
from calculators.records.report import Remark

_LIQUID_FIELDS = {field.name: field for field in (*FLUID_FIELDS, PRESSURE)}


class _GasError(InputError):
    pass


def with_fluid(network: Network, draft: Draft, settings: Inputs) -> Network:
    """One that may be either is a liquid if the settings' temperature and pressure make it so."""
    listing = MENU.get(settings.values.get("fluid", ""))
    if not listing or listing.phase == "liquid":
        return _with_liquid(network, settings)
    if listing.phase == "either":
        with suppress(_GasError):
            return _with_liquid(network, settings)
    from calculators.network.gas.reading import with_gas

    return with_gas(network, draft, settings)


def _with_liquid(network: Network, settings: Inputs) -> Network:
    given = {name: raw for name, raw in settings.raw.items() if name in _LIQUID_FIELDS}
    # EPANET's water is that of a round figure in feet, a little colder than 20 °C.
    is_water = isclose(network.kinematic_viscosity, 1.02e-6, rel_tol=0.03) and isclose(
        network.density, 1000, rel_tol=0.005
    )
    if network.density and not given and not (network.physics == "handbook" and is_water):
        return network
    inputs, work = Inputs(_LIQUID_FIELDS, given), Worksheet()
    if inputs.errors:
        raise inputs.errors[0]
    try:
        fluid = read_fluid(inputs, work)
    except RangeError as error:
        raise in_readers_unit(error, inputs) from None
    density = require_density(fluid, "to turn heads into pressures")
    if not fluid.is_liquid:
        raise _GasError(
            "fluid" if fluid.conditions else "density",
            "This is a gas. Choose it by name, or as a custom gas.",
        )
    name = work.sources["density"].parts if fluid.conditions else ("as given",)
    liquid = Remark(("Liquid: ", *name, "."))
    return network._replace(
        fluid=fluid,
        density=density,
        kinematic_viscosity=fluid.kinematic_viscosity,
        vapour_pressure=fluid.conditions.state.vapour_pressure if fluid.conditions else None,
        notes=(liquid, *network.notes),
        cautions=(*network.cautions, *work.cautions),
    )
