package org.cellulate.search;

import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.search.common.SearchGoal;
import org.cellulate.search.surface.SurfaceGoal;

/**
 * The search, by simulated annealing, for the cellulation of a closed surface that has the fewest
 * edges at a given distance. The n that it finds is an upper bound on the µ of Bombin and
 * Martin-Delgado. Immutable: each {@code with} method returns a copy.
 *
 * <p>The distance is from 2 to 10. Anything out of range is refused with a {@link
 * org.cellulate.BadInputException}.
 */
public final class SurfaceSearch extends Search {
  private final SurfaceGoal goal;

  private SurfaceSearch(SurfaceGoal goal) {
    this.goal = goal;
  }

  /** Asks for an orientable surface with 1 to 32 handles, and at least this distance. */
  public static SurfaceSearch ofGenus(int genus, int distance) {
    return new SurfaceSearch(new SurfaceGoal(true, genus, distance, Integer.MAX_VALUE));
  }

  /** Asks for a one-sided surface with 1 to 64 crosscaps, and at least this distance. */
  public static SurfaceSearch ofCrosscaps(int crosscaps, int distance) {
    return new SurfaceSearch(new SurfaceGoal(false, crosscaps, distance, Integer.MAX_VALUE));
  }

  /** Sets the most qubits in a check. */
  public SurfaceSearch withMaxCheckWeight(int weight) {
    return new SurfaceSearch(
        new SurfaceGoal(goal.orientable(), goal.genus(), goal.distance(), weight));
  }

  /**
   * Says whether Euler's formula leaves room for checks this light. If it does not, a run ends at
   * once with nothing.
   */
  public boolean isPossible() {
    return goal.isPossible();
  }

  /** Returns the connected sum of tori or projective planes from which the search starts. */
  public Design<CssCode> connectedSum() {
    return goal.connectedSum();
  }

  @Override
  SearchGoal goal() {
    return goal;
  }
}
