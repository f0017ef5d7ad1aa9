package org.cellulate.decode.window;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;

/**
 * Finds where a window could commit errors that leave the later ones with no explanation.
 *
 * <p>The parts of errors that begin after some place join the detectors into components. One is
 * <em>closed</em> if all its parts fire an even number of detectors, so that nothing explains a
 * lone event in it. A <em>dead end</em> is a closed component that reaches beyond a buffer, and
 * that an earlier part joins to a boundary or to another dead end. A window takes its far side for
 * open, and may send an event into it.
 */
final class DeadEnds {
  private final int buffer;

  /** The components, in which all those that are not closed are one with {@link #boundary}. */
  private final UnionFind components;

  private final int boundary;

  /** For the root of each component, its highest detector. The boundary's is beyond all. */
  private final int[] highest;

  private DeadEnds(int detectors, int buffer) {
    this.buffer = buffer;
    boundary = detectors;
    components = new UnionFind(detectors + 1);
    highest = new int[detectors + 1];
    Arrays.setAll(highest, detector -> detector < boundary ? detector : Integer.MAX_VALUE);
  }

  /** Says whether a model with no loop has one, in almost linear time. */
  static boolean existIn(ErrorModel model, int buffer) {
    SparseMatrix parts = model.partDetectors();
    LongStream.Builder byLowest = LongStream.builder();
    for (int error = 0; error < model.errors(); error++) {
      for (int part = model.partStart(error); part < model.partEnd(error); part++) {
        if (parts.weight(part) > 0 && Chances.unlikelier(model.probability(error)) > 0) {
          byLowest.add((long) parts.column(parts.start(part)) << Integer.SIZE | part);
        }
      }
    }
    long[] sorted = byLowest.build().sorted().toArray();
    DeadEnds ends = new DeadEnds(model.detectors(), buffer);
    for (int i = sorted.length - 1; i >= 0; i--) {
      int[] detectors = parts.row((int) sorted[i]);
      for (int k = 1; k < detectors.length + detectors.length % 2; k++) {
        if (ends.join(detectors[0], k < detectors.length ? detectors[k] : ends.boundary)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Joins a part's lowest detector to another end, and says whether that meets a dead end. */
  private boolean join(int lowest, int other) {
    int first = highest[components.find(lowest)];
    int second = highest[components.find(other)];
    boolean wereApart = components.union(lowest, other);
    highest[components.find(lowest)] = Math.max(first, second);
    return wereApart && Math.min(first, second) - lowest >= buffer;
  }
}
