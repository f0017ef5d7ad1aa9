package org.cellulate.states;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.internal.support.Json;
import org.cellulate.logical.LogicalBasis;
import org.jspecify.annotations.Nullable;

/**
 * A logical qubit in the state cos(θ/2) |0⟩ + e^(iφ) sin(θ/2) X |0⟩, under Gaussian dephasing.
 *
 * <p>The noise damps the coherence between two bit strings by exp(-s γt / 2), where s depends only
 * on how far apart they are. Every expectation is the mean of that over pairs of strings from |0⟩
 * and X |0⟩. So the pairs are counted by their separation once, and any time is then a short sum.
 */
public final class Dephasing {
  /** Whether all qubits feel the same field. */
  public enum Noise {
    /** One field: s is the square of the difference between two strings' weights. */
    GLOBAL,
    /** A field for each qubit: s is the Hamming distance. */
    LOCAL
  }

  /**
   * The expectations at one time, where P projects on the code space.
   *
   * @param bloch those of the logical X, Y and Z
   * @param projected those of the same three times P
   * @param population that of P
   */
  public record State(List<Double> bloch, List<Double> projected, double population) {
    /** Returns the {@code dephase} object, ready for {@link Json}. */
    public Map<String, @Nullable Object> report() {
      return Json.object("bloch", bloch, "projected", projected, "population", population);
    }
  }

  private final Noise noise;

  /** The eigenvalue of the logical Z on |0⟩. */
  private final int sign;

  // Each is the share of some pairs of strings at each separation.
  private final double[] flipped;
  private final double[] withinZero;
  private final double[] withinOne;
  private final double[] between;

  /** Lists the X stabilizers two or three times. */
  public Dephasing(CssCode code, LogicalQubit qubit, Noise noise, int threads) {
    this.noise = noise;
    LinearCode.requireSmall("dephasing", code);
    SparseMatrix checks = code.checks(Basis.X);
    LinearCode stabilizers = new LinearCode("X stabilizers", Metric.BITS, checks);
    LogicalBasis basis = LogicalBasis.of(code);
    qubit.requireOf(code, basis);
    int[] zero = Codewords.zeroString(code, basis);
    int[] x = qubit.x().qubits();
    sign = qubit.z().commutesWith(Pauli.of(Basis.X, zero)) == qubit.z().isNegative() ? -1 : 1;
    flipped = new double[x.length + 1];
    if (noise == Noise.LOCAL) {
      flipped[x.length] = 1;
      withinZero = shares(stabilizers.cosetWeights(new int[0], threads));
      withinOne = withinZero;
      between = shares(stabilizers.cosetWeights(x, threads));
      return;
    }
    int[] one = IntStream.concat(Arrays.stream(zero), Arrays.stream(x)).toArray();
    double[] zeroWeights = shares(stabilizers.cosetWeights(zero, threads));
    double[] oneWeights = shares(stabilizers.cosetWeights(one, threads));
    withinZero = differences(zeroWeights, zeroWeights);
    withinOne = differences(oneWeights, oneWeights);
    between = differences(zeroWeights, oneWeights);
    // Flipping a string with w ones under X changes its weight by |X| - 2w.
    SparseMatrix.Builder underX = SparseMatrix.builder(x.length);
    IntStream.range(0, checks.rows()).forEach(row -> underX.addRow(places(checks.row(row), x)));
    LinearCode punctured = new LinearCode("X stabilizers", Metric.BITS, underX.build());
    double[] ones = shares(punctured.cosetWeights(places(zero, x), threads));
    for (int w = 0; w < ones.length; w++) {
      flipped[Math.abs(x.length - 2 * w)] += ones[w];
    }
  }

  /** Returns where in {@code sorted} each of {@code qubits} is, leaving out those that are not. */
  private static int[] places(int[] qubits, int[] sorted) {
    return Arrays.stream(qubits)
        .map(q -> Arrays.binarySearch(sorted, q))
        .filter(i -> i >= 0)
        .toArray();
  }

  private static double[] shares(long[] counts) {
    double total = (double) Arrays.stream(counts).sum();
    return Arrays.stream(counts).mapToDouble(count -> count / total).toArray();
  }

  private static double[] differences(double[] first, double[] second) {
    double[] shares = new double[first.length];
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < second.length; j++) {
        shares[Math.abs(i - j)] += first[i] * second[j];
      }
    }
    return shares;
  }

  /** Returns the expectations after a time {@code gammaT}, in units of 1/γ. */
  public State at(double gammaT, double theta, double phi) {
    double x = Math.sin(theta) * Math.cos(phi);
    double y = Math.sin(theta) * Math.sin(phi) * sign;
    double coherence = survival(flipped, gammaT);
    double kept = survival(between, gammaT);
    double zero = Math.pow(Math.cos(theta / 2), 2) * survival(withinZero, gammaT);
    double one = Math.pow(Math.sin(theta / 2), 2) * survival(withinOne, gammaT);
    return new State(
        List.of(x * coherence, y * coherence, sign * Math.cos(theta)),
        List.of(x * kept, y * kept, sign * (zero - one)),
        zero + one);
  }

  private double survival(double[] shares, double gammaT) {
    double mean = 0;
    for (int apart = 0; apart < shares.length; apart++) {
      double separation = noise == Noise.GLOBAL ? (double) apart * apart : apart;
      mean += shares[apart] * Math.exp(-separation * gammaT / 2);
    }
    return mean;
  }
}
