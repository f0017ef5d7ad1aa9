package org.cellulate.states;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.logical.LogicalBasis;

/**
 * How far apart the bit strings of a logical qubit's two states are.
 *
 * <p>Dephasing damps the coherence between two strings by exp(-s γt / 2), where s depends only on
 * how far apart they are. Every expectation is the mean of that over pairs of strings from |0⟩ and
 * X |0⟩. So the pairs are counted by their separation once, and any time is then a short sum.
 */
final class StringSeparations {
  private final Dephasing.Noise noise;

  /** The eigenvalue of the logical Z on |0⟩. */
  private final int sign;

  // Each is the share of some pairs of strings at each separation.
  private final double[] flipped;
  private final double[] withinZero;
  private final double[] withinOne;
  private final double[] between;

  /** Lists the X stabilizers two or three times. */
  StringSeparations(CssCode code, LogicalQubit qubit, Dephasing.Noise noise, int threads) {
    this.noise = noise;
    SparseMatrix checks = code.checks(Basis.X);
    LinearCode stabilizers = new LinearCode("X stabilizers", Metric.BITS, checks);
    LogicalBasis basis = LogicalBasis.of(code);
    int[] zero = Codewords.zeroString(code, basis);
    int[] x = qubit.x().qubits();
    sign = qubit.z().commutesWith(Pauli.of(Basis.X, zero)) == qubit.z().isNegative() ? -1 : 1;
    flipped = new double[x.length + 1];
    if (noise == Dephasing.Noise.LOCAL) {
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
  Dephasing.Expectations at(double gammaT, double theta, double phi) {
    double x = Math.sin(theta) * Math.cos(phi);
    double y = Math.sin(theta) * Math.sin(phi) * sign;
    double coherence = survival(flipped, gammaT);
    double kept = survival(between, gammaT);
    double zero = Math.pow(Math.cos(theta / 2), 2) * survival(withinZero, gammaT);
    double one = Math.pow(Math.sin(theta / 2), 2) * survival(withinOne, gammaT);
    return new Dephasing.Expectations(
        List.of(x * coherence, y * coherence, sign * Math.cos(theta)),
        List.of(x * kept, y * kept, sign * (zero - one)),
        zero + one);
  }

  private double survival(double[] shares, double gammaT) {
    double mean = 0;
    for (int apart = 0; apart < shares.length; apart++) {
      double separation = noise == Dephasing.Noise.GLOBAL ? (double) apart * apart : apart;
      mean += shares[apart] * Math.exp(-separation * gammaT / 2);
    }
    return mean;
  }
}
