"""The next step from a calculator of one line to a system, of which that line is the first pipe."""

from collections.abc import Iterable, Mapping

from calculators.framework.case import Case, Entry, OwnStep
from calculators.framework.fields import AnyField
from calculators.framework.table_text import TypedRow, write_table
from calculators.model.fields.flow import HEAT_FIELDS
from calculators.model.fields.fluids.fluid import FLUID_FIELDS
from calculators.model.fields.method import METHOD_FIELDS
from calculators.model.fields.pipes.section import BORE_FIELDS, SHAPE, SHAPE_DIMENSIONS
from calculators.model.fields.pipes.wall import WALL_FIELDS
from calculators.model.fields.run import RUN_FIELDS, K

_OF_A_PIPE = (*BORE_FIELDS, *RUN_FIELDS, K, *WALL_FIELDS, SHAPE, *SHAPE_DIMENSIONS)
_NEEDS = frozenset(("flow", "section", "full", "run"))


def fluid_and_flow(case: Case) -> dict[str, Entry]:
    """With the method of the friction factor."""
    names = (each.name for each in (*FLUID_FIELDS, *HEAT_FIELDS, *METHOD_FIELDS))
    taken = {name: case.entries[name] for name in names if name in case.entries}
    return taken if "heat_load" in taken else taken | {"flow": case.entries["flow"]}


def _row(case: Case, fields: Iterable[AnyField], **first: str) -> TypedRow:
    entries = {
        each.name: entry
        for each in fields
        if (entry := case.entries.get(each.name)) and not entry.is_derived and entry.text != each.default
    }
    cells = first | {name: entry.text for name, entry in entries.items()}
    return TypedRow(cells, tuple(name for name, entry in entries.items() if entry.is_sample))


def _system(case: Case, *before: TypedRow) -> dict[str, Entry] | None:
    if not case.traits >= _NEEDS:
        return None
    meanings: Mapping[str, str] = {"inlet": "inlet", "outlet": "outlet", "pressure": "known_pressure"}
    ends = {name: case.entries[meaning] for name, meaning in meanings.items() if meaning in case.entries}
    segments = Entry(write_table((*before, _row(case, _OF_A_PIPE))))
    return fluid_and_flow(case) | ends | {"segments": segments}


FROM_LINE = OwnStep("system", "Pipe system", _system)


def from_pumped_line(of_any_pump: Iterable[AnyField], of_a_curve: Iterable[AnyField]) -> OwnStep:
    """The pump stands before its line. Its sheet hands on the outlet's pressure as `system_outlet`."""

    def take(case: Case) -> dict[str, Entry] | None:
        has_curve = "curve" in case.entries
        taken = _system(case, _row(case, (*of_any_pump, *(of_a_curve if has_curve else ())), kind="pump"))
        if taken is None or "system_outlet" not in case.entries:
            return None
        if has_curve:
            del taken["flow"]
        is_sample = any(
            case.entries[name].is_sample for name in ("back_pressure", "pressure") if name in case.entries
        )
        return taken | {"outlet_pressure": case.entries["system_outlet"]._replace(is_sample=is_sample)}

    return FROM_LINE._replace(take=take)
