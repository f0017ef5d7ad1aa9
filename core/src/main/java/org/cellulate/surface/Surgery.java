package org.cellulate.surface;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Numbering;

/** Changes to a surface's boundary: punching and filling holes, opening and closing edges. */
final class Surgery {
  private Surgery() {}

  /** Copies the faces that {@code keep} accepts, giving each side the edge {@code edgeOfSide}. */
  static void copy(
      Surface from, IntPredicate keep, IntUnaryOperator edgeOfSide, Surface.Builder to) {
    for (int face = 0; face < from.faces(); face++) {
      if (keep.test(face)) {
        for (int side = from.start(face); side < from.end(face); side++) {
          copySide(from, side, edgeOfSide.applyAsInt(side), to);
        }
        to.endFace();
      }
    }
  }

  static void copySide(Surface from, int side, int edge, Surface.Builder to) {
    to.addSide(edge, from.isBackward(side));
    if (from.isOpen(from.edge(side))) {
      to.open(edge);
    }
  }

  /** Returns {@code numbers} as a set, or refuses one that is not below {@code count}. */
  static BitSet choose(int[] numbers, int count, String noun) {
    BitSet chosen = new BitSet();
    for (int number : numbers) {
      if (number < 0 || number >= count) {
        throw new BadInputException(
            "there is no %s %s: %ss run from 0 to %s.".formatted(noun, number, noun, count - 1));
      }
      chosen.set(number);
    }
    return chosen;
  }

  static Surface punch(Surface surface, int[] faces) {
    BitSet punched = choose(faces, surface.faces(), "face");
    if (punched.cardinality() == surface.faces()) {
      throw new BadInputException("punching every face would leave nothing.");
    }
    int[] sides = surface.sidesOutside(faces);
    BitSet kept = new BitSet();
    Arrays.stream(sides).map(surface::edge).forEach(kept::set);
    Numbering edges = new Numbering(surface.edges());
    kept.stream().forEach(edges::of);
    Surface.Builder builder = Surface.builder();
    copy(surface, face -> !punched.get(face), side -> edges.of(surface.edge(side)), builder);
    Surface result = builder.build();
    requireNoPinch(surface, sides, result);
    return result;
  }

  /** A vertex that the new gluing cuts in two is where two holes would touch. */
  private static void requireNoPinch(Surface before, int[] keptSides, Surface after) {
    int[] firstSide = new int[before.vertices()];
    Arrays.fill(firstSide, -1);
    for (int side = 0; side < keptSides.length; side++) {
      int vertex = before.vertex(keptSides[side]);
      if (firstSide[vertex] < 0) {
        firstSide[vertex] = side;
      } else if (after.vertex(firstSide[vertex]) != after.vertex(side)) {
        throw new BadInputException(
            "this hole would pinch the surface: faces %s and %s would meet at a vertex with a hole on either side. Punch one of them too, or leave a gap."
                .formatted(
                    before.face(keptSides[firstSide[vertex]]), before.face(keptSides[side])));
      }
    }
  }

  static Surface fill(Surface surface, int edge) {
    requireBoundary(surface, edge);
    // The cap walks the rim against the face beside it, which keeps an orientation.
    int[] rim = new BoundaryCircles(surface).from(edge, !surface.isBackward(surface.side(edge)));
    Surface.Builder builder = Surface.builder();
    Surface closed = surface.close(Arrays.stream(rim).map(Gluing::edge).toArray());
    copy(closed, face -> true, closed::edge, builder);
    return builder.addFace(rim).build();
  }

  static void requireBoundary(Surface surface, int... edges) {
    for (int edge : choose(edges, surface.edges(), "edge").stream().toArray()) {
      if (!surface.isBoundary(edge)) {
        throw new BadInputException(
            "edge " + edge + " is not on the boundary. Punch a face beside it first.");
      }
    }
  }
}
