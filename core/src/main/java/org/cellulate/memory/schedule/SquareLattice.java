package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;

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
  private final Parities corners;

  private SquareLattice(Gates gates) {
    this.gates = gates;
    corners = new Parities(2 * gates.count());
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

  private boolean place(List<int[]> sides) {
    Parities axes = new Parities(sides.size());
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
  private List<int[]> relateSides(List<int[]> sides, Parities axes) {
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
}
