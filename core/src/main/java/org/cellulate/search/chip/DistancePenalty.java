package org.cellulate.search.chip;

/**
 * What a short logical operator costs, in units of which a whole logical qubit is worth {@link
 * #UNIT}. One of length l below the distance D costs 1 - (l/D)² and a surcharge, so the energy
 * falls with each cell by which a new hole grows.
 *
 * @param distanceX the least length of an X logical
 * @param distanceZ the least length of a Z logical
 * @param surcharge what any short logical costs on top, as a share of a logical qubit
 */
record DistancePenalty(int distanceX, int distanceZ, double surcharge) {
  static final int UNIT = 1 << 12;

  int longest() {
    return Math.max(distanceX, distanceZ);
  }

  /** Returns the cost of one logical of {@code length}, where {@code distance} is asked for. */
  int cost(int length, int distance) {
    double share = (double) length / distance;
    // The shortest cost extra, or else a hot anneal would fill the chip with tiny holes.
    double extra = Math.max(0, 1 - 1.5 * share);
    return length >= distance ? 0 : (int) (UNIT * (1 - share * share + surcharge + extra));
  }

  /** Returns how much more a logical of {@code length} costs than one that is a step longer. */
  int step(int length, int distance) {
    return cost(length, distance) - cost(length + 1, distance);
  }
}
