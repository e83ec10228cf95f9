"""The real build, on a copy of the sources with one thing spoiled or added."""

import re
import socket
import subprocess
import sys
from urllib.request import urlopen

import pytest

from tests.support.handbook import keep_only, leave_out, replace_in, run_in, run_with_packs

PREPARE = """from mkdocs.config import load_config
config = load_config()
config.plugins.on_config(config)
"""
"""Only the handbook's own part of a build, which ends before MkDocs renders the pages."""


def refusal(copy, builder="mkdocs"):
    done = run_in(copy, builder, "build")
    assert done.returncode != 0
    assert not (copy / "site/index.html").exists()
    return done.stdout


def refusal_of_the_packs(copy):
    keep_only(copy)
    done = run_with_packs(copy, ["friction"], PREPARE)
    assert done.returncode != 0
    return done.stdout


@pytest.mark.parametrize("builder", ["mkdocs", "zensical"])
def test_a_changed_published_value_fails_the_build(copy, builder):
    keep_only(copy, "examples/water-50-mm.md")
    replace_in(copy / "docs/examples/water-50-mm.md", "74,700", "74,800")
    said = refusal(copy, builder)
    assert "examples/water-50-mm.md: reynolds is published as 74,800, but computed as 74,701" in said


def test_a_changed_constant_fails_the_build(copy):
    keep_only(copy, "examples/steel-pipe.md")
    replace_in(copy / "calculators/physics/friction.py", "_VISCOUS = 2.51", "_VISCOUS = 2.71")
    assert re.search(r"steel-pipe.md: darcy is published as 0.0186, but computed as 0.0187", refusal(copy))


def test_an_import_that_the_browser_lacks_fails_the_build_though_no_case_reaches_it(copy):
    with (copy / "calculators/model/fields/pipes/wall.py").open("a") as module:
        module.write("\n\ndef rarely_called() -> None:\n    import sqlite3\n")
    assert re.search(r"do not run in Pyodide.*sqlite3", refusal_of_the_packs(copy), re.DOTALL)


def test_a_module_lost_from_the_trimmed_library_fails_the_build(copy):
    replace_in(
        copy / "calculators/publish/runtime/bundle.py",
        "paths & every.keys()",
        'paths & every.keys() - {"difflib.py"}',
    )
    assert "No module named 'difflib'" in refusal_of_the_packs(copy)


def test_a_second_build_writes_no_generated_file_again(copy):
    def written():
        assert run_in(copy, "prepare").returncode == 0
        return {path: path.stat().st_mtime_ns for path in (copy / "docs").rglob("*") if path.is_file()}

    keep_only(copy)
    (copy / "prepare.py").write_text(PREPARE)
    first = written()
    assert written() == first
    offline = (copy / "docs/offline.js").read_text()
    replace_in(copy / "docs/index.md", "Where next", "Where now")
    written()
    assert (copy / "docs/offline.js").read_text() != offline


def test_mkdocs_serve_shows_an_edit_and_writes_nothing_that_would_build_it_again(copy):
    leave_out(copy, "calculators", "examples", "method", "reference")
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    command = [sys.executable, "-m", "mkdocs", "serve", "--dev-addr", address]
    with subprocess.Popen(command, cwd=copy, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            assert any("Serving on" in line for line in server.stderr)
            offline = (copy / "docs/offline.js").read_text()
            replace_in(copy / "docs/index.md", "Where next", "Where now")
            assert any("Reloading browsers" in line for line in server.stderr)
            with urlopen(f"http://{address}/") as page:
                assert b"Where now" in page.read()
            assert (copy / "docs/offline.js").read_text() == offline
        finally:
            server.terminate()
