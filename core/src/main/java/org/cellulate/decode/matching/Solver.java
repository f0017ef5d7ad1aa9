package org.cellulate.decode.matching;

import org.cellulate.internal.support.IntList;

/** What sets one decoder apart from another: how it joins up the fired detectors. */
interface Solver {
  /**
   * Adds to {@code arcs} a set whose odd ends are the first {@code count} of {@code fired}, and
   * perhaps the boundary. An edge that is added twice cancels.
   *
   * @return false if there is no such set
   */
  boolean solve(int[] fired, int count, IntList arcs);
}
