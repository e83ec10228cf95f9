import gc
from pathlib import Path

import pytest
from hypothesis import settings

from calculators.framework.sheet import Sheet

pytest_plugins = ["tests.support.builds", "tests.support.lists"]

# The same examples on every run and machine, however busy it is.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

gc.set_threshold(50_000)  # Collecting tests, like most that they do, makes much and drops little.

BROWSER_TESTS = Path(__file__).with_name("browser")
BUILD_FIXTURES = {"site_dir", "zensical_dir", "copy"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Mark what `tests/quick` leaves out, so that no test has to say so itself."""
    for item in items:
        if BROWSER_TESTS in item.path.parents or BUILD_FIXTURES.intersection(item.fixturenames):
            item.add_marker(pytest.mark.slow)


def pytest_collection_finish():
    gc.freeze()  # Or every full collection would walk thousands of tests, and the libraries that check them.


@pytest.fixture(scope="session", autouse=True)
def only_declared_results():
    """Whatever case any test calculates, its sheet must have declared each result."""
    run = Sheet.run

    def checked(sheet, inputs, **options):
        report = run(sheet, inputs, **options)
        assert report.values.keys() - set(sheet.results) == set(), f"{sheet.name} does not declare these"
        return report

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Sheet, "run", checked)
        yield
