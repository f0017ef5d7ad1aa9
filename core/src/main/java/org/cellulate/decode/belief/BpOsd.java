package org.cellulate.decode.belief;

import org.cellulate.decode.synthesis.DifferenceCycles;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Finds a light correction by one or more <em>attempts</em>, for one thread. An attempt has three
 * stages:
 *
 * <ol>
 *   <li>{@link BeliefPropagation} makes a hard decision.
 *   <li>If that leaves detectors unsatisfied, {@link LocalizedStatistics} makes it a correction.
 *   <li>{@link OrderedStatistics} makes it lighter.
 * </ol>
 *
 * <p>Later attempts perturb the priors, and the best correction takes from each the {@link
 * DifferenceCycles} that save weight. The longer the first BP took to converge, the more work the
 * shot is allowed. Work is counted in messages and never in time, so the answer is the same on any
 * machine.
 */
final class BpOsd {
  private static final int MAX_ATTEMPTS = 10;
  private static final int MAX_PASSES = 30;

  /** BP gives up after this many passes that leave no fewer detectors unsatisfied. */
  private static final int STALLED_PASSES = 5;

  /** Once attempts have differed in weight, this many in a row must find nothing lighter. */
  private static final int CONFIRMATIONS = 4;

  /** A shot that converges in n passes is allowed this times n² passes over the whole model. */
  private static final double WORK_FACTOR = 0.06;

  /** The n for a shot that does not converge. */
  private static final int NOT_CONVERGED = MAX_PASSES + 1;

  /** A smaller model is allowed as much work as one with this many edges. */
  private static final int SMALL_MODEL = 2000;

  /** Ordered statistics take about as long as this many passes. */
  private static final int OSD_PASSES = 15;

  /**
   * Messages are first scaled down by this times the detection fraction, and by less at each pass.
   */
  private static final double ATTENUATION = 0.65;

  private static final double ATTENUATION_DECAY = 0.97;
  private static final double MAX_SCALING = 0.97;

  /** The posteriors average the passes so far, but give the latest at least this share. */
  private static final double LEAST_STEP = 0.3;

  private final ActiveColumns active;
  private final ColumnActivation activation;
  private final BeliefPropagation propagation;
  private final LocalizedStatistics lsd;
  private final OrderedStatistics osd;
  private final DifferenceCycles cycles;
  private final int modelEdges;
  private final double detectionFraction;

  /** The columns of the lightest correction so far, and of the latest attempt. */
  private final IntList best = new IntList();

  private final IntList latest = new IntList();
  private long work;

  BpOsd(BeliefModel model, Priors priors) {
    active = new ActiveColumns(priors.matrix);
    activation = new ColumnActivation(priors, model.detectionOdds, active);
    propagation = new BeliefPropagation(priors, active);
    lsd = new LocalizedStatistics(priors, active, activation);
    osd = new OrderedStatistics(priors, active);
    cycles = new DifferenceCycles(priors, priors.matrix.detectors());
    modelEdges = Math.max(SMALL_MODEL, priors.matrix.detectorsOf.ones());
    detectionFraction = model.detectionFraction;
  }

  /**
   * Adds the columns of a correction to {@code solution}, and says whether there is one.
   *
   * @param known a correction to improve on, if one is known
   */
  boolean solve(IntList syndrome, @Nullable IntList known, IntList solution) {
    active.start(syndrome);
    activation.start(syndrome);
    work = 0;
    int passes = propagate(0);
    double allowed = WORK_FACTOR * passes * passes * modelEdges;
    if ((passes == NOT_CONVERGED || work < allowed) && !postprocess(0)) {
      return false;
    }
    active.listDecided(best);
    tryAgain(allowed);
    if (known != null) {
      known.cancelPairs(0);
      improveBy(known);
    }
    solution.addAll(best);
    return true;
  }

  private void tryAgain(double allowed) {
    int lastGain = 0;
    int needed = 1;
    for (int attempt = 1;
        attempt < MAX_ATTEMPTS && attempt - lastGain <= needed && work < allowed;
        attempt++) {
      propagate(attempt);
      postprocess(attempt);
      active.listDecided(latest);
      int comparison = improveBy(latest);
      needed = comparison == 0 ? needed : CONFIRMATIONS;
      lastGain = comparison < 0 ? attempt : lastGain;
    }
  }

  /**
   * Applies to the best correction the cycles of its difference from another that save weight.
   * Returns -1 if any does, and otherwise 1 if any adds weight, or else 0.
   */
  private int improveBy(IntList other) {
    int comparison = 0;
    for (int cycle = cycles.find(best, other) - 1; cycle >= 0; cycle--) {
      if (cycles.change(cycle) < -OrderedStatistics.LEAST_SAVING) {
        cycles.addColumns(cycle, best);
        comparison = -1;
      } else if (cycles.change(cycle) > OrderedStatistics.LEAST_SAVING && comparison == 0) {
        comparison = 1;
      }
    }
    best.cancelPairs(0);
    return comparison;
  }

  /** Runs BP, and returns the number of passes after which it converged, or NOT_CONVERGED. */
  private int propagate(int attempt) {
    propagation.restart(attempt);
    double attenuation = ATTENUATION * detectionFraction;
    int fewestUnsatisfied = Integer.MAX_VALUE;
    int lastGain = 0;
    for (int pass = 1; pass <= MAX_PASSES && pass - lastGain <= STALLED_PASSES; pass++) {
      Workers.checkInterrupt();
      propagation.pass(Math.min(MAX_SCALING, 1 - attenuation), Math.max(LEAST_STEP, 1.0 / pass));
      attenuation *= ATTENUATION_DECAY;
      work += active.edges();
      if (active.unsatisfiedCount == 0) {
        return pass;
      }
      if (active.unsatisfiedCount < fewestUnsatisfied) {
        fewestUnsatisfied = active.unsatisfiedCount;
        lastGain = pass;
      }
      if (pass <= (attempt == 0 ? 2 : 1)) {
        activation.activateMore(propagation);
        propagation.join();
      }
    }
    return NOT_CONVERGED;
  }

  /** Makes the hard decision a light correction, and says whether there is any correction. */
  private boolean postprocess(int attempt) {
    if (active.unsatisfiedCount > 0) {
      activation.read(propagation);
      if (!lsd.solve()) {
        return false;
      }
      work += lsd.work();
    }
    osd.improve(attempt);
    work += (long) OSD_PASSES * active.edges();
    return true;
  }
}
