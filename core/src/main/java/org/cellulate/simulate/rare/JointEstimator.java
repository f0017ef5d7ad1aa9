package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;

/**
 * Narrows the chance that any of some independent parts of a shot fails, such as a memory in each
 * basis. Each part has its own estimator, since no walk would lead from one's failures to
 * another's.
 */
public final class JointEstimator {
  /** A part need not converge if its upper limit is below this share of the others' rate. */
  private static final double MINOR_SHARE = 0.25;

  private final List<RateEstimator> parts;
  private final List<Finding> findings;

  JointEstimator(List<RateEstimator> parts) {
    this.parts = parts;
    findings = new ArrayList<>(Collections.nCopies(parts.size(), Finding.NOTHING));
  }

  /** Returns the faults decoded so far. */
  public long work() {
    return parts.stream().mapToLong(RateEstimator::work).sum();
  }

  public boolean isOutOfTime() {
    return parts.get(0).isOutOfTime();
  }

  /** Works on the part whose interval gains most from it. */
  public void advance() {
    int part =
        IntStream.range(0, parts.size())
            .boxed()
            .max(Comparator.comparing(this::gain))
            .orElseThrow();
    try {
      parts.get(part).advance();
    } finally {
      findings.set(part, parts.get(part).finding());
    }
  }

  /** Returns about how much variance a little more work on a part would remove. */
  private double gain(int part) {
    Rate rate = findings.get(part).rate();
    return (rate.high() - rate.low()) / Math.sqrt(1.0 + parts.get(part).work());
  }

  public Finding finding() {
    return findings.stream().reduce(JointEstimator::either).orElseThrow();
  }

  /** Returns what is known of each part. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** Returns the chance that either of two independent parts fails. */
  public static Finding either(Finding first, Finding second) {
    Rate a = first.rate();
    Rate b = second.rate();
    double value = either(a.value(), b.value());
    double low = either(a.low(), b.low());
    double high = either(a.high(), b.high());
    if (first.converged() && second.converged()) {
      // Two independent errors seldom both reach their ends.
      double down =
          Math.hypot(value - either(a.low(), b.value()), value - either(a.value(), b.low()));
      double up =
          Math.hypot(either(a.high(), b.value()) - value, either(a.value(), b.high()) - value);
      low = Math.max(low, value - down);
      high = Math.min(high, value + up);
    }
    return new Finding(
        new Rate(Math.max(low, Math.min(high, value)), low, high),
        method(first.method(), second.method()),
        isKnownBeside(first, second) && isKnownBeside(second, first));
  }

  private static double either(double a, double b) {
    return Math.min(1, a + b * (1 - a));
  }

  private static boolean isKnownBeside(Finding part, Finding other) {
    return part.converged()
        || (other.converged() && part.rate().high() < MINOR_SHARE * other.rate().value());
  }

  private static Estimate.Method method(Estimate.Method a, Estimate.Method b) {
    return a == Estimate.Method.EXACT || b == Estimate.Method.SPLITTING ? b : a;
  }
}
