package org.cellulate.simulate.rare;

import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;
import org.cellulate.simulate.sampling.FailureOracle;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * What one thread has while it runs a job: a decoder, a level and random numbers. It counts the
 * work done, and watches the time.
 */
final class JobContext {
  /** Ends whatever was under way when the time ran out. */
  static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** What any decoding costs, in faults. */
  private static final int LEAST_WORK = 2;

  /** How many observables get a rate of their own. */
  final int observables;

  final NoiseLevel level;
  SplittableRandom random = new SplittableRandom(0);

  /** The work done in this job. */
  long work;

  /** The number of this job among those that were begun together. */
  int job;

  private final FailureOracle oracle;
  private long deadline;

  JobContext(FaultSpace space) {
    observables = space.observables();
    oracle = space.oracles().get();
    level = new NoiseLevel(space.faults());
  }

  /** Begins a job, which must end when {@link System#nanoTime} reaches {@code deadline}. */
  void start(long seed, long deadline) {
    random = new SplittableRandom(seed);
    work = 0;
    this.deadline = deadline;
  }

  double failureChance(IntList faults) {
    spend(LEAST_WORK + faults.size());
    return oracle.failureChance(faults);
  }

  /** Counts some work that is about to be done, unless the job must end. */
  void spend(long amount) {
    Workers.checkInterrupt();
    if (System.nanoTime() - deadline >= 0) {
      throw new OutOfTime();
    }
    work += amount;
  }

  /** Says whether a failure at the true noise {@link FailureOracle#counts}. */
  boolean counts(IntList faults) {
    return oracle.counts(faults, random);
  }

  /**
   * Adds a failure's part to the sum of each observable that it gets wrong. This is no work, so
   * that it changes no choice.
   */
  void addToObservables(IntList faults, double part, double[] sums) {
    if (observables > 0 && oracle.failureChance(faults) > 0) {
      oracle.wrongObservables().stream().forEach(observable -> sums[observable] += part);
    }
  }

  /**
   * Replaces {@code faults} by a new shot at the present level, and returns its chance of failure.
   */
  double drawShot(IntList faults) {
    faults.clear();
    level.draw(random, faults);
    return failureChance(faults);
  }
}
