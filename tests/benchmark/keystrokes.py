"""From a keystroke to the new result, working and chart in the DOM, beside the same work in CPython."""

import json
import time
from statistics import median, quantiles

from calculators import browser as entry
from calculators.sheets import find_sheet
from tests.support.calculator import Calculator

FIELDS = {
    "reynolds": "velocity",
    "friction": "relative_roughness",
    "pressure-drop": "flow",
    "flow-rate": "pressure_drop",
    "pipe-size": "pressure_drop",
}
KEYS = 100
TYPE = """async (box, texts) => {
    const root = box.closest("[data-calculator]"), times = [];
    for (const text of texts) {
        await new Promise((resolve) => setTimeout(resolve, 120));  // 100 words a minute.
        const start = performance.now();
        box.value = text;
        box.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((resolve) => new MutationObserver((_, watch) => {
            if (root.dataset.state === "ready") resolve(watch.disconnect());
        }).observe(root, { attributeFilter: ["data-state"] }));
        times.push(performance.now() - start);
    }
    return times;
}"""


def in_cpython(name, field, texts):
    start = find_sheet(name).start_inputs()
    unit = start[field].partition(" ")[2]
    for text in texts:
        message = {"calculator": name, "inputs": start | {field: f"{text} {unit}"}, "units": "si"}
        began = time.perf_counter()
        entry.dispatch("calculators.browser.answer", json.dumps(message | {"strays": {}, "convert": {}}))
        yield 1000 * (time.perf_counter() - began)


def measure(browser, url):
    for name, field in FIELDS.items():
        page = browser.new_page(service_workers="block")
        box = Calculator(page, url).open(name).field(field)
        texts = [f"{float(box.input_value()) * (1 + key / 50):.4g}" for key in range(1, KEYS + 1)]
        times = box.evaluate(TYPE, texts)
        page.close()
        ours = f"{median(times):.1f} ms; {quantiles(times, n=20)[-1]:.1f} ms at the 95th percentile"
        native = median(in_cpython(name, field, texts))
        yield f"Keystroke, `{name}`", f"{ours}; CPython alone {native:.1f} ms", "16 ms; 50 ms"
