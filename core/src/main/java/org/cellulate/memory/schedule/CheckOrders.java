package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Lists the ways to put one check's gates in some layers that have the fewest graphlike hooks. On a
 * surface such a hook lies on neighbouring edges and cuts a corner, so a square's best orders take
 * two opposite edges first.
 */
final class CheckOrders {
  /** Checks have the same orders if the same sets of their gates are graphlike hooks. */
  private record Shape(int weight, BitSet graphlikeSets) {}

  private final Gates gates;
  private final int layers;
  private final SparseMatrix checksOfQubit;
  private final Map<Shape, List<int[]>> known = new HashMap<>();

  /** Serves the checks of one type, whose gates may use the layers from 0 to {@code layers - 1}. */
  CheckOrders(Gates gates, Basis type, int layers) {
    this.gates = gates;
    this.layers = layers;
    checksOfQubit = gates.code().checks(type.other()).transpose();
  }

  /** Returns each order as the layer of each of the check's gates. */
  List<int[]> of(int check) {
    int[] qubits = gates.qubits(check);
    BitSet graphlikeSets = new BitSet();
    for (int set = 0; set < 1 << qubits.length; set++) {
      int size = Integer.bitCount(set);
      graphlikeSets.set(set, size >= 2 && size + 2 <= qubits.length && violated(qubits, set) <= 2);
    }
    return known.computeIfAbsent(new Shape(qubits.length, graphlikeSets), this::bestOrders);
  }

  private int violated(int[] qubits, int set) {
    IntList checks = new IntList();
    for (int i = 0; i < qubits.length; i++) {
      if ((set >> i & 1) != 0) {
        Arrays.stream(checksOfQubit.row(qubits[i])).forEach(checks::add);
      }
    }
    checks.cancelPairs(0);
    return checks.size();
  }

  private List<int[]> bestOrders(Shape shape) {
    List<int[]> orders = new ArrayList<>();
    for (int hooks = 0; orders.isEmpty(); hooks++) {
      extend(shape, new int[shape.weight], 0, 0, hooks, orders);
    }
    return orders;
  }

  /** Places the gates that are not in the set {@code done}, from a layer on. */
  private void extend(
      Shape shape, int[] order, int done, int layer, int hooksLeft, List<int[]> orders) {
    if (Integer.bitCount(done) == shape.weight) {
      orders.add(order.clone());
    } else if (layer < layers) {
      extend(shape, order, done, layer + 1, hooksLeft, orders);
      for (int gate = 0; gate < shape.weight; gate++) {
        int next = done | 1 << gate;
        int left = hooksLeft - (shape.graphlikeSets.get(next) ? 1 : 0);
        if (next != done && left >= 0) {
          order[gate] = layer;
          extend(shape, order, next, layer + 1, left, orders);
        }
      }
    }
  }
}
