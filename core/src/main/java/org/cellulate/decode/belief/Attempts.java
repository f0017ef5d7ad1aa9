package org.cellulate.decode.belief;

import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Finds light columns that explain a syndrome, spending more on a more doubtful one.
 *
 * <p>An attempt propagates beliefs, mends the guess and lightens it. The longer the first attempt's
 * beliefs took to settle, the more work the shot is allowed. Work is counted in edges updated and
 * never in time, so the answer is the same on any machine.
 */
final class Attempts {
  private static final int MAX_ATTEMPTS = 10;
  private static final int MAX_PASSES = 30;

  /** Propagation gives up after this many passes that bring it no nearer the syndrome. */
  private static final int STALLED_PASSES = 5;

  /** Once attempts have disagreed, this many in a row must find nothing lighter. */
  private static final int CONFIRMATIONS = 4;

  /** A shot that settles in n passes is allowed this times n² passes over the whole model. */
  private static final double ALLOWANCE = 0.06;

  /** The n for a shot that does not settle. */
  private static final int UNSETTLED = MAX_PASSES + 1;

  /** A smaller model is allowed as much work as one with this many edges. */
  private static final int SMALL_MODEL = 2000;

  /** A sweep takes about as long as this many passes. */
  private static final int SWEEP_PASSES = 15;

  /** Detectors start out distrusted by this times the share that fire, and less at each pass. */
  private static final double DISTRUST = 0.65;

  private static final double COOLING = 0.97;
  private static final double MAX_TRUST = 0.97;
  private static final double LEAST_STEP = 0.3;

  private final Suspects suspects;
  private final Screening screening;
  private final Propagation propagation;
  private final ClusterSolver solver;
  private final CycleSweep sweep;
  private final BestCorrection best;
  private final int modelEdges;
  private final double firing;
  private long work;

  Attempts(FactorGraph graph, double[] background, double firing) {
    suspects = new Suspects(graph);
    screening = new Screening(graph, background, suspects);
    propagation = new Propagation(graph, suspects);
    solver = new ClusterSolver(graph, suspects, screening);
    sweep = new CycleSweep(graph, suspects);
    best = new BestCorrection(graph, suspects);
    modelEdges = Math.max(SMALL_MODEL, graph.detectorsOf.ones());
    this.firing = firing;
  }

  /**
   * Adds an error for each column to {@code solution}, and says whether any explain the syndrome.
   */
  boolean solve(Priors priors, IntList syndrome, IntList solution) {
    suspects.start(syndrome);
    screening.start(priors, syndrome);
    work = 0;
    int passes = propagate(priors, 0);
    double allowed = ALLOWANCE * passes * passes * modelEdges;
    if ((passes == UNSETTLED || work < allowed) && !finish(priors, 0)) {
      return false;
    }
    best.start();
    tryAgain(priors, allowed);
    for (int suspect = 0; suspect < suspects.size; suspect++) {
      if (best.holds(suspect)) {
        solution.add(priors.likeliestError(suspects.columns[suspect]));
      }
    }
    return true;
  }

  private void tryAgain(Priors priors, double allowed) {
    int lastGain = 0;
    int needed = 1;
    for (int attempt = 1;
        attempt < MAX_ATTEMPTS && attempt - lastGain <= needed && work < allowed;
        attempt++) {
      propagate(priors, attempt);
      finish(priors, attempt);
      BestCorrection.Comparison comparison = best.splice(priors);
      if (comparison != BestCorrection.Comparison.EQUAL_EVERYWHERE) {
        needed = CONFIRMATIONS;
      }
      if (comparison == BestCorrection.Comparison.LIGHTER_SOMEWHERE) {
        lastGain = attempt;
      }
    }
  }

  /** Returns the number of passes after which the guess explained the syndrome, or UNSETTLED. */
  private int propagate(Priors priors, int attempt) {
    propagation.restart(priors, attempt);
    double distrust = DISTRUST * firing;
    int fewestWrong = Integer.MAX_VALUE;
    int lastGain = 0;
    for (int pass = 1; pass <= MAX_PASSES && pass - lastGain <= STALLED_PASSES; pass++) {
      Workers.checkInterrupt();
      propagation.pass(Math.min(MAX_TRUST, 1 - distrust), Math.max(LEAST_STEP, 1.0 / pass));
      distrust *= COOLING;
      work += suspects.edges();
      if (suspects.wrongCount == 0) {
        return pass;
      }
      if (suspects.wrongCount < fewestWrong) {
        fewestWrong = suspects.wrongCount;
        lastGain = pass;
      }
      if (pass <= (attempt == 0 ? 2 : 1)) {
        screening.widen(priors, propagation);
        propagation.join(priors);
      }
    }
    return UNSETTLED;
  }

  /** Makes the guess a light correction, and says whether there is any correction. */
  private boolean finish(Priors priors, int attempt) {
    if (suspects.wrongCount > 0) {
      screening.read(propagation);
      if (!solver.mend(priors)) {
        return false;
      }
      work += solver.work();
    }
    sweep.lighten(priors, attempt);
    work += (long) SWEEP_PASSES * suspects.edges();
    return true;
  }
}
