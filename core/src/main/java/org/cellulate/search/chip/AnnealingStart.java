package org.cellulate.search.chip;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * The first state of an anneal, with the moves that may change it. Each factory is one way in which
 * a job starts or goes on.
 */
final class AnnealingStart {
  final long[] cells;
  final MoveSet moves;

  private AnnealingStart(long[] cells, MoveSet moves) {
    this.cells = CellSets.withoutLooseChecks(cells);
    this.moves = moves;
  }

  /** Lets all of a chip change, and grow a little. */
  static AnnealingStart whole(SearchGrid grid, long[] cells) {
    return new AnnealingStart(cells, MoveSet.of(withRoomToGrow(grid, cells)));
  }

  private static long[] withRoomToGrow(SearchGrid grid, long[] cells) {
    return CellSets.both(grid.allowed(), CellSets.widened(cells, 3));
  }

  /** Picks a cell of a chip. Most are at an end, where a long chip wastes most qubits. */
  static int randomCell(long[] cells, int distance, SplittableRandom random) {
    int[] listed = CellSets.list(cells);
    int place = random.nextInt(listed.length);
    if (random.nextInt(4) == 0) {
      return listed[place];
    }
    int nearEnd = random.nextInt(Math.min(listed.length, 2 * distance * distance));
    return listed[random.nextBoolean() ? nearEnd : listed.length - 1 - nearEnd];
  }

  /** Lets a window of a chip change, round the cell {@code centre}. */
  static AnnealingStart window(
      SearchGrid grid, long[] cells, int centre, int distance, SplittableRandom random) {
    int rows = random.nextInt(distance * 2 / 3 + 1, distance * 3 / 2 + 3);
    int columns = random.nextInt(distance * 2 / 3 + 1, distance * 3 / 2 + 3);
    long[] window =
        CellSets.where(
            grid.rows(),
            (r, c) ->
                Math.abs(r - (centre >> 6)) <= rows && Math.abs(c - (centre & 63)) <= columns);
    return new AnnealingStart(
        cells, MoveSet.of(CellSets.both(window, withRoomToGrow(grid, cells))));
  }

  /** Lets the rows of a chip change that are within {@code reach} of one. */
  static AnnealingStart band(SearchGrid grid, long[] cells, int row, int reach) {
    long[] room = withRoomToGrow(grid, cells);
    return new AnnealingStart(
        cells,
        MoveSet.of(CellSets.rows(grid.rows(), r -> Math.abs(r - row) <= reach ? room[r] : 0)));
  }

  /**
   * Cuts about {@code qubits} from a pattern, at a random offset, and lets the cells near its
   * outline change.
   */
  static AnnealingStart cut(
      SearchGrid grid, PeriodicPattern pattern, int qubits, int distance, SplittableRandom random) {
    PeriodVectors periods = pattern.periods();
    double area = (double) qubits * periods.area() / pattern.qubits();
    double slant = (double) periods.downColumns() / periods.downRows();
    Parallelogram outline;
    int down = random.nextInt(periods.area());
    int right;
    if (periods.isTile()) {
      outline = Parallelogram.ofArea(grid, area, random.nextInt(3) == 0 ? slant : 0, random);
      right = random.nextInt(periods.area());
    } else {
      int rows = (int) Math.min(grid.height(), area / periods.acrossColumns() + 1);
      outline = Parallelogram.across(grid, rows, random);
      int middle = outline.top() + rows / 2 + down;
      right =
          (int) Math.round(slant * middle + (periods.acrossColumns() - grid.width()) / 2.0)
              - SearchGrid.BORDER;
    }
    int evenRight = right - ((down + right) & 1);
    long[] region = CellSets.both(grid.allowed(), CellSets.where(grid.rows(), outline::holds));
    long[] cells =
        CellSets.both(
            region, CellSets.where(grid.rows(), (r, c) -> pattern.isOn(r + down, c + evenRight)));
    long[] outside = CellSets.without(CellSets.all(grid.rows()), region);
    long[] nearOutline = CellSets.widened(outside, random.nextInt(distance, 2 * distance));
    long[] trimmed = CellSets.both(cells, trimOutline(region, distance, random));
    return new AnnealingStart(
        trimmed, MoveSet.of(CellSets.both(nearOutline, withRoomToGrow(grid, cells))));
  }

  /**
   * Gives a region stretches of X and of Z boundary, by removing the outermost checks of one type
   * along each. An untrimmed cut changes type at every cell, and an anneal does not recover from
   * that many short logicals.
   */
  private static long[] trimOutline(long[] region, int distance, SplittableRandom random) {
    int stretch = random.nextInt(distance, 3 * distance);
    int down = random.nextInt(stretch);
    int right = random.nextInt(stretch);
    long types = random.nextLong();
    return CellSets.where(
        region.length,
        (r, c) -> {
          long type = types >>> (7 * ((r + down) / stretch) + (c + right) / stretch);
          return CellSets.survivesTrimming(
              (row, column) -> CellSets.has(region, row, column), r, c, (int) type);
        });
  }

  /**
   * Starts from a solid block of about {@code qubits}, half the time held symmetric under half a
   * turn.
   */
  static AnnealingStart block(SearchGrid grid, int qubits, int distance, SplittableRandom random) {
    Parallelogram outline = Parallelogram.ofArea(grid, qubits, 0, random);
    long[] region = CellSets.both(grid.allowed(), CellSets.where(grid.rows(), outline::holds));
    long[] cells = trimOutline(region, distance, random);
    if (random.nextBoolean()) {
      return whole(grid, cells);
    }
    int rowSum = 2 * outline.top() + outline.rows() - 1;
    int columnSum = 2 * outline.left() + outline.columns() - 1;
    UnaryOperator<long[]> symmetric =
        set ->
            CellSets.both(
                set,
                CellSets.where(
                    grid.rows(), (r, c) -> CellSets.has(set, rowSum - r, columnSum - c)));
    long[] free = symmetric.apply(withRoomToGrow(grid, cells));
    int cellSum = Long.SIZE * rowSum + columnSum;
    return new AnnealingStart(
        symmetric.apply(cells),
        MoveSet.of(CellSets.all(grid.rows()), free, cell -> Math.min(cell, cellSum - cell), 2));
  }
}
