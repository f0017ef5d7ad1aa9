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

  private static final int NEWTON_STEPS = 8;
  private static final double DAMPING = 0.7;

  /** Keeps the coefficient of a feature that hardly varies from running away. */
  private static final double RIDGE = 0.2;

  long failures() {
    return samples.stream().filter(sample -> sample.rate() > 0).count();
  }

  /** Returns what to add to the coefficients. */
  double[] change() {
    double[] wanted = mean(temperedRates());
    double[] change = new double[FEATURES];
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double[] chances = normalized(sample -> weightAfter(change, sample, wanted));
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
      Arrays.setAll(change, k -> change[k] + DAMPING * newton[k]);
    }
    return change;
  }

  /** Returns by what factor a change of coefficients would multiply the total weight. */
  double growth(double[] change) {
    double[] origin = new double[FEATURES];
    return samples.stream().mapToDouble(sample -> weightAfter(change, sample, origin)).sum()
        / samples.stream().mapToDouble(Sample::weight).sum();
  }

  /** Returns the importance below which the failures add a given share of the rate. */
  double quantile(double share) {
    double left = share * samples.stream().mapToDouble(Sample::rate).sum();
    for (Sample sample :
        samples.stream().sorted(Comparator.comparing(Sample::importance)).toList()) {
      left -= sample.rate();
      if (left < 0) {
        return sample.importance();
      }
    }
    throw new IllegalStateException("no sample fails");
  }

  private static double weightAfter(double[] change, Sample sample, double[] origin) {
    double log = StepWeights.dot(change, sample.features()) - StepWeights.dot(change, origin);
    return sample.weight() * Math.exp(log);
  }

  private double[] temperedRates() {
    double wanted = Math.min(EFFECTIVE_FAILURES, failures() / 3.0);
    for (double power = 1; ; power *= 0.9) {
      double now = power;
      double[] rates = normalized(sample -> Math.pow(sample.rate(), now));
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
