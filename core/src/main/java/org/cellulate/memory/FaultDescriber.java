package org.cellulate.memory;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Lazy;
import org.cellulate.noise.Origin;
import org.cellulate.protocol.Cycle;
import org.cellulate.protocol.UnrolledCircuit;

/** Tells the faults of a memory's circuit in terms of its rounds. */
final class FaultDescriber {
  private final MemoryDistanceSearch memory;
  private final Cycle cycle;
  private final int rounds;
  private final UnrolledCircuit circuit;
  private final boolean isNamed;
  private final Lazy<List<String>> lines;

  /**
   * Takes the circuit of so many rounds, without its noise and with it.
   *
   * @param isNamed whether the noise is a named one, whose faults have known kinds
   */
  FaultDescriber(
      MemoryDistanceSearch memory,
      int rounds,
      UnrolledCircuit circuit,
      Circuit noisy,
      boolean isNamed) {
    if (noisy.ticks() != circuit.circuit().ticks()) {
      throw new IllegalArgumentException("a noise model must keep the layers of its circuit");
    }
    this.memory = memory;
    this.rounds = rounds;
    this.circuit = circuit;
    this.isNamed = isNamed;
    cycle = memory.cycle();
    lines = new Lazy<>(() -> noisy.toString().lines().toList());
  }

  MemoryFault describe(Origin origin) {
    long tick = origin.tick().orElseThrow();
    int round = circuit.round(tick);
    int[] qubits = origin.qubits();
    Pauli error = origin.error().orElseThrow();
    boolean isStims = isNamed && memory.noise().name().equals("circuit");
    if (isStims && origin.operation().equals("DEPOLARIZE1") && line(origin, -1).equals("TICK")) {
      // This fault alone comes before the gates of its layer.
      int[] felt = felt(error, tick - 1);
      return MemoryFault.beforeRound(round, tick, pure(felt, tick - 1), onCode(felt, round, 0));
    }
    int[] felt = felt(error, tick);
    List<Integer> data = onCode(felt, round, circuit.cnotsDone(tick));
    if (!isNamed) {
      return MemoryFault.onQubits(round, tick, error, data);
    }
    if (origin.operation().equals("DEPOLARIZE2")) {
      String gate = circuit.twoQubitGate(qubits[0], qubits[1]);
      return MemoryFault.afterGate(round, tick, gate, qubits, pure(felt, tick), data);
    }
    if (origin.operation().equals("DEPOLARIZE1")) {
      return isStims
          ? MemoryFault.afterHadamard(round, tick, pure(felt, tick), data)
          : MemoryFault.onQubits(round, tick, pure(felt, tick), data);
    }
    if (tick == 0 || circuit.round(tick - 1) < round) {
      return MemoryFault.afterReset(round, tick, error, data);
    }
    // The flips on either side of an MR share its tick, and only the next line tells them apart.
    if (memory.gates() == GateSet.STIM
        && !origin.flipsResult()
        && !line(origin, 1).startsWith("M")) {
      return MemoryFault.afterReset(round + 1, tick, error, onCode(felt, round + 1, 0));
    }
    boolean ofReadout = Arrays.binarySearch(cycle.dataAfter(round), qubits[0]) >= 0;
    return MemoryFault.beforeMeasurement(ofReadout ? rounds : round, tick, error, data);
  }

  /** Returns the qubits on which an error after a layer anticommutes with the observables' type. */
  private int[] felt(Pauli error, long tick) {
    return circuit.felt(error, memory.basis(), tick);
  }

  /** Returns a line beside a fault's own. */
  private String line(Origin origin, int offset) {
    return lines.get().get(origin.line() - 1 + offset);
  }

  private List<Integer> onCode(int[] felt, int round, int cnotsDone) {
    BitSet error = Span.bits(felt);
    return IntStream.of(cycle.errorOnCode(memory.basis().other(), error, round, cnotsDone))
        .boxed()
        .toList();
  }

  /** Returns the error on some qubits that flips no detector of the other basis. */
  private Pauli pure(int[] qubits, long tick) {
    return circuit.pure(qubits, memory.basis(), tick);
  }
}
