package org.cellulate.protocol;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;

/**
 * One round of a {@link Cycle}. It resets each qubit that the round before measured, in the same
 * basis, runs layers of CNOTs, and measures.
 *
 * @param cnots each layer's controls and targets in turn
 * @param checks the check that each result belongs to, those of {@code measureX} first
 */
public record Round(List<int[]> cnots, int[] measureX, int[] measureZ, int[] checks) {
  /** Returns the qubits that are measured in one basis. */
  public int[] measured(Basis basis) {
    return basis == Basis.X ? measureX : measureZ;
  }

  /** Returns the qubits that are measured, in the order of their results. */
  public int[] measured() {
    return IntStream.concat(IntStream.of(measureX), IntStream.of(measureZ)).toArray();
  }

  /**
   * Carries an error of one type from after {@code from} layers to after {@code to}, which may be
   * earlier.
   */
  public void carry(Basis type, BitSet error, int from, int to) {
    for (int done = from; done != to; ) {
      int[] layer = cnots.get(done < to ? done++ : --done);
      for (int source = type == Basis.X ? 0 : 1; source < layer.length; source += 2) {
        if (error.get(layer[source])) {
          error.flip(layer[source ^ 1]);
        }
      }
    }
  }
}
