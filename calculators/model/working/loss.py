"""A line worked forward at one velocity, with every result that follows."""

from math import copysign
from typing import NamedTuple

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.line import Line
from calculators.model.checks.drop import check_drop
from calculators.model.checks.fittings import check_fittings
from calculators.model.checks.line import check_line, require_forward
from calculators.model.fields.fluids.fluid_state import FLUID_RESULTS
from calculators.model.fields.pipes.section import SECTION_RESULTS
from calculators.model.working.fittings import show_k
from calculators.model.working.flow import FLOW_RESULTS, show_reynolds
from calculators.model.working.friction import FRICTION_RESULTS, show_darcy
from calculators.model.working.gas.gas_line import show_gas_drop
from calculators.model.working.gas.gauges import show_gauge_drop
from calculators.physics import losses
from calculators.physics.equation import Show, evaluate
from calculators.physics.regime import Regime

LINE_RESULTS = (*FLUID_RESULTS, *SECTION_RESULTS, *FLOW_RESULTS, *FRICTION_RESULTS)
PUMPED_LINE_RESULTS = (*LINE_RESULTS, "k", "head_loss", "friction_head", "fittings_head")
PUMPED_LINE_UNLISTED = ("fanning", "area", "hydraulic_diameter")
LOSS_RESULTS = (
    *LINE_RESULTS,
    *("k", "pressure_drop", "pressure_drop_low", "pressure_drop_high"),
    *("gauge_drop", "atmosphere_drop"),
    *("head_loss", "head_loss_low", "head_loss_high"),
    *("friction_drop", "fittings_drop", "rise_drop", "acceleration_drop", "pressure_gradient"),
    *("outlet_pressure", "outlet_velocity", "outlet_mach"),
    *("slope", "wall_shear", "equivalent_length", "hydraulic_power", "pressure_rating"),
)


class Loss(NamedTuple):
    reynolds: float
    regime: Regime
    darcy: float | None
    k: float
    friction: float
    fittings: float
    total: float


def show_head_loss(line: Line, velocity: float, work: Worksheet) -> Loss:
    require_forward(line, velocity)
    reynolds, regime = show_reynolds(
        line.fluid, line.section, velocity, line.law.laminar_limit, work, is_compressible=bool(line.expansion)
    )
    darcy = show_darcy(line.law, reynolds, regime, work)
    k = show_k(line.resistance, reynolds, work)
    friction, fittings = (0.0, 0.0) if darcy is None else line.heads(abs(velocity), darcy, k, work.show)
    if velocity < 0:
        work.explain("The flow is reversed, so the losses take a minus sign.")
        friction, fittings = 0.0 - friction, 0.0 - fittings
    head_loss = work.show(losses.total_head_loss, friction, fittings) if fittings else friction
    return Loss(reynolds, regime, darcy, k, friction, fittings, head_loss)


def check_head_loss(line: Line, velocity: float, loss: Loss, work: Worksheet) -> None:
    if loss.darcy is not None:
        check_line(line, velocity, work)
        if loss.k or line.run.fittings:
            check_fittings(line, velocity, loss.reynolds, work)


def show_loss(line: Line, velocity: float, work: Worksheet) -> None:
    loss = reynolds, regime, darcy, k, friction, fittings, head_loss = show_head_loss(line, velocity, work)
    if line.expansion:
        drop: float | None = show_gas_drop(line, line.expansion, velocity, friction, fittings, work)
    else:
        drop = _show_drop(line, reynolds, head_loss, work)
        _give_split(line, friction, fittings, work)
    work.give(pressure_drop=drop, head_loss=head_loss, k=k)
    if line.fluid.gas and drop is not None:
        show_gauge_drop(line, drop, work)
    if regime == "transitional" and not line.law.given:
        laminar = copysign(line.head_loss(reynolds, "laminar"), velocity)
        work.give(pressure_drop_low=line.pressure_drop(reynolds, "laminar", copysign(1, velocity)))
        work.give(pressure_drop_high=drop, head_loss_low=laminar, head_loss_high=head_loss)
    _give_extras(line, velocity, darcy, k, drop, work)
    if line.section.free_surface:
        length = line.run.length
        work.give(slope=work.show(losses.slope_needed, head_loss, length) if length else None)
    check_head_loss(line, velocity, loss, work)
    if drop is not None and not line.section.free_surface:
        check_drop(line, drop, work)


def _show_drop(line: Line, reynolds: float, head_loss: float, work: Worksheet) -> float | None:
    density, rise = line.fluid.density, line.run.rise
    if density is None:
        return None
    gained = line.gained_head(reynolds, work.show)
    if line.run.ends:
        work.give(acceleration_drop=losses.pressure_drop(density, gained, 0))
    if gained:
        return work.show(losses.energy_balance, density, head_loss, rise, gained)
    return work.show(losses.pressure_drop, density, head_loss, rise)


def _give_split(line: Line, friction: float, fittings: float, work: Worksheet) -> None:
    density, length = line.fluid.density, line.run.length
    if density is None:
        work.give(friction_drop=None, fittings_drop=None, rise_drop=None, pressure_gradient=None)
        work.note("Give a density to see pressures as well as head.")
        return
    friction_drop = losses.pressure_drop(density, friction, 0)
    work.give(
        friction_drop=friction_drop,
        fittings_drop=losses.pressure_drop(density, fittings, 0),
        rise_drop=losses.pressure_drop(density, 0, line.run.rise),
        pressure_gradient=friction_drop / length if length else None,
    )


def _give_extras(
    line: Line, velocity: float, darcy: float | None, k: float, drop: float | None, work: Worksheet
) -> None:
    show: Show = work.show if k else evaluate
    length, diameter, density = line.run.length, line.section.diameter, line.fluid.density
    work.give(
        equivalent_length=None
        if darcy is None
        else show(losses.equivalent_length, length, k, diameter, darcy),
        hydraulic_power=None
        if drop is None
        else work.show(losses.hydraulic_power, drop, velocity * line.section.area),
        wall_shear=None
        if density is None
        else copysign(losses.wall_shear(darcy or 0, density, velocity), velocity),
    )


def show_pumped_loss(line: Line, velocity: float, work: Worksheet) -> Loss:
    loss = show_head_loss(line, velocity, work)
    work.give(head_loss=loss.total, friction_head=loss.friction, fittings_head=loss.fittings, k=loss.k)
    check_head_loss(line, velocity, loss, work)
    return loss
