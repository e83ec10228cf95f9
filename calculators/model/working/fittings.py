"""The loss coefficient of a line's fittings, part by part."""

from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.resistance import Resistance, rated_k
from calculators.physics.regime import flow_regime
from calculators.records.report import Table
from calculators.records.sources import cite
from calculators.records.terms import amount


def show_k(resistance: Resistance, reynolds: float, work: Worksheet) -> float:
    """The total loss coefficient, with its working and a table of its parts."""
    fittings, regime = resistance.fittings, flow_regime(reynolds, resistance.laminar_limit)
    if not fittings:
        return resistance.other_k
    for fitting in dict.fromkeys(fitting for fitting, _ in fittings if fitting.kv or fitting.rated):
        rated_k(fitting, resistance.section.area, work.show)
        work.retitle(fitting.label)
    for fitting in dict.fromkeys(fitting for fitting, _ in fittings if fitting.orifice):
        resistance.orifice_k(fitting, work.show)
        work.retitle(fitting.label)
    _show_forms(resistance, work)
    if regime == "laminar":
        _show_laminar(resistance, reynolds, work)
    elif regime == "transitional":
        work.explain("In the band, each K lies between its laminar value at the limit and its turbulent one.")
    elif any(fitting.diameters for fitting, _ in fittings):
        work.explain(
            "A fitting's K is its L/D times the fully rough friction factor of clean steel of this bore."
        )
        resistance.crane_total(work.show)
    each = [(fitting, count, resistance.k_of(fitting, reynolds)) for fitting, count in fittings]
    rows = tuple((fitting.label, str(n), amount("k", k), amount("k", k * n)) for fitting, n, k in each)
    sources: tuple[str, ...] = {"laminar": ("darby",), "transitional": ("darby", "crane")}.get(regime, ())
    sources = sources or tuple(dict.fromkeys(fitting.source for fitting, _ in fittings))
    work.tables.append(Table(f"Fittings, by {cite(*sources)}", ("Fitting", "Count", "K each", "K"), rows))
    return resistance.k(reynolds)


def _show_forms(resistance: Resistance, work: Worksheet) -> None:
    for fitting in dict.fromkeys(fitting for fitting, _ in resistance.fittings):
        if fitting.seat:
            resistance.seat_k(fitting, work.show)
            work.retitle(fitting.label)
        if junction := fitting.junction:
            from calculators.physics.minor_losses.junctions import branch_k, run_k

            branch_k(*junction.case, work.show)
            run_k(*junction.case, work.show)
            times = amount("k", junction.speeding**2)
            work.explain(
                "The combined flow has ", times, " times this line's velocity head: K is scaled by that."
            )


def _show_laminar(resistance: Resistance, reynolds: float, work: Worksheet) -> None:
    for fitting in dict.fromkeys(fitting for fitting, _ in resistance.fittings if fitting.k_1):
        k = resistance.laminar_k_of(fitting, reynolds, work.show)
        work.retitle(f"{fitting.label}, in laminar flow")
        if (held := resistance.k_of(fitting, reynolds)) < k:
            work.explain("That is held to ", amount("k", held), ", or the loss would fall across the band.")
