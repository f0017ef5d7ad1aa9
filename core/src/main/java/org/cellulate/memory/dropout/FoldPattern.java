package org.cellulate.memory.dropout;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A way to run a perfect chip: every first CNOT points along one diagonal, every second lies across
 * it, and alternate rows of squares take alternate rounds. It leaves a quarter of the couplers, and
 * so of the hooks, out of use.
 *
 * @param diagonal from 0 to 3, as {@link #diagonal(int, int)} numbers them
 * @param shift 0 or 1, to say which rows go first
 */
record FoldPattern(int diagonal, int shift) {
  static final List<FoldPattern> ALL =
      IntStream.range(0, 8).mapToObj(i -> new FoldPattern(i % 4, i / 4)).toList();

  /** Returns a bit for the diagonal of each pattern in which a CNOT of a layer may point so. */
  static int allowing(int layer, int dx, int dy) {
    return layer == 0 ? 1 << diagonal(dx, dy) : 1 << diagonal(-dx, dy) | 1 << diagonal(dx, -dy);
  }

  private static int diagonal(int dx, int dy) {
    return (dx < 0 ? 1 : 0) + (dy < 0 ? 2 : 0);
  }

  /** Returns 0 if the pattern measures a square in even rounds, and 1 if in odd ones. */
  int firstRound(CheckPiece square) {
    int across = (1 - 2 * (diagonal & 1)) * square.x() + (1 - (diagonal & 2)) * square.y();
    return ((across >> 1) + shift) & 1;
  }

  boolean holds(Fold fold) {
    return (fold.diagonals() >> diagonal & 1) != 0;
  }

  /** Ranks a fold from 0 to 3: best in the pattern, and then with a measure qubit for its root. */
  int misfit(Fold fold) {
    return (holds(fold) ? 0 : 2) + (fold.endsOnData() ? 1 : 0);
  }
}
