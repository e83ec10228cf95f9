"""Browsers that lack something, or in which something fails."""

import pytest
from playwright.sync_api import expect

from calculators.publish.places import HANDBOOK
from tests.support.calculator import Calculator
from tests.support.offline import wait_until_cached
from tests.support.server import PREFIX


def run_first(host, script, code):
    """Serve a script with some code before its own."""

    def intercept(path):
        if not path.endswith(script):
            return None
        own = (host.folder / path.removeprefix(PREFIX)).read_bytes()
        return 200, {"Content-Type": "text/javascript"}, code.encode() + own

    host.intercept = intercept


@pytest.mark.parametrize(
    "fault",
    [
        "WebAssembly.Module.imports = () => { throw new Error('Refused'); };",
        "{ const { instantiate: real } = WebAssembly;"
        "WebAssembly.instantiate = (code, given) => (given?.env ? { exports: {} } : real(code, given)); }",
    ],
    ids=["it cannot link", "it links too little"],
)
def test_the_stock_loader_takes_over_from_a_tuned_start_that_fails(calculator, host, fault):
    said = []
    calculator.page.on("console", lambda message: said.append(message.text))
    host.types[".wasm"] = "application/octet-stream"
    run_first(host, "/runtime/worker.js", fault)
    assert calculator.open("friction", reynolds="1000").number("darcy") == 0.064
    assert any("the slow way" in words for words in said)
    assert calculator.visit("fluid", fluid="air").number("density") == pytest.approx(1.2046, abs=1e-4)


def test_an_ipad_is_known_as_one_in_the_worker(calculator, host):
    calculator.page.add_init_script("Object.defineProperty(navigator, 'maxTouchPoints', { value: 5 })")
    run_first(
        host, "/runtime/worker.js", 'Object.defineProperty(navigator, "platform", { value: "MacIntel" });'
    )
    assert calculator.open("friction", reynolds="1000").number("darcy") == 0.064
    (worker,) = (each for each in calculator.page.workers if "/app-" in each.url)
    assert worker.evaluate("navigator.maxTouchPoints") == 5


def test_the_site_works_online_when_cache_storage_fails(new_page, host, few_pages_dir):
    host.folder = few_pages_dir
    with new_page(service_workers="allow") as page:
        calculator = Calculator(page, host.url).open("reynolds")
        wait_until_cached(page)
        page.context.service_workers[0].evaluate(
            "void (CacheStorage.prototype.open = () => Promise.reject(new DOMException('Damaged')))"
        )
        assert calculator.open("friction", reynolds="1000").number("darcy") == 0.064


def test_an_old_browser_is_told_the_least_versions_that_the_manual_gives(calculator):
    calculator.page.add_init_script("delete String.prototype.isWellFormed")
    alert = calculator.open("friction", "failed", reynolds="1000").root.get_by_role("alert")
    for version in ("Safari 16.4", "Chrome or Edge 112", "Firefox 121"):
        expect(alert).to_contain_text(version)
        assert version in (HANDBOOK / "docs/about/index.md").read_text("utf-8")
    expect(calculator.result("darcy")).to_have_css("text-decoration-line", "line-through")
