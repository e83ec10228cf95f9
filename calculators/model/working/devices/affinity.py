"""The affinity laws: a duty at another speed, and the speed or trim that meets a wanted duty."""

from dataclasses import replace

from calculators.errors import InputError
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.pumps import HeadNeeded, PumpSet, similar_flow
from calculators.hydraulics.fluid import Fluid
from calculators.model.checks.devices.pump import check_on_curve, check_operating_region
from calculators.model.fields.devices.pump import (
    AFFINITY_RANGE,
    CURVE_SPEED,
    EFFICIENCY,
    IMPELLER,
    WANTED_FLOW,
)
from calculators.physics.devices import pumps as physics
from calculators.records.terms import amount
from calculators.units import measures as m

SCALED_RESULTS = ("scaled_flow", "scaled_head", "scaled_power")
WANTED_RESULTS = (
    *("wanted_head", "wanted_speed", "wanted_speed_ratio"),
    *("wanted_trim", "wanted_impeller", "wanted_power"),
)

_TRUSTED_TRIM, _DEEPEST_TRIM = 0.9, 0.75
"""As shares of the diameter. They are common practice, and no standard's."""
_WANTED = "The wanted duty"


def give_scaled_duty(flow: float, head: float, speed: float, work: Worksheet) -> None:
    """After `give_duty`. `speed` is a share of that at which the flow and the head hold."""
    power = work.values["shaft_power"]
    work.give(
        scaled_flow=work.show(physics.scaled_flow, flow, speed),
        scaled_head=work.show(physics.scaled_head, head, speed),
        scaled_power=work.show(physics.scaled_power, power, speed) if isinstance(power, float) else None,
    )
    work.note(
        "The pump runs at the new flow and head only in a system with no static head, such as a closed "
        "loop. The other results are at the rated speed."
    )


def give_wanted_duty(
    inputs: Inputs, fluid: Fluid, pumps: PumpSet, head_needed: HeadNeeded, work: Worksheet
) -> PumpSet | None:
    """The speed or trim that gives the wanted flow, if there is one. Returns the set at that speed."""
    if (wanted := inputs.get(WANTED_FLOW)) is None:
        return None
    flow, head = wanted.value, head_needed(wanted.value)
    if head <= 0:
        raise InputError(WANTED_FLOW.name, "The line carries this flow with no pump. It needs a valve.")
    similar = similar_flow(pumps, flow, head)
    if similar is None:
        raise InputError(WANTED_FLOW.name, "No speed of this pump gives this flow. Check it and the curve.")
    change = flow / similar
    changed = replace(pumps, speed=pumps.speed * change)
    work.explain(
        *(
            "The wanted ",
            amount("flow", flow),
            " needs ",
            amount("pump_head", head),
            ". A parabola from the ",
        ),
        *("origin through that duty meets the pump's curve at ", amount("flow", similar), ". So the speed, "),
        f"or the impeller's diameter, is multiplied by the ratio of those flows, {change:.4g}.",
    )
    work.give(wanted_head=head, wanted_speed_ratio=changed.speed)
    if rated := inputs.get(CURVE_SPEED):
        work.give(wanted_speed=rated.value * changed.speed)
        if rated.unit.dimension == m.FREQUENCY.dimension:
            work.measures = {**work.measures, "wanted_speed": m.FREQUENCY}
    _give_trim(inputs, change, work)
    given = inputs.get(EFFICIENCY)
    efficiency = (
        given.value if given else changed.efficiency(flow)
    )  # As at the duty, so that the two compare.
    if efficiency and fluid.density:
        work.give(wanted_power=physics.pump_power(fluid.density, flow, head) / efficiency)
    _check_wanted(changed, flow, head_needed(0), work)
    return changed


def _give_trim(inputs: Inputs, share: float, work: Worksheet) -> None:
    impeller = inputs.get(IMPELLER)
    if not _DEEPEST_TRIM <= share <= 1:
        if impeller:
            reason = (
                "a larger impeller" if share > 1 else f"a trim to under {_DEEPEST_TRIM:.0%} of its diameter"
            )
            work.note(f"No trim is given: the wanted flow would take {reason}.")
        return
    work.give(wanted_trim=share)
    if impeller:
        work.give(wanted_impeller=share * impeller.value)
    if share < _TRUSTED_TRIM:
        (work.caution if impeller else work.note)(
            f"Trimmed to under {_TRUSTED_TRIM:.0%} of its diameter, an impeller gives less head and "
            "efficiency than the affinity laws say. Ask the maker for the diameter."
        )


def _check_wanted(pumps: PumpSet, flow: float, static_head: float, work: Worksheet) -> None:
    if round(pumps.speed, 2) > 1:
        work.caution(
            f"The wanted flow takes {pumps.speed:.0%} of the rated speed, and the power rises as the cube of "
            "that. Check that the pump and its motor allow it."
        )
    elif pumps.speed < AFFINITY_RANGE[0]:
        work.caution(
            f"The wanted flow takes {pumps.speed:.0%} of the rated speed, where the affinity laws are only a "
            "guide. A smaller pump may suit it better."
        )
    if pumps.head(0) <= static_head:
        work.caution("At the speed for the wanted flow, the shut-off head is too low to start the flow.")
    check_on_curve(pumps, flow, work, _WANTED)
    if pumps.best_flow:
        check_operating_region(flow / pumps.best_flow, work, _WANTED)
