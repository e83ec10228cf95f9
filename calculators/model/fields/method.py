"""The laminar limit and the friction formula."""

from calculators.framework.fields import ChoiceField
from calculators.framework.inputs import Inputs
from calculators.hydraulics.friction import FrictionLaw
from calculators.model.fields.pipes.wall import DARCY
from calculators.physics import friction as physics
from calculators.physics.regime import CRANE_LAMINAR_LIMIT, LAMINAR_LIMIT

LIMIT = ChoiceField(
    name="laminar_limit",
    label="Laminar limit",
    options={
        f"{LAMINAR_LIMIT:g}": f"{LAMINAR_LIMIT:g} (most textbooks)",
        f"{CRANE_LAMINAR_LIMIT:g}": f"{CRANE_LAMINAR_LIMIT:g} (Crane TP-410)",
    },
    aliases={f"{n:{form}}": f"{n:g}" for n in (LAMINAR_LIMIT, CRANE_LAMINAR_LIMIT) for form in (",g", ".1f")},
    default=f"{LAMINAR_LIMIT:g}",
)


def laminar_limit(inputs: Inputs) -> float:
    return float(inputs[LIMIT])


METHOD = ChoiceField(
    name="method",
    label="Friction formula",
    help="For turbulent flow.",
    options={
        "colebrook": "Colebrook-White",
        "swamee-jain": "Swamee-Jain",
        "haaland": "Haaland",
        "churchill": "Churchill",
        "blasius": "Blasius",
    },
    default="colebrook",
)
METHOD_FIELDS = (LIMIT, METHOD)


def friction_law(
    inputs: Inputs, relative_roughness: float, laminar_constant: float | None = physics.ROUND_LAMINAR_CONSTANT
) -> FrictionLaw:
    darcy = inputs.get(DARCY)
    return FrictionLaw(
        relative_roughness,
        laminar_limit(inputs),
        inputs[METHOD],
        laminar_constant,
        darcy.value if darcy else None,
    )
