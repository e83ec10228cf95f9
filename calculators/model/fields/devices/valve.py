"""A valve's flow coefficient, as Kv or as Cv."""

import re

from calculators.catalog.minor_losses.fitting_names import KV_PER_CV
from calculators.framework.fields import NumberField, Switch
from calculators.framework.inputs import Inputs
from calculators.units import measures as m
from calculators.units.reading import Quantity
from calculators.units.sizes import HOUR


class KvField(NumberField):
    def _read_text(self, text: str) -> Quantity:
        """A Kv is in m³/h by definition, so a catalogue leaves that out."""
        return super()._read_text(f"{text} m3/h" if re.fullmatch(r"[\d.,\s]+", text) else text)


VALVE_SWITCH = Switch(name="valve_from", label="Give", options={"kv": "Kv", "cv": "Cv"}, default="kv")
KV = KvField(
    name="kv",
    label="Kv",
    help="The flow of water at a drop of 1 bar. Leave it empty to solve for it.",
    measures=(m.FLOW_COEFFICIENT,),
    when=(VALVE_SWITCH.option("kv"),),
)
CV = NumberField(
    name="cv",
    label="Cv",
    help="The US gpm of water at a drop of 1 psi. Leave it empty to solve for it.",
    when=(VALVE_SWITCH.option("cv"),),
)


def read_kv(inputs: Inputs) -> float | None:
    """In m³/s."""
    kv, cv = inputs.get(KV), inputs.get(CV)
    if cv:
        return cv.value * KV_PER_CV / HOUR
    return kv.value if kv else None
