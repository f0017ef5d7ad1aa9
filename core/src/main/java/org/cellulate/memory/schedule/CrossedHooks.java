package org.cellulate.memory.schedule;

import org.cellulate.code.Basis;

/**
 * Six layers that keep the distance of any piece of a square lattice, with no search.
 *
 * <p>Each check meets the two ends of one diagonal, and then those of the other. So its hook lies
 * on two qubits that share no other check, and a lightest logical has no use for both.
 *
 * <p>The data qubits fall in two classes, by the diagonal of the X checks on which they lie. One
 * class has its X gates in layers 1 and 2 and its Z gates in 3 and 4, and the other follows two
 * layers later. Every qubit thus changes from X to Z just once, which spares layers of H.
 */
final class CrossedHooks {
  private CrossedHooks() {}

  static Schedule schedule(SquareLattice lattice) {
    Gates gates = lattice.gates();
    int[] layers = new int[gates.count()];
    for (int gate = 0; gate < layers.length; gate++) {
      int y = lattice.coordinate(gate, 1);
      int diagonal = lattice.coordinate(gate, 0) ^ y;
      boolean isX = gates.type(gates.check(gate)) == Basis.X;
      layers[gate] = (isX ? 2 * diagonal : 4 - 2 * diagonal) + y;
    }
    return new Schedule(gates, layers);
  }
}
