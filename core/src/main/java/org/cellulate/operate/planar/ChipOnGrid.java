package org.cellulate.operate.planar;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Limits;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/**
 * A design's cells on a grid.
 *
 * @param corners the corner at which each of the design's qubits lies
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never written.
record ChipOnGrid(CellGrid cells, int[] corners) {
  /** A seam can add a check just outside a chip, and the margin must stay empty even then. */
  private static final int INSET = 2 * CellGrid.MARGIN;

  /** Returns the cells of a chip, or of a surface whose geometry shows it to be one. */
  static Optional<ChipOnGrid> of(Design<CssCode> design) {
    if (design.chip().isPresent()) {
      return Optional.of(of(design.chip().get()));
    }
    return design
        .geometry()
        .filter(geometry -> geometry.space() == Geometry.Space.PLANE)
        .flatMap(geometry -> of(design, design.surface().orElseThrow(), geometry));
  }

  private static ChipOnGrid of(Chip chip) {
    int left = INSET + (chip.basis(0, 0) == Basis.X ? 0 : 1);
    CellGrid cells = new CellGrid(left + chip.columns() + INSET, chip.rows() + 2 * INSET);
    for (int cell = 0; cell < cells.size(); cell++) {
      cells.on[cell] = chip.isOn(cell / cells.width - INSET, cell % cells.width - left);
    }
    return new ChipOnGrid(cells.withoutEmptyChecks(), cells.qubits());
  }

  /** Turns and scales the plane so that the first face is a Z cell, and sees if all others fit. */
  private static Optional<ChipOnGrid> of(
      Design<CssCode> design, Surface surface, Geometry geometry) {
    if (surface.faces() == 0 || surface.end(0) != 4) {
      return Optional.empty();
    }
    double[][] positions = design.qubitPositions().orElseThrow();
    int[] columns = axis(geometry, positions, 0);
    int[] rows = axis(geometry, positions, 1);
    int width = Arrays.stream(columns).max().orElse(0) + INSET + 1;
    int height = Arrays.stream(rows).max().orElse(0) + INSET + 1;
    if (Math.min(width, height) < 0 || (double) width * height > 100.0 * (positions.length + 10)) {
      return Optional.empty();
    }
    CellGrid cells = new CellGrid(width, height);
    int[] corners = new int[positions.length];
    Arrays.setAll(corners, qubit -> rows[qubit] * cells.width + columns[qubit]);
    for (Basis type : Basis.values()) {
      SparseMatrix checks = design.code().checks(type);
      for (int check = 0; check < checks.rows(); check++) {
        int[] own = Arrays.stream(checks.row(check)).map(qubit -> corners[qubit]).toArray();
        if (!addCheck(cells, type, own)) {
          return Optional.empty();
        }
      }
    }
    boolean hasTheQubits = Arrays.equals(cells.qubits(), IntStream.of(corners).sorted().toArray());
    long ones = (long) design.code().checks(Basis.X).ones() + design.code().checks(Basis.Z).ones();
    return Optional.of(new ChipOnGrid(cells, corners))
        .filter(it -> hasTheQubits && gates(cells) == ones);
  }

  /**
   * Returns each qubit's column or row. The first face's diagonals are the axes, and are two cells
   * long. Its centre is that of a cell whose column is odd and whose row is even.
   */
  private static int[] axis(Geometry geometry, double[][] positions, int axis) {
    double x = geometry.coordinate(axis, 0);
    double y = geometry.coordinate(axis, 1);
    double dx = geometry.coordinate(axis + 2, 0) - x;
    double dy = geometry.coordinate(axis + 2, 1) - y;
    int[] along =
        Stream.of(positions)
            .mapToDouble(at -> 2 * ((at[0] - x) * dx + (at[1] - y) * dy) / (dx * dx + dy * dy))
            .mapToInt(fromVertex -> (int) Math.round(fromVertex + 0.5 - axis))
            .map(place -> place % Limits.MAX_QUBITS)
            .toArray();
    int shift = INSET + 2 - (Arrays.stream(along).min().orElse(0) & ~1);
    return Arrays.stream(along).map(place -> place + shift).toArray();
  }

  /** Turns on the cell of a type that has some corners, and says whether there is a new one. */
  private static boolean addCheck(CellGrid cells, Basis type, int[] corners) {
    if (corners.length < 2) {
      return false;
    }
    int lower = CellGrid.cellAt(corners[0], type);
    for (int cell : new int[] {lower, cells.across(lower, corners[0])}) {
      if (!cells.on[cell] && Arrays.stream(corners).allMatch(it -> cells.hasCorner(cell, it))) {
        cells.on[cell] = true;
        return true;
      }
    }
    return false;
  }

  private static long gates(CellGrid cells) {
    return IntStream.range(0, 4 * cells.size())
        .filter(i -> cells.on[i / 4] && cells.hasQubit(cells.corner(i / 4, i % 4)))
        .count();
  }

  /** Says whether the checks are one piece. */
  boolean isConnected() {
    int[] depth = cells.depths(new int[] {firstCell()}, cell -> cells.on[cell], cells.size());
    return IntStream.range(0, cells.size()).allMatch(cell -> !cells.on[cell] || depth[cell] >= 0);
  }

  private int firstCell() {
    return IntStream.range(0, cells.size())
        .filter(cell -> cells.on[cell])
        .findFirst()
        .orElseThrow();
  }

  /** Returns the design's logical qubits, as {@link LogicalBasis} numbers them. */
  List<CornerPair> logicalQubits(CssCode code) {
    LogicalBasis basis = LogicalBasis.of(code);
    return IntStream.range(0, basis.size())
        .mapToObj(i -> new CornerPair(cornersOf(basis.x(i)), cornersOf(basis.z(i))))
        .toList();
  }

  private int[] cornersOf(Pauli operator) {
    return Arrays.stream(operator.qubits()).map(qubit -> corners[qubit]).toArray();
  }
}
