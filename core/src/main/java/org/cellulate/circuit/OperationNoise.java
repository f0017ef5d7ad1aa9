package org.cellulate.circuit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Target;

/** The noise of each gate, reset and measurement, which does not depend on its layer. */
final class OperationNoise {
  private final String source;
  private final NoiseRates rates;

  /** Messages call the circuit {@code source}. */
  OperationNoise(String source, NoiseRates rates) {
    this.source = source;
    this.rates = rates;
  }

  /**
   * Adds an operation with its noise. It is cut where it comes back to a qubit, so that noise lies
   * between the two uses, and between products that need different channels.
   */
  void add(Instruction operation, List<Instruction> out) {
    int[] targets = operation.targets();
    BitSet seen = new BitSet();
    int from = 0;
    for (int start = 0; start < targets.length; start = operation.end(start)) {
      int end = operation.end(start);
      boolean cut =
          start > from
              && operation.hasProducts()
              && channelOf(operation, from) != channelOf(operation, start);
      for (int at = start; at < end; at++) {
        cut |= !Target.isBit(targets[at]) && seen.get(Target.value(targets[at]));
      }
      if (cut) {
        addAlike(operation.with(Arrays.copyOfRange(targets, from, start)), out);
        seen.clear();
        from = start;
      }
      for (int at = start; at < end; at++) {
        if (!Target.isBit(targets[at])) {
          seen.set(Target.value(targets[at]));
        }
      }
    }
    addAlike(operation.with(Arrays.copyOfRange(targets, from, targets.length)), out);
  }

  /** Tells products apart by their number of qubits, and lone qubits by the flip that they feel. */
  private static int channelOf(Instruction products, int start) {
    int width = products.width(start);
    return width == 1 && products.pauli(start) == Target.X ? 0 : width;
  }

  /** Takes an operation whose applications are on different qubits, and have the same noise. */
  private void addAlike(Instruction operation, List<Instruction> out) {
    int[] qubits = operation.qubits();
    if (qubits.length == 0) {
      out.add(operation);
      return;
    }
    Gate gate = operation.gate();
    int line = operation.line();
    int width = operation.width(0);
    NoiseRates.Measurement measure = rates.measure();
    if (width > 2 && (!gate.measures() || measure.depolarizes())) {
      throw noRule(operation, width);
    }
    Gate flip = operation.pauli(0) == Target.X ? Gate.Z_ERROR : Gate.X_ERROR;
    Gate depolarize = width == 1 ? Gate.DEPOLARIZE1 : Gate.DEPOLARIZE2;
    if (!gate.measures()) {
      out.add(operation);
    } else if (measure.flipsQubit() && operation.end(0) == 1) {
      addChannel(flip, measure.wrong(), qubits, line, out);
      out.add(operation);
    } else {
      addChannel(depolarize, measure.beforePair(), qubits, line, out);
      out.add(
          measure.wrong() > 0 ? operation.with(operation.targets(), measure.wrong()) : operation);
    }
    if (gate.resets()) {
      addChannel(flip, rates.reset(), qubits, line, out);
    } else if (gate.measures()) {
      addChannel(depolarize, measure.after(), qubits, line, out);
    } else {
      addChannel(depolarize, width == 1 ? rates.oneQubit() : rates.twoQubit(), qubits, line, out);
    }
  }

  private BadInputException noRule(Instruction operation, int width) {
    return new BadInputException(
        ("%s:%s: this noise has no rule for an %s on %s qubits. Write it in operations on one or"
                + " two, or as %s[%s] to keep it perfect.")
            .formatted(
                source,
                operation.line(),
                operation.gate(),
                width,
                operation.gate(),
                Instruction.NOISELESS_TAG));
  }

  /** Adds a noise channel, unless it would do nothing. */
  static void addChannel(Gate channel, double p, int[] qubits, int line, List<Instruction> out) {
    if (p > 0 && qubits.length > 0) {
      out.add(Instruction.of(channel, line, qubits, p));
    }
  }
}
