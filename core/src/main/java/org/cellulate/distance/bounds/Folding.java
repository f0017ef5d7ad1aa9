package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.cellulate.gf2.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Merges the detectors that differ in one coordinate alone. Along time, that turns a memory of many
 * rounds into its code and the hook errors of its schedule.
 *
 * <p>Whatever is merged, a logical stays a logical and gets no heavier. So the folded distance is a
 * lower bound, and wrong or missing coordinates only cost speed.
 */
final class Folding {
  private Folding() {}

  /** Returns how many coordinates the first detector of the first of some errors has. */
  static int axes(Hypergraph all, int[] errors, IntFunction<double[]> coordinates) {
    SparseMatrix detectors = all.detectors();
    return coordinates.apply(detectors.column(detectors.start(errors[0]))).length;
  }

  /** Returns some errors folded along {@code axis}, or null if that merges few detectors. */
  static @Nullable Hypergraph along(
      int axis, Hypergraph all, int[] errors, IntFunction<double[]> coordinates) {
    SparseMatrix detectors = all.detectors();
    int[] numbers = new int[detectors.columns()];
    Arrays.fill(numbers, -1);
    Map<Long, Integer> byPlace = new HashMap<>();
    int before = 0;
    for (int error : errors) {
      for (int one = detectors.start(error); one < detectors.end(error); one++) {
        int detector = detectors.column(one);
        if (numbers[detector] < 0) {
          double[] place = coordinates.apply(detector);
          long key = place.length > axis ? hash(place, axis) : ~detector;
          Integer known = byPlace.putIfAbsent(key, byPlace.size());
          numbers[detector] = known == null ? byPlace.size() - 1 : known;
          before++;
        }
      }
    }
    return 3L * byPlace.size() > 2L * before ? null : all.renumber(errors, numbers, byPlace.size());
  }

  private static long hash(double[] place, int axis) {
    long hash = 0;
    for (int i = 0; i < place.length; i++) {
      if (i != axis) {
        hash = ColourRefinement.mix(hash + Double.doubleToLongBits(place[i]));
      }
    }
    return hash;
  }
}
