package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;

/**
 * Looks for failures of few faults, which splitting may never meet. It decodes every fault alone,
 * and then grows sets from each <em>class</em> of faults: those that have about the same mean,
 * number of detectors and number of neighbours. Each class gets its own tries, so one odd fault is
 * not lost among a million ordinary ones.
 */
final class FailureSearch {
  private static final int FEWEST_TRIES = 64;
  private static final int MOST_TRIES = 4096;
  private static final int MOST_TRIES_FOR_A_FAULT = 512;

  /** A class of up to this many faults gets a try for each, however ordinary it is. */
  private static final int SMALL_CLASS = 1024;

  private static final int VARIATIONS = 512;
  private static final int TRIES_IN_A_JOB = 256;

  /** A way of searching is repeated while it adds this share of the rate. */
  private static final double PRODUCTIVE = 0.003;

  private static final int MOST_REPEATS = 24;

  /** Sets of faults that would add less than this share of the rate are not decoded. */
  private static final double NEGLIGIBLE = 1e-7;

  /**
   * What to look for.
   *
   * @param rate the failure rate, as far as it is known
   * @param most the most faults in a failure
   * @param wanted what a failure adds to the rate if splitting would miss it, and otherwise 0
   */
  record Goal(double rate, int most, ToDoubleFunction<Failure> wanted) {}

  private final double[] means;
  private final Neighbours neighbours;
  private final SeededJobRunner jobs;
  private final KnownFailures known;
  private final Random random;
  private final int[][] classOf;
  private final List<int[]> classes = new ArrayList<>();
  private double rate;
  private long work;

  FailureSearch(
      double[] means, Neighbours neighbours, SeededJobRunner jobs, KnownFailures known, long seed) {
    this.means = means;
    this.neighbours = neighbours;
    this.jobs = jobs;
    this.known = known;
    random = new Random(seed);
    Map<List<Integer>, List<Integer>> members = new LinkedHashMap<>();
    for (int fault = 0; fault < means.length; fault++) {
      if (means[fault] > 0) {
        List<Integer> key =
            List.of(
                Math.getExponent(means[fault]) / 3,
                Math.getExponent((neighbours.detectors(fault) + 1) / 2 - 0.5),
                Math.getExponent(neighbours.count(fault)) / 2);
        members.computeIfAbsent(key, unused -> new ArrayList<>()).add(fault);
      }
    }
    classOf = new int[means.length][];
    for (List<Integer> each : members.values()) {
      Collections.shuffle(each, random);
      int[] faults = each.stream().mapToInt(Integer::intValue).toArray();
      classes.add(faults);
      each.forEach(fault -> classOf[fault] = faults);
    }
  }

  /** Returns the work that the search has taken. */
  long work() {
    return work;
  }

  /** Gives each class its tries, and follows up what they find. */
  void run(Goal goal) {
    long before = jobs.work();
    rate = Math.max(rate, goal.rate);
    if (work == 0) {
      attempt(means.length, goal, this::alone);
    }
    double total = Arrays.stream(means).sum();
    for (int[] faults : classes) {
      double share = Arrays.stream(faults).mapToDouble(fault -> means[fault]).sum() / total;
      // The less of the noise a class is, the less does splitting see of it.
      double most = Math.min(MOST_TRIES, (double) MOST_TRIES_FOR_A_FAULT * faults.length);
      int fewest = Math.max(FEWEST_TRIES, Math.min(SMALL_CLASS, faults.length));
      searchClass(faults, (int) Math.max(fewest, Math.min(most, 1 / share)), goal);
    }
    for (int i = 0; i < MOST_REPEATS && vary(goal) > PRODUCTIVE * rate; i++) {}
    work += jobs.work() - before;
  }

  private Optional<Failure> alone(int fault, Worker worker) {
    IntList one = new IntList();
    one.add(fault);
    double loss = means[fault] > NEGLIGIBLE * rate ? worker.loss(one) : 0;
    return loss > 0 ? Optional.of(new Failure(one.toArray(), loss)) : Optional.empty();
  }

  private void searchClass(int[] faults, int firstTries, Goal goal) {
    int tries = firstTries;
    for (int i = 0; i < MOST_REPEATS; i++) {
      int offset = random.nextInt(faults.length);
      double added =
          attempt(
              tries,
              goal,
              (at, worker) ->
                  grow(new int[] {faults[(offset + at) % faults.length]}, goal, worker));
      if (added * Math.max(1, (double) faults.length / tries) <= PRODUCTIVE * rate) {
        return;
      }
      tries = Math.max(tries, 2 * faults.length);
    }
  }

  /** Grows wanted failures again from some of their faults, and returns what that adds. */
  private double vary(Goal goal) {
    List<Failure> parents =
        known.all().stream()
            .filter(failure -> failure.faults().length > 1)
            .filter(failure -> goal.wanted.applyAsDouble(failure) > 0)
            .toList();
    double[] sums = parents.stream().mapToDouble(goal.wanted).map(Math::sqrt).toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    return attempt(
        parents.isEmpty() ? 0 : VARIATIONS,
        goal,
        (at, worker) -> {
          int last = sums.length - 1;
          int found = Arrays.binarySearch(sums, 0, last, worker.random.nextDouble() * sums[last]);
          int[] faults = parents.get(found < 0 ? ~found : found).faults();
          int dropped = worker.random.nextInt(faults.length);
          int[] rest =
              IntStream.range(0, faults.length)
                  .filter(i -> i != dropped)
                  .map(i -> faults[i])
                  .toArray();
          return grow(rest, goal, worker);
        });
  }

  private Optional<Failure> grow(int[] start, Goal goal, Worker worker) {
    return new FailureBuilder(means, neighbours, worker)
        .grow(start, classOf[start[0]], goal.most, NEGLIGIBLE * rate);
  }

  /** Makes numbered tries, and returns what their new, wanted failures add to the rate. */
  private double attempt(
      int tries, Goal goal, BiFunction<Integer, Worker, Optional<Failure>> oneTry) {
    int before = known.all().size();
    jobs.run(
        (tries + TRIES_IN_A_JOB - 1) / TRIES_IN_A_JOB,
        worker -> {
          int first = worker.job * TRIES_IN_A_JOB;
          List<Failure> found = new ArrayList<>();
          for (int at = first; at < Math.min(tries, first + TRIES_IN_A_JOB); at++) {
            oneTry.apply(at, worker).ifPresent(found::add);
          }
          return found;
        },
        found -> found.forEach(known::add));
    double added = known.all().stream().skip(before).mapToDouble(goal.wanted).sum();
    rate += added;
    return added;
  }
}
