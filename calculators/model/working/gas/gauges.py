"""A line's results as gauges read them: against the air outside, which thins with height."""

from dataclasses import replace

from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import WELL_ABOVE_ATMOSPHERIC
from calculators.hydraulics.line import Line
from calculators.physics.gas import gas_flow
from calculators.units import measures as m
from calculators.units.reading import Quantity

_LOW_GAUGE_PRESSURE = m.PRESSURE_AS_GAUGE.shown_in("mbarg", "in wg")


def show_gauge_drop(line: Line, drop: float, work: Worksheet) -> None:
    if not line.run.rise:
        work.give(gauge_drop=drop)
        work.unlisted.add("gauge_drop")
        return
    outside = gas_flow.atmosphere_lost(line.run.rise)
    work.look_up("atmosphere_drop", outside, "For air at 20 °C, near sea level")
    work.give(gauge_drop=work.show(gas_flow.gauge_drop, drop, outside))
    work.labels.setdefault("pressure_drop", "Drop in absolute pressure")
    work.hand_on(drop_datum="absolute")
    if line.buoyancy:
        work.note(
            "The air outside the line loses pressure with height too. Gauges, a burner and a fan feel only "
            "the drop in gauge pressure."
        )


def show_outlet_as_typed(inputs: Inputs, line: Line, work: Worksheet) -> None:
    """Gauge in, gauge out. The value itself stays absolute."""
    inlet: Quantity | None = inputs.values.get("pressure")
    if not inlet or inlet.unit.datum != "gauge":
        return
    usual = (
        _LOW_GAUGE_PRESSURE
        if line.fluid.gas and inlet.value < WELL_ABOVE_ATMOSPHERIC
        else m.PRESSURE_AS_GAUGE
    )
    outside = gas_flow.atmosphere_lost(line.run.rise) if line.fluid.gas else 0
    shown = {**usual.shown, inlet.unit.system or "si": inlet.unit}
    si, us = (replace(shown[system], offset=shown[system].offset - outside) for system in ("si", "us"))
    work.measures = {**work.measures, "outlet_pressure": usual.shown_in(si, us)}
    work.labels["outlet_pressure"] = "Gauge pressure at the outlet"
