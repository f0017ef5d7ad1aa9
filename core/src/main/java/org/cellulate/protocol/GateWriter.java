package org.cellulate.protocol;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.code.Basis;
import org.cellulate.code.CssForm;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Writes rounds in one {@link GateSet}, with no noise and no detectors.
 *
 * <p>A qubit is <em>swapped</em> while an H stands between it and the qubit that it plays, so that
 * its Z stands for X. {@code R} and {@code M} then act as {@code RX} and {@code MX}, and a {@code
 * CZ} as a CNOT with that qubit for its target.
 */
final class GateWriter {
  /** How things stand at the end of one layer of the circuit. */
  record Layer(int round, int cnotsDone, BitSet swapped) {}

  private final GateSet gates;
  private final @Nullable CssForm disguise;
  private final List<Layer> layers = new ArrayList<>();
  private final BitSet swapped = new BitSet();
  private int round;
  private int cnotsDone;

  /** Layers of H already suit the data to each CZ, so under those gates a disguise is no matter. */
  GateWriter(GateSet gates, @Nullable CssForm disguise) {
    this.gates = gates;
    this.disguise = gates == GateSet.CZ ? null : disguise;
  }

  /** Resets some of the data, each qubit in its letter, in the layer that begins a stage. */
  void prepare(Pauli prepared, Circuit.Builder out) {
    for (Basis basis : Basis.values()) {
      reset(basis, prepared.part(basis), out);
    }
  }

  /**
   * Writes a round, and leaves its last layer open.
   *
   * @param before the round whose measured qubits this one resets
   * @param read the data that will be read in that last layer
   */
  void writeRound(Round before, Round own, boolean first, Pauli read, Circuit.Builder out) {
    cnotsDone = 0;
    if (gates == GateSet.STIM) {
      if (first) {
        IntStream.of(before.measureZ()).forEach(swapped::clear);
        IntStream.of(before.measureX()).forEach(swapped::set);
        tick(out.gate("R", before.measured()));
      }
      hadamards(before.measureX(), out);
      writeCnots(own, out);
      hadamards(own.measureX(), out);
      out.gate("MR", own.measured());
    } else {
      reset(Basis.X, before.measureX(), out);
      reset(Basis.Z, before.measureZ(), out);
      tick(out);
      if (gates == GateSet.CX) {
        writeCnots(own, out);
      } else {
        writeAsCz(own, read, out);
      }
      measure(Basis.X, own.measureX(), out);
      measure(Basis.Z, own.measureZ(), out);
    }
    noteLayer();
    round++;
  }

  private void reset(Basis basis, int[] qubits, Circuit.Builder out) {
    IntStream.of(qubits)
        .forEach(qubit -> swapped.set(qubit, gates == GateSet.CZ && basis == Basis.X));
    int[] unused = writeInLetters("R", basis, qubits, out);
  }

  /** Measures some qubits, and returns them in the order of their results. */
  int[] measure(Basis basis, int[] qubits, Circuit.Builder out) {
    return writeInLetters("M", basis, qubits, out);
  }

  private int[] writeInLetters(String gate, Basis basis, int[] qubits, Circuit.Builder out) {
    Basis role = gates == GateSet.CZ ? Basis.Z : basis;
    IntList order = new IntList(qubits.length);
    for (char letter : "XYZ".toCharArray()) {
      int[] some = IntStream.of(qubits).filter(qubit -> letter(qubit, role) == letter).toArray();
      out.gate(letter == 'Z' ? gate : gate + letter, some);
      IntStream.of(some).forEach(order::add);
    }
    return order.toArray();
  }

  private void writeCnots(Round own, Circuit.Builder out) {
    for (int[] pairs : own.cnots()) {
      if (disguise == null) {
        out.gate("CX", pairs);
      } else {
        Map<String, IntList> byGate = new TreeMap<>();
        for (int at = 0; at < pairs.length; at += 2) {
          IntList targets =
              byGate.computeIfAbsent(twoQubitGate(pairs[at], pairs[at + 1]), gate -> new IntList());
          targets.add(pairs[at]);
          targets.add(pairs[at + 1]);
        }
        byGate.forEach((gate, targets) -> out.gate(gate, targets.toArray()));
      }
      cnotsDone++;
      tick(out);
    }
  }

  /**
   * Uses as few layers of H as there can be: one comes only when it must, and then suits every
   * qubit to its next use. There is always one at each end, so that all rounds take the same time.
   */
  private void writeAsCz(Round own, Pauli read, Circuit.Builder out) {
    int depth = own.cnots().size();
    // Entry i is how the qubits' next uses, from layer i on, want them.
    BitSet[] wantSwapped = new BitSet[depth + 1];
    BitSet[] wantPlain = new BitSet[depth + 1];
    wantSwapped[depth] = Span.bits(own.measureX());
    wantSwapped[depth].or(Span.bits(read.part(Basis.X)));
    wantPlain[depth] = Span.bits(own.measureZ());
    wantPlain[depth].or(Span.bits(read.part(Basis.Z)));
    for (int layer = depth - 1; layer >= 0; layer--) {
      wantSwapped[layer] = (BitSet) wantSwapped[layer + 1].clone();
      wantPlain[layer] = (BitSet) wantPlain[layer + 1].clone();
      int[] pairs = own.cnots().get(layer);
      for (int at = 0; at < pairs.length; at++) {
        wantSwapped[layer].set(pairs[at], at % 2 == 1);
        wantPlain[layer].set(pairs[at], at % 2 == 0);
      }
    }
    for (int layer = 0; layer <= depth; layer++) {
      if (layer == 0 || layer == depth || !areTargetsAloneSwapped(own.cnots().get(layer))) {
        wantSwapped[layer].andNot(swapped);
        wantPlain[layer].and(swapped);
        wantPlain[layer].or(wantSwapped[layer]);
        hadamards(wantPlain[layer].stream().toArray(), out);
      }
      if (layer < depth) {
        cnotsDone++;
        tick(out.gate("CZ", own.cnots().get(layer)));
      }
    }
  }

  private boolean areTargetsAloneSwapped(int[] pairs) {
    return IntStream.range(0, pairs.length).allMatch(at -> swapped.get(pairs[at]) == (at % 2 == 1));
  }

  private void hadamards(int[] qubits, Circuit.Builder out) {
    IntStream.of(qubits).forEach(swapped::flip);
    tick(out.gate("H", qubits));
  }

  private void tick(Circuit.Builder out) {
    noteLayer();
    out.tick();
  }

  private void noteLayer() {
    layers.add(new Layer(round, cnotsDone, (BitSet) swapped.clone()));
  }

  /** Returns the layer that follows so many ticks, if no round was written as a loop. */
  Layer layer(long tick) {
    return layers.get((int) tick);
  }

  /** Only the first of Stim's rounds has a layer for its resets. */
  long ticksOf(int rounds) {
    return layers.stream().filter(layer -> layer.round < rounds).count()
        - (gates == GateSet.STIM ? 1 : 0);
  }

  /** Returns the code's own letter for the X or Z of its CSS form. */
  char letter(int qubit, Basis role) {
    return disguise == null ? role.name().charAt(0) : disguise.letter(qubit, role);
  }

  String twoQubitGate(int control, int target) {
    char letter = letter(control, Basis.Z);
    return gates == GateSet.CZ
        ? "CZ"
        : (letter == 'Z' ? "C" : letter + "C") + letter(target, Basis.X);
  }
}
