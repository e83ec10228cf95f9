"""What the one pipe of a calculator can stand: its pressure rating, and its erosion velocity."""

from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.line import Line
from calculators.model.checks.pipes.erosion import check_erosion
from calculators.model.checks.pipes.rating import Load, check_rating, load_of_line
from calculators.model.fields.pipes.bore import PIPE
from calculators.model.fields.pipes.wall import MATERIAL


def wall_material(inputs: Inputs) -> str | None:
    pipe = inputs.get(PIPE)
    return inputs.get(MATERIAL) or (pipe.material if pipe else None)


def check_pipe_limits(
    inputs: Inputs, line: Line, velocity: float, work: Worksheet, load: Load | None = None
) -> None:
    """Call it once the loss is shown. `load` is for a line that holds more than its pressure and drop."""
    fluid, drop, fastest = line.fluid, work.values.get("pressure_drop"), work.values.get("outlet_velocity")
    if not line.section.free_surface:
        loads = filter(None, [load, load_of_line(fluid, drop if isinstance(drop, float) else None)])
        check_rating(inputs.get(PIPE), fluid, max(loads, default=None), work, material=inputs.get(MATERIAL))
    if isinstance(fastest, float) and fastest > velocity > 0:
        check_erosion(wall_material(inputs), fluid, fastest, work, " at the outlet", fastest / velocity)
    else:
        check_erosion(wall_material(inputs), fluid, abs(velocity), work)
