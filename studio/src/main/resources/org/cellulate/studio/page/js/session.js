// The design on show, and its history. The design changes only when the server has built the
// next one, so a refusal loses nothing.

import { abandon, ask } from "./api.js";
import { Scene } from "./canvas/scene.js";
import { attempt, clearProblem } from "./problem.js";
import { recall, remember } from "./storage.js";

/** @import { Design, Edit, Recipe } from "./types.js" */

const MOST_UNDOS = 200;

/** @type {{recipes: Recipe[], at: number}} */
let history = recall("history") ?? { recipes: [], at: -1 };

/** @type {Design | undefined} */
let current;

/** @type {((design: Design) => void)[]} */
const designListeners = [];

/** @type {((design: Design) => void)[]} */
const findingsListeners = [];

/** Changes wait their turn here, because each one refers to the design before it. */
let queue = Promise.resolve(true);
let generation = 0;

export const design = () => current;
export const recipes = () => history.recipes;
export const canUndo = () => history.at > 0;
export const canRedo = () => history.at < history.recipes.length - 1;

/** @param {(design: Design) => void} listener hears of each new design */
export const onDesign = (listener) => designListeners.push(listener);

/** @param {(design: Design) => void} listener also hears of counts and bounds that come later */
export const onFindings = (listener) => findingsListeners.push(listener);

/** Shows a design in place of whatever is being built. @param {Recipe} recipe */
export function open(recipe) {
  stopWaiting();
  return enqueue(() => load({ recipe }, record));
}

/** Gives up on the changes that have not been answered. */
export function stopWaiting() {
  generation++;
  abandon("design");
}

/** @param {(design: Design) => Edit | undefined} choose asked when the edit's turn comes */
export function edit(choose) {
  return enqueue(async () => {
    const chosen = current && choose(current);
    if (chosen) await load({ recipe: current?.recipe, edit: chosen }, record);
  });
}

/** Goes back or forward in the history; 0 shows where it stands. @param {number} steps */
export function travel(steps) {
  return enqueue(async () => {
    const at = history.at + steps;
    const recipe = history.recipes[at];
    if (recipe) await load({ recipe }, () => (history.at = at));
  });
}

/** @param {() => Promise<void>} change */
function enqueue(change) {
  const asked = generation;
  document.body.ariaBusy = "true";
  const turn = queue.then(() => asked === generation && attempt(change));
  queue = turn;
  turn.then(() => (document.body.ariaBusy = String(queue !== turn)));
  return turn;
}

/** @param {Recipe} recipe */
function record(recipe) {
  if (JSON.stringify(recipe) === JSON.stringify(history.recipes[history.at])) return;
  const kept = [...history.recipes.slice(0, history.at + 1), recipe].slice(-MOST_UNDOS - 1);
  history = { recipes: kept, at: kept.length - 1 };
}

/** @param {object} question @param {(recipe: Recipe) => void} accept */
async function load(question, accept) {
  const answer = await ask("design", question, "design");
  /** @type {Design} */
  const next = { ...answer, scene: new Scene(answer.scene) };
  accept(next.recipe);
  // Where the whole history does not fit, the design itself matters most.
  if (!remember("history", history)) remember("history", { recipes: [next.recipe], at: 0 });
  current = next;
  clearProblem();
  for (const listener of [...designListeners, ...findingsListeners]) listener(next);
  attempt(() => deepen(next));
}

/** Asks for what takes longer: the counts, and tighter bounds. @param {Design} shown */
async function deepen(shown) {
  shown.findings = await ask("count", { recipe: shown.recipe }, "count");
  if (shown === current) for (const listener of findingsListeners) listener(shown);
}
