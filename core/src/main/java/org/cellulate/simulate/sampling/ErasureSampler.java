package org.cellulate.simulate.sampling;

import java.util.Arrays;
import java.util.List;

/**
 * Erasure at maximum likelihood, at every p in one pass of almost linear time.
 *
 * <p>Each qubit draws one uniform number, and is erased at every p above it. If the erased qubits
 * hold r logicals, the best decoder must guess r fair bits. A shot draws which guess is the first
 * wrong one, so it fails with a chance of 1 - 2^-r, and stays failed at every higher p.
 */
final class ErasureSampler implements Sampler {
  private static final int BUCKETS = 1024;

  private final double[] strengths;
  private final ErasedSide x;
  private final ErasedSide z;

  /** The first level that can erase a qubit whose draw lies in each bucket. */
  private final int[] firstLevels = new int[BUCKETS];

  private final int[] erased;
  private final double[] draws;
  private final int[] levels;
  private final int[] byLevel;
  private final int[] levelEnds;

  /** The {@code strengths} rise, and a level is an index into them. */
  ErasureSampler(List<ErasedSide.Edges> sides, double[] strengths) {
    this.strengths = strengths;
    x = new ErasedSide(sides.get(0));
    z = new ErasedSide(sides.get(1));
    int n = sides.get(0).signatures().length;
    erased = new int[n];
    draws = new double[n];
    levels = new int[strengths.length > 1 ? n : 0];
    byLevel = new int[levels.length];
    levelEnds = new int[strengths.length + 1];
    for (int bucket = 0, level = 0; bucket < BUCKETS; bucket++) {
      while (level < strengths.length && strengths[level] * BUCKETS <= bucket) {
        level++;
      }
      firstLevels[bucket] = level;
    }
  }

  @Override
  public void shoot(ShotRandom random, int[] outcomes) {
    int wrongGuess = 1 + Long.numberOfTrailingZeros(random.nextLong());
    int[] qubits = sortByLevel(draw(random, strengths[outcomes.length - 1]), outcomes.length);
    x.clear();
    z.clear();
    for (int level = 0, from = 0; level < outcomes.length; from = levelEnds[level++]) {
      x.erase(qubits, from, levelEnds[level], wrongGuess - z.logicals());
      z.erase(qubits, from, levelEnds[level], wrongGuess - x.logicals());
      int logicals = x.logicals() + z.logicals();
      outcomes[level] = (logicals > 0 ? UNCORRECTABLE : 0) | (logicals >= wrongGuess ? FAILED : 0);
    }
  }

  /** Lists the qubits that are erased at {@code p}, without a branch to mispredict. */
  private int draw(ShotRandom random, double p) {
    int count = 0;
    for (int qubit = 0; qubit < erased.length; qubit++) {
      double draw = random.nextUniform();
      erased[count] = qubit;
      draws[count] = draw;
      count += (int) (Double.doubleToRawLongBits(draw - p) >>> 63);
    }
    return count;
  }

  /** Sorts by counting, which keeps each level in the order of memory. */
  private int[] sortByLevel(int count, int wanted) {
    if (wanted == 1) {
      levelEnds[0] = count;
      return erased;
    }
    Arrays.fill(levelEnds, 0, wanted + 1, 0);
    for (int i = 0; i < count; i++) {
      int level = firstLevels[(int) (draws[i] * BUCKETS)];
      while (draws[i] >= strengths[level]) {
        level++;
      }
      levels[i] = level;
      levelEnds[level + 1]++;
    }
    for (int level = 1; level < wanted; level++) {
      levelEnds[level] += levelEnds[level - 1];
    }
    for (int i = 0; i < count; i++) {
      byLevel[levelEnds[levels[i]]++] = erased[i];
    }
    return byLevel;
  }
}
