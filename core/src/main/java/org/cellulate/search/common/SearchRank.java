package org.cellulate.search.common;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;

/**
 * Where a design stands among those that meet one search's request.
 *
 * @param distances its distances of the kinds that the request names
 * @param merits what is compared, the most important first. Of each, more is better
 */
public record SearchRank(int[] distances, double... merits) {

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
    return IntStream.range(0, distances.length).allMatch(i -> distances[i] >= other.distances[i]);
  }
}
