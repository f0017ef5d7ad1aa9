package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.cellulate.BadInputException;

/**
 * The results that differ only in x, which is usually p, and in what follows from x.
 *
 * @param metadata what the results share, with the numbers that depend on x masked
 * @param number 1, or more where results that differ only in what is masked have the same x
 */
record Curve(Map<String, Object> metadata, int number, NavigableMap<Double, SweepPoint> byX) {
  /** Two settings at two values of x are as likely two experiments as one. */
  private static final int LEAST_VALUES = 3;

  /** Sorts the results that the axis can show into curves, in order of size and then of p. */
  static List<Curve> of(List<SweepPoint> results, XAxis x, boolean logarithmic) {
    if (results.isEmpty()) {
      throw new BadInputException("these results hold no shots. Run a sweep into the file first.");
    }
    List<SweepPoint> points =
        results.stream().filter(point -> x.of(point) > 0 || !logarithmic).toList();
    if (points.isEmpty()) {
      throw new BadInputException(
          "no result has %s above 0, which a logarithmic scale needs.".formatted(x.name()));
    }
    List<Map<String, Object>> metadata = metadataOf(points, x);
    Map<Map<String, Object>, List<Curve>> byMetadata = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      List<Curve> alike = byMetadata.computeIfAbsent(metadata.get(i), unused -> new ArrayList<>());
      place(x.of(points.get(i)), points.get(i), metadata.get(i), alike);
    }
    return byMetadata.values().stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparingDouble(Curve::size)
                .thenComparingDouble(
                    curve -> MetadataKeys.number(MetadataKeys.STRENGTH, curve.metadata)))
        .toList();
  }

  private static List<Map<String, Object>> metadataOf(List<SweepPoint> points, XAxis x) {
    double[] xs = points.stream().mapToDouble(x::of).toArray();
    List<Map<String, Object>> given = points.stream().map(SweepPoint::values).toList();
    List<Map<String, Object>> metadata =
        x.isSize()
            ? CodeFamily.metadataOf(given, xs, x.name())
            : maskDependents(points, xs, x.name());
    for (int i = 0; i < points.size(); i++) {
      Map<String, Object> own = metadata.get(i);
      // These are settings, even where they happen to change with x.
      given
          .get(i)
          .forEach(
              (key, value) -> {
                if (key.equals(IdOrder.KEY) || isStrengthBesideSize(key, x)) {
                  own.put(key, value);
                }
              });
      own.put(x.keyOf(points.get(i)), x.name());
    }
    return metadata;
  }

  private static boolean isStrengthBesideSize(String key, XAxis x) {
    return MetadataKeys.isAmong(key, MetadataKeys.STRENGTH) && MetadataKeys.growsWithSize(x.name());
  }

  private static List<Map<String, Object>> maskDependents(
      List<SweepPoint> points, double[] xs, String symbol) {
    List<Map<String, Object>> metadata = new ArrayList<>();
    points.forEach(point -> metadata.add(new TreeMap<>(point.values())));
    Set<String> keys = MetadataRows.keys(metadata);
    DependentNumbers bySize =
        new DependentNumbers(symbol, xs, points.stream().map(SweepPoint::size).toList());
    bySize.mask(metadata, MetadataKeys.CODE, true, DependentNumbers.MULTIPLES_ONLY);
    List<String> defining =
        keys.stream().filter(key -> definesExperiment(key) && !key.equals(symbol)).toList();
    DependentNumbers byExperiment =
        new DependentNumbers(
            symbol, xs, metadata.stream().map(own -> MetadataRows.only(own, defining)).toList());
    keys.stream()
        .filter(key -> !definesExperiment(key))
        .forEach(key -> byExperiment.mask(metadata, key, true, LEAST_VALUES));
    return metadata;
  }

  private static boolean definesExperiment(String key) {
    return key.equals(MetadataKeys.CODE)
        || key.equals(MetadataKeys.DECODER)
        || MetadataKeys.growsWithSize(key);
  }

  private static void place(
      double x, SweepPoint point, Map<String, Object> metadata, List<Curve> alike) {
    for (Curve curve : alike) {
      if (curve.byX.putIfAbsent(x, point) == null) {
        return;
      }
    }
    alike.add(new Curve(metadata, alike.size() + 1, new TreeMap<>(Map.of(x, point))));
  }

  boolean hasShots() {
    return byX.values().stream().anyMatch(SweepPoint::hasShots);
  }

  /** Returns the code's distance, or NaN if the metadata lacks it. */
  double size() {
    return MetadataKeys.number(MetadataKeys.SIZE, metadata);
  }
}
