package org.cellulate.states;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.cellulate.internal.support.Workers;

/** The MacWilliams identity, which gives the weights of a code's dual from the code's own. */
final class MacWilliams {
  private MacWilliams() {}

  /**
   * Returns the dual's count of each weight. There are 2 {@code letters} for bits and 4 for Pauli
   * operators. Each weight that occurs adds its Krawtchouk numbers, by their three-term recurrence.
   */
  static List<BigInteger> dual(List<BigInteger> counts, int letters) {
    long n = counts.size() - 1L;
    BigInteger[] sums = new BigInteger[counts.size()];
    Arrays.fill(sums, BigInteger.ZERO);
    for (long weight = 0; weight <= n; weight++) {
      Workers.checkInterrupt();
      BigInteger before = BigInteger.ZERO;
      BigInteger term = counts.get((int) weight);
      boolean occurs = term.signum() != 0;
      for (int j = 0; j <= n && occurs; j++) {
        sums[j] = sums[j].add(term);
        BigInteger next =
            term.multiply(BigInteger.valueOf((n - j) * (letters - 1) + j - letters * weight))
                .subtract(before.multiply(BigInteger.valueOf((n - j + 1) * (letters - 1))))
                .divide(BigInteger.valueOf(j + 1L));
        before = term;
        term = next;
      }
    }
    BigInteger size = sums[0];
    return Arrays.stream(sums).map(sum -> sum.divide(size)).toList();
  }
}
