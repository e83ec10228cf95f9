// The list under the pipe field, of the names that Python offers for what has been typed.

import { python } from "../../runtime/python.js";

export class Completion {
  #list = document.createElement("div");
  #active = -1;
  /** Goes up whenever an answer that is on its way should no longer be shown. */
  #turn = 0;

  /**
   * @param {HTMLInputElement} box
   * @param {string} textOnFocus
   */
  constructor(box, textOnFocus) {
    this.box = box;
    Object.assign(this.#list, {
      id: `${box.id}-offers`,
      className: "pf-offers",
      role: "listbox",
      ariaLabel: "Pipes",
    });
    Object.assign(box, { role: "combobox", ariaAutoComplete: "list", autocomplete: "off" });
    box.setAttribute("aria-controls", this.#list.id);
    box.after(this.#list);
    this.#show([]);
    box.addEventListener("input", (event) => event.isTrusted && this.#ask());
    box.addEventListener("keydown", (event) => this.#onKey(event));
    box.addEventListener("blur", () => this.#show([]));
    // The box must keep the focus, or the list would close before the click.
    this.#list.addEventListener("mousedown", (event) => event.preventDefault());
    // The reader may have typed while this script was on its way.
    if (box === document.activeElement && box.value !== textOnFocus) this.#ask();
  }

  async #ask() {
    const turn = ++this.#turn;
    this.#activate(-1);
    const units = /** @type {HTMLInputElement | null} */ (document.querySelector("[name=units]:checked"));
    const message = { text: this.box.value, units: units?.value ?? "si" };
    // The calculator itself says so if Python has failed.
    const offers = await python
      .call("calculators.model.fields.pipes.pipe_name.complete", message)
      .catch(() => []);
    if (turn === this.#turn && this.box === document.activeElement) this.#show(offers);
  }

  /** @param {[string, string][]} offers Each a name and its bore. */
  #show(offers) {
    this.#turn++;
    this.#list.replaceChildren(...offers.map((offer, at) => this.#row(offer, at)));
    this.#list.hidden = !offers.length;
    this.box.ariaExpanded = String(offers.length > 0);
    this.#activate(-1);
  }

  /**
   * @param {[string, string]} offer
   * @param {number} at
   */
  #row([name, bore], at) {
    const row = Object.assign(document.createElement("div"), {
      id: `${this.#list.id}-${at}`,
      role: "option",
    });
    row.append(name, " ", Object.assign(document.createElement("small"), { textContent: bore }));
    row.addEventListener("click", () => {
      this.#show([]);
      this.box.value = name;
      this.box.dispatchEvent(new Event("input", { bubbles: true }));
    });
    return row;
  }

  /** @param {number} index Of a row, or -1 for the text as typed. */
  #activate(index) {
    this.#active = index;
    const rows = [...this.#list.children];
    for (const [at, row] of rows.entries()) row.ariaSelected = String(at === index);
    if (index < 0) return this.box.removeAttribute("aria-activedescendant");
    this.box.setAttribute("aria-activedescendant", rows[index].id);
    rows[index].scrollIntoView({ block: "nearest" });
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.isComposing) return;
    const rows = /** @type {HTMLCollectionOf<HTMLElement>} */ (this.#list.children);
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      const step = event.key === "ArrowDown" ? 1 : rows.length;
      if (rows.length) this.#activate(((this.#active + 1 + step) % (rows.length + 1)) - 1);
      else this.#ask();
    } else if (event.key === "Enter" && this.#active >= 0) {
      event.preventDefault();
      rows[this.#active].click();
    } else if (event.key === "Enter" || event.key === "Escape") {
      this.#show([]);
    }
  }
}
