"""The ends of a line: a tank, or a pipe of another bore."""

import re
from dataclasses import dataclass
from math import inf, isclose

from calculators.catalog.minor_losses.fittings import BY_NAME, Fitting, Fittings
from calculators.errors import InputError
from calculators.framework.fields import Field
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.resistance import change_of_bore
from calculators.model.fields.pipes.bore import DIAMETER, PIPE
from calculators.names import name_key
from calculators.physics.sections import round_area
from calculators.records.terms import amount
from calculators.units.numbers import UnreadableError
from calculators.units.reading import looks_like_quantity

TANK = inf
_TANKS = ("tank", "a tank", "reservoir", "vessel", "sump", "room", "plenum")


@dataclass(frozen=True, kw_only=True, eq=False)
class EndField(Field[float]):
    """Its value is the bore beyond that end, which for a tank is infinite."""

    takes_bore: bool = True

    def reading(self, value: float) -> object:
        return None

    def _read_text(self, text: str) -> float:
        if name_key(text) in _TANKS:
            return TANK
        if not (self.takes_bore and re.search(r"\d", text)):
            others = ", a bore such as 80 mm, or a pipe such as 3 in sch 40" if self.takes_bore else ""
            raise UnreadableError(f"This takes the word tank{others}.")
        return self._bore(text, is_pipe=not looks_like_quantity(text))

    def _read_object(self, raw: object) -> float:
        return self._bore(raw, is_pipe=False) if self.takes_bore else super()._read_object(raw)

    def _bore(self, raw: object, is_pipe: bool) -> float:
        try:
            return PIPE.read(raw).bore if is_pipe else DIAMETER.read(raw).value
        except InputError as error:
            raise UnreadableError(error.reason) from None


INLET = EndField(
    name="inlet",
    label="Inlet",
    help="If its pressure is not taken in this pipe: tank, another bore or a pipe size.",
    optional=True,
)
OUTLET = EndField(
    name="outlet",
    label="Outlet",
    help="If its pressure is not taken in this pipe: tank, 80 mm, or 3 in sch 40.",
    optional=True,
)


def listed_cones(fittings: Fittings) -> dict[str, list[Fitting]]:
    """The reducers and the expanders, one by one in their order."""
    return {
        kind: [fitting for fitting, count in fittings if fitting.end == kind for _ in range(count)]
        for kind in ("reducer", "expander")
    }


def read_ends(inputs: Inputs, fittings: Fittings, area: float, work: Worksheet) -> tuple[Fittings, float]:
    """The fittings with those that the ends call for, and the velocity heads gained from inlet to outlet."""
    listed = {fitting.end: count for fitting, count in fittings if fitting.end and count}
    cones = listed_cones(fittings)
    joined = [pair for pair in fittings if pair[0].end not in ("reducer", "expander")]
    is_said = inputs.get(INLET) or inputs.get(OUTLET)
    gain = 0.0
    for field, opening, sign in ((INLET, "entrance", -1), (OUTLET, "exit", 1)) if is_said else ():
        bore = inputs.get(field)
        if bore is None and opening in listed:
            bore = TANK
            work.note(f"The {field.name} is taken as a tank, since an {opening} is listed.")
        ratio = area / round_area(bore) if bore else 1.0
        gain += sign * ratio**2
        if bore == TANK and opening not in listed:
            joined.append((BY_NAME[opening], 1))
            work.note(f"The {field.name} is a tank, so its {opening} is counted with the fittings.")
        elif bore and bore < TANK:
            if opening in listed:
                raise InputError(
                    field.name, f"This is a pipe, but the {opening} listed is a tank's. Remove one."
                )
            work.note(f"The {field.name}'s pressure is taken in a bore of ", amount("diameter", bore), ".")
            if not isclose(ratio, 1):
                narrows = (ratio < 1) == (field is INLET)
                spare = cones["reducer" if narrows else "expander"]
                cone = spare.pop(0) if spare else None
                joined.append((change_of_bore(area, round_area(bore), narrows, cone), 1))
    for kind in (kind for kind, left in cones.items() if left):
        inlet, outlet = ("wider", "narrower") if kind == "reducer" else ("narrower", "wider")
        raise InputError(
            "fittings",
            f"Each {kind} needs its other bore: give a {inlet} inlet or a {outlet} outlet. "
            "Where the bore changes along the way, work each bore as a line of its own.",
        )
    return tuple(joined), gain
