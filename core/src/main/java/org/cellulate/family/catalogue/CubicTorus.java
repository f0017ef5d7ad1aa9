package org.cellulate.family.catalogue;

import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;

/** The toric code in three dimensions: qubits on edges, X checks on vertices, Z on squares. */
final class CubicTorus {
  private CubicTorus() {}

  /** Qubit 3v + axis is the edge that leaves vertex v along that axis. */
  static Design<CssCode> build(Arguments arguments) {
    int size = arguments.number(0);
    arguments.requireQubits(3.0 * size * size * size);
    int vertices = size * size * size;
    SparseMatrix.Builder stars = SparseMatrix.builder(3 * vertices);
    SparseMatrix.Builder squares = SparseMatrix.builder(3 * vertices);
    double[] coordinates = new double[6 * vertices];
    for (int v = 0; v < vertices; v++) {
      for (int axis = 0; axis < 3; axis++) {
        int qubit = 3 * v + axis;
        int other = (axis + 1) % 3;
        stars.add(qubit).add(3 * step(v, axis, size - 1, size) + axis);
        squares.addRow(
            qubit,
            3 * v + other,
            3 * step(v, axis, 1, size) + other,
            3 * step(v, other, 1, size) + axis);
        // An oblique view, with slopes that keep the qubits apart.
        int layer = v / (size * size);
        int row = v / size % size;
        double depth = layer + (axis == 2 ? 0.5 : 0);
        coordinates[2 * qubit] = v % size + (axis == 0 ? 0.5 : 0) + 0.42 * depth;
        coordinates[2 * qubit + 1] = row + (axis == 1 ? 0.5 : 0) - 0.27 * depth;
      }
      stars.endRow();
    }
    return Design.of(arguments.name(), CssCode.of(stars.build(), squares.build()))
        .withQubitCoordinates(coordinates);
  }

  private static int step(int vertex, int axis, int steps, int size) {
    int stride = axis == 0 ? 1 : axis == 1 ? size : size * size;
    int position = vertex / stride % size;
    return vertex + ((position + steps) % size - position) * stride;
  }
}
