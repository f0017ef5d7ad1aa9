package org.cellulate.decode.matching;

import org.cellulate.code.homology.FaultGraph;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;

/**
 * Correlated matching: a {@link TwoPass}, with a check that keeps the code's distance at low noise.
 *
 * <p>One matched edge lowers the weights of all its partners, though its error has just one of
 * them. Two such partners can make a cheap way to the wrong prediction. That costs a unit of
 * distance, and at low noise causes nearly every failure. So in a quiet model, where the two passes
 * predict differently, the {@link Ensemble} weighs both predictions by whole errors.
 */
final class Correlated implements EdgeChooser {
  /** If this share of the detectors fire, the lost unit hardly matters, and nothing is checked. */
  private static final double NOISY = 0.03;

  /** The second pass's head start, where half that share fire. */
  private static final double HALFWAY_START = 2;

  private final DecodingGraph graph;
  private final TwoPass passes;
  private final Lazy<Ensemble> ensemble;

  /**
   * The first pass never loses distance, while the search can miss the likeliest errors. So its
   * head start grows as the noise falls, though it stays below half the weight of an error.
   */
  private final double firstStart;

  /** It rises to infinity as the model nears {@link #NOISY}, so that no curve has a step. */
  private final double secondStart;

  Correlated(MatchingModel model) {
    graph = model.graph;
    passes = new TwoPass(model);
    ensemble = new Lazy<>(() -> new Ensemble(model, passes));
    double firing = firing(graph.faults);
    secondStart =
        firing < NOISY ? HALFWAY_START * firing / (NOISY - firing) : Double.POSITIVE_INFINITY;
    firstStart = StrictMath.log(NOISY / Math.max(firing, Double.MIN_NORMAL)) / 2;
  }

  static boolean isQuiet(FaultGraph faults) {
    return firing(faults) < NOISY;
  }

  /** Returns about what share of the detectors fire. */
  private static double firing(FaultGraph faults) {
    double sum = 0;
    for (int fault = 0; fault < faults.faults(); fault++) {
      sum += Math.min(faults.probability(fault), 1 - faults.probability(fault));
    }
    return 2 * sum / Math.max(1, faults.detectors());
  }

  @Override
  public boolean start(int[] fired, int count, IntList edges) {
    if (!passes.start(fired, count, edges)) {
      return false;
    }
    if (secondStart < Double.POSITIVE_INFINITY
        && (graph.low(edges) != graph.low(passes.evidence)
            || graph.high(edges) != graph.high(passes.evidence))) {
      ensemble.get().referee(edges, firstStart, secondStart);
    }
    return true;
  }

  @Override
  public double finish(IntList edges) {
    return passes.finish(edges);
  }

  @Override
  public void noteChange(int edge) {
    passes.noteChange(edge);
  }
}
