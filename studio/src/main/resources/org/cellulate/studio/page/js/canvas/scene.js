import { bytesOf } from "../api.js";
import { Shapes } from "./shapes.js";

/** The kinds of shape, in the order of the library's Scene.Kind. */
export const Kind = {
  PLAIN: 0,
  X: 1,
  Z: 2,
  MIXED: 3,
  VACANT: 4,
  HOLE: 5,
  OPEN: 6,
  SEAM: 7,
  UNSEEN: 8,
  MEASURE: 9,
  COUPLER: 10,
  DEAD_QUBIT: 11,
  DEAD_COUPLER: 12,
};

/** @param {[head: number, middle: string, tail: number]} change @param {Uint8Array} before */
function changed([head, text, tail], before = new Uint8Array()) {
  const middle = bytesOf(text);
  const bytes = new Uint8Array(head + middle.length + tail);
  bytes.set(before.subarray(0, head));
  bytes.set(middle, head);
  bytes.set(before.subarray(before.length - tail), head + middle.length);
  return bytes;
}

/** A design as shapes in the plane. */
export class Scene {
  /** @param {any} packed @param {Record<string, Uint8Array>} before the arrays of the scene that the server was told the page has */
  constructor(packed, before = {}) {
    /** @type {string} */
    this.id = packed.id;
    /** @type {Record<string, Uint8Array<ArrayBuffer>>} */
    const arrays = {};
    for (const [name, change] of Object.entries(packed.changes)) {
      arrays[name] = changed(change, before[name]);
    }
    /** The bytes of each layer's arrays. @type {Record<string, Uint8Array<ArrayBuffer>>} */
    this.arrays = arrays;
    const layer = (/** @type {string} */ name) => new Shapes((part) => arrays[`${name}.${part}`]);
    /** Checks are faces and vertices, tiles, or nodes. @type {"SURFACE" | "TILES" | "GRAPH"} */
    this.style = packed.style;
    /** @type {import("./shapes.js").Box} */
    this.box = packed.box;
    /** The usual distance between neighbouring qubits. @type {number} */
    this.unit = packed.unit;
    /** Faces or tiles, the farthest first, with the places where a face could be added. */
    this.faces = layer("faces");
    /** A chip's cells, on or off. */
    this.cells = layer("cells");
    /** Boundary edges, by their number as edges. */
    this.boundary = layer("boundary");
    /** Lines by qubit: a Z operator runs along the lattice, and an X operator along the dual. */
    this.lattice = layer("lattice");
    this.dual = layer("dual");
    this.qubits = layer("qubits");
    /** The qubits that a solid hides. */
    this.behind = layer("behind");
    this.checks = layer("checks");
    /** The qubits and couplers of a chip's die. Data qubits are plain, and unused ones vacant. */
    this.parts = layer("parts");
    /** The die's checks, or their pieces. Those of a merged check are lit, and joined by lines. */
    this.pieces = layer("pieces");
    this.merges = layer("merges");
    /** For each glued side, a point beside it and two along it. Glued sides share a number. */
    this.arrows = layer("arrows");
    this.solid = this.faces.lights.some((light) => light < 255);
  }
}
