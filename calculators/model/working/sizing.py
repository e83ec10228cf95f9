"""The standard size to buy, and how those near it fare."""

from calculators.catalog.pipes import Pipe
from calculators.framework.inputs import Inputs
from calculators.framework.worksheet import Worksheet
from calculators.hydraulics.sizing import SLACK, UnsizedLine
from calculators.model.checks.ducts import check_aspect
from calculators.model.checks.line import CAUTION_THRESHOLD
from calculators.model.checks.pipes.erosion import check_erosion
from calculators.model.checks.pipes.rating import check_rating, load_of_line
from calculators.model.checks.speed import check_usual_speed
from calculators.model.fields.pipes.bore import remark_on_pipe
from calculators.model.fields.pipes.stock import Stock
from calculators.model.fields.pipes.wall import MATERIAL, WALL_FIELDS
from calculators.model.fields.run import LENGTH
from calculators.physics.losses import pressure_drop
from calculators.physics.regime import flow_regime
from calculators.records.report import Table
from calculators.records.terms import amount
from calculators.units.printing import Amount


def size_results(unsized: UnsizedLine, pipe: Pipe, has_run: bool) -> dict[str, float | None]:
    """By the key that the result has for the size to buy."""
    line, reynolds, density = unsized.line(pipe.bore), unsized.reynolds(pipe.bore), unsized.fluid.density
    gradient = unsized.per_metre.line(pipe.bore).head_loss(reynolds)
    results = {
        "pipe_bore": pipe.bore,
        "pipe_velocity": line.speed(reynolds),
        "pipe_gradient": None if density is None else pressure_drop(density, gradient, 0),
    }
    if has_run:
        results["pipe_pressure_drop"] = drop = line.pressure_drop(reynolds)
        if line.buoyancy:
            results["pipe_gauge_drop"] = None if drop is None else drop - line.buoyancy
        results["pipe_head_loss"] = line.head_loss(reynolds)
    return results


def sizes_table(unsized: UnsizedLine, stock: Stock, index: int, has_run: bool, work: Worksheet) -> Table:
    """The size at `index`, which may lie just outside the series, between its neighbours."""
    pipes, columns = (
        stock.sizes,
        {"pipe_bore": "Bore", "pipe_velocity": "Velocity"},
    )
    if stock.is_duct:
        del columns["pipe_bore"]  # A duct's name says it.
    if unsized.line(1).buoyancy:
        columns["pipe_gauge_drop"] = "Drop in gauge pressure"
    elif unsized.fluid.density:
        columns |= {"pipe_pressure_drop": "Pressure drop"} if has_run else {"pipe_gradient": "Friction loss"}
    elif has_run:
        columns["pipe_head_loss"] = "Head loss"

    def row(pipe: Pipe) -> tuple[str | Amount, ...]:
        results = size_results(unsized, pipe, has_run)
        return pipe.name, *(
            "Chokes" if (value := results[key]) is None else work.amount(key, value) for key in columns
        )

    first = max(index - 1, 0)
    rows, marked = (
        tuple(map(row, pipes[first : index + 2])),
        index - first if 0 <= index < len(pipes) else None,
    )
    return Table(f"Sizes near it: {stock.label}", ("Size", *columns.values()), rows, marked)


def choose_size(
    inputs: Inputs,
    unsized: UnsizedLine,
    stock: Stock,
    least: float,
    greatest: float,
    fastest: float | None,
    work: Worksheet,
) -> None:
    """The smallest size that is large enough, or with only a least velocity the largest that keeps it."""
    pipes, has_run = stock.sizes, inputs.get(LENGTH) is not None
    if least:
        index = sum(pipe.bore < least * (1 - SLACK) for pipe in pipes)
    else:
        index = sum(pipe.bore <= greatest * (1 + SLACK) for pipe in pipes) - 1
    work.tables.append(sizes_table(unsized, stock, index, has_run, work))
    if not 0 <= index < len(pipes):
        work.give(pipe=None)
        enough, nearest = ("large", pipes[-1]) if least else ("small", pipes[0])
        work.caution(
            f"No size in this series is {enough} enough. The {enough.rstrip('e')}est is {nearest.name}."
        )
        return
    pipe = pipes[index]
    reynolds, speed = unsized.reynolds(pipe.bore), unsized.speed(pipe.bore)
    remark_on_pipe(pipe, work)
    results = size_results(unsized, pipe, has_run)
    work.give(pipe=pipe.name, **results)
    _hand_on_size(inputs, stock, pipe, work)
    for key in ("pressure_drop", "head_loss"):
        if (loss := results.get(f"pipe_{key}")) is not None:
            work.hand_on(**{key: work.amount(key, loss)})
    gas = unsized.expansion
    outlet = speed * unsized.line(pipe.bore).outlet(reynolds).speeding if gas else speed
    load, material = load_of_line(unsized.fluid, results.get("pipe_pressure_drop")), inputs.get(MATERIAL)
    if not stock.is_duct:
        check_rating(pipe, unsized.fluid, load, work, material=material)
    if stock.height:
        check_aspect(pipe.bore, stock.height, work)
    check_erosion(material or pipe.material, unsized.fluid, outlet, work, f" in {pipe.name}", outlet / speed)
    if not fastest:
        check_usual_speed(unsized.fluid, speed, work, f" in {pipe.name}")
    elif outlet > fastest * (1 + CAUTION_THRESHOLD):
        work.caution(
            f"The velocity limit holds at the inlet. In {pipe.name} the gas speeds up to ",
            amount("velocity", outlet),
            ".",
        )
    if pipe.bore > greatest * (1 + SLACK):
        work.caution(
            *(f"No size meets every limit. In {pipe.name} the flow runs at ", amount("velocity", speed)),
            f", which is too slow, and a smaller size breaks the {work.values['governing_limit']} limit.",
        )
    if flow_regime(reynolds, unsized.law.laminar_limit) == "transitional":
        work.caution(
            f"In {pipe.name} the flow is in the transition band, at Re ", amount("reynolds", reynolds), "."
        )


def _hand_on_size(inputs: Inputs, stock: Stock, pipe: Pipe, work: Worksheet) -> None:
    """A duct has no name that another calculator reads, so it goes on as its size and its material."""
    if not stock.is_duct:
        work.hand_on(pipe=pipe.name)
        return
    work.hand_on(**{"width" if stock.height else "diameter": amount("diameter", pipe.bore)})
    if not inputs.raw.keys() & {field.name for field in WALL_FIELDS}:
        work.hand_on(material=stock.material)
