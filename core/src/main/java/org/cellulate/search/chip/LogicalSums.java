package org.cellulate.search.chip;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.cellulate.code.Basis;

/**
 * Sums, over the light logicals of a chip, the product of a weight for each qubit along them. At
 * small p a memory's failures follow that sum, if the weight is about 2√(q(1 − q)) for a qubit that
 * flips with chance q. It ranks chips, and is no rate.
 *
 * <p>A logical is a walk over the checks of one type, from the boundary back to it or else round a
 * hole. Walks of half the length spread from the boundary, and then from each check in turn as the
 * first of a loop. Two that meet make a logical if their signatures differ. So the cost is linear
 * in the cells, however many walks there are. Walks may double back, as faults do in time.
 *
 * <p>Cells are numbered 64 * row + column, with a spare row above and below. A qubit has the number
 * of the cell of which it is the top left corner. Not safe for two threads.
 */
final class LogicalSums {
  /** The four diagonal neighbours of a cell, and the qubits that lead to them. */
  private static final int[] NEIGHBOUR = {-65, -63, 63, 65};

  private static final int[] CORNER = {0, 1, 64, 65};

  private static final int LONGEST_HALF = ChipGoal.MAX_DISTANCE / 2 + 5;

  /** A qubit's weight, by how many checks it is in. */
  private final double[] weightOfDegree = new double[5];

  private final double even;
  private final boolean[] isOn;
  private final double[] weight;
  private final long[] signature;
  private final int[] parentCorner;
  private final int[] queue;
  private WalkEnds shorter;
  private WalkEnds longer;
  private long[] counted = {};
  private int shortest;

  /** Takes the rows of the chips to come, and a factor for each logical of {@code even} length. */
  LogicalSums(int rows, IntToDoubleFunction weightByChecks, double even) {
    this.even = even;
    int cells = Long.SIZE * (rows + 3);
    isOn = new boolean[cells];
    weight = new double[cells];
    signature = new long[cells];
    parentCorner = new int[cells];
    queue = new int[cells];
    shorter = new WalkEnds(cells);
    longer = new WalkEnds(cells);
    Arrays.setAll(weightOfDegree, weightByChecks);
  }

  /**
   * Returns the sum for logicals of one type whose middles are {@code counted}. It takes in those
   * at least two longer than the lightest, or than {@code distance} if that is more.
   */
  double sum(long[] cells, long[] counted, Basis type, int distance) {
    this.counted = counted;
    int[] checks = load(cells, type.other());
    sign(load(cells, type));
    int half = (distance + 3) / 2;
    while (true) {
      shortest = Integer.MAX_VALUE;
      double sum = fromBoundary(checks, half);
      for (int first : checks) {
        sum += loopsFrom(first, half);
      }
      if (shortest <= 2 * half - 2 || half >= LONGEST_HALF) {
        return sum;
      }
      half++;
    }
  }

  /** Records the checks of one type and their qubits, and lists the checks. */
  private int[] load(long[] cells, Basis type) {
    long colour = 0x5555555555555555L << (type == Basis.X ? 0 : 1);
    int size = 0;
    for (int row = 0; row < cells.length; row++, colour = ~colour) {
      // The outermost columns lack neighbours, and are always too far off to count.
      long ofType = colour & (-1L >>> 2 << 1);
      for (long left = colour; left != 0; left &= left - 1) {
        isOn[Long.SIZE * (row + 1) + Long.numberOfTrailingZeros(left)] = false;
      }
      for (long left = cells[row] & ofType; left != 0; left &= left - 1) {
        queue[size] = Long.SIZE * (row + 1) + Long.numberOfTrailingZeros(left);
        isOn[queue[size++]] = true;
      }
    }
    return Arrays.copyOf(queue, size);
  }

  /**
   * Weighs the qubits, and makes their signatures a random operator that commutes with {@code
   * faces}. Each qubit off a spanning forest is free, and those on it then follow from the leaves.
   */
  private void sign(int[] faces) {
    for (int face : faces) {
      parentCorner[face] = -1;
      for (int corner : CORNER) {
        weigh(face + corner);
      }
    }
    int size = 0;
    for (int face : faces) {
      for (int way = 0; way < 4 && parentCorner[face] < 0; way++) {
        if (weight[face + CORNER[way]] > 0 && !isOn[face + NEIGHBOUR[way]]) {
          parentCorner[face] = face + CORNER[way];
          queue[size++] = face;
        }
      }
    }
    for (int next = 0, root = 0; next < faces.length; next++) {
      for (; next == size; root++) {
        if (parentCorner[faces[root]] < 0) {
          parentCorner[faces[root]] = 0;
          queue[size++] = faces[root];
        }
      }
      for (int way = 0; way < 4; way++) {
        int other = queue[next] + NEIGHBOUR[way];
        if (weight[queue[next] + CORNER[way]] > 0 && isOn[other] && parentCorner[other] < 0) {
          parentCorner[other] = queue[next] + CORNER[way];
          queue[size++] = other;
        }
      }
    }
    while (size > 0) {
      int face = queue[--size];
      long total = 0;
      for (int corner : CORNER) {
        total ^= signature[face + corner];
      }
      signature[parentCorner[face]] ^= total;
    }
  }

  private void weigh(int qubit) {
    int falling = (isOn[qubit] ? 1 : 0) + (isOn[qubit - 65] ? 1 : 0);
    int rising = (isOn[qubit - 1] ? 1 : 0) + (isOn[qubit - 64] ? 1 : 0);
    boolean exists = falling > 0 && rising > 0;
    weight[qubit] = exists ? weightOfDegree[falling + rising] : 0;
    signature[qubit] = exists ? new SplittableRandom(qubit).nextLong() : 0;
  }

  /** A corner of a check is a qubit if it has a check of the other type too. */
  private boolean hasQubit(int check, int way) {
    return isOn[check + (way < 2 ? -64 : 64)] || isOn[check + (way % 2 == 0 ? -1 : 1)];
  }

  private double fromBoundary(int[] checks, int half) {
    shorter.clear();
    for (int check : checks) {
      for (int way = 0; way < 4; way++) {
        if (!isOn[check + NEIGHBOUR[way]] && hasQubit(check, way)) {
          shorter.add(check, signature[check + CORNER[way]], weight[check + CORNER[way]]);
        }
      }
    }
    return meetings(shorter, shorter, 2) + spread(0, half);
  }

  /** A loop leaves its first cell by both the lower corners. */
  private double loopsFrom(int first, int half) {
    shorter.clear();
    for (int way = 2; way < 4; way++) {
      if (!isOn[first + NEIGHBOUR[way]] || !hasQubit(first, way)) {
        return 0;
      }
      int qubit = first + CORNER[way];
      shorter.add(first + NEIGHBOUR[way], signature[qubit], weight[qubit]);
    }
    return spread(first, half);
  }

  /** Lengthens walks of one step, over the cells after {@code first}, and sums their meetings. */
  private double spread(int first, int half) {
    double sum = 0;
    for (int length = 2; length <= half; length++) {
      longer.clear();
      for (int end = 0; end < shorter.size(); end++) {
        int check = shorter.cell(end);
        for (int way = 0; way < 4; way++) {
          int next = check + NEIGHBOUR[way];
          if (next > first && isOn[next] && hasQubit(check, way)) {
            int qubit = check + CORNER[way];
            longer.add(
                next, shorter.signature(end) ^ signature[qubit], shorter.sum(end) * weight[qubit]);
          }
        }
      }
      // A loop off the boundary has even length.
      sum += first == 0 ? meetings(shorter, longer, 2 * length - 1) : 0;
      sum += meetings(longer, longer, 2 * length);
      WalkEnds spare = shorter;
      shorter = longer;
      longer = spare;
    }
    return sum;
  }

  /** Each logical is met once from either end. */
  private double meetings(WalkEnds some, WalkEnds others, int length) {
    double sum = 0;
    for (int end = 0; end < some.size(); end++) {
      int cell = some.cell(end);
      if ((counted[(cell >> 6) - 1] >>> cell & 1) != 0) {
        sum += some.sum(end) * others.sumUnlike(cell, some.signature(end));
      }
    }
    shortest = sum > 0 ? Math.min(shortest, length) : shortest;
    return sum / 2 * (length % 2 == 0 ? even : 1);
  }
}
