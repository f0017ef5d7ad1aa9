package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Names curves, or panels of them, by the metadata in which they differ. */
final class CurveLabels {
  /** Longer values lose the start and the end that they all share. */
  private static final int LONGEST_VALUE = 40;

  private static final int CONTEXT = 12;
  private static final Set<String> SELF_EXPLAINING = Set.of("code", "c", "noise", "decoder");

  private final List<String> keys;
  private final Map<String, int[]> cuts = new HashMap<>();

  /** Shows the {@code required} keys, and any more that it takes to tell each set's rows apart. */
  CurveLabels(List<List<Map<String, Object>>> sets, List<String> required) {
    List<Map<String, Object>> rows = sets.stream().flatMap(List::stream).toList();
    keys = new ArrayList<>(required);
    long told = distinct(sets);
    for (String key : MetadataRows.keys(rows)) {
      if (!keys.contains(key)) {
        keys.add(key);
        long now = distinct(sets);
        if (now == told) {
          keys.remove(key);
        }
        told = now;
      }
    }
    keys.sort(MetadataKeys.ORDER);
    keys.forEach(key -> cuts.put(key, sharedEnds(rows, key)));
  }

  /** Shows all that differs between the curves, but for what follows from their size. */
  static CurveLabels of(List<Curve> curves) {
    List<Map<String, Object>> metadata = curves.stream().map(Curve::metadata).toList();
    List<Map<String, Object>> families = CodeFamily.metadataOf(curves);
    boolean namesHoldSizes = CodeFamily.namesBuiltInFamily(metadata, MetadataKeys.CODE);
    List<String> required = new ArrayList<>();
    for (String key : MetadataRows.keys(metadata)) {
      boolean shown;
      if (MetadataKeys.isAmong(key, MetadataKeys.SIZE)) {
        shown = !namesHoldSizes && MetadataRows.differ(metadata, key);
      } else if (MetadataKeys.isAmong(key, MetadataKeys.COUNTS)) {
        shown =
            !key.equals(MetadataKeys.OBSERVABLES)
                && metadata.stream().anyMatch(own -> !own.containsKey(key));
      } else {
        boolean setting =
            !MetadataKeys.growsWithSize(key) && metadata.get(0).get(key) instanceof Number;
        shown =
            key.equals(MetadataKeys.CODE)
                || MetadataRows.differ(setting ? metadata : families, key);
      }
      if (shown) {
        required.add(key);
      }
    }
    return new CurveLabels(List.of(metadata), required);
  }

  private long distinct(List<List<Map<String, Object>>> sets) {
    return sets.stream()
        .mapToLong(
            rows -> rows.stream().map(row -> MetadataRows.only(row, keys)).distinct().count())
        .sum();
  }

  /** Returns how many characters to cut from the start and the end of a key's values. */
  private static int[] sharedEnds(List<Map<String, Object>> rows, String key) {
    List<String> values =
        rows.stream()
            .filter(row -> row.containsKey(key))
            .map(row -> text(row, key))
            .distinct()
            .toList();
    if (values.size() < 2 || values.stream().allMatch(value -> value.length() <= LONGEST_VALUE)) {
      return new int[2];
    }
    String first = values.get(0);
    int start = values.stream().mapToInt(String::length).min().orElseThrow();
    int end = start;
    int shortest = start;
    for (String value : values) {
      while (!value.regionMatches(0, first, 0, start)) {
        start--;
      }
      while (!value.regionMatches(value.length() - end, first, first.length() - end, end)) {
        end--;
      }
    }
    end = Math.min(end, shortest - start);
    return new int[] {Math.max(0, start - CONTEXT), Math.max(0, end - CONTEXT)};
  }

  String of(Curve curve) {
    String label = of(curve.metadata());
    return (label.isEmpty() ? text(curve.metadata(), MetadataKeys.DECODER) : label)
        + (curve.number() == 1 ? "" : " (" + curve.number() + ")");
  }

  String of(Map<String, Object> row) {
    return keys.stream()
        .filter(row::containsKey)
        .map(key -> describe(key, row))
        .collect(Collectors.joining(", "));
  }

  private String describe(String key, Map<String, Object> row) {
    String value = text(row, key);
    int[] cut = cuts.getOrDefault(key, new int[2]);
    boolean bare =
        SELF_EXPLAINING.contains(key) && row.get(key) instanceof String && value.length() > 2;
    return (bare ? "" : key + "=")
        + (cut[0] > 0 ? "…" : "")
        + value.substring(cut[0], value.length() - cut[1])
        + (cut[1] > 0 ? "…" : "");
  }

  private static String text(Map<String, Object> row, String key) {
    return MetadataValues.text(row.getOrDefault(key, ""));
  }
}
