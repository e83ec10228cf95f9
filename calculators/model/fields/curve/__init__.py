"""A pump's curve as it is typed or pasted: a flow and a head to a row, and perhaps more beside them."""

from collections.abc import Iterable
from dataclasses import dataclass

from calculators.errors import InputError
from calculators.framework.fields import Field
from calculators.hydraulics.devices.pumps import head_curve
from calculators.model.fields.curve.points import Curve, curve_of_objects, describe
from calculators.model.fields.curve.typed import read_typed, split_lines
from calculators.physics.spline import Spline
from calculators.records.charts import Path
from calculators.tabular.grid import starts_with_number
from calculators.units.numbers import UnreadableError


@dataclass(frozen=True, kw_only=True, eq=False)
class CurveField(Field[Curve]):
    max_text: int = 4000

    def reading(self, value: Curve) -> object:
        return None

    def as_understood(self, value: Curve) -> str:
        return describe(value)

    def _read_text(self, text: str) -> Curve:
        lines = split_lines(text)
        if not all(starts_with_number(line) for line in lines if line.strip()):
            # Points with their own units need not wait for the table reader.
            from calculators.model.fields.curve.table import read_table

            if curve := read_table(lines):
                return curve
        return read_typed(lines)

    def _read_object(self, raw: object) -> Curve:
        if not isinstance(raw, Iterable) or isinstance(raw, bytes):
            raise UnreadableError("This takes a list of (flow, head) pairs, or text.")
        return curve_of_objects(raw)


def smooth_curve(points: Path, field: str, last_row: int = 0) -> Spline:
    if len(points) > 1 and points[-1][1] >= points[-2][1]:
        raise InputError(
            field, f"Row {last_row or len(points)}: the head must fall toward the curve's greatest flow."
        )
    return head_curve(points)
