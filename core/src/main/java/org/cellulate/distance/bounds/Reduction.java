package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.RowIndex;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.internal.support.Workers;

/**
 * Drops the errors that no lightest logical needs, in almost linear time.
 *
 * <p>The detectors are put in groups such that each error's part in any group is an error too, and
 * the parts together flip the error's observables. In a CSS circuit the groups are the two bases,
 * and the parts of a Y are an X and a Z. Then the parts of a logical in some one group are a
 * logical that is no heavier. So only errors within a group matter, and only groups that flip an
 * observable. What is left has the same distance, and the same distance over errors of at most two
 * detectors.
 */
final class Reduction {
  /** The errors that are kept, rising. */
  final int[] kept;

  /** A lightest logical if that has one or two errors, and otherwise empty. */
  final int[] shortLogical;

  private final SparseMatrix detectors;
  private final Signatures signatures;
  private final RowIndex index;
  private final UnionFind groups;
  private final int[] groupOf;
  private final int[] part;

  /** Reduces those errors of a hypergraph that {@code possible} accepts. */
  Reduction(Hypergraph errors, IntPredicate possible) {
    detectors = errors.detectors();
    signatures = errors.signatures();
    index = new RowIndex(detectors);
    groups = new UnionFind(detectors.columns());
    groupOf = new int[errors.width()];
    part = new int[groupOf.length];
    IntList distinct = new IntList();
    shortLogical = listDistinct(possible, distinct);
    kept = shortLogical.length > 0 ? distinct.toArray() : needed(distinct.toArray());
  }

  /** Leaves out errors that do nothing or repeat another, and returns any short logical. */
  private int[] listDistinct(IntPredicate possible, IntList distinct) {
    int[] logical = {};
    for (int error = 0; error < detectors.rows(); error++) {
      boolean isUnseen = detectors.weight(error) == 0;
      if (!possible.test(error) || (isUnseen && signatures.isZero(error))) {
        continue;
      }
      int first = index.add(error);
      if (first == error || !flipTheSame(first, error)) {
        distinct.add(error);
        if (isUnseen && logical.length != 1) {
          logical = new int[] {error};
        } else if (first != error && logical.length == 0) {
          logical = new int[] {first, error};
        }
      }
    }
    return logical;
  }

  private boolean flipTheSame(int error, int other) {
    return signatures.low(error) == signatures.low(other)
        && signatures.high(error) == signatures.high(other);
  }

  private int[] needed(int[] distinct) {
    formGroups(distinct);
    int[] roots = new int[detectors.columns()];
    Arrays.setAll(roots, groups::find);
    boolean[] flipsAnObservable = new boolean[roots.length];
    IntList within = new IntList();
    for (int error : distinct) {
      int one = detectors.start(error);
      int root = roots[detectors.column(one)];
      while (one < detectors.end(error) && roots[detectors.column(one)] == root) {
        one++;
      }
      if (one == detectors.end(error)) {
        within.add(error);
        flipsAnObservable[root] |= !signatures.isZero(error);
      }
    }
    IntList needed = new IntList();
    for (int i = 0; i < within.size(); i++) {
      if (flipsAnObservable[roots[detectors.column(detectors.start(within.get(i)))]]) {
        needed.add(within.get(i));
      }
    }
    return needed.toArray();
  }

  /** Light errors go first, so that the parts of a heavy one have found their groups. */
  private void formGroups(int[] distinct) {
    int[] unsettled = lightestFirst(distinct);
    int before;
    do {
      Workers.checkInterrupt();
      before = groups.sets();
      IntList again = new IntList();
      for (int error : unsettled) {
        // Once groups merge, two parts of three may make a part that is no error.
        if (splitOrJoin(error) > 2) {
          again.add(error);
        }
      }
      unsettled = again.toArray();
    } while (groups.sets() < before);
  }

  private int[] lightestFirst(int[] errors) {
    int[] starts = new int[part.length + 2];
    for (int error : errors) {
      starts[detectors.weight(error) + 1]++;
    }
    for (int weight = 1; weight < starts.length; weight++) {
      starts[weight] += starts[weight - 1];
    }
    int[] sorted = new int[errors.length];
    for (int error : errors) {
      sorted[starts[detectors.weight(error)]++] = error;
    }
    return sorted;
  }

  /**
   * Joins the groups of an error unless it is the sum of its parts, and returns how many it has.
   */
  private int splitOrJoin(int error) {
    int start = detectors.start(error);
    int weight = detectors.weight(error);
    boolean isWithin = true;
    for (int i = 0; i < weight; i++) {
      groupOf[i] = groups.find(detectors.column(start + i));
      isWithin &= groupOf[i] == groupOf[0];
    }
    int parts = isWithin ? 1 : split(error);
    for (int i = 1; parts == 0 && i < weight; i++) {
      groups.union(detectors.column(start), detectors.column(start + i));
    }
    return Math.max(1, parts);
  }

  /** Returns how many parts an error has if they are errors that sum to it, and otherwise 0. */
  private int split(int error) {
    int start = detectors.start(error);
    int weight = detectors.weight(error);
    long low = signatures.low(error);
    long high = signatures.high(error);
    int parts = 0;
    for (int first = 0; first < weight; first++) {
      int group = groupOf[first];
      if (group < 0) {
        continue;
      }
      int size = 0;
      for (int i = first; i < weight; i++) {
        if (groupOf[i] == group) {
          groupOf[i] = -1;
          part[size++] = detectors.column(start + i);
        }
      }
      int found = index.find(part, size);
      if (found < 0) {
        return 0;
      }
      low ^= signatures.low(found);
      high ^= signatures.high(found);
      parts++;
    }
    return (low | high) == 0 ? parts : 0;
  }
}
