package org.cellulate.operate.planar;

import org.cellulate.code.Basis;

/** The X and Z operators of one logical qubit, each as the corners at which its qubits lie. */
@SuppressWarnings("ArrayRecordComponent") // Pairs are never compared, and the arrays never written.
record CornerPair(int[] x, int[] z) {
  /** Returns the pair that has one operator in a letter, and its partner in the other. */
  static CornerPair of(Basis letter, int[] operator, int[] partner) {
    return letter == Basis.X
        ? new CornerPair(operator, partner)
        : new CornerPair(partner, operator);
  }

  /** Returns the operators of the patch that {@link CellGrid#addPatch} makes. */
  static CornerPair ofPatch(CellGrid grid, int first, int distance, Basis down) {
    return of(down, CellGrid.line(first, grid.width, distance), CellGrid.line(first, 1, distance));
  }

  int[] of(Basis letter) {
    return letter == Basis.X ? x : z;
  }

  CornerPair pulledBack(SeamFolding folding, CellGrid stretched) {
    return new CornerPair(
        folding.pullBack(Basis.X, x, stretched), folding.pullBack(Basis.Z, z, stretched));
  }
}
