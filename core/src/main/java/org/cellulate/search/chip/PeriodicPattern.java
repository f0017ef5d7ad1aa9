package org.cellulate.search.chip;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** A periodic pattern without short logicals: a tile for the plane, or a ribbon with two rims. */
final class PeriodicPattern {
  /**
   * What the two ends of a ribbon waste, in qubits for each cell of its width. Measured roughly.
   */
  private static final double END_WASTE = 2;

  private final Frame frame;
  private final ChipSnapshot state;

  /** The merit times the qubits of a repeat, which without noise is k. */
  private final double worth;

  private PeriodicPattern(Frame frame, ChipSnapshot state, double worth) {
    this.worth = worth;
    this.frame = frame;
    this.state = state;
  }

  /** One repeat on a grid, amid enough of its copies to score it. */
  record Frame(PeriodVectors periods, int rows, int originRow, int originColumn) {
    /** Lays out a lattice, if the grid is wide enough. */
    static Optional<Frame> of(PeriodVectors periods, int distance) {
      int margin = distance / 2 + 2;
      int slant = periods.isTile() ? margin : margin + 2;
      int top = Math.min(0, periods.downRows()) + Math.min(0, periods.acrossRows());
      int left = Math.min(0, periods.downColumns()) + Math.min(0, periods.acrossColumns());
      int height = Math.abs(periods.downRows()) + Math.abs(periods.acrossRows());
      int width = Math.abs(periods.downColumns()) + Math.abs(periods.acrossColumns());
      int row = margin - top;
      int column = slant - left + ((row + slant - left) & 1);
      return width + 2 * slant < Long.SIZE - 1
          ? Optional.of(new Frame(periods, height + 2 * margin, row, column))
          : Optional.empty();
    }

    /** Returns the grid's cell, as 64 * row + column, that stands for a cell of the pattern. */
    int home(int row, int column) {
      return 64 * (originRow + periods.homeRow(row, column))
          + originColumn
          + periods.homeColumn(row, column);
    }

    /** Lays the rule out on the grid, given in the pattern's own coordinates. */
    long[] cells(CellSets.Rule rule) {
      return CellSets.where(
          rows, (row, column) -> rule.holds(row - originRow, column - originColumn));
    }

    /** Says whether a cell of the pattern is on, by the grid's copy of the first repeat. */
    boolean isOn(long[] cells, int row, int column) {
      int home = home(row, column);
      return periods.covers(row, column) && CellSets.has(cells, home >> 6, home & 63);
    }

    MoveSet moves() {
      long[] counted =
          cells(
              (row, column) ->
                  periods.stepsDown(row, column) == 0
                      && (!periods.isTile() || periods.stepsAcross(row, column) == 0));
      long[] free = cells(periods::covers);
      if (periods.isTile()) {
        free = CellSets.both(free, CellSets.widened(counted, originRow + 1));
      }
      return MoveSet.of(
          counted, free, cell -> home((cell >> 6) - originRow, (cell & 63) - originColumn), 1);
    }
  }

  /**
   * Anneals one repeat, starting from a rule that has the lattice's periods. Under noise, as many
   * steps again go to its saving.
   */
  static Optional<PeriodicPattern> anneal(
      ChipGoal goal,
      Frame frame,
      CellSets.Rule start,
      CoolingSchedule schedule,
      SplittableRandom random) {
    MoveSet moves = frame.moves();
    PeriodVectors periods = frame.periods;
    int period = periods.downRows();
    int firstType = random.nextInt(2);
    // A ribbon's rims start with one type for half of each period, and the other for the rest.
    IntUnaryOperator type = row -> firstType + 2 * Math.floorMod(row, period) / period;
    CellSets.Rule rimmed = (r, c) -> CellSets.isKept(periods::covers, r, c, type.applyAsInt(r));
    long[] solid = CellSets.solid(frame.cells((r, c) -> rimmed.holds(r, c) && start.holds(r, c)));
    long[] cells = frame.cells((r, c) -> frame.isOn(solid, r, c));
    ChipSnapshot state = ChipAnnealer.run(goal, moves, cells, schedule, random);
    if (!state.isSound()) {
      return Optional.empty();
    }
    SavingProxy proxy = goal.saving();
    if (proxy == null) {
      return Optional.of(new PeriodicPattern(frame, state, state.logicals));
    }
    state =
        new SavingAnnealer(goal, proxy, moves, Integer.MAX_VALUE)
            .run(state, schedule.steps(), random);
    double saving = proxy.ranking(moves.counted).applyAsDouble(state);
    return Optional.of(new PeriodicPattern(frame, state, saving * state.qubits));
  }

  PeriodVectors periods() {
    return frame.periods;
  }

  /** Says whether two patterns are likely the same. A ribbon may lie in a frame of any width. */
  boolean resembles(PeriodicPattern other) {
    PeriodVectors mine = periods();
    PeriodVectors theirs = other.periods();
    return state.qubits == other.state.qubits
        && worth == other.worth
        && mine.downRows() == theirs.downRows()
        && mine.downColumns() == theirs.downColumns()
        && (!mine.isTile() || mine.equals(theirs));
  }

  /** Says whether the endless pattern has a check in a cell. */
  boolean isOn(int row, int column) {
    return frame.isOn(state.cells, row, column);
  }

  /** Returns the qubits in one repeat. */
  int qubits() {
    return state.qubits;
  }

  /** Returns the merit, for a ribbon less what its ends would waste on a chip of {@code qubits}. */
  double promise(int qubits) {
    double width = periods().isTile() ? 0 : (double) state.qubits / periods().downRows();
    return worth / (state.qubits * (1 + END_WASTE * width / qubits));
  }
}
