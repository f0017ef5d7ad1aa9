package org.cellulate.operate;

import java.util.List;
import org.cellulate.BadInputException;

/**
 * Stages on one set of data qubits.
 *
 * @param inputs the logical qubits of the first stage, in the order that numbers them. If there are
 *     none, they are those that {@code LogicalBasis} gives
 * @param outputs likewise, those of the last stage
 */
public record CodeSequence(
    String name, List<CodeStage> stages, List<LogicalPair> inputs, List<LogicalPair> outputs) {
  /**
   * Copies the lists.
   *
   * @throws BadInputException if there is no stage
   */
  public CodeSequence {
    stages = List.copyOf(stages);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    if (stages.isEmpty()) {
      throw new BadInputException(name + " needs at least one stage.");
    }
  }

  /** Returns one more than the highest number of a data qubit. */
  public int qubits() {
    return stages.stream().mapToInt(CodeStage::width).max().orElseThrow();
  }

  /** Returns the rounds of all the stages together. */
  public long rounds() {
    return stages.stream().mapToLong(CodeStage::rounds).sum();
  }
}
