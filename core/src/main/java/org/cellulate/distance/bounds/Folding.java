package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Merges the detectors that differ in one coordinate alone. Along time, that turns a memory of many
 * rounds into its code and the hook errors of its schedule.
 *
 * <p>Whatever is merged, a logical stays a logical and gets no heavier. So the folded distance is a
 * lower bound, and wrong or missing coordinates only cost speed.
 */
final class Folding {
  /** The same errors, over the merged detectors. */
  final Hypergraph flat;

  final Reduction reduction;

  /** For each detector, the one of {@link #flat} that it became part of. */
  final int[] merged;

  private final SparseMatrix unfolded;

  private Folding(Hypergraph errors, int[] merged, int count) {
    this.merged = merged;
    unfolded = errors.detectors();
    flat = errors.merge(merged, count);
    reduction = new Reduction(flat, error -> true);
  }

  /**
   * Returns a folding that merges many detectors and leaves a distance above 2, or null. Time is
   * the last coordinate by Stim's custom, but some circuits put a colour or a basis after it.
   */
  static @Nullable Folding of(Hypergraph errors, IntFunction<double[]> coordinates) {
    int[] ranks = new int[errors.detectors().columns()];
    Map<Long, Integer> counts = new HashMap<>();
    Arrays.setAll(ranks, d -> counts.merge(hash(coordinates.apply(d), -1), 1, Integer::sum) - 1);
    // Detectors with the same coordinates may be different checks, or one check with no time.
    Folding apart = alongAnAxis(errors, coordinates, ranks);
    return apart != null || counts.size() == ranks.length
        ? apart
        : alongAnAxis(errors, coordinates, new int[ranks.length]);
  }

  /** Merges only detectors of the same rank. */
  private static @Nullable Folding alongAnAxis(
      Hypergraph errors, IntFunction<double[]> coordinates, int[] ranks) {
    int axes = coordinates.apply(0).length;
    for (int axis = axes - 1; axis >= Math.max(0, axes - 3); axis--) {
      int[] merged = new int[errors.detectors().columns()];
      Map<Long, Integer> byPlace = new HashMap<>();
      for (int detector = 0; detector < merged.length; detector++) {
        double[] place = coordinates.apply(detector);
        long key = place.length > axis ? hash(place, axis) + ranks[detector] : ~detector;
        Integer known = byPlace.putIfAbsent(key, byPlace.size());
        merged[detector] = known == null ? byPlace.size() - 1 : known;
      }
      if (3L * byPlace.size() <= 2L * merged.length) {
        Folding folding = new Folding(errors, merged, byPlace.size());
        if (folding.reduction.shortLogical.length == 0) {
          return folding;
        }
      }
    }
    return null;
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

  /** Returns the errors that lie, at any time, on the detectors that a folded logical touches. */
  int[] above(int[] logical) {
    BitSet touched = new BitSet();
    for (int error : logical) {
      Arrays.stream(unfolded.row(error)).forEach(detector -> touched.set(merged[detector]));
    }
    IntList above = new IntList();
    for (int error = 0; error < unfolded.rows(); error++) {
      int one = unfolded.start(error);
      while (one < unfolded.end(error) && touched.get(merged[unfolded.column(one)])) {
        one++;
      }
      if (one == unfolded.end(error)) {
        above.add(error);
      }
    }
    return above.toArray();
  }
}
