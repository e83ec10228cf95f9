"""A copy of the handbook's sources, for a test that spoils or extends them."""

import shutil
import subprocess
import sys

from calculators.publish.places import HANDBOOK


def copy_handbook(folder):
    built = shutil.ignore_patterns("generated", "*.pyc.*")  # Another worker may be writing bytecode.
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


def keep_only(folder, *pages):
    """Spare the build every other page, for a test that stops before the navigation is read."""
    for path in (folder / "docs").rglob("*.md"):
        if path.relative_to(folder / "docs").as_posix() not in ("index.md", *pages):
            path.unlink()


def leave_out(folder, *sections):
    """Spare MkDocs the rendering of these sections. The build still checks their pages."""
    patterns = "".join(f"\n  /{section}/" for section in sections)
    replace_in(folder / "mkdocs.yml", "exclude_docs: ", f"exclude_docs: |{patterns}\n  ")


def run_with_packs(folder, packs, script):
    """Run a script in which the build makes only the core and these packs, as each is slow to make."""
    (folder / "few_packs.py").write_text(
        "from calculators.publish.runtime import bundle\n"
        "every = bundle._entries\n"
        "bundle._entries = lambda sources: {\n"
        "    pack: module for pack, module in every(sources).items()\n"
        f"    if pack in {('core', *packs)} or not module.startswith('calculators.')\n"
        f"}}\n{script}"
    )
    return run_in(folder, "few_packs")
