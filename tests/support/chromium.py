"""Finding and starting Chromium."""

import os
import shutil
from pathlib import Path

from playwright.sync_api import sync_playwright

QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"]


def chromium_path(playwright):
    on_path = (shutil.which(name) for name in ("chromium", "chromium-browser", "google-chrome"))
    return os.environ.get("CHROMIUM") or next(filter(None, on_path), playwright.chromium.executable_path)


def launch(playwright):
    return playwright.chromium.launch(executable_path=chromium_path(playwright), args=QUIET)


if __name__ == "__main__":
    with sync_playwright() as found:
        raise SystemExit(not Path(chromium_path(found)).is_file())
