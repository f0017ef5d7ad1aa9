import { Shapes } from "./shapes.js";

/** The kinds of shape, numbered as the server's Scene numbers them. */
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

/** A design as shapes in the plane. */
export class Scene {
  /** @param {any} packed */
  constructor(packed) {
    /** Checks are faces and vertices, tiles, or nodes. @type {"SURFACE" | "TILES" | "GRAPH"} */
    this.style = packed.style;
    /** @type {import("./shapes.js").Box} */
    this.box = packed.box;
    /** The usual distance between neighbouring qubits. @type {number} */
    this.unit = packed.unit;
    /** Faces or tiles, the farthest first, with the places where a face could be added. */
    this.faces = new Shapes(packed.faces);
    /** A chip's cells, on or off. */
    this.cells = new Shapes(packed.cells);
    /** Boundary edges, by their number as edges. */
    this.boundary = new Shapes(packed.boundary);
    /** Lines by qubit: a Z operator runs along the lattice, and an X operator along the dual. */
    this.lattice = new Shapes(packed.lattice);
    this.dual = new Shapes(packed.dual);
    this.qubits = new Shapes(packed.qubits);
    /** The qubits that a solid hides. */
    this.behind = new Shapes(packed.behind);
    this.checks = new Shapes(packed.checks);
    /** The qubits and couplers of a chip's die. Data qubits are plain, and unused ones vacant. */
    this.parts = new Shapes(packed.parts);
    /** The die's checks, or their pieces. Those of a merged check are lit, and joined by lines. */
    this.pieces = new Shapes(packed.pieces);
    this.merges = new Shapes(packed.merges);
    /** For each glued side, a point beside it and two along it. Glued sides share a number. */
    this.arrows = new Shapes(packed.arrows);
    this.solid = this.faces.lights.some((light) => light < 255);
  }
}
