"""The method pages' figures. matplotlib draws them, and is loaded only when the cache has none."""

from functools import cache
from html import escape
from importlib.metadata import version
from pathlib import Path

from calculators.publish.errors import BuildError
from calculators.publish.places import PACKAGE, cached, fingerprint

_SOURCES = (
    "publish/figures/*.py",
    "physics/**/*.py",
    "properties/**/*.py",
    "units/*.py",
    "records/charts.py",
)
_LIBRARIES = ("matplotlib", "fluids", "SecondaryCoolantProps")


def figure(name: str, caption: str) -> str:
    """A figure as inline SVG, so that it takes the page's colours. The caption is plain text."""
    pictures = _pictures()
    if name not in pictures:
        raise BuildError(f"there is no figure “{name}”. There are {', '.join(pictures)}")
    return (
        f'\n<figure class="pf-figure"><div class="pf-sized">{pictures[name]}</div>'
        f"<figcaption>{escape(caption)}</figcaption></figure>\n"
    )


@cache
def _pictures() -> dict[str, str]:
    sources = (path.read_bytes() for pattern in _SOURCES for path in sorted(PACKAGE.glob(pattern)))
    folder = cached(f"figures-{fingerprint([*sources, *map(version, _LIBRARIES)])}", _draw)
    return {path.stem: path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.svg"))}


def _draw(folder: Path) -> None:
    from calculators.publish.figures.gallery import FIGURES, draw

    for name in FIGURES:
        (folder / f"{name}.svg").write_text(draw(name), encoding="utf-8")
