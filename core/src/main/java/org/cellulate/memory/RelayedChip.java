package org.cellulate.memory;

import java.util.List;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.memory.dropout.PerBasis;
import org.cellulate.memory.dropout.Relays;
import org.cellulate.protocol.Cycle;

/**
 * A chip that keeps its perfect round, with {@link Relays} round its dead couplers.
 *
 * @param lightest for each type of error, the qubits that each fault of a lightest logical strikes.
 *     There are none short of a proof, so that folds are chosen
 */
record RelayedChip(Cycle cycle, PerBasis<int[][]> lightest) {
  static RelayedChip of(MemoryCode code, Cycle cycle, int rounds) {
    return new RelayedChip(cycle, new PerBasis<>(errors -> prove(code, cycle, errors, rounds)));
  }

  private static int[][] prove(MemoryCode code, Cycle cycle, Basis errors, int rounds) {
    NoiseModel noise = NoiseModel.circuit(0.001);
    MemoryDistance found =
        new MemoryDistanceSearch(code, cycle, errors.other(), rounds, GateSet.STIM, noise)
            .untimed();
    return MemoryFault.struck(found.isProved() ? found.witness() : List.of());
  }
}
