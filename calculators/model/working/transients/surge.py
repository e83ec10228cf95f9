"""A valve's closure as working: its surge, what valve was assumed, and where the column separates."""

from calculators.framework.worksheet import Worksheet
from calculators.model.plots.surge import surge_chart
from calculators.physics.transients.characteristics import Closure, Transient, simulate
from calculators.records.terms import amount
from calculators.units.printing import Amount
from calculators.units.table import ATMOSPHERE

SURGE_RESULTS = ("surge", "highest_pressure", "lowest_pressure", "separation_time")


def show_surge(closure: Closure, work: Worksheet, *, is_in_line: bool) -> Transient:
    """The highest and lowest pressures that it gives are the valve's. The transient has each pipe's."""
    transient, is_slow = simulate(closure), closure.time > closure.critical_time
    surge = transient.peak - closure.pressure
    history = tuple((count * transient.step, pressure) for count, pressure in enumerate(transient.pressures))
    work.explain(
        "The valve takes longer than the critical time, so waves reflected from the reservoir can relieve "
        "the surge."
        if is_slow
        else "The valve closes within the critical time, so nothing relieves the surge. Friction adds to it.",
        f" The method of characteristics, on {transient.reaches} reaches, gives a peak of ",
        *(amount("surge", surge), " above the steady pressure."),
    )
    lowest = closure.vapour_pressure if transient.has_separated else min(transient.pressures)
    work.give(surge=surge, highest_pressure=transient.peak, lowest_pressure=lowest)
    valve = _describe_valve(closure, is_in_line, is_slow, work)
    if transient.has_separated:
        work.give(separation_time=history[-1][0])
        work.caution(
            *("After ", amount("separation_time", history[-1][0])),
            " the pressure falls to the vapour pressure, and the column separates. The cavity's collapse is "
            "not simulated, and the real peak can be higher than this one.",
        )
    elif min(transient.lowest) < ATMOSPHERE:
        work.caution(
            "The pressure falls below the atmosphere's. That can draw in air, or buckle a thin wall."
        )
    work.charts.append(lambda: surge_chart(history, transient.has_separated, valve))
    return transient


def _describe_valve(
    closure: Closure, is_in_line: bool, is_slow: bool, work: Worksheet
) -> tuple[str | Amount, ...]:
    """A slow closure's surge depends on the valve, so its label, a note and the chart all say which."""
    if not (is_slow or is_in_line):
        return ()
    drop = amount("valve_drop", closure.valve_drop)
    if is_in_line:
        work.labels["surge"] = "Surge, in-line valve"
        work.note(
            "The valve is taken as in line, with its flow area closing at a steady rate. The pressure beyond "
            "it is taken as steady: a long pipe there has a low-pressure surge of its own."
        )
        return (" The valve is in line, and loses ", drop, " when open.")
    work.labels["surge"] = "Surge, valve to open air"
    work.note(
        *("The valve is taken to discharge to the open air, losing all ", drop),
        ", with its flow area closing at a steady rate. For an in-line valve, give its pressure drop.",
    )
    sudden = amount("joukowsky", closure.joukowsky(closure.pipes[-1]))
    return (" The valve discharges to the open air. An in-line valve can give a surge of about ", sudden, ".")
