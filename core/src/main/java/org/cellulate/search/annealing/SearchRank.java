package org.cellulate.search.annealing;

import java.util.Arrays;
import org.cellulate.BadInputException;

/** Where a design stands among those that meet one search's request. */
public final class SearchRank {
  private final int[] distances;
  private final double[] merits;

  /**
   * Takes the distances that a request names, and the merits in their order of importance. Of each
   * merit, more is better.
   */
  public SearchRank(int[] distances, double... merits) {
    this.distances = distances.clone();
    this.merits = merits.clone();
  }

  /** Refuses a design that does not meet the request, with a phrase such as "it is no chip". */
  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new BadInputException(otherwise + ".");
    }
  }

  public boolean beats(SearchRank other) {
    return Arrays.compare(merits, other.merits) > 0;
  }

  /** Says whether this design meets every request for distance that the other meets. */
  public boolean hasDistancesOf(SearchRank other) {
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] < other.distances[i]) {
        return false;
      }
    }
    return true;
  }
}
