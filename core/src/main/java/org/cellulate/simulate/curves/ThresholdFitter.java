package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.cellulate.BadInputException;
import org.cellulate.simulate.Threshold;

/** Finds a {@link Threshold}: checks the curves, guesses their crossing, and fits round it. */
public final class ThresholdFitter {
  private static final int FEWEST_POINTS_OF_A_CURVE = 3;

  private ThresholdFitter() {}

  /** Fits the results, which must be one experiment at two or more distances. */
  public static Threshold of(List<SweepPoint> results, CurveSettings settings) {
    Threshold threshold = of(sizedCurves(results, settings.x()), settings, Map.of());
    if (threshold.distances().size() < 2) {
      throw new BadInputException(threshold.reason());
    }
    return threshold;
  }

  private static Threshold of(
      List<Curve> curves, CurveSettings settings, Map<String, Object> group) {
    RateUnit unit = settings.unit();
    List<String> warnings = FamilyCheck.require(curves, unit);
    List<Number> sizes =
        curves.stream().map(curve -> (Number) MetadataValues.canonical(curve.size())).toList();
    List<NavigableMap<Double, ScalingPoint>> points =
        curves.stream()
            .map(curve -> points(curve, unit))
            .filter(curve -> !curve.isEmpty())
            .toList();
    CrossingGuess crossing = new CrossingGuess(points);
    OptionalDouble guess = crossing.logP();
    List<ScalingPoint> measured =
        points.stream().flatMap(c -> c.values().stream()).filter(ScalingPoint::isMeasured).toList();
    boolean nested = "erasure".equals(curves.get(0).metadata().get("noise"));
    Optional<Threshold.Fit> fit =
        guess.isEmpty() || measured.size() < 4
            ? Optional.empty()
            : ifSignificant(
                withoutOutlyingPoints(new ScalingFit(measured, guess.getAsDouble())),
                crossing,
                nested);
    String reason = "";
    if (curves.size() < 2) {
      reason =
          "a threshold needs codes of at least two distances, but here is only d = %s. Simulate a larger one too."
              .formatted(sizes.get(0));
    } else if (fit.isEmpty()) {
      String how = guess.isEmpty() ? "" : " clearly enough for a fit";
      String advice =
          curves.stream().anyMatch(unit::isSaturated)
              ? "Some shots fail as often as guesses, so try fewer rounds, or more values of "
                  + settings.x().name()
                  + "."
              : crossing.advice(settings.x().name());
      reason = "the curves do not cross" + how + ". " + advice;
    }
    LabelTemplate label = settings.label();
    return new Threshold(
        fit, reason, sizes, group, label == null ? "" : label.of(curves), warnings);
  }

  /** Fits each group of results that agree on the {@code keys}. */
  public static List<Threshold> byKeys(
      List<SweepPoint> results, CurveSettings settings, List<String> keys) {
    List<Threshold> thresholds = new ArrayList<>();
    Selection.groups(sizedCurves(results, settings.x()), keys)
        .forEach(
            (values, curves) -> {
              Map<String, Object> group = new LinkedHashMap<>();
              keys.forEach(key -> group.put(key, values.getOrDefault(key, "")));
              thresholds.add(of(curves, settings, Collections.unmodifiableMap(group)));
            });
    return thresholds;
  }

  private static List<Curve> sizedCurves(List<SweepPoint> results, XAxis x) {
    if (x.isSize()) {
      throw new BadInputException(
          "a threshold is where the curves of different sizes cross, so x cannot be "
              + x.name()
              + ".");
    }
    List<Curve> curves = Curve.of(results, x, true);
    for (Curve curve : curves) {
      if (!(curve.size() > 0)) {
        throw new BadInputException(
            "a threshold needs each code's distance as d in json_metadata, and %s has none."
                .formatted(curve.byX().firstEntry().getValue().quoted()));
      }
    }
    return curves;
  }

  private static NavigableMap<Double, ScalingPoint> points(Curve curve, RateUnit unit) {
    NavigableMap<Double, ScalingPoint> points = new TreeMap<>();
    curve.byX().entrySet().stream()
        .filter(point -> !unit.isSaturated(point.getValue()))
        .map(point -> ScalingPoint.of(point.getKey(), point.getValue(), unit))
        .forEach(point -> points.put(point.logP(), point));
    return points;
  }

  /** Scaling holds only near the threshold, so the farthest points go until the rest fit. */
  private static ScalingFit withoutOutlyingPoints(ScalingFit whole) {
    ScalingFit fit = whole;
    while (fit.chiSquared() > fit.degreesOfFreedom() + 2 * Math.sqrt(2 * fit.degreesOfFreedom())) {
      List<ScalingPoint> nearer = withoutFarthest(fit);
      if (nearer.size() == fit.points().size()) {
        break;
      }
      fit = new ScalingFit(nearer, fit.logThreshold());
    }
    return fit;
  }

  private static List<ScalingPoint> withoutFarthest(ScalingFit fit) {
    List<ScalingPoint> kept = new ArrayList<>(fit.points());
    kept.sort(Comparator.comparingDouble(point -> Math.abs(fit.x(point))));
    Map<Double, Integer> counts = new HashMap<>();
    kept.forEach(point -> counts.merge(point.size(), 1, Integer::sum));
    int target = kept.size() - Math.max(1, kept.size() / 20);
    for (int i = kept.size() - 1; i >= 0 && kept.size() > target; i--) {
      if (counts.merge(kept.get(i).size(), -1, Integer::sum) >= FEWEST_POINTS_OF_A_CURVE) {
        kept.remove(i);
      }
    }
    return kept;
  }

  /**
   * Keeps a fit if, by two standard errors, it lies inside the data and larger codes are steeper.
   */
  private static Optional<Threshold.Fit> ifSignificant(
      ScalingFit fit, CrossingGuess crossing, boolean nested) {
    double[] errors = fit.standardErrors(nested);
    double logP = fit.logThreshold();
    double nu = 1 / fit.exponent();
    if (!(crossing.surrounds(logP - 2 * errors[0], logP + 2 * errors[0])
        && fit.exponent() > 2 * errors[1])) {
      return Optional.empty();
    }
    return Optional.of(
        new Threshold.Fit(
            Math.exp(logP),
            Math.exp(logP) * errors[0],
            nu,
            nu * nu * errors[1],
            fit.chiSquared(),
            fit.degreesOfFreedom(),
            fit.points().size()));
  }
}
