package org.cellulate.simulate.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.noise.CodeNoise;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.sample.ShotRandom;

/**
 * Erasure at maximum likelihood, at every p in one pass: of almost linear time for a graphlike
 * code.
 *
 * <p>Each qubit draws one uniform number, and is erased at every p above it. If the erased qubits
 * hold r logicals, the best decoder must guess r fair bits. A shot draws which guess is the first
 * wrong one, so it fails with a chance of 1 - 2^-r, and stays failed at every higher p.
 */
final class ErasureSampler implements Sampler {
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

  /**
   * Returns a way to make a sampler for each thread. A level is an index into the rising strengths.
   */
  static Supplier<Sampler> of(StabilizerCode code, double[] strengths) {
    Supplier<ErasedQubits[]> sides = sides(code);
    return () -> new ErasureSampler(sides.get(), code.n(), strengths);
  }

  /** Returns a way to make the counters whose logicals add up to the code's. */
  static Supplier<ErasedQubits[]> sides(StabilizerCode code) {
    List<Supplier<ErasedQubits>> sides = new ArrayList<>();
    if (code.cssForm().isPresent()) {
      // An erased qubit suffers every letter alike, so the letters do not matter.
      CssCode css = code.cssForm().get().code();
      for (Basis type : Basis.values()) {
        sides.add(
            css.isGraphlike() ? byGraph(css, type) : byRank(CodeNoise.flips(css, type, 0), code));
      }
    } else {
      sides.add(byRank(CodeNoise.independent(code, 0, 0), code));
    }
    return () -> sides.stream().map(Supplier::get).toArray(ErasedQubits[]::new);
  }

  private static Supplier<ErasedQubits> byGraph(CssCode code, Basis type) {
    ErasedGraph.Edges edges = ErasedGraph.Edges.of(FaultGraph.of(code, type));
    return () -> new ErasedGraph(edges);
  }

  private static Supplier<ErasedQubits> byRank(ErrorModel model, StabilizerCode code) {
    ErasedColumns.Errors errors = ErasedColumns.Errors.of(model, code.n());
    return () -> new ErasedColumns(errors);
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
