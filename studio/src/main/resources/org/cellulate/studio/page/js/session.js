// The design on show, and its history. The design changes only when the server has built the
// next one, so a refusal loses nothing.

import { abandon, ask } from "./api.js";
import { Scene } from "./canvas/scene.js";
import { attempt, clearProblem } from "./problem.js";
import { recall, remember } from "./storage.js";

/** @import { Design, Edit, Pauli, Recipe } from "./types.js" */

const MOST_UNDOS = 200;
const COUNT_DELAY_MILLISECONDS = 80;

/** @type {Pauli} */
const NO_ERRORS = { x: [], z: [] };

/** Each step has a design, and perhaps errors on it. @type {{recipes: Recipe[], errors: (Pauli | null)[], at: number}} */
let history = {
  recipes: [],
  errors: [],
  at: -1,
  ...(recall("history", "sessionStorage") ?? recall("history")),
};

/** How a solid is seen, which is no part of the history. */
let viewpoint = { turn: 0, tilt: 0 };
let isTurning = false;

/** @type {Design | undefined} */
let current;

/** @type {((design: Design) => void)[]} */
const designListeners = [];

/** @type {((design: Design) => void)[]} */
const findingsListeners = [];

/** @type {(() => void)[]} */
const stepListeners = [];

/** Changes wait their turn here, because each one refers to the design before it. */
let queue = Promise.resolve(true);
let generation = 0;

export const design = () => current;
export const recipes = () => history.recipes;
export const errors = () => history.errors[history.at] ?? NO_ERRORS;
export const settled = () => queue;
export const canUndo = () => history.at > 0;
export const canRedo = () => history.at < history.recipes.length - 1;

/** @param {(design: Design) => void} listener hears of each new design */
export const onDesign = (listener) => designListeners.push(listener);

/** @param {(design: Design) => void} listener also hears of counts and bounds that come later */
export const onFindings = (listener) => findingsListeners.push(listener);

/** @param {() => void} listener hears of each step of the history, with its design on show */
export const onStep = (listener) => stepListeners.push(listener);

/** Shows a design in place of whatever is being built. @param {Recipe} recipe */
export function open(recipe) {
  stopWaiting();
  viewpoint = { turn: 0, tilt: 0 };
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

/** Makes other errors a step of the history. @param {(errors: Pauli) => Pauli} change */
export function placeErrors(change) {
  return enqueue(async () => {
    if (!current) return;
    record(current.recipe, change(errors()));
    finishStep();
  });
}

/** Turns a solid by some radians. Turns that outrun the server add up. @param {number} across @param {number} down */
export function turn(across, down) {
  viewpoint = { turn: viewpoint.turn + across, tilt: viewpoint.tilt + down };
  if (isTurning) return;
  isTurning = true;
  const turned = enqueue(async () => {
    isTurning = false;
    if (current) await load({ recipe: current.recipe }, () => {});
  });
  turned.then((done) => (isTurning &&= done));
}

/** Goes back or forward in the history; 0 shows where it stands. @param {number} steps */
export function travel(steps) {
  return enqueue(async () => {
    const at = history.at + steps;
    const recipe = history.recipes[at];
    if (!recipe) return;
    if (!isSame(recipe, current?.recipe)) return load({ recipe }, () => (history.at = at));
    history.at = at;
    finishStep();
  });
}

/** @param {() => Promise<void>} change */
function enqueue(change) {
  const asked = generation;
  document.body.ariaBusy = "true";
  const done = queue.then(() => asked === generation && attempt(change));
  queue = done;
  done.then(() => (document.body.ariaBusy = String(queue !== done)));
  return done;
}

const isSame = (/** @type {unknown} */ a, /** @type {unknown} */ b) =>
  JSON.stringify(a) === JSON.stringify(b);

/** @param {Recipe} recipe */
function record(recipe, placed = NO_ERRORS) {
  if (isSame([recipe, placed], [history.recipes[history.at], errors()])) return;
  const before = history.recipes.slice(0, history.at + 1);
  const designs = [...before, recipe].slice(-MOST_UNDOS - 1);
  const kept = [...before.map((_, step) => history.errors[step] ?? null), placed];
  history = { recipes: designs, errors: kept.slice(-designs.length), at: designs.length - 1 };
}

/** @param {object} question @param {(recipe: Recipe) => void} accept */
async function load(question, accept) {
  const before = current?.scene;
  const knownScene = before?.id;
  const answer = await ask("design", { ...question, ...viewpoint, knownScene }, "design");
  /** @type {Design} */
  const next = { ...answer, scene: new Scene(answer.scene, before?.arrays) };
  accept(next.recipe);
  current = next;
  clearProblem();
  for (const listener of [...designListeners, ...findingsListeners]) listener(next);
  finishStep();
  attempt(() => deepen(next));
}

function finishStep() {
  // Where the whole history does not fit, the design itself matters most.
  // Each tab keeps its own, and a new tab begins with the latest of any.
  for (const store of /** @type {const} */ (["sessionStorage", "localStorage"])) {
    if (!remember("history", history, store))
      remember("history", { recipes: [current?.recipe], at: 0 }, store);
  }
  for (const listener of stepListeners) listener();
}

/** Asks for what takes longer: the counts, and tighter bounds. @param {Design} shown */
async function deepen(shown) {
  // The server shares the machine with the page, which should first show what it has.
  await new Promise((resume) => setTimeout(resume, COUNT_DELAY_MILLISECONDS));
  if (shown !== current) return;
  shown.findings = await ask("count", { recipe: shown.recipe }, "count");
  if (shown === current) for (const listener of findingsListeners) listener(shown);
}
