package org.cellulate.states;

import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.internal.support.Words;
import org.cellulate.logical.Effect;
import org.cellulate.logical.LogicalBasis;

/** A logical X made of X alone and a logical Z made of Z alone, which anticommute. */
record LogicalQubit(Pauli x, Pauli z) {
  /** Returns the first qubit of the code's {@link LogicalBasis}. */
  static LogicalQubit first(CssCode code) {

    if (code.k() == 0) {
      throw new BadInputException("this code has k = 0, so there is no logical qubit to dephase.");
    }
    LogicalBasis basis = LogicalBasis.of(code);
    return new LogicalQubit(basis.x(0), basis.z(0));
  }

  /** Refuses unless these are a logical qubit of {@code code}. */
  void requireOf(CssCode code) {
    LogicalBasis basis = LogicalBasis.of(code);
    requireLogical(Effect.of(code, x, () -> basis), Basis.X);
    requireLogical(Effect.of(code, z, () -> basis), Basis.Z);
    if (x.commutesWith(z)) {
      throw new BadInputException(
          "the logical X and the logical Z commute, so they are not one qubit. Choose two that"
              + " share an odd number of qubits; the logicals command lists such pairs.");
    }
  }

  private static void requireLogical(Effect effect, Basis type) {
    String name = "the logical " + type + " " + Words.quote(effect.operator().toString());
    if (effect.operator().part(type.other()).length > 0) {
      throw new BadInputException(name + " must be made of " + type + " alone.");
    }
    if (effect.kind() != Effect.Kind.LOGICAL) {
      String cause =
          effect.kind() == Effect.Kind.STABILIZER
              ? " is a stabilizer."
              : " does not commute with check " + effect.syndrome().get(0) + ".";
      throw new BadInputException(name + cause + " The logicals command lists some that serve.");
    }
  }
}
