package org.cellulate.surface;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Limits;

/** Joins two surfaces by a tube, without adding an edge. */
final class ConnectedSum {
  private ConnectedSum() {}

  static Surface of(Surface first, Surface second) {
    Limits.requireQubits("the connected sum", (double) first.edges() + second.edges());
    BitSet firstRim = boundaryVertices(first);
    BitSet secondRim = boundaryVertices(second);
    int firstSlit = bestSlit(first, firstRim);
    int secondSlit = bestSlit(second, secondRim);
    if (firstSlit >= 0
        && secondSlit >= 0
        && (isFree(first, firstSlit, firstRim) || isFree(second, secondSlit, secondRim))) {
      return glueSlits(first, firstSlit, second, secondSlit);
    }
    int firstCorner = innerCorner(first, firstRim);
    int secondCorner = innerCorner(second, secondRim);
    if (firstCorner < 0 && secondCorner < 0) {
      throw new BadInputException(
          "a connected sum needs a vertex away from the boundary in one of the surfaces. Refine one first.");
    }
    return joinCorners(first, Math.max(firstCorner, 0), second, Math.max(secondCorner, 0));
  }

  /** Each slit's second side changes over to the other's edge. */
  private static Surface glueSlits(Surface first, int firstSlit, Surface second, int secondSlit) {
    Surface.Builder sum = Surface.builder();
    int shift = first.edges();
    int firstSide = first.twin(first.side(firstSlit));
    int secondSide = second.twin(second.side(secondSlit));
    Surgery.copy(
        first,
        face -> true,
        side -> side == firstSide ? shift + secondSlit : first.edge(side),
        sum);
    Surgery.copy(
        second,
        face -> true,
        side -> side == secondSide ? firstSlit : shift + second.edge(side),
        sum);
    return sum.build();
  }

  /** Where no two edges can be slit, two faces become one at a corner. */
  private static Surface joinCorners(
      Surface first, int firstCorner, Surface second, int secondCorner) {
    Surface.Builder sum = Surface.builder();
    int shift = first.edges();
    Surgery.copy(first, face -> face != first.face(firstCorner), first::edge, sum);
    addFaceFrom(first, firstCorner, 0, sum);
    addFaceFrom(second, secondCorner, shift, sum);
    sum.endFace();
    Surgery.copy(
        second, face -> face != second.face(secondCorner), side -> shift + second.edge(side), sum);
    return sum.build();
  }

  private static void addFaceFrom(Surface surface, int corner, int shift, Surface.Builder sum) {
    int side = corner;
    do {
      Surgery.copySide(surface, side, shift + surface.edge(side), sum);
      side = surface.next(side);
    } while (side != corner);
  }

  /** Returns an inner edge, free if any is, with the lightest checks at its ends, or -1. */
  private static int bestSlit(Surface surface, BitSet rim) {
    int[] degree = new int[surface.vertices()];
    for (int side = 0; side < surface.sides(); side++) {
      degree[surface.vertex(side)]++;
    }
    int best = -1;
    long bestCost = Long.MAX_VALUE;
    for (int edge = 0; edge < surface.edges(); edge++) {
      long cost =
          (long) degree[surface.tail(edge)]
              + degree[surface.head(edge)]
              + (isFree(surface, edge, rim) ? 0 : 1L << 32);
      if (canSlit(surface, edge) && cost < bestCost) {
        best = edge;
        bestCost = cost;
      }
    }
    return best;
  }

  /** A loop, or an edge with two open ends, would join the other slit's ends: a shortcut. */
  private static boolean canSlit(Surface surface, int edge) {
    return !surface.isBoundary(edge)
        && surface.tail(edge) != surface.head(edge)
        && !(surface.isOpenVertex(surface.tail(edge)) && surface.isOpenVertex(surface.head(edge)));
  }

  /** Says whether slitting {@code edge} makes a hole that touches no other. */
  private static boolean isFree(Surface surface, int edge, BitSet rim) {
    return !rim.get(surface.tail(edge)) && !rim.get(surface.head(edge));
  }

  private static int innerCorner(Surface surface, BitSet rim) {
    return IntStream.range(0, surface.sides())
        .filter(side -> !rim.get(surface.vertex(side)))
        .findFirst()
        .orElse(-1);
  }

  private static BitSet boundaryVertices(Surface surface) {
    BitSet rim = new BitSet();
    for (int edge = 0; edge < surface.edges(); edge++) {
      if (surface.isBoundary(edge)) {
        rim.set(surface.tail(edge));
        rim.set(surface.head(edge));
      }
    }
    return rim;
  }
}
