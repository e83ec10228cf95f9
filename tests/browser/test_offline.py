"""The site with the network gone, and with a new version in its place."""

import shutil

import pytest
from playwright.sync_api import expect

from calculators.publish.content.pages import read_pages
from calculators.publish.places import HANDBOOK
from tests.support.calculator import Calculator
from tests.support.offline import go_offline, wait_until, wait_until_cached

NOT_CACHED = """async (pages) => {
    const missing = [], styles = new Set();
    for (const [url, size] of pages) {
        const page = await fetch(url).then((reply) => reply.blob(), () => new Blob());
        if (page.size !== size) missing.push(url);
        for (const [, path] of (await page.text()).matchAll(/rel="stylesheet" href="([^"]+)"/g)) {
            styles.add(new URL(path, url).href);
        }
    }
    for (const url of styles) if (!(await fetch(url).catch(() => ({}))).ok) missing.push(url);
    return styles.size ? missing : ["any style"];
}"""


@pytest.fixture
def visitor(new_page, host):
    """Someone who has had one answer, and whose browser has finished keeping the site."""
    with new_page(service_workers="allow") as page:
        calculator = Calculator(page, host.url).open("reynolds")
        wait_until_cached(page)
        yield calculator


@pytest.fixture
def next_version(site_dir, tmp_path):
    """A deployment whose scripts, Python and pages all differ from the first's."""
    folder = shutil.copytree(site_dir, tmp_path / "next")
    (app,) = folder.glob("generated/app-*")
    app.rename(app.with_name("app-0123456789ab"))
    for path in (folder / "offline.js", *folder.rglob("*.html")):
        text = path.read_text(encoding="utf-8").replace(app.name, "app-0123456789ab")
        text = text.replace('"version": "', '"version": "next').replace("</h1>", " anew</h1>")
        path.write_text(text, encoding="utf-8")
    return folder


def test_after_one_visit_everything_works_offline(host, request):
    host.has_search = True
    visitor = request.getfixturevalue("visitor")
    go_offline(visitor, host)
    page = visitor.page
    addresses = [each.address for each in read_pages(HANDBOOK / "docs").values()]
    for address in {address.partition("/")[0]: address for address in addresses}.values():
        assert page.goto(host.url + address).ok, address
        expect(page.locator(".md-header")).to_have_css("position", "sticky")
    built = [(host.url + each, (host.folder / each / "index.html").stat().st_size) for each in addresses]
    assert page.evaluate(NOT_CACHED, built) == []
    assert visitor.open("fluid", fluid="ethylene-glycol", concentration="20 %").number(
        "density"
    ) == pytest.approx(1024.1, abs=0.05)
    visitor.visit("lines")
    page.get_by_role("textbox", name="Search").press_sequentially("Fanning")
    expect(page.locator(".md-search-result__item").first).to_be_visible()
    assert host.fetched("workbook.zip") == []


def test_a_repeat_visit_fetches_no_runtime(host, few_pages_dir, request):
    host.folder = few_pages_dir
    visitor = request.getfixturevalue("visitor")
    visitor.page.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")
    host.served.clear()
    visitor.open("friction")
    assert host.fetched("pyodide") + host.fetched("/app-") == []


def test_a_new_deployment_replaces_the_old_one_whole(visitor, host, next_version):
    page = visitor.page
    host.folder = next_version
    host.served.clear()
    # The page on show still runs the old Python when it follows this link.
    visitor.follow("calculators/friction/?reynolds=1000")
    page.wait_for_event("worker", lambda worker: "app-0123456789ab" in worker.url)
    assert visitor.wait().number("darcy") == 0.064
    assert host.fetched("app-0123456789ab/core.zip")
    wait_until(page, "caches.keys().then((all) => all.length && all.every((name) => name.includes(' next')))")
    assert len(host.served) < 1000
    go_offline(visitor, host)
    visitor.open("plate")
    expect(page.locator("h1")).to_contain_text("anew")
