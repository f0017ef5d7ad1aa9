package org.cellulate.circuit.detectors;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Target;
import org.cellulate.internal.support.IntList;

/**
 * A circuit without loops or noise, as one list of small operations. Each has some <em>slots</em>:
 * a qubit that it acts on, and a Pauli there. The list begins by resetting every qubit.
 *
 * <p>Results fall into <em>layers</em>: the longest runs in which no qubit is measured twice. A
 * layer is about one round of a memory. Where there are {@code TICK}s, an ancilla may serve many
 * results between two of them.
 */
final class Operations {
  /** What an operation does. */
  enum Kind {
    UNITARY,
    ROTATION,
    MEASURE,
    RESET,
    FEEDBACK
  }

  final int qubits;

  /** The parities that the circuit declares, as rising lists of results. */
  final List<int[]> detectors = new ArrayList<>();

  private final Map<Integer, IntList> observables = new TreeMap<>();

  /** The observables that take in Paulis, and so are no parities of results. */
  private final BitSet observablesWithPaulis = new BitSet();

  private final List<Kind> kinds = new ArrayList<>();

  /** The gate of each instruction that is unitary. */
  private final List<Gate> gates = new ArrayList<>();

  /** For a unitary, its place in {@link #gates}; for a measurement or a feedback, its result. */
  private final IntList details = new IntList();

  private final IntList starts = new IntList();
  private final IntList slots = new IntList();
  private final IntList operationOfResult = new IntList();
  private final IntList layerOfResult = new IntList();
  private final IntList layerStarts = new IntList();

  /** For each qubit, the number of layers up to and with the one that last measured it. */
  private final int[] measuredIn;

  /** For each qubit, the {@link #ticks} when it was last measured. */
  private final int[] measuredAt;

  private final boolean hasTicks;
  private int ticks;

  Operations(int qubits, boolean hasTicks) {
    this.hasTicks = hasTicks;
    measuredAt = new int[qubits];
    this.qubits = qubits;
    measuredIn = new int[qubits];
    starts.add(0);
    for (int qubit = 0; qubit < qubits; qubit++) {
      addSlot(qubit, Target.Z);
      end(Kind.RESET, 0);
    }
  }

  /** Adds any instruction but a loop. */
  void add(Instruction instruction) {
    Gate gate = instruction.gate();
    int[] targets = instruction.targets();
    switch (gate.kind()) {
      case UNITARY -> addUnitary(gate, targets);
      case ROTATION, MEASURE, RESET -> addProducts(instruction, 0, targets.length, gate.kind());
      case MEASURE_AND_RESET -> addMeasurementsThenResets(instruction);
      case HERALDED_NOISE -> addConstants(targets.length);
      case NOISE -> {}
      case ANNOTATION -> addAnnotation(instruction);
    }
  }

  private void addUnitary(Gate gate, int[] targets) {
    gates.add(gate);
    for (int at = 0; at < targets.length; at += gate.width()) {
      if (gate.width() == 2 && Target.isBit(targets[at] | targets[at + 1])) {
        addFeedback(targets[at], targets[at + 1], gate.feedback(0));
        addFeedback(targets[at + 1], targets[at], gate.feedback(1));
      } else {
        for (int side = 0; side < gate.width(); side++) {
          addSlot(targets[at + side], 0);
        }
        end(Kind.UNITARY, gates.size() - 1);
      }
    }
  }

  private void addFeedback(int control, int target, int pauli) {
    if (Target.isRecord(control) && !Target.isBit(target)) {
      addSlot(target, pauli);
      end(Kind.FEEDBACK, results() - Target.value(control));
    }
  }

  /** With the resets last, a cut after the layer's results comes before all of them. */
  private void addMeasurementsThenResets(Instruction instruction) {
    int[] targets = instruction.targets();
    BitSet seen = new BitSet();
    int from = 0;
    for (int at = 0; at <= targets.length; at++) {
      if (at == targets.length || seen.get(Target.value(targets[at]))) {
        addProducts(instruction, from, at, Gate.Kind.MEASURE);
        addProducts(instruction, from, at, Gate.Kind.RESET);
        seen.clear();
        from = at;
      }
      if (at < targets.length) {
        seen.set(Target.value(targets[at]));
      }
    }
  }

  private void addProducts(Instruction instruction, int from, int to, Gate.Kind kind) {
    for (int start = from, end; start < to; start = end) {
      end = instruction.end(start);
      for (int at = start; at < end; at++) {
        addSlot(Target.value(instruction.targets()[at]), instruction.pauli(at));
      }
      if (kind == Gate.Kind.MEASURE) {
        endMeasurement();
      } else {
        end(kind == Gate.Kind.RESET ? Kind.RESET : Kind.ROTATION, 0);
      }
    }
  }

  /** A herald or an {@code MPAD} measures nothing, and so is certain by itself. */
  private void addConstants(int count) {
    for (int i = 0; i < count; i++) {
      endMeasurement();
    }
  }

  private void addAnnotation(Instruction instruction) {
    switch (instruction.gate()) {
      case TICK -> ticks++;
      case MPAD -> addConstants(instruction.targets().length);
      case DETECTOR -> detectors.add(IntList.sum(resultsOf(instruction).toArray()));
      case OBSERVABLE_INCLUDE -> {
        int observable = (int) instruction.arguments()[0];
        IntList results = resultsOf(instruction);
        observables.computeIfAbsent(observable, first -> new IntList()).addAll(results);
        if (results.size() < instruction.targets().length) {
          observablesWithPaulis.set(observable);
        }
      }
      default -> {}
    }
  }

  private IntList resultsOf(Instruction annotation) {
    IntList named = new IntList();
    for (int target : annotation.targets()) {
      if (Target.isRecord(target)) {
        named.add(results() - Target.value(target));
      }
    }
    return named;
  }

  private void addSlot(int qubit, int pauli) {
    slots.add(qubit << 2 | pauli);
  }

  private void endMeasurement() {
    int first = starts.get(count());
    boolean again = layerStarts.isEmpty();
    for (int slot = first; slot < slots.size(); slot++) {
      again |=
          measuredIn[qubit(slot)] == layers() && (!hasTicks || measuredAt[qubit(slot)] < ticks);
    }
    if (again) {
      layerStarts.add(results());
    }
    for (int slot = first; slot < slots.size(); slot++) {
      measuredIn[qubit(slot)] = layers();
      measuredAt[qubit(slot)] = ticks;
    }
    layerOfResult.add(layers() - 1);
    operationOfResult.add(count());
    end(Kind.MEASURE, results() - 1);
  }

  private void end(Kind kind, int detail) {
    kinds.add(kind);
    details.add(detail);
    starts.add(slots.size());
  }

  /** Returns the detectors, and then the observables that are parities of results. */
  List<int[]> declared() {
    List<int[]> declared = new ArrayList<>(detectors);
    for (Map.Entry<Integer, IntList> observable : observables.entrySet()) {
      if (!observablesWithPaulis.get(observable.getKey())) {
        declared.add(IntList.sum(observable.getValue().toArray()));
      }
    }
    return declared;
  }

  int count() {
    return kinds.size();
  }

  Kind kind(int operation) {
    return kinds.get(operation);
  }

  Gate gate(int unitary) {
    return gates.get(details.get(unitary));
  }

  /** Returns the result that a measurement records, or that a feedback reads. */
  int result(int operation) {
    return details.get(operation);
  }

  /** Returns an operation's first slot. Its slots end where the next one's begin. */
  int start(int operation) {
    return starts.get(operation);
  }

  int qubit(int slot) {
    return slots.get(slot) >> 2;
  }

  int pauli(int slot) {
    return slots.get(slot) & Target.Y;
  }

  int results() {
    return operationOfResult.size();
  }

  int operationOf(int result) {
    return operationOfResult.get(result);
  }

  int layers() {
    return layerStarts.size();
  }

  int layerOf(int result) {
    return layerOfResult.get(result);
  }

  /** Returns a layer's first result, or for the layer after the last, the number of results. */
  int firstResult(int layer) {
    return layer == layers() ? results() : layerStarts.get(layer);
  }

  /** Returns the operation just after the results of all the layers before this one. */
  int cutBefore(int layer) {
    return layer == 0 ? 0 : operationOf(firstResult(layer) - 1) + 1;
  }
}
