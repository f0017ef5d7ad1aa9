package org.cellulate.operate.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Lengthens the edges that leave a curve, until every logical string that ends on it is long
 * enough.
 *
 * <p>A <b>spoke</b> is an end, at the curve, of an edge that is not on it. Its <b>height</b> is the
 * number of edges that are put between it and the curve. Two spokes that follow each other round a
 * face make a <b>corner</b>. Their heights differ by at most 1, and they are joined at each level,
 * so that faces stay small.
 */
final class Collar {
  /** Two spokes, by their numbers, and the near end of each of the curve's edges between them. */
  private record Corner(int face, int first, int second, int[] path) {}

  private final SurfaceMap map;
  private final BitSet read;
  private final BitSet onCurve;
  private final int[] spokes;
  private final int[] heights;
  private final List<Corner> corners = new ArrayList<>();
  private final List<IntList> neighbours = new ArrayList<>();

  /** Takes the edges that will be read, which must be connected. */
  Collar(SurfaceMap map, BitSet read) {
    this.map = map;
    this.read = read;
    onCurve = map.verticesOf(read);
    spokes =
        onCurve.stream()
            .flatMap(vertex -> Arrays.stream(map.ends(vertex)))
            .filter(end -> !read.get(end / 2))
            .sorted()
            .toArray();
    heights = new int[spokes.length];
    Arrays.stream(spokes).forEach(unused -> neighbours.add(new IntList(2)));
    Set<List<Integer>> passed = new HashSet<>();
    for (int spoke = 0; spoke < spokes.length; spoke++) {
      int edge = spokes[spoke] / 2;
      for (int face : new int[] {map.face(edge, 0), map.face(edge, 1)}) {
        if (face != SurfaceMap.BOUNDARY && passed.add(List.of(face, spokes[spoke]))) {
          addCorner(face, spoke, passed);
        }
      }
    }
  }

  /** Follows a face along the curve. It has an even number of ends at a vertex, so it leads on. */
  private void addCorner(int face, int first, Set<List<Integer>> passed) {
    IntList path = new IntList(2);
    int vertex = map.vertex(spokes[first]);
    while (true) {
      int end =
          Arrays.stream(map.ends(vertex))
              .filter(it -> map.borders(it / 2, face) && !passed.contains(List.of(face, it)))
              .findFirst()
              .orElseThrow();
      passed.add(List.of(face, end));
      if (!read.get(end / 2)) {
        int second = Arrays.binarySearch(spokes, end);
        corners.add(new Corner(face, first, second, path.toArray()));
        neighbours.get(first).add(second);
        neighbours.get(second).add(first);
        return;
      }
      passed.add(List.of(face, end ^ 1));
      path.add(end);
      vertex = map.vertex(end ^ 1);
    }
  }

  /**
   * Raises a spoke of each string that is too short, and then lowers those that can be spared.
   *
   * @param margin how much longer still the strings between two points of the curve must be
   */
  void fit(int distance, int margin, SplittableRandom random) {
    CurveStrings strings = new CurveStrings(map, onCurve, spokes, distance, margin);
    for (int[] ends = strings.tooShort(heights);
        ends.length > 0;
        ends = strings.tooShort(heights)) {
      Workers.checkInterrupt();
      int[] first = raisedWith(ends[0]);
      int[] second = raisedWith(ends[1]);
      boolean takesFirst =
          first.length == second.length ? random.nextBoolean() : first.length < second.length;
      Arrays.stream(takesFirst ? first : second).forEach(spoke -> heights[spoke]++);
    }
    for (int level = height(); level > 0; level--) {
      for (int spoke = 0; spoke < spokes.length; spoke++) {
        if (heights[spoke] == level && isPeak(spoke)) {
          heights[spoke]--;
          heights[spoke] += strings.tooShort(heights).length > 0 ? 1 : 0;
        }
      }
    }
  }

  private boolean isPeak(int spoke) {
    return Arrays.stream(neighbours.get(spoke).toArray())
        .allMatch(it -> heights[it] <= heights[spoke]);
  }

  /** Returns a spoke, and those that must rise with it. */
  private int[] raisedWith(int spoke) {
    IntList raised = new IntList();
    raised.add(spoke);
    for (int next = 0; next < raised.size(); next++) {
      for (int other : neighbours.get(raised.get(next)).toArray()) {
        if (heights[other] < heights[raised.get(next)] && !raised.contains(other)) {
          raised.add(other);
        }
      }
    }
    return raised.toArray();
  }

  /** Returns the greatest height. */
  int height() {
    return Arrays.stream(heights).max().orElse(0);
  }

  /** Adds the collar's edges to the map, level by level from the curve outwards. */
  void build() {
    List<int[]> floors = new ArrayList<>(corners.stream().map(Corner::path).toList());
    int[] risers = new int[spokes.length];
    for (int level = 1, top = height(); level <= top; level++) {
      for (int spoke = 0; spoke < spokes.length; spoke++) {
        if (heights[spoke] >= level) {
          risers[spoke] = map.subdivide(spokes[spoke]);
        }
      }
      for (int i = 0; i < corners.size(); i++) {
        Corner corner = corners.get(i);
        if (Math.min(heights[corner.first], heights[corner.second]) >= level) {
          floors.set(i, join(corner, floors.get(i), risers));
        }
      }
    }
    int[] weights = map.faceWeights();
    for (int i = 0; i < corners.size(); i++) {
      Corner corner = corners.get(i);
      if (weights[corner.face] > MeasurementPlan.HEAVIEST_CHECK) {
        weights[corner.face] -= lighten(corner, floors.get(i), risers);
      }
    }
  }

  /**
   * Joins a corner's spokes above a path, and returns the ends of the new path. It has as many
   * edges, since a shorter one would be a shortcut for errors.
   */
  private int[] join(Corner corner, int[] floor, int[] risers) {
    int[] path = new int[Math.max(1, floor.length)];
    for (int i = 0; i < path.length; i++) {
      boolean isFirst = i == 0;
      boolean isLast = i == path.length - 1;
      IntList below = new IntList();
      if (floor.length > 0) {
        below.add(floor[i] / 2);
      }
      if (isFirst) {
        below.add(risers[corner.first]);
      }
      if (isLast) {
        below.add(risers[corner.second]);
      }
      int from = map.vertex(isFirst ? spokes[corner.first] : floor[i]);
      int to = map.vertex(isLast ? spokes[corner.second] : floor[i] ^ 1);
      path[i] = 2 * map.splitFace(corner.face, below.toArray(), from, to);
      if (!isFirst) {
        int[] ends = {path[i - 1] ^ 1, path[i]};
        map.splitVertex(
            ends, map.across(ends[0] / 2, corner.face), map.across(ends[1] / 2, corner.face));
      }
    }
    return path;
  }

  /**
   * Cuts from a face the edges that a corner has added to it, with the next one, and returns how
   * many they were. The new edge is no shortcut, since they stand for no edge of the old map.
   */
  private int lighten(Corner corner, int[] floor, int[] risers) {
    boolean isFirstHigher = heights[corner.first] >= heights[corner.second];
    int higher = isFirstHigher ? corner.first : corner.second;
    int lower = isFirstHigher ? corner.second : corner.first;
    IntList path = new IntList();
    if (heights[higher] > heights[lower]) {
      path.add(risers[higher]);
    }
    int far = spokes[lower] ^ 1;
    if (corner.path.length > 0) {
      far = isFirstHigher ? floor[0] ^ 1 : floor[floor.length - 1];
    } else if (floor.length > 0) {
      path.add(floor[0] / 2);
    }
    // A spoke's edge may have been cut off from its other end.
    if (path.isEmpty() || !map.borders(far / 2, corner.face)) {
      return 0;
    }
    path.add(far / 2);
    map.splitFace(corner.face, path.toArray(), map.vertex(spokes[higher]), map.vertex(far));
    return path.size() - 1;
  }
}
