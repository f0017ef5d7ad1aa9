package org.cellulate.simulate.rare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.Progress;
import org.cellulate.distance.Effort;
import org.cellulate.simulate.Cluster;
import org.cellulate.simulate.Shard;
import org.cellulate.simulate.experiment.PreparedExperiment;
import org.cellulate.simulate.results.SeedStream;
import org.cellulate.simulate.sampling.FaultSpaceRecipe;
import org.cellulate.simulate.sampling.ModelSpaceRecipe;

/**
 * The time, seed and machines that the rates of one run share.
 *
 * @param deadline the value of {@link System#nanoTime} at which the time is spent
 * @param threads those of this machine
 * @param mostTasks the most that the cluster may run at once
 */
public record EstimationBudget(
    Duration timeLimit,
    long deadline,
    long seed,
    int threads,
    Cluster cluster,
    int mostTasks,
    Progress progress) {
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
    List<FaultSpaceRecipe> recipes = experiment.faultSpaces(p);
    // A cluster may be slow to start, which should not come out of the first share alone.
    var shared = recipes.stream().map(recipe -> JobSite.share(recipe, cluster)).toList();
    SplittableRandom streams =
        new SplittableRandom(experiment.randomKeys(p, new SeedStream(seed, 0, Shard.WHOLE))[0]);
    long now = System.nanoTime();
    long end = now + (deadline - now) / shares;
    List<PartEstimator> parts = new ArrayList<>();
    List<Integer> observables = new ArrayList<>();
    for (FaultSpaceRecipe recipe : recipes) {
      JobSite site = new JobSite(cluster, mostTasks, threads, end, shared.get(parts.size()), 0);
      parts.add(part(recipe, streams.nextLong(), site));
      observables.add(recipe instanceof ModelSpaceRecipe model ? model.observables() : 0);
    }
    return new JointEstimator(parts, observables);
  }

  private static PartEstimator part(FaultSpaceRecipe recipe, long seed, JobSite site) {
    if (recipe instanceof ModelSpaceRecipe model && !model.postselection().isNone()) {
      return model.discardsByGapAlone()
          ? new GapEstimator(model.build(), model.postselection().minGap(), seed, site)
          : new PostselectedEstimator(model, seed, site);
    }
    return new RateEstimator(recipe.build().get(0), seed, site);
  }
}
