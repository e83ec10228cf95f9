"""Taking a pipe's name apart into its material, its tokens and its size, in any order and spelling."""

import re
from typing import NamedTuple

from calculators.catalog.material_names import take_lining, take_materials
from calculators.units.numbers import UnreadableError, tidy

_SPELLINGS = (
    (r"[_()\[\];®™]|,(?!\d)|(?<!\d),", " "),
    (r"((?<![a-z])(?:mm|m|in|od))x(?![a-z])|x(?=wall)", r"\1 x "),
    (r"(mm [^x×]*?)(?<![\d.,])[1-9]\d+ ?m(?![a-z])", r"\1"),  # The length of a coil.
    (r"\bcerta-?lok\b|/? ?\brj(?:ib)?\b", " "),
    (r"(?<=\d)\.(?=[13]/[24])", "-"),  # 1.1/2, as British catalogues print it.
    (
        r"[x×] ?(?:[3-9]|[1-9]\d+)(?:\.\d+)?[ -]?(?:m|mtrs?|met(?:er|re)s?|ft|feet|foot|'(?!'))(?![a-z])\.?",
        " ",
    ),
    (r"(?<![a-z])(pvc)[ -]?(?=[48]0(?: *$| +(?:\d|dn|nps)))", r"\1 sch "),
    (r"(?<![a-z])(?:standard|std\.?)(?: w(?:eigh)?t\b| wall\b)?", "std"),
    (r"\bdouble[ -]extra[ -](?:strong|heavy)\b|\bxxh\b", "xxs"),
    (r"\bextra[ -](?:strong|heavy)\b|\bxh\b", "xs"),
    (r"\b(?:pressure|(?:special )?thickness) class\b", "class"),
    (r"\b([abc])[ -]class\b(?![ -]?\d)", r"class \1"),
    (r"\b(light|medium|heavy)[ -](?:duty|weight|grade|gauge|class|series)\b", r"\1"),
    (r"\b(?:outside|outer) dia(?:meter)?\b|\bo\.d\b\.?|\bo/d\b", "od"),
    (r"\b(?:inside|inner) dia(?:meter)?\b|\bi\.d\b\.?", "id"),
    (
        r"\bwall thickness\b|(?<![a-z])(?:thickness|thk|wt|w\.t)\b\.?|(?<=[\dmn\"]) thick\b(?<!1057 thick)",
        " wall",
    ),
    (r"\bnominal bore\b|\bn\.b\b\.?", "nb"),
    (r"\bc-?90[05]\b", "c900"),
    (r"\bciod\b", "dips"),
)
_KINDS = {
    "pex": r"pe-?x|xlpe|cross[ -]?linked",
    "cpvc": r"c-?pvc|pvc-?c(?![a-z\d])|flowguard",
    "pe80": r"(?:[hm]d)?pe[ -]?80(?!\d| ?(?:mm|[x×]))",
    "pe100": r"(?:[hm]d)?pe[ -]?100(?!\d| ?(?:mm|[x×]))",
}
"""Kinds of a material that have the same wall but other dimensions."""
_USUAL_GRADES = {"hdpe": "pe100", "mdpe": "pe80"}
_NUMBER = r"\d+(?:[.,]\d+)?"
_DESIGNATIONS = (
    (
        "no. ",
        r"(?:(?:bs|din|en|iso|is|as/nzs|as|uni|nf)[ -]?)+(\d{4,5}|545|598|65)(?:-\d(?![\d/]))?(?::\d{4})?",
    ),
    ("sdr ", rf"s?dr[ .:-]*({_NUMBER})"),
    ("pn ", rf"pn[ .:-]*({_NUMBER})"),
    ("", r"sch(?:ed(?:ule)?)?[ .:-]*(std|xx?s)"),
    ("sch ", r"sch(?:ed(?:ule)?|d)?[ .:#-]*(\d+s?)"),
    ("sch ", r"(?<![\d.,])(\d+s)\b"),
    ("sch ", r"s ?[/-]?(\d[.,]\d|\d+s?)"),  # Also the series of a plastic pipe: S3.2.
    ("class ", r"(?:class|cl|pc)[ .:-]*(\d+|[a-e])"),
    ("psi ", r"(\d+)[ -]?psi"),
    ("type ", r"type[ -]?\"?([a-z])\"?"),
    ("table ", r"table[ -]?([a-z])"),
    ("k", r"k-?([7-9]|1[02])(?![\d/.]| ?(?:in|\"))"),
    ("", r"([bcf]\d{2,4}(?:\.\d\d)?|d(?!\d\d00)\d{4})m?"),
    ("type ", r"([klh]|(?<!\d )(?<!\d)m)"),
)
_SIZE_WORDS = {
    *("in", "inch", "inches", "mm", "cm", "m", "um", "ft", "mil", "dn", "nb", "nps", "d", "de", "x"),
    *("od", "id", "wall", "bwg"),
}
_NOISE = {
    *("nominal", "nom", "size", "dia", "diameter", "of", "to", "with", "and", "per", "the", "water", "main"),
    *("line", "pressure", "hard", "soft", "rigid", "coil", "blue", "white", "grey", "gray", "be", "npt"),
    *("threaded", "plain", "end", "ends", "bevel", "beveled", "bbe", "tbe", "fusible", "restrained", "joint"),
    *(
        "gasketed",
        "bell",
        "supply",
        "service",
        "potable",
        "gas",
        "plumbing",
        "irrigation",
        "drawn",
        "barrier",
    ),
}


class Words(NamedTuple):
    material: str | None
    tokens: frozenset[str]
    """What tells one series from another, such as `sch 40`, `pn 16`, `ips` or `medium`."""
    size: str
    linings: int | None

    def value(self, kind: str) -> str:
        """That of the token of a kind, such as `11` for `sdr`. Empty if there is none."""
        return next((token.split()[1] for token in self.tokens if token.startswith(f"{kind} ")), "")


def take_apart(text: str) -> Words:
    plain = tidy(text).lower()
    for pattern, spelling in _SPELLINGS:
        plain = " ".join(re.sub(pattern, spelling, plain).split())
    tokens = {kind for kind, pattern in _KINDS.items() if re.search(rf"(?<![a-z])(?:{pattern})", plain)}
    if tokens.isdisjoint(_USUAL_GRADES.values()):
        tokens |= {grade for word, grade in _USUAL_GRADES.items() if word in plain}
    linings, plain = take_lining(plain)
    materials, plain = take_materials(plain)
    if "cpvc" not in materials:
        tokens.discard("cpvc")
    if len(materials) > 1:
        raise UnreadableError(f"“{tidy(text)}” names two materials: {' and '.join(materials[:2])}.")
    for kind, pattern in _DESIGNATIONS:
        whole = rf"(?<![a-z])(?:{pattern})(?![a-z])"
        tokens |= {kind + re.sub(r"[.,]0+$", "", each).replace(",", ".") for each in re.findall(whole, plain)}
        plain = re.sub(whole, " ", plain)
    # A lone M is copper's type, unless it can only be metres.
    if (materials or tokens) and not re.search("[x×*]", plain) and re.search(r"\d ?m(?![a-z])", plain):
        tokens.add("type m")
        plain = re.sub(r"(?<![a-z])m(?![a-z])", " ", plain)
    others = set(re.findall(r"[a-z]+", plain)) - _SIZE_WORDS
    size = re.sub(r"[a-z]+", lambda word: " " if word[0] in others else word[0], plain)
    size = re.sub(r"(?<!\S)[,./:-]+(?!\S)", " ", size)
    return Words(
        materials[0] if materials else None,
        frozenset(tokens | (others - _NOISE)),
        " ".join(size.split()).strip(" ,-/:"),
        linings,
    )
