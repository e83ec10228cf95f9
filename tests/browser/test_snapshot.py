"""A later visit starts from the memory that the first one kept."""

import pytest

STORE = """(change) => new Promise((resolve) => {
    const opening = indexedDB.open("pipe-flow-handbook");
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


def kept(page, is_wanted=bool):
    for _ in range(150):
        if (snapshot := page.evaluate(STORE)) and is_wanted(snapshot):
            return snapshot
        page.wait_for_timeout(200)
    raise AssertionError("No such snapshot was kept.")


@pytest.fixture
def returning(calculator):
    kept(calculator.open("reynolds").page)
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
    kept(returning.page, lambda snapshot: "/app-" in snapshot["maker"])


@pytest.mark.parametrize("left", [100, 3_000_000])
def test_a_damaged_snapshot_is_replaced(returning, left):
    returning.page.evaluate(STORE, f"({{ memory: kept.memory.slice(0, {left}) }})")
    assert not is_restored(returning)
    kept(returning.page, lambda snapshot: snapshot["size"] > left)


def test_a_line_list_is_never_kept(calculator):
    calculator.open("lines").page.wait_for_timeout(3000)
    assert calculator.page.evaluate(STORE) is None
