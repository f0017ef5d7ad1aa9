package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * Importance sampling round light logicals: a true shot, to which each fault of one logical is
 * added with the chance s of {@link FaultSpace#share}. That makes a shot likelier by the product,
 * along the logical, of 1 - s + s (strikes / mean).
 */
final class Planting {
  /** The share of shots that go to all logicals alike, in case the decoder has other ideas. */
  private static final double EVEN_SHARE = 0.2;

  private static final int HALVINGS = 32;

  private final List<LightLogicals.Candidate> candidates;
  private final double[] means;
  private final double share;
  private final SparseMatrix logicals;
  private final SparseMatrix through;

  /** The chance of choosing each logical or an earlier one. */
  private final double[] sums;

  /** The log of each logical's term in the gain, where none of its faults has struck. */
  private final double[] logUntouched;

  Planting(FaultSpace space, List<LightLogicals.Candidate> candidates, SplittableRandom random) {
    this.candidates = candidates;
    List<int[]> found = candidates.stream().map(LightLogicals.Candidate::faults).toList();
    means = space.means();
    share = space.share();
    logicals = SparseMatrix.of(means.length, found.toArray(int[][]::new));
    through = logicals.transpose();
    double[] risks = found.stream().mapToDouble(logical -> risk(logical, random)).toArray();
    double total = Arrays.stream(risks).sum();
    sums = new double[risks.length];
    logUntouched = new double[risks.length];
    for (int i = 0; i < risks.length; i++) {
      double chance = (1 - EVEN_SHARE) * risks[i] / total + EVEN_SHARE / risks.length;
      sums[i] = chance + (i == 0 ? 0 : sums[i - 1]);
      logUntouched[i] = Math.log(chance) + logicals.weight(i) * Math.log1p(-share);
    }
  }

  /** Returns about how often a logical alone would fail: where its less likely part strikes. */
  private double risk(int[] logical, SplittableRandom random) {
    double[] logs = Arrays.stream(logical).mapToDouble(f -> Math.log(means[f])).toArray();
    double whole = Arrays.stream(logs).sum();
    double sum = 0;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double part = 0;
      for (double log : logs) {
        part += random.nextBoolean() ? log : 0;
      }
      double either = Math.min(part, whole - part) + logs.length * Math.log(2);
      sum += Math.exp(Math.min(0, share > 0.5 ? whole : either));
    }
    return Math.max(Double.MIN_NORMAL, sum);
  }

  boolean isEmpty() {
    return sums.length == 0;
  }

  /** Returns about how many faults the likeliest failure has. */
  double core() {
    return isEmpty() ? 1 : Math.ceil(share * logicals.weight(0));
  }

  /** Draws the logical to plant. */
  int choose(SplittableRandom random) {
    int found = Arrays.binarySearch(sums, 0, sums.length - 1, random.nextDouble());
    return found < 0 ? ~found : found;
  }

  boolean isOneOfMany(int logical) {
    return candidates.get(logical).oneOfMany();
  }

  /**
   * Replaces {@code faults} by a planted shot, and returns its loss. The rung is the true noise.
   */
  double shoot(int logical, Trials trials, IntList faults) {
    faults.clear();
    trials.rung.draw(trials.random, faults);
    for (int one = logicals.start(logical); one < logicals.end(logical); one++) {
      if (trials.random.nextDouble() < share) {
        faults.add(logicals.column(one));
      }
    }
    return trials.loss(faults);
  }

  /** Returns what planting alone makes of the rate, which is seldom all of it. */
  double rate(Trials trials, int shots) {
    ToDoubleFunction<IntList> gain = gain();
    IntList faults = new IntList();
    double sum = 0;
    for (int shot = 0; shot < shots && !isEmpty(); shot++) {
      double loss = shoot(choose(trials.random), trials, faults);
      sum += loss > 0 ? loss / gain.applyAsDouble(faults) : 0;
    }
    return sum / shots;
  }

  /** Returns, for one thread, how much likelier planting makes a shot than it truly is. */
  ToDoubleFunction<IntList> gain() {
    double untouched = Arrays.stream(logUntouched).map(Math::exp).sum();
    double[] logGains = new double[sums.length];
    IntList touched = new IntList();
    return faults -> {
      int[] sorted = faults.toArray();
      Arrays.sort(sorted);
      for (int from = 0, to = 0; from < sorted.length; from = to) {
        int fault = sorted[from];
        while (to < sorted.length && sorted[to] == fault) {
          to++;
        }
        double log = Math.log1p(share / (1 - share) * (to - from) / means[fault]);
        for (int one = through.start(fault); one < through.end(fault); one++) {
          if (logGains[through.column(one)] == 0) {
            touched.add(through.column(one));
          }
          logGains[through.column(one)] += log;
        }
      }
      double gain = untouched;
      while (!touched.isEmpty()) {
        int logical = touched.removeLast();
        gain -=
            Math.exp(logUntouched[logical] + logGains[logical]) * Math.expm1(-logGains[logical]);
        logGains[logical] = 0;
      }
      return gain;
    };
  }
}
