package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cellulate.code.Basis;

/**
 * The layer of each CNOT gate in a round.
 *
 * <p>A schedule is valid if no qubit has two gates in a layer, and each X check comes before each Z
 * check on an even number of the qubits that they share. Otherwise their ancillas are entangled.
 */
public final class Schedule {
  private final Gates gates;
  private final int[] layers;
  private final int depth;

  /** Gives each gate the layer at its index. Layers without a gate are dropped. */
  Schedule(Gates gates, int[] layers) {
    this.gates = gates;
    BitSet used = new BitSet();
    Arrays.stream(layers).forEach(used::set);
    int[] renumbered = new int[used.length()];
    int next = 0;
    for (int layer = used.nextSetBit(0); layer >= 0; layer = used.nextSetBit(layer + 1)) {
      renumbered[layer] = next++;
    }
    this.layers = Arrays.stream(layers).map(layer -> renumbered[layer]).toArray();
    depth = next;
  }

  public Gates gates() {
    return gates;
  }

  public int depth() {
    return depth;
  }

  public int layer(int gate) {
    return layers[gate];
  }

  boolean hasLayersOf(Schedule other) {
    return Arrays.equals(layers, other.layers);
  }

  /** Returns a check's gates in the order in which they run. */
  public int[] order(int check) {
    long[] keys = new long[gates.weight(check)];
    for (int i = 0; i < keys.length; i++) {
      int gate = gates.start(check) + i;
      keys[i] = (long) layers[gate] << Integer.SIZE | gate;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }

  /** Returns the hooks of the checks of one type, which leave errors of that type on the data. */
  List<Hook> hooks(Basis type) {
    List<Hook> hooks = new ArrayList<>();
    for (int check = gates.firstCheck(type); check < gates.endCheck(type); check++) {
      int[] order = order(check);
      for (int done = 2; done + 2 <= order.length; done++) {
        hooks.add(new Hook(check, order, done));
      }
    }
    return hooks;
  }
}
