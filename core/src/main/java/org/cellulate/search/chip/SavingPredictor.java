package org.cellulate.search.chip;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.family.Families;
import org.cellulate.memory.Memory;
import org.cellulate.noise.ErrorModel;

/**
 * Predicts a chip's saving under a noise without sampling: the physical qubits of the rotated patch
 * with the same {@link LogicalSums} for each logical qubit, over the chip's own. It serves to rank
 * chips, and is never shown. Immutable.
 */
public final class SavingPredictor {
  /** A qubit's weight over √(q(1 − q)). It is fitted to sampled rates: see docs/search.md. */
  private static final double SCALE = 2.55;

  /**
   * A patch's many logicals overlap, and fail together. So a chip with fewer gains only this share
   * of the distance that its sum implies. It is fitted likewise.
   */
  private static final double SHARE_OF_GAIN = 0.67;

  /** Half of an even logical is a tie, which fails more often than the product says. */
  private static final double EVEN_LENGTH_FACTOR = 1.1;

  /** Less noise than this changes no ranking, and the sums would underflow. */
  private static final double LEAST_WEIGHT = 1e-4;

  /** How many patches of odd distance stand for them all. */
  private static final int PATCHES = 3;

  private final double weight;
  private final int distance;
  private final int smallestPatch;

  /** Stands, for each logical qubit, for the logicals that are too long to be summed. */
  private final double longLogicals;

  private final double[] logSums = new double[PATCHES];

  /** Takes the least distances of the chips to be ranked. */
  public SavingPredictor(NoiseModel noise, int distanceX, int distanceZ) {
    weight = weight(noise);
    distance = Math.min(distanceX, distanceZ);
    smallestPatch = Math.max(3, distance - 1 | 1);
    for (int i = 0; i < PATCHES; i++) {
      int side = smallestPatch + 2 * i;
      long[] patch = RotatedPatch.alone(side);
      logSums[i] = StrictMath.log(sum(patch, CellSets.all(patch.length), side));
    }
    if (!(logSums[1] < logSums[0] && logSums[2] < logSums[1])) {
      throw new BadInputException(
          "this noise is too near the threshold, or above it, for a saving to be sought. Lower p.");
    }
    longLogicals = StrictMath.exp(logSums[PATCHES - 1]) / 4;
  }

  /** Finds q, the chance that a round flips a data qubit, from the circuit of a small patch. */
  private static double weight(NoiseModel noise) {
    if (noise.strengths().values().stream().allMatch(p -> p == 0)) {
      throw new BadInputException("with no noise nothing fails, so there is no saving to seek.");
    }
    Memory patch = Memory.of(Families.open("rotated:3").asCss());
    double flips =
        flips(patch.rounds(3).errorModel(noise)) - flips(patch.rounds(2).errorModel(noise));
    double q = Math.max(0, Math.min(0.5, flips / 3));
    return Math.max(LEAST_WEIGHT, SCALE * Math.sqrt(q * (1 - q)));
  }

  private static double flips(ErrorModel model) {
    return IntStream.range(0, model.errors())
        .filter(error -> model.errorObservables().weight(error) > 0)
        .mapToDouble(model::probability)
        .sum();
  }

  /** Sums the logicals up to two or three longer than {@code shortest}. */
  private double sum(long[] cells, long[] counted, int shortest) {
    double[] weights = new double[(shortest + 3) / 2 * 2 + 1];
    Arrays.setAll(weights, l -> StrictMath.pow(weight, l) * (l % 2 == 0 ? EVEN_LENGTH_FACTOR : 1));
    return new LogicalSums(cells, weights).over(counted);
  }

  /** Returns the saving of a chip with no short logical, up to a factor that all chips share. */
  double predict(ChipSnapshot chip, long[] counted) {
    int k = chip.logicals();
    double sum = sum(chip.cells(), counted, distance);
    return patchQubits(sum / k + longLogicals) * k / (2 * chip.qubits() - k);
  }

  /** The logarithm of a patch's sum is taken as linear between odd distances, and beyond them. */
  private double patchQubits(double sum) {
    double log = StrictMath.log(sum);
    int from = log < logSums[1] ? 1 : 0;
    double steps = from + (log - logSums[from]) / (logSums[from + 1] - logSums[from]);
    double side = Math.max(1, distance + SHARE_OF_GAIN * (smallestPatch + 2 * steps - distance));
    return 2 * side * side - 1;
  }
}
