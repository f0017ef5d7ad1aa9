package org.cellulate.simulate.rare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.Progress;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.distance.Effort;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.Shard;
import org.cellulate.simulate.experiment.PreparedExperiment;
import org.cellulate.simulate.results.SeedStream;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * The time, seed and threads that the rates of one run share.
 *
 * @param deadline the value of {@link System#nanoTime} at which the time is spent
 */
public record EstimationBudget(
    Duration timeLimit, long deadline, long seed, int threads, Progress progress) {
  public boolean isSpent() {
    return System.nanoTime() - deadline >= 0;
  }

  /** Returns the effort for one of so many proofs, which together get a third of the time. */
  public Effort proofEffort(int proofs) {
    Effort usual = Effort.standard().withThreads(threads);
    Duration share = timeLimit.dividedBy(3L * proofs);
    return usual.withTimeLimit(Collections.min(List.of(share, usual.timeLimit())));
  }

  /** Tells how many of the seconds have gone. */
  public void report(String stage) {
    long left = Math.max(0, Duration.ofNanos(deadline - System.nanoTime()).toSeconds());
    progress.report(stage, timeLimit.toSeconds() - left, timeLimit.toSeconds());
  }

  /**
   * Returns an estimator with its own random numbers, which may take 1/{@code shares} of the time
   * left.
   */
  public JointEstimator estimator(PreparedExperiment experiment, double p, int shares) {
    boolean keepsAll = experiment.postselection().isNone();
    List<FaultSpace> spaces = keepsAll ? experiment.faultSpaces(p) : List.of();
    List<ErrorModel> models = keepsAll ? List.of() : experiment.models(p);
    SplittableRandom streams =
        new SplittableRandom(experiment.randomKeys(p, new SeedStream(seed, 0, Shard.WHOLE))[0]);
    long now = System.nanoTime();
    long end = now + (deadline - now) / shares;
    List<PartEstimator> parts = new ArrayList<>();
    List<Integer> observables = new ArrayList<>();
    for (FaultSpace space : spaces) {
      observables.add(space.observables());
      parts.add(new RateEstimator(space, streams.nextLong(), threads, end));
    }
    for (ErrorModel model : models) {
      CompiledModel decoders = DecoderRegistry.compile(experiment.decoder().name(), model);
      ShotFilter filter = ShotFilter.of(experiment.postselection(), model);
      int counted = experiment.countedObservables(model);
      observables.add(counted);
      parts.add(
          filter.detectors().isEmpty() && filter.minGap() > 0
              ? new GapEstimator(model, decoders, filter, counted, streams.nextLong(), threads, end)
              : new PostselectedEstimator(
                  model, decoders, filter, counted, streams.nextLong(), threads, end));
    }
    return new JointEstimator(parts, observables);
  }
}
