package org.cellulate.draw.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** The faces of a colour code, in three colours of which no two meet on a qubit. */
final class ColourFaces {
  private static final List<Layer> COLOURS =
      List.of(Layer.RED_FACES, Layer.GREEN_FACES, Layer.BLUE_FACES);

  private ColourFaces() {}

  /** Adds the faces on qubits that are placed, unless three colours do not do. */
  static void add(Layout layout, SparseMatrix faces, double room) {
    int[] colours = colours(faces);
    Shapes qubits = layout.shapes(Layer.QUBITS);
    for (int face = 0; colours != null && face < faces.rows(); face++) {
      List<Point> hull =
          Polygons.hull(Arrays.stream(faces.row(face)).mapToObj(qubits::point).toList());
      for (Layer layer : List.of(Layer.FACES, COLOURS.get(colours[face]))) {
        hull.forEach(layout.shapes(layer)::add);
        layout.shapes(layer).finish(face, room);
      }
    }
  }

  /** Takes first any face that has only one colour left, which on a lattice leaves no choice. */
  private static int @Nullable [] colours(SparseMatrix faces) {
    SparseMatrix facesOfQubit = faces.transpose();
    int[] colours = new int[faces.rows()];
    Arrays.fill(colours, -1);
    int[] taken = new int[faces.rows()];
    Deque<Integer> waiting = new ArrayDeque<>();
    IntStream.range(0, faces.rows()).forEach(waiting::add);
    Deque<Integer> touched = new ArrayDeque<>();
    while (!touched.isEmpty() || !waiting.isEmpty()) {
      int face = (touched.isEmpty() ? waiting : touched).remove();
      if (colours[face] >= 0) {
        continue;
      }
      colours[face] = Integer.numberOfTrailingZeros(~taken[face]);
      if (colours[face] >= COLOURS.size() || faces.weight(face) < 3) {
        return null;
      }
      for (int qubit : faces.row(face)) {
        for (int other : facesOfQubit.row(qubit)) {
          taken[other] |= 1 << colours[face];
          if (Integer.bitCount(taken[other]) > 1) {
            touched.addFirst(other);
          } else {
            touched.addLast(other);
          }
        }
      }
    }
    return colours;
  }
}
