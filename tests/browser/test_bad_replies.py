"""A sign-in page, a captive portal's reply or half a file, sent or stored in place of the site's own."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.calculator import Calculator
from tests.support.offline import go_offline, wait_until, wait_until_cached
from tests.support.server import PREFIX, TYPES, Host

SIGN_IN = b"<!doctype html><html><head><title>Sign in</title></head><body><h1>Sign in</h1></body></html>"
HTML = {"Content-Type": "text/html", "Access-Control-Allow-Origin": "*"}
FOR_EVER = {"Cache-Control": "max-age=31536000, immutable"}
FIRST_WORKER = Path(__file__).parents[1] / "released/1.0.0/service-worker.js"
INSTALL = """async (script) => {
    const { installing } = await navigator.serviceWorker.register(script);
    while (!["activated", "redundant"].includes(installing.state)) {
        await new Promise((resolve) => (installing.onstatechange = resolve));
    }
    return installing.state;
}"""
SIZES_CACHED = """async () => {
    const sizes = [];
    for (const cache of await Promise.all((await caches.keys()).map((name) => caches.open(name)))) {
        for (const key of await cache.keys()) {
            sizes.push([key.url, (await (await cache.match(key)).blob()).size]);
        }
    }
    return sizes;
}"""
SPOIL = """async ([ending, body, type]) => {
    const cache = await caches.open((await caches.keys())[0]);
    const key = (await cache.keys()).find(({ url }) => url.endsWith(ending));
    await cache.put(key, new Response(body, { headers: { "Content-Type": type } }));
}"""


@pytest.fixture
def host(host, few_pages_dir):
    host.folder = few_pages_dir
    return host


@pytest.fixture
def visitor(browser, host):
    """The theme's script throws when it is given a sign-in page, so script errors are not watched for."""
    with browser.new_context() as context:
        yield Calculator(context.new_page(), host.url)


@pytest.fixture
def spoil(host, tmp_path):
    """`spoil(kind, *endings)` sends a bad reply for each path that so ends. `spoil()` stops that."""

    def half(path, is_declared_whole):
        file = file_at(host, path)
        body = file.read_bytes()
        kind = TYPES.get(file.suffix, "text/html" if path.endswith("/") else "text/plain")
        length = {"Content-Length": str(len(body))} if is_declared_whole else {}
        return 200, {"Content-Type": kind, **FOR_EVER, **length}, body[: len(body) // 2]

    def start(kind=None, *endings):
        def intercept(path):
            if path == "/sign-in":
                return 200, HTML, SIGN_IN
            return replies[kind](path) if path.endswith(endings) else None

        host.intercept = intercept

    with Host(tmp_path) as other:
        other.intercept = lambda path: (200, HTML, SIGN_IN)
        replies = {
            "redirect": lambda path: (302, {"Location": "/sign-in"}, b""),
            "lasting redirect": lambda path: (301, {"Location": "/sign-in", **FOR_EVER}, b""),
            "other host": lambda path: (302, {"Location": other.url}, b""),
            "portal": lambda path: (200, HTML | FOR_EVER, SIGN_IN),
            "unauthorized": lambda path: (401, HTML, SIGN_IN),
            "half": lambda path: half(path, False),
            "cut off": lambda path: half(path, True),
        }
        yield start


def file_at(host, path):
    return host.folder / (path.partition(PREFIX)[2] + "index.html" * path.endswith("/"))


def wrongly_cached(page, host):
    return [url for url, size in page.evaluate(SIZES_CACHED) if size != file_at(host, url).stat().st_size]


def install(visitor):
    return visitor.page.evaluate(INSTALL, f"{visitor.url}offline.js")


def assert_answers(visitor):
    assert visitor.open("friction", reynolds="1000").number("darcy") == 0.064


@pytest.mark.parametrize("kind", ["redirect", "other host", "portal", "half", "cut off"])
def test_no_bad_reply_gets_into_the_offline_copy(visitor, host, spoil, kind):
    page = visitor.page
    page.goto(f"{host.url}about/", wait_until="networkidle")
    (bundle,) = host.folder.glob("assets/javascripts/bundle.*.js")
    for ending in ("/faq/", "/core.zip", ".wasm", bundle.name, "/site.css", "/search_index.json"):
        page.context.new_cdp_session(page).send("Network.clearBrowserCache")
        page.evaluate("caches.keys().then((names) => Promise.all(names.map((name) => caches.delete(name))))")
        spoil(kind, ending)
        assert install(visitor) == "redundant", ending
        assert wrongly_cached(page, host) == []
    spoil()
    assert install(visitor) == "activated"
    assert wrongly_cached(page, host) == []
    go_offline(visitor, host)
    assert_answers(visitor)


@pytest.mark.parametrize("kind", ["redirect", "other host", "portal", "unauthorized"])
def test_when_the_session_ends_the_site_works_on_and_a_reload_signs_in(visitor, host, spoil, kind):
    page = visitor.open("reynolds").page
    wait_until_cached(page)
    spoil(kind, "/", ".css", ".js", ".json", ".zip", ".wasm")
    assert visitor.visit("friction", reynolds="1000").number("darcy") == 0.064
    (app,) = host.folder.glob("generated/app-*")
    read = "(url) => fetch(url).then((reply) => reply.text())"
    for path in ("generated/site.css", "search/search_index.json"):
        assert page.evaluate(read, host.url + path) == (host.folder / path).read_text(encoding="utf-8")
    assert page.evaluate(read, f"{host.url}generated/{app.name}/workbook.zip") == SIGN_IN.decode()
    page.reload()
    expect(page.locator("h1")).to_have_text("Sign in")
    spoil()
    assert_answers(visitor)
    assert wrongly_cached(page, host) == []


@pytest.mark.parametrize("kind", ["redirect", "other host", "portal"])
def test_with_no_offline_copy_a_link_leads_to_the_sign_in_page(visitor, host, spoil, kind):
    visitor.page.goto(f"{host.url}about/")
    spoil(kind, "/faq/")
    visitor.follow("faq/")
    expect(visitor.page.locator("h1")).to_have_text("Sign in")


@pytest.mark.parametrize(
    ("kind", "ending"),
    [
        ("redirect", ".wasm"),
        ("lasting redirect", ".wasm"),
        ("portal", "/core.zip"),
        ("portal", "/worker.js"),
        ("portal", "/python-status.js"),
        ("half", ".wasm"),
        ("half", "/core.zip"),
        ("half", "/friction.zip"),
        ("half", "/form.js"),
    ],
)
def test_a_bad_reply_is_told_and_does_not_outlast_the_next_visit(visitor, spoil, kind, ending):
    spoil(kind, ending)
    visitor.open("friction", "failed")
    expect(visitor.root.get_by_role("alert")).to_contain_text("could not be loaded")
    visitor.page.goto("about:blank")
    spoil()
    assert_answers(visitor)


def test_a_bad_copy_of_the_script_that_repairs_the_others_is_replaced(visitor, host, spoil):
    spoil("portal", "/head.js", "/repair.js")
    visitor.page.goto(f"{host.url}about/", wait_until="networkidle")
    spoil()
    assert_answers(visitor)


def test_a_damaged_offline_copy_is_replaced(visitor, host):
    page = visitor.open("reynolds").page
    wait_until_cached(page)
    for damage in (
        [".wasm", SIGN_IN.decode(), "text/html"],
        [".wasm", "\0asm", "application/wasm"],
        ["/core.zip", "PK", "application/zip"],
        ["/python.js", "export class", "text/javascript"],
        ["/calculators/friction/", SIGN_IN.decode(), "text/html"],
    ):
        page.evaluate(SPOIL, damage)
        page.goto("about:blank")
        assert_answers(visitor)
    assert wrongly_cached(page, host) == []
    go_offline(visitor, host)
    assert_answers(visitor)


@pytest.mark.parametrize(
    ("kind", "endings"),
    [
        ("redirect", (".wasm", ".zip", "/faq/")),
        ("portal", ("/offline.js", "/python-status.js", ".min.js", ".css", "_index.json", "/faq/")),
        ("half", (".wasm", ".min.js", "/faq/")),
    ],
)
def test_what_the_first_release_kept_by_mistake_is_replaced(visitor, host, spoil, kind, endings):
    page = visitor.page
    (release,) = re.findall("const RELEASE = (.*);", (host.folder / "offline.js").read_text(encoding="utf-8"))
    release = json.dumps(json.loads(release) | {"version": "first"})
    script = re.sub("(?<=const RELEASE = ).*", lambda _: release, FIRST_WORKER.read_text(encoding="utf-8"))
    page.goto(f"{host.url}about/", wait_until="networkidle")
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    spoil(kind, *endings)
    spoiled, first = host.intercept, (200, {"Content-Type": "text/javascript"}, script.encode())
    host.intercept = lambda path: first if path == f"{PREFIX}offline.js" else spoiled(path)
    assert install(visitor) == "activated"
    assert len(wrongly_cached(page, host)) >= len(endings)
    spoil()
    assert_answers(visitor)
    wait_until(page, "caches.keys().then((names) => !names.some((name) => name.endsWith(' first')))")
    assert wrongly_cached(page, host) == []
    go_offline(visitor, host)
    assert_answers(visitor)
    page.goto(f"{host.url}faq/")
    expect(page.locator(".md-header")).to_have_css("position", "sticky")
