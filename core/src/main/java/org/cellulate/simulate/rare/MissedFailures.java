package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cellulate.simulate.rare.ImportanceSampler.Target;

/**
 * Finds the failures that splitting meets too seldom, and says when they matter. They are then
 * <em>covered</em> in two ways: as targets of importance sampling, and by a scaling of the noise
 * under which the chains meet them, and so also those like them that were not found.
 */
final class MissedFailures {
  /** After its first run, the search is kept to this share of the work, unless it is productive. */
  private static final double SEARCH_SHARE = 0.02;

  /** Undersampled failures must be covered once they may be this share of the rate. */
  private static final double TOLERATED_SHARE = 0.05;

  /** Chains make up for undersampling by this factor, in a long run. */
  private static final double MILD_FACTOR = 30;

  /** How many unknown failures a known one may stand for, at the most. */
  private static final double MOST_UNKNOWN = 1e4;

  private static final int MOST_TARGETS = 4000;

  private final SeededJobRunner jobs;
  private final KnownFailures known;
  private final FailureSearch search;
  private final NoiseScaling uniform;
  private NoiseScaling scaling;
  private List<Target> targets = List.of();

  /** How many failures were known when the targets and the scaling were made. */
  private int covered;

  MissedFailures(
      KnownFailures known, FailureSearch search, SeededJobRunner jobs, NoiseScaling uniform) {
    this.jobs = jobs;
    this.known = known;
    this.search = search;
    this.uniform = uniform;
    scaling = uniform;
  }

  NoiseScaling scaling() {
    return scaling;
  }

  List<Target> targets() {
    return targets;
  }

  /** Searches if that is due, and says whether the targets and the scaling have changed. */
  boolean update(Undersampling check, double rate) {
    if (search.work() <= SEARCH_SHARE * jobs.work()) {
      search.run(scope(check, rate, 3 * MILD_FACTOR));
    }
    if (uncoveredRate(check) <= TOLERATED_SHARE * rate) {
      return false;
    }
    search.vary(scope(check, rate, 1));
    List<Failure> missed =
        known.all().stream()
            .filter(failure -> check.factor(failure, uniform) > 0)
            .sorted(Comparator.comparingDouble(known::contribution).reversed())
            .toList();
    double leftOut =
        missed.size() > MOST_TARGETS ? known.contribution(missed.get(MOST_TARGETS)) : 0;
    targets = new ArrayList<>();
    for (Failure failure : missed.subList(0, Math.min(MOST_TARGETS, missed.size()))) {
      double contribution = known.contribution(failure);
      targets.add(ImportanceSampler.failure(failure, contribution, contribution < 10 * leftOut));
    }
    scaling = check.raise(scaling, missed);
    covered = known.all().size();
    return true;
  }

  /**
   * Counts a failure as wholly missed if it is undersampled by so large a {@code factor}, and
   * otherwise as partly so.
   */
  private FailureSearch.Scope scope(Undersampling check, double rate, double factor) {
    ToDoubleFunction<Failure> missedRate =
        failure ->
            Math.min(1, check.factor(failure, uniform) / factor) * known.contribution(failure);
    double found = known.all().stream().mapToDouble(missedRate).sum();
    return new FailureSearch.Scope(
        Math.max(rate, found), (int) Math.ceil(check.order()) + 1, missedRate);
  }

  /** Returns how much of the rate may be undersampled and not covered. */
  private double uncoveredRate(Undersampling check) {
    double uncoveredRate = 0;
    for (Failure failure : known.all().subList(covered, known.all().size())) {
      double factor = check.factor(failure, scaling);
      if (factor > 0) {
        // The rarer an unusual failure is at the top, the more like it may be unknown.
        double unknown = check.isUnusual(failure.faults()[0]) ? factor / MILD_FACTOR : 1;
        uncoveredRate += known.contribution(failure) * Math.min(MOST_UNKNOWN, Math.max(1, unknown));
      }
    }
    return uncoveredRate;
  }
}
