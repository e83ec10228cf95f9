"""A page fetches and imports only the Python that it uses."""

import re
import zipfile

import pytest
from playwright.sync_api import expect

from tests.support.offline import wait_for
from tests.support.server import PREFIX

IMPORTED = """async () => {
    const { app } = document.querySelector("[data-app]").dataset;
    const { python } = await import(new URL(`../../generated/${app}/runtime/python.js`, location.href));
    return python.call("builtins.eval", "list(__import__('sys').modules)");
}"""


def sheets_and_fluids(names):
    found = (
        re.search(r"calculators[./](?:sheets|properties[./]fluids)[./]([a-z]\w*)", name) for name in names
    )
    return {match[1] for match in found if match}


def fetched_files(host):
    packs = (host.folder / path.removeprefix(PREFIX) for path in host.fetched(".zip"))
    return [name for pack in packs for name in zipfile.ZipFile(pack).namelist()]


@pytest.mark.parametrize("fluid", ["water", "air", "glycerin"])
def test_the_reynolds_page_loads_no_other_sheet_and_no_fluid_but_the_one_chosen(calculator, host, fluid):
    calculator.open("reynolds", fluid=fluid, diameter="50 mm", velocity="1 m/s")
    assert sheets_and_fluids(fetched_files(host)) == {"reynolds", fluid}
    assert sheets_and_fluids(calculator.page.evaluate(IMPORTED)) == {"reynolds", fluid}
    assert len(host.fetched(".zip")) == (4 if fluid == "air" else 3)  # A gas also needs what all gases share.


@pytest.mark.parametrize(("query", "fluid"), [("", "water"), ("?fluid=air&velocity=3", "air")])
def test_the_first_packs_do_not_wait_for_the_pages_scripts(calculator, host, query, fluid):
    host.refuses = lambda path: path.endswith("/calculator.js")
    page = calculator.page
    with page.context.expect_event("response", lambda reply: reply.url.endswith(f"/{fluid}.zip")):
        page.goto(f"{host.url}calculators/reynolds/{query}")
    assert sheets_and_fluids(fetched_files(host)) <= {"reynolds", fluid}


def test_a_page_takes_its_package_from_its_own_pack(calculator, host):
    calculator.open("network")
    assert sum("calculators/network/__init__." in name for name in fetched_files(host)) == 1


def test_the_rest_comes_when_first_needed(calculator, host):
    assert calculator.open("reynolds").fill(fluid="air").number("density") == pytest.approx(1.2046, abs=1e-4)
    assert calculator.visit("friction", reynolds="1000").number("darcy") == 0.064
    assert sheets_and_fluids(fetched_files(host)) == {"reynolds", "water", "air", "friction"}


def test_the_old_answer_is_struck_out_while_a_fluid_is_on_its_way(calculator):
    held = []
    calculator.page.context.route("**/air.zip", lambda route: held.append(route))
    calculator.open("reynolds").fill("loading", fluid="air")
    expect(calculator.result("reynolds")).to_have_css("text-decoration-line", "line-through")
    wait_for(calculator.page, lambda: held, "The fluid is asked for")[0].continue_()
    expect(calculator.wait().result("reynolds")).to_have_css("text-decoration-line", "none")


def test_a_fluid_that_does_not_come_can_be_tried_again_with_nothing_lost(calculator, host):
    host.refuses = lambda path: path.endswith("air.zip")
    calculator.open("reynolds").fill(velocity="3").fill("failed", fluid="air")
    expect(calculator.result("reynolds")).to_have_css("text-decoration-line", "line-through")
    host.refuses = lambda path: False
    calculator.root.get_by_role("button", name="Try again").click()
    assert calculator.wait().number("reynolds") == pytest.approx(3 * 0.05 / 1.5114e-5, rel=1e-3)
