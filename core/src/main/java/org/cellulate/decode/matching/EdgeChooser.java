package org.cellulate.decode.matching;

import org.cellulate.decode.synthesis.ErrorAssignment;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/** What sets the decoders on a graph apart: how they choose edges. Each serves one thread. */
interface EdgeChooser {
  /**
   * Fills {@code edges}, which is empty, with enough of a correction to give the prediction, and
   * says whether the shot has one. An edge that is listed twice cancels.
   */
  boolean start(int[] fired, int count, IntList edges);

  /**
   * Makes the {@code edges} of the last start a whole correction, rising, and returns its weight.
   */
  double finish(IntList edges);

  /** Returns what holds the shot of the last start. */
  SubgraphSolver solver();

  /**
   * Fills in the gaps of the last start, whose prediction is that of {@code edges}. None is
   * ambiguous.
   */
  void gaps(GraphGaps finder, IntList edges, double[] gaps);

  /** Adds the edges by which the last matching of the last start differs from a rival. */
  void addRivalCycle(GraphGaps finder, int observable, IntList edges, IntList cycle);

  /** Returns the hyperedges behind the edges, once it has any. They then give the prediction. */
  default @Nullable ErrorAssignment assignment() {
    return null;
  }

  /** Takes note that the model has given an edge a new length. */
  default void onLengthChange(int edge) {}
}
