"""The generated files of the site, written into `docs` so that any site generator copies them.

Scripts and Python share one folder, named for their contents. A page can so only ever run with its own.
"""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from calculators.publish.bundle import lock_info, python_packs
from calculators.publish.font import math_font
from calculators.publish.npm import PYODIDE, fetch
from calculators.publish.places import PACKAGE, fingerprint

_WEB = PACKAGE / "web"
_SERVICE_WORKER = "service-worker.js"
_RUNTIME = f"pyodide-{fingerprint([PYODIDE.sha512])}"
# Some hosts do not know that .mjs is JavaScript.
_RUNTIME_FILES = {"pyodide.js": "pyodide.mjs", "pyodide.asm.js": "", "pyodide.asm.wasm": ""}
_FETCHED_ONLY_ON_USE = ("workbook.zip",)


@dataclass(frozen=True)
class App:
    folder: str
    files: Mapping[str, bytes]
    """By path under `generated`."""


def _filled(script: str, constant: str, value: object) -> bytes:
    code = (_WEB / script).read_text(encoding="utf-8")
    return re.sub(f"(?<=const {constant} = ).*", lambda _: f"{json.dumps(value)};", code).encode()


@cache
def browser_app() -> App:
    runtime = {name: (fetch(PYODIDE) / (was or name)).read_bytes() for name, was in _RUNTIME_FILES.items()}
    packs = python_packs()
    manifest = {
        "runtime": f"../{_RUNTIME}/",
        "startBytes": len(runtime["pyodide.asm.wasm"]) + len(packs["core"]),
        "lock": {"info": lock_info(), "packages": {}},
    }
    app = {path.name: path.read_bytes() for path in sorted(_WEB.glob("*.js")) if path.name != _SERVICE_WORKER}
    app["worker.js"] = _filled("worker.js", "MANIFEST", manifest)
    app |= {f"{name}.zip": content for name, content in packs.items()}
    folder = f"app-{fingerprint(app.values())}"
    files = {f"{folder}/{name}": content for name, content in app.items()}
    return App(folder, files | {f"{_RUNTIME}/{name}": content for name, content in runtime.items()})


def write_assets(docs: Path, pages: Iterable[str], version: str) -> None:
    """`pages` are addresses from the site's root, and `version` changes whenever a source does."""
    generated = {**browser_app().files, **math_font()}
    release = {
        "version": fingerprint([version, browser_app().folder]),
        "pages": list(pages),
        "files": [f"generated/{path}" for path in generated if not path.endswith(_FETCHED_ONLY_ON_USE)],
    }
    files = {docs / "generated" / path: content for path, content in generated.items()}
    # A service worker looks after only the folder that it is in, so this one stands at the root.
    files[docs / "offline.js"] = _filled(_SERVICE_WORKER, "RELEASE", release)
    for path, content in files.items():
        # Writing an unchanged file would set `mkdocs serve` building again, without end.
        if not path.is_file() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    for path in sorted((docs / "generated").rglob("*"), reverse=True):
        if path.is_file() and path not in files:
            path.unlink()
        elif path.is_dir() and not any(path.iterdir()):
            path.rmdir()
