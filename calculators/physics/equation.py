"""The record that goes with each equation, for the working, the cautions and the method pages."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from calculators.errors import ROUNDING_NOISE

_Function = TypeVar("_Function", bound=Callable[..., float])


@dataclass(frozen=True)
class Equation:
    function: Callable[..., float]
    title: str
    formula: str
    """`left = right` in Python's notation, over the keys of `TERMS`."""
    result: str
    parameters: tuple[str, ...]
    source: str
    limits: Mapping[str, tuple[float, float]]
    """For each term that has one, the range in which the equation holds."""
    si_only: bool
    """True where a constant in the formula has a unit."""

    def outside(self, **values: float) -> list[str]:
        """The terms whose values lie outside this equation's range."""
        return [
            term
            for term, (low, high) in self.limits.items()
            if not low * (1 - ROUNDING_NOISE) <= values[term] <= high * (1 + ROUNDING_NOISE)
        ]


EQUATIONS: dict[str, Equation] = {}
"""By the name of the function."""


def equation(
    title: str,
    formula: str,
    *,
    result: str = "",
    source: str = "",
    limits: Mapping[str, tuple[float, float]] | None = None,
    si_only: bool = False,
) -> Callable[[_Function], _Function]:
    """Record how a function is printed. The function itself is left as it is."""

    def record(function: _Function) -> _Function:
        code = function.__code__
        EQUATIONS[function.__name__] = Equation(
            function,
            title,
            formula,
            result or formula.partition(" = ")[0],
            code.co_varnames[: code.co_argcount],
            source,
            limits or {},
            si_only,
        )
        return function

    return record
