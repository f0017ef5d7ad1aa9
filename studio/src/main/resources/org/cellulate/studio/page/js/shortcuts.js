import { cancelStroke } from "./aim.js";
import { canvas } from "./canvas/stage.js";
import { facts, find, make } from "./dom.js";
import { clearProblem } from "./problem.js";
import { stopWaiting } from "./session.js";

/**
 * Each shortcut clicks a control. One without a control is handled elsewhere, and only listed.
 *
 * @type {Record<string, [keys: string, does: string, control?: string][]>}
 */
const SHORTCUTS = {
  Tools: [
    ["V", "Move", "tool-move"],
    ["U", "Turn a solid", "tool-turn"],
    ["F", "Punch and fill faces", "tool-faces"],
    ["E", "Open and close edges", "tool-edges"],
    ["C", "Switch a chip's cells", "tool-cells"],
    ["K", "Kill and revive a chip's parts", "tool-dead"],
    ["X", "X errors", "tool-x"],
    ["Z", "Z errors", "tool-z"],
    ["G", "Decode", "correct"],
    ["D", "Take the dual", "dual"],
    ["R", "Refine", "refine"],
  ],
  Design: [
    ["O", "Open", "open"],
    ["Ctrl Z", "Undo", "undo"],
    ["Ctrl Shift Z", "Redo", "redo"],
    ["P", "Pin", "pin"],
    ["Esc", "Stop waiting; dismiss a message"],
  ],
  Canvas: [
    ["Arrows", "Move the cursor"],
    ["Enter", "Use the tool at the cursor"],
    ["Space Arrows", "Draw a stroke"],
    ["Shift Arrows", "Move the view"],
    ["Shift Drag", "Move the view with any tool"],
    ["+", "Zoom in", "zoom-in"],
    ["-", "Zoom out", "zoom-out"],
    ["0", "Fit to the window", "zoom-fit"],
  ],
  Page: [
    ["1", "Inspect", "tab-inspect"],
    ["2", "Decode", "tab-decode"],
    ["3", "Measure", "tab-measure"],
    ["4", "Search", "tab-search"],
    ["5", "Export", "tab-export"],
    ["L", "A first lesson", "learn"],
    ["T", "Light or dark", "theme"],
    ["?", "This list", "help"],
  ],
};

/** @type {Record<string, string>} */
const SYNONYMS = { "Ctrl Y": "Ctrl Shift Z", "=": "+" };

/** @param {KeyboardEvent} event */
function press(event) {
  const typing = /** @type {Element} */ (event.target).matches(
    "input:not([type=checkbox]), select",
  );
  if (event.altKey || document.querySelector("dialog[open]")) return;
  if (event.key === "Escape") {
    cancelStroke();
    stopWaiting();
    clearProblem();
  }
  if (typing) return;
  const held = event.ctrlKey || event.metaKey ? (event.shiftKey ? "Ctrl Shift " : "Ctrl ") : "";
  const keys = held + event.key.toUpperCase();
  const shortcuts = Object.values(SHORTCUTS).flat();
  const control = shortcuts.find(([listed]) => listed === (SYNONYMS[keys] ?? keys))?.[2];
  if (!control) return;
  event.preventDefault();
  find(control).click();
  if (control.startsWith("tool-")) canvas.focus();
}

export function startShortcuts() {
  document.onkeydown = press;
  find("help").onclick = () => find("shortcuts", HTMLDialogElement).showModal();
  for (const [title, shortcuts] of Object.entries(SHORTCUTS)) {
    const rows = facts(
      shortcuts.map(([keys, does]) => [
        does,
        ...keys.split(" ").map((key) => make("kbd", {}, key)),
      ]),
    );
    const list = make("dl", { className: "facts single" }, ...rows);
    find("keys").append(make("section", {}, make("h3", {}, title), list));
  }
}
