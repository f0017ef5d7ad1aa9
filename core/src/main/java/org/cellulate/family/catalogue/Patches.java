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

/** The patches with one logical qubit. Logical Z runs across, and logical X down. */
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
    Chip chip =
        Chip.of(
            rows + 1,
            columns + 1,
            Basis.X,
            cell -> {
              int row = cell / (columns + 1);
              int column = cell % (columns + 1);
              return (row + column) % 2 == 0 ? column % columns != 0 : row % rows != 0;
            });
    Design<CssCode> design = Design.of(arguments.name(), chip);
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
