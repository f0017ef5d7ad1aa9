package org.cellulate.search;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * A chip to be annealed, in the arena of the cells that may change.
 *
 * <p>The factories are the ways in which a chip search starts or goes on.
 */
final class Draft {
  final long[] cells;
  final Arena arena;

  private Draft(long[] cells, Arena arena) {
    this.cells = Cells.solid(cells);
    this.arena = arena;
  }

  /** Lets all of a chip change, and grow a little. */
  static Draft whole(Die die, long[] cells) {
    return new Draft(cells, Arena.of(room(die, cells)));
  }

  private static long[] room(Die die, long[] cells) {
    return Cells.both(die.allowed(), Cells.widened(cells, 3));
  }

  /** Picks a cell of a chip. Most are at an end, where a ribbon is worst. */
  static int someCell(long[] cells, int distance, SplittableRandom random) {
    int[] listed = Cells.list(cells);
    int place = random.nextInt(listed.length);
    if (random.nextInt(4) == 0) {
      return listed[place];
    }
    int nearEnd = random.nextInt(Math.min(listed.length, 2 * distance * distance));
    return listed[random.nextBoolean() ? nearEnd : listed.length - 1 - nearEnd];
  }

  /** Lets a window of a chip change, round the cell {@code centre}. */
  static Draft window(Die die, long[] cells, int centre, int distance, SplittableRandom random) {
    int rows = random.nextInt(distance * 2 / 3 + 1, distance * 3 / 2 + 3);
    int columns = random.nextInt(distance * 2 / 3 + 1, distance * 3 / 2 + 3);
    long[] window =
        Cells.where(
            die.rows(),
            (r, c) ->
                Math.abs(r - (centre >> 6)) <= rows && Math.abs(c - (centre & 63)) <= columns);
    return new Draft(cells, Arena.of(Cells.both(window, room(die, cells))));
  }

  /** Cuts about {@code qubits} from a pattern, at a random offset, and lets the new rim change. */
  static Draft cut(Die die, Motif motif, int qubits, int distance, SplittableRandom random) {
    Lattice lattice = motif.lattice();
    double area = (double) qubits * lattice.area() / motif.qubits();
    double slant = (double) lattice.downColumns() / lattice.downRows();
    Outline outline;
    int down = random.nextInt(lattice.area());
    int right;
    if (lattice.isTile()) {
      outline = Outline.ofArea(die, area, random.nextInt(3) == 0 ? slant : 0, random);
      right = random.nextInt(lattice.area());
    } else {
      int rows = (int) Math.min(die.height(), area / lattice.acrossColumns() + 1);
      outline = Outline.across(die, rows, random);
      int middle = outline.top() + rows / 2 + down;
      right =
          (int) Math.round(slant * middle + (lattice.acrossColumns() - die.width()) / 2.0)
              - Die.BORDER;
    }
    int evenRight = right - ((down + right) & 1);
    long[] region = Cells.both(die.allowed(), Cells.where(die.rows(), outline::holds));
    long[] cells =
        Cells.both(region, Cells.where(die.rows(), (r, c) -> motif.isOn(r + down, c + evenRight)));
    long[] outside = Cells.without(Cells.all(die.rows()), region);
    long[] rim = Cells.widened(outside, random.nextInt(distance, 2 * distance));
    long[] finished = Cells.both(cells, finish(region, distance, random));
    return new Draft(finished, Arena.of(Cells.both(rim, room(die, cells))));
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
    return Cells.where(
        region.length,
        (r, c) -> {
          long type = types >>> (7 * ((r + down) / stretch) + (c + right) / stretch);
          return Cells.isKept((row, column) -> Cells.has(region, row, column), r, c, (int) type);
        });
  }

  /** Starts from a solid block of about {@code qubits}, kept the same under half a turn or not. */
  static Draft block(Die die, int qubits, int distance, SplittableRandom random) {
    Outline outline = Outline.ofArea(die, qubits, 0, random);
    long[] region = Cells.both(die.allowed(), Cells.where(die.rows(), outline::holds));
    long[] cells = finish(region, distance, random);
    if (random.nextBoolean()) {
      return whole(die, cells);
    }
    int rowSum = 2 * outline.top() + outline.rows() - 1;
    int columnSum = 2 * outline.left() + outline.columns() - 1;
    UnaryOperator<long[]> symmetric =
        set ->
            Cells.both(
                set, Cells.where(die.rows(), (r, c) -> Cells.has(set, rowSum - r, columnSum - c)));
    long[] free = symmetric.apply(room(die, cells));
    int cellSum = Long.SIZE * rowSum + columnSum;
    return new Draft(
        symmetric.apply(cells),
        Arena.of(Cells.all(die.rows()), free, cell -> Math.min(cell, cellSum - cell), 2));
  }
}
