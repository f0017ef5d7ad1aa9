package org.cellulate.simulate.curves;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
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

  String strengthKey() {
    return MetadataKeys.ofNumber(MetadataKeys.STRENGTH, values)
        .orElseThrow(
            () ->
                new BadInputException(
                    "a result's json_metadata has no number p: "
                        + quoted()
                        + ". With sinter collect, name circuits like d=5,p=0.001.stim and give"
                        + " --metadata_func auto."));
  }

  double strength() {
    double p = ((Number) Objects.requireNonNull(values.get(strengthKey()))).doubleValue();
    if (!(p >= 0 && p <= 1)) {
      throw new BadInputException(
          "the result " + quoted() + " has p = " + p + ", not from 0 to 1.");
    }
    return p;
  }

  /** Returns the code's distance, or NaN if the metadata lacks it. */
  double size() {
    return MetadataKeys.number(MetadataKeys.SIZE, values);
  }

  /** Returns the number of logical qubits, or NaN if the metadata lacks it. */
  double k() {
    return MetadataKeys.number(List.of("k"), values);
  }

  /** Returns the rounds, which may be given as a multiple of d, or NaN. */
  double rounds() {
    return MetadataKeys.ROUNDS.stream()
        .map(values::get)
        .filter(String.class::isInstance)
        .mapToDouble(text -> evaluate(text.toString()))
        .filter(Double::isFinite)
        .findFirst()
        .orElseGet(() -> MetadataKeys.number(MetadataKeys.ROUNDS, values));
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
