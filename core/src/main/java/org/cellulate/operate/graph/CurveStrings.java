package org.cellulate.operate.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.internal.support.IntList;

/**
 * Finds the shortest logical string that begins and ends on a curve, for given heights of its
 * {@link Collar}. One search grows from the whole curve, to half the length that is asked for.
 */
final class CurveStrings {
  private static final int FAR = Integer.MAX_VALUE / 4;

  private final SurfaceMap map;
  private final BitSet onCurve;
  private final int[] spokes;
  private final int enough;

  /** The boundary was there before the curve, so strings need no margin where they end on it. */
  private final int boundaryCredit;

  private final int[][] ends;

  // For each vertex: its distance from the curve, and the signature and spoke of the way there.
  private final int[] distance;
  private final long[] signature;
  private final int[] spokeOf;

  /** The vertices at each distance. One that has come nearer since is passed over. */
  private final IntList[] atDistance;

  CurveStrings(SurfaceMap map, BitSet onCurve, int[] spokes, int length, int margin) {
    this.map = map;
    this.onCurve = onCurve;
    this.spokes = spokes;
    enough = length + margin;
    boundaryCredit = (margin + 1) / 2;
    ends = new int[map.vertices()][];
    Arrays.setAll(ends, map::ends);
    distance = new int[map.vertices()];
    Arrays.fill(distance, FAR);
    signature = new long[map.vertices()];
    spokeOf = new int[map.vertices()];
    atDistance = new IntList[enough / 2 + 1];
    Arrays.setAll(atDistance, unused -> new IntList());
    signCurve();
  }

  /** The curve's own signature is zero, so either way along it gives a vertex the same one. */
  private void signCurve() {
    BitSet unsigned = (BitSet) onCurve.clone();
    IntList queue = new IntList();
    queue.add(onCurve.nextSetBit(0));
    unsigned.clear(queue.get(0));
    for (int next = 0; next < queue.size(); next++) {
      for (int end : ends[queue.get(next)]) {
        int far = map.vertex(end ^ 1);
        if (unsigned.get(far) && Arrays.binarySearch(spokes, end) < 0) {
          unsigned.clear(far);
          signature[far] = signatureBeyond(end);
          queue.add(far);
        }
      }
    }
  }

  private long signatureBeyond(int end) {
    return signature[map.vertex(end)] ^ map.signature(end / 2);
  }

  /** Returns the two spokes of the shortest string if it is too short, and otherwise none. */
  int[] tooShort(int[] heights) {
    IntList crossed = new IntList();
    for (int spoke = 0; spoke < spokes.length; spoke++) {
      cross(spokes[spoke], heights, crossed);
    }
    for (int far = 0; far < atDistance.length; far++) {
      for (int i = 0; i < atDistance[far].size(); i++) {
        int vertex = atDistance[far].get(i);
        for (int end = 0; distance[vertex] == far && end < ends[vertex].length; end++) {
          cross(ends[vertex][end], heights, crossed);
        }
      }
    }
    int[] found = {};
    int shortest = enough;
    for (int end : crossed.toArray()) {
      if (signatureBeyond(end) != signature[map.vertex(end ^ 1)]) {
        int length = distanceOf(end, heights) + 1 + distanceOf(end ^ 1, heights);
        if (length < shortest) {
          shortest = length;
          found = new int[] {spokeBehind(end), spokeBehind(end ^ 1)};
        }
      }
    }
    for (IntList vertices : atDistance) {
      Arrays.stream(vertices.toArray()).forEach(vertex -> distance[vertex] = FAR);
      vertices.clear();
    }
    return found;
  }

  private void cross(int end, int[] heights, IntList crossed) {
    crossed.add(end);
    int vertex = map.vertex(end ^ 1);
    int far = distanceOf(end, heights) + 1;
    if (far < atDistance.length && far < distance[vertex] && !onCurve.get(vertex)) {
      distance[vertex] = far;
      signature[vertex] = signatureBeyond(end);
      spokeOf[vertex] = spokeBehind(end);
      atDistance[far].add(vertex);
    }
  }

  private int distanceOf(int end, int[] heights) {
    int vertex = map.vertex(end);
    return onCurve.get(vertex)
        ? heights[spokeBehind(end)] + (vertex == SurfaceMap.BOUNDARY ? boundaryCredit : 0)
        : distance[vertex];
  }

  private int spokeBehind(int end) {
    int vertex = map.vertex(end);
    return onCurve.get(vertex) ? Arrays.binarySearch(spokes, end) : spokeOf[vertex];
  }
}
