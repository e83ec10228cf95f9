"""A valve's flow against its drop, which levels off where it chokes."""

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.control_valve import Service
from calculators.records.charts import Axis, Curve, Plot, even_steps

_WITHOUT_PRESSURE = 2
"""How far the curve runs, as a multiple of the reader's drop."""


def valve_curve(service: Service, drop: float, rate: str, work: Worksheet) -> Plot:
    """`rate` is the key of the flow to plot."""
    own, choked = work.values[rate], service.choked_drop
    assert isinstance(own, float)
    top, scale = service.pressure or _WITHOUT_PRESSURE * drop, own / service.mass_flow(drop)
    knee = min(choked, top)
    drops = sorted({drop, top, *(knee * share**2 for share in even_steps(0, 1, 24))})
    points = tuple((each, scale * service.mass_flow(each)) for each in drops)
    words = ("The point is ", work.amount(rate, own), " at ", work.amount("pressure_drop", drop), ".")
    choke = (" The flow chokes at ", work.amount("pressure_drop", choked), ".") if choked < top else ()
    return Plot(
        "Flow against drop, at this Kv",
        (*words, *choke),
        Axis("Pressure drop", 0, top, work.amount("pressure_drop", 0).measure),
        Axis("Flow", 0, 1.1 * points[-1][1], work.amount(rate, 0).measure),
        (Curve(points),),
        points=((drop, own),),
    )
