package org.cellulate.search.hyperbolic;

import java.util.ArrayList;
import java.util.List;

/** Trial division. */
final class Primes {
  private Primes() {}

  /** Returns the prime factors in rising order, each as often as it divides. */
  static List<Integer> factors(int number) {
    List<Integer> factors = new ArrayList<>();
    int rest = number;
    for (int divisor = 2; divisor <= rest / divisor; divisor++) {
      for (; rest % divisor == 0; rest /= divisor) {
        factors.add(divisor);
      }
    }
    if (rest > 1) {
      factors.add(rest);
    }
    return factors;
  }

  static boolean isPrime(int number) {
    return factors(number).size() == 1;
  }
}
