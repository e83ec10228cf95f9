"""Finding and starting Chromium, and opening a page in it."""

import os
import shutil
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

DESKTOP = {"width": 1280, "height": 800}
QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]


def chromium_path(playwright):
    on_path = (shutil.which(name) for name in ("chromium", "chromium-browser", "google-chrome"))
    return os.environ.get("CHROMIUM") or next(filter(None, on_path), playwright.chromium.executable_path)


def launch(playwright):
    """As a reader has it."""
    return playwright.chromium.launch(executable_path=chromium_path(playwright), args=QUIET)


def launch_lean(playwright):
    """The same engine, at under half the cost of a first visit.

    The shell builds no window for each visitor, and no test runs long enough to repay optimised WebAssembly.
    """
    path = os.environ.get("CHROMIUM") or shutil.which("chromium-headless-shell") or chromium_path(playwright)
    return playwright.chromium.launch(
        executable_path=path, args=[*QUIET, "--js-flags=--liftoff-only --wasm-lazy-validation"]
    )


@contextmanager
def watched_page(browser, host, **options):
    """A first-time visitor's page. A script error or a request to another origin fails the test."""
    faults = []
    origin = host.url.removesuffix("/some/where/")
    context = browser.new_context(
        **{"viewport": DESKTOP, "service_workers": "block", "reduced_motion": "reduce", **options}
    )
    context.on("weberror", lambda error: faults.append(str(error.error)))
    context.on("request", lambda sent: origin in sent.url or faults.append(f"Request to {sent.url}"))
    try:
        yield context.new_page()
    finally:
        context.close()
    assert faults == []


if __name__ == "__main__":
    with sync_playwright() as found:
        raise SystemExit(not Path(chromium_path(found)).is_file())
