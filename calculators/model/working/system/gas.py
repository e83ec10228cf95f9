"""What a system of gas adds to the totals: its standard flow, and its pressures as gauges read them."""

from dataclasses import replace

from calculators.framework.worksheet import Worksheet
from calculators.model.fields.fluids.gas import give_standard_flow
from calculators.model.working.system.solved import SolvedSystem


def give_gas_totals(solved: SolvedSystem, work: Worksheet) -> None:
    gas, outlet = solved.pipeline.segments[0].fluid.gas, len(solved.rows)
    assert gas
    give_standard_flow(gas, solved.balance.mass_flow, work)
    work.give(gauge_drop=solved.gauge(0) - solved.gauge(outlet))
    work.labels["flow"] = "Volume flow at the inlet"
    work.unlisted |= {"highest_pressure", "lowest_pressure"}
    work.note(
        "The gas keeps its temperature, and each segment starts at the pressure that the last one left."
    )
    if not solved.pipeline.levels[outlet]:
        work.unlisted.add("gauge_drop")
        return
    work.labels["pressure_drop"] = "Drop in absolute pressure"
    outside = solved.pressures[outlet] - solved.gauge(outlet)
    si, us = (replace(unit, offset=outside) for unit in solved.gauge_measure.shown.values())
    work.measures = {**work.measures, "outlet_pressure": solved.gauge_measure.shown_in(si, us)}
