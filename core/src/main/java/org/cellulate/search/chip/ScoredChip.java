package org.cellulate.search.chip;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The state of an anneal: a chip with its qubits, its logical qubits and its {@link
 * DistancePenalty}. A move is {@link #flip}, {@link #recount}, {@link #rescore}, and then {@link
 * #accept} or {@link #undo}. It rescores only the rows within half the distance of it.
 *
 * <p>The checks of one type are the nodes of a graph whose edges are the qubits; cells that are off
 * are its boundary, and the checks of the other type its faces. Grow the boundary until it holds
 * each edge that lies on a walk of length l from the boundary back to it. All that has grown is
 * connected to the boundary, so it has (edges - nodes) independent cycles, and each face that it
 * covers makes one of them trivial. Thus edges - nodes - faces counts the independent logicals of
 * length at most l, by three population counts a row. The two types lie on different colours of the
 * checkerboard, so one word serves both. Loops that miss the boundary are left to {@link
 * SmallHolePenalty}.
 *
 * <p>The usual search for cycles cannot serve: it takes 100 µs to find the distance of a chip of
 * 636 qubits, where a move here takes 0.2 µs.
 *
 * <p>The count is too high where a part with no logical qubit hangs on by a few qubits, and too low
 * on a separate piece whose boundary is all of one type. It only guides the search: {@link
 * VerifiedChip} is exact.
 *
 * <p>Cell (row, column) is bit {@code column} of its row, and holds an X check if row + column is
 * even. Bit c of a row of corners is the top left corner of cell c. Each qubit is two edges, one of
 * each type: a <em>falling</em> one from top left to bottom right, and a <em>rising</em> one.
 */
final class ScoredChip {
  private static final long EVEN = 0x5555555555555555L;

  // The words of one row. Two more follow for each length from 2: its cost and the cells reached.
  private static final int ON = 0;
  private static final int QUBITS = 1;
  private static final int COUNTED = 2;
  private static final int TOTALS = 3;
  private static final int HOLES = 4;
  private static final int OFF = 5;

  /**
   * A move is given up once its cost is this far too high, though longer lengths might lower it.
   */
  private static final int SLACK = DistancePenalty.UNIT / 4;

  private final int rows;
  private final int firstCounted;
  private final int lastCounted;
  private final int margin;
  private final int stride;
  private final int longest;
  private final long[] now;
  private final long[] accepted;
  private final int[] stepX;
  private final int[] stepZ;
  private final SmallHolePenalty holes;

  private int qubits;
  private int checks;
  private int penalty;
  private int acceptedQubits;
  private int acceptedChecks;
  private int acceptedPenalty;
  private int firstChanged = Integer.MAX_VALUE;
  private int lastChanged = -1;

  /** Makes an empty chip, on which the cells and corners in {@code counted} are scored. */
  ScoredChip(long[] counted, DistancePenalty costs) {
    rows = counted.length;
    firstCounted = CellSets.firstRow(counted);
    lastCounted = CellSets.lastRow(counted);
    longest = costs.longest();
    margin = (longest / 2 + 5) & ~1;
    stride = 2 * longest + 4;
    now = new long[(rows + 2 * margin) * stride];
    for (int row = -margin; row < rows + margin; row++) {
      now[at(row) + COUNTED] = row >= 0 && row < rows ? counted[row] : 0;
      for (int slot = OFF; slot < stride; slot += 2) {
        now[at(row) + slot] = -1;
      }
    }
    accepted = now.clone();
    stepX = IntStream.range(0, longest).map(l -> costs.step(l, costs.distanceX())).toArray();
    stepZ = IntStream.range(0, longest).map(l -> costs.step(l, costs.distanceZ())).toArray();
    holes = new SmallHolePenalty(this, costs);
  }

  private int at(int row) {
    return (row + margin) * stride;
  }

  long row(int row) {
    return now[at(row) + ON];
  }

  long[] cells() {
    long[] cells = new long[rows];
    Arrays.setAll(cells, this::row);
    return cells;
  }

  int qubits() {
    return qubits;
  }

  /** Returns k, or one less if the whole boundary is of one type. */
  int logicals() {
    return qubits - checks;
  }

  int penalty() {
    return penalty;
  }

  /** Replaces every cell. None may be loose: see {@link CellSets#withoutLooseChecks}. */
  void load(long[] cells) {
    for (int row = 0; row < rows; row++) {
      flip(row, row(row) ^ cells[row]);
    }
    recount();
    rescore(Integer.MAX_VALUE);
    accept();
  }

  /** Says whether the flips have left no loose check: see {@link CellSets#withoutLooseChecks}. */
  boolean hasNoLooseCheck() {
    int from = Math.max(firstChanged - 2, firstCounted);
    int to = Math.min(lastChanged + 2, lastCounted);
    long higher = CellSets.blocks(row(from - 2), row(from - 1));
    long top = CellSets.blocks(row(from - 1), row(from));
    long bottom = CellSets.blocks(row(from), row(from + 1));
    for (int row = from; row <= to; row++) {
      long lower = CellSets.blocks(row(row + 1), row(row + 2));
      if ((row(row) & now[at(row) + COUNTED] & ~CellSets.beside(higher, top, bottom, lower)) != 0) {
        return false;
      }
      higher = top;
      top = bottom;
      bottom = lower;
    }
    return true;
  }

  /** Switches some cells of a row. The scores are stale until they are recounted and rescored. */
  void flip(int row, long cells) {
    now[at(row) + ON] ^= cells;
    now[at(row) + OFF] ^= cells;
    firstChanged = Math.min(firstChanged, row);
    lastChanged = Math.max(lastChanged, row);
  }

  /** Counts qubits and checks after flips. */
  void recount() {
    long[] s = now;
    long change = 0;
    int i = at(firstChanged);
    long above = s[i - stride + ON];
    for (int row = firstChanged; row <= lastChanged + 1; row++, i += stride) {
      long here = s[i + ON];
      long corners = CellSets.qubits(above, here);
      long counted = s[i + COUNTED];
      long totals = (long) Long.bitCount(corners & counted) << 32 | Long.bitCount(here & counted);
      change += totals - s[i + TOTALS];
      s[i + TOTALS] = totals;
      s[i + QUBITS] = corners;
      above = here;
    }
    checks += (int) change;
    qubits += (int) ((change - (int) change) >> 32);
  }

  /** Brings the penalty up to date after {@link #recount}. Gives up once it passes {@code most}. */
  boolean rescore(int most) {
    if (most < 0) {
      return false;
    }
    for (int length = 2; length < longest; length++) {
      int spread = (length + 1) / 2;
      int needed = (longest - length) / 2;
      int from = Math.max(firstChanged - spread, firstCounted - needed);
      penalty += grow(length, from, Math.min(lastChanged + spread, lastCounted + needed));
      if (penalty - SLACK > most) {
        return false;
      }
    }
    if (longest > 4) {
      int end = Math.min(lastChanged + 1, lastCounted);
      for (int row = Math.max(firstChanged + 1 - (longest - 1) / 2, firstCounted);
          row <= end;
          row++) {
        int cost = holes.cost(row, now[at(row) + COUNTED]);
        penalty += cost - (int) now[at(row) + HOLES];
        now[at(row) + HOLES] = cost;
      }
    }
    return penalty <= most;
  }

  /** Recounts the logicals of at most {@code length} in some rows, and returns the added cost. */
  private int grow(int length, int first, int last) {
    long[] s = now;
    int reached = OFF + 2 * (length - 1);
    int before = reached - 2;
    // An edge joins at an even length if either end was reached, at an odd one if both were.
    long either = (length & 1) - 1L;
    int costX = stepX[length];
    int costZ = stepZ[length];
    int i = at(first);
    long above = s[i - stride + before];
    long here = s[i + before];
    long top = s[i + QUBITS];
    long topFalling = top & joined(above << 1, here, either);
    long topRising = top & joined(above, here << 1, either);
    int change = 0;
    for (int row = first; row <= last; row++, i += stride) {
      long below = s[i + stride + before];
      long bottom = s[i + stride + QUBITS];
      long falling = bottom & joined(here << 1, below, either);
      long rising = bottom & joined(here, below << 1, either);
      long nodes = here | topFalling | rising | (topRising | falling) >>> 1;
      long uncovered =
          (top ^ topRising) | (bottom ^ falling) | ((top ^ topFalling) | (bottom ^ rising)) >>> 1;
      long counted = s[i + COUNTED];
      long on = s[i + ON] & counted;
      long faces = on & ~uncovered;
      int cost = costX * cycles(topFalling & counted, topRising & counted, nodes & on, faces);
      if (costX != costZ) {
        long x = (EVEN << (row & 1)) & counted;
        long z = ~x & counted;
        cost += (costZ - costX) * cycles(topFalling & x, topRising & z, nodes & on & x, faces & z);
      }
      change += cost - (int) s[i + reached - 1];
      s[i + reached - 1] = cost;
      s[i + reached] = nodes;
      here = below;
      top = bottom;
      topFalling = falling;
      topRising = rising;
    }
    return change;
  }

  private static long joined(long oneEnd, long otherEnd, long either) {
    return (oneEnd & otherEnd) | ((oneEnd | otherEnd) & either);
  }

  private static int cycles(long falling, long rising, long nodes, long faces) {
    return Long.bitCount(falling)
        + Long.bitCount(rising)
        - Long.bitCount(nodes)
        - Long.bitCount(faces);
  }

  /** Accepts the changes since the last {@link #accept} or {@link #undo}. */
  void accept() {
    copyChanged(now, accepted);
    acceptedQubits = qubits;
    acceptedChecks = checks;
    acceptedPenalty = penalty;
  }

  void undo() {
    copyChanged(accepted, now);
    qubits = acceptedQubits;
    checks = acceptedChecks;
    penalty = acceptedPenalty;
  }

  private void copyChanged(long[] from, long[] to) {
    int start = at(firstChanged - longest / 2);
    System.arraycopy(from, start, to, start, at(lastChanged + longest / 2 + 1) - start);
    firstChanged = Integer.MAX_VALUE;
    lastChanged = -1;
  }
}
