// The warning that a circuit loses distance, and the switch that cures it.

import { find, input, make } from "../dom.js";

/** A panel's choice of layers: the checkbox `NAME-auto`, and the notice `NAME-warning`. */
export class LayersChoice {
  /** @param {string} name */
  constructor(name) {
    this.auto = input(`${name}-auto`);
    this.notice = find(`${name}-warning`);
  }

  /** Returns the options to send, by their names on the command line. */
  options() {
    return this.auto.checked ? { layers: "auto" } : {};
  }

  /** Shows the warnings, with a button that switches to auto and then calls `again`. */
  warn(/** @type {string[]} */ warnings, again = () => {}) {
    const text = warnings.map((warning) => `Warning: ${warning} `).join("");
    this.notice.hidden = !text;
    // A running curve repeats its warnings, and must not replace a button that is being pressed.
    if (text === this.notice.firstChild?.textContent) return;
    const onclick = () => {
      this.auto.checked = true;
      again();
    };
    const cure = make("button", { type: "button", onclick }, "Use layers auto");
    this.notice.replaceChildren(text, ...(text.includes("layers auto") ? [cure] : []));
  }
}
