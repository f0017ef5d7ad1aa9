package org.cellulate.family.catalogue;

import java.util.BitSet;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Numbering;
import org.cellulate.surface.Surface;

/** A rectangle of a lattice, from which holes are cut and on whose boundary edges are opened. */
final class LatticeRegion {
  private final FaceLattice lattice;
  private final int width;
  private final int height;
  private final String name;
  private final BitSet removed = new BitSet();
  private final BitSet openSlots = new BitSet();

  /** Covers [0, width] x [0, height]. The sizes are doubles so that they cannot have overflowed. */
  LatticeRegion(Arguments arguments, FaceLattice lattice, double width, double height) {
    arguments.requireQubits(width * height * (lattice == FaceLattice.UPRIGHT ? 2 : 1));
    this.name = arguments.name();
    this.lattice = lattice;
    this.width = (int) width;
    this.height = (int) height;
  }

  /** Removes the faces with x and y in the two ranges, their ends included. */
  void cut(int fromX, int toX, int fromY, int toY) {
    for (int y = fromY; y <= toY; y++) {
      removed.set(y * width + fromX, y * width + toX + 1);
    }
  }

  /** Opens the edge whose middle is at half the given coordinates. */
  void open(int twiceX, int twiceY) {
    openSlots.set(slot(twiceX, twiceY));
  }

  private int slot(int twiceX, int twiceY) {
    return lattice == FaceLattice.UPRIGHT
        ? (twiceY * (2 * width + 1) + twiceX) / 2
        : twiceY / 2 * width + twiceX / 2;
  }

  Design<CssCode> design() {
    Surface.Builder surface = Surface.builder();
    Numbering edges = new Numbering(slot(2 * width, 2 * height) + 1);
    int[] faces = faces();
    for (int at = 0; at < faces.length; at += 2) {
      for (int side = 0; side < 4; side++) {
        int slot =
            slot(
                2 * faces[at] + lattice.middle(side, 0),
                2 * faces[at + 1] + lattice.middle(side, 1));
        surface.addSide(edges.of(slot), side >= 2);
        if (openSlots.get(slot)) {
          surface.open(edges.of(slot));
        }
      }
      surface.endFace();
    }
    return Design.of(name, surface.build()).withGeometry(() -> lattice.geometry(faces()));
  }

  /** Returns x and y of each face in turn, row by row. */
  private int[] faces() {
    IntList faces = new IntList();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (lattice.hasFace(x, y) && !removed.get(y * width + x)) {
          faces.add(x);
          faces.add(y);
        }
      }
    }
    return faces.toArray();
  }
}
