"""The browser's offline copy, as a test uses it."""

import json
import re
import shutil
import time

from tests.support.server import short_index

FEW_PAGES = ("", "about/", "faq/", "calculators/friction/", "calculators/reynolds/")
_UNUSED = re.compile(r"\.zip$|/(lines|network|problems|table|columns)/")
_THEIR_PACKS = ("/core.zip", "/friction.zip", "/reynolds.zip", "/water.zip")


def with_few_pages(site, folder):
    """A copy of the site that keeps offline only `FEW_PAGES` and what they need."""
    shutil.copytree(site, folder)
    script = (folder / "offline.js").read_text(encoding="utf-8")
    (text,) = re.findall("const RELEASE = (.*);", script)
    release = json.loads(text)
    files = [path for path in release["files"] if path.endswith(_THEIR_PACKS) or not _UNUSED.search(path)]
    fewer = json.dumps(release | {"pages": FEW_PAGES, "files": files})
    (folder / "offline.js").write_text(script.replace(text, fewer), encoding="utf-8")
    index = folder / "search/search_index.json"
    index.write_bytes(short_index(index.read_bytes()))


def wait_for(page, find, what):
    """Returns what `find` gives, once that is something. The page's events are handled meanwhile."""
    deadline = time.monotonic() + 120
    while not (found := find()):
        assert time.monotonic() < deadline, f"Never true: {what}"
        page.wait_for_timeout(50)
    return found


def wait_until(page, expression):
    """Unlike `wait_for_function`, this awaits a promise and needs no `eval` in the page."""
    wait_for(page, lambda: page.evaluate(expression), expression)


def wait_until_cached(page):
    wait_until(page, "navigator.serviceWorker.controller !== null")


def go_offline(visitor, host):
    host.is_down = True
    visitor.page.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")
