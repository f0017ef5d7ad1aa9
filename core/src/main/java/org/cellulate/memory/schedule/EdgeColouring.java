package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Workers;

/**
 * A valid schedule for any CSS code: all X checks, and then all Z checks, each by an optimal
 * colouring of the edges between checks and qubits. By Kőnig's theorem a type needs only as many
 * layers as it has gates on its busiest qubit or ancilla.
 */
final class EdgeColouring {
  static final int FREE = -1;

  final Gates gates;
  final Basis type;
  final int colours;

  /** The gate of each colour on each qubit of the circuit, or {@link #FREE}. */
  private final int[][] gateAt;

  private final int[] colourOf;

  private EdgeColouring(Gates gates, Basis type) {
    this.gates = gates;
    this.type = type;
    colours = gates.mostOnOneQubit(type);
    int qubits = gates.ancilla(gates.checks());
    Limits.requireMemory("a schedule for this code", (double) Integer.BYTES * qubits * colours);
    gateAt = new int[colours][qubits];
    Arrays.stream(gateAt).forEach(colour -> Arrays.fill(colour, FREE));
    colourOf = new int[gates.count()];
    for (int check = gates.firstCheck(type); check < gates.endCheck(type); check++) {
      Workers.checkInterrupt();
      IntStream.range(gates.start(check), gates.end(check)).forEach(this::insert);
    }
  }

  /** Lets {@code recolour} change each type's colouring first. */
  static Schedule of(Gates gates, Consumer<EdgeColouring> recolour) {
    EdgeColouring x = new EdgeColouring(gates, Basis.X);
    EdgeColouring z = new EdgeColouring(gates, Basis.Z);
    recolour.accept(x);
    recolour.accept(z);
    int[] layers = new int[gates.count()];
    Arrays.setAll(
        layers,
        gate ->
            gates.type(gates.check(gate)) == Basis.X
                ? x.colourOf[gate]
                : x.colours + z.colourOf[gate]);
    return new Schedule(gates, layers);
  }

  /** Frees one of the ancilla's colours on the data qubit, by a swap that misses the ancilla. */
  private void insert(int gate) {
    int wanted = freeColour(ancilla(gate));
    int spare = freeColour(gates.qubit(gate));
    swap(chain(gates.qubit(gate), wanted, spare), wanted, spare);
    colourOf[gate] = wanted;
    mark(gate, gate);
  }

  int gateAt(int colour, int qubit) {
    return gateAt[colour][qubit];
  }

  /** Returns the Kempe chain through a qubit: the path or cycle of gates that have two colours. */
  IntList chain(int start, int first, int second) {
    IntList chain = new IntList();
    for (int leaving : new int[] {first, second}) {
      int qubit = start;
      for (int colour = leaving; gateAt[colour][qubit] != FREE; colour ^= first ^ second) {
        int gate = gateAt[colour][qubit];
        chain.add(gate);
        qubit ^= gates.qubit(gate) ^ ancilla(gate);
        if (qubit == start) {
          return chain;
        }
      }
    }
    return chain;
  }

  /** Exchanges the two colours of a chain, which keeps the colouring proper. */
  void swap(IntList chain, int first, int second) {
    for (int i = 0; i < chain.size(); i++) {
      mark(chain.get(i), FREE);
    }
    for (int i = 0; i < chain.size(); i++) {
      colourOf[chain.get(i)] ^= first ^ second;
      mark(chain.get(i), chain.get(i));
    }
  }

  private void mark(int gate, int entry) {
    gateAt[colourOf[gate]][gates.qubit(gate)] = entry;
    gateAt[colourOf[gate]][ancilla(gate)] = entry;
  }

  private int ancilla(int gate) {
    return gates.ancilla(gates.check(gate));
  }

  private int freeColour(int qubit) {
    int colour = 0;
    while (gateAt[colour][qubit] != FREE) {
      colour++;
    }
    return colour;
  }
}
