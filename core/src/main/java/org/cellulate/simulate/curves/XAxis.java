package org.cellulate.simulate.curves;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What varies along a curve.
 *
 * @param key a key of the metadata, or null for the noise's strength under any of its usual names
 */
public record XAxis(@Nullable String key) {
  public static final XAxis STRENGTH = new XAxis(null);

  /** Numbers that span this factor get a logarithmic axis, as chances always do. */
  private static final double WIDE = 100;

  /** Returns the key that holds x at this point. */
  String keyOf(SweepPoint point) {
    Optional<String> found =
        key == null
            ? MetadataKeys.unambiguous(
                MetadataKeys.STRENGTH, point.values(), Number.class::isInstance, "--x")
            : Optional.of(key)
                .filter(own -> Double.isFinite(point.number(point.values().get(own))));
    return found.orElseThrow(
        () ->
            new BadInputException(
                "a result's json_metadata has no number %s: %s. %s"
                    .formatted(name(), point.quoted(), advice(point))));
  }

  private String advice(SweepPoint point) {
    if (key != null) {
      return "Leave such results out with --where, or name another key.";
    }
    List<String> numbers =
        point.values().keySet().stream()
            .filter(
                own ->
                    point.values().get(own) instanceof Number
                        && !own.equals(MetadataKeys.OBSERVABLES))
            .toList();
    return numbers.isEmpty()
        ? "Name circuits like d=5,p=0.001.stim, and give sinter collect --metadata_func auto."
        : "Name the key for the x axis with --x: " + Selection.list(numbers, "or") + ".";
  }

  double of(SweepPoint point) {
    double x = point.number(point.values().get(keyOf(point)));
    if (key == null && !(x >= 0 && x <= 1)) {
      throw new BadInputException(
          "the result " + point.quoted() + " has p = " + x + ", not from 0 to 1.");
    }
    return x;
  }

  String name() {
    return key == null ? "p" : key;
  }

  /** Says whether x is a distance or a count of qubits, so that the code changes along a curve. */
  boolean isSize() {
    return MetadataKeys.isAmong(name(), MetadataKeys.SIZE)
        || MetadataKeys.isAmong(name(), MetadataKeys.COUNTS);
  }

  String label() {
    return name().equals("p") ? "physical error rate p" : name();
  }

  /** Says whether these points suit a logarithmic axis. */
  boolean isLogarithmic(List<SweepPoint> points) {
    if (name().equals("p")) {
      return true;
    }
    DoubleSummaryStatistics all = points.stream().mapToDouble(this::of).summaryStatistics();
    return all.getMin() > 0 && (all.getMax() < 1 || all.getMax() >= WIDE * all.getMin());
  }
}
