package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;

/**
 * Makes small failures on one thread, by adding faults until they fail and then dropping those that
 * are not needed. Only the decoder says what fails, so this suits any model and any decoder.
 */
final class FailureBuilder {
  /**
   * The shares of the added faults that are drawn from the first one's whole class, and from a
   * detector some hops from those that are fired.
   */
  private static final double ANYWHERE = 0.1;

  private static final double SKIPPING = 0.15;

  /** Faults whose means are within this factor are about as rare. */
  private static final double SIMILAR = 30;

  /** How often a fault is drawn again, if it is not of the kind that is wanted. */
  private static final int TRIES = 8;

  private static final int HOPS = 4;

  private final double[] means;
  private final FaultNeighbours neighbours;
  private final JobContext context;

  FailureBuilder(double[] means, FaultNeighbours neighbours, JobContext context) {
    this.means = means;
    this.neighbours = neighbours;
    this.context = context;
  }

  /**
   * Adds random faults to a first, mostly at the detectors that are fired so far, until they fail.
   * That follows a string of errors, or its like in a model that is no graph.
   *
   * @param sameClass faults that may be added wherever they lie
   * @param most the most faults to reach
   * @param least the lowest product of their means that is worth a decoding
   */
  Optional<Failure> grow(int first, int[] sameClass, int most, double least) {
    IntList faults = new IntList();
    IntList fired = new IntList();
    faults.add(first);
    neighbours.flip(first, fired);
    double product = Math.min(1, means[first]);
    // Other rare faults may crowd round a hyperedge, and take the place of its ordinary partners.
    boolean ordinary = neighbours.isHyperedge(first) && context.random.nextBoolean();
    for (int rejected = 0; faults.size() < most && rejected < TRIES; ) {
      int next =
          ordinary && !fired.isEmpty()
              ? proposeOrdinary(first, fired)
              : propose(first, fired, sameClass);
      if (product * means[next] < least || holds(faults, next)) {
        rejected++;
        continue;
      }
      faults.add(next);
      neighbours.flip(next, fired);
      product *= Math.min(1, means[next]);
      Optional<Failure> found = failure(faults);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Replaces one fault of a failure by a random one that lies a few hops from any of them. */
  Optional<Failure> vary(Failure failure) {
    SplittableRandom random = context.random;
    int[] old = failure.faults();
    int next = old[random.nextInt(old.length)];
    for (int hop = random.nextInt(HOPS); hop >= 0 && neighbours.detectors(next) > 0; hop--) {
      int detector = neighbours.anyDetectorOf(next, random);
      int one = neighbours.likelyAt(detector, random);
      int other = neighbours.likelyAt(detector, random);
      next = means[one] > means[other] ? one : other;
    }
    int replaced = random.nextInt(old.length);
    IntList faults = new IntList();
    for (int i = 0; i < old.length; i++) {
      if (old[i] == next) {
        return Optional.empty();
      }
      faults.add(i == replaced ? next : old[i]);
    }
    return failure(faults);
  }

  /** Returns the essential faults, if these fail. */
  Optional<Failure> failure(IntList faults) {
    double failureChance = context.failureChance(faults);
    return failureChance > 0
        ? Optional.of(shrink(new Failure(faults.toArray(), failureChance)))
        : Optional.empty();
  }

  private static boolean holds(IntList faults, int fault) {
    for (int i = 0; i < faults.size(); i++) {
      if (faults.get(i) == fault) {
        return true;
      }
    }
    return false;
  }

  /** Draws faults at one fired detector, until one is far likelier than {@code rare}. */
  private int proposeOrdinary(int rare, IntList fired) {
    int detector = fired.get(context.random.nextInt(fired.size()));
    int next = neighbours.likelyAt(detector, context.random);
    for (int i = 0; i < TRIES && means[next] <= SIMILAR * means[rare]; i++) {
      next = neighbours.likelyAt(detector, context.random);
    }
    return next;
  }

  private int propose(int first, IntList fired, int[] sameClass) {
    SplittableRandom random = context.random;
    double way = random.nextDouble();
    if (way < ANYWHERE || fired.isEmpty()) {
      return sameClass[random.nextInt(sameClass.length)];
    }
    int detector = fired.get(random.nextInt(fired.size()));
    while (way < ANYWHERE + SKIPPING) {
      detector = neighbours.anyDetectorOf(neighbours.anyAt(detector, random), random);
      way = random.nextBoolean() ? way : 1;
    }
    if (random.nextBoolean()) {
      return neighbours.likelyAt(detector, random);
    }
    // A short logical may be made of rare faults alone, amid others that are far likelier.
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
    double failureChance = failure.failureChance();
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
        double after = rest.isEmpty() ? 0 : context.failureChance(rest);
        if (after > 0) {
          kept = rest.toArray();
          failureChance = after;
        } else {
          from += run;
        }
      }
    }
    return new Failure(kept, failureChance);
  }
}
