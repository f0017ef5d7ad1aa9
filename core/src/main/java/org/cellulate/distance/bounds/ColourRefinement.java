package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;

/**
 * Colours faults by what surrounds them, until no class splits further (Weisfeiler and Leman). A
 * colour is a hash that does not depend on the numbering, so a symmetry keeps it.
 */
final class ColourRefinement {
  private final TannerGraph faults;

  ColourRefinement(TannerGraph faults) {
    this.faults = faults;
  }

  /** Estimates the cost of one round of refinement. */
  static double roundCost(TannerGraph faults) {
    return 3.0 * (faults.faultsOfCheck.ones() + faults.preservedSets.ones())
        + 40.0 * faults.count();
  }

  /** Returns the stable colours that follow from {@code start}. Runs {@code poll} each round. */
  long[] refine(long[] start, Runnable poll) {
    long[] colours = start;
    long before = 0;
    for (long now = classes(colours); now > before; now = classes(colours)) {
      poll.run();
      before = now;
      long[] next = colours.clone();
      spread(faults.faultsOfCheck, 1, colours, next);
      spread(faults.preservedSets, 2, colours, next);
      Arrays.setAll(next, fault -> mix(next[fault]));
      colours = next;
    }
    return colours;
  }

  /** Gives one fault a colour of its own, and refines. */
  long[] mark(long[] colours, int fault, Runnable poll) {
    long[] marked = colours.clone();
    marked[fault] = mix(marked[fault] + 3);
    return refine(marked, poll);
  }

  private static void spread(SparseMatrix sets, long kind, long[] colours, long[] next) {
    for (int set = 0; set < sets.rows(); set++) {
      long sum = kind;
      for (int one = sets.start(set); one < sets.end(set); one++) {
        sum += colours[sets.column(one)];
      }
      long colour = mix(sum);
      for (int one = sets.start(set); one < sets.end(set); one++) {
        next[sets.column(one)] += colour;
      }
    }
  }

  static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }

  private static long classes(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    long classes = 1;
    for (int i = 1; i < sorted.length; i++) {
      classes += sorted[i] == sorted[i - 1] ? 0 : 1;
    }
    return classes;
  }

  /** Returns a number that two colourings share if they differ only in their order. */
  static long fingerprint(long[] colours) {
    return Arrays.stream(colours).sum();
  }
}
