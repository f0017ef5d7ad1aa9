package org.cellulate.states;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.code.BruteForce;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.SampleCodes;
import org.cellulate.code.StabilizerCode;

/** States as all 2^n real amplitudes, as an oracle. Qubit q is bit q of the index. */
final class Amplitudes {
  private Amplitudes() {}

  /** Reads signed bit strings, and normalises their sum. */
  static double[] of(List<String> strings, int n) {
    double[] state = new double[1 << n];
    for (String string : strings) {
      String bits = new StringBuilder(string.replace("-", "")).reverse().toString();
      state[Integer.parseInt(bits, 2)] +=
          (string.startsWith("-") ? -1 : 1) / Math.sqrt(strings.size());
    }
    return state;
  }

  /** Applies an operator that has no Y. */
  static double[] apply(Pauli operator, double[] state) {
    long packed = BruteForce.pack(operator);
    double[] result = new double[state.length];
    for (int i = 0; i < state.length; i++) {
      boolean odd = Long.bitCount(i & packed >>> 32) % 2 == 1;
      result[i ^ (int) packed] = odd == operator.isNegative() ? state[i] : -state[i];
    }
    return result;
  }

  static double[] project(StabilizerCode code, double[] state) {
    double[] result = state.clone();
    for (Pauli check : code.checks()) {
      double[] image = apply(check, result);
      Arrays.setAll(result, i -> (result[i] + image[i]) / 2);
    }
    return result;
  }

  static double overlap(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(i -> first[i] * second[i]).sum();
  }

  /** Returns a random CSS code whose checks have random signs that fit together. */
  static CssCode signedCode(int n, Random random) {
    Pauli frame = SampleCodes.pauli(random.nextInt(1 << n), random.nextInt(1 << n));
    List<Pauli> checks =
        SampleCodes.random(n, true, random).checks().stream()
            .map(check -> check.commutesWith(frame) ? check : check.negate())
            .toList();
    return (CssCode) StabilizerCode.of(n, checks);
  }
}
