package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.cellulate.internal.support.CumulativeWeights;
import org.cellulate.internal.support.IntList;
import org.cellulate.simulate.rare.FaultClasses.FaultClass;

/**
 * Looks for failures of few faults, which splitting may never meet. It decodes every fault alone,
 * grows sets from each of the {@link FaultClasses}, and varies the failures that it finds. Each
 * class gets its own tries, so one unusual fault is not lost among a million ordinary ones.
 */
final class FailureSearch {
  /** A <em>try</em> grows or varies one set of faults. These bound the first tries of a class. */
  private static final int FEWEST_TRIES = 64;

  private static final int MOST_TRIES = 4096;
  private static final int MOST_TRIES_FOR_A_FAULT = 512;

  /** A class of up to this many faults gets a try for each, however ordinary it is. */
  private static final int SMALL_CLASS = 1024;

  /** A hyperedge gets a try for each time that the average fault is this much likelier. */
  private static final double RARITY_FOR_A_TRY = 8;

  private static final int MOST_TRIES_BY_RARITY = 96;
  private static final int MOST_TRIES_FOR_A_CLASS = 1 << 19;

  private static final int VARIATIONS = 512;
  private static final int TRIES_IN_A_JOB = 256;

  /**
   * Tries are <em>productive</em>, and so doubled, while they add this share of the rate for as
   * much work as went before.
   */
  private static final double PRODUCTIVE = 0.01;

  /** The most tries for each fault of a productive class, at one go. */
  private static final int PASSES = 8;

  private static final int MOST_VARIATIONS = 1 << 20;

  /** Sets of faults that would add less than this share of the rate are not decoded. */
  private static final double NEGLIGIBLE = 1e-7;

  /**
   * What to look for.
   *
   * @param rate the failure rate, as far as it is known
   * @param most the most faults in a failure
   * @param missed how much of what a failure adds to the rate splitting may miss
   */
  record Scope(double rate, int most, ToDoubleFunction<Failure> missed) {}

  private final double[] means;
  private final FaultNeighbours neighbours;
  private final FaultClasses classes;
  private final SeededJobRunner jobs;
  private final KnownFailures known;
  private final Random random;

  /** The scope's rate, with what has been found since. */
  private double rate;

  private long work;

  FailureSearch(
      double[] means,
      FaultNeighbours neighbours,
      FaultClasses classes,
      SeededJobRunner jobs,
      KnownFailures known,
      Random random) {
    this.means = means;
    this.neighbours = neighbours;
    this.classes = classes;
    this.jobs = jobs;
    this.known = known;
    this.random = random;
  }

  /** Returns the work that the search has taken. */
  long work() {
    return work;
  }

  /** Gives each class its tries, and follows up what they find. */
  void run(Scope scope) {
    long before = jobs.work();
    rate = scope.rate;
    if (work == 0) {
      attempt(means.length, scope, this::alone);
    }
    for (FaultClass each : classes.all()) {
      whileProductive(
          firstTries(each),
          PASSES * each.faults().length,
          tries -> growFrom(each.faults(), tries, scope));
    }
    work += jobs.work() - before;
    vary(new Scope(rate, scope.most, scope.missed));
  }

  /** The less of the noise a class is, the less does splitting see of it. */
  private int firstTries(FaultClass each) {
    int size = each.faults().length;
    double most = Math.min(MOST_TRIES, (double) MOST_TRIES_FOR_A_FAULT * size);
    int fewest = Math.max(FEWEST_TRIES, Math.min(SMALL_CLASS, size));
    double forClass = Math.max(fewest, Math.min(most, 1 / each.share()));
    if (!neighbours.isHyperedge(each.faults()[0])) {
      // These are edges, so the likely logicals lead to their failures too.
      return (int) forClass;
    }
    // One fault of thousands may be the only one that fails, and then in just a few tries of 100.
    double rarity = size / (each.share() * means.length);
    double forFaults = size * Math.min(MOST_TRIES_BY_RARITY, rarity / RARITY_FOR_A_TRY);
    return (int) Math.max(forClass, Math.min(MOST_TRIES_FOR_A_CLASS, forFaults));
  }

  /** Only follows up the failures that are known. */
  void vary(Scope scope) {
    long before = jobs.work();
    rate = scope.rate;
    whileProductive(VARIATIONS, MOST_VARIATIONS, tries -> tryVariations(tries, scope));
    work += jobs.work() - before;
  }

  private void whileProductive(int first, int most, IntToDoubleFunction search) {
    for (int tries = first; tries <= Math.max(first, most); tries *= 2) {
      long before = jobs.work();
      double added = search.applyAsDouble(tries);
      if (added <= PRODUCTIVE * rate * (jobs.work() - before) / before) {
        return;
      }
    }
  }

  private Optional<Failure> alone(int fault, JobContext context) {
    IntList faults = new IntList(1);
    faults.add(fault);
    return means[fault] > NEGLIGIBLE * rate
        ? new FailureBuilder(means, neighbours, context).failure(faults)
        : Optional.empty();
  }

  private double growFrom(int[] faults, int tries, Scope scope) {
    int offset = random.nextInt(faults.length);
    return attempt(
        tries,
        scope,
        (at, context) ->
            new FailureBuilder(means, neighbours, context)
                .grow(
                    faults[(offset + at) % faults.length], faults, scope.most, NEGLIGIBLE * rate));
  }

  /** Tries sets that differ by one fault from the failures that splitting may miss. */
  private double tryVariations(int tries, Scope scope) {
    List<Failure> parents =
        known.all().stream()
            .filter(failure -> failure.faults().length > 1)
            .filter(failure -> scope.missed.applyAsDouble(failure) > 0)
            .toList();
    double[] sums = parents.stream().mapToDouble(scope.missed).map(Math::sqrt).toArray();
    CumulativeWeights.accumulate(sums, 0, sums.length);
    return attempt(
        parents.isEmpty() ? 0 : tries,
        scope,
        (at, context) -> {
          int parent = CumulativeWeights.draw(sums, 0, sums.length, context.random);
          return new FailureBuilder(means, neighbours, context).vary(parents.get(parent));
        });
  }

  /**
   * Makes numbered tries, and returns how much splitting may miss of the new failures that they
   * find.
   */
  private double attempt(
      int tries, Scope scope, BiFunction<Integer, JobContext, Optional<Failure>> oneTry) {
    int before = known.all().size();
    jobs.run(
        (tries + TRIES_IN_A_JOB - 1) / TRIES_IN_A_JOB,
        context -> {
          int first = context.job * TRIES_IN_A_JOB;
          List<Failure> found = new ArrayList<>();
          for (int at = first; at < Math.min(tries, first + TRIES_IN_A_JOB); at++) {
            oneTry.apply(at, context).ifPresent(found::add);
          }
          return found;
        },
        found -> found.forEach(known::add));
    double added = known.all().stream().skip(before).mapToDouble(scope.missed).sum();
    rate += added;
    return added;
  }
}
