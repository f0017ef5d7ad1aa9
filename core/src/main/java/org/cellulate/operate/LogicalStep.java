package org.cellulate.operate;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Words;

/**
 * One thing to do to logical qubits, which are numbered as by {@code LogicalBasis}. Each writes
 * itself as {@link #parse} reads it.
 */
public sealed interface LogicalStep {
  /**
   * Reads {@code wait=R}, {@code measure=Z0*Z3}, {@code cnot=C,T}, {@code unload=Q} or {@code
   * load=Q}.
   *
   * @throws BadInputException if the text is none of these, or the product mixes X and Z
   */
  static LogicalStep parse(String text) {
    return StepParser.parse(text);
  }

  /** Measures the checks for so many more rounds. */
  record Wait(int rounds) implements LogicalStep {
    public Wait {
      if (rounds < 1 || rounds > CodeStage.MOST_ROUNDS) {
        throw new BadInputException(
            "wait=%s: the number of rounds must be from 1 to %s."
                .formatted(rounds, Words.number(CodeStage.MOST_ROUNDS)));
      }
    }

    @Override
    public String toString() {
      return "wait=" + rounds;
    }
  }

  /** Measures the product of one letter on some logical qubits. */
  record Measure(Basis basis, List<Integer> qubits) implements LogicalStep {
    public Measure {
      qubits = List.copyOf(qubits);
      if (qubits.isEmpty() || new HashSet<>(qubits).size() < qubits.size()) {
        throw new BadInputException(
            "measure=%s: a product needs at least one logical qubit, and may name each only once."
                .formatted(product(basis, qubits)));
      }
    }

    private static String product(Basis basis, List<Integer> qubits) {
      return qubits.stream().map(qubit -> basis.name() + qubit).collect(Collectors.joining("*"));
    }

    @Override
    public String toString() {
      return "measure=" + product(basis, qubits);
    }
  }

  /** Applies a CNOT. */
  record Cnot(int control, int target) implements LogicalStep {
    public Cnot {
      if (control == target) {
        throw new BadInputException(
            "cnot=%s,%s: the control and the target must differ.".formatted(control, target));
      }
    }

    @Override
    public String toString() {
      return "cnot=" + control + "," + target;
    }
  }

  /** Moves a logical qubit into a rotated patch of its own. */
  record Unload(int qubit) implements LogicalStep {
    @Override
    public String toString() {
      return "unload=" + qubit;
    }
  }

  /** Moves an unloaded qubit back. */
  record Load(int qubit) implements LogicalStep {
    @Override
    public String toString() {
      return "load=" + qubit;
    }
  }
}
