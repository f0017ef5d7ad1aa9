import { recall, remember } from "./storage.js";

const NAMES = /** @type {const} */ ([
  "paper",
  "face",
  "edge",
  "rim",
  "qubit",
  "x",
  "z",
  "x-cell",
  "z-cell",
  "open",
  "seam",
  "dual",
  "lit",
  "chain",
  "accent",
  "on-accent",
  "text",
  "bad",
]);

/** @typedef {Record<(typeof NAMES)[number], string>} Palette */

const root = document.documentElement;
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** @type {(() => void)[]} */
const listeners = [];

/** The style sheet's colours, for the canvases. */
export const palette = /** @type {Palette} */ ({});

/** @param {() => void} listener */
export const onTheme = (listener) => listeners.push(listener);

function apply() {
  root.dataset.theme = recall("theme") ?? (systemIsDark.matches ? "dark" : "light");
  refresh();
}

function refresh() {
  // Only a real property resolves light-dark().
  for (const name of NAMES) {
    root.style.color = `var(--${name})`;
    palette[name] = getComputedStyle(root).color;
  }
  for (const listener of listeners) listener();
}

/** Switches theme. Switching back to the system's follows the system again. */
export function switchTheme() {
  const dark = root.dataset.theme !== "dark";
  root.dataset.theme = dark ? "dark" : "light";
  remember("theme", dark === systemIsDark.matches ? null : root.dataset.theme);
  refresh();
}

systemIsDark.addEventListener("change", apply);
apply();
