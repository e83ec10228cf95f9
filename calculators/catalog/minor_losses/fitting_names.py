"""Reading a list of fittings: `4 x elbow, 2 gate valves, Kv 16, exit`."""

import re
from functools import cache, lru_cache

from calculators.catalog.minor_losses.equipment import hide_commas, read_equipment
from calculators.catalog.minor_losses.fittings import FITTINGS, MAX_COUNT, Fitting, Fittings
from calculators.names import is_part_of, name_key, not_found
from calculators.units.numbers import UnreadableError, split_number, tidy
from calculators.units.printing import format_typed

# An angle is part of a name, never a count: "90 elbow" and "30 degree elbow" are one elbow each.
_ANGLE = r"\d+[ -]*(?:°|deg)|(?:45|90|180) [a-z -]*(?:elbow|bend)[a-z ]*$|3 way|[35] piece"
_COUNT_OR_ANGLE = r"(45|90) (?!deg)([a-z -]*(?:elbow|bend))s"
_COUNT_FIRST = rf"(?!{_ANGLE})(?P<count>\d+)(?: ?[x×*] ?| )(?P<name>.+)"
_COUNT_LAST = r"(?P<name>.+?)(?: [x×*]| ?[:=×*]) ?(?P<count>\d+)"
_COEFFICIENT = r"\b(?P<kind>kvs?|cv|k|zeta|ζ) ?[=:]? ?"
_RATED = (
    rf"(?:(?P<before>\d+)(?: ?[x×*] ?| ))?(?:[a-z -]*[ (])?{_COEFFICIENT}(?P<size>[-\d.']+(?:e[-+]?\d+)?)"
    r"(?: ?m[3³]/hr?)?\)?(?: ?[x×*:] ?(?P<after>\d+))?"
)
_AT_A_FLOW = re.compile(r"(?i)(?:@ ?| (?:at|for) )-?\.?\d")
_A_DROP = r"\d ?(?:[km]?pa|m?bar|psid?|ft|m)\b"
KV_PER_CV = 0.86498
"""A US gallon a minute at 1 psi, in m³/h at 1 bar."""
_RATED_RANGE = (1e-6, 1e9)
_JOINTS = {"threaded", "screwed", "flanged", "welded"}
"""Of the fittings listed, only a 90° elbow loses more or less by how it is joined."""
_EVERYDAY = {
    r"socket ?weld(?:ed)?|sw|sweat|solder(?:ed)?|press(?: ?fit)?|solvent ?weld(?:ed)?|slip|copper|pvc": "",
    r"(?:butt ?)?weld(?:ed|ing)?|bw": "welded",
    r"npt|bsp|thd|thrd": "threaded",
    r"flange|flgd?": "flanged",
    r"t|t piece|tee piece": "tee",
    r"side(?: (?:port|outlet|inlet|entry))?|branch(?:ed|ing)?(?: (?:port|outlet))?|bull ?head": "branch",
    r"straight(?: run)?|in ?line(?= *(?:flow|tee|$))|line(?= flow)": "run",
    r"thru": "through",
    r"(?:long )?sweep(?= (?:90 )?(?:elbow|ell|bend))|lr(?= (?:90 )?bend)": "long radius",
    r"(?<=radius )(?:90 )?bend|quarter bend": "elbow",
    r"mitered|mitred": "mitre",
    r"nrv|non ?return(?: valve)?": "check valve",
    r"disk": "disc",
    r"high performance|double eccentric": "double offset",
    r"triple eccentric": "triple offset",
    r"bfv|(?:(?:con)?centric|wafer|lug) butterfly": "butterfly",
    r"(?<=foot valve )(?:with|w) strainer": "",
    r"inlet(?= from (?:a )?tank)|entry|tank outlet": "entrance",
    r"(?:from|to|into) (?:a )?tank|full (?:bore|port)|(?:fully |full |wide )?open|isolati(?:on|ng)": "",
    r"the|flow|type|pattern|equal|regular|fittings?": "",
}
"""In turn, what a name's words are replaced by."""


@lru_cache(maxsize=256)
def read_fittings(text: str) -> Fittings:
    listed = tidy(";".join(text.splitlines())).replace("º", "°")
    # A comma does not end an item where it is in a label, or in the number of `Kv 6,3`.
    listed = re.sub(rf"(?i)({_COEFFICIENT}\d+),(?=\d+ ?(?:$|[,;)]|m[3³]))", r"\1'", listed)
    listed = re.sub(r"(?i)(orifice[ :=]+\d+),(?=\d+ ?[cm]m\b)", r"\1'", listed)
    if _AT_A_FLOW.search(listed):
        listed = hide_commas(listed)
    for label, name in _labels() if "," in listed else ():
        listed = re.sub(label, name, listed, flags=re.IGNORECASE)
    items = (item.strip() for item in re.split(r"(?i)[,;+&]|\band\b", listed))
    return tuple(_read_item(item) for item in items if item)


def _read_item(item: str) -> tuple[Fitting, int]:
    if _AT_A_FLOW.search(item) and (found := read_equipment(item)):
        equipment, counts = found
        if len(counts) > 1:
            raise UnreadableError(f"“{equipment.name}” has two counts. Remove one.")
        return equipment, _count(equipment.name, counts[0] if counts else "1")
    if re.search(r"(?i)orifice|\bRO\b", item) and not re.search(_COEFFICIENT + r"\d", item.lower()):
        from calculators.catalog.minor_losses.orifices import read_orifice

        orifice, digits = read_orifice(item)
        return orifice, _count(item, digits)
    lowered = re.sub(r"^(\d+) ?x ", r"\1× ", item.lower())
    if rated := re.fullmatch(_RATED, lowered):
        if rated["before"] and rated["after"]:
            raise UnreadableError(f"“{item}” has two counts. Remove one.")
        return _rated(rated["kind"], rated["size"]), _count(item, rated["before"] or rated["after"] or "1")
    if unclear := re.fullmatch(_COUNT_OR_ANGLE, lowered):
        raise UnreadableError(
            f"“{item}” could be a count or an angle. Write {unclear[1]} x {unclear[2]}, "
            f"or a count first: 2 x {unclear[1]}° {unclear[2]}."
        )
    match = re.fullmatch(_COUNT_LAST, lowered) or re.fullmatch(_COUNT_FIRST, lowered)
    name, count = (match["name"], _count(item, match["count"])) if match else (lowered, 1)
    fitting = _look_up(name)
    if fitting is None:
        from calculators.catalog.minor_losses.fitting_forms import read_form  # Few lines have one.

        if form := read_form(lowered, _look_up):
            return form[0], _count(item, form[1])
        if re.search(_A_DROP, lowered):
            raise UnreadableError(f"For “{item}”, give one drop and its flow, such as 20 kPa at 1 L/s.")
        if re.search("reduc(?!ed)|expan|enlarg|contract|swage", name):
            raise UnreadableError(
                f"For “{item}”, give the other bore as the inlet or the outlet. The change is sudden, "
                "unless you list a reducer or an expander here: reducer, reducer 15° or reducer 100 mm long."
            )
        kinds = [each.name for each in FITTINGS if is_part_of(_in_table_words(name), _key(each.label))]
        if len(kinds) > 1:
            raise UnreadableError(f"“{name}” fits several fittings. Choose from: {', '.join(kinds)}.")
        raise not_found(name, "fitting", (fitting.name for fitting in FITTINGS))
    return fitting, count


def _look_up(name: str) -> Fitting | None:
    return _by_key().get(_key(name)) or _by_key().get(_in_table_words(name))


def _count(item: str, digits: str) -> int:
    if int(digits) > MAX_COUNT:
        raise UnreadableError(f"“{item}”: a count is a whole number from 0 to {MAX_COUNT}.")
    return int(digits)


def _rated(kind: str, written: str) -> Fitting:
    """A valve by its Kv or Cv, or anything by its K."""
    mark = {"kv": "Kv", "kvs": "Kv", "cv": "Cv"}.get(kind, "K")
    size, rest = split_number(written.replace("'", ","))
    least, most = _RATED_RANGE
    if rest or not (0 if mark == "K" else least) <= size <= most:
        raise UnreadableError(f"{mark} must be a number from {0 if mark == 'K' else least:g} to {most:g}.")
    name = f"{mark} {format_typed(size, 15)}"
    if mark == "K":
        return Fitting(name, f"Loss of {name}", fixed_k=size)
    return Fitting(name, f"Valve of {name}", kv=size * (KV_PER_CV if mark == "Cv" else 1) / 3600)


@cache
def _labels() -> list[tuple[str, str]]:
    """The names that hold a comma, longest first, since one may begin another."""
    names = [(name, each.name) for each in FITTINGS for name in (each.label, *each.aliases) if "," in name]
    return [
        (rf"{re.escape(label)}(?= ?(?:$|[,;+&:=x×*]|and\b))", name)
        for label, name in sorted(names, reverse=True)
    ]


def _key(name: str) -> str:
    spelled_out = re.sub(r"^(45|90)'?s$", r"elbow \1", name.lower())  # A plumber's 90s.
    for short, words in {
        "std": "standard",
        "lr": "long radius",
        "sr": "short radius",
        "ell?": "elbow",
    }.items():
        spelled_out = re.sub(rf"\b{short}s?\b", words, spelled_out)
    return name_key(re.sub(r"deg(ree)?s?\b|(?<=[a-z])s\b(?<!radius)", "", spelled_out))


def _in_table_words(name: str) -> str:
    """The key of a name as a fitter says it, less the words that do not change the loss."""
    plain = re.sub(r"[-_,.()/°]", " ", name.lower())
    for pattern, replacement in _EVERYDAY.items():
        plain = " ".join(re.sub(rf"\b(?:{pattern})\b", replacement, plain).split())
    words = set(_key(plain).split())
    if "45" in words:
        words -= {*_JOINTS, "long", "radius"}
    elif "elbow" not in words or "radius" in words:
        words -= _JOINTS
    if words & {"run", "branch"}:
        words.discard("through")
    if words & {"swing", "lift", "tilting"}:
        words -= {"valve", "disc"}
    if "butterfly" in words:
        words.add("valve")
    return " ".join(sorted(words - {"90"} if words & {"elbow", "tee", "bend"} else words))


@cache
def _by_key() -> dict[str, Fitting]:
    return {_key(name): each for each in FITTINGS for name in (each.name, each.label, *each.aliases)}
