// The search for a denser chip, and the best chip of each search.

import { ask } from "../api.js";
import { paintThumbnail } from "../canvas/paint.js";
import { Scene } from "../canvas/scene.js";
import { fit } from "../canvas/stage.js";
import { button, figure, find, input, make, numberIn } from "../dom.js";
import { attempt } from "../problem.js";
import { Results } from "../results.js";
import * as session from "../session.js";
import { recall, remember, rememberFields } from "../storage.js";
import { onTheme } from "../theme.js";
import { chooseTool } from "../tools.js";
import { drawCommand } from "./command.js";
import { Job } from "./job.js";
import { onTab, shownTab } from "./tabs.js";

/** @import { Command, Design, Recipe, Start } from "../types.js" */

/**
 * @typedef {object} Found
 * @property {string} key tells one search from another
 * @property {Recipe} recipe
 * @property {string} label
 * @property {number} packing
 * @property {string} goal what was asked for, in words
 * @property {Command} command repeats the search as far as this chip
 */

/** A die's own distance says nothing of the one that is wanted on it. */
const DISTANCE_ON_A_DIE = 3;

/** The last is the one on show. @type {Results<Found>} */
const searches = new Results("searches", showSearches);

/** The other searches, as they are listed. */
let listed = "";

/** The key of the search that last reported. */
let running = "";

/** Whether the user wants the chip on show to be a die. */
let wantsDie = false;

const withKey = (/** @type {string} */ key) => searches.all.find((found) => found.key === key);
const keep = (/** @type {Found} */ found) => searches.put(found, withKey(found.key));

/** @param {Recipe} recipe */
async function open(recipe) {
  if (await session.open(recipe)) fit();
}

/** @param {Found} best */
function showBest({ recipe, label, packing, goal, command }) {
  find("best-parameters").textContent = label;
  find("best-packing").textContent = `kd²/n = ${figure(packing)}`;
  find("best-goal").textContent = `For ${goal}`;
  find("search-command").replaceChildren(...drawCommand(command));
  attempt(async () => {
    const { scene } = await ask("design", { recipe }, "best");
    paintThumbnail(find("best-picture", HTMLCanvasElement), new Scene(scene));
  });
}

function showSearches() {
  if (shownTab() !== "search") return;
  const best = searches.all.at(-1);
  find("found").hidden = !best;
  if (best) showBest(best);
  const others = searches.all.slice(0, -1).reverse();
  // A running search must not replace a button that is being pressed.
  if (listed === JSON.stringify(others)) return;
  listed = JSON.stringify(others);
  find("earlier").hidden = others.length === 0;
  find("searches").replaceChildren(
    ...others.map((found) =>
      make(
        "li",
        {},
        make("span", {}, found.label, make("small", {}, found.goal)),
        make("button", { className: "link", onclick: () => keep(found) }, "Show"),
      ),
    ),
  );
}

/** Says what a search would do, and suggests a value for each field that is blank. */
function explain() {
  const design = session.design();
  if (!design) return;
  const { findings, is, recipe } = design;
  const onDie = input("search-die").checked;
  const foundOnDie = Boolean(recipe.chip?.die);
  const distance = onDie && !foundOnDie ? undefined : findings.params.bounds?.d?.[0];
  input("search-distance").placeholder = String(Math.max(2, distance ?? DISTANCE_ON_A_DIE));
  input("search-qubits").placeholder = onDie ? "any" : String(findings.params.n);
  find("search-die-text").textContent = foundOnDie
    ? "Keep to the die that this chip was found on"
    : "Use the chip on show as the die";
  find("die-show").hidden = !foundOnDie;
  const goal = input("search-saving").checked
    ? "greatest saving under si1000 at 0.001"
    : "highest kd²/n";
  const start = is.chip
    ? "It starts from this chip."
    : "This design is not a chip, so it starts afresh.";
  const die = "It uses only the die's cells that are on, and no part that is dead.";
  find("search-lead").textContent =
    `Looks for the planar chip with the ${goal}. ${onDie ? die : start}`;
}

/** @param {Design} design */
function offerDie({ is, recipe }) {
  input("search-die").checked = is.chip && (wantsDie || is.damaged || Boolean(recipe.chip?.die));
  input("search-die").disabled = !is.chip || is.damaged;
  const fixed = is.damaged ? "Dead parts lie on a die, so the search keeps to it." : "";
  find("search-die-choice").title = is.chip ? fixed : "Draw a new die first, or open a chip.";
  explain();
}

/** @param {boolean} wanted */
function wantDie(wanted) {
  input("search-die").checked = wantsDie = wanted;
  remember("wantsDie", wanted);
  explain();
}

/** Opens a die with every cell on, for the user to cut to shape. */
async function drawDie() {
  const sides = [input("die-rows"), input("die-columns")];
  if (!sides.every((side) => side.reportValidity())) return;
  const ids = sides.map((side) => side.valueAsNumber);
  if (!(await session.edit(() => ({ kind: "new-die", ids })))) return;
  wantDie(true);
  chooseTool("cells");
  fit();
}

async function showDie() {
  const { cells, dead } = session.design()?.recipe.chip?.die ?? {};
  if (!cells) return;
  await open({ code: "design.chip", chip: { cells, left: 0, top: 0 }, dead: dead || null });
  wantDie(true);
}

/** @param {Job} job */
async function search(job) {
  await session.settled();
  if (job.running) return;
  const suggested = (/** @type {string} */ id) => Number(input(id).placeholder) || undefined;
  const question = {
    recipe: session.design()?.recipe,
    qubits: numberIn("search-qubits") ?? suggested("search-qubits"),
    distance: numberIn("search-distance") ?? suggested("search-distance"),
    die: input("search-die").checked,
    saving: input("search-saving").checked,
    seconds: numberIn("search-seconds"),
  };
  job.run("search", question, (found) => {
    running = found.key;
    keep(found);
  });
}

/** @param {Start} start */
export function startSearch({ limits }) {
  const job = new Job(button("search-run"), find("search-status"));
  input("search-seconds").max = String(limits.jobSeconds);
  rememberFields(["search-qubits", "search-distance", "search-seconds", "search-saving"]);
  wantsDie = recall("wantsDie") ?? false;
  session.onDesign(offerDie);
  input("search-die").onchange = () => wantDie(input("search-die").checked);
  input("search-saving").onchange = explain;
  button("die-new").onclick = drawDie;
  button("die-show").onclick = showDie;
  onTab(showSearches);
  onTheme(showSearches);
  find("search-form").onsubmit = (event) => {
    event.preventDefault();
    if (!job.running) search(job);
  };
  button("adopt").onclick = () => {
    const best = searches.all.at(-1);
    if (best) open(best.recipe);
  };
  button("best-remove").onclick = async () => {
    const key = searches.all.at(-1)?.key;
    if (key === running) await job.stop();
    searches.remove((found) => found.key === key);
  };
}
