"""The regimes of a flow that is not in a pipe, each kind with its own limits."""

from dataclasses import dataclass
from math import inf

from calculators.errors import ROUNDING_NOISE
from calculators.framework.worksheet import Worksheet
from calculators.records.charts import Axis, Band
from calculators.records.sources import cite
from calculators.records.terms import amount

_BAND_STYLES = ("laminar", "transitional", "turbulent", "transitional")


@dataclass(frozen=True)
class Regimes:
    meanings: dict[str, str]
    """By name, in order of rising Reynolds number, what the flow is like."""
    limits: tuple[float, ...]
    """Each belongs to the regime above it."""
    source: str

    def show(self, reynolds: float, work: Worksheet) -> str:
        if not reynolds:
            work.give(reynolds=reynolds, regime="no flow")
            work.explain("Nothing moves, so there is no regime.")
            return "no flow"
        index = sum(reynolds >= limit * (1 - ROUNDING_NOISE) for limit in self.limits)
        name, low, high = list(self.meanings)[index], *(0, *self.limits, inf)[index : index + 2]
        start, end = amount("reynolds", low), amount("reynolds", high)
        span = (
            ("below ", end)
            if not low
            else (start, " or more")
            if high == inf
            else ("from ", start, " to ", end)
        )
        work.give(reynolds=reynolds, regime=name)
        work.explain(
            "Re is ",
            *span,
            f", so the regime is {name}: {self.meanings[name]}. The limits follow {cite(self.source)}.",
        )
        return name

    def bands(self, axis: Axis) -> tuple[Band, ...]:
        edges = (axis.low, *self.limits, axis.high)
        return tuple(
            Band(edges[index], edges[index + 1], _BAND_STYLES[index], name)
            for index, name in enumerate(self.meanings)
        )
