"""The figures of the accuracy page, measured by the build and cached until that code changes."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from calculators.model.fields.method import METHOD
from calculators.properties.menu import MENU
from calculators.publish.checks.checker import Checker
from calculators.publish.errors import BuildError
from calculators.publish.places import PACKAGE, cached, fingerprint
from calculators.units.printing import format_number, unbroken

_SOURCES = (
    "publish/checks/*deviations.py",
    "publish/fits.py",
    "physics/**/*.py",
    "properties/**/*.py",
    "units/table.py",
    "hydraulics/friction.py",
    "records/charts.py",
)
_LIBRARIES = ("CoolProp", "fluids", "mpmath", "SecondaryCoolantProps")
_NEGLIGIBLE = 1e-6
_PROMISED = {"seawater": 0.02, "water": 1e-4}
_USUALLY_PROMISED = 1e-3
"""In density and viscosity. A fluid that is further from CoolProp stops the build."""
_COLUMNS = {"density": "Density", "dynamic_viscosity": "Viscosity"}


@cache
def measurements() -> dict[str, Any]:
    sources = (path.read_bytes() for pattern in _SOURCES for path in sorted(PACKAGE.glob(pattern)))
    folder = cached(f"accuracy-{fingerprint([*sources, *map(version, _LIBRARIES)])}", _measure)
    return dict(json.loads((folder / "deviations.json").read_text(encoding="utf-8")))


def _measure(folder: Path) -> None:
    from calculators.publish.checks.deviations import measure

    (folder / "deviations.json").write_text(json.dumps(measure()), encoding="utf-8")


@dataclass(frozen=True)
class Accuracy:
    """Its public methods are what a page's template may call."""

    checker: Checker

    def checked(self) -> str:
        """Complete only in the real pass, which follows the checking of every page."""
        return format_number(len(self.checker.checked), 7)

    def checked_pages(self) -> int:
        return len({page for page, _, _ in self.checker.checked})

    def library(self, name: str) -> str:
        return f"{name} {version(name)}"

    def solver_points(self) -> int:
        return int(measurements()["solver"]["count"])

    def solver_error(self) -> str:
        return unbroken(format_number(measurements()["solver"]["worst"], 1))

    def formula_error(self, method: str) -> str:
        return _range(measurements()["formulas"][method])

    def formulas_table(self) -> str:
        rows = (
            (METHOD.options[method], *_range_and_mean(spread))
            for method, spread in measurements()["formulas"].items()
        )
        return _table(("Formula", "Range", "Mean"), rows)

    def measured_error(self, method: str) -> str:
        return _percent(measurements()["measured"][method]["worst"])

    def measured_table(self) -> str:
        rows = (
            (METHOD.options.get(law, "64/Re"), str(spread["count"]), *_range_and_mean(spread))
            for law, spread in measurements()["measured"].items()
        )
        return _table(("Formula", "Points", "Range", "Mean"), rows)

    def band_points(self) -> str:
        return "{between} of the {count}".format_map(measurements()["band"])

    def fluid_states(self) -> int:
        return int(measurements()["fluids"]["water"]["density"]["count"])

    def fluid_error(self, term: str, only: str = "", but: str = "") -> str:
        """The worst of the fluids for which CoolProp has this property."""
        fluids = measurements()["fluids"]
        names = [only] if only else [name for name in fluids if name != but and term in fluids[name]]
        return _percent(max(fluids[name][term]["worst"] for name in names))

    def fluids_table(self) -> str:
        measured = measurements()["fluids"]
        for name, fluid in measured.items():
            worst = max(fluid[term]["worst"] for term in _COLUMNS)
            if worst > _PROMISED.get(name, _USUALLY_PROMISED):
                raise BuildError(
                    f"{name} is {_percent(worst)} from CoolProp. "
                    "If its table is stale, run python -m calculators.publish.fits"
                )
        rows = (
            (listing.label, *(_percent(fluid[term]["worst"]) for term in _COLUMNS))
            for name, listing in MENU.items()
            if (fluid := measured.get(name))
        )
        return _table(("Fluid", *_COLUMNS.values()), rows)


def _percent(share: float) -> str:
    if share < _NEGLIGIBLE:
        return f"under {_percent(_NEGLIGIBLE)}"
    return f"{100 * share:.1f}%" if share >= 0.001 else f"{format_number(100 * share, 1)}%"


def _range(spread: Mapping[str, float]) -> str:
    return f"{spread['low']:+.1%} to {spread['high']:+.1%}".replace("-", "−")


def _range_and_mean(spread: Mapping[str, float]) -> tuple[str, str]:
    return _range(spread), _percent(spread["mean"])


def _table(header: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    rule = ("---", *["--:"] * (len(header) - 1))
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, rule, *rows))
