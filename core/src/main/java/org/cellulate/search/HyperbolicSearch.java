package org.cellulate.search;

import org.cellulate.search.common.SearchGoal;
import org.cellulate.search.hyperbolic.HyperbolicGoal;
import org.cellulate.search.hyperbolic.TriangleGroup;

/**
 * The search for the closed hyperbolic tiling by r-gons, s at a vertex, that has the fewest edges
 * at a given distance. Its code has k = n(1 - 2/r - 2/s) + 2. The tiling need not be regular, nor
 * its surface orientable, and it comes laid out in the Poincaré disc. Immutable.
 *
 * <p>A step of the budget is one construction: a permutation representation of low degree or from
 * PGL(2,q), or a cover, product or quotient of those found before. There is no design to start
 * from, so a small budget may find nothing.
 */
public final class HyperbolicSearch extends Search {
  private final HyperbolicGoal goal;

  private HyperbolicSearch(HyperbolicGoal goal) {
    this.goal = goal;
  }

  /**
   * Asks for an {r,s} tiling with at least this distance, and at most 100,000 edges.
   *
   * @throws org.cellulate.BadInputException unless 1/r + 1/s &lt; 1/2 and both are at most 30, or
   *     if the distance is below 2 or far too large for that many edges
   */
  public static HyperbolicSearch of(int r, int s, int distance) {
    return new HyperbolicSearch(new HyperbolicGoal(new TriangleGroup(r, s), distance));
  }

  @Override
  SearchGoal goal() {
    return goal;
  }
}
