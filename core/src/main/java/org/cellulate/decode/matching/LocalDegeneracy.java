package org.cellulate.decode.matching;

import java.util.Arrays;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.decode.synthesis.ErrorAssignment;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Estimates what a correction's equivalence class gains from the corrections near it, for one
 * thread. A class is as likely as all its corrections together, so of two that are about equally
 * light, the one with more neighbours wins.
 *
 * <p>A <em>neighbour</em> replaces one hyperedge, or two that are close, by one or two others with
 * the same sum. Replacements at different places are taken as independent.
 */
final class LocalDegeneracy {
  private static final int NONE = MergedErrors.NONE;

  private final Hyperedges hyperedges;
  private final SparseMatrix detectorsOf;
  private final SparseMatrix hyperedgesAt;

  /** For each detector, a hyperedge of the correction that fires it. */
  private final int[] firedBy;

  private final IntList near = new IntList();

  LocalDegeneracy(Hyperedges hyperedges) {
    this.hyperedges = hyperedges;
    detectorsOf = hyperedges.matrix.detectorsOf;
    hyperedgesAt = hyperedges.matrix.columnsAt;
    firedBy = new int[hyperedgesAt.rows()];
    Arrays.fill(firedBy, NONE);
  }

  /**
   * Returns the logarithm of the factor by which its neighbours make {@code own} likelier. Only the
   * places where it differs from {@code other} count, as the rest is common to both.
   */
  double logGain(ErrorAssignment own, ErrorAssignment other) {
    mark(own, /* firing= */ true);
    double gain = 0;
    for (int i = 0; i < own.columns.size(); i++) {
      int first = own.columns.get(i);
      if (hyperedges.isPlaceholder(first) || other.contains(first)) {
        continue;
      }
      double alone = replacementOdds(first, NONE);
      gain += Math.log(alone);
      findNear(first);
      for (int j = 0; j < near.size(); j++) {
        int second = near.get(j);
        // A pair that lies wholly in the difference comes up twice.
        if (second > first || other.contains(second)) {
          gain +=
              Math.log1p(
                  (replacementOdds(first, second) - 1) / (alone * replacementOdds(second, NONE)));
        }
      }
    }
    mark(own, /* firing= */ false);
    return gain;
  }

  private void mark(ErrorAssignment correction, boolean firing) {
    for (int i = 0; i < correction.columns.size(); i++) {
      int hyperedge = correction.columns.get(i);
      if (!hyperedges.isPlaceholder(hyperedge)) {
        for (int one = detectorsOf.start(hyperedge); one < detectorsOf.end(hyperedge); one++) {
          firedBy[detectorsOf.column(one)] = firing ? hyperedge : NONE;
        }
      }
    }
  }

  /**
   * Lists the correction's other hyperedges that some hyperedge of the model connects to this one.
   */
  private void findNear(int hyperedge) {
    near.clear();
    for (int own = detectorsOf.start(hyperedge); own < detectorsOf.end(hyperedge); own++) {
      int detector = detectorsOf.column(own);
      for (int at = hyperedgesAt.start(detector); at < hyperedgesAt.end(detector); at++) {
        int between = hyperedgesAt.column(at);
        for (int far = detectorsOf.start(between); far < detectorsOf.end(between); far++) {
          int found = firedBy[detectorsOf.column(far)];
          if (found != NONE && found != hyperedge && !isNear(found)) {
            near.add(found);
          }
        }
      }
    }
  }

  private boolean isNear(int hyperedge) {
    for (int i = 0; i < near.size(); i++) {
      if (near.get(i) == hyperedge) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the odds of all the ways to make the sum of a and b from one or two hyperedges, over
   * the odds of a and b. Just one hyperedge of each way fires any given detector of the sum.
   */
  private double replacementOdds(int a, int b) {
    int detector = b == NONE ? detectorsOf.column(detectorsOf.start(a)) : firedByOne(a, b);
    if (detector == Integer.MAX_VALUE) {
      return 1;
    }
    double own = weight(a) + weight(b);
    double odds = 0;
    for (int at = hyperedgesAt.start(detector); at < hyperedgesAt.end(detector); at++) {
      int first = hyperedgesAt.column(at);
      int second = hyperedges.findSum(a, b, first);
      if (second >= NONE) {
        odds += Math.exp(own - weight(first) - weight(second));
      }
    }
    return odds;
  }

  /** Returns the first detector that just one of two hyperedges fires, or the greatest int. */
  private int firedByOne(int a, int b) {
    int i = 0;
    while (i < detectorsOf.weight(a) && detector(a, i) == detector(b, i)) {
      i++;
    }
    return Math.min(detector(a, i), detector(b, i));
  }

  private int detector(int hyperedge, int i) {
    return i < detectorsOf.weight(hyperedge)
        ? detectorsOf.column(detectorsOf.start(hyperedge) + i)
        : Integer.MAX_VALUE;
  }

  private double weight(int hyperedge) {
    return hyperedge == NONE ? 0 : hyperedges.weight(hyperedge);
  }
}
