"""A system's balance, or the reason why it has none."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

from calculators.errors import InputError
from calculators.framework.inputs import Inputs
from calculators.hydraulics.system.liquid import balance_liquid
from calculators.hydraulics.system.pipeline import Balance, Pipeline
from calculators.hydraulics.system.segments import Pump, Valve
from calculators.model.fields.system.columns import INLET_PRESSURE, OUTLET_PRESSURE, SEGMENTS
from calculators.model.fields.system.pipeline import Row
from calculators.physics.gas.gas_flow import atmosphere_lost
from calculators.units import measures as m
from calculators.units.printing import Amount, format_quantity
from calculators.units.table import ATMOSPHERE, System, Unit


@dataclass(frozen=True)
class SolvedSystem:
    """A point is the inlet, numbered 0, or the end of the row of its number."""

    inputs: Inputs
    pipeline: Pipeline
    rows: list[Row]
    balance: Balance

    @property
    def is_gas(self) -> bool:
        return self.pipeline.segments[0].fluid.gas is not None

    @cached_property
    def pressures(self) -> list[float]:
        return self.balance.pressures

    @cached_property
    def is_pressure_known(self) -> bool:
        """A run of pipe that is given none has a drop, but the default says nothing of its own pressure."""
        pipeline = self.pipeline
        is_given = INLET_PRESSURE.name in self.inputs.raw or pipeline.outlet_pressure is not None
        return is_given or self.is_gas or bool(pipeline.pumps) or pipeline.segments[0].start is None

    @cached_property
    def main_pump(self) -> int | None:
        """The one whose head is solved for, or else the last."""
        pumps, unknown = self.pipeline.pumps, self.pipeline.unknown
        return unknown if unknown in pumps else max(pumps, default=None)

    @cached_property
    def gauge_measure(self) -> m.Measure:
        """In the unit of a gauge pressure that was typed."""
        typed = (self.inputs.get(field) for field in (INLET_PRESSURE, OUTLET_PRESSURE))
        return in_units_typed(
            m.PRESSURE_AS_GAUGE, *(each.unit for each in typed if each and each.unit.datum == "gauge")
        )

    def gauge(self, point: int) -> float:
        """The outside air thins with height, which only a gas's pressure is slight enough to feel."""
        outside = ATMOSPHERE - (atmosphere_lost(self.pipeline.levels[point]) if self.is_gas else 0)
        return self.pressures[point] - outside

    def reading(self, point: int) -> Amount:
        return Amount(ATMOSPHERE + self.gauge(point), self.gauge_measure)

    def title(self, at: int) -> str:
        own = self.rows[at].inputs
        name = own.values.get("name") or own.values["kind"].capitalize()
        return f"{at + 1}. {name}"

    def place(self, point: int) -> str:
        name = self.rows[point - 1].inputs.values.get("name")
        return f"the end of row {point}{f' ({name})' if name else ''}" if point else "the inlet"


@lru_cache(maxsize=16)
def in_units_typed(measure: m.Measure, *typed: Unit) -> m.Measure:
    units = {unit.system: unit for unit in typed}
    return measure.shown_in(*(units.get(system, usual) for system, usual in measure.shown.items()))


def solve_system(inputs: Inputs, pipeline: Pipeline, rows: list[Row]) -> SolvedSystem:
    try:
        balance = (
            _balance_gas(inputs, pipeline) if pipeline.segments[0].fluid.gas else balance_liquid(pipeline)
        )
    except ArithmeticError:
        raise InputError(
            SEGMENTS.name, "Nothing limits the flow. Give the pipes their lengths, and check the ends."
        ) from None
    _require_drive(inputs, pipeline, balance)
    return SolvedSystem(inputs, pipeline, rows, balance)


def _units(inputs: Inputs) -> System:
    typed = (inputs.values.get(name) for name in ("flow", "outlet_pressure", "pressure"))
    return next((each.unit.system for each in typed if each and each.unit.system), "si")


def _balance_gas(inputs: Inputs, pipeline: Pipeline) -> Balance:
    from calculators.hydraulics.system.gas import ChokedError, at_choking, balance_gas

    try:
        return balance_gas(pipeline)
    except ChokedError as choke:
        name, limiting = "flow" if "flow" in inputs.raw else "heat_load", at_choking(pipeline)
        most = limiting.mass_flow
        if not (pipeline.mass_flow and most):
            raise SEGMENTS.refuse(
                choke.segment, "kind", "This takes all the pressure that there is."
            ) from None
        if most >= pipeline.mass_flow:
            raise InputError(
                OUTLET_PRESSURE.name,
                f"The gas would choke in row {choke.segment + 1} before its pressure fell this far. "
                "Give a higher one, or a wider bore there.",
            ) from None
        given = inputs.values[name]
        limit = format_quantity(given.value * most / pipeline.mass_flow, given.unit)
        raise InputError(
            name,
            f"The gas would choke in row {(limiting.choked_at or 0) + 1}. From this inlet pressure, the most "
            "that "
            f"the system can pass is {limit}. More needs a wider bore or a higher pressure.",
        ) from None


def _require_drive(inputs: Inputs, pipeline: Pipeline, balance: Balance) -> None:
    """A pump that is too weak is cautioned instead, since its chart shows by how much."""
    unit = m.PRESSURE_DIFFERENCE.shown[_units(inputs)]
    has_curve = any(isinstance(each, Pump) and each.curve for each in pipeline.segments)
    if pipeline.mass_flow is None and not balance.mass_flow and not has_curve:
        raise InputError(
            OUTLET_PRESSURE.name,
            "Nothing flows: the inlet's pressure, with any fall or pump, does not overcome this pressure, "
            "the "
            "rise and the fixed drops. Check them, or describe the system in the direction of its flow.",
        )
    if pipeline.unknown is not None and pipeline.unknown not in pipeline.pumps:
        passage = balance.passages[pipeline.unknown]
        if passage.loss <= 0:
            column = "kv" if isinstance(passage.segment, Valve) else "turbine_head"
            short = format_quantity(-passage.loss, unit)
            reason = f"No pressure is left for it. With no loss here, this flow still needs {short} more."
            raise SEGMENTS.refuse(pipeline.unknown, column, reason)
