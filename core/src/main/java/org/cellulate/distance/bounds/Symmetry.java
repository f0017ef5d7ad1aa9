package org.cellulate.distance.bounds;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * Finds renumberings of the faults that keep the checks, by marking faults and refining colours as
 * graph isomorphism programs do. Each is verified exactly. The work is limited, so some may be
 * missed, which only costs speed.
 */
final class Symmetry {
  private static final int MAX_MARKS = 64;

  private final TannerGraph from;
  private final TannerGraph to;
  private final Deadline deadline;
  private double roundsLeft;

  /** Looks for maps from one set of faults to another, for about {@code cost} in all. */
  Symmetry(TannerGraph from, TannerGraph to, double cost, Deadline deadline) {
    this.from = from;
    this.to = to;
    this.deadline = deadline;
    roundsLeft = cost / ColourRefinement.roundCost(from);
  }

  private void poll() {
    deadline.check();
    roundsLeft--;
  }

  /** Returns the image of each fault under some isomorphism, or null if none was found. */
  int @Nullable [] isomorphism() {
    int[] identity = IntStream.range(0, from.count()).toArray();
    return isIsomorphism(identity) ? identity : match(plain(from), plain(to), 0);
  }

  /** Returns the orbits of the symmetries found, largest first. Both sets must be the same. */
  SparseMatrix orbits() {
    ColourRefinement colouring = new ColourRefinement(from);
    long[] plain = plain(from);
    UnionFind orbits = new UnionFind(plain.length);
    Map<Long, Integer> firstAlike = new HashMap<>();
    BitSet tried = new BitSet();
    for (int fault = 0; fault < plain.length && roundsLeft > 0; fault++) {
      if (tried.get(orbits.find(fault))) {
        continue;
      }
      tried.set(orbits.find(fault));
      long[] marked = colouring.mark(plain, fault, this::poll);
      Integer alike = firstAlike.putIfAbsent(ColourRefinement.fingerprint(marked), fault);
      int[] image =
          alike == null ? null : match(colouring.mark(plain, alike, this::poll), marked, 0);
      if (image != null) {
        IntStream.range(0, image.length).forEach(i -> orbits.union(i, image[i]));
        IntStream.rangeClosed(0, fault).forEach(i -> tried.set(orbits.find(i)));
      }
    }
    Map<Integer, IntList> members = new LinkedHashMap<>();
    for (int fault = 0; fault < plain.length; fault++) {
      members.computeIfAbsent(orbits.find(fault), root -> new IntList(1)).add(fault);
    }
    return SparseMatrix.of(
        plain.length,
        members.values().stream()
            .sorted(Comparator.comparingInt(IntList::size).reversed())
            .map(IntList::toArray)
            .toArray(int[][]::new));
  }

  /**
   * Returns symmetries that generate all others, unless the work runs out. Some take a first fault
   * to all its images, and the rest are found in the same way with that fault marked.
   */
  List<int[]> generators() {
    List<int[]> generators = new ArrayList<>();
    ColourRefinement colouring = new ColourRefinement(from);
    long[] colours = plain(from);
    for (int first = firstTied(colours); first >= 0 && roundsLeft > 0; first = firstTied(colours)) {
      long[] marked = colouring.mark(colours, first, this::poll);
      UnionFind orbits = new UnionFind(colours.length);
      for (int fault = 0; fault < colours.length && roundsLeft > 0; fault++) {
        if (colours[fault] == colours[first] && orbits.find(fault) != orbits.find(first)) {
          int[] image = match(marked, colouring.mark(colours, fault, this::poll), 0);
          if (image != null) {
            generators.add(image);
            IntStream.range(0, image.length).forEach(i -> orbits.union(i, image[i]));
          }
        }
      }
      colours = marked;
    }
    return generators;
  }

  /** Returns a fault of the rarest colour that several have, or -1. */
  private static int firstTied(long[] colours) {
    Map<Long, Integer> counts = new HashMap<>();
    Arrays.stream(colours).forEach(colour -> counts.merge(colour, 1, Integer::sum));
    IntUnaryOperator alike = fault -> counts.getOrDefault(colours[fault], 0);
    return IntStream.range(0, colours.length)
        .filter(fault -> alike.applyAsInt(fault) > 1)
        .boxed()
        .min(Comparator.comparingInt(alike::applyAsInt))
        .orElse(-1);
  }

  private long[] plain(TannerGraph faults) {
    return new ColourRefinement(faults).refine(new long[faults.count()], this::poll);
  }

  /** Returns an isomorphism that keeps the colours, or null. */
  private int @Nullable [] match(long[] source, long[] target, int marks) {
    if (ColourRefinement.fingerprint(source) != ColourRefinement.fingerprint(target)
        || marks > MAX_MARKS) {
      return null;
    }
    int[] sourceOrder = byColour(source);
    int[] targetOrder = byColour(target);
    int tie = 0;
    while (tie + 1 < source.length && source[sourceOrder[tie]] != source[sourceOrder[tie + 1]]) {
      tie++;
    }
    if (tie + 1 == source.length) {
      int[] image = new int[source.length];
      IntStream.range(0, image.length).forEach(i -> image[sourceOrder[i]] = targetOrder[i]);
      return isIsomorphism(image) ? image : null;
    }
    long colour = source[sourceOrder[tie]];
    long[] marked = new ColourRefinement(from).mark(source, sourceOrder[tie], this::poll);
    for (int i = tie;
        i < target.length && target[targetOrder[i]] == colour && roundsLeft > 0;
        i++) {
      long[] candidate = new ColourRefinement(to).mark(target, targetOrder[i], this::poll);
      int[] image = match(marked, candidate, marks + 1);
      if (image != null) {
        return image;
      }
    }
    return null;
  }

  private static int[] byColour(long[] colours) {
    return IntStream.range(0, colours.length)
        .boxed()
        .sorted(Comparator.comparingLong(fault -> colours[fault]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private boolean isIsomorphism(int[] image) {
    return rows(from.faultsOfCheck, f -> image[f]).equals(rows(to.faultsOfCheck, f -> f))
        && rows(from.preservedSets, f -> image[f]).equals(rows(to.preservedSets, f -> f));
  }

  private static Set<IntBuffer> rows(SparseMatrix sets, IntUnaryOperator rename) {
    Set<IntBuffer> rows = new HashSet<>();
    for (int row = 0; row < sets.rows(); row++) {
      rows.add(IntBuffer.wrap(Arrays.stream(sets.row(row)).map(rename).sorted().toArray()));
    }
    return rows;
  }
}
