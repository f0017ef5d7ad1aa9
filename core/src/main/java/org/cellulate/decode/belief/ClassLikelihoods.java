package org.cellulate.decode.belief;

import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * Sums the likelihoods of the distinct corrections that are found for one shot. Each is known by
 * how it differs from the decoder's: its extra weight, the observables that it flips, and a hash of
 * the columns.
 */
final class ClassLikelihoods {
  /** A correction adds too little if it is this much heavier than the best of its kind. */
  private static final double NEGLIGIBLE = 6;

  /** Keeps a sum finite where a correction is far lighter than the decoder's. */
  private static final double MAX_EXPONENT = 100;

  private final LongHashSet hashes = new LongHashSet();

  /** For each observable, the least weight and the summed likelihood of those that flip it. */
  private final double[] lightest;

  private final double[] sums;
  private double total;

  ClassLikelihoods(int observables) {
    lightest = new double[observables];
    sums = new double[observables];
  }

  /** Starts a shot, with the decoder's own correction. */
  void start() {
    hashes.clear();
    hashes.add(0);
    Arrays.fill(lightest, Double.POSITIVE_INFINITY);
    Arrays.fill(sums, 0);
    total = 1;
  }

  boolean matters(double weight, IntList flipped) {
    double best = 0;
    for (int i = 0; i < flipped.size(); i++) {
      best = Math.max(best, lightest[flipped.get(i)]);
    }
    return weight < best + NEGLIGIBLE;
  }

  void add(double weight, IntList flipped, long hash) {
    if (hashes.add(hash)) {
      double likelihood = StrictMath.exp(Math.min(-weight, MAX_EXPONENT));
      total += likelihood;
      for (int i = 0; i < flipped.size(); i++) {
        lightest[flipped.get(i)] = Math.min(lightest[flipped.get(i)], weight);
        sums[flipped.get(i)] += likelihood;
      }
    }
  }

  /** Returns the least extra weight at which any observable flips. */
  double leastWeight() {
    return Arrays.stream(lightest).min().orElse(Double.POSITIVE_INFINITY);
  }

  boolean flipsEveryObservable() {
    return Arrays.stream(lightest).allMatch(Double::isFinite);
  }

  /** Returns the logarithm of the odds against a flip of an observable, or 0 if they favour it. */
  double gap(int observable) {
    double sum = sums[observable];
    return sum == 0
        ? lightest[observable]
        : Math.max(0, StrictMath.log(Math.max(1, total - sum)) - StrictMath.log(sum));
  }
}
