package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.Set;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.support.UnionFind;

/**
 * Four-layer schedules of a lattice in which every check starts at the same corner and ends at the
 * opposite one. Then any two neighbours meet both their shared qubits in the same order.
 *
 * <p>The order of the other two corners decides whether a check's hook lies along x or along y.
 * Checks that touch at those corners must choose alike, or they would want a qubit at once. So each
 * unbroken diagonal of checks has one free bit, and holes, which cut the diagonals, add freedom.
 */
final class FourLayerSchedules implements ScheduleSpace {
  private final Gates gates;
  private final SatSolver solver = new SatSolver();

  /** Each gate's layer when its diagonal's literal is false. Otherwise layers 1 and 2 swap. */
  private final int[] layers;

  private final int[] literalOfCheck;

  /** Starts at x = {@code startX}, with a first guess that swaps all checks of the given types. */
  FourLayerSchedules(SquareLattice lattice, int startX, Set<Basis> swapped) {
    gates = lattice.gates();
    layers = new int[gates.count()];
    Arrays.setAll(
        layers, gate -> 2 * lattice.coordinate(gate, 1) + (lattice.coordinate(gate, 0) ^ startX));
    UnionFind diagonals = new UnionFind(gates.checks());
    for (int gate = 0; gate < layers.length; gate++) {
      for (int other : gates.on(gates.qubit(gate))) {
        if (layers[gate] == 1 && layers[other] == 2) {
          diagonals.union(gates.check(gate), gates.check(other));
        }
      }
    }
    literalOfCheck = new int[gates.checks()];
    for (int check = 0; check < literalOfCheck.length; check++) {
      if (diagonals.find(check) == check) {
        literalOfCheck[check] = solver.newLiteral(swapped.contains(gates.type(check)));
      }
    }
    Arrays.setAll(literalOfCheck, check -> literalOfCheck[diagonals.find(check)]);
  }

  @Override
  public SatSolver solver() {
    return solver;
  }

  @Override
  public Schedule schedule() {
    int[] chosen = layers.clone();
    for (int gate = 0; gate < chosen.length; gate++) {
      boolean isMiddle = layers[gate] == 1 || layers[gate] == 2;
      if (isMiddle && solver.isTrue(literalOfCheck[gates.check(gate)])) {
        chosen[gate] = 3 - layers[gate];
      }
    }
    return new Schedule(gates, chosen);
  }

  @Override
  public int literal(Hook hook) {
    return literalOfCheck[hook.check()] ^ (layers[hook.order()[1]] == 1 ? 1 : 0);
  }
}
