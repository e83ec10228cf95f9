"""The run: its length, rise, fittings and ends."""

from collections.abc import Mapping
from dataclasses import replace
from math import inf

from calculators.catalog.minor_losses.fitting_names import read_fittings
from calculators.catalog.minor_losses.fittings import BY_NAME, Fittings
from calculators.framework.case import Sample
from calculators.framework.fields import Field, NumberField, finite
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.fluid import Fluid
from calculators.hydraulics.line import Run
from calculators.model.fields.ends import INLET, OUTLET, read_ends
from calculators.model.fields.equipment import rate_equipment
from calculators.units import measures as m
from calculators.units.numbers import UnreadableError


class FittingsField(Field[Fittings]):
    def reading(self, value: Fittings) -> object:
        """The counts of those in the form's list, and the text of the others."""
        listed = [(each, count) for each, count in value if each.name in BY_NAME]
        return {
            "counts": {each.name: sum(n for other, n in listed if other is each) for each, _ in listed},
            "others": [f"{count} x {each.name}" for each, count in value if each.name not in BY_NAME],
        }

    def _read_text(self, text: str) -> Fittings:
        return read_fittings(text)

    def _read_object(self, raw: object) -> Fittings:
        if not isinstance(raw, Mapping):
            raise UnreadableError("This takes text such as “4 x elbow, exit”, or counts by name.")
        return read_fittings(", ".join(f"{name}: {finite(count):.15g}" for name, count in raw.items()))


LENGTH = NumberField(name="length", label="Length", measures=(m.LENGTH,), low_allowed=True, start="50 m")
SAMPLE_LENGTH = Sample("length", "50 m", "150 ft")
RISE = NumberField(
    name="rise",
    label="Rise",
    help="Outlet height less inlet height. Negative for a fall.",
    measures=(m.LENGTH,),
    low=-inf,
    default="0 m",
)
FITTINGS = FittingsField(
    name="fittings",
    label="Fittings",
    help="Add from the list, or type: 4 x elbow, Kv 16, 20 kPa at 1 L/s, exit.",
    optional=True,
)
K = NumberField(
    name="k",
    label="Other losses, K",
    help="A total loss coefficient, added to that of the fittings.",
    low_allowed=True,
    default="0",
)
RUN_FIELDS = (LENGTH, RISE, FITTINGS)
RUN_DETAILS = (K, INLET, OUTLET)


def read_run(inputs: Inputs, area: float, work: Worksheet) -> Run:
    fittings, gain = read_ends(inputs, inputs.get(FITTINGS) or (), area, work)
    ends = next((field.name for field in (INLET, OUTLET) if inputs.get(field)), "")
    return Run(inputs[LENGTH].value, inputs[RISE].value, fittings, inputs[K].value, ends, gain)


def rated_for(run: Run, fluid: Fluid) -> Run:
    """With any equipment's rated drop as a head of `fluid`."""
    if not any(fitting.rated for fitting, _ in run.fittings):
        return run
    return replace(run, fittings=rate_equipment(run.fittings, fluid))
