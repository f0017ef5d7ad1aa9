package org.cellulate.simulate.results;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.cellulate.internal.support.Json;

/**
 * What was sampled: the columns of a row that do not add up.
 *
 * @param metadata the JSON text of {@code json_metadata}
 * @param fields its keys and values, without the nulls; none unless it is an object
 */
public record Task(String strongId, String decoder, String metadata, Map<String, Object> fields) {
  /** Returns a task whose metadata is {@code fields}. */
  public static Task of(String strongId, String decoder, Map<String, Object> fields) {
    Map<String, Object> sorted = Collections.unmodifiableMap(new TreeMap<>(fields));
    return new Task(strongId, decoder, Json.toText(sorted), sorted);
  }

  /** Returns the number under {@code key}, or NaN. */
  public double number(String key) {
    return fields.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
