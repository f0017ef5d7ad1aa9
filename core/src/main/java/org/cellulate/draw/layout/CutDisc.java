package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.surface.Surface;
import org.cellulate.surface.Topology;

/**
 * A connected surface made into a disc. Holes get caps, except one that makes a good rim, and
 * handles and crosscaps are cut open. The surface's faces and sides keep their numbers, and caps
 * follow them.
 */
final class CutDisc {
  private static final int MOST_CLEAR_CORNERS = 16;

  /** The disc, or the whole sphere if there is an {@link #outerFace}. */
  final Surface disc;

  /** The face of a sphere that lies outside all others, or -1. */
  final int outerFace;

  /** The edges round the disc, with {@code ~edge} for one walked backwards. */
  final int[] rim;

  /** The places in {@link #rim} at which a glued side of the polygon begins or ends. */
  final int[] corners;

  /** Whether nothing was cut, so that the rim is the surface's own boundary. */
  final boolean isPlanar;

  /** The faces whose sides run against the rim. */
  final BitSet mirrored = new BitSet();

  /** Cuts as little as will do or, if {@code slit}, also out to the farthest vertex. */
  CutDisc(Surface surface, boolean slit) {
    Surface capped = cap(surface);
    BitSet least = CutGraph.of(capped, slit);
    outerFace = least.isEmpty() ? largestSimpleFace(capped) : -1;
    // A sphere with no simple face has a second vertex to slit to, as an innermost loop is simple.
    BitSet cut = least.isEmpty() && outerFace < 0 ? CutGraph.of(capped, true) : least;
    isPlanar = outerFace < 0 && cut.stream().allMatch(capped::isBoundary);
    Surface.Builder opened = Surface.builder();
    int edges = capped.edges();
    for (int side = 0; side < capped.sides(); side++) {
      int edge = capped.edge(side);
      opened.addSide(
          cut.get(edge) && capped.side(edge) != side ? edges++ : edge, capped.isBackward(side));
      if (capped.next(side) <= side) {
        opened.endFace();
      }
    }
    disc = opened.build();
    rim = outerFace < 0 ? disc.boundaryCircles().get(0) : walks(disc, outerFace);
    int[] degrees = CutGraph.degrees(capped, cut);
    corners =
        IntStream.range(0, outerFace < 0 ? rim.length : 0)
            .filter(i -> degrees[firstVertex(capped, rim[i])] != 2)
            .toArray();
    orient();
  }

  /** Says whether so much is cut that the faces would be slivers along a many-sided rim. */
  boolean isAllRim() {
    return corners.length > MOST_CLEAR_CORNERS && rim.length > 0.6 * disc.sides();
  }

  private int firstVertex(Surface capped, int walk) {
    int side = disc.side(edge(walk));
    return capped.vertex(disc.isBackward(side) == walk < 0 ? side : disc.next(side));
  }

  /** Returns the edge of a step, which is {@code ~edge} if it goes backwards. */
  static int edge(int walk) {
    return walk < 0 ? ~walk : walk;
  }

  private static int[] walks(Surface surface, int face) {
    return IntStream.range(surface.start(face), surface.end(face))
        .map(side -> surface.isBackward(side) ? ~surface.edge(side) : surface.edge(side))
        .toArray();
  }

  private static Surface cap(Surface surface) {
    Surface.Builder capped = Surface.builder();
    IntStream.range(0, surface.faces()).forEach(face -> capped.addFace(walks(surface, face)));
    List<int[]> circles = new ArrayList<>(surface.boundaryCircles());
    circles.sort(Comparator.comparingInt(circle -> -circle.length));
    boolean allSmall =
        !circles.isEmpty()
            && Topology.of(surface).genus() > 0
            && circles.get(0).length <= Math.sqrt(surface.edges());
    circles.stream().skip(allSmall ? 0 : 1).forEach(capped::addFace);
    return capped.build();
  }

  /** Returns the largest face whose corners and edges all differ, or -1. */
  private static int largestSimpleFace(Surface surface) {
    int best = -1;
    int most = 0;
    for (int face = 0; face < surface.faces(); face++) {
      int sides = surface.end(face) - surface.start(face);
      if (sides > most
          && kinds(surface, face, surface::vertex) == sides
          && kinds(surface, face, surface::edge) == sides) {
        best = face;
        most = sides;
      }
    }
    return best;
  }

  private static long kinds(Surface surface, int face, IntUnaryOperator ofSide) {
    return IntStream.range(surface.start(face), surface.end(face)).map(ofSide).distinct().count();
  }

  private void orient() {
    int first = disc.side(edge(rim[0]));
    int root = outerFace < 0 ? disc.face(first) : outerFace;
    mirrored.set(root, outerFace >= 0);
    BitSet seen = new BitSet();
    seen.set(root);
    IntList stack = new IntList();
    stack.add(root);
    while (!stack.isEmpty()) {
      int face = stack.removeLast();
      for (int side = disc.start(face); side < disc.end(face); side++) {
        int twin = disc.twin(side);
        if (twin >= 0 && !seen.get(disc.face(twin))) {
          seen.set(disc.face(twin));
          mirrored.set(
              disc.face(twin),
              mirrored.get(face) ^ (disc.isBackward(side) == disc.isBackward(twin)));
          stack.add(disc.face(twin));
        }
      }
    }
  }
}
