// The counts and the topology, and the logical operators drawn on the canvas.

import { abandon, ask } from "../api.js";
import { rings } from "../canvas/die.js";
import { operator } from "../canvas/operator.js";
import { addOverlay, redraw, showExtras, showsDie } from "../canvas/stage.js";
import { facts, find, input, whole } from "../dom.js";
import { attempt } from "../problem.js";
import * as session from "../session.js";
import { shownTab } from "./tabs.js";

/** @import { Design, Pauli } from "../types.js" */

/** @type {((pen: import("../canvas/pen.js").Pen) => void)[]} */
let drawings = [];

/** The same for a die. @type {typeof drawings} */
let dieDrawings = [];

/** @param {Design} design @param {Pauli[]} operators */
function highlight(design, operators) {
  const both = { x: operators.flatMap(({ x }) => x), z: operators.flatMap(({ z }) => z) };
  drawings = design.is.css
    ? [operator(design.scene, both, "pair")]
    : operators.map((pauli) => operator(design.scene, pauli, "logical"));
  redraw();
}

/** Draws the chosen pair of the basis, or else the lightest logicals. */
function showHighlights() {
  const design = session.design();
  if (!design) return;
  const { lightest, params } = design.findings;
  const { die, scene } = design;
  const types = /** @type {const} */ (["x", "z"]).filter((type) => input(`show-${type}`).checked);
  dieDrawings = die ? types.map((type) => rings(scene, type, die.lightest[type])) : [];
  abandon("pair");
  if (input("show-pair").checked && params.k > 0) {
    const pair = Math.min(params.k - 1, Math.max(0, Math.floor(input("pair").valueAsNumber || 0)));
    input("pair").valueAsNumber = pair;
    highlight(design, []);
    attempt(async () => {
      highlight(design, (await ask("pair", { recipe: design.recipe, pair }, "pair")).operators);
    });
  } else {
    const x = input("show-x").checked ? [{ x: lightest.x, z: [] }] : [];
    const z = input("show-z").checked ? [{ x: [], z: lightest.z }] : [];
    highlight(design, design.is.css ? [...x, ...z] : z.map(() => lightest));
  }
}

/** @param {[number, number] | undefined} bounds @param {number | string} [count] */
function aboutLightest(bounds, count) {
  if (!bounds) return "none";
  if (bounds[0] < bounds[1]) return `weight ${bounds[1]}, so far`;
  if (count === undefined) return `weight ${bounds[1]}`;
  const many = Number(count) >= 1e9 ? `about ${Number(count).toExponential(1)}` : whole(count);
  return `weight ${bounds[1]}, ${many === "1" ? "the only one" : `one of ${many}`}`;
}

/** @param {Design} design */
function showFacts({ findings: { params }, checks, die, is, warnings, scene, recipe }) {
  const { bounds, surface } = params;
  find("warnings").hidden = warnings.length === 0;
  find("warnings").textContent = warnings.map((text) => `Warning: ${text}`).join(" ");
  /** @type {HTMLElement} */ (input("show-x").parentElement).hidden = !is.css;
  find("label-z").textContent = is.css ? "Lightest Z logical" : "Lightest logical";
  find("about-x").textContent = aboutLightest(bounds?.dX, params.countX);
  find("about-z").textContent = aboutLightest(is.css ? bounds?.dZ : bounds?.d, params.countZ);
  if (die && is.damaged) {
    find("about-x").textContent = die.k > 0 ? `${die.dX} faults on this die` : "none on this die";
    find("about-z").textContent = die.k > 0 ? `${die.dZ} faults on this die` : "none on this die";
  }
  find("about-pair").textContent = params.k > 0 ? `0 to ${whole(params.k - 1)}` : "none";
  input("pair").max = String(Math.max(0, params.k - 1));
  input("pair").disabled = input("show-pair").disabled = params.k === 0;
  for (const id of ["show-dual", "show-checks"]) {
    input(id).disabled = scene.style !== "SURFACE";
    find(`${id}-choice`).title = input(id).disabled ? "This is only for a surface." : "";
  }
  find("flat-choice").hidden = !is.solid;
  input("flat").checked = Boolean(recipe.flat);

  /** @type {[string, string][]} */
  const counts = Object.entries(checks).map(([name, count]) => [name, whole(count)]);
  find("code-facts").replaceChildren(
    ...facts([
      ...counts,
      ["Rate k/n", params.rate.toPrecision(3)],
      ["Heaviest check", whole(params.maxCheckWeight)],
    ]),
  );
  find("surface-heading").hidden = find("surface-facts").hidden = !surface;
  if (!surface) return;
  const count = (/** @type {string} */ key) => whole(Number(surface[key])).replace("-", "−");
  find("surface-facts").replaceChildren(
    ...facts([
      ["Vertices", count("vertices")],
      [surface.orientable ? "Genus" : "Crosscaps", count("genus")],
      ["Edges", count("edges")],
      ["Boundary circles", count("holes")],
      ["Faces", count("faces")],
      ["Open paths", count("openPaths")],
      ["Euler characteristic", count("euler")],
      ["Components", count("components")],
    ]),
  );
}

export function startInspect() {
  session.onFindings(showFacts);
  session.onFindings(showHighlights);
  addOverlay((pen) => {
    if (shownTab() !== "decode") for (const draw of showsDie() ? dieDrawings : drawings) draw(pen);
  });
  input("show-dual").onchange = () => showExtras({ dual: input("show-dual").checked });
  input("show-checks").onchange = () => showExtras({ checks: input("show-checks").checked });
  input("flat").onclick = (event) => {
    event.preventDefault();
    session.edit(() => ({ kind: "flat", ids: [] }));
  };
  for (const id of ["show-x", "show-z"]) {
    input(id).onchange = () => {
      input("show-pair").checked = false;
      showHighlights();
    };
  }
  // A pair and the lightest logicals share their colours, so only one of them is shown.
  const choosePair = (/** @type {boolean} */ chosen) => {
    input("show-pair").checked = chosen;
    input("show-x").checked = input("show-z").checked = !chosen;
    showHighlights();
  };
  input("show-pair").onchange = () => choosePair(input("show-pair").checked);
  input("pair").onchange = () => choosePair(true);
}
