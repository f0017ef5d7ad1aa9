package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * Importance sampling round <em>targets</em>, which are light logicals and known failures. It draws
 * a true shot, and adds each fault of one target with some chance s. That makes a shot likelier by
 * the product, over the target, of 1 - s + s (strikes / mean).
 */
final class ImportanceSampler {
  /** The share of shots that go to all targets alike, in case the decoder has other ideas. */
  private static final double EVEN_SHARE = 0.2;

  private static final int HALVINGS = 32;
  private static final double MODEST = 100;

  /** The chance with which each fault of a known failure is added. */
  private static final double NEARLY_ALL = 0.95;

  /**
   * Some faults to add.
   *
   * @param share the chance of adding each
   * @param weight about how much of the rate they cause, on any scale
   * @param oneOfMany whether others that are about as likely may have been left out
   */
  record Target(int[] faults, double share, double weight, boolean oneOfMany) {}

  private final List<Target> targets = new ArrayList<>();
  private final double[] means;
  private final SparseMatrix through;

  /** The chance of choosing each target or an earlier one. */
  private final double[] sums;

  /** The log of each target's term in the gain, where none of its faults has struck. */
  private final double[] logUntouched;

  /** Each target's share, as odds. */
  private final double[] odds;

  /** The logicals get as many shots as the known failures, if there are both. */
  ImportanceSampler(double[] means, List<Target> logicals, List<Target> failures) {
    this.means = means;
    targets.addAll(logicals);
    targets.addAll(failures);
    through =
        SparseMatrix.of(means.length, targets.stream().map(Target::faults).toArray(int[][]::new))
            .transpose();
    double[] chances = DoubleStream.concat(chances(logicals), chances(failures)).toArray();
    double total = Arrays.stream(chances).sum();
    sums = new double[chances.length];
    logUntouched = new double[chances.length];
    odds = new double[chances.length];
    for (int i = 0; i < chances.length; i++) {
      Target target = targets.get(i);
      sums[i] = chances[i] / total + (i == 0 ? 0 : sums[i - 1]);
      logUntouched[i] =
          Math.log(chances[i] / total) + target.faults.length * Math.log1p(-target.share);
      odds[i] = target.share / (1 - target.share);
    }
  }

  private static DoubleStream chances(List<Target> some) {
    double total = some.stream().mapToDouble(Target::weight).sum();
    return some.stream()
        .mapToDouble(target -> (1 - EVEN_SHARE) * target.weight / total + EVEN_SHARE / some.size());
  }

  static Target logical(
      FaultSpace space, LightLogicals.Candidate logical, SplittableRandom random) {
    return new Target(
        logical.faults(),
        space.share(),
        risk(space, logical.faults(), random),
        logical.oneOfMany());
  }

  static Target failure(Failure failure, double contribution, boolean oneOfMany) {
    int[] faults = Arrays.stream(failure.faults()).sorted().distinct().toArray();
    return new Target(faults, NEARLY_ALL, contribution, oneOfMany);
  }

  /** Returns about how often a logical alone would fail: where its less likely part strikes. */
  private static double risk(FaultSpace space, int[] logical, SplittableRandom random) {
    double[] logs = Arrays.stream(logical).mapToDouble(f -> Math.log(space.means()[f])).toArray();
    double whole = Arrays.stream(logs).sum();
    double sum = 0;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double part = 0;
      for (double log : logs) {
        part += random.nextBoolean() ? log : 0;
      }
      double either = Math.min(part, whole - part) + logs.length * Math.log(2);
      sum += Math.exp(Math.min(0, space.share() > 0.5 ? whole : either));
    }
    return Math.max(Double.MIN_NORMAL, sum);
  }

  boolean isEmpty() {
    return sums.length == 0;
  }

  /** Draws a target. */
  int choose(SplittableRandom random) {
    int found = Arrays.binarySearch(sums, 0, sums.length - 1, random.nextDouble());
    return found < 0 ? ~found : found;
  }

  boolean isOneOfMany(int target) {
    return targets.get(target).oneOfMany();
  }

  /**
   * Replaces {@code faults} by a shot round a target, and returns its loss. The level is the true
   * noise.
   */
  double shoot(int number, Worker worker, IntList faults) {
    faults.clear();
    worker.level.draw(worker.random, faults);
    Target target = targets.get(number);
    for (int fault : target.faults) {
      if (worker.random.nextDouble() < target.share) {
        faults.add(fault);
      }
    }
    return worker.loss(faults);
  }

  /** Returns what this sampler alone makes of the rate, which is seldom all of it. */
  double rate(Worker worker, int shots) {
    ToDoubleFunction<IntList> gain = gain();
    IntList faults = new IntList();
    double sum = 0;
    for (int shot = 0; shot < shots && !isEmpty(); shot++) {
      double loss = shoot(choose(worker.random), worker, faults);
      sum += loss > 0 ? loss / gain.applyAsDouble(faults) : 0;
    }
    return sum / shots;
  }

  /** Says, for one thread, whether a draw of a failure has a modest weight beside the rate. */
  Predicate<Failure> drawsOften(double rate) {
    ToDoubleFunction<IntList> gain = gain();
    return failure -> {
      IntList faults = new IntList();
      Arrays.stream(failure.faults()).forEach(faults::add);
      return gain.applyAsDouble(faults) * rate * MODEST > 1;
    };
  }

  /** Returns, for one thread, how much likelier this sampler makes a shot than it truly is. */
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
        double lastOdds = 0;
        double log = 0;
        for (int one = through.start(fault); one < through.end(fault); one++) {
          int target = through.column(one);
          if (odds[target] != lastOdds) {
            lastOdds = odds[target];
            log = Math.log1p(lastOdds * (to - from) / means[fault]);
          }
          if (logGains[target] == 0) {
            touched.add(target);
          }
          logGains[target] += log;
        }
      }
      double gain = untouched;
      while (!touched.isEmpty()) {
        int target = touched.removeLast();
        gain -= Math.exp(logUntouched[target] + logGains[target]) * Math.expm1(-logGains[target]);
        logGains[target] = 0;
      }
      return gain;
    };
  }
}
