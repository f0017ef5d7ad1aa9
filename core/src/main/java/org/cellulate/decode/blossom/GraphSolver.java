package org.cellulate.decode.blossom;

import org.cellulate.internal.support.IntList;

/**
 * Joins up fired detectors, for one thread. The graph is two arrays: the {@link Arc}s of a node run
 * from its entry in {@code starts} to the next node's. The boundary is the last node, and has none.
 * Their regionAt may change the arcs' lengths between shots.
 */
public interface GraphSolver {
  /**
   * Adds to {@code arcs} the numbers of arcs whose odd ends are the first {@code count} of {@code
   * fired}, and perhaps the boundary. An edge that is added twice cancels.
   *
   * @return false if there is no such set
   */
  boolean solve(int[] fired, int count, IntList arcs);
}
