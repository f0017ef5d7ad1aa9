package org.cellulate.operate.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;

/** Adds edges to a map until a sum of cycles is one curve that never meets itself. */
final class SimpleCurve {
  /** Ends at one vertex, which a walk from one face to another crosses in turn. */
  private record Fan(int[] ends, int firstFace, int lastFace) {}

  private final SurfaceMap map;
  private final BitSet curve;
  private final SplittableRandom random;

  private SimpleCurve(SurfaceMap map, int[] cycles, SplittableRandom random) {
    this.map = map;
    this.random = random;
    curve = Span.bits(cycles);
  }

  /**
   * Returns the edges to read: the curve, with a path to the boundary if there is one. Without that
   * path, a string from the curve to the boundary would be a new logical. There are none if the
   * cycles lie on separate pieces of the map, or if it is pinched where they meet.
   *
   * @param isWide whether the curve goes round a vertex that it would meet twice. Splitting the
   *     vertex takes fewer edges, but may be a shortcut for X errors
   */
  static Optional<BitSet> of(
      SurfaceMap map, int[] cycles, boolean isWide, SplittableRandom random) {
    SimpleCurve made = new SimpleCurve(map, cycles, random);
    if (!made.join() || !made.untangle(isWide)) {
      return Optional.empty();
    }
    map.shortestPath(map.verticesOf(made.curve), Span.bits(new int[] {SurfaceMap.BOUNDARY}))
        .ifPresent(path -> made.curve.or(Span.bits(path)));
    return Optional.of(made.curve);
  }

  /** Joins the cycles by paths that go out on old edges and come back on their duplicates. */
  private boolean join() {
    while (true) {
      BitSet others = map.verticesOf(curve);
      BitSet first = reached(others.nextSetBit(0), -1, -1);
      others.andNot(first);
      if (others.isEmpty()) {
        return true;
      }
      Optional<int[]> path = map.shortestPath(first, others);
      if (path.isEmpty()) {
        return false;
      }
      for (int edge : path.get()) {
        curve.set(edge);
        curve.set(map.duplicate(edge));
      }
    }
  }

  /**
   * Returns the vertices that the curve leads to, if it cannot pass between two ends and their
   * vertex.
   */
  private BitSet reached(int start, int firstEnd, int secondEnd) {
    BitSet seen = Span.bits(new int[] {start});
    IntList queue = new IntList();
    queue.add(start);
    for (int next = 0; next < queue.size(); next++) {
      for (int end : curveEnds(queue.get(next))) {
        int far = end ^ 1;
        while (far == firstEnd || far == secondEnd) {
          far = far ^ firstEnd ^ secondEnd ^ 1;
        }
        if (end != firstEnd && end != secondEnd && !seen.get(map.vertex(far))) {
          seen.set(map.vertex(far));
          queue.add(map.vertex(far));
        }
      }
    }
    return seen;
  }

  private int[] curveEnds(int vertex) {
    return Arrays.stream(map.ends(vertex)).filter(end -> curve.get(end / 2)).toArray();
  }

  /** Splits each vertex at which the curve meets itself, in a way that leaves it in one piece. */
  private boolean untangle(boolean isWide) {
    for (int vertex : map.verticesOf(curve).stream().toArray()) {
      while (curveEnds(vertex).length > 2) {
        Optional<Fan> narrowest =
            fans(vertex).stream()
                .sorted(Comparator.comparingInt(fan -> fan.ends.length))
                .filter(this::leavesOnePiece)
                .findFirst();
        if (narrowest.isEmpty()) {
          return false;
        }
        Fan fan = narrowest.get();
        if (isWide) {
          goRound(fan);
        } else {
          map.splitVertex(fan.ends, fan.firstFace, fan.lastFace);
        }
      }
    }
    return true;
  }

  /** Subdivides each of a fan's edges, and leads the curve through the new vertices. */
  private void goRound(Fan fan) {
    int[] ends = fan.ends;
    int face = fan.firstFace;
    int[] risers = Arrays.stream(ends).map(map::subdivide).toArray();
    for (int i = 1; i < ends.length; i++) {
      face = map.across(ends[i - 1] / 2, face);
      int[] path = {risers[i - 1], risers[i]};
      curve.set(map.splitFace(face, path, map.vertex(ends[i - 1]), map.vertex(ends[i])));
    }
  }

  private boolean leavesOnePiece(Fan fan) {
    int first = fan.ends[0];
    int last = fan.ends[fan.ends.length - 1];
    return first != (last ^ 1)
        && reached(map.vertex(first), first, last).equals(map.verticesOf(curve));
  }

  /**
   * Returns, in a random order, the fans that begin and end with the curve and hold no more of it.
   */
  private List<Fan> fans(int vertex) {
    List<Fan> fans = new ArrayList<>();
    for (int first : curveEnds(vertex)) {
      for (int side = 0; side < 2; side++) {
        int face = map.face(first / 2, side);
        addFans(new Fan(new int[] {first}, map.across(first / 2, face), face), fans);
      }
    }
    Collections.shuffle(fans, new Random(random.nextLong()));
    return fans;
  }

  /** Widens a fan breadth first, since the boundary's face may have many corners at one vertex. */
  private void addFans(Fan start, List<Fan> fans) {
    Set<Integer> faces = new HashSet<>(Set.of(start.lastFace));
    Queue<Fan> open = new ArrayDeque<>(List.of(start));
    int[] ends = map.ends(map.vertex(start.ends[0]));
    while (!open.isEmpty()) {
      Fan fan = open.remove();
      for (int end : ends) {
        if (end != start.ends[0] && map.borders(end / 2, fan.lastFace)) {
          int[] crossed = Arrays.copyOf(fan.ends, fan.ends.length + 1);
          crossed[fan.ends.length] = end;
          Fan wider = new Fan(crossed, fan.firstFace, map.across(end / 2, fan.lastFace));
          if (curve.get(end / 2)) {
            fans.add(wider);
          } else if (faces.add(wider.lastFace)) {
            open.add(wider);
          }
        }
      }
    }
  }
}
