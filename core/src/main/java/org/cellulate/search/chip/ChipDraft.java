package org.cellulate.search.chip;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * A chip to be annealed, with the moves that may change it.
 *
 * <p>The factories are the ways in which a chip search starts or goes on.
 */
final class ChipDraft {
  final long[] cells;
  final MoveSet moves;

  private ChipDraft(long[] cells, MoveSet moves) {
    this.cells = CellSets.solid(cells);
    this.moves = moves;
  }

  /** Lets all of a chip change, and grow a little. */
  static ChipDraft whole(Die die, long[] cells) {
    return new ChipDraft(cells, MoveSet.of(room(die, cells)));
  }

  private static long[] room(Die die, long[] cells) {
    return CellSets.both(die.allowed(), CellSets.widened(cells, 3));
  }

  /** Picks a cell of a chip. Most are at an end, where a ribbon is worst. */
  static int someCell(long[] cells, int distance, SplittableRandom random) {
    int[] listed = CellSets.list(cells);
    int place = random.nextInt(listed.length);
    if (random.nextInt(4) == 0) {
      return listed[place];
    }
    int nearEnd = random.nextInt(Math.min(listed.length, 2 * distance * distance));
    return listed[random.nextBoolean() ? nearEnd : listed.length - 1 - nearEnd];
  }

  /** Lets a window of a chip change, round the cell {@code centre}. */
  static ChipDraft window(
      Die die, long[] cells, int centre, int distance, SplittableRandom random) {
    int rows = random.nextInt(distance * 2 / 3 + 1, distance * 3 / 2 + 3);
    int columns = random.nextInt(distance * 2 / 3 + 1, distance * 3 / 2 + 3);
    long[] window =
        CellSets.where(
            die.rows(),
            (r, c) ->
                Math.abs(r - (centre >> 6)) <= rows && Math.abs(c - (centre & 63)) <= columns);
    return new ChipDraft(cells, MoveSet.of(CellSets.both(window, room(die, cells))));
  }

  /** Lets the rows of a chip change that are within {@code reach} of one. */
  static ChipDraft band(Die die, long[] cells, int row, int reach) {
    long[] room = room(die, cells);
    return new ChipDraft(
        cells,
        MoveSet.of(CellSets.rows(die.rows(), r -> Math.abs(r - row) <= reach ? room[r] : 0)));
  }

  /** Cuts about {@code qubits} from a pattern, at a random offset, and lets the new rim change. */
  static ChipDraft cut(
      Die die, PeriodicPattern pattern, int qubits, int distance, SplittableRandom random) {
    PeriodVectors periods = pattern.periods();
    double area = (double) qubits * periods.area() / pattern.qubits();
    double slant = (double) periods.downColumns() / periods.downRows();
    Parallelogram outline;
    int down = random.nextInt(periods.area());
    int right;
    if (periods.isTile()) {
      outline = Parallelogram.ofArea(die, area, random.nextInt(3) == 0 ? slant : 0, random);
      right = random.nextInt(periods.area());
    } else {
      int rows = (int) Math.min(die.height(), area / periods.acrossColumns() + 1);
      outline = Parallelogram.across(die, rows, random);
      int middle = outline.top() + rows / 2 + down;
      right =
          (int) Math.round(slant * middle + (periods.acrossColumns() - die.width()) / 2.0)
              - Die.BORDER;
    }
    int evenRight = right - ((down + right) & 1);
    long[] region = CellSets.both(die.allowed(), CellSets.where(die.rows(), outline::holds));
    long[] cells =
        CellSets.both(
            region, CellSets.where(die.rows(), (r, c) -> pattern.isOn(r + down, c + evenRight)));
    long[] outside = CellSets.without(CellSets.all(die.rows()), region);
    long[] rim = CellSets.widened(outside, random.nextInt(distance, 2 * distance));
    long[] finished = CellSets.both(cells, finish(region, distance, random));
    return new ChipDraft(finished, MoveSet.of(CellSets.both(rim, room(die, cells))));
  }

  /**
   * Gives a region a proper rim, in stretches that each lack the outermost checks of one type. A
   * raw cut changes type at every cell, and that many short logicals freeze into a foam.
   */
  private static long[] finish(long[] region, int distance, SplittableRandom random) {
    int stretch = random.nextInt(distance, 3 * distance);
    int down = random.nextInt(stretch);
    int right = random.nextInt(stretch);
    long types = random.nextLong();
    return CellSets.where(
        region.length,
        (r, c) -> {
          long type = types >>> (7 * ((r + down) / stretch) + (c + right) / stretch);
          return CellSets.isKept(
              (row, column) -> CellSets.has(region, row, column), r, c, (int) type);
        });
  }

  /** Starts from a solid block of about {@code qubits}, kept the same under half a turn or not. */
  static ChipDraft block(Die die, int qubits, int distance, SplittableRandom random) {
    Parallelogram outline = Parallelogram.ofArea(die, qubits, 0, random);
    long[] region = CellSets.both(die.allowed(), CellSets.where(die.rows(), outline::holds));
    long[] cells = finish(region, distance, random);
    if (random.nextBoolean()) {
      return whole(die, cells);
    }
    int rowSum = 2 * outline.top() + outline.rows() - 1;
    int columnSum = 2 * outline.left() + outline.columns() - 1;
    UnaryOperator<long[]> symmetric =
        set ->
            CellSets.both(
                set,
                CellSets.where(die.rows(), (r, c) -> CellSets.has(set, rowSum - r, columnSum - c)));
    long[] free = symmetric.apply(room(die, cells));
    int cellSum = Long.SIZE * rowSum + columnSum;
    return new ChipDraft(
        symmetric.apply(cells),
        MoveSet.of(CellSets.all(die.rows()), free, cell -> Math.min(cell, cellSum - cell), 2));
  }
}
