"""A meter drawn along its axis, and its differential against the flow."""

from math import cos, pi, radians, sin, tan

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.devices.meter import Meter, MeterRun
from calculators.records.charts import Axis, Curve, Drawing, Path, Plot, even_steps
from calculators.records.terms import amount

_REACH = 1.3
"""How far the curve runs, as a multiple of the reader's flow."""
_INLET_CONE, _OUTLET_CONE = radians(21 / 2), radians(15 / 2)
_PLATE = 0.03
"""Its thickness, in bores."""


def draw_meter(meter: Meter) -> Drawing:
    upper = _wall(meter)
    lower = tuple((along, -across) for along, across in upper)
    words = (
        *("A throat of ", amount("throat", meter.throat), " in a bore of ", amount("diameter", meter.bore)),
        ". The flow is from left to right.",
    )
    return Drawing(meter.kind.label, words, ((*upper, *lower[::-1]),), (upper, lower))


def _wall(meter: Meter) -> Path:
    """The throat and the bore are to scale. A nozzle's inlet is drawn as a quarter of an ellipse."""
    bore, outer, inner = meter.bore, meter.bore / 2, meter.throat / 2
    if meter.element == "venturi":
        neck = (outer - inner) / tan(_INLET_CONE)
        end = neck + meter.throat + (outer - inner) / tan(_OUTLET_CONE)
        middle: Path = (0, outer), (neck, inner), (neck + meter.throat, inner), (end, outer)
        return (-bore / 2, outer), *middle, (end + bore / 2, outer)
    thickness = min(_PLATE * bore, outer - inner)
    if meter.element == "orifice":
        face: Path = (0, inner), (thickness, inner)
    else:
        long, wide = (1.0, 2 / 3) if meter.element == "long-radius-nozzle" else (0.3, 0.25)
        long, wide = long * meter.throat, min(wide * meter.throat, outer - inner - thickness)
        arc = [(long * (1 - cos(at)), inner + wide * (1 - sin(at))) for at in even_steps(0, pi / 2, 12)]
        lip = long + (0.6 if meter.element == "long-radius-nozzle" else 0.3) * meter.throat
        back = ((along + thickness, across + thickness) for along, across in reversed(arc))
        face = (*arc, (lip, inner), (lip, inner + thickness), *back)
    return (-bore, outer), (0, outer), *face, (thickness, outer), (2 * bore, outer)


def meter_curve(run: MeterRun, mass_flow: float, differential: float, rate: str, work: Worksheet) -> Plot:
    """`rate` is the key of the flow to plot against."""
    own = work.values[rate]
    assert isinstance(own, float)
    top = _REACH**2 * differential
    if gas := run.fluid.gas:
        top = min(top, max(differential, 0.99 * gas.pressure))
    drops = [top * share**2 for share in even_steps(0, 1, 24)]
    flows = [run.mass_flow(drop) for drop in drops]
    losses = [drop / run.differential_to_lose(1, flow) for drop, flow in zip(drops, flows, strict=True)]
    across = [flow * own / mass_flow for flow in flows]
    words = ("The point is ", work.amount("differential", differential), " at ", work.amount(rate, own))
    return Plot(
        "Differential against flow",
        (*words, ". The lower line is the permanent loss."),
        Axis("Flow", 0, 1.02 * max(*across, own), work.amount(rate, 0).measure),
        Axis("Differential", 0, top, work.amount("differential", 0).measure),
        (
            Curve(tuple(zip(across, drops, strict=True))),
            Curve(tuple(zip(across, losses, strict=True)), "other"),
        ),
        points=((own, differential),),
    )
