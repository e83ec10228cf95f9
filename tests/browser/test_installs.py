"""The package installed outside the checkout, and the site built by Zensical."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

from calculators.publish.places import HANDBOOK
from tests.support.calculator import Calculator
from tests.support.handbook import copy_handbook, leave_out

UV = Path(sys.executable).with_name("uv")


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The work as it stands, committed."""
    folder = copy_handbook(tmp_path_factory.mktemp("repository"))
    leave_out(folder, "examples", "method", "reference")
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(HANDBOOK / name, folder)
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], [*identity, "commit", "-m", "All"]):
        run("git", *step, cwd=folder)
    return folder


def oldest_python():
    """3.11 where the machine has it, and else the next."""
    for version in ("3.11", "3.12", "3.13"):
        command = [UV, "python", "find", "--no-project", "--system", version]
        if found := subprocess.run(
            command, cwd=HANDBOOK.anchor, capture_output=True, text=True
        ).stdout.strip():
            return found
    return sys.executable


def install(requirement, python, folder):
    run(UV, "venv", "--python", python, folder / "venv", cwd=folder)
    run(UV, "pip", "install", "--python", folder / "venv", requirement, cwd=folder)
    return folder / "venv/bin/pipeflow"


def assert_calculates(pipeflow, folder):
    answer = run(
        pipeflow, "fluid", "--fluid", "ethylene-glycol", "--concentration", "20%", "--json", cwd=folder
    )
    assert json.loads(answer)["values"]["density"] == pytest.approx(1024.1, abs=0.05)


def test_a_wheel_calculates_and_with_its_extra_builds_the_site(repository, tmp_path, calculator, host):
    run(UV, "build", "--out-dir", tmp_path, cwd=repository)
    (wheel,) = tmp_path.glob("*.whl")
    pipeflow = install(wheel, oldest_python(), tmp_path)
    assert_calculates(pipeflow, tmp_path)
    refused = subprocess.run(
        [pipeflow, "site", "build", "public"], cwd=tmp_path, capture_output=True, text=True
    )
    assert (refused.returncode, "[site] extra" in refused.stderr) == (2, True)

    run(UV, "pip", "install", "--python", tmp_path / "venv", f"{wheel}[site]", cwd=tmp_path)
    run(pipeflow, "site", "build", "public", "--site-url", "https://example.org/pipes/", cwd=tmp_path)
    assert "https://example.org/pipes/calculators/reynolds/" in (tmp_path / "public/sitemap.xml").read_text()
    host.folder = tmp_path / "public"
    assert calculator.open("friction", reynolds="1000").number("darcy") == 0.064


def test_an_install_from_git_serves_the_site(repository, tmp_path, browser):
    pipeflow = install(f"pipe-flow-handbook[site] @ git+{repository.as_uri()}", sys.executable, tmp_path)
    assert_calculates(pipeflow, tmp_path)
    command = [pipeflow, "site", "serve", "--port", "0"]
    settings = os.environ | {"TMPDIR": str(tmp_path)}
    with subprocess.Popen(command, cwd=tmp_path, env=settings, stdout=subprocess.PIPE, text=True) as server:
        try:
            said = next(line for line in server.stdout if "handbook is at" in line)
            with browser.new_context() as context:
                calculator = Calculator(context.new_page(), said.split()[4].rstrip("."))
                assert calculator.open("friction", reynolds="1000").number("darcy") == 0.064
        finally:
            server.terminate()


def test_a_build_does_not_erase_a_folder_of_other_files(tmp_path):
    (tmp_path / "thesis.txt").write_text("Years of work")
    command = [Path(sys.executable).with_name("pipeflow"), "site", "build", tmp_path]
    assert subprocess.run(command, capture_output=True).returncode == 2
    assert (tmp_path / "thesis.txt").exists()


def test_zensical_builds_working_calculators_from_the_same_sources(zensical_dir, calculator, host):
    host.folder = zensical_dir
    assert calculator.open("friction").fill(reynolds="1000").number("darcy") == 0.064
    calculator.page.goto(f"{host.url}examples/water-50-mm/")
    calculator.page.get_by_role("link", name="Open in calculator").click()
    expect(calculator.wait().result("reynolds")).to_have_text("74,701")
