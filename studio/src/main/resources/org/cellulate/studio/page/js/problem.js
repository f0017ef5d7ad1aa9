import { find } from "./dom.js";

/** A refusal whose message is written for the user. */
export class Problem extends Error {}

/** Shows why something was refused: in the dialog that asked, or over the canvas. */
function show(/** @type {string} */ message) {
  const sentence = message.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());
  const inDialog = find("opener", HTMLDialogElement).open;
  find(inDialog ? "opener-problem" : "problem-text").textContent = sentence;
  find(inDialog ? "opener-problem" : "problem").hidden = false;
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
    if (error instanceof Problem) show(error.message);
    else if (!(error instanceof DOMException && error.name === "AbortError")) reportError(error);
    return false;
  }
}
