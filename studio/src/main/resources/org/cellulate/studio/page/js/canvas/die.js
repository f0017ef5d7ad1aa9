// A chip's die as it is half way through a round, when the measure qubits hold the code too.

import { palette } from "../theme.js";
import { Kind } from "./scene.js";

/** @import { Pen } from "./pen.js" */
/** @import { Scene } from "./scene.js" */

const TYPES = /** @type {const} */ ([
  [Kind.X, "x", "x-cell"],
  [Kind.Z, "z", "z-cell"],
]);

/** @param {Pen} pen */
function paintChecks(pen) {
  const { pieces, merges } = pen.scene;
  const [piecesOf, mergesOf] = [pen.visible(pieces), pen.visible(merges)];
  const merged = (/** @type {number} */ piece) => pieces.lights[piece] > 0;
  pen.context.globalAlpha = 0.6;
  for (const [kind, , pale] of TYPES) pen.fill(pieces, piecesOf(kind), palette[pale]);
  for (const [kind, strong] of TYPES)
    pen.fill(pieces, piecesOf(kind).filter(merged), palette[strong]);
  pen.context.globalAlpha = 1;
  for (const [kind, strong] of TYPES)
    pen.stroke(merges, mergesOf(kind), palette[strong], [0.03, 1, 2], { dashed: true });
}

/** @param {Pen} pen */
export function paintDie(pen) {
  const { parts } = pen.scene;
  const partsOf = pen.visible(parts);
  paintChecks(pen);
  if (pen.unit > 15) {
    /** @type {import("./pen.js").Size} */
    const dot = [0.075, 1, 6];
    pen.stroke(parts, partsOf(Kind.COUPLER), palette.edge, [0.03, 0.5, 2]);
    pen.mark(parts, partsOf(Kind.PLAIN), dot, { fill: palette.qubit });
    pen.mark(parts, partsOf(Kind.MEASURE), dot, { fill: palette.paper, outline: palette.qubit });
    pen.mark(parts, partsOf(Kind.VACANT), dot, { outline: palette.edge });
  }
  pen.stroke(parts, partsOf(Kind.DEAD_COUPLER), palette.text, [0.12, 3, 8]);
  const crossed = { fill: palette.text, square: true, letter: "×", ink: palette.paper };
  pen.mark(parts, partsOf(Kind.DEAD_QUBIT), [0.15, 2.5, 11], crossed);
}

/**
 * Returns what rings the qubits that the faults of a lightest logical strike.
 *
 * @param {Scene} scene
 * @param {"x" | "z"} type
 * @param {number[]} qubits
 * @returns {(pen: Pen) => void}
 */
export function rings({ parts }, type, qubits) {
  const list = parts.numbered(qubits);
  /** @type {import("./pen.js").Size} */
  const size = type === "x" ? [0.17, 3, 12] : [0.23, 4.5, 16];
  return (pen) => pen.mark(parts, list, size, { outline: palette[type] });
}
