"""What joins a system's pipes to each other and to its ends: entrances, exits and changes of bore."""

from collections import Counter
from collections.abc import Mapping
from itertools import pairwise
from math import isclose

from calculators.catalog.minor_losses.fittings import BY_NAME, Fittings
from calculators.errors import InputError
from calculators.framework.inputs import Inputs
from calculators.hydraulics.resistance import change_of_bore
from calculators.hydraulics.section import Section, round_section
from calculators.model.fields.ends import INLET, OUTLET, TANK, listed_cones
from calculators.model.fields.system.columns import SEGMENTS

_CONES = ("reducer", "expander")


class Joints:
    """Pipes are by their row. An end's section is None for a tank."""

    def __init__(
        self, inputs: Inputs, sections: Mapping[int, Section], listed: Mapping[int, Fittings]
    ) -> None:
        self._sections = sections
        self._spare: dict[int, Counter[str]] = {at: Counter() for at in sections}
        for at, fittings in listed.items():
            for fitting, count in fittings:
                self._spare[at][fitting.end] += count
        self._cones = {at: listed_cones(listed[at]) for at in sections}
        self.fittings = {at: [pair for pair in listed[at] if pair[0].end not in _CONES] for at in sections}
        is_said = bool(inputs.get(INLET) or inputs.get(OUTLET))
        self.inlet = self._join_end(INLET.name, inputs.get(INLET), min(sections), is_said)
        self.outlet = self._join_end(OUTLET.name, inputs.get(OUTLET), max(sections), is_said)
        for before, at in pairwise(sections):
            # Across a pump, equipment or a vessel, a change of bore costs nothing of its own.
            is_parted = at > before + 1 or self._spare[before]["exit"] or self._spare[at]["entrance"]
            self._join(
                at, sections[before], is_upstream=True, named_in=(at, before), only_cone=bool(is_parted)
            )
        self._refuse_spare_cones()

    def _join_end(self, end: str, bore: float | None, at: int, is_said: bool) -> Section | None:
        opening = "entrance" if end == INLET.name else "exit"
        is_listed = self._spare[at][opening] > 0
        if bore == TANK or (bore is None and is_listed and is_said):
            if not is_listed:
                self.fittings[at].append((BY_NAME[opening], 1))
            return None
        if bore is None:
            return self._sections[at]
        if is_listed:
            raise InputError(
                end, f"This is a pipe, but the {opening} in row {at + 1} is a tank's. Remove one."
            )
        self._join(at, round_section(bore), is_upstream=end == INLET.name, named_in=(at,))
        return round_section(bore)

    def _join(
        self, at: int, other: Section, is_upstream: bool, named_in: tuple[int, ...], only_cone: bool = False
    ) -> None:
        """The change is sudden, unless one of the rows `named_in` lists its reducer or expander."""
        ratio = self._sections[at].area / other.area
        if isclose(ratio, 1):
            return
        narrows = (ratio < 1) == is_upstream
        kind = "reducer" if narrows else "expander"
        cone = next((self._cones[row][kind].pop(0) for row in named_in if self._cones[row][kind]), None)
        if cone or not only_cone:
            self.fittings[at].append((change_of_bore(self._sections[at].area, other.area, narrows, cone), 1))

    def _refuse_spare_cones(self) -> None:
        for at, spare in self._cones.items():
            for cone in (cone for cone in _CONES if spare[cone]):
                before, after = ("wider", "narrower") if cone == "reducer" else ("narrower", "wider")
                raise SEGMENTS.refuse(
                    at,
                    "fittings",
                    f"Each {cone} needs its other bore: a {before} pipe before this one, or a {after} one "
                    "after it. For a pump's nozzle, add a row of its bore with a length of 0.",
                )
