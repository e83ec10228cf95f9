"""A copy of the handbook's sources, for a test that spoils or extends them."""

import shutil
import subprocess
import sys

from calculators.publish.places import HANDBOOK


def copy_handbook(folder):
    built = shutil.ignore_patterns("generated", "__pycache__")
    for name in ("calculators", "docs"):
        shutil.copytree(HANDBOOK / name, folder / name, ignore=built)
    shutil.copy(HANDBOOK / "mkdocs.yml", folder)
    return folder


def run_in(folder, *arguments, **options):
    """Run a module with the copy's own `calculators`, since `python -m` looks in its folder first."""
    command = [sys.executable, "-m", *arguments]
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return subprocess.run(command, cwd=folder, encoding="utf-8", check=False, **streams, **options)


def replace_in(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
