package org.cellulate.search.chip;

import java.util.SplittableRandom;

/**
 * One anneal. Temperatures and prices are in logical qubits.
 *
 * @param steps the moves to try
 * @param heat the first temperature
 * @param price what a physical qubit costs
 * @param leastQubits no move may take the chip below this
 * @param mostQubits the most that a result may have. More are allowed on the way, at a price
 */
record CoolingSchedule(long steps, double heat, double price, int leastQubits, int mostQubits) {
  static final int PHASES = 12;
  private static final int WARM_PHASES = 8;

  /** The hottest first temperature, times the distance. */
  private static final double HEAT = 0.65;

  /** The last warm temperature as a share of the first. */
  private static final double COOLING = 0.5;

  private static final double FIRST_SURCHARGE = 0.2;
  private static final double LAST_SURCHARGE = 0.7;

  /** How fast the price climbs from a few qubits below the limit. */
  private static final double WALL = 0.1;

  /**
   * Draws a schedule. A larger distance wants less heat, since each step towards a new hole is a
   * smaller share of it. The price is near what a qubit yields on a good chip.
   */
  static CoolingSchedule draw(
      ChipGoal goal,
      long steps,
      double leastHeat,
      int leastQubits,
      int mostQubits,
      SplittableRandom random) {
    double heat = random.nextDouble(leastHeat, 1) * HEAT / Math.sqrt(goal.patch());
    return new CoolingSchedule(
        steps, heat, random.nextDouble(0.8, 1.35) / goal.patch(), leastQubits, mostQubits);
  }

  /**
   * The chip takes its shape in the warm phases. The rest cool it to well below the price of a
   * qubit, which squeezes out those that it does not need.
   */
  double temperature(int phase) {
    double warm = heat * StrictMath.pow(COOLING, Math.min(1, phase / (WARM_PHASES - 1.0)));
    double share = Math.max(0, phase + 1.0 - WARM_PHASES) / (PHASES - WARM_PHASES);
    return warm * StrictMath.pow(Math.min(1, price / 4 / warm), share);
  }

  /** Short logicals grow dearer, until in the end each costs more than it brings. */
  double surcharge(int phase) {
    double share = Math.min(1, (double) phase / WARM_PHASES);
    return FIRST_SURCHARGE + (LAST_SURCHARGE - FIRST_SURCHARGE) * share * share;
  }

  /** Returns the cost of a chip's physical qubits, in the units of {@link DistancePenalty}. */
  double cost(int qubits) {
    double over = Math.max(0, qubits - mostQubits + 4);
    return DistancePenalty.UNIT * price * (qubits + WALL * over * over);
  }
}
