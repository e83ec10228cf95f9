"""Darcy and Fanning friction factors from a Reynolds number and a roughness."""

from calculators.errors import InputError
from calculators.framework.fields import NumberField, Switch, only_when
from calculators.framework.inputs import Inputs
from calculators.framework.sheet import Sheet
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.friction import FrictionLaw, method_darcy, method_equation
from calculators.model.checks.friction import describe_range
from calculators.model.fields.method import METHOD, METHOD_FIELDS, friction_law, laminar_limit
from calculators.model.fields.pipes.bore import BORE_SWITCH, DIAMETER, PIPE, read_bore
from calculators.model.fields.pipes.wall import ROUGHNESS_FIELDS, read_relative_roughness, read_wall
from calculators.model.plots.moody import GUIDE_ROUGHNESSES, moody_chart_at
from calculators.model.working.flow import show_regime
from calculators.model.working.friction import FRICTION_RESULTS, show_darcy
from calculators.physics.friction import FILLED_PIPE, fanning_from_darcy, roughness_for
from calculators.physics.regime import Regime
from calculators.records.charts import Point
from calculators.records.report import Table
from calculators.records.terms import amount
from calculators.units.printing import Amount, format_number, format_typed

REYNOLDS = NumberField(
    name="reynolds", label="Reynolds number", low_allowed=True, decimal_mark=".", start="100000"
)
GIVEN = Switch(
    name="roughness_from",
    label="Give",
    options={"relative_roughness": "Relative roughness", "wall": "Wall and bore"},
    default="relative_roughness",
)
RELATIVE_ROUGHNESS = NumberField(
    name="relative_roughness",
    label="Relative roughness",
    help="ε/D: the roughness over the bore. 0 is smooth.",
    low_allowed=True,
    high=FILLED_PIPE,
    start="0.0001",
    optional=True,
    when=(GIVEN.option("relative_roughness"),),
)


def solve(inputs: Inputs, work: Worksheet) -> None:
    reynolds = inputs[REYNOLDS].value
    law = friction_law(inputs, _relative_roughness(inputs, work))
    regime = show_regime(reynolds, law.laminar_limit, work)
    darcy = show_darcy(law, reynolds, regime, work)
    if darcy is not None:
        work.show(fanning_from_darcy, darcy)
        work.tables.append(_comparison(law, reynolds, regime))
    work.charts.append(lambda: moody_chart_at(law, reynolds))


def _relative_roughness(inputs: Inputs, work: Worksheet) -> float:
    if inputs[GIVEN] == "wall":
        bore = read_bore(inputs, work)
        return read_relative_roughness(inputs, read_wall(inputs, work), bore, work)
    given = inputs.get(RELATIVE_ROUGHNESS)
    if given is None:
        work.look_up("relative_roughness", 0.0, "Assumed smooth: no roughness was given")
        return 0.0
    if given.value == FILLED_PIPE:
        raise InputError("relative_roughness", f"{FILLED_PIPE} fills the pipe. It must be less than that.")
    return given.value


def _comparison(law: FrictionLaw, reynolds: float, regime: Regime) -> Table:
    """Each formula beside the exact law of this regime."""
    roughness, is_laminar = law.relative_roughness, regime == "laminar"
    exact = law.darcy(reynolds, regime) if is_laminar else method_darcy("colebrook", reynolds, roughness)
    rows: list[tuple[str | Amount, ...]] = (
        [("64/Re", amount("darcy", exact), "–", "Yes")] if is_laminar else []
    )
    for method, label in METHOD.options.items():
        outside = method_equation(method).outside(reynolds=reynolds, relative_roughness=roughness)
        if is_laminar and "reynolds" in outside:
            rows.append((label, "–", "–", "No: turbulent flow only"))
            continue
        darcy = method_darcy(method, reynolds, roughness)
        percent = round(100 * (darcy / exact - 1), 2)
        difference = (
            "–" if method == "colebrook" else f"{'+' if percent > 0 else ''}{format_number(percent)}%"
        )
        verdict = f"No: {'; '.join(describe_range(method, term) for term in outside)}" if outside else "Yes"
        rows.append((label, amount("darcy", darcy), difference, verdict))
    used = list(METHOD.options).index(law.method) if regime == "turbulent" else 0
    return Table(
        "The formulas side by side", ("Formula", "Darcy f", "Differs by", "In range"), tuple(rows), used
    )


def pick(inputs: Inputs, point: Point) -> dict[str, str]:
    """In laminar flow roughness plays no part, so a point there sets only the Reynolds number."""
    reynolds = float(format_typed(point[0], 3))
    picked = {"reynolds": format_typed(reynolds)}
    if reynolds >= laminar_limit(inputs):
        roughness = min(max(roughness_for(reynolds, point[1]), 0), max(GUIDE_ROUGHNESSES))
        picked["relative_roughness"] = format_typed(roughness, 2)
    return picked


SHEET = Sheet(
    name="friction",
    title="Friction factor",
    summary="Darcy and Fanning friction factors by Colebrook-White, with the explicit formulas beside it.",
    main=(
        REYNOLDS,
        GIVEN,
        RELATIVE_ROUGHNESS,
        *only_when(GIVEN.option("wall"), *ROUGHNESS_FIELDS, BORE_SWITCH, DIAMETER, PIPE),
    ),
    more=METHOD_FIELDS,
    more_label="Method",
    solve=solve,
    results=(*FRICTION_RESULTS, "reynolds", "regime", "diameter"),
    headline=("darcy", "fanning", "regime"),
    start={"material": "steel"},
    pick=pick,
)
