"""What happens when the macros plugin loads: check every page, then write the generated files.

None of it waits for a hook after the build, because Zensical runs no hooks.
"""

import sys
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import Any

from jinja2 import TemplateError

from calculators import sheets
from calculators.publish.checks.licences import gather_licences
from calculators.publish.checks.shipped import Theme, find_theme, shipped_parts
from calculators.publish.content.macros import Macros, Site
from calculators.publish.content.pages import read_pages
from calculators.publish.errors import BuildError
from calculators.publish.places import PACKAGE, fingerprint
from calculators.publish.runtime.app import browser_app
from calculators.publish.runtime.assets import write_assets

_GENERATED = ("generated", "offline.js")


def set_up(env: Any) -> None:
    docs = Path(env.conf.get("root_dir") or "", env.conf["docs_dir"])
    site = prepare(docs, find_theme(env.conf, docs))

    def for_this_page(name: str) -> Callable[..., Any]:
        def macro(*arguments: object, **options: object) -> Any:
            path = env.page.file.src_uri if hasattr(env.page, "file") else env.page.path
            return Macros(site, site.pages[path]).names()[name](*arguments, **options)

        return macro

    for name in Macros(site, site.pages["index.md"]).names():
        env.macro(for_this_page(name), name)


def prepare(docs: Path, theme: Theme | None = None) -> Site:
    docs = docs.resolve()
    if theme is None:  # Zensical's first call comes before it shares its settings.
        theme = find_theme({"theme_dirs": [sys.modules["zensical.config"].get_theme_dir("material")]}, docs)
    try:
        return _prepare(docs, theme, _stamp(docs))
    except BuildError as error:
        raise SystemExit(f"\nThe handbook cannot be built. {error}") from None


def _source_files(docs: Path) -> list[Path]:
    found = (path for path in docs.rglob("*") if path.relative_to(docs).parts[0] not in _GENERATED)
    return sorted(path for path in (*found, *docs.parent.glob("mkdocs.yml")) if path.is_file())


def _stamp(docs: Path) -> str:
    return str([(str(path), path.stat().st_mtime_ns) for path in _source_files(docs)])


@lru_cache(maxsize=1)
def _prepare(docs: Path, theme: Theme, stamp: str) -> Site:
    """Zensical loads the plugin for every page. `stamp` tells when the sources have really changed."""
    site = Site(read_pages(docs))
    check_pages(site)
    site.app = browser_app().folder
    site.licences = gather_licences(shipped_parts(browser_app().files, theme, docs), theme)
    write_assets(docs, [page.address for page in site.pages.values()], _offline_version(docs))
    return site


def _offline_version(docs: Path) -> str:
    # `mkdocs serve` keeps nothing offline, and a new version in `docs` would make it build every edit twice.
    if "mkdocs.commands.serve" in sys.modules:
        return ""
    sources = [*_source_files(docs), *sorted(PACKAGE.glob("publish/**/*.py"))]
    return fingerprint(path.read_bytes() for path in sources)


def check_pages(site: Site) -> None:
    """Run every page's macros once, and raise one `BuildError` with all that is wrong."""
    for name in sheets.names():
        sheets.find_sheet(name)  # Importing a calculator records its equations.
    for page in site.pages.values():
        macros = Macros(site, page)
        try:
            macros.records  # noqa: B018
            macros.render()
        except (BuildError, TemplateError) as error:
            site.checker.report(page.path, str(error))
        except (AttributeError, LookupError, TypeError, ValueError) as error:
            site.checker.report(page.path, f"a macro failed: {error!r}")
    if problems := site.checker.problems:
        count = f"{len(problems)} problem{'s' if len(problems) > 1 else ''}"
        raise BuildError("\n  ".join([f"Its pages have {count}:", *problems]))
