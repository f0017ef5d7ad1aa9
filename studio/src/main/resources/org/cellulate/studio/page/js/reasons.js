// A control that cannot be used says why, on hovering and on a click.

import { refuse } from "./problem.js";

/** Enables a button, or disables it for a reason. @param {HTMLElement} control @param {string} [reason] */
export function allow(control, reason) {
  control.dataset.does ??= control.title;
  control.title = reason ?? control.dataset.does;
  control.ariaDisabled = reason ? "true" : null;
}

/** @param {MouseEvent} event */
function explain(event) {
  const control = /** @type {Element} */ (event.target).closest("[aria-disabled=true]");
  if (!control) return;
  event.preventDefault();
  event.stopPropagation();
  refuse(control.getAttribute("title") ?? "");
}

addEventListener("click", explain, true);
