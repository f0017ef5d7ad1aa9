package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * The lightest correction of a shot so far. Two corrections differ by cycles, and each connected
 * piece of the difference is settled on its own. So an attempt need only be better somewhere, which
 * on a large model is all that can be hoped.
 */
final class BestCorrection {
  /** How a guess compares with the best. */
  enum Comparison {
    EQUAL_EVERYWHERE,
    ONLY_HEAVIER,
    LIGHTER_SOMEWHERE
  }

  private final Suspects suspects;
  private final DetectorSets pieces;

  /** At a piece's root, the weight that the guess saves there. */
  private final double[] savings;

  private final IntList differing = new IntList();
  private boolean[] held = new boolean[0];

  /** How many suspects there were when {@link #held} was last written. */
  private int known;

  BestCorrection(FactorGraph graph, Suspects suspects) {
    this.suspects = suspects;
    pieces = new DetectorSets(graph.detectors());
    savings = new double[graph.detectors()];
  }

  /** Starts from the guess, which explains the syndrome. */
  void start() {
    known = 0;
    catchUp();
    System.arraycopy(suspects.guessed, 0, held, 0, known);
  }

  boolean holds(int suspect) {
    return held[suspect];
  }

  /** Takes the lighter pieces of the guess, which explains the syndrome. */
  Comparison splice(Priors priors) {
    catchUp();
    pieces.clear();
    differing.clear();
    for (int suspect = 0; suspect < known; suspect++) {
      if (held[suspect] != suspects.guessed[suspect]) {
        differing.add(suspect);
        double weight = priors.weights[suspects.columns[suspect]];
        int root = connect(suspect);
        savings[root] += held[suspect] ? weight : -weight;
      }
    }
    boolean lighter = false;
    boolean heavier = false;
    for (int i = 0; i < differing.size(); i++) {
      int suspect = differing.get(i);
      double saving = savings[pieces.root(suspects.edgeDetectors[suspects.starts[suspect]])];
      if (saving > CycleSweep.LEAST_SAVING) {
        held[suspect] ^= true;
        lighter = true;
      }
      heavier |= saving < -CycleSweep.LEAST_SAVING;
    }
    if (lighter) {
      return Comparison.LIGHTER_SOMEWHERE;
    }
    return heavier ? Comparison.ONLY_HEAVIER : Comparison.EQUAL_EVERYWHERE;
  }

  /** Joins the pieces at a suspect's detectors, and returns their root. */
  private int connect(int suspect) {
    int root = -1;
    for (int edge = suspects.starts[suspect]; edge < suspects.starts[suspect + 1]; edge++) {
      int detector = suspects.edgeDetectors[edge];
      if (pieces.add(detector)) {
        savings[detector] = 0;
      }
      int other = pieces.root(detector);
      if (root < 0) {
        root = other;
      } else if (other != root) {
        pieces.merge(other, root);
        savings[root] += savings[other];
      }
    }
    return root;
  }

  private void catchUp() {
    if (held.length < suspects.size) {
      held = Arrays.copyOf(held, suspects.columns.length);
    }
    Arrays.fill(held, known, suspects.size, false);
    known = suspects.size;
  }
}
