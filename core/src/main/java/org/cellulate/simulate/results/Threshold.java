package org.cellulate.simulate.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/**
 * The noise strength at which the curves of one family of codes cross, by finite-size scaling.
 *
 * @param fit the fit, unless the curves do not cross
 * @param reason why there is no fit; otherwise empty
 * @param sizes the distances of the codes, rising
 */
public record Threshold(Optional<Fit> fit, String reason, List<Number> sizes) {
  /** A threshold and the exponent nu, each with its standard error, and how well they fit. */
  public record Fit(
      double threshold,
      double error,
      double nu,
      double nuError,
      double chiSquared,
      int degreesOfFreedom,
      int points) {}

  private static final int FEWEST_POINTS_OF_A_CURVE = 3;

  /** Fits the results, which must be curves of different distances under one noise and decoder. */
  public static Threshold of(List<Stats> results) {
    List<Curve> curves = Curve.of(results);
    requireOneFamily(curves);
    List<Number> sizes = curves.stream().<Number>map(curve -> whole(curve.size())).toList();
    List<NavigableMap<Double, Reading>> readings =
        curves.stream().map(Threshold::readings).filter(curve -> !curve.isEmpty()).toList();
    Crossing crossing = new Crossing(readings);
    OptionalDouble guess = crossing.logP();
    if (guess.isEmpty()) {
      return new Threshold(
          Optional.empty(), "the curves do not cross. " + crossing.advice(), sizes);
    }
    List<Reading> measured =
        readings.stream().flatMap(c -> c.values().stream()).filter(Reading::isMeasured).toList();
    boolean nested = "erasure".equals(curves.get(0).traits().get("noise"));
    Optional<Fit> fit =
        measured.size() < 4
            ? Optional.empty()
            : judge(narrowed(new ScalingFit(measured, guess.getAsDouble())), crossing, nested);
    String reason = "the curves do not cross clearly enough for a fit. " + crossing.advice();
    return new Threshold(fit, fit.isPresent() ? "" : reason, sizes);
  }

  private static Number whole(double size) {
    return size == Math.rint(size) ? (Number) Math.round(size) : (Number) size;
  }

  private static void requireOneFamily(List<Curve> curves) {
    Curve first = curves.get(0);
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      if (!(curve.size() > 0 && Double.isFinite(curve.size()))) {
        throw new BadInputException(
            "a threshold needs each code's distance as d in json_metadata, and %s has none."
                .formatted(Words.quote(curve.label())));
      }
      boolean sameSize = i > 0 && curves.get(i - 1).size() == curve.size();
      boolean sameSetting =
          Curve.SETTING_KEYS.stream()
              .allMatch(key -> Objects.equals(first.traits().get(key), curve.traits().get(key)));
      if (sameSize || !sameSetting) {
        throw new BadInputException(
            ("a threshold needs one curve for each distance, under one noise and decoder, but here"
                    + " are both %s and %s. Keep each family and setting in a file of its own.")
                .formatted(Words.quote(curves.get(i - 1).label()), Words.quote(curve.label())));
      }
    }
    if (curves.size() < 2) {
      throw new BadInputException(
          "a threshold needs codes of at least two distances, but here is only "
              + Words.quote(first.label())
              + ". Simulate a larger one too.");
    }
  }

  private static NavigableMap<Double, Reading> readings(Curve curve) {
    NavigableMap<Double, Reading> readings = new TreeMap<>();
    for (Map.Entry<Double, Stats> entry : curve.byStrength().tailMap(0.0, false).entrySet()) {
      double logP = Math.log(entry.getKey());
      Stats stats = entry.getValue();
      readings.put(logP, new Reading(curve.size(), logP, stats.errors(), stats.kept()));
    }
    return readings;
  }

  /** Scaling holds only near the threshold, so the farthest points go until the rest fit. */
  private static ScalingFit narrowed(ScalingFit whole) {
    ScalingFit fit = whole;
    while (fit.chiSquared() > fit.degreesOfFreedom() + 2 * Math.sqrt(2 * fit.degreesOfFreedom())) {
      List<Reading> nearer = withoutFarthest(fit);
      if (nearer.size() == fit.readings().size()) {
        break;
      }
      fit = new ScalingFit(nearer, fit.logThreshold());
    }
    return fit;
  }

  private static List<Reading> withoutFarthest(ScalingFit fit) {
    List<Reading> kept = new ArrayList<>(fit.readings());
    kept.sort(Comparator.comparingDouble(reading -> Math.abs(fit.x(reading))));
    Map<Double, Integer> counts = new HashMap<>();
    kept.forEach(reading -> counts.merge(reading.size(), 1, Integer::sum));
    int target = kept.size() - Math.max(1, kept.size() / 20);
    for (int i = kept.size() - 1; i >= 0 && kept.size() > target; i--) {
      if (counts.merge(kept.get(i).size(), -1, Integer::sum) >= FEWEST_POINTS_OF_A_CURVE) {
        kept.remove(i);
      }
    }
    return kept;
  }

  /** A fit stands if, by two errors, it lies inside the data and larger codes are steeper. */
  private static Optional<Fit> judge(ScalingFit fit, Crossing crossing, boolean nested) {
    double[] errors = fit.standardErrors(nested);
    double logP = fit.logThreshold();
    double nu = 1 / fit.exponent();
    if (!(crossing.surrounds(logP - 2 * errors[0], logP + 2 * errors[0])
        && fit.exponent() > 2 * errors[1])) {
      return Optional.empty();
    }
    return Optional.of(
        new Fit(
            Math.exp(logP),
            Math.exp(logP) * errors[0],
            nu,
            nu * nu * errors[1],
            fit.chiSquared(),
            fit.degreesOfFreedom(),
            fit.readings().size()));
  }
}
