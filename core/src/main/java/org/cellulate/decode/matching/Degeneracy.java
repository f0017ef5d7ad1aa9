package org.cellulate.decode.matching;

import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.symptom.Symptoms;

/**
 * Counts the explanations that lie near one, for one thread. A prediction is as likely as all its
 * explanations together, so of two that are about equally light, the one with more neighbours wins.
 *
 * <p>A neighbour replaces one cause, or two that are close, by one or two others with the same sum.
 * Replacements at different places are taken as independent.
 */
final class Degeneracy {
  private static final int NONE = Symptoms.NONE;

  private final WholeErrors whole;
  private final Symptoms symptoms;
  private final SparseMatrix causesAt;

  /** For each detector, a cause of the explanation that fires it. */
  private final int[] firedBy;

  private final IntList near = new IntList();

  Degeneracy(MatchingModel model) {
    whole = model.wholeErrors();
    symptoms = whole.symptoms;
    causesAt = model.causesAt();
    firedBy = new int[causesAt.rows()];
  }

  /** Returns a row for each detector, listing the causes that fire it. */
  static SparseMatrix index(MatchingModel model) {
    Symptoms symptoms = model.wholeErrors().symptoms;
    SparseMatrix.Builder rows = SparseMatrix.builder(model.graph.detectors());
    for (int cause = 0; cause < symptoms.count(); cause++) {
      for (int i = 0; i < symptoms.detectors(cause); i++) {
        rows.add(symptoms.detector(cause, i));
      }
      rows.endRow();
    }
    return rows.build().transpose();
  }

  /**
   * Returns how much lighter {@code own} is for its neighbours, where it is not as {@code other}.
   */
  double credit(Explanation own, Explanation other) {
    mark(own, /* firing= */ true);
    double credit = 0;
    for (int i = 0; i < own.causes.size(); i++) {
      int cause = own.causes.get(i);
      if (whole.isStandIn(cause) || other.contains(cause)) {
        continue;
      }
      double alone = ways(cause, NONE);
      credit += Math.log(alone);
      findNear(cause);
      for (int j = 0; j < near.size(); j++) {
        int second = near.get(j);
        // A pair that lies wholly in the difference comes up twice.
        if (second > cause || other.contains(second)) {
          credit += Math.log1p((ways(cause, second) - 1) / (alone * ways(second, NONE)));
        }
      }
    }
    mark(own, /* firing= */ false);
    return credit;
  }

  private void mark(Explanation explanation, boolean firing) {
    for (int i = 0; i < explanation.causes.size(); i++) {
      int cause = explanation.causes.get(i);
      for (int j = 0; !whole.isStandIn(cause) && j < symptoms.detectors(cause); j++) {
        firedBy[symptoms.detector(cause, j)] = firing ? cause : NONE;
      }
    }
  }

  /** Lists the explanation's other causes that one cause of the model could bridge to this one. */
  private void findNear(int cause) {
    near.clear();
    for (int i = 0; i < symptoms.detectors(cause); i++) {
      int detector = symptoms.detector(cause, i);
      for (int one = causesAt.start(detector); one < causesAt.end(detector); one++) {
        int bridge = causesAt.column(one);
        for (int j = 0; j < symptoms.detectors(bridge); j++) {
          int found = firedBy[symptoms.detector(bridge, j)];
          if (found != NONE && found != cause && !isNear(found)) {
            near.add(found);
          }
        }
      }
    }
  }

  private boolean isNear(int cause) {
    for (int i = 0; i < near.size(); i++) {
      if (near.get(i) == cause) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the odds of all the ways to make the sum of a and b from one or two causes, over the
   * odds of a and b. Just one cause of each way fires any given detector of the sum.
   */
  private double ways(int a, int b) {
    int detector = firedByOne(a, b);
    if (detector < 0) {
      return 1;
    }
    double own = weight(a) + weight(b);
    double ways = 0;
    for (int one = causesAt.start(detector); one < causesAt.end(detector); one++) {
      int first = causesAt.column(one);
      int second = symptoms.findSum(a, b, first);
      if (second != Symptoms.UNKNOWN) {
        ways += Math.exp(own - weight(first) - weight(second));
      }
    }
    return ways;
  }

  /** Returns a detector that just one of two causes fires, or -1. */
  private int firedByOne(int a, int b) {
    int shared = Math.min(symptoms.detectors(a), symptoms.detectors(b));
    for (int i = 0; i < shared; i++) {
      if (symptoms.detector(a, i) != symptoms.detector(b, i)) {
        return Math.min(symptoms.detector(a, i), symptoms.detector(b, i));
      }
    }
    int longer = symptoms.detectors(a) > shared ? a : b;
    return symptoms.detectors(longer) > shared ? symptoms.detector(longer, shared) : -1;
  }

  private double weight(int cause) {
    return cause == NONE ? 0 : whole.weights[cause];
  }
}
