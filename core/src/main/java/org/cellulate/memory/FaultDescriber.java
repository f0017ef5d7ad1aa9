package org.cellulate.memory;

import java.util.Arrays;
import java.util.List;
import org.cellulate.circuit.Circuit;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.noise.Origin;
import org.cellulate.protocol.Cycle;
import org.cellulate.protocol.FaultLocator;
import org.cellulate.protocol.FaultLocator.LocatedFault;
import org.cellulate.protocol.UnrolledCircuit;

/** Tells the faults of a memory's circuit in terms of its rounds. */
final class FaultDescriber {
  private final Basis basis;
  private final Cycle cycle;
  private final int rounds;
  private final UnrolledCircuit circuit;
  private final FaultLocator locator;

  /** Takes the circuit of so many rounds, without its noise and with it. */
  FaultDescriber(MemoryDistanceSearch memory, int rounds, UnrolledCircuit circuit, Circuit noisy) {
    this.rounds = rounds;
    this.circuit = circuit;
    basis = memory.basis();
    cycle = memory.cycle();
    locator = new FaultLocator(circuit, memory.gates(), memory.noise(), noisy);
  }

  MemoryFault describe(Origin origin) {
    LocatedFault fault = locator.locate(origin, basis);
    long tick = origin.tick().orElseThrow();
    int round = fault.round();
    int[] qubits = origin.qubits();
    Pauli error = fault.error();
    List<Integer> data = fault.onCode(cycle, basis, round);
    return switch (fault.site()) {
      case BEFORE_ROUND -> MemoryFault.beforeRound(round, tick, error, data);
      case AFTER_PAIR ->
          MemoryFault.afterGate(
              round, tick, circuit.twoQubitGate(qubits[0], qubits[1]), qubits, error, data);
      case AFTER_HADAMARD -> MemoryFault.afterHadamard(round, tick, error, data);
      case AFTER_RESET -> MemoryFault.afterReset(round, tick, error, data);
      case BEFORE_MEASUREMENT -> {
        boolean ofReadout = Arrays.binarySearch(cycle.dataAfter(round), qubits[0]) >= 0;
        yield MemoryFault.beforeMeasurement(ofReadout ? rounds : round, tick, error, data);
      }
      case ELSEWHERE -> MemoryFault.onQubits(round, tick, error, data);
    };
  }
}
