"""The bibliography: each source in full, which only the build needs."""

import tomllib
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from calculators.records.sources import SOURCES


@dataclass(frozen=True)
class Reference:
    work: str
    edition: str = ""
    address: str = ""
    opened: bool = False


def read_references() -> dict[str, Reference]:
    entries = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return {key: Reference(**entry) for key, entry in entries.items()}


def bibliography() -> str:
    """Every source, with its key as the anchor that a citation links to."""
    references = read_references()
    in_order = sorted(SOURCES, key=lambda key: SOURCES[key].lower())
    return "\n\n".join(f"{SOURCES[key]} {{ #{key} }}\n:   {_describe(references[key])}" for key in in_order)


def _describe(reference: Reference) -> str:
    host = urlsplit(reference.address).netloc.removeprefix("www.")
    link = f"[{host}]({reference.address})" if host else ""
    described = ", ".join(filter(None, [reference.work, reference.edition, link]))
    return f"{described}." if reference.opened else f"{described}. *Not opened.*"
