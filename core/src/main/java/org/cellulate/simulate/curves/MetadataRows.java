package org.cellulate.simulate.curves;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Compares the metadata of curves, given as a row of keys and values for each. */
final class MetadataRows {
  private MetadataRows() {}

  /** Returns every key of the {@code rows}, in {@link MetadataKeys#ORDER}. */
  static SortedSet<String> keys(List<Map<String, Object>> rows) {
    return rows.stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .collect(Collectors.toCollection(() -> new TreeSet<>(MetadataKeys.ORDER)));
  }

  static Map<String, Object> only(Map<String, Object> row, List<String> keys) {
    Map<String, Object> part = new LinkedHashMap<>();
    keys.stream()
        .filter(row::containsKey)
        .forEach(key -> part.put(key, Objects.requireNonNull(row.get(key))));
    return part;
  }

  /** Says whether the {@code rows} have more than one value for a key, counting none as a value. */
  static boolean differ(List<Map<String, Object>> rows, String key) {
    return rows.stream().map(row -> row.get(key)).distinct().limit(2).count() > 1;
  }

  /** Returns the keys in which the {@code rows} {@link #differ}, in {@link MetadataKeys#ORDER}. */
  static List<String> differingKeys(List<Map<String, Object>> rows) {
    return keys(rows).stream().filter(key -> differ(rows, key)).toList();
  }
}
