package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;

/** Writes H = -(sum of the checks), a term a line, as OpenFermion prints a QubitOperator. */
final class Hamiltonian {
  private Hamiltonian() {}

  static void write(Design<?> design, Writer out, WriteSettings settings) throws IOException {
    String joint = "";
    for (Pauli check : design.code().checks()) {
      String factors =
          check.weight() == 0 ? "" : check.toString().replace("-", "").replace('*', ' ');
      out.write(joint + (check.isNegative() ? "1.0 [" : "-1.0 [") + factors + "]");
      joint = " +\n";
    }
    out.write(joint.isEmpty() ? "0.0 []\n" : "\n");
  }
}
