package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;

/**
 * Narrows the chance that any of some independent parts of a shot fails, such as a memory in each
 * basis. Each part has its own estimator, since no chain would lead from one's failures to
 * another's.
 */
public final class JointEstimator {
  /** A part need not converge if its upper limit is below this share of the others' rate. */
  private static final double MINOR_SHARE = 0.25;

  private final List<PartEstimator> parts;
  private final List<RateEstimate> estimates;
  private final List<Integer> observables;

  /** Takes the parts, and how many observables of each get a rate of their own. */
  JointEstimator(List<PartEstimator> parts, List<Integer> observables) {
    this.observables = observables;
    this.parts = parts;
    estimates = new ArrayList<>(Collections.nCopies(parts.size(), RateEstimate.NOTHING));
  }

  /** Returns the work done so far. */
  public long work() {
    return parts.stream().mapToLong(PartEstimator::work).sum();
  }

  public boolean isOutOfTime() {
    return parts.get(0).isOutOfTime();
  }

  /** Works on the part whose interval gains most from it. */
  public void advance() {
    advance(
        IntStream.range(0, parts.size())
            .boxed()
            .max(Comparator.comparing(this::benefit))
            .orElseThrow());
  }

  private void advance(int part) {
    try {
      parts.get(part).advance();
    } finally {
      estimates.set(part, parts.get(part).estimate());
    }
  }

  /** Returns about how much variance a little more work on a part would remove. */
  private double benefit(int part) {
    Rate rate = estimates.get(part).rate();
    return (rate.high() - rate.low()) / Math.sqrt(1.0 + parts.get(part).work());
  }

  public RateEstimate estimate() {
    List<Rate> rates = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      RateEstimate known = estimates.get(part);
      double high = known.rate().high();
      Rate limit = high == 0 ? known.rate() : RateEstimate.atMost(high);
      rates.addAll(
          known.observables().isEmpty()
              ? Collections.nCopies(observables.get(part), limit)
              : known.observables());
    }
    return estimates.stream().reduce(JointEstimator::either).orElseThrow().with(List.copyOf(rates));
  }

  /** Returns the share of shots that some part discards. */
  public Rate discards() {
    return parts.stream()
        .map(PartEstimator::discards)
        .reduce(
            (a, b) ->
                new Rate(
                    either(a.value(), b.value()),
                    either(a.low(), b.low()),
                    either(a.high(), b.high())))
        .orElseThrow();
  }

  /** Works towards a precision, and says whether there was any work left to do. */
  public boolean advanceTowards(double precision) {
    if (!estimate().isWithin(precision)) {
      advance();
      return true;
    }
    OptionalInt part =
        IntStream.range(0, parts.size())
            .filter(each -> !parts.get(each).hasDiscardsWithin(precision))
            .findFirst();
    part.ifPresent(this::advance);
    return part.isPresent();
  }

  /** Returns what is known of each part. */
  public List<RateEstimate> estimates() {
    return List.copyOf(estimates);
  }

  /** Returns the chance that either of two independent parts fails. */
  public static RateEstimate either(RateEstimate first, RateEstimate second) {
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
    return new RateEstimate(
        new Rate(Math.max(low, Math.min(high, value)), low, high),
        method(first.method(), second.method()),
        isKnownBeside(first, second) && isKnownBeside(second, first));
  }

  private static double either(double a, double b) {
    return Math.min(1, a + b * (1 - a));
  }

  private static boolean isKnownBeside(RateEstimate part, RateEstimate other) {
    return part.converged()
        || (other.converged() && part.rate().high() < MINOR_SHARE * other.rate().value());
  }

  private static Estimate.Method method(Estimate.Method a, Estimate.Method b) {
    return a == Estimate.Method.EXACT
            || (b != Estimate.Method.EXACT && b != Estimate.Method.SAMPLING)
        ? b
        : a;
  }
}
