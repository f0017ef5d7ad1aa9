package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/** Chooses and groups results by their metadata. */
public final class Selection {
  private static final int MOST_LISTED = 12;

  private Selection() {}

  /** Returns the key that a user means by {@code name}: itself, or the one nested key so called. */
  public static String resolve(List<SweepPoint> points, String name) {
    Set<String> keys = MetadataRows.keys(points.stream().map(SweepPoint::values).toList());
    List<String> found = MetadataKeys.matching(name, keys);
    if (found.size() > 1) {
      throw new BadInputException(
          "the key %s may be %s. Name one in full."
              .formatted(Words.quote(name), list(found, "or")));
    }
    if (found.isEmpty() && !points.isEmpty()) {
      throw new BadInputException(
          "no result has the key %s. The keys are %s."
              .formatted(Words.quote(name), list(List.copyOf(keys), "and")));
    }
    return found.isEmpty() ? name : found.get(0);
  }

  /** Keeps the points that have any of the {@code wanted} values, and refuses one that none has. */
  public static List<SweepPoint> where(List<SweepPoint> points, String key, List<?> wanted) {
    Predicate<SweepPoint> any = point -> false;
    for (Object value : wanted) {
      Predicate<SweepPoint> test = having(key, value);
      if (!points.isEmpty() && points.stream().noneMatch(test)) {
        List<String> present =
            points.stream()
                .map(point -> point.values().getOrDefault(key, "nothing"))
                .distinct()
                .map(MetadataValues::text)
                .toList();
        throw new BadInputException(
            "no result has %s. Here %s is %s."
                .formatted(Words.quote(key + "=" + value), key, list(present, "or")));
      }
      any = any.or(test);
    }
    return points.stream().filter(any).toList();
  }

  private static Predicate<SweepPoint> having(String key, Object wanted) {
    String text = wanted.toString();
    Object value =
        MetadataValues.canonical(text.matches("True|False") ? Boolean.valueOf(text) : wanted);
    Pattern wildcards =
        Pattern.compile(
            Arrays.stream(text.split("\\*+|\\{[\\d.]*p}", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")));
    return point -> {
      Object own = point.values().get(key);
      if (own == null) {
        return text.isEmpty();
      }
      double multiple = own instanceof Number ? point.evaluate(text) : Double.NaN;
      return Double.isFinite(multiple)
          ? own.equals(MetadataValues.canonical(multiple))
          : own.equals(value)
              || CodeFamily.withoutArguments(own).equals(value)
              || wildcards.matcher(MetadataValues.text(own)).matches();
    };
  }

  /**
   * Groups curves by their values for {@code keys}, in order of those values. Where a value holds
   * the size, as {@code toric:8} does, the group is the family.
   */
  static Map<Map<String, Object>, List<Curve>> groups(List<Curve> curves, List<String> keys) {
    List<Map<String, Object>> families = CodeFamily.metadataOf(curves);
    Map<Map<String, Object>, List<Curve>> groups = new LinkedHashMap<>();
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      Map<String, Object> group = MetadataRows.only(families.get(i), keys);
      group.replaceAll(
          (key, value) ->
              value.equals(DependentNumbers.ANY)
                  ? curve.metadata().getOrDefault(key, value)
                  : value);
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(curve);
    }
    return sorted(groups, keys);
  }

  /** Sorts by each key in turn: numbers by size, then texts, then groups that lack the key. */
  static <T> Map<Map<String, Object>, T> sorted(
      Map<Map<String, Object>, T> groups, List<String> keys) {
    Map<Map<String, Object>, T> sorted = new LinkedHashMap<>();
    groups.entrySet().stream()
        .sorted((a, b) -> compare(a.getKey(), b.getKey(), keys))
        .forEach(group -> sorted.put(group.getKey(), group.getValue()));
    return sorted;
  }

  private static int compare(Map<String, Object> a, Map<String, Object> b, List<String> keys) {
    int order = 0;
    for (int i = 0; i < keys.size() && order == 0; i++) {
      Object first = a.getOrDefault(keys.get(i), "\uffff");
      Object second = b.getOrDefault(keys.get(i), "\uffff");
      order = Double.compare(numberOrLast(first), numberOrLast(second));
      order = order != 0 ? order : first.toString().compareTo(second.toString());
    }
    return order;
  }

  private static double numberOrLast(Object value) {
    return value instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY;
  }

  static String list(List<String> items, String last) {
    return MetadataValues.list(items, MOST_LISTED, last);
  }
}
