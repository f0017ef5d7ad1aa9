import { find, make } from "./dom.js";

/** @typedef {{label: string, recipe: import("./types.js").Recipe}} Choice */

/** A refusal whose message is written for the user. */
export class Problem extends Error {
  /** @param {string} message @param {Choice[]} choices what the refused files could mean */
  constructor(message, choices = []) {
    super(message);
    this.choices = choices;
  }
}

/** @type {(recipe: Choice["recipe"]) => void} */
let choose = () => {};

/** @param {typeof choose} listener hears which of a refusal's choices the user makes */
export const onChoice = (listener) => (choose = listener);

/**
 * Shows why something was refused: in the dialog that asked, or over the canvas.
 *
 * @param {string} message
 * @param {Choice[]} choices
 */
export function refuse(message, choices = []) {
  const sentence = message.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());
  const buttons = choices.map(({ label, recipe }) =>
    make("button", { type: "button", onclick: () => choose(recipe) }, label),
  );
  const answers = buttons.length > 0 ? [make("span", { className: "answers" }, ...buttons)] : [];
  const inDialog = find("opener", HTMLDialogElement).open;
  find(inDialog ? "opener-problem" : "problem-text").replaceChildren(sentence, ...answers);
  find(inDialog ? "opener-problem" : "problem").hidden = false;
  if (inDialog) find("opener-problem").scrollIntoView({ block: "nearest" });
}

export function clearProblem() {
  find("problem").hidden = find("opener-problem").hidden = true;
}

/**
 * Runs `work`, and says whether it finished. A refusal is shown, and work that newer work
 * replaced ends in silence.
 *
 * @param {() => Promise<unknown>} work
 */
export async function attempt(work) {
  try {
    await work();
    return true;
  } catch (error) {
    if (error instanceof Problem) refuse(error.message, error.choices);
    else if (!(error instanceof DOMException && error.name === "AbortError")) reportError(error);
    return false;
  }
}
