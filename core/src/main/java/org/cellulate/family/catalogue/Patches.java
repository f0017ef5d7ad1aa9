package org.cellulate.family.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/** The patches, each with one logical qubit. Logical Z runs across, and logical X down. */
final class Patches {
  private Patches() {}

  static Design<CssCode> planar(Arguments arguments) {
    int height = arguments.number(0) - 1;
    int width = arguments.number(1);
    if (height == 0) {
      return repetition(arguments, Basis.X, width);
    }
    LatticeRegion region = new LatticeRegion(arguments, FaceLattice.UPRIGHT, width, height);
    for (int y = 0; y < height; y++) {
      region.open(0, 2 * y + 1);
      region.open(2 * width, 2 * y + 1);
    }
    return region.design();
  }

  static Design<CssCode> rotated(Arguments arguments) {
    int rows = arguments.number(0);
    int columns = arguments.number(1);
    arguments.requireQubits((double) rows * columns);
    if (rows == 1 || columns == 1) {
      return repetition(arguments, rows == 1 ? Basis.X : Basis.Z, rows * columns);
    }
    return rowOfPatches(arguments.name(), rows, columns, 1);
  }

  /** Between two patches there is room for an aisle as wide as one, and an empty cell each side. */
  static Design<CssCode> several(Arguments arguments) {
    int distance = arguments.number(0);
    int count = arguments.number(1);
    arguments.requireQubits(2.0 * count * (distance + 2.0) * (distance + 2.0));
    return rowOfPatches(arguments.name(), distance, distance, count);
  }

  private static Design<CssCode> rowOfPatches(String name, int rows, int columns, int count) {
    int pitch = 2 * (columns + 2);
    int width = (count - 1) * pitch + columns + 1;
    Chip chip =
        Chip.of(
            rows + 1,
            width,
            Basis.X,
            cell -> {
              int row = cell / width;
              int column = cell % width % pitch;
              return column <= columns
                  && ((row + column) % 2 == 0 ? column % columns != 0 : row % rows != 0);
            });
    Design<CssCode> design = Design.of(name, chip);
    // With two rows of qubits the patch is pinched at each X check, and so is no surface.
    return rows == 2 ? design : design.asSurface();
  }

  /** The corner at the origin has no Hadamard, so the CSS form is the rotated patch itself. */
  static Design<?> xzzx(Arguments arguments) {
    Design<CssCode> patch = rotated(arguments);
    double[] at = patch.qubitCoordinates().orElseThrow();
    List<Pauli> checks = new ArrayList<>();
    for (Basis type : Basis.values()) {
      SparseMatrix rows = patch.code().checks(type);
      for (int row = 0; row < rows.rows(); row++) {
        IntList x = new IntList(2);
        IntList z = new IntList(2);
        for (int qubit : rows.row(row)) {
          boolean turned = (long) (at[2 * qubit] + at[2 * qubit + 1]) % 2 == 1;
          ((type == Basis.X) != turned ? x : z).add(qubit);
        }
        checks.add(Pauli.of(x.toArray(), z.toArray()));
      }
    }
    return Design.of(arguments.name(), StabilizerCode.of(patch.code().n(), checks))
        .withQubitCoordinates(at);
  }

  /** A patch one qubit thick has checks of one type only, and is no surface. */
  private static Design<CssCode> repetition(Arguments arguments, Basis basis, int n) {
    arguments.requireQubits(n);
    SparseMatrix.Builder pairs = SparseMatrix.builder(n);
    double[] coordinates = new double[2 * n];
    for (int qubit = 1; qubit < n; qubit++) {
      pairs.addRow(qubit - 1, qubit);
      coordinates[2 * qubit + (basis == Basis.X ? 0 : 1)] = qubit;
    }
    CssCode code = CssCode.of(pairs.build(), SparseMatrix.of(n));
    return Design.of(arguments.name(), basis == Basis.X ? code : code.dual())
        .withQubitCoordinates(coordinates);
  }
}
