package org.cellulate.simulate.paths;

import static org.cellulate.simulate.paths.StepWeights.FEATURES;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cellulate.internal.support.NormalEquations;
import org.cellulate.simulate.paths.RootSampler.Sample;

/**
 * Learns from the samples of plain importance sampling, by the cross-entropy method: paths should
 * be drawn with the same mean features as those of the failures have.
 */
record WeightFit(List<Sample> samples) {
  /** The failures' rates are raised to a power below 1, until they are as good as so many equal. */
  private static final double EFFECTIVE_FAILURES = 150;

  private static final int CLIPPED_FAILURES = 6;
  private static final int NEWTON_STEPS = 8;
  private static final double DAMPING = 0.7;

  /** Keeps the coefficient of a feature that hardly varies from running away. */
  private static final double RIDGE = 0.2;

  /** Returns about how many failures there are, without those of roots that do not matter. */
  double failures() {
    ToDoubleFunction<Sample> worth = worth();
    return samples.stream().filter(sample -> sample.rate() > 0).mapToDouble(worth).sum();
  }

  /** A boosted sample stands for a part of one, unless it adds as much as the usual failure. */
  private ToDoubleFunction<Sample> worth() {
    double usual =
        samples.stream().mapToDouble(Sample::rate).filter(rate -> rate > 0).average().orElse(1);
    return sample -> Math.min(1, Math.max(1 / sample.boost(), sample.rate() / usual));
  }

  /** Returns what to add to the coefficients. */
  double[] change() {
    double[] wanted = mean(temperedRates());
    double[] change = new double[FEATURES];
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double logTotal = logTotal(change);
      double[] chances = normalized(sample -> Math.exp(logWeight(change, sample) - logTotal));
      double[] mean = mean(chances);
      double[][] spread = new double[samples.size()][FEATURES];
      for (int i = 0; i < spread.length; i++) {
        for (int k = 0; k < FEATURES; k++) {
          spread[i][k] = Math.sqrt(chances[i]) * (samples.get(i).features()[k] - mean[k]);
        }
      }
      double[] gradient = new double[FEATURES];
      Arrays.setAll(gradient, k -> wanted[k] - mean[k] - RIDGE * change[k]);
      double[] newton = NormalEquations.of(spread, 0, RIDGE).orElseThrow().solve(gradient);
      descend(change, newton, wanted);
    }
    return change;
  }

  /** Takes as much of Newton's step as lowers the loss. A whole one can overshoot without limit. */
  private void descend(double[] change, double[] newton, double[] wanted) {
    double loss = loss(change, wanted);
    for (int halvings = 0; halvings < Long.SIZE; halvings++) {
      double share = Math.scalb(DAMPING, -halvings);
      double[] next = new double[FEATURES];
      Arrays.setAll(next, k -> change[k] + share * newton[k]);
      if (loss(next, wanted) <= loss) {
        System.arraycopy(next, 0, change, 0, FEATURES);
        return;
      }
    }
  }

  private double loss(double[] change, double[] wanted) {
    return logTotal(change)
        - StepWeights.dot(change, wanted)
        + RIDGE / 2 * StepWeights.dot(change, change);
  }

  /** Returns by what factor a change of coefficients would multiply the total weight. */
  double growth(double[] change) {
    return Math.exp(logTotal(change) - logTotal(new double[FEATURES]));
  }

  /**
   * Returns the samples with the few largest rates made equal, so that no stray sets a quantile.
   */
  WeightFit clipped() {
    double[] rates = samples.stream().mapToDouble(Sample::rate).sorted().toArray();
    double most = rates[rates.length - CLIPPED_FAILURES];
    return new WeightFit(
        samples.stream()
            .map(
                s ->
                    new Sample(
                        s.features(),
                        s.importance(),
                        s.weight(),
                        Math.min(most, s.rate()),
                        s.boost()))
            .toList());
  }

  /** Returns the value below which the failures add a given share of the rate. */
  double quantile(ToDoubleFunction<Sample> value, double share) {
    double left = share * samples.stream().mapToDouble(Sample::rate).sum();
    for (Sample sample : samples.stream().sorted(Comparator.comparingDouble(value)).toList()) {
      left -= sample.rate();
      if (left < 0) {
        return value.applyAsDouble(sample);
      }
    }
    throw new IllegalStateException("no sample fails");
  }

  private static double logWeight(double[] change, Sample sample) {
    return Math.log(sample.weight()) + StepWeights.dot(change, sample.features());
  }

  private double logTotal(double[] change) {
    double[] logs = samples.stream().mapToDouble(sample -> logWeight(change, sample)).toArray();
    double most = Arrays.stream(logs).max().orElseThrow();
    return most + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - most)).sum());
  }

  private double[] temperedRates() {
    double wanted = Math.min(EFFECTIVE_FAILURES, failures() / 3.0);
    ToDoubleFunction<Sample> worth = worth();
    for (double power = 1; ; power *= 0.9) {
      double now = power;
      double[] rates =
          normalized(
              each -> Math.pow(each.rate(), now) * Math.pow(worth.applyAsDouble(each), 1 - now));
      if (StepWeights.dot(rates, rates) * wanted <= 1) {
        return rates;
      }
    }
  }

  private double[] normalized(ToDoubleFunction<Sample> weight) {
    double[] weights = samples.stream().mapToDouble(weight).toArray();
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(each -> each / total).toArray();
  }

  private double[] mean(double[] chances) {
    double[] mean = new double[FEATURES];
    for (int i = 0; i < chances.length; i++) {
      for (int k = 0; k < FEATURES; k++) {
        mean[k] += chances[i] * samples.get(i).features()[k];
      }
    }
    return mean;
  }
}
