package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;

/**
 * Makes small failures on one thread, by adding faults until they fail and then dropping those that
 * are not needed. Only the judge says what fails, so this suits any model and any decoder.
 */
final class FailureBuilder {
  /** The shares of the added faults that are any of the first one's class, or that skip a place. */
  private static final double ANYWHERE = 0.1;

  private static final double SKIPPING = 0.15;

  /** Faults whose means are within this factor are about as rare. */
  private static final double SIMILAR = 30;

  private static final int TRIES = 8;

  private final double[] means;
  private final Neighbours neighbours;
  private final Worker worker;

  FailureBuilder(double[] means, Neighbours neighbours, Worker worker) {
    this.means = means;
    this.neighbours = neighbours;
    this.worker = worker;
  }

  /**
   * Adds random faults to some that are given, mostly at the detectors that they fire. That follows
   * a chain of errors, or its like in a model that is no graph.
   *
   * @param start one fault or more, the rarest first
   * @param classmates faults that may be added wherever they lie
   * @param most the most faults to reach
   * @param least the lowest product of their means that is worth a decoding
   */
  Optional<Failure> grow(int[] start, int[] classmates, int most, double least) {
    IntList faults = new IntList();
    IntList fired = new IntList();
    double product = 1;
    for (int fault : start) {
      faults.add(fault);
      neighbours.flip(fault, fired);
      product *= Math.min(1, means[fault]);
    }
    for (int rejected = 0; faults.size() < most && rejected < TRIES; ) {
      int next = propose(start[0], fired, classmates);
      if (product * means[next] < least
          || Arrays.stream(faults.toArray()).anyMatch(f -> f == next)) {
        rejected++;
        continue;
      }
      faults.add(next);
      neighbours.flip(next, fired);
      product *= Math.min(1, means[next]);
      double loss = worker.loss(faults);
      if (loss > 0) {
        return Optional.of(shrink(new Failure(faults.toArray(), loss)));
      }
    }
    return Optional.empty();
  }

  private int propose(int first, IntList fired, int[] classmates) {
    SplittableRandom random = worker.random;
    double way = random.nextDouble();
    if (way < ANYWHERE || fired.isEmpty()) {
      return classmates[random.nextInt(classmates.length)];
    }
    int detector = fired.get(random.nextInt(fired.size()));
    while (way < ANYWHERE + SKIPPING) {
      detector = neighbours.anyDetectorOf(neighbours.anyAt(detector, random), random);
      way = random.nextBoolean() ? way : 1;
    }
    if (random.nextBoolean()) {
      return neighbours.likelyAt(detector, random);
    }
    // A weak spot is made of faults that are all rare, amid others that are far likelier.
    int next = neighbours.anyAt(detector, random);
    for (int i = 0; i < TRIES && (next == first || means[next] > SIMILAR * means[first]); i++) {
      next = neighbours.anyAt(detector, random);
    }
    return next;
  }

  /** Drops the faults that a failure does not need, and returns the rest with the rarest first. */
  Failure shrink(Failure failure) {
    int[] kept =
        Arrays.stream(failure.faults())
            .boxed()
            .sorted(Comparator.comparingDouble(fault -> means[fault]))
            .mapToInt(Integer::intValue)
            .toArray();
    double loss = failure.loss();
    IntList rest = new IntList();
    // Most faults of a large shot do not matter, so long runs of them are tried first.
    for (int run = Integer.highestOneBit(kept.length / 2); run > 0; run /= 2) {
      for (int from = 0; from < kept.length; ) {
        rest.clear();
        for (int i = 0; i < kept.length; i++) {
          if (i < from || i >= from + run) {
            rest.add(kept[i]);
          }
        }
        double after = rest.isEmpty() ? 0 : worker.loss(rest);
        if (after > 0) {
          kept = rest.toArray();
          loss = after;
        } else {
          from += run;
        }
      }
    }
    return new Failure(kept, loss);
  }
}
