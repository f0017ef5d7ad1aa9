package org.cellulate.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.memory.dropout.DropoutPlan;
import org.cellulate.memory.dropout.DropoutWriter;
import org.cellulate.memory.dropout.FaultPlaces;
import org.cellulate.memory.dropout.FoldFault;
import org.cellulate.memory.rounds.GateSet;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.Origin;

/** A memory experiment that goes round dead parts. */
record DetourMemory(DropoutPlan plan, Basis basis, int rounds, Layers layers) {
  /** Two layers unfold the checks of one round, and two fold those of the next. */
  static final int DEPTH = 4;

  int qubits() {
    return plan.code().usedQubits();
  }

  Circuit circuit(NoiseModel noise) {
    if (layers.limit().orElse(DEPTH) < DEPTH) {
      throw new BadInputException(
          "a round that avoids dead parts needs %s layers, not %s.".formatted(DEPTH, layers));
    }
    return DropoutWriter.circuit(plan, basis, rounds, GateSet.suiting(noise));
  }

  MemoryDistance distance(NoiseModel noise) {
    if (noise.strengths().containsValue(0.0)) {
      return ofFaultsThatHappen(noise);
    }
    GateSet gates = GateSet.suiting(noise);
    FaultPlaces places = new FaultPlaces(plan, basis, gates);
    List<MemoryFault> faults =
        plan.lightest(basis, rounds).stream().map(fault -> describe(fault, places, gates)).toList();
    return new MemoryDistance(faults.size(), faults, faults.size());
  }

  private MemoryFault describe(FoldFault fault, FaultPlaces places, GateSet gates) {
    long tick = places.tick(fault);
    List<Integer> struck = Arrays.stream(plan.midCycle(fault, basis)).boxed().toList();
    Pauli error = places.error(fault);
    if (fault.gate().length == 1) {
      boolean reset = fault.stage() == FoldFault.RESET;
      String place = reset ? "after reset" : "before measurement";
      return new MemoryFault(
          fault.round(), tick, reset ? "reset" : "measure", place, List.of(), error, struck);
    }
    List<Integer> pair = List.of(fault.gate()[0], fault.gate()[1]);
    String place =
        "after %s %s %s".formatted(gates == GateSet.CZ ? "CZ" : "CX", pair.get(0), pair.get(1));
    return new MemoryFault(fault.round(), tick, "gate", place, pair, error, struck);
  }

  /** The plan counts every fault, so where some cannot happen the circuit itself is searched. */
  private MemoryDistance ofFaultsThatHappen(NoiseModel noise) {
    ErrorModel model = noise.apply(circuit(noise)).undecomposedErrorModel();
    ModelDistance found = ModelDistance.of(model, Effort.standard().withCounts(false));
    FaultPlaces places = new FaultPlaces(plan, basis, GateSet.suiting(noise));
    List<MemoryFault> faults = new ArrayList<>();
    for (int error : found.witness()) {
      Origin origin = model.origin(error).orElseThrow();
      long tick = origin.tick().orElseThrow();
      int round = places.round(tick);
      boolean ofGate = origin.operation().equals("DEPOLARIZE2");
      List<Integer> pair = ofGate ? Arrays.stream(origin.qubits()).boxed().toList() : List.of();
      Pauli pauli = origin.error().orElseThrow();
      List<Integer> struck = Arrays.stream(pauli.qubits()).boxed().toList();
      faults.add(
          new MemoryFault(
              round, tick, ofGate ? "gate" : "qubit", "at tick " + tick, pair, pauli, struck));
    }
    return new MemoryDistance(
        faults.isEmpty() ? 0 : found.lower(), faults, found.graphlike().orElse(0));
  }
}
