package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;

/**
 * A code seen as a checkerboard of square checks with a qubit at each corner, as tori, planar
 * patches, lattices with holes and chips all are. It is found from the checks alone, in near linear
 * time, so neither coordinates nor the numbering of the qubits matter.
 *
 * <p>An X check and a Z check that overlap share a side. Sides that meet at a corner lie along
 * different axes. That fixes, up to reflection, at which corner of its check each gate lies.
 */
final class SquareLattice {
  private static final int CORNERS = 4;

  private final Gates gates;

  /** Bit 2g is gate g's x within its check, and bit 2g + 1 its y. */
  private final BitEquations corners;

  private SquareLattice(Gates gates) {
    this.gates = gates;
    corners = new BitEquations(2 * gates.count());
  }

  static Optional<SquareLattice> find(Gates gates) {
    if (gates.mostOnOneQubit() > CORNERS) {
      return Optional.empty();
    }
    List<int[]> sides = gates.overlaps();
    SquareLattice lattice = new SquareLattice(gates);
    return sides.stream().allMatch(side -> side.length == 4)
            && lattice.place(sides)
            && lattice.isCheckerboard()
        ? Optional.of(lattice)
        : Optional.empty();
  }

  Gates gates() {
    return gates;
  }

  /** Returns 0 or 1: the gate's x (axis 0) or y (axis 1) within its check. */
  int coordinate(int gate, int axis) {
    return corners.value(2 * gate + axis);
  }

  /**
   * Returns six layers that keep the full distance, with no search.
   *
   * <p>Each check meets the two ends of one diagonal, and then those of the other. So its hook lies
   * on two qubits that share no other check, and a lightest logical has no use for both.
   *
   * <p>The data qubits fall in two classes, by the diagonal of the X checks on which they lie. One
   * class has its X gates in layers 1 and 2 and its Z gates in 3 and 4, and the other follows two
   * layers later. Every qubit thus changes from X to Z just once, which spares layers of H.
   */
  Schedule sixLayers() {
    int[] layers = new int[gates.count()];
    for (int gate = 0; gate < layers.length; gate++) {
      int y = coordinate(gate, 1);
      int diagonal = coordinate(gate, 0) ^ y;
      boolean isX = gates.type(gates.check(gate)) == Basis.X;
      layers[gate] = (isX ? 2 * diagonal : 4 - 2 * diagonal) + y;
    }
    return new Schedule(gates, layers);
  }

  /** Takes the sides as {@link Gates#overlaps} lists them, and says whether their axes agree. */
  private boolean place(List<int[]> sides) {
    BitEquations axes = new BitEquations(sides.size());
    List<int[]> opposites = relateSides(sides, axes);
    for (int side = 0; side < sides.size(); side++) {
      int along = axes.value(side);
      if (along < 0) {
        return false;
      }
      int[] ends = sides.get(side);
      step(ends[0], ends[2], along);
      step(ends[1], ends[3], along);
      step(ends[0], ends[1], 1 - along);
    }
    for (int[] opposite : opposites) {
      int across = 1 - axes.value(opposite[0]);
      corners.relate(2 * opposite[1] + across, 2 * opposite[2] + across, true);
    }
    return true;
  }

  /** Relates the axes of each check's sides. Returns a side and two gates for opposite ones. */
  private List<int[]> relateSides(List<int[]> sides, BitEquations axes) {
    List<int[]> opposites = new ArrayList<>();
    IntList[] sidesOfCheck = new IntList[gates.checks()];
    Arrays.setAll(sidesOfCheck, check -> new IntList(CORNERS));
    for (int side = 0; side < sides.size(); side++) {
      int[] ends = sides.get(side);
      for (int type = 0; type < 2; type++) {
        IntList earlier = sidesOfCheck[gates.check(ends[type])];
        for (int i = 0; i < earlier.size(); i++) {
          int[] other = sides.get(earlier.get(i));
          int shared = count(other, ends[type]) + count(other, ends[type + 2]);
          axes.relate(side, earlier.get(i), shared == 1);
          if (shared == 0) {
            opposites.add(new int[] {side, ends[type], other[type]});
          }
        }
        earlier.add(side);
      }
    }
    return opposites;
  }

  private static int count(int[] side, int gate) {
    return side[0] == gate || side[1] == gate || side[2] == gate || side[3] == gate ? 1 : 0;
  }

  /** Says that two gates' corners differ along {@code axis} alone. */
  private void step(int gate, int other, int axis) {
    corners.relate(2 * gate, 2 * other, axis == 0);
    corners.relate(2 * gate + 1, 2 * other + 1, axis == 1);
  }

  /** Says whether no corner is used twice, and each qubit has its X checks on one diagonal. */
  private boolean isCheckerboard() {
    int[] taken = new int[gates.ancilla(gates.checks())];
    int[] diagonalOfX = new int[gates.code().n()];
    for (int gate = 0; gate < gates.count(); gate++) {
      int x = coordinate(gate, 0);
      int y = coordinate(gate, 1);
      int qubit = gates.qubit(gate);
      int ancilla = gates.ancilla(gates.check(gate));
      int corner = 1 << (2 * y + x);
      int diagonal = x ^ y ^ (gates.type(gates.check(gate)) == Basis.X ? 0 : 1);
      if (x < 0
          || y < 0
          || ((taken[qubit] | taken[ancilla]) & corner) != 0
          || (taken[qubit] != 0 && diagonalOfX[qubit] != diagonal)) {
        return false;
      }
      taken[qubit] |= corner;
      taken[ancilla] |= corner;
      diagonalOfX[qubit] = diagonal;
    }
    return true;
  }

  /** Solves equations of the form "two bits are equal" and "two bits differ". */
  private static final class BitEquations {
    /** Member 2b stands for "bit b is 0", and member 2b + 1 for "bit b is 1". */
    private final UnionFind equivalent;

    BitEquations(int bits) {
      equivalent = new UnionFind(2 * bits);
    }

    void relate(int first, int second, boolean differ) {
      int flip = differ ? 1 : 0;
      equivalent.union(2 * first, 2 * second + flip);
      equivalent.union(2 * first + 1, 2 * second + 1 - flip);
    }

    /** Returns a bit's value in one solution, or -1 if its equations contradict each other. */
    int value(int bit) {
      int zero = equivalent.find(2 * bit);
      int one = equivalent.find(2 * bit + 1);
      if (zero == one) {
        return -1;
      }
      return zero < one ? 0 : 1;
    }
  }
}
