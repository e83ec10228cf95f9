"""A later visit starts from the memory that the first one kept."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.offline import wait_for

STORE = """(change) => new Promise((resolve) => {
    const opening = indexedDB.open("pipe-flow-handbook");
    opening.onupgradeneeded = () => opening.transaction.abort();  // The worker is yet to make it.
    opening.onerror = (event) => resolve(void event.preventDefault());
    opening.onsuccess = () => {
        const transaction = opening.result.transaction("snapshots", "readwrite");
        const reading = transaction.objectStore("snapshots").openCursor();
        let kept;
        reading.onsuccess = () => {
            kept = reading.result?.value;
            if (kept && change) reading.result.update(Object.assign(kept, eval(change)));
        };
        transaction.oncomplete = () => resolve(kept && { maker: kept.maker, size: kept.memory.length });
    };
})"""
# Changes a sentence in the kept memory, so that a Python restored from it can be told from a fresh one.
MARK = """{
    const text = new TextDecoder("latin1").decode(kept.memory);
    for (const { index } of text.matchAll("so the flow is")) kept.memory.set([0x53, 0x4f], index);
    kept;
}"""
HOLDS = """(words) => new Promise((resolve) => {
    indexedDB.open("pipe-flow-handbook").onsuccess = ({ target }) => {
        const reading = target.result.transaction("snapshots").objectStore("snapshots").getAll();
        reading.onsuccess = () => {
            const text = new TextDecoder("latin1").decode(reading.result[0].memory);
            resolve(words.filter((each) => text.includes(each)));
        };
    };
})"""


def stored(page, is_wanted=bool):
    def find():
        snapshot = page.evaluate(STORE)
        return snapshot if snapshot and is_wanted(snapshot) else None

    return wait_for(page, find, "Such a snapshot is kept")


@pytest.fixture
def returning(calculator):
    stored(calculator.open("reynolds").page)
    calculator.page.evaluate(STORE, MARK)
    return calculator


def is_restored(calculator):
    calculator.open("reynolds", diameter="50 mm", velocity="2 m/s", viscosity="1 cSt")
    assert calculator.number("reynolds") == pytest.approx(100_000, rel=1e-12)
    return "SO the flow is" in calculator.root.text_content()


def test_a_restored_python_runs_other_calculators_and_takes_packs(returning):
    assert is_restored(returning)
    assert returning.visit("friction", reynolds="1000").number("darcy") == 0.064
    returning.visit("lines")


def test_another_version_s_snapshot_is_replaced_unused(returning):
    returning.page.evaluate(STORE, "({ maker: 'another' })")
    assert not is_restored(returning)
    stored(returning.page, lambda snapshot: "/app-" in snapshot["maker"])


@pytest.mark.parametrize("left", [100, 3_000_000])
def test_a_damaged_snapshot_is_replaced(returning, left):
    returning.page.evaluate(STORE, f"({{ memory: kept.memory.slice(0, {left}) }})")
    assert not is_restored(returning)
    stored(returning.page, lambda snapshot: snapshot["size"] > left)


def test_a_line_list_is_never_kept(calculator, host):
    page = calculator.page
    page.goto(f"{host.url}about/")
    draft = {"text": "Tag,ID (mm),Velocity (m/s)\nSecret-riser,50,1"}
    page.evaluate("(draft) => sessionStorage.setItem('pipe-flow-handbook.lines', draft)", json.dumps(draft))
    expect(calculator.open("lines").root.locator("[data-row]")).to_contain_text("Secret-riser")
    stored(page)
    assert page.evaluate(HOLDS, ["Secret-riser", "calculators.lines.page"]) == ["calculators.lines.page"]


@pytest.mark.parametrize("way", ["link", "typed", "pointed at"])
def test_a_calculators_inputs_are_never_kept(calculator, host, way):
    page, link = calculator.page, f"{host.url}calculators/reynolds/?diameter=50+mm&velocity=1.234567+m/s"
    if way == "link":
        page.goto(link)
    elif way == "typed":
        host.gate.clear()
        calculator.open("reynolds", "loading").fill("loading", velocity="1.234567")
        host.gate.set()
    else:
        page.goto(f"{host.url}about/")
        page.locator("article a").first.evaluate(
            "(link, href) => Object.assign(link, { href }).focus()", link
        )
    stored(page)
    assert page.evaluate(HOLDS, ["1.234567", "calculators.sheets.reynolds"]) == [
        "calculators.sheets.reynolds"
    ]
