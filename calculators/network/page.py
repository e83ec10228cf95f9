"""What the page calls in the browser: `start`, `advance` until that is done, then `show` and the rest.

The page holds the draft. It shows progress between the steps, and stops by not asking for the next.
"""

from collections.abc import Generator
from functools import lru_cache
from itertools import accumulate, pairwise
from time import monotonic
from typing import TYPE_CHECKING, Any, cast

from calculators.errors import InputError
from calculators.framework.fields import NumberField
from calculators.framework.inputs import Inputs
from calculators.network.design import design_in_steps
from calculators.network.draft import CellError, Draft, TableName
from calculators.network.draft.build import build_network
from calculators.network.draft.editing import chosen_sizes, editable_cells, list_edits
from calculators.network.draft.files import NO_NETWORK, draft_from_link, draft_to_link, open_whole, save_draft
from calculators.network.draft.settings import SETTINGS
from calculators.network.output import summary
from calculators.network.output.columns import RESULTS, Rows, rows_of
from calculators.network.output.design import render_design
from calculators.network.output.entered import render_entered
from calculators.network.output.map.colour_scale import ColourScale, colour_scale
from calculators.network.output.map.drawing import draw_map
from calculators.network.output.map.labels import View, mark_path, render_labels
from calculators.network.output.map.plan import SIDE, Item, plan_of
from calculators.network.output.picked import picked_title, render_picked, render_picked_working
from calculators.network.output.tables import Order, render_page, render_printed, write_csv
from calculators.network.parts import Network
from calculators.network.solved import SolvedNetwork
from calculators.network.tables.columns import COLUMNS
from calculators.network.tables.pasting import is_curve, read_block, read_curve
from calculators.network.tables.reading import read_tables
from calculators.network.tables.view import saved_chooser, table_view
from calculators.render.form_state import convert, readings
from calculators.render.html import render_cautions
from calculators.tabular.decimals import MARK_NAMES
from calculators.units.table import System

if TYPE_CHECKING:
    from calculators.network.page_studies import Studies

Message = dict[str, Any]

_SECONDS_A_STEP = 0.1
_REACH_PX = 18
"""How far from a node or link a click may be."""
_LINKS_ACROSS = 6
"""A view that goes to something is about this many of its links wide."""


class _Answer:
    """A solved network, with what has been drawn of it so far."""

    def __init__(self, solved: SolvedNetwork) -> None:
        self.solved = solved
        self.rows: Rows = rows_of(solved)
        self.plan = plan_of(solved.network)
        self.studies: Studies | None = None
        self.fires_drawn = ""
        self.scale = lru_cache(maxsize=1)(self._scale)
        self.whole = lru_cache(maxsize=1)(self._whole)
        self.table = lru_cache(maxsize=4)(self._table)

    def _scale(self, colour: str, system: System) -> ColourScale:
        if colour != "fire":
            return colour_scale(self.rows, colour, system)
        return (self.studies and self.studies.scale(system)) or colour_scale(self.rows, "pressure", system)

    def _whole(self, colour: str, system: System) -> tuple[dict[str, str], str]:
        """The parts that no picking or sorting changes, and what a screen reader says."""
        solved, rows = self.solved, self.rows
        found, foot = summary.extremes(rows, system), summary.verdict(solved)
        parts = {
            "answer": summary.render_answer(found, foot, "pf-warning" if solved.cautions else ""),
            "cautions": render_cautions(solved.cautions, system),
            "design": render_design(solved, system, chosen_sizes(_draft, rows)),
            "drawn": draw_map(self.plan, rows, self.scale(colour, system), system),
            "evidence": summary.render_evidence(solved, rows, system)
            + summary.render_basis(solved.network, rows, system),
            "given": "".join(render_printed(table, rows[table], system) for table in RESULTS)
            + render_entered(_draft),
        }
        return parts, summary.spoken_answer(found, foot)

    def _table(self, table: TableName, order: Order, system: System) -> str:
        return render_page(table, self.rows[table], order, system)

    def item(self, message: Message) -> Item | None:
        """What is picked, unless an edit has taken it away."""
        picked = message.get("picked")
        return (picked[0], picked[1]) if picked and picked[1] in self.rows[picked[0]] else None


_draft = Draft()
_network: Network
_steps: Generator[str, None, _Answer] | None = None
_answer: _Answer | None = None


def open_file(message: Message, data: bytes) -> Message:
    """A whole `draft`, or else the `tables` that were found, with `views` of how their columns were read.

    `sizes` part the data into several files. `mappings` and `mark` are what the reader said of the columns
    and of the decimal mark, and `table` is the one that the text was pasted into.
    """
    ends = list(accumulate(message.get("sizes") or [len(data)]))
    files = [data[start:end] for start, end in pairwise([0, *ends])]
    try:
        if (whole := open_whole(files)) is not None:
            return {"draft": whole}
        choose, mark = saved_chooser(message.get("mappings", {})), MARK_NAMES.get(message.get("mark", ""))
        reading = read_tables(files, choose, mark, message.get("table"))
    except InputError as error:
        return {"problem": error.reason}
    if not reading.tables:
        return {"problem": NO_NETWORK, "isNoTable": True}
    return {"tables": reading.draft, "views": [table_view(each) for each in reading.tables]}


def open_link(message: Message) -> Message:
    try:
        return {"draft": draft_from_link(message["link"])}
    except InputError as error:
        return {"problem": error.reason}


def paste(message: Message, data: bytes) -> Message:
    """What was pasted into a `table`, at a `column`: as `open_file` gives it, or a `block` of cells."""
    text, column = data.decode(), message["column"]
    try:
        if column == "setting" and is_curve(text):
            curve, assumed = read_curve(text, message["units"])
            return {"block": [{column: curve}], "words": f"Pasted as a curve.{assumed}"}
        opened = open_file(message, data)
        return {"block": read_block(text, message["table"], column)} if "isNoTable" in opened else opened
    except InputError as error:
        return {"problem": error.reason}


def start(message: Message, _: bytes = b"") -> Message:
    """Take the `draft`. The reply is for the form, with a `fault` if there is nothing to solve."""
    global _draft, _network, _steps, _answer
    draft: Draft = message["draft"]
    inputs = Inputs(SETTINGS, draft.get("inputs", {}))
    numbers = {name: field for name, field in SETTINGS.items() if isinstance(field, NumberField)}
    reply = {
        "converted": {
            n: convert(numbers[n], text, message["units"])[0] for n, text in message["convert"].items()
        },
        "read": readings(inputs),
        "carried": {},
        "errors": {error.field: error.reason for error in inputs.errors if error.field in SETTINGS},
        "edits": list_edits(draft),
        "link": draft_to_link(draft),
    }
    if draft != _draft or not _answer:
        _steps = _answer = None
        try:
            _draft, _network = draft, build_network(draft)
        except InputError as error:
            errors = {error.field: error.reason} if error.field in SETTINGS else {}
            return reply | {"errors": errors, "fault": _fault(error)}
    return reply | {"title": _network.title}


def _fault(error: InputError) -> Message:
    fault: Message = {"words": error.reason}
    place = ""
    if isinstance(error, CellError):
        table = cast(TableName, error.field)
        known = COLUMNS[table].get(error.column)
        row = f"row {error.row + 1}" if isinstance(error.row, int) else f"“{error.row}”"
        place = f"{table}, {row}, {known.label.lower() if known else error.column}"
        in_file = f" ({error.in_file[0].lower()}{error.in_file[1:]} of the file)" if error.in_file else ""
        words = f"{place[0].upper()}{place[1:]}{in_file}: {error.problem}"
        fault = {"words": words, "problem": error.problem}
        fault |= {"table": table, "row": error.row, "column": error.column}
    elif error.field in SETTINGS:
        place = SETTINGS[error.field].label.lower()
        fault = {"words": f"{SETTINGS[error.field].label}: {error.reason}"}
    foot = f"Check: {place}." if place else "No answer yet. The reason is below."
    return fault | {"parts": {"answer": summary.render_answer({}, foot, "pf-wrong")}}


def _work() -> Generator[str, None, _Answer]:
    solved = yield from design_in_steps(_network)
    yield "Drawing the map."
    return _Answer(solved)


def advance(_: Message) -> Message:
    """`words` of progress while there is more to do."""
    global _steps, _answer
    if _answer:
        return {}
    # A generator that an exception has passed through is spent, and the call may be made again.
    steps, _steps = _steps or _work(), None
    until = monotonic() + _SECONDS_A_STEP
    try:
        words = next(steps)
        while monotonic() < until:
            words = next(steps)
    except StopIteration as end:
        _answer = end.value
        return {}
    except InputError as error:
        return {"fault": _fault(error)}
    _steps = steps
    return {"words": words}


def show(message: Message) -> Message:
    """The results in `units`, with the map's `colour`, the `orders` of the tables, and what is `picked`."""
    assert _answer
    system, rows, item = message["units"], _answer.rows, _answer.item(message)
    parts, spoken = _answer.whole(message["colour"], system)
    parts = parts | {
        table: _answer.table(table, Order(*message["orders"][table]), system) for table in RESULTS
    }
    if not item:
        return {"parts": parts, "spoken": spoken}
    title = picked_title(rows, item)
    parts["picked"] = render_picked(rows, item, system)
    parts["working"] = render_picked_working(_answer.solved, rows, item, system)
    picked = editable_cells(_draft, rows, item, system) | {"title": title, "place": _place(_answer, item)}
    return {"parts": parts, "spoken": f"{title} is picked. {spoken}", "picked": picked}


def _place(answer: _Answer, item: Item) -> Message:
    plan, (table, name) = answer.plan, item
    at_node = (link for link, row in answer.rows["links"].items() if name in (row["from"], row["to"]))
    longest = max(
        (plan.links[link].length for link in (at_node if table == "nodes" else [name])), default=SIDE
    )
    across, down = plan.shares(plan.middle(item))
    return {"across": across, "down": down, "span": longest * _LINKS_ACROSS / SIDE}


def labels(message: Message) -> str:
    """The arrows and labels for the map's `view`."""
    if not _answer:
        return ""
    system, view = message["units"], View(*message["view"])
    scale = _answer.scale(message["colour"], system)
    path = mark_path(_answer.plan, _answer.studies.path if _answer.studies else ())
    return path + render_labels(_answer.plan, _answer.rows, scale, system, view, _answer.item(message))


def pick(message: Message) -> Item | None:
    """What has this `name`, or else what lies at shares `across` and `down` of the sheet."""
    assert _answer
    if "name" not in message:
        plan = _answer.plan
        reach = _REACH_PX * plan.size.real / message["sheetWidth"]
        return plan.nearest(plan.place(message["across"], message["down"]), reach)
    typed = message["name"].strip()
    items = [(table, name) for table in RESULTS for name in _answer.rows[table]]
    found = [item for item in items if item[1] == typed]
    found = found or [item for item in items if item[1].casefold() == typed.casefold()]
    # A node and a link may share a name, so asking again gives the other.
    return min(found, key=lambda item: item == _answer.item(message), default=None)


def download(message: Message) -> str:
    assert _answer
    return write_csv(message["table"], _answer.rows[message["table"]], message["units"])


def study(message: Message) -> Message | None:
    """A step towards the fire flows and the profile that are asked for."""
    from calculators.network.page_studies import Studies

    if not _answer:
        return None
    studies = _answer.studies = _answer.studies or Studies(_answer.solved, _answer.rows)
    reply = studies.ask(message)
    if "onMap" in reply and reply["onMap"]["fires"] != _answer.fires_drawn:
        _answer.fires_drawn = reply["onMap"]["fires"]
        _answer.scale.cache_clear()
        _answer.whole.cache_clear()
    return reply


def fires_csv(message: Message) -> Message | None:
    return {"text": _answer.studies.csv(message["units"])} if _answer and _answer.studies else None


def write_inp(_: Message) -> Message | None:
    from calculators.network.inp.writing import inp_text

    try:
        return {"text": inp_text(_answer.solved)} if _answer else None
    except InputError as error:
        return {"problem": error.reason}


def save(message: Message, _: bytes = b"") -> str:
    return save_draft(message["draft"])
