package org.cellulate.memory;

import java.util.List;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.memory.dropout.PerBasis;
import org.cellulate.memory.dropout.Relays;
import org.cellulate.memory.rounds.MemoryWriter;
import org.cellulate.memory.schedule.Schedule;

/** A chip that keeps its perfect circuit, with {@link Relays} round its dead couplers. */
final class RelayedChip {
  private final Preparation prepared;
  private final Schedule usual;
  private final Relays relays;
  private final int depth;
  private final PerBasis<int[][]> lightest;

  RelayedChip(Preparation prepared, Schedule usual, Relays relays, int rounds) {
    this.prepared = prepared;
    this.usual = usual;
    this.relays = relays;
    depth = relays.depth() + usual.depth();
    lightest = new PerBasis<>(errors -> faults(errors.other(), rounds));
  }

  int depth() {
    return depth;
  }

  MemoryWriter writer(Basis basis, NoiseModel noise) {
    return relays.applyTo(prepared.writer(usual, basis, noise));
  }

  /** Returns the qubits that each fault of a lightest logical strikes. */
  int[][] lightest(Basis errors) {
    return lightest.get(errors);
  }

  /** Returns none short of a proof, so that folds are chosen. */
  private int[][] faults(Basis basis, int rounds) {
    NoiseModel noise = NoiseModel.circuit(0.001);
    MemoryDistance found = MemoryDistance.untimed(prepared, writer(basis, noise), rounds, noise);
    return MemoryFault.struck(found.isProved() ? found.witness() : List.of());
  }
}
