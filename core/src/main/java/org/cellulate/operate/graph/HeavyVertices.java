package org.cellulate.operate.graph;

import java.util.BitSet;

/** Splits the vertices that new edges have made too heavy, where their faces have room. */
final class HeavyVertices {
  private final SurfaceMap map;
  private final BitSet read;
  private final int[] faceWeights;
  private final int[] wholeFaces;

  private HeavyVertices(SurfaceMap map, BitSet read) {
    this.map = map;
    this.read = read;
    faceWeights = map.faceWeights();
    wholeFaces = map.wholeFaces();
  }

  /** Takes the edges that will be read, and adds to them any that they need to stay joined. */
  static void split(SurfaceMap map, BitSet read) {
    HeavyVertices heavy = new HeavyVertices(map, read);
    for (int vertex = SurfaceMap.BOUNDARY + 1; vertex < map.vertices(); vertex++) {
      boolean canSplit = true;
      while (canSplit && map.ends(vertex).length > MeasurementPlan.HEAVIEST_CHECK) {
        canSplit = heavy.splitOnce(map.ends(vertex));
      }
    }
  }

  /** One of the two ends that move lies within an old face, so the new edge is no shortcut. */
  private boolean splitOnce(int[] ends) {
    for (int inner : ends) {
      for (int side = 0; side < 2; side++) {
        int between = map.face(inner / 2, side);
        int first = map.across(inner / 2, between);
        for (int next : ends) {
          if (wholeFaces[between] == wholeFaces[first]
              && next / 2 != inner / 2
              && !read.get(inner / 2)
              && map.borders(next / 2, between)
              && splitIfLight(inner, next, first, map.across(next / 2, between))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean splitIfLight(int inner, int next, int firstFace, int lastFace) {
    if (!hasRoom(firstFace) || !hasRoom(lastFace)) {
      return false;
    }
    read.set(map.splitVertex(new int[] {inner, next}, firstFace, lastFace), read.get(next / 2));
    faceWeights[firstFace]++;
    faceWeights[lastFace]++;
    return true;
  }

  private boolean hasRoom(int face) {
    return face == SurfaceMap.BOUNDARY || faceWeights[face] < MeasurementPlan.HEAVIEST_CHECK;
  }
}
