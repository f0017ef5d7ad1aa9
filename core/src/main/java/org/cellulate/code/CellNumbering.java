package org.cellulate.code;

import java.util.Objects;
import java.util.function.IntPredicate;
import org.cellulate.surface.Surface;

/**
 * Which qubit or check of {@link CssCode#of(Surface)} lies on each cell of a surface. Open edges
 * and open vertices hold none, and the rest keep their order. Checks are numbered as in {@link
 * CssCode#checks()}, with the X checks first. Immutable.
 */
public final class CellNumbering {
  private final int[] qubitOfEdge;
  private final int[] checkOfVertex;
  private final int faces;
  private final int qubits;
  private final int xChecks;

  private CellNumbering(Surface surface) {
    qubitOfEdge = new int[surface.edges()];
    checkOfVertex = new int[surface.vertices()];
    faces = surface.faces();
    qubits = number(qubitOfEdge, surface::isOpen);
    xChecks = number(checkOfVertex, surface::isOpenVertex);
  }

  /** Numbers the cells in linear time. */
  public static CellNumbering of(Surface surface) {
    return new CellNumbering(surface);
  }

  private static int number(int[] numbers, IntPredicate isOpen) {
    int count = 0;
    for (int cell = 0; cell < numbers.length; cell++) {
      numbers[cell] = isOpen.test(cell) ? -1 : count++;
    }
    return count;
  }

  /** Returns the qubit on {@code edge}, or -1 if the edge is open. */
  public int qubit(int edge) {
    return qubitOfEdge[edge];
  }

  /** Returns the X check on {@code vertex}, or -1 if the vertex is open. */
  public int vertexCheck(int vertex) {
    return checkOfVertex[vertex];
  }

  /** Returns the Z check on {@code face}. */
  public int faceCheck(int face) {
    return xChecks + Objects.checkIndex(face, faces);
  }

  int qubits() {
    return qubits;
  }

  int xChecks() {
    return xChecks;
  }
}
