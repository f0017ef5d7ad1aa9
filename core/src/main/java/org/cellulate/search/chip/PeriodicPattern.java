package org.cellulate.search.chip;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * A periodic pattern without short logicals: a tile for the plane, or a strip with two long sides.
 */
final class PeriodicPattern {
  /** What the two ends of a strip waste, in qubits for each cell of its width. Measured roughly. */
  private static final double END_WASTE = 2;

  private final Frame frame;
  private final ChipSnapshot state;

  /** For one repeat. Without noise this is its k. */
  private final double meritTimesQubits;

  private PeriodicPattern(Frame frame, ChipSnapshot state, double meritTimesQubits) {
    this.meritTimesQubits = meritTimesQubits;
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
    int representative(int row, int column) {
      return 64 * (originRow + periods.reducedRow(row, column))
          + originColumn
          + periods.reducedColumn(row, column);
    }

    /** Lays the rule out on the grid, given in the pattern's own coordinates. */
    long[] cells(CellSets.Rule rule) {
      return CellSets.where(
          rows, (row, column) -> rule.holds(row - originRow, column - originColumn));
    }

    /** Says whether a cell of the pattern is on, by the grid's copy of the first repeat. */
    boolean isOn(long[] cells, int row, int column) {
      int representative = representative(row, column);
      return periods.covers(row, column)
          && CellSets.has(cells, representative >> 6, representative & 63);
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
          counted,
          free,
          cell -> representative((cell >> 6) - originRow, (cell & 63) - originColumn),
          1);
    }
  }

  /** Anneals one repeat, starting from a rule that has the lattice's periods. */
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
    // A strip's sides start with one type for half of each period, and the other for the rest.
    IntUnaryOperator type = row -> firstType + 2 * Math.floorMod(row, period) / period;
    CellSets.Rule trimmed =
        (r, c) -> CellSets.survivesTrimming(periods::covers, r, c, type.applyAsInt(r));
    long[] solid =
        CellSets.withoutLooseChecks(
            frame.cells((r, c) -> trimmed.holds(r, c) && start.holds(r, c)));
    long[] cells = frame.cells((r, c) -> frame.isOn(solid, r, c));
    ChipSnapshot state = ChipAnnealer.run(goal, moves, cells, schedule, random);
    if (!state.hasDistance()) {
      return Optional.empty();
    }
    double meritTimesQubits =
        goal.saving() == null
            ? state.logicals()
            : goal.merit(state, moves.counted) * state.qubits();
    return Optional.of(new PeriodicPattern(frame, state, meritTimesQubits));
  }

  PeriodVectors periods() {
    return frame.periods;
  }

  /** Says whether two patterns are likely the same. A strip may lie in a frame of any width. */
  boolean resembles(PeriodicPattern other) {
    PeriodVectors mine = periods();
    PeriodVectors theirs = other.periods();
    return state.qubits() == other.state.qubits()
        && meritTimesQubits == other.meritTimesQubits
        && mine.downRows() == theirs.downRows()
        && mine.downColumns() == theirs.downColumns()
        && (!mine.isTile() || mine.equals(theirs));
  }

  /** Says whether the endless pattern has a check in a cell. */
  boolean isOn(int row, int column) {
    return frame.isOn(state.cells(), row, column);
  }

  /** Returns the qubits in one repeat. */
  int qubits() {
    return state.qubits();
  }

  /** Returns the merit, for a strip less what its ends would waste on a chip of {@code qubits}. */
  double expectedMerit(int qubits) {
    double width = periods().isTile() ? 0 : (double) state.qubits() / periods().downRows();
    return meritTimesQubits / (state.qubits() * (1 + END_WASTE * width / qubits));
  }
}
