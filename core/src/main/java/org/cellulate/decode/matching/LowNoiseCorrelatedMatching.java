package org.cellulate.decode.matching;

import org.cellulate.code.homology.FaultGraph;
import org.cellulate.decode.synthesis.ClassRepresentatives;
import org.cellulate.decode.synthesis.ErrorAssignment;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.symptom.Chances;

/**
 * Correlated matching with a check that keeps the code's distance at low noise.
 *
 * <p>One matched edge lowers the weights of all its partners, though its error has just one of
 * them. Two such partners can make a cheap way to the wrong prediction. That costs a unit of
 * distance, and at low noise causes nearly every failure. So where the two passes predict
 * differently, the {@link Ensemble} searches, and the lightest class wins. Each pass's class gets a
 * <em>bonus</em> off its weight, since the search can miss the likeliest errors.
 */
final class LowNoiseCorrelatedMatching extends CorrelatedMatching {
  /** If this share of the detectors fire, the lost unit hardly matters, and nothing is checked. */
  private static final double NOISY = 0.03;

  /** The second pass's bonus, where half that share fire. */
  private static final double HALFWAY_BONUS = 2;

  private final Lazy<Ensemble> ensemble;

  private final double firstBonus;

  /**
   * It rises to infinity as the model nears {@link #NOISY}, so that no curve of rates has a step.
   */
  private final double secondBonus;

  LowNoiseCorrelatedMatching(MatchingModel model) {
    super(model);
    ensemble = new Lazy<>(() -> new Ensemble(model, this));
    double fraction = detectionFraction(model.graph.faults);
    secondBonus = HALFWAY_BONUS * fraction / (NOISY - fraction);
    firstBonus = firstBonus(model.graph.faults);
  }

  /**
   * The first pass never loses distance, so its bonus grows from zero as the noise falls. It stays
   * below half the weight of an error.
   */
  static double firstBonus(FaultGraph faults) {
    double fraction = Math.max(detectionFraction(faults), Double.MIN_NORMAL);
    return Math.max(0, StrictMath.log(NOISY / fraction) / 2);
  }

  static boolean suits(FaultGraph faults) {
    return detectionFraction(faults) < NOISY;
  }

  /** Returns about what share of the detectors fire. */
  static double detectionFraction(FaultGraph faults) {
    double sum = 0;
    for (int fault = 0; fault < faults.faults(); fault++) {
      sum += Chances.unlikelier(faults.probability(fault));
    }
    return 2 * sum / Math.max(1, faults.detectors());
  }

  @Override
  public boolean start(int[] fired, int count, IntList edges) {
    if (!super.start(fired, count, edges)) {
      return false;
    }
    if (!model.graph.predictAlike(edges, firstPass)) {
      ErrorAssignment best =
          lightest(ensemble.get().searchAfterFirstPass(Ensemble.LOW_NOISE_MEMBERS), edges);
      if (!predicts(best, edges)) {
        model.hyperedges().listEdges(best, edges);
        edges.retain(0, edge -> model.subgraphs.ofEdge(edge) < model.subgraphs.predicting);
      }
    }
    return true;
  }

  /** The second pass's gap loses the same unit of distance, so the ensemble checks it too. */
  @Override
  public void gaps(GraphGaps finder, IntList edges, double[] gaps) {
    ensemble.get().gaps(finder, edges, gaps);
  }

  private ErrorAssignment lightest(ClassRepresentatives classes, IntList secondPass) {
    ErrorAssignment best = classes.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < classes.count(); rank++) {
      ErrorAssignment other = classes.get(rank);
      double bonus =
          predicts(other, secondPass) ? secondBonus : predicts(other, firstPass) ? firstBonus : 0;
      if (other.weight - bonus < least) {
        least = other.weight - bonus;
        best = other;
      }
    }
    return best;
  }

  private boolean predicts(ErrorAssignment correction, IntList edges) {
    return correction.predicts(model.graph.low(edges), model.graph.high(edges));
  }
}
