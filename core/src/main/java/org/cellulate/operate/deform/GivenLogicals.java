package org.cellulate.operate.deform;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Words;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalPair;

/** The rules for the inputs and outputs of a sequence. */
public final class GivenLogicals {
  private GivenLogicals() {}

  /**
   * Refuses operators that are no basis of a stage's logical qubits. Giving none is allowed.
   *
   * @param refusal makes the exception from the name of the operator to blame, such as X0, and a
   *     message
   */
  public static void require(
      CodeStage stage,
      List<LogicalPair> given,
      BiFunction<String, String, BadInputException> refusal) {
    if (given.isEmpty()) {
      return;
    }
    int k = stage.design().code().k();
    if (given.size() != k) {
      throw refusal.apply(
          "X" + (given.size() - 1),
          "stage %s has %s, but operators are given for %s."
              .formatted(stage.name(), Words.count(k, "logical qubit"), given.size()));
    }
    BitSet qubits = Span.bits(stage.qubits());
    BiFunction<String, String, BadInputException> fault =
        (name, cause) ->
            refusal.apply(
                name, "the logical %s of stage %s %s.".formatted(name, stage.name(), cause));
    for (Basis type : Basis.values()) {
      for (int i = 0; i < k; i++) {
        Pauli operator = of(given.get(i), type);
        if (operator.part(type.other()).length > 0
            || !Arrays.stream(operator.qubits()).allMatch(qubits::get)) {
          throw fault.apply(
              type.name() + i,
              "must be all %s, on that stage's qubits, but is %s"
                  .formatted(type, Words.quote(operator.toString())));
        }
      }
    }
    for (Basis type : Basis.values()) {
      SparseMatrix checks = stage.design().code().checks(type.other());
      SparseMatrix checksOfQubit =
          StageCode.renumbered(checks, stage.qubits(), qubits.length()).transpose();
      int[][] others =
          given.stream().map(it -> of(it, type.other()).qubits()).toArray(int[][]::new);
      SparseMatrix othersOfQubit = SparseMatrix.of(qubits.length(), others).transpose();
      for (int i = 0; i < k; i++) {
        int[] operator = of(given.get(i), type).qubits();
        if (StageCode.sumOfRows(checksOfQubit, operator).length > 0) {
          throw fault.apply(type.name() + i, "does not commute with its checks");
        }
        if (!Arrays.equals(StageCode.sumOfRows(othersOfQubit, operator), new int[] {i})) {
          throw fault.apply(
              type.name() + i,
              "must anticommute with %s%s, and with no other".formatted(type.other(), i));
        }
      }
    }
  }

  static Pauli of(LogicalPair pair, Basis type) {
    return type == Basis.X ? pair.x() : pair.z();
  }
}
