package org.cellulate.simulate.rare;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.CumulativeWeights;
import org.cellulate.internal.support.IntList;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * Importance sampling near <em>targets</em>, which are likely logicals and known failures. It draws
 * a true shot and a target, and adds each fault of the target with some chance s. That makes a shot
 * likelier by the product, over the target's faults, of 1 - s + s (occurrences / mean). The mean of
 * that over the targets is the shot's <em>likelihood ratio</em>.
 */
final class ImportanceSampler implements Serializable {
  private static final long serialVersionUID = 1;

  /** The share of shots that go to all targets alike, in case their weights are wrong. */
  private static final double EVEN_SHARE = 0.2;

  /** How many random halves of a logical are tried, to guess how often it fails. */
  private static final int SUBSETS = 32;

  /** A failure is drawn often if one draw of it adds at most this many times the rate. */
  private static final double MOST_WEIGHT = 100;

  /** The chance with which each fault of a known failure is added. */
  private static final double NEARLY_ALL = 0.95;

  /**
   * Some faults to add.
   *
   * @param share the chance of adding each
   * @param weight about how much of the rate they cause, on any scale
   * @param oneOfMany whether others that are about as likely may have been left out
   */
  record Target(int[] faults, double share, double weight, boolean oneOfMany)
      implements Serializable {}

  /** All that is sent to another machine, which makes the rest again. */
  private record Sent(double[] means, List<Target> logicals, List<Target> failures)
      implements Serializable {
    private Object readResolve() {
      return new ImportanceSampler(means, logicals, failures);
    }
  }

  private final Sent sent;

  private final transient List<Target> targets = new ArrayList<>();
  private final double[] means;
  private final transient SparseMatrix targetsOf;

  /** The chance of choosing each target or an earlier one. */
  private final double[] sums;

  /** The log of each target's term in the likelihood ratio, where none of its faults occurs. */
  private final double[] logUntouched;

  /** Each target's share, as odds. */
  private final double[] odds;

  /** The logicals get as many shots as the known failures, if there are both. */
  ImportanceSampler(double[] means, List<Target> logicals, List<Target> failures) {
    sent = new Sent(means, List.copyOf(logicals), List.copyOf(failures));
    this.means = means;
    targets.addAll(logicals);
    targets.addAll(failures);
    targetsOf =
        SparseMatrix.of(means.length, targets.stream().map(Target::faults).toArray(int[][]::new))
            .transpose();
    double[] chances = DoubleStream.concat(chances(logicals), chances(failures)).toArray();
    double total = Arrays.stream(chances).sum();
    sums = Arrays.stream(chances).map(chance -> chance / total).toArray();
    CumulativeWeights.accumulate(sums, 0, sums.length);
    logUntouched = new double[chances.length];
    odds = new double[chances.length];
    for (int i = 0; i < chances.length; i++) {
      Target target = targets.get(i);

      logUntouched[i] =
          Math.log(chances[i] / total) + target.faults.length * Math.log1p(-target.share);
      odds[i] = target.share / (1 - target.share);
    }
  }

  private Object writeReplace() {
    return sent;
  }

  private static DoubleStream chances(List<Target> some) {
    double total = some.stream().mapToDouble(Target::weight).sum();
    return some.stream()
        .mapToDouble(target -> (1 - EVEN_SHARE) * target.weight / total + EVEN_SHARE / some.size());
  }

  static Target logical(FaultSpace space, LikelyLogicals.Logical logical, SplittableRandom random) {
    return new Target(
        logical.faults(),
        space.failingShare(),
        roughRate(space, logical.faults(), random),
        logical.oneOfMany());
  }

  static Target failure(Failure failure, double contribution, boolean oneOfMany) {
    int[] faults = Arrays.stream(failure.faults()).sorted().distinct().toArray();
    return new Target(faults, NEARLY_ALL, contribution, oneOfMany);
  }

  /** Returns about how often a logical alone would fail: where its less likely part occurs. */
  private static double roughRate(FaultSpace space, int[] logical, SplittableRandom random) {
    double[] logs = Arrays.stream(logical).mapToDouble(f -> Math.log(space.means()[f])).toArray();
    double whole = Arrays.stream(logs).sum();
    double sum = 0;
    for (int subset = 0; subset < SUBSETS; subset++) {
      double part = 0;
      for (double log : logs) {
        part += random.nextBoolean() ? log : 0;
      }
      double either = Math.min(part, whole - part) + logs.length * Math.log(2);
      sum += Math.exp(Math.min(0, space.failingShare() > 0.5 ? whole : either));
    }
    return Math.max(Double.MIN_NORMAL, sum);
  }

  boolean isEmpty() {
    return sums.length == 0;
  }

  /** Draws a target. */
  int choose(SplittableRandom random) {
    return CumulativeWeights.draw(sums, 0, sums.length, random);
  }

  boolean isOneOfMany(int target) {
    return targets.get(target).oneOfMany();
  }

  /**
   * Replaces {@code faults} by a shot near a target, and returns its chance of failure. The level
   * must be the true noise.
   */
  double drawShot(int number, JobContext context, IntList faults) {
    faults.clear();
    context.level.draw(context.random, faults);
    Target target = targets.get(number);
    for (int fault : target.faults) {
      if (context.random.nextDouble() < target.share) {
        faults.add(fault);
      }
    }
    return context.failureChance(faults);
  }

  /** Returns what this sampler alone makes of the rate, which is seldom all of it. */
  double rate(JobContext context, int shots) {
    ToDoubleFunction<IntList> likelihoodRatio = likelihoodRatio();
    IntList faults = new IntList();
    double sum = 0;
    for (int shot = 0; shot < shots && !isEmpty(); shot++) {
      double failureChance = drawShot(choose(context.random), context, faults);
      sum += failureChance > 0 ? failureChance / likelihoodRatio.applyAsDouble(faults) : 0;
    }
    return sum / shots;
  }

  /** Says, for one thread, whether a failure is drawn often enough to be counted well. */
  Predicate<Failure> drawsOften(double rate) {
    ToDoubleFunction<IntList> likelihoodRatio = likelihoodRatio();
    return failure -> {
      IntList faults = new IntList();
      Arrays.stream(failure.faults()).forEach(faults::add);
      return likelihoodRatio.applyAsDouble(faults) * rate * MOST_WEIGHT > 1;
    };
  }

  /** Returns, for one thread, how much likelier this sampler makes a shot than it truly is. */
  ToDoubleFunction<IntList> likelihoodRatio() {
    double untouched = Arrays.stream(logUntouched).map(Math::exp).sum();
    double[] logRatios = new double[sums.length];
    IntList touched = new IntList();
    return faults -> {
      int[] sorted = faults.toArray();
      Arrays.sort(sorted);
      for (int from = 0, to = 0; from < sorted.length; from = to) {
        int fault = sorted[from];
        while (to < sorted.length && sorted[to] == fault) {
          to++;
        }
        double lastOdds = 0;
        double log = 0;
        for (int one = targetsOf.start(fault); one < targetsOf.end(fault); one++) {
          int target = targetsOf.column(one);
          if (odds[target] != lastOdds) {
            lastOdds = odds[target];
            log = Math.log1p(lastOdds * (to - from) / means[fault]);
          }
          if (logRatios[target] == 0) {
            touched.add(target);
          }
          logRatios[target] += log;
        }
      }
      double likelihoodRatio = untouched;
      while (!touched.isEmpty()) {
        int target = touched.removeLast();
        likelihoodRatio -=
            Math.exp(logUntouched[target] + logRatios[target]) * Math.expm1(-logRatios[target]);
        logRatios[target] = 0;
      }
      return likelihoodRatio;
    };
  }
}
