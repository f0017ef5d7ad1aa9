package org.cellulate.draw.picture;

/** What a picture may show beyond its qubits, checks and boundaries. */
public enum PictureOption {
  /** The dual lattice, or on a chip the links from Z checks to their qubits. */
  DUAL,
  /** A basis of logical operators. */
  LOGICALS,
  /** The lightest logical operators that were found. */
  WITNESS,
  /** The numbers of qubits, faces and edges. */
  LABELS,
  /** The automatic layout, even where the design has coordinates. */
  AUTO_LAYOUT
}
