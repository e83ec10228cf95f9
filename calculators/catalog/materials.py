"""Equivalent sand roughness of pipe walls."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Material:
    label: str
    roughness: float
    usual_range: tuple[float, float]
    sources: tuple[str, ...]
    aliases: tuple[str, ...]


def _material(label: str, mm: float, low: float, high: float, sources: str, *aliases: str) -> Material:
    return Material(label, mm / 1000, (low / 1000, high / 1000), tuple(sources.split()), aliases)


# The single figure is Moody's where he gives one, and otherwise lies near the middle of the range.
MATERIALS = {
    "smooth": _material("Smooth", 0, 0, 0, ""),
    "copper": _material("Copper or brass", 0.0015, 0.0015, 0.01, "moody neutrium", "brass", "drawn tubing"),
    "glass": _material("Glass", 0.0015, 0.0015, 0.01, "neutrium"),
    "pvc": _material("PVC", 0.0015, 0.0015, 0.01, "neutrium", "upvc", "cpvc", "plastic"),
    "pe": _material("Polyethylene", 0.0015, 0.0015, 0.01, "neutrium", "hdpe", "mdpe", "pex"),
    "stainless-steel": _material("Stainless steel", 0.015, 0.0015, 0.03, "neutrium", "stainless", "ss"),
    "steel": _material(
        "Commercial steel",
        0.045,
        0.02,
        0.1,
        "moody idelchik",
        "carbon steel",
        "new steel",
        "cs",
        "wrought iron",
    ),
    "lightly-corroded-steel": _material("Steel, lightly corroded", 0.1, 0.05, 0.15, "neutrium"),
    "corroded-steel": _material("Steel, moderately corroded", 0.5, 0.15, 1, "neutrium"),
    "badly-corroded-steel": _material("Steel, badly corroded", 2, 1, 3, "neutrium"),
    "galvanized-steel": _material(
        "Galvanized steel",
        0.15,
        0.025,
        0.15,
        "moody neutrium",
        "galvanized iron",
        "galvanised steel",
        "galvanised iron",
        "galvanized",
        "galvanised",
    ),
    "riveted-steel": _material("Riveted steel", 3, 0.9, 9, "moody"),
    "sheet-metal": _material("Sheet-metal duct", 0.06, 0.02, 0.1, "neutrium"),
    "cast-iron": _material("Cast iron", 0.26, 0.25, 1, "moody neutrium"),
    "asphalted-cast-iron": _material("Cast iron, asphalted", 0.12, 0.1, 1, "moody neutrium"),
    "concrete": _material("Concrete", 1, 0.3, 3, "moody"),
    "rubber-hose": _material("Rubber hose, smooth", 0.03, 0.006, 0.07, "neutrium"),
    "wood-stave": _material("Wood stave", 0.5, 0.18, 0.9, "moody"),
}
