"""Firefox and WebKit, through Selenium. Run as a script, this installs Firefox's driver."""

import asyncio
import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

from selenium import webdriver

GECKODRIVER = "0.37.1"
GECKO_FOLDER = Path(__file__).parents[2] / f".tools/geckodriver-{GECKODRIVER}"


def program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    assert found, f"{names[0]} is not installed. tests/run installs it on Debian."
    return found


@contextmanager
def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location = program("firefox-esr", "firefox")
    options.add_argument("--headless")
    # As in Chromium, no test runs long enough to repay optimised WebAssembly.
    options.set_preference("javascript.options.wasm_optimizingjit", False)
    service = webdriver.FirefoxService(program("geckodriver", GECKO_FOLDER / "bin/geckodriver"))
    with webdriver.Firefox(options, service) as driver:
        yield driver


@contextmanager
def virtual_screen():
    command = [program("Xvfb"), "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1024x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


@contextmanager
def webkit():
    """The driver starts its own MiniBrowser, which cannot run without a screen."""
    with virtual_screen() as display:
        # Drawing through an emulated graphics card would take most of the time.
        settings = {"DISPLAY": display, "GDK_BACKEND": "x11", "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
        settings["JSC_useOMGJIT"] = "false"
        service = webdriver.WebKitGTKService(program("WebKitWebDriver"), env=os.environ | settings)
        with webdriver.WebKitGTK(webdriver.WebKitGTKOptions(), service) as driver:
            yield driver


async def install_geckodriver():
    """From conda-forge, since Debian has none."""
    import rattler

    machine = rattler.VirtualPackage.detect()
    packages = await rattler.solve(["conda-forge"], [f"geckodriver=={GECKODRIVER}"], virtual_packages=machine)
    await rattler.install(packages, GECKO_FOLDER, show_progress=False)


if __name__ == "__main__" and not (
    shutil.which("geckodriver") or (GECKO_FOLDER / "bin/geckodriver").exists()
):
    asyncio.run(install_geckodriver())
    os._exit(0)  # The installer's threads can crash the interpreter as it shuts down.
