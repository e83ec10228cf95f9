"""Chromium, on the built site. Every test also fails on a script error or a request to another origin."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.calculator import Calculator
from tests.support.chromium import launch_lean, watched_page
from tests.support.server import Host

# The default of 5 s is too short while another worker builds the site.
expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch_lean(playwright)


@pytest.fixture
def host(site_dir):
    with Host(site_dir) as host:
        yield host


@pytest.fixture
def new_page(browser, host):
    """Opens a first-time visitor's page: `with new_page(color_scheme="dark") as page`."""
    return lambda **options: watched_page(browser, host, **options)


@pytest.fixture
def page(new_page):
    with new_page() as page:
        yield page


@pytest.fixture
def calculator(page, host):
    return Calculator(page, host.url)


@pytest.fixture(scope="session")
def running(browser, site_dir):
    with Host(site_dir) as host, watched_page(browser, host) as page:
        yield Calculator(page, host.url).open("fluid")


@pytest.fixture
def warm(running):
    """A page whose Python has started already, for tests that need no first visit. Go on with `visit`."""
    running.page.evaluate("localStorage.clear(); sessionStorage.clear()")
    running.follow("calculators/")
    running.root.wait_for(state="detached")
    return running
