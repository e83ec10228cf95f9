"""The bore of a round pipe: given, or looked up from the pipe's name."""

from typing import TYPE_CHECKING

from calculators.framework.fields import NumberField, Switch
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.model.fields.pipes.pipe_name import PipeField
from calculators.physics import sections
from calculators.records.report import Offer
from calculators.records.sources import cite
from calculators.records.terms import amount
from calculators.units import measures as m

if TYPE_CHECKING:
    from calculators.catalog.pipes import Pipe

BORE_SWITCH = Switch(
    name="bore_from",
    label="Give the bore as",
    options={"diameter": "Inside diameter", "pipe": "Pipe size"},
    default="diameter",
)
DIAMETER = NumberField(
    name="diameter",
    label="Inside diameter",
    measures=(m.BORE,),
    start="50 mm",
    when=(BORE_SWITCH.option("diameter"),),
)
PIPE = PipeField(
    name="pipe",
    label="Pipe size",
    help="Pick one, or type it: DN50 sch 40, 1/2 in PEX, 60.3 x 3.6 mm.",
    start="2 in sch 40",
    when=(BORE_SWITCH.option("pipe"),),
)


def read_bore(inputs: Inputs, work: Worksheet) -> float:
    pipe = inputs.get(PIPE)
    return inputs[DIAMETER].value if pipe is None else _pipe_bore(pipe, work)


def _pipe_bore(pipe: "Pipe", work: Worksheet) -> float:
    bore = work.show(sections.bore, pipe.outside_diameter, pipe.wall_thickness + pipe.lining)
    work.look_up(
        "diameter",
        bore,
        f"{pipe.name}: ",
        amount("outside_diameter", pipe.outside_diameter),
        " outside, ",
        amount("wall_thickness", pipe.wall_thickness),
        *((" wall, ", amount("wall_thickness", pipe.lining), " lining") if pipe.lining else (" wall",)),
        f"; {cite(pipe.source)}" if pipe.source else "",
    )
    remark_on_pipe(pipe, work)
    return bore


def remark_on_pipe(pipe: "Pipe", work: Worksheet) -> None:
    """Say what was assumed of a pipe, and what else its name may mean."""
    for note in pipe.notes:
        work.note(note)
    confirm = Offer(f"It is {pipe.name}", ((PIPE.name, pipe.name),)) if pipe.has_rivals else None
    for caution in pipe.cautions:
        work.caution(caution, offer=confirm if caution == pipe.cautions[-1] else None)
