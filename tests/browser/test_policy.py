"""The site under the hosting page's Content-Security-Policy, as built by MkDocs and by Zensical."""

import io
import re

import pytest
from openpyxl import Workbook
from playwright.sync_api import expect

from calculators import sheets
from calculators.publish.places import HANDBOOK
from tests.browser.test_network_map import CORNER
from tests.support.calculator import Calculator
from tests.support.network_page import NetworkPage
from tests.support.offline import go_offline, wait_until, wait_until_cached
from tests.support.server import Host

HOSTING = (HANDBOOK / "docs/about/hosting.md").read_text(encoding="utf-8")
(POLICY,) = re.findall(r"^Content-Security-Policy: (.+)$", HOSTING, re.MULTILINE)
WATCH = """addEventListener("securitypolicyviolation", (event) =>
    console.error(`Content Security Policy: ${event.violatedDirective} in ${event.sourceFile}`))"""


@pytest.fixture(scope="module", params=["mkdocs", "zensical"])
def built(request):
    return request.getfixturevalue({"mkdocs": "site_dir", "zensical": "zensical_dir"}[request.param])


@pytest.fixture
def host(built):
    with Host(built) as host:
        host.headers["Content-Security-Policy"] = POLICY
        yield host


@pytest.fixture
def page(new_page):
    said = []
    with new_page(service_workers="allow") as page:
        page.add_init_script(WATCH)
        page.context.on("console", lambda message: said.append(message.text))
        yield page
    assert [text for text in said if "Content Security Policy" in text] == []


def test_the_policy_stops_an_inline_script(new_page, host):
    with new_page() as page:
        page.goto(host.url)
        page.evaluate(
            """document.head.append(
                Object.assign(document.createElement("script"), { text: "document.title = 'Ran'" }))"""
        )
        assert "Pipe Flow Handbook" in page.title()


def test_no_page_has_an_inline_script(built):
    tags = {
        tag for path in built.rglob("*.html") for tag in re.findall("<script[^>]*>", path.read_text("utf-8"))
    }
    assert {tag for tag in tags if " src=" not in tag} == {'<script id="__config" type="application/json">'}


def test_the_workbook_prints_from_its_button(page, host):
    page.goto(f"{host.url}examples/workbook/")
    page.evaluate("void (window.print = () => (window.isPrinted = true))")
    page.get_by_role("button", name="Print the workbook").click()
    assert page.evaluate("window.isPrinted")


def test_every_calculator_answers_from_a_page_of_prose_and_offline(calculator, host):
    page = calculator.page
    page.goto(f"{host.url}examples/water-50-mm/")
    page.evaluate("window.isSameDocument = true")
    page.get_by_role("link", name="Open in calculator").click()
    expect(calculator.wait().result("reynolds")).to_have_text("74,701")
    for name in sheets.names():
        assert calculator.visit(name).values()
    assert page.evaluate("window.isSameDocument")
    wait_until_cached(page)
    go_offline(calculator, host)
    assert calculator.open("friction", reynolds="1000").number("darcy") == 0.064
    network = NetworkPage(page, host.url).open("network").open_file(CORNER, "corner.csv")
    assert network.found("links", "flow")["AB"] == pytest.approx(0.00512)
    expect(network.root.locator(".pf-stage")).to_have_css("display", "grid")
    assert b"AB" in network.downloaded(network.action("save"))[1]


def test_the_line_list_reads_a_workbook_and_gives_a_download(calculator):
    book, file = Workbook(), io.BytesIO()
    book.active.append(["Tag", "Diameter (mm)", "Velocity (m/s)"])
    book.active.append(["Riser", 50, 1])
    book.save(file)
    lines = calculator.open("lines")
    with lines.page.expect_file_chooser() as chooser:
        lines.root.locator("[data-action=open]").click()
    chooser.value.set_files({"name": "plant.xlsx", "mimeType": "application/zip", "buffer": file.getvalue()})
    expect(lines.root.locator(".pf-file-name")).to_have_text("plant.xlsx")
    assert lines.wait().number("reynolds") == pytest.approx(49_831, abs=1)  # Water at 20 C, by CoolProp.
    with lines.page.expect_download() as download:
        lines.root.get_by_role("button", name="Download CSV").click()
    assert "Riser,50,1," in download.value.path().read_text(encoding="utf-8")


def test_python_starts_without_waiting_for_the_scripts_and_their_failure_is_told(calculator, host):
    host.refuses = lambda path: path.endswith("/python.js")
    calculator.open("friction", "failed", reynolds="1000")
    expect(calculator.root.get_by_role("alert")).to_contain_text("could not be loaded")
    assert calculator.page.evaluate("window.earlyPython instanceof Worker")
    host.refuses = lambda path: False
    calculator.root.get_by_role("button", name="Try again").click()
    assert calculator.wait().number("darcy") == 0.064


def test_the_loss_of_the_script_that_loads_the_others_is_told(browser, host):
    told = "getComputedStyle(document.querySelector('python-status'), '::after').content"
    with browser.new_context() as context:  # The theme's script throws without it.
        host.refuses = lambda path: path.endswith("/head.js")
        calculator = Calculator(context.new_page(), host.url).open("friction", "loading")
        assert "could not be loaded" in calculator.page.evaluate(told)
        expect(calculator.root.locator("python-status")).to_be_visible()
        host.refuses = lambda path: False
        assert calculator.open("friction").page.evaluate(told) == "none"


def test_search_finds_a_page(page, host):
    host.has_search = True
    page.goto(f"{host.url}about/", wait_until="networkidle")
    page.locator(".md-search input, .md-search button").first.click()
    page.keyboard.type("Fanning", delay=50)
    expect(page.locator("a[href*=friction]", has=page.locator("mark")).first).to_be_visible()


def test_a_chosen_colour_scheme_is_back_before_the_themes_script(page, host):
    page.goto(f"{host.url}about/")
    page.locator("label[for=__palette_1]").click()
    wait_until(page, "document.body.dataset.mdColorScheme === 'slate'")
    page.route("**/bundle.*.js", lambda route: route.abort())
    page.goto(f"{host.url}faq/")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
