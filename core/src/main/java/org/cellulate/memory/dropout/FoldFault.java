package org.cellulate.memory.dropout;

import java.util.stream.IntStream;

/**
 * One fault of a {@link FoldSchedule}'s circuit: an X error in a Z-basis memory, or the reverse.
 *
 * @param stage {@link #RESET}, or 1 to 4 for the layer of CNOTs that it follows, or {@link
 *     #MEASUREMENT}
 * @param gate the control and target of the gate that it follows, or the one qubit
 * @param struck a bit for each of those qubits that has the error
 */
public record FoldFault(int round, int stage, int[] gate, int struck) {
  public static final int RESET = 0;
  public static final int MEASUREMENT = 5;

  FoldFault inRound(int other) {
    return new FoldFault(other, stage, gate, struck);
  }

  public int[] qubits() {
    return IntStream.range(0, gate.length)
        .filter(i -> (struck >> i & 1) != 0)
        .map(i -> gate[i])
        .toArray();
  }
}
