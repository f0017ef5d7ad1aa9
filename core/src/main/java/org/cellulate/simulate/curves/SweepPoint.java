package org.cellulate.simulate.curves;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.results.EstimateRow;
import org.cellulate.simulate.results.Stats;
import org.jspecify.annotations.Nullable;

/**
 * The counts of one task, and what is known of it.
 *
 * @param values the decoder and the metadata in canonical form, with nested keys joined by dots
 * @param estimate what an estimate says of the same point, apart from the shots
 */
public record SweepPoint(Stats stats, Map<String, Object> values, @Nullable EstimateRow estimate) {
  /** Returns a point that has no shots. */
  public static SweepPoint of(EstimateRow estimate) {
    SweepPoint empty = of(Stats.empty(estimate.task()));
    return new SweepPoint(empty.stats, empty.values, estimate);
  }

  public static SweepPoint of(Stats stats) {
    Map<String, Object> values = new TreeMap<>();
    flatten("", stats.task().fields(), values);
    Object decoder = MetadataValues.canonical(stats.task().decoder());
    Object own = values.put(MetadataKeys.DECODER, decoder);
    if (own != null && !own.equals(decoder)) {
      values.put("metadata." + MetadataKeys.DECODER, own);
    }
    return new SweepPoint(stats, Collections.unmodifiableMap(values), null);
  }

  boolean hasShots() {
    return stats.kept() > 0;
  }

  boolean hasRate() {
    return hasShots() || estimate != null;
  }

  /** Adds the shots of the same point, and keeps the better estimate. */
  SweepPoint plus(SweepPoint other) {
    EstimateRow better =
        Stream.of(estimate, other.estimate)
            .filter(Objects::nonNull)
            .min(EstimateRow.BEST_FIRST)
            .orElse(null);
    return new SweepPoint(hasShots() ? stats.plus(other.stats) : other.stats, values, better);
  }

  private static void flatten(String prefix, Map<?, ?> fields, Map<String, Object> values) {
    fields.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> nested) {
            flatten(prefix + key + ".", nested, values);
          } else {
            values.put(prefix + key, MetadataValues.canonical(value));
          }
        });
  }

  /** Returns the same point with one more key, or with none if {@code value} is null. */
  SweepPoint with(String key, @Nullable Object value) {
    Map<String, Object> changed = new TreeMap<>(values);
    changed.compute(key, (unused, old) -> value);
    return new SweepPoint(stats, Collections.unmodifiableMap(changed), estimate);
  }

  /** Returns the code's distance, or NaN if the metadata lacks it. */
  double size() {
    return MetadataKeys.number(MetadataKeys.SIZE, values);
  }

  /** Returns the number of logical qubits, or NaN if the metadata lacks it. */
  double k() {
    return MetadataKeys.number(List.of("k"), values);
  }

  /** Returns a value that is a number or a multiple such as {@code 3d}, or else NaN. */
  double number(@Nullable Object value) {
    return value instanceof Number number ? number.doubleValue() : evaluate(String.valueOf(value));
  }

  /** Returns the value here of a multiple such as {@code 3d}, or else NaN. */
  double evaluate(String multiple) {
    double p = MetadataKeys.number(MetadataKeys.STRENGTH, values);
    return MetadataValues.evaluate(multiple, size(), p);
  }

  String quoted() {
    return Words.quote(stats.task().metadata());
  }
}
