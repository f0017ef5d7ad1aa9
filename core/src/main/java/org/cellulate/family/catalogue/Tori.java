package org.cellulate.family.catalogue;

import java.util.BitSet;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Numbering;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** The square lattice modulo two vectors. */
final class Tori {
  /** The periods in Hermite normal form are (width, 0) and (shift, height). */
  private final int width;

  private final int height;
  private final int shift;

  private Tori(long a, long b, long c, long d) {
    long[] kept = {a, b};
    long[] flattened = {c, d};
    while (flattened[1] != 0) {
      long times = kept[1] / flattened[1];
      long[] rest = {kept[0] - times * flattened[0], kept[1] - times * flattened[1]};
      kept = flattened;
      flattened = rest;
    }
    width = (int) Math.abs(flattened[0]);
    height = (int) Math.abs(kept[1]);
    shift = Math.floorMod(Long.signum(kept[1]) * kept[0], width);
  }

  static Design<CssCode> toric(Arguments arguments) {
    return build(arguments, arguments.number(0), 0, 0, arguments.number(1));
  }

  static Design<CssCode> twisted(Arguments arguments) {
    return build(
        arguments,
        arguments.number(0),
        arguments.number(1),
        arguments.number(2),
        arguments.number(3));
  }

  static Design<CssCode> optimal(Arguments arguments) {
    return optimal(arguments, arguments.number(0));
  }

  static Design<CssCode> optimal(Arguments arguments, int distance) {
    int half = distance / 2;
    return build(arguments, distance - half, half, -half, distance - half);
  }

  private static Design<CssCode> build(Arguments arguments, long a, long b, long c, long d) {
    if (a * d == b * c) {
      throw arguments.refuse("the two periods are parallel, so they make no torus");
    }
    arguments.requireQubits(2.0 * Math.abs(a * d - b * c));
    Tori torus = new Tori(a, b, c, d);
    return Design.of(arguments.name(), torus.surface()).withGeometry(torus::geometry);
  }

  private int face(int x, int y) {
    return y % height * width + Math.floorMod(x - (long) (y / height) * shift, width);
  }

  /** Each face owns its top edge and its left one. */
  private Surface surface() {
    Surface.Builder surface = Surface.builder();
    Numbering edges = new Numbering(2 * width * height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        surface.addSide(edges.of(2 * face(x, y)), false);
        surface.addSide(edges.of(2 * face(x + 1, y) + 1), false);
        surface.addSide(edges.of(2 * face(x, y + 1)), true);
        surface.addSide(edges.of(2 * face(x, y) + 1), true).endFace();
      }
    }
    return surface.build();
  }

  /** Puts each face where steps right and down first reach it, which gives a rectangle or an L. */
  private Geometry geometry() {
    int[] places = new int[2 * width * height];
    BitSet placed = new BitSet();
    IntList queue = new IntList();
    queue.add(0);
    placed.set(0);
    for (int i = 0; i < queue.size(); i++) {
      for (int down = 0; down < 2; down++) {
        int x = places[2 * queue.get(i)] + 1 - down;
        int y = places[2 * queue.get(i) + 1] + down;
        int face = face(x, y);
        if (!placed.get(face)) {
          placed.set(face);
          queue.add(face);
          places[2 * face] = x;
          places[2 * face + 1] = y;
        }
      }
    }
    return FaceLattice.UPRIGHT.geometry(places);
  }
}
