package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.family.Families;

/** Says what curves of different sizes have in common, where they are one family. */
final class CodeFamily {
  /** The tiling is part of a hyperbolic code's family. */
  private static final Pattern NAME = Pattern.compile("(hyperbolic:\\d+,\\d+),.*|([^:]+):.*");

  private CodeFamily() {}

  /**
   * Returns each curve's metadata with what follows the size masked: {@code toric:8} becomes {@code
   * toric}, 21 rounds at d = 7 may become {@code 3d}, and a count of qubits {@code *}.
   */
  static List<Map<String, Object>> metadataOf(List<Curve> curves) {
    return metadataOf(
        curves.stream().map(Curve::metadata).toList(),
        curves.stream().mapToDouble(Curve::size).toArray(),
        "d");
  }

  /** Does the same for any rows, whose {@code sizes} are called {@code symbol}. */
  static List<Map<String, Object>> metadataOf(
      List<Map<String, Object>> rows, double[] sizes, String symbol) {
    List<Map<String, Object>> metadata = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      Map<String, Object> own = new TreeMap<>(row);
      own.replaceAll((key, value) -> withoutArguments(value));
      metadata.add(own);
    }
    List<String> texts = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    for (String key : MetadataRows.keys(metadata)) {
      (metadata.stream().anyMatch(own -> own.get(key) instanceof Number) ? numbers : texts)
          .add(key);
    }
    DependentNumbers overall =
        new DependentNumbers(symbol, sizes, rows.stream().map(row -> "").toList());
    texts.stream()
        .filter(key -> !key.equals(MetadataKeys.DECODER) && !namesBuiltInFamily(rows, key))
        .forEach(key -> overall.mask(metadata, key, false, 2));
    DependentNumbers byTexts =
        new DependentNumbers(
            symbol, sizes, metadata.stream().map(own -> MetadataRows.only(own, texts)).toList());
    numbers.remove(IdOrder.KEY);
    numbers.forEach(
        key -> byTexts.mask(metadata, key, MetadataKeys.isAmong(key, MetadataKeys.ROUNDS), 2));
    return metadata;
  }

  static boolean namesBuiltInFamily(List<Map<String, Object>> rows, String key) {
    return rows.stream().allMatch(row -> row.get(key) instanceof String s && Families.isFamily(s));
  }

  /** Returns the family of a built-in code, or else the value as it is. */
  static Object withoutArguments(Object value) {
    if (value instanceof String text && Families.isFamily(text)) {
      Matcher name = NAME.matcher(text);
      if (name.matches()) {
        return name.group(name.group(1) == null ? 2 : 1);
      }
    }
    return value;
  }
}
