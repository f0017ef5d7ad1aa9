package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.noise.ErrorModel;

/**
 * Writes a code under independent flips as a detector error model. Error q is a flip of qubit q,
 * detector i is check i of the type that sees the flips, and observable j is logical qubit j.
 */
final class DemExport {
  private DemExport() {}

  static void write(Design<?> design, Writer out, WriteSettings settings) throws IOException {
    Double p = settings.p();
    if (p == null || !(p >= 0 && p <= 1)) {
      throw new BadInputException("a dem needs each qubit's chance of a flip, from 0 to 1.");
    }
    CssCode code = design.asCss().code();
    Basis seenBy = settings.errors().other();
    SparseMatrix detectors = code.checks(seenBy).transpose();
    SparseMatrix observables = logicals(code, seenBy).transpose();
    ErrorModel.Builder model = ErrorModel.builder();
    model.declareDetectors(detectors.columns()).declareObservables(observables.columns());
    for (int qubit = 0; qubit < code.n(); qubit++) {
      Arrays.stream(detectors.row(qubit)).forEach(model::detector);
      Arrays.stream(observables.row(qubit)).forEach(model::observable);
      model.endError(p);
    }
    model.build().write(out);
  }

  private static SparseMatrix logicals(CssCode code, Basis type) {
    LogicalBasis basis = LogicalBasis.of(code);
    SparseMatrix.Builder rows = SparseMatrix.builder(code.n());
    for (int i = 0; i < basis.size(); i++) {
      rows.addRow((type == Basis.X ? basis.x(i) : basis.z(i)).qubits());
    }
    return rows.build();
  }
}
