package org.cellulate.io.format;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.SubsystemCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Words;

/** Finds qubits that are in no check. */
final class IdleQubits {
  private static final int MOST_NAMED = 5;

  private IdleQubits() {}

  static Optional<String> warning(StabilizerCode code) {
    BitSet idle = new BitSet();
    idle.set(0, code.n());
    if (code.cssForm().isPresent()) {
      CssCode css = code.cssForm().get().code();
      for (Basis basis : Basis.values()) {
        SparseMatrix checks = css.checks(basis);
        IntStream.range(0, checks.ones()).map(checks::column).forEach(idle::clear);
      }
    } else {
      code.checks().forEach(check -> IntStream.of(check.qubits()).forEach(idle::clear));
    }
    return warning(idle);
  }

  static Optional<String> warning(SubsystemCode code) {
    BitSet idle = new BitSet();
    idle.set(0, code.n());
    code.gaugeOperators().forEach(operator -> IntStream.of(operator.qubits()).forEach(idle::clear));
    return warning(idle);
  }

  private static Optional<String> warning(BitSet idle) {
    int count = idle.cardinality();
    if (count == 0) {
      return Optional.empty();
    }
    List<Integer> named = idle.stream().limit(MOST_NAMED).boxed().toList();
    String which =
        count > MOST_NAMED
            ? "%s qubits, from qubit %s on, are".formatted(Words.number(count), named.get(0))
            : (count == 1 ? "qubit %s is" : "qubits %s are").formatted(Words.list(named, "and"));
    return Optional.of(which + " in no check, so the distance is 1.");
  }
}
