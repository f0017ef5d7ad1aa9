package org.cellulate.search.chip;

import java.util.SplittableRandom;

/**
 * The settings of one anneal, which runs in phases of equal length and falling temperature.
 * Temperatures and prices are in units of one logical qubit.
 *
 * @param steps the moves to try
 * @param firstTemperature the first temperature
 * @param qubitPrice what each data qubit adds to the energy
 * @param leastQubits no move may take the chip below this
 * @param mostQubits the most that a result may have. More are allowed on the way, at a price
 */
record CoolingSchedule(
    long steps, double firstTemperature, double qubitPrice, int leastQubits, int mostQubits) {
  static final int PHASES = 12;
  private static final int WARM_PHASES = 8;

  /** The hottest first temperature, times the distance. */
  private static final double HIGHEST_TEMPERATURE = 0.65;

  /** The last warm temperature as a share of the first. */
  private static final double COOLING = 0.5;

  private static final double FIRST_SURCHARGE = 0.2;
  private static final double LAST_SURCHARGE = 0.7;

  /** The factor of a quadratic price that begins a few qubits below the limit. */
  private static final double OVERSIZE_STIFFNESS = 0.1;

  /**
   * Draws a schedule. Its first temperature is from {@code leastShare} of the highest to all of it.
   * A larger distance needs a lower one, since each cell added to a new hole changes the penalty
   * less. The price is near k/n of a good chip.
   */
  static CoolingSchedule random(
      ChipGoal goal,
      long steps,
      double leastShare,
      int leastQubits,
      int mostQubits,
      SplittableRandom random) {
    double firstTemperature =
        random.nextDouble(leastShare, 1) * HIGHEST_TEMPERATURE / Math.sqrt(goal.patchQubits());
    return new CoolingSchedule(
        steps,
        firstTemperature,
        random.nextDouble(0.8, 1.35) / goal.patchQubits(),
        leastQubits,
        mostQubits);
  }

  /**
   * The chip takes its shape in the warm phases. The rest cool it to well below the price of a
   * qubit, which removes those that it does not need.
   */
  double temperature(int phase) {
    double warm =
        firstTemperature * StrictMath.pow(COOLING, Math.min(1, phase / (WARM_PHASES - 1.0)));
    double share = Math.max(0, phase + 1.0 - WARM_PHASES) / (PHASES - WARM_PHASES);
    return warm * StrictMath.pow(Math.min(1, qubitPrice / 4 / warm), share);
  }

  /** The penalty rises, until a short logical costs more than its logical qubit gains. */
  double surcharge(int phase) {
    double share = Math.min(1, (double) phase / WARM_PHASES);
    return FIRST_SURCHARGE + (LAST_SURCHARGE - FIRST_SURCHARGE) * share * share;
  }

  /** Returns the cost of a chip's data qubits, in the units of {@link DistancePenalty}. */
  double cost(int qubits) {
    double over = Math.max(0, qubits - mostQubits + 4);
    return DistancePenalty.UNIT * qubitPrice * (qubits + OVERSIZE_STIFFNESS * over * over);
  }
}
