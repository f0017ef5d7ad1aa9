// Errors put on by hand, the checks that they light, and the decoder's answer.

import { abandon, ask } from "../api.js";
import { operator } from "../canvas/operator.js";
import { addOverlay, redraw } from "../canvas/stage.js";
import { button, counted, facts, find, input, make, select, whole } from "../dom.js";
import { attempt } from "../problem.js";
import * as session from "../session.js";
import { palette } from "../theme.js";
import { shownTab, showTab } from "./tabs.js";

/**
 * @typedef {object} Outcome
 * @property {number[]} lit the checks that the errors break
 * @property {"none" | "detected" | "stabilizer" | "logical"} kind of the errors with the correction
 * @property {import("../types.js").Pauli} [correction]
 * @property {number} weight
 * @property {number} [correctionWeight]
 */

/** @type {Outcome} */
const CLEAN = { lit: [], kind: "none", weight: 0 };

/** @type {Record<"x" | "z", Set<number>>} */
const errors = { x: new Set(), z: new Set() };

/** @type {((pen: import("../canvas/pen.js").Pen) => void)[]} */
let drawings = [];

/** @param {Outcome} outcome @returns {[tone: string, title: string, text: string] | undefined} */
function verdict({ kind, correction, lit }) {
  if (kind === "none") return undefined;
  if (kind === "detected") {
    const next = session.design()?.is.graphlike
      ? "Decode to see the correction."
      : "The decoders need a CSS code with each qubit in at most two checks of each type.";
    return ["", "Detected", `The errors light ${counted(lit.length, "check")}. ${next}`];
  }
  if (correction && lit.length > 0) {
    return kind === "logical"
      ? [
          "bad",
          "Logical error",
          "The correction clears the checks, but with the errors it makes a logical operator.",
        ]
      : [
          "good",
          "Corrected",
          "The errors and the correction cancel, up to a product of checks. No logical qubit is harmed.",
        ];
  }
  return kind === "logical"
    ? [
        "bad",
        "Logical error",
        "No check lights up, yet these errors change the logical qubits. No decoder can see them.",
      ]
    : [
        "good",
        "Harmless",
        "These errors are a product of checks, and leave every code state as it was.",
      ];
}

/** Draws the errors, and what is known of their outcome. @param {Outcome} outcome */
function draw({ lit, correction }) {
  const scene = session.design()?.scene;
  if (!scene) return;
  const lamps = scene.checks.numbered(lit);
  drawings = [
    ...(correction ? [operator(scene, correction, "correction")] : []),
    operator(scene, { x: [...errors.x], z: [...errors.z] }, "error"),
    (pen) =>
      pen.mark(scene.checks, lamps, [0.22, 3, 9], {
        fill: palette.lit,
        outline: palette.rim,
        square: true,
      }),
  ];
  redraw();
}

/** @param {Outcome} outcome */
function show(outcome) {
  draw(outcome);
  const [tone, title, text] = verdict(outcome) ?? [];
  const notice = make(
    "p",
    { className: `notice ${tone}` },
    make("strong", {}, title ?? ""),
    text ?? "",
  );
  find("verdict").replaceChildren(...(title ? [notice] : []));
  const { weight, lit, correctionWeight } = outcome;
  find("decode-facts").replaceChildren(
    ...facts([
      ["Qubits with an error (letters)", whole(weight)],
      ["Lit checks (yellow squares)", whole(lit.length)],
      ["Corrected qubits (rings)", correctionWeight === undefined ? "–" : whole(correctionWeight)],
    ]),
  );
}

/** @param {string} [decoder] whose correction to show */
function examine(decoder) {
  const question = {
    recipe: session.design()?.recipe,
    x: [...errors.x],
    z: [...errors.z],
    decoder,
  };
  attempt(async () => show(await ask("decode", question, "decode")));
}

/** @param {"x" | "z"} type @param {number[]} qubits */
export function toggleErrors(type, qubits) {
  for (const qubit of new Set(qubits)) {
    if (!errors[type].delete(qubit)) errors[type].add(qubit);
  }
  examine();
}

function clear() {
  abandon("decode");
  errors.x.clear();
  errors.z.clear();
  show(CLEAN);
}

function scatter() {
  if (!input("scatter-p").reportValidity()) return;
  clear();
  const chance = input("scatter-p").valueAsNumber;
  const n = session.design()?.findings.params.n ?? 0;
  for (const hit of [errors.x, errors.z]) {
    for (let qubit = 0; qubit < n; qubit++) if (Math.random() < chance) hit.add(qubit);
  }
  examine();
}

/** @param {import("../types.js").Start} start */
export function startDecode({ decoders }) {
  select("decoder").append(...decoders.map((name) => new Option(name)));
  button("correct").onclick = () => {
    showTab("decode");
    examine(select("decoder").value);
  };
  button("scatter").onclick = scatter;
  button("clear").onclick = clear;
  session.onDesign(({ is }) => {
    button("correct").disabled = select("decoder").disabled = !is.graphlike;
    clear();
  });
  addOverlay((pen) => shownTab() === "decode" && drawings.forEach((drawing) => drawing(pen)));
}
