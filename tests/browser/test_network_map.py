"""Looking at a solved network: the map, the tables, the wait, and the printed report."""

import re

import pytest
from playwright.sync_api import expect

from calculators import __version__
from tests.support.network_page import NetworkPage, public_file
from tests.support.paper import printed

# A stands at the bottom left of the sheet, B at the bottom right and C at the top right.
CORNER = b"""Node,Elevation (m),Demand (L/s),Head (m),X,Y
A,,,30,0,0
B,0,5,,100,0
C,40,0.12,,100,100
Link,From,To,Size (mm),Length (m),Wall
AB,A,B,100,100,steel
CB,C,B,50,100,steel
"""


@pytest.fixture
def network(warm):
    return NetworkPage(warm.page, warm.url).enter().open_file(CORNER, "corner.csv")


def sheet(network):
    return network.root.locator(".pf-sheet").evaluate("(sheet) => sheet.getBoundingClientRect().toJSON()")


def spot(network, across, down):
    network.root.locator(".pf-window").scroll_into_view_if_needed()
    box = sheet(network)
    return box["x"] + across * box["width"], box["y"] + down * box["height"]


def title(network):
    return network.root.locator(".pf-picked-title")


def test_a_click_picks_and_shows_the_working(network):
    network.page.mouse.click(*spot(network, 0.3, 1))
    expect(title(network)).to_have_text("Pipe AB")
    expect(network.root.locator("[data-part=working]")).to_contain_text("Reynolds number")
    network.page.mouse.click(*spot(network, 1, 0))
    expect(title(network)).to_have_text("Junction C")


def test_the_wheel_zooms_about_the_pointer_and_a_drag_pans(network):
    mouse, (x, y), whole = network.page.mouse, spot(network, 0.6, 0.6), sheet(network)["width"]
    mouse.click(x, y)
    for _ in range(3):
        mouse.wheel(0, -120)
    expect(network.root.locator(".pf-viewer")).to_have_attribute("style", re.compile(r"zoom: 2\.8"))
    assert sheet(network)["width"] > 2 * whole
    assert spot(network, 0.6, 0.6) == pytest.approx((x, y), abs=3)
    mouse.down()
    mouse.move(x - 50, y - 30, steps=2)
    mouse.up()
    assert spot(network, 0.6, 0.6) == pytest.approx((x - 50, y - 30), abs=3)
    network.root.get_by_label("Show all").click()
    assert sheet(network)["width"] == pytest.approx(whole)


def test_the_keyboard_zooms_pans_and_picks(network):
    network.root.locator(".pf-viewer").focus()
    for key in ["+"] * 2 + ["ArrowRight"] * 16 + ["Enter"]:
        network.page.keyboard.press(key)
    expect(title(network)).to_have_text("Pipe CB")


def test_the_extremes_come_first_and_lead_to_their_place(network):
    assert list(network.found("nodes", "pressure")) == ["C", "B", "A"]
    assert list(network.found("links", "velocity")) == ["AB", "CB"]
    network.root.get_by_role("row", name="transition band").get_by_role("button", name="1").click()
    assert list(network.found("links", "velocity")) == ["CB", "AB"]  # 0.12 L/s in 50 mm has Re 3045.
    network.root.locator(".pf-answer").get_by_role("button", name="C", exact=True).click()
    expect(title(network)).to_have_text("Junction C")
    expect(network.root.locator(".pf-map figcaption")).to_contain_text("negative")
    expect(network.fill(colour="regime").root.locator(".pf-map figcaption")).to_contain_text("transitional")


def test_a_large_network_is_paged_sorted_and_labelled_close_up(network):
    network.open_file(public_file("ky4").read_bytes(), "ky4.inp")
    links = network.root.locator("[data-part=links]")
    links.get_by_role("button", name="Length", exact=True).click()
    shortest = list(network.found("links", "length").values())
    links.get_by_role("button", name="Next").click()
    shortest += network.found("links", "length").values()
    assert shortest == sorted(shortest)
    expect(links).to_contain_text("16 to 30 of 1,158")
    expect(links.get_by_role("button", name="Next")).to_be_focused()
    assert network.root.locator(".pf-sheet *").count() < 2000
    network.field("find").fill("p-500")
    network.field("find").press("Enter")
    expect(title(network)).to_have_text("Pipe P-500")
    expect(network.root.locator(".pf-near")).to_contain_text("P-500")
    expect(network.root.locator(".pf-viewer")).to_have_attribute("data-zoomed", "")


def test_long_work_shows_progress_and_can_be_stopped(page, host):
    network, held = NetworkPage(page, host.url).open("network"), []
    # Python waits for a fluid that is held back, as it would for a long calculation.
    page.context.route("**/seawater.zip", lambda route: held.append(route))
    network.root.get_by_text("Fluid, wall, physics and design").click()
    network.fill("loading", fluid="seawater")
    expect(network.root.locator(".pf-sheet")).to_be_hidden()
    page.context.unroute("**/seawater.zip")
    network.wait()
    page.evaluate(
        """() => new MutationObserver((_, observer) => {
            observer.disconnect();
            document.querySelector("[data-action=stop]").click();
        }).observe(document.querySelector(".pf-file-name"), { childList: true })"""
    )
    network.open_file(public_file("ky4").read_bytes(), "ky4.inp", state="invalid")
    expect(network.root.locator(".pf-problems")).to_contain_text("Stopped.")
    expect(network.root.locator(".pf-map")).to_have_count(0)
    network.action("go-on").click()
    expect(network.wait().root.locator("[data-part=links]")).to_contain_text("of 1,158")


def test_a_phone_pinches_and_taps(new_page, host):
    with new_page(viewport={"width": 360, "height": 700}, has_touch=True, is_mobile=True) as page:
        network = NetworkPage(page, host.url).open("network").open_file(CORNER, "corner.csv")
        network.cell("links", 0, "from").tap()
        page.keyboard.press("Enter")
        expect(network.cell("links", 0, "to")).to_be_focused()
        page.touchscreen.tap(*spot(network, 0.3, 1))
        expect(title(network)).to_have_text("Pipe AB")
        (x, y), whole = spot(network, 0.5, 0.5), sheet(network)["width"]
        screen = page.context.new_cdp_session(page)
        for kind, gap in (("touchStart", 30), ("touchMove", 60), ("touchMove", 90), ("touchEnd", 0)):
            fingers = [{"x": x + side * gap, "y": y} for side in (-1, 1) if gap]
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
        assert sheet(network)["width"] == pytest.approx(3 * whole, rel=0.02)
        assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_it_prints_as_a_report(network):
    network.root.get_by_label("Title of the network").fill("Hill <farm>")
    network.root.get_by_label("Title of the network").blur()
    sheets = printed(network.wait().page, "A4")
    text = "".join(sheets)
    wanted = ["Hill<farm>", "corner.csv", "Colebrook", "Iterations", "Caution", "Reynoldsnumber", __version__]
    assert [words for words in wanted if words not in text] == []
    assert re.search(r"20\d\d-\d\d-\d\d", text)
    assert [words for words in ("Download", "Copylink", "Search", "Limits") if words in text] == []
    assert len(sheets) <= 2
