"""matplotlib's SVG file, made fit to stand inside a page."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from calculators.publish.figures.canvas import VARIABLES

_DROPPED = ("metadata", "style")
"""The style sheet has a rule for `*`, which would reach the whole page."""
_REFERENCE = re.compile(r"(^|url\()#([\w-]+)")


def inline_svg(document: str, name: str, words: str) -> str:
    root = ElementTree.fromstring(document)
    for element in root.iter():
        element.tag = _local(element.tag)
        element.attrib = {_local(key): value for key, value in element.attrib.items()}
    for element in list(root.iter()):
        element[:] = [child for child in element if child.tag not in _DROPPED]
    _rename_ids(root, name)
    for element in root.iter():
        if "href" in element.attrib:  # The theme assigns to every plain href, which on SVG throws.
            element.set("xlink:href", element.attrib.pop("href"))
        element.text, element.tail = element.text if element.tag == "text" else None, None
        if "style" in element.attrib:
            element.set("style", _themed(element.attrib["style"]))
        if "d" in element.attrib:
            element.set("d", re.sub(r"(\.\d\d)\d+", r"\1", " ".join(element.attrib["d"].split())))
    root.attrib = {
        "viewBox": root.attrib["viewBox"],
        "xmlns:xlink": "http://www.w3.org/1999/xlink",
        "role": "img",
        "aria-label": words,
        "data-search-exclude": "",
    }
    return ElementTree.tostring(root, encoding="unicode")


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _rename_ids(root: Element, name: str) -> None:
    """Keep the ids that are used, under names that no other figure has."""
    ids: dict[str, str] = {}

    def rename(match: re.Match[str]) -> str:
        return f"{match[1]}#{ids.setdefault(match[2], f'figure-{name}-{len(ids)}')}"

    for element in root.iter():
        for key in element.attrib.keys() & {"href", "clip-path"}:
            element.set(key, _REFERENCE.sub(rename, element.attrib[key]))
    for element in root.iter():
        if (old := element.attrib.pop("id", "")) in ids:
            element.set("id", ids[old])


def _themed(style: str) -> str:
    """The page's style sheet sets the type and the colours."""
    kept = ";".join(rule.strip() for rule in style.split(";") if not rule.strip().startswith("font"))
    return re.sub(r"#[0-9a-f]{6}", lambda colour: f"var({VARIABLES[colour[0]]})", kept)
