package org.cellulate.decode.belief;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Gaussian elimination that takes columns one at a time, and touches only their ones.
 *
 * <p>A new column is reduced by the earlier <i>steps</i>, oldest first. If anything remains it
 * becomes a step, and one of its detectors that step's pivot. A step keeps the remainder, and which
 * steps reduced it: a sparse LU factorisation. On a matrix this is union-find by size.
 */
final class SparseElimination {
  private static final int FREE = -1;

  private final SparseMatrix detectorsOf;

  /** The step that each detector is the pivot of, or FREE. */
  private final int[] stepAt;

  /**
   * Roughly how many detectors reduce to each. The pivot is the one with the fewest, which keeps
   * the steps sparse.
   */
  private final float[] fillIn;

  /** The column being reduced, at the detectors that are no pivot. */
  private final boolean[] bits;

  private final IntList columns = new IntList();
  private final IntList pivots = new IntList();

  /** For each step, its remainder less the pivot, and then the steps that reduced it. */
  private final IntList entries = new IntList();

  /** Step s has its remainder from bound 2s, and its reducers from bound 2s + 1 to bound 2s + 2. */
  private final IntList bounds = new IntList();

  /** For each step, 1 if the solution needs it. */
  private final IntList needed = new IntList();

  private final IntList remainder = new IntList();
  private final IntList reducers = new IntList();

  /** The steps that have yet to reduce the column. A heap is many times slower here. */
  private final BitSet due = new BitSet();

  private long flips;

  SparseElimination(MergedErrors matrix) {
    detectorsOf = matrix.detectorsOf;
    stepAt = new int[matrix.detectors()];
    Arrays.fill(stepAt, FREE);
    fillIn = new float[matrix.detectors()];
    bits = new boolean[matrix.detectors()];
  }

  void clear() {
    while (!pivots.isEmpty()) {
      stepAt[pivots.removeLast()] = FREE;
    }
    columns.clear();
    entries.clear();
    needed.clear();
    bounds.clear();
    bounds.add(0);
    flips = 0;
  }

  /** Returns how many bits have been flipped in reducing columns. */
  long flips() {
    return flips;
  }

  /** Must precede the first column that holds this detector. */
  void admit(int detector) {
    fillIn[detector] = 1;
  }

  /** Adds a column and reduces {@code target} by it. Returns the change in the target's weight. */
  int add(int column, boolean[] target) {
    reduce(column);
    int pivot = FREE;
    for (int i = 0; i < remainder.size(); i++) {
      int detector = remainder.get(i);
      if (bits[detector] && (pivot == FREE || fillIn[detector] < fillIn[pivot])) {
        pivot = detector;
      }
    }
    if (pivot == FREE) {
      return 0;
    }
    int start = entries.size();
    record(column, pivot);
    needed.add(target[pivot] ? 1 : 0);
    if (!target[pivot]) {
      return 0;
    }
    target[pivot] = false;
    int change = -1;
    for (int i = start; i < bounds.get(bounds.size() - 2); i++) {
      target[entries.get(i)] ^= true;
      change += target[entries.get(i)] ? 1 : -1;
    }
    return change;
  }

  /** Lists the columns whose sum is what the target has lost. */
  void solve(IntList solution) {
    solution.clear();
    for (int step = columns.size() - 1; step >= 0; step--) {
      if (needed.get(step) == 1) {
        solution.add(columns.get(step));
        for (int i = bounds.get(2 * step + 1); i < bounds.get(2 * step + 2); i++) {
          needed.set(entries.get(i), needed.get(entries.get(i)) ^ 1);
        }
      }
    }
  }

  private void reduce(int column) {
    remainder.clear();
    reducers.clear();
    for (int one = detectorsOf.start(column); one < detectorsOf.end(column); one++) {
      flip(detectorsOf.column(one));
    }
    // A step's remainder holds only the pivots of later steps, so one sweep is enough.
    for (int step = due.nextSetBit(0); step >= 0; step = due.nextSetBit(step)) {
      due.clear(step);
      reducers.add(step);
      for (int i = bounds.get(2 * step); i < bounds.get(2 * step + 1); i++) {
        flip(entries.get(i));
      }
    }
  }

  private void flip(int detector) {
    flips++;
    if (stepAt[detector] == FREE) {
      bits[detector] ^= true;
      remainder.add(detector);
    } else {
      due.flip(stepAt[detector]);
    }
  }

  private void record(int column, int pivot) {
    stepAt[pivot] = columns.size();
    columns.add(column);
    pivots.add(pivot);
    bits[pivot] = false;
    for (int i = 0; i < remainder.size(); i++) {
      int detector = remainder.get(i);
      if (bits[detector]) {
        bits[detector] = false;
        fillIn[detector] += fillIn[pivot];
        entries.add(detector);
      }
    }
    bounds.add(entries.size());
    entries.addAll(reducers);
    bounds.add(entries.size());
  }
}
