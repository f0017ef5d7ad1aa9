package org.cellulate.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** A periodic pattern without short logicals: a tile for the plane, or a ribbon with two rims. */
final class Motif {
  /**
   * What the two ends of a ribbon waste, in qubits for each cell of its width. Measured roughly.
   */
  private static final double END_WASTE = 2;

  private final Frame frame;
  private final State state;

  private Motif(Frame frame, State state) {
    this.frame = frame;
    this.state = state;
  }

  /** One repeat on a board, amid enough of its copies to score it. */
  record Frame(Lattice lattice, int rows, int originRow, int originColumn) {
    /** Lays out a lattice, if the board is wide enough. */
    static Optional<Frame> of(Lattice lattice, int distance) {
      int margin = distance / 2 + 2;
      int slant = lattice.isTile() ? margin : margin + 2;
      int top = Math.min(0, lattice.downRows()) + Math.min(0, lattice.acrossRows());
      int left = Math.min(0, lattice.downColumns()) + Math.min(0, lattice.acrossColumns());
      int height = Math.abs(lattice.downRows()) + Math.abs(lattice.acrossRows());
      int width = Math.abs(lattice.downColumns()) + Math.abs(lattice.acrossColumns());
      int row = margin - top;
      int column = slant - left + ((row + slant - left) & 1);
      return width + 2 * slant < Long.SIZE - 1
          ? Optional.of(new Frame(lattice, height + 2 * margin, row, column))
          : Optional.empty();
    }

    /** Returns the board's cell, as 64 * row + column, that stands for a cell of the pattern. */
    int home(int row, int column) {
      return 64 * (originRow + lattice.homeRow(row, column))
          + originColumn
          + lattice.homeColumn(row, column);
    }

    /** Lays the rule out on the board, given in the pattern's own coordinates. */
    long[] cells(Cells.Rule rule) {
      return Cells.where(rows, (row, column) -> rule.holds(row - originRow, column - originColumn));
    }

    /** Says whether a cell of the pattern is on, by the board's copy of the first repeat. */
    boolean isOn(long[] cells, int row, int column) {
      int home = home(row, column);
      return lattice.covers(row, column) && Cells.has(cells, home >> 6, home & 63);
    }

    Arena arena() {
      long[] counted =
          cells(
              (row, column) ->
                  lattice.stepsDown(row, column) == 0
                      && (!lattice.isTile() || lattice.stepsAcross(row, column) == 0));
      long[] free = cells(lattice::covers);
      if (lattice.isTile()) {
        free = Cells.both(free, Cells.widened(counted, originRow + 1));
      }
      return Arena.of(
          counted, free, cell -> home((cell >> 6) - originRow, (cell & 63) - originColumn), 1);
    }
  }

  /** Anneals one repeat, starting from a rule that has the lattice's periods. */
  static Optional<Motif> anneal(
      ChipGoal goal, Frame frame, Cells.Rule start, Schedule schedule, SplittableRandom random) {
    Arena arena = frame.arena();
    Lattice lattice = frame.lattice;
    int period = lattice.downRows();
    int firstType = random.nextInt(2);
    // A ribbon's rims start with one type for half of each period, and the other for the rest.
    IntUnaryOperator type = row -> firstType + 2 * Math.floorMod(row, period) / period;
    Cells.Rule rimmed = (r, c) -> Cells.isKept(lattice::covers, r, c, type.applyAsInt(r));
    long[] solid = Cells.solid(frame.cells((r, c) -> rimmed.holds(r, c) && start.holds(r, c)));
    long[] cells = frame.cells((r, c) -> frame.isOn(solid, r, c));
    State state = Annealer.run(goal, arena, cells, schedule, random);
    return state.isSound() ? Optional.of(new Motif(frame, state)) : Optional.empty();
  }

  Lattice lattice() {
    return frame.lattice;
  }

  /** Says whether the endless pattern has a check in a cell. */
  boolean isOn(int row, int column) {
    return frame.isOn(state.cells, row, column);
  }

  /** Returns the qubits in one repeat. */
  int qubits() {
    return state.qubits;
  }

  /** Returns k/n, for a ribbon less what its ends would waste on a chip of {@code qubits}. */
  double promise(int qubits) {
    double width = lattice().isTile() ? 0 : (double) state.qubits / lattice().downRows();
    return state.logicals / (state.qubits * (1 + END_WASTE * width / qubits));
  }
}
