package org.cellulate.distance.bounds;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;

/** Renumberings of a hypergraph's errors that take logicals to logicals, given by generators. */
record ModelSymmetries(List<int[]> generators) {
  static final ModelSymmetries NONE = new ModelSymmetries(List.of());

  /** Each symmetry is verified by a dense elimination. */
  private static final int MOST_ERRORS = 5_000;

  /**
   * Keeps the symmetries of the detectors that take each observable to a sum of those and these.
   */
  static ModelSymmetries of(Hypergraph errors, double cost, Deadline deadline) {
    if (errors.size() > MOST_ERRORS) {
      return NONE;
    }
    TannerGraph faults = new TannerGraph(errors);
    Signatures signatures = errors.signatures();
    List<int[]> observables = new ArrayList<>();
    for (int bit = 0; bit < Math.min(signatures.observables(), Signatures.BITS); bit++) {
      int shift = bit % Long.SIZE;
      boolean isLow = bit < Long.SIZE;
      observables.add(
          IntStream.range(0, errors.size())
              .filter(e -> ((isLow ? signatures.low(e) : signatures.high(e)) >> shift & 1) != 0)
              .toArray());
    }
    Span span = new Span(errors.size());
    for (int check = 0; check < faults.faultsOfCheck.rows(); check++) {
      span.add(packed(faults.faultsOfCheck.row(check), error -> error, errors.size()));
    }
    observables.forEach(row -> span.add(packed(row, error -> error, errors.size())));
    List<int[]> kept = new ArrayList<>();
    for (int[] image : new Symmetry(faults, faults, cost, deadline).generators()) {
      if (observables.stream()
          .allMatch(row -> span.reduce(packed(row, error -> image[error], image.length)) < 0)) {
        kept.add(image);
      }
    }
    return new ModelSymmetries(kept);
  }

  private static long[] packed(int[] errors, IntUnaryOperator rename, int width) {
    long[] row = new long[Packed.words(width)];
    Arrays.stream(errors).map(rename).forEach(error -> row[error >> 6] |= 1L << error);
    return row;
  }

  /** Returns the orbits of the errors that flip an observable, since every logical has one. */
  SparseMatrix starts(Hypergraph errors) {
    UnionFind orbits = new UnionFind(errors.size());
    for (int[] image : generators) {
      IntStream.range(0, image.length).forEach(error -> orbits.union(error, image[error]));
    }
    Map<Integer, IntList> members = new LinkedHashMap<>();
    for (int error : errors.flipping()) {
      members.computeIfAbsent(orbits.find(error), root -> new IntList(1));
    }
    for (int error = 0; error < errors.size(); error++) {
      IntList orbit = members.get(orbits.find(error));
      if (orbit != null) {
        orbit.add(error);
      }
    }
    SparseMatrix.Builder starts = SparseMatrix.builder(errors.size());
    List<IntList> ordered = new ArrayList<>(members.values());
    if (!generators.isEmpty()) {
      // Each orbit is barred once it is done, and wide errors give a cluster the most branches.
      ordered.sort(Comparator.comparingInt(orbit -> -errors.detectors().weight(orbit.get(0))));
    }
    ordered.forEach(orbit -> starts.addRow(orbit.toArray()));
    return starts.build();
  }

  /** Returns all the images of a rising list of errors, itself included, each rising. */
  List<int[]> images(int[] errors, Deadline deadline) {
    List<int[]> images = new ArrayList<>(List.of(errors));
    Set<IntBuffer> seen = new HashSet<>(Set.of(IntBuffer.wrap(errors)));
    for (int i = 0; i < images.size(); i++) {
      deadline.check();
      for (int[] image : generators) {
        int[] next = Hypergraph.rename(images.get(i), image);
        Arrays.sort(next);
        if (seen.add(IntBuffer.wrap(next))) {
          images.add(next);
        }
      }
    }
    return images;
  }
}
