"""Which law of `hydraulics` a pipe and its fittings follow: the handbook's, or EPANET's."""

from functools import partial
from math import pi
from typing import TYPE_CHECKING

from calculators.hydraulics.flow_laws import (
    Coefficient,
    Law,
    coefficient_law,
    in_series,
    power_law,
    with_least_slope,
)
from calculators.hydraulics.friction import FrictionLaw
from calculators.network.parts import Link, Network
from calculators.physics import losses
from calculators.physics import network as physics

if TYPE_CHECKING:
    from calculators.hydraulics.resistance import Resistance

_QUARTER_PI = pi / 4
_CREEPING = 1e-6
"""In m/s. A power law has no slope at rest, so below this it runs straight."""


def area_of(link: Link) -> float:
    return _QUARTER_PI * link.diameter**2


def has_coefficient(link: Link) -> bool:
    return link.roughness is None and link.coefficient is not None


def darcy_at(pipe: Link, network: Network, flow: float, reynolds: float) -> float | None:
    if not has_coefficient(pipe):
        return darcy_law(pipe, network)(reynolds)[0]
    if not pipe.length:
        return None
    friction = friction_law(pipe, network)(abs(flow))[0]
    return physics.equivalent_darcy(pipe.diameter, friction, pipe.length, flow / area_of(pipe))


def pipe_law(link: Link, network: Network) -> Law:
    law = friction_law(link, network) if link.length else minor_law(link, link.minor_k, network)
    if link.length and (link.minor_k or link.fittings):
        law = in_series(law, minor_law(link, link.minor_k, network))
    if not link.terminal:
        return law
    flow, head = link.terminal.flow, link.terminal.head + link.terminal.valve_head
    return in_series(law, power_law(head / flow**2, 2, _CREEPING * area_of(link)))


def friction_law(link: Link, network: Network) -> Law:
    area, length, diameter = area_of(link), link.length, link.diameter
    if link.roughness is None and link.coefficient is not None:
        if network.formula == "manning":
            resistance, exponent = physics.epanet_manning(length, link.coefficient, 1 / area, diameter), 2.0
        else:
            resistance = physics.epanet_hazen_williams(length, 1, link.coefficient, diameter)
            exponent = physics.HAZEN_WILLIAMS_EXPONENT
        return power_law(resistance, exponent, _CREEPING * area)

    formula = physics.epanet_darcy_weisbach if network.physics == "epanet" else losses.darcy_weisbach
    unit_loss = formula(1, length, diameter, 1 / area)
    return coefficient_law(darcy_law(link, network), unit_loss, _reynolds_per_flow(link, network))


def darcy_law(link: Link, network: Network) -> Coefficient:
    relative_roughness = (link.roughness or 0.0) / link.diameter
    if network.physics == "epanet" and not link.darcy:
        return partial(physics.epanet_friction, relative_roughness)
    return FrictionLaw(relative_roughness, network.laminar_limit, given=link.darcy).continuous


def minor_law(link: Link, k: float, network: Network) -> Law:
    """That of a loss coefficient `k` and the link's fittings."""
    area = area_of(link)
    if network.physics == "epanet":
        k = resistance_of(link, k, network).turbulent_k if link.fittings else k
        return power_law(physics.epanet_minor_loss(k, 1, link.diameter), 2, _CREEPING * area)
    if not link.fittings:
        return power_law(losses.fittings_head(k, 1 / area), 2, _CREEPING * area)
    k_at, unit_loss = resistance_of(link, k, network).continuous, losses.fittings_head(1, 1 / area)
    return with_least_slope(coefficient_law(k_at, unit_loss, _reynolds_per_flow(link, network)))


def resistance_of(link: Link, k: float, network: Network) -> "Resistance":
    # An EPANET file names no fittings, and need not wait for these.
    from calculators.hydraulics.resistance import Resistance
    from calculators.hydraulics.section import round_section

    return Resistance(link.fittings, k, round_section(link.diameter), network.laminar_limit)


def _reynolds_per_flow(link: Link, network: Network) -> float:
    return link.diameter / (area_of(link) * network.kinematic_viscosity)
