package org.cellulate.simulate.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.noise.CodeNoise;
import org.cellulate.noise.sample.ShotRandom;

/**
 * Erasure at maximum likelihood, at every p in one pass: of almost linear time for a graphlike
 * code.
 *
 * <p>Each qubit draws one uniform number, and is erased at every p above it. If the erased qubits
 * hold r logicals, the best decoder must guess r fair bits. A shot draws which guess is the first
 * wrong one, so it fails with a chance of 1 - 2^-r, and stays failed at every higher p.
 */
public final class ErasureSampler implements Sampler {
  private static final int BUCKETS = 1024;

  private final double[] strengths;
  private final ErasedQubits[] sides;

  /** The first level that can erase a qubit whose draw lies in each bucket. */
  private final int[] firstLevels = new int[BUCKETS];

  private final int[] erased;
  private final double[] draws;
  private final int[] levels;
  private final int[] byLevel;
  private final int[] levelEnds;

  private record Recipe(List<ErasedQubits.Factory> sides, int n, double[] strengths)
      implements SamplerRecipe {
    @Override
    public Supplier<Sampler> build() {
      return () -> new ErasureSampler(counters(sides), n, strengths);
    }
  }

  /** The {@code strengths} rise, and a <em>level</em> is an index into them. */
  public static SamplerRecipe of(StabilizerCode code, double[] strengths) {
    return new Recipe(sides(code), code.n(), strengths);
  }

  /** Returns the X and the Z side of a CSS form, or else one for all. Their logicals add up. */
  static List<ErasedQubits.Factory> sides(StabilizerCode code) {
    if (code.cssForm().isEmpty()) {
      return List.of(ErasedColumns.Errors.of(CodeNoise.independent(code, 0, 0), code.n()));
    }
    // An erased qubit suffers every letter alike, so the letters do not matter.
    CssCode css = code.cssForm().get().code();
    return Stream.of(Basis.values()).map(type -> side(css, type)).toList();
  }

  private static ErasedQubits.Factory side(CssCode code, Basis type) {
    return code.isGraphlike()
        ? ErasedGraph.Edges.of(FaultGraph.of(code, type))
        : ErasedColumns.Errors.of(CodeNoise.flips(code, type, 0), code.n());
  }

  static ErasedQubits[] counters(List<ErasedQubits.Factory> sides) {
    return sides.stream().map(ErasedQubits.Factory::newCounter).toArray(ErasedQubits[]::new);
  }

  private ErasureSampler(ErasedQubits[] sides, int n, double[] strengths) {
    this.sides = sides;
    this.strengths = strengths;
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
    for (ErasedQubits side : sides) {
      side.clear();
    }
    int logicals = 0;
    for (int level = 0, from = 0; level < outcomes.length; from = levelEnds[level++]) {
      for (ErasedQubits side : sides) {
        int others = logicals - side.logicals();
        side.erase(qubits, from, levelEnds[level], wrongGuess - others);
        logicals = others + side.logicals();
      }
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
