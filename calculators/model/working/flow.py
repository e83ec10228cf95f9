"""The Reynolds number and the regime."""

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.section import Section
from calculators.model.checks.speed import check_speed
from calculators.physics import flow as physics
from calculators.physics.regime import CRANE_LAMINAR_LIMIT, TURBULENT_LIMIT, Regime, flow_regime

_NEAR_CRITICAL = 0.1


GIVEN_FLOW_RESULTS = ("specific_heat", "standard_density", "standard_flow", "latent_heat", "heating_value")
FLOW_RESULTS = ("velocity", "flow", "mass_flow", "mach", "froude", "reynolds", "regime", *GIVEN_FLOW_RESULTS)


def show_reynolds(
    fluid: Fluid,
    section: Section,
    velocity: float,
    limit: float,
    work: Worksheet,
    is_compressible: bool = False,
) -> tuple[float, Regime]:
    reynolds = work.show(physics.reynolds_number, abs(velocity), section.diameter, fluid.kinematic_viscosity)
    if not section.is_round:
        work.retitle("Reynolds number, with the hydraulic diameter as D")
    regime = show_regime(reynolds, limit, work)
    flow = physics.volume_flow(velocity, section.area)
    work.give(velocity=velocity, flow=flow, mass_flow=None if fluid.density is None else flow * fluid.density)
    if fluid.gas:
        from calculators.model.fields.fluids.gas import (
            give_standard_flow,  # A liquid's page never loads this.
        )

        give_standard_flow(fluid.gas, flow * fluid.gas.state.density, work)
    check_speed(fluid, abs(velocity), work, is_compressible=is_compressible)
    if velocity < 0:
        work.note("The flow runs from outlet to inlet. The Reynolds number comes from its speed.")
    if section.free_surface:
        work.caution(free_surface_limits(limit))
        _give_froude(section, abs(velocity), work)
    return reynolds, regime


def _give_froude(section: Section, speed: float, work: Worksheet) -> None:
    if section.surface_width is None:
        work.give(froude=None)
        return
    froude = work.show(physics.froude_number, speed, section.area, section.surface_width)
    work.give(froude=froude)
    if abs(froude - 1) < _NEAR_CRITICAL:
        work.caution("The Froude number is near 1, where the surface is wavy and the depth unsteady.")
    elif froude:
        work.explain(
            "Fr is below 1: the flow is subcritical."
            if froude < 1
            else "Fr is above 1: the flow is supercritical."
        )


def free_surface_limits(limit: float) -> str:
    return (
        "With a free surface, pipe limits are only a guide. Open-channel texts take Re on the hydraulic "
        f"radius, a quarter of the hydraulic diameter: on it, {limit:g} and {TURBULENT_LIMIT:g} become "
        f"{limit / 4:g} and {TURBULENT_LIMIT / 4:g}. They put laminar flow below about 500."
    )


def show_regime(reynolds: float, limit: float, work: Worksheet) -> Regime:
    regime = flow_regime(reynolds, limit)
    work.give(reynolds=reynolds, regime=regime)
    reasons = {
        "no flow": "Nothing flows, so there is no regime and no friction factor.",
        "laminar": f"Re is below {limit:g}, so the flow is laminar.",
        "transitional": f"Re is from {limit:g} to {TURBULENT_LIMIT:g}, so the flow is transitional.",
        "turbulent": f"Re is above {TURBULENT_LIMIT:g}, so the flow is turbulent.",
    }
    work.explain(reasons[regime])
    if regime == "laminar" and flow_regime(reynolds, CRANE_LAMINAR_LIMIT) != regime:
        work.note(
            f"Some codes, Crane's among them, call the flow critical from Re {CRANE_LAMINAR_LIMIT:g}. "
            "Set the laminar limit to that if yours does."
        )
    if regime == "transitional":
        work.caution(
            f"Re is in the transition band, {limit:g} to {TURBULENT_LIMIT:g}, where the flow may be laminar, "
            "turbulent, or each in turn. No one friction factor is right there. Design away from it."
        )
    return regime
