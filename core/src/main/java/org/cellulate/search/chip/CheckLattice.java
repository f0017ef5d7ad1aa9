package org.cellulate.search.chip;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.cellulate.internal.support.IntList;

/**
 * The two graphs of a changing chip, whose nodes are the checks of one type and whose edges are the
 * qubits. Each edge has a signature. These are random, but add to zero round each check of the
 * other type, so a closed walk is a logical just if its own do not. A change mends them where it
 * happens, and can be undone.
 *
 * <p>Cells are numbered 64 * row + column, with {@link #MARGIN} spare rows above and below. A
 * cell's four ways lead through its corners to its diagonal neighbours. Not safe for two threads.
 */
final class CheckLattice {
  static final int MARGIN = 2;

  /** The cell to which each way leads, from cell 0. */
  static final int[] NEIGHBOUR = {-65, -63, 63, 65};

  private static final int[] BESIDE = {-64, -1, 1, 64};

  /** Each way's edge, from cell 0. The two edges that cross at a qubit differ in the last bit. */
  private static final int[] EDGE = {0, 3, 129, 130};

  /** The outermost columns lack neighbours, and are always too far off to count. */
  private static final long INNER_COLUMNS = -1L >>> 2 << 1;

  private final long[] on;

  /** A bit for each corner of a cell that is a qubit, or none if the cell is off. */
  private final int[] ways;

  private final int[] signatures;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The cells whose ways, neighbours or signatures the last change touched. */
  final long[] touched;

  int firstTouched;
  int lastTouched = -1;

  // What the last change did: the cells that it switched, and pairs of a place and its old value.
  private final IntList switched = new IntList();
  private final IntList oldWays = new IntList();
  private final IntList oldSignatures = new IntList();

  /** For each qubit, how many changes there had been when a cell beside it last switched. */
  private final int[] changedAt;

  private int changes;

  // The search that mends a face: the faces met, and for each the way that led to it, plus one.
  private final int[] queue;
  private final int[] cameBy;

  /** Makes an empty chip. */
  CheckLattice(int rows) {
    on = new long[rows + 2 * MARGIN];
    touched = new long[on.length];
    ways = new int[Long.SIZE * on.length];
    signatures = new int[2 * ways.length];
    changedAt = new int[ways.length];
    queue = new int[ways.length];
    cameBy = new int[ways.length];
  }

  int rows() {
    return on.length;
  }

  long row(int row) {
    return CellSets.row(on, row);
  }

  boolean isOn(int cell) {
    return (on[cell >> 6] >>> cell & 1) != 0;
  }

  int ways(int cell) {
    return ways[cell];
  }

  int signature(int cell, int way) {
    return signatures[2 * cell + EDGE[way]];
  }

  /** Replaces some rows, which are counted without the margin. */
  void change(IntToLongFunction cells, int first, int last) {
    Arrays.fill(touched, firstTouched, lastTouched + 1, 0);
    firstTouched = first + MARGIN;
    lastTouched = last + MARGIN;
    changes++;
    switched.clear();
    oldWays.clear();
    oldSignatures.clear();
    for (int row = first + MARGIN; row <= last + MARGIN; row++) {
      long differing = (cells.applyAsLong(row - MARGIN) & INNER_COLUMNS) ^ on[row];
      on[row] ^= differing;
      for (; differing != 0; differing &= differing - 1) {
        switched.add(Long.SIZE * row + Long.numberOfTrailingZeros(differing));
      }
    }
    for (int i = 0; i < switched.size(); i++) {
      int cell = switched.get(i);
      touch(cell);
      findWays(cell);
      for (int way = 0; way < 4; way++) {
        changedAt[(2 * cell + EDGE[way]) / 2] = changes;
        touch(cell + NEIGHBOUR[way]);
        findWays(cell + BESIDE[way]);
      }
    }
    for (int i = 0; i < oldWays.size(); i += 2) {
      mend(oldWays.get(i));
    }
  }

  /**
   * Says whether the last change left one of some faces wrong. Then it ended a logical qubit, and
   * any that it made in exchange has no signature.
   */
  boolean isWrong(long[] faces) {
    for (int i = 0; i < oldWays.size(); i += 2) {
      int face = oldWays.get(i);
      if (CellSets.has(faces, face >> 6, face & 63) && roundFace(face) != 0) {
        return true;
      }
    }
    return false;
  }

  void undo() {
    for (int i = 0; i < switched.size(); i++) {
      on[switched.get(i) >> 6] ^= 1L << switched.get(i);
    }
    restore(ways, oldWays);
    restore(signatures, oldSignatures);
  }

  private static void restore(int[] values, IntList old) {
    for (int i = old.size() - 2; i >= 0; i -= 2) {
      values[old.get(i)] = old.get(i + 1);
    }
  }

  private void touch(int cell) {
    touched[cell >> 6] |= 1L << cell;
    firstTouched = Math.min(firstTouched, cell >> 6);
    lastTouched = Math.max(lastTouched, cell >> 6);
  }

  /** A corner of a check is a qubit if it has a check of the other type too. */
  private void findWays(int cell) {
    int found = 0;
    if (isOn(cell)) {
      found |= (isOn(cell - 64) ? 0b0011 : 0) | (isOn(cell + 64) ? 0b1100 : 0);
      found |= (isOn(cell - 1) ? 0b0101 : 0) | (isOn(cell + 1) ? 0b1010 : 0);
    }
    int before = ways[cell];
    if (found != before) {
      oldWays.add(cell);
      oldWays.add(before);
      ways[cell] = found;
      touch(cell);
    }
    // A qubit is new if it is new to this check, and the check across it had no share in it.
    for (int gained = found & ~before; gained != 0; gained &= gained - 1) {
      int way = Integer.numberOfTrailingZeros(gained);
      if ((ways[cell + NEIGHBOUR[way]] >> (3 - way) & 1) == 0) {
        add(cell, way, random.nextInt());
      }
    }
  }

  /** Adds to the signature of the edge that is a side of {@code face}, at one of its corners. */
  private void add(int face, int way, int value) {
    int edge = (2 * face + EDGE[way]) ^ 1;
    oldSignatures.add(edge);
    oldSignatures.add(signatures[edge]);
    signatures[edge] ^= value;
    touch(face + (way < 2 ? -64 : 64));
    touch(face + (way % 2 == 0 ? -1 : 1));
  }

  private int roundFace(int face) {
    int total = 0;
    for (int left = ways[face]; left != 0; left &= left - 1) {
      total ^= signatures[(2 * face + EDGE[Integer.numberOfTrailingZeros(left)]) ^ 1];
    }
    return total;
  }

  /**
   * Carries what a face's signatures add to, across its sides, to the nearest other face that is
   * wrong or missing. It crosses only corners of switched cells: a longer way could add a logical
   * to the signatures, and so cancel one.
   */
  private void mend(int face) {
    int excess = roundFace(face);
    if (excess == 0) {
      return;
    }
    int size = 0;
    queue[size++] = face;
    cameBy[face] = -1;
    int end = face;
    for (int next = 0; next < size && end == face; next++) {
      for (int left = ways[queue[next]]; left != 0 && end == face; left &= left - 1) {
        int way = Integer.numberOfTrailingZeros(left);
        int other = queue[next] + NEIGHBOUR[way];
        if (cameBy[other] == 0 && changedAt[(2 * queue[next] + EDGE[way]) / 2] == changes) {
          cameBy[other] = way + 1;
          queue[size++] = other;
          end = !isOn(other) || roundFace(other) != 0 ? other : face;
        }
      }
    }
    while (end != face) {
      int way = cameBy[end] - 1;
      end -= NEIGHBOUR[way];
      add(end, way, excess);
    }
    while (size > 0) {
      cameBy[queue[--size]] = 0;
    }
  }
}
