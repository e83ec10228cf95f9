// <python-status> shows Python's start, or its failure with a way to try again.

import { define, find } from "./dom.js";
import { keepForOffline } from "./offline.js";
import { python } from "./python.js";

class PythonStatus extends HTMLElement {
  connectedCallback() {
    find(this, "button", HTMLButtonElement).onclick = () => python.restart();
    python.addEventListener("status", this);
    this.handleEvent();
  }

  disconnectedCallback() {
    python.removeEventListener("status", this);
  }

  handleEvent() {
    this.dataset.status = python.status;
    find(this, "progress", HTMLProgressElement).value = python.progress;
    if (python.status === "ready") keepForOffline();
  }
}

define("python-status", PythonStatus);
