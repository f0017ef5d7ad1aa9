package org.cellulate.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.code.CssCode;
import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;

class DephasingTest {
  private static final double TIME = 0.4;
  private static final double THETA = 0.9;
  private static final double PHI = 2.2;

  @Test
  void expectationsAgreeWithTheWholeDensityMatrix() {
    Random random = new Random(11);
    for (int trial = 0; trial < 60; trial++) {
      CssCode code = Amplitudes.signedCode(2 + trial % 5, random);
      LogicalQubit first = LogicalQubit.first(code);
      LogicalQubit qubit =
          new LogicalQubit(
              random.nextBoolean() ? first.x() : first.x().negate(),
              random.nextBoolean() ? first.z() : first.z().negate());
      for (Dephasing.Noise noise : Dephasing.Noise.values()) {
        Dephasing.Expectations found =
            Dephasing.of(code, noise)
                .withState(THETA, PHI)
                .withLogicals(qubit.x(), qubit.z())
                .withThreads(1)
                .at(TIME);
        Matrix rho = new Matrix(code, qubit, noise);
        rho.assertVector(found.bloch(), state -> state);
        rho.assertVector(found.projected(), state -> Amplitudes.project(code, state));
        assertThat(found.population())
            .isCloseTo(rho.trace(rho.real, state -> Amplitudes.project(code, state)), within(1e-9));
      }
    }
  }

  @Test
  void timesAndAnglesThatAreNoneAreRefused() {
    Dephasing qubit = Dephasing.of(Families.rotated(3, 3).code(), Dephasing.Noise.LOCAL);
    assertThatThrownBy(() -> qubit.at(-1)).hasMessageContaining("zero or more");
    assertThatThrownBy(() -> qubit.withState(Double.NaN, 0)).hasMessageContaining("finite");
    assertThatThrownBy(() -> qubit.withThreads(0)).hasMessageContaining("threads");
  }

  /** The density matrix after the noise, column by column. */
  private static final class Matrix {
    final LogicalQubit qubit;
    final double[][] real;
    final double[][] imaginary;

    Matrix(CssCode code, LogicalQubit qubit, Dephasing.Noise noise) {
      this.qubit = qubit;
      double[] zero =
          Amplitudes.of(Codewords.of(code).states().values().iterator().next(), code.n());
      double[] one = Amplitudes.apply(qubit.x(), zero);
      int size = zero.length;
      double[] re = new double[size];
      double[] im = new double[size];
      Arrays.setAll(
          re, i -> Math.cos(THETA / 2) * zero[i] + Math.cos(PHI) * Math.sin(THETA / 2) * one[i]);
      Arrays.setAll(im, i -> Math.sin(PHI) * Math.sin(THETA / 2) * one[i]);
      real = new double[size][size];
      imaginary = new double[size][size];
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          int delta = Integer.bitCount(a) - Integer.bitCount(b);
          int apart = noise == Dephasing.Noise.GLOBAL ? delta * delta : Integer.bitCount(a ^ b);
          double decay = Math.exp(-apart * TIME / 2);
          real[b][a] = decay * (re[a] * re[b] + im[a] * im[b]);
          imaginary[b][a] = decay * (im[a] * re[b] - re[a] * im[b]);
        }
      }
    }

    double trace(double[][] columns, UnaryOperator<double[]> operator) {
      return IntStream.range(0, columns.length)
          .mapToDouble(i -> operator.apply(columns[i])[i])
          .sum();
    }

    /** Y is iXZ, so its expectation comes from the imaginary part. */
    void assertVector(List<Double> found, UnaryOperator<double[]> before) {
      UnaryOperator<double[]> z = state -> Amplitudes.apply(qubit.z(), before.apply(state));
      double[] expected = {
        trace(real, state -> Amplitudes.apply(qubit.x(), before.apply(state))),
        -trace(imaginary, state -> Amplitudes.apply(qubit.x(), z.apply(state))),
        trace(real, z)
      };
      assertThat(found.stream().mapToDouble(Double::doubleValue).toArray())
          .containsExactly(expected, within(1e-9));
    }
  }
}
