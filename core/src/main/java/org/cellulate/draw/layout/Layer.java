package org.cellulate.draw.layout;

/** The parts of a {@link Layout}. Checks are numbered within their type, so Z check f is face f. */
public enum Layer {
  /** The outline of each X check, where it has one, as on a chip. */
  X_CELLS,
  /** The outline of each face or Z check. In a solid, the farthest comes first. */
  Z_CELLS,
  /** The edge that each qubit lies on: one line, or two on a seam. */
  QUBIT_LINES,
  /** A line from each qubit to each X check on it, where the code has no surface. */
  X_LINKS,
  /** A line from each qubit to each check that acts on it as Y. */
  Y_LINKS,
  /** A line from each qubit to each Z check on it. On a surface these make the dual lattice. */
  Z_LINKS,
  /** The line of each open edge, owned by its edge number. */
  OPEN_EDGES,
  /** The line of each closed boundary edge, owned by its edge number. */
  CLOSED_EDGES,
  /** Pairs of lines that are glued, start to start. Shapes 2p and 2p + 1 are pair p. */
  SEAMS,
  /** For each of {@link #SEAMS}, a point near its middle and a later one, to aim an arrow. */
  SEAM_ARROWS,
  /** For each of {@link #SEAMS}, the point of its arrow and one further out, to place a letter. */
  SEAM_LABELS,
  /** The three walls of a block that are in view, where the code is a lattice in space. */
  WALLS,
  /** The circle at infinity of the Poincaré disc. */
  HORIZON,
  /** The point of each qubit, or two on a seam. */
  QUBITS,
  /** For each edge, its middle and then the middle of a face on it, owned by its edge number. */
  EDGE_LABELS,
  /** The point of each X check, or several where seams meet it. */
  X_CHECKS,
  /** The point of each Z check. */
  Z_CHECKS,
  /** The point of each check of a code that is not CSS. */
  MIXED_CHECKS,
  /** Those X links that span a torus, for the one check that shows them. */
  LONG_X_LINKS,
  /** The same for Z. */
  LONG_Z_LINKS,
  /** The outline of each face, where the checks of a Tanner graph also tile the plane. */
  FACES,
  /** The corner of a face at each qubit on which its check acts as X. */
  X_CORNERS,
  /** The same for Y. */
  Y_CORNERS,
  /** The same for Z. */
  Z_CORNERS,
  /** The faces of a colour code that have the first colour. */
  RED_FACES,
  /** Those that have the second. */
  GREEN_FACES,
  /** Those that have the third. */
  BLUE_FACES
}
