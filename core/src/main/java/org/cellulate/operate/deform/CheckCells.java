package org.cellulate.operate.deform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;

/** Puts each check of a design in a cell of the square grid on whose corners its qubits lie. */
public final class CheckCells {
  /** A corner of the grid, or the cell of which it is the top left corner. */
  public record GridPoint(int x, int y) {}

  private static final double FARTHEST = 1e9;

  private CheckCells() {}

  /** Returns each qubit's corner, if all have whole coordinates. */
  public static Optional<List<GridPoint>> corners(Design<?> design) {
    return design
        .qubitCoordinates()
        .filter(
            all -> Arrays.stream(all).allMatch(x -> x == Math.rint(x) && Math.abs(x) < FARTHEST))
        .map(
            all ->
                IntStream.range(0, all.length / 2)
                    .mapToObj(
                        qubit -> new GridPoint((int) all[2 * qubit], (int) all[2 * qubit + 1]))
                    .toList());
  }

  /**
   * Returns a different cell for each check, X checks first, if there are such cells. A light check
   * has a choice: it takes its chip's cell, or else one that continues the checkerboard.
   */
  public static Optional<List<GridPoint>> of(Design<CssCode> design) {
    return corners(design).flatMap(corners -> place(design, corners));
  }

  private static Optional<List<GridPoint>> place(Design<CssCode> design, List<GridPoint> corners) {
    List<Pauli> checks = design.code().checks();
    int xChecks = design.code().checks(Basis.X).rows();
    List<List<GridPoint>> choices = checks.stream().map(check -> choices(check, corners)).toList();
    List<Integer> order =
        IntStream.range(0, checks.size())
            .boxed()
            .sorted(Comparator.comparingInt(check -> choices.get(check).size()))
            .toList();
    Set<GridPoint> on = design.chip().map(chip -> cellsOn(chip, corners)).orElse(Set.of());
    GridPoint[] cells = new GridPoint[checks.size()];
    Set<GridPoint> taken = new HashSet<>();
    int parityOfX = -1;
    for (int check : order) {
      int wanted = parityOfX ^ (check < xChecks ? 0 : 1);
      Optional<GridPoint> best =
          choices.get(check).stream()
              .filter(cell -> !taken.contains(cell))
              .min(
                  Comparator.comparingInt(
                      cell -> (on.contains(cell) ? 0 : 2) + (parity(cell) == wanted ? 0 : 1)));
      if (best.isEmpty()) {
        return Optional.empty();
      }
      cells[check] = best.get();
      taken.add(best.get());
      parityOfX = parityOfX < 0 ? parity(best.get()) ^ (check < xChecks ? 0 : 1) : parityOfX;
    }
    return Optional.of(List.of(cells));
  }

  private static int parity(GridPoint cell) {
    return (cell.x + cell.y) & 1;
  }

  /** Returns the cells that have all of a check's qubits for corners. */
  private static List<GridPoint> choices(Pauli check, List<GridPoint> corners) {
    List<GridPoint> own = Arrays.stream(check.qubits()).mapToObj(corners::get).toList();
    List<GridPoint> cells = new ArrayList<>();
    for (int i = 0; i < 4 && !own.isEmpty(); i++) {
      GridPoint cell = new GridPoint(own.get(0).x - i % 2, own.get(0).y - i / 2);
      if (own.stream().allMatch(it -> ((it.x - cell.x) | (it.y - cell.y)) >>> 1 == 0)) {
        cells.add(cell);
      }
    }
    return cells;
  }

  /** A chip may have been moved, by as much as its first qubit has. */
  private static Set<GridPoint> cellsOn(Chip chip, List<GridPoint> corners) {
    Set<GridPoint> on = new HashSet<>();
    if (!corners.isEmpty()) {
      GridPoint first = corners(Design.of("", chip)).orElseThrow().get(0);
      for (int row = 0; row < chip.rows(); row++) {
        for (int column = 0; column < chip.columns(); column++) {
          if (chip.isOn(row, column)) {
            on.add(
                new GridPoint(
                    column + corners.get(0).x - first.x, row + corners.get(0).y - first.y));
          }
        }
      }
    }
    return on;
  }
}
