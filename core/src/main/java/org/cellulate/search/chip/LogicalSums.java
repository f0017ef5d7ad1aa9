package org.cellulate.search.chip;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.code.homology.TreeCotree;
import org.cellulate.internal.support.IntList;

/**
 * Sums a weight for each length over the light logicals of a chip. At small p a memory's failure
 * rate follows that sum, if the weight is about 2√(q(1 − q)) to the power of the length, for qubits
 * that flip with chance q.
 *
 * <p>A logical is a walk over the checks of one type, from the boundary back to it or else round a
 * hole, whose edges' {@link Signatures} do not sum to zero. The walks of up to half the longest
 * length are counted by their end and their signature, and two that meet with different signatures
 * make a logical. So the cost is linear in the chip, however many logicals it has. Walks may double
 * back, as faults do in time.
 */
final class LogicalSums {
  // From a cell, the number of each of its corners, and of the cell diagonally beyond that corner.
  private static final int[] CORNER = {0, 1, 64, 65};
  private static final int[] BEYOND = {-65, -63, 63, 65};

  /** The outermost columns lack neighbours, and are never near a counted cell. */
  private static final long INNER_COLUMNS = -1L >>> 2 << 1;

  /** Where a walk ends, and the two words of its signature. */
  private record End(int cell, long low, long high) {}

  private final long[] cells;
  private final double[] weights;

  /** The qubit at the top left corner of each cell, or -1. */
  private final int[] qubitAt;

  /** The qubits' signatures as edges between X checks, and between Z checks. */
  private final Signatures[] signatures;

  /** The weights go by length, from 0 to an even one. */
  LogicalSums(long[] chip, double[] weights) {
    this.weights = weights;
    cells = CellSets.rows(chip.length + 1, row -> CellSets.row(chip, row) & INNER_COLUMNS);
    qubitAt = new int[Long.SIZE * cells.length];
    Arrays.fill(qubitAt, -1);
    IntList[] ends = {new IntList(), new IntList()};
    for (int corner : CellSets.list(CellSets.rows(cells.length, this::qubitsAbove))) {
      qubitAt[corner] = ends[0].size() / 2;
      for (int i = 0; i < CORNER.length; i++) {
        int cell = corner - CORNER[i];
        ends[colour(cell)].add(isOn(cell) ? cell : qubitAt.length);
      }
    }
    Graph x = new Graph(qubitAt.length, ends[0].toArray());
    Graph z = new Graph(qubitAt.length, ends[1].toArray());
    signatures =
        new Signatures[] {new TreeCotree(x, z).signatures(), new TreeCotree(z, x).signatures()};
  }

  private long qubitsAbove(int row) {
    return CellSets.qubits(CellSets.row(cells, row - 1), cells[row]);
  }

  private static int colour(int cell) {
    return ((cell >> 6) + cell) & 1;
  }

  private boolean isOn(int cell) {
    return CellSets.has(cells, cell >> 6, cell & 63);
  }

  /**
   * Returns the sum over the logicals that belong to some cells. One that meets the boundary
   * belongs to its middle cell, and a loop to its first.
   */
  double over(long[] counted) {
    Map<End, Double> fromBoundary = new LinkedHashMap<>();
    for (int cell : CellSets.list(cells)) {
      for (int i = 0; i < CORNER.length; i++) {
        int qubit = qubitAt[cell + CORNER[i]];
        if (qubit >= 0 && !isOn(cell + BEYOND[i])) {
          fromBoundary.merge(across(new End(cell, 0, 0), qubit, cell), 1.0, Double::sum);
        }
      }
    }
    double sum = overPairs(fromBoundary, -1, counted);
    long[] everywhere = CellSets.all(cells.length);
    for (int first :
        CellSets.list(CellSets.both(counted, CellSets.rows(cells.length, this::loopStarts)))) {
      sum += overPairs(extend(Map.of(new End(first, 0, 0), 1.0), first), first, everywhere);
    }
    return sum;
  }

  /** Returns the checks of a row that lie on top of a small hole, or one step higher. */
  private long loopStarts(int row) {
    long lower = holeTops(row + 2);
    return cells[row] & (holeTops(row + 1) | lower << 1 | lower >>> 1);
  }

  /** Returns a row's missing cells that have checks above, on both sides, and not far below. */
  private long holeTops(int row) {
    long here = CellSets.row(cells, row);
    long below = 0;
    for (int down = 1; down < weights.length / 2; down += 2) {
      below |= CellSets.row(cells, row + down);
    }
    return ~here & here << 1 & here >>> 1 & CellSets.row(cells, row - 1) & below;
  }

  /**
   * Sums the logicals made of two walks that begin as given and keep to the cells after {@code
   * first}.
   */
  private double overPairs(Map<End, Double> ofOneStep, int first, long[] middles) {
    Map<End, Double> shorter = Map.of();
    double sum = 0;
    for (int length = 1; 2 * length < weights.length; length++) {
      Map<End, Double> walks = length == 1 ? ofOneStep : extend(shorter, first);
      Map<Integer, Double> atCell = new HashMap<>();
      walks.forEach((end, count) -> atCell.merge(end.cell, count, Double::sum));
      sum += weights[2 * length - 1] * unlikePairs(shorter, walks, atCell, middles);
      sum += weights[2 * length] * unlikePairs(walks, walks, atCell, middles);
      shorter = walks;
    }
    // Each logical is met once from either end.
    return sum / 2;
  }

  /** Counts the pairs of walks that meet in one of {@code middles} with different signatures. */
  private static double unlikePairs(
      Map<End, Double> some,
      Map<End, Double> others,
      Map<Integer, Double> othersAtCell,
      long[] middles) {
    double pairs = 0;
    for (Map.Entry<End, Double> walks : some.entrySet()) {
      End end = walks.getKey();
      if (CellSets.has(middles, end.cell >> 6, end.cell & 63)) {
        double unlike = othersAtCell.getOrDefault(end.cell, 0.0) - others.getOrDefault(end, 0.0);
        pairs += walks.getValue() * unlike;
      }
    }
    return pairs;
  }

  /** Takes each walk one step further, to any check whose number is above {@code first}. */
  private Map<End, Double> extend(Map<End, Double> walks, int first) {
    Map<End, Double> longer = new LinkedHashMap<>();
    walks.forEach(
        (end, count) -> {
          for (int i = 0; i < CORNER.length; i++) {
            int qubit = qubitAt[end.cell + CORNER[i]];
            int next = end.cell + BEYOND[i];
            if (qubit >= 0 && next > first && isOn(next)) {
              longer.merge(across(end, qubit, next), count, Double::sum);
            }
          }
        });
    return longer;
  }

  private End across(End from, int qubit, int to) {
    Signatures edges = signatures[colour(to)];
    return new End(to, from.low ^ edges.low(qubit), from.high ^ edges.high(qubit));
  }
}
