import { redraw } from "../canvas/stage.js";
import { find } from "../dom.js";

const TABS = ["inspect", "decode", "measure", "search", "export"];

/** @type {((tab: string) => void)[]} */
const listeners = [];
let shown = "";

export const shownTab = () => shown;

/** @param {(tab: string) => void} listener */
export const onTab = (listener) => listeners.push(listener);

/** @param {string} name */
export function showTab(name) {
  if (name === shown) return;
  shown = name;
  for (const tab of TABS) {
    find(`tab-${tab}`).ariaSelected = String(tab === name);
    find(`tab-${tab}`).tabIndex = tab === name ? 0 : -1;
    find(tab).hidden = tab !== name;
  }
  for (const listener of listeners) listener(name);
  redraw();
}

export function startTabs() {
  for (const tab of TABS) find(`tab-${tab}`).onclick = () => showTab(tab);
  find("tabs").onkeydown = (event) => {
    const step = { ArrowLeft: TABS.length - 1, ArrowRight: 1 }[event.key];
    if (!step) return;
    showTab(TABS[(TABS.indexOf(shown) + step) % TABS.length]);
    find(`tab-${shown}`).focus();
  };
  showTab(TABS[0]);
}
