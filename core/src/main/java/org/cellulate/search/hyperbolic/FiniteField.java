package org.cellulate.search.hyperbolic;

import org.apache.commons.numbers.primes.Primes;

/** GF(q) for a small prime power. An element's digits in base p are a polynomial's coefficients. */
final class FiniteField {
  private final int size;
  private final int prime;
  private final int[] powers;
  private final int[] logarithms;

  FiniteField(int size) {
    this.size = size;
    prime = Primes.primeFactors(size).get(0);
    powers = new int[size - 1];
    logarithms = new int[size];
    int reduction = 1;
    while (!listPowers(reduction)) {
      reduction++;
    }
  }

  static boolean exists(int size) {
    return size > 1 && Primes.primeFactors(size).stream().distinct().count() == 1;
  }

  /**
   * Lists the powers of x, given what its first power beyond the digits reduces to, and says
   * whether they are all the elements but zero.
   */
  private boolean listPowers(int reduction) {
    int power = 1;
    for (int exponent = 0; exponent < powers.length; exponent++) {
      if (exponent > 0 && power == 1) {
        return false;
      }
      powers[exponent] = power;
      logarithms[power] = exponent;
      int carry = power * prime / size;
      power = power * prime % size;
      for (int i = 0; i < carry; i++) {
        power = add(power, reduction);
      }
    }
    return power == 1;
  }

  int size() {
    return size;
  }

  int add(int a, int b) {
    int sum = 0;
    for (int digit = 1; digit < size; digit *= prime) {
      sum += (a / digit + b / digit) % prime * digit;
    }
    return sum;
  }

  int negate(int a) {
    return multiply(a, prime - 1);
  }

  int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : powers[(logarithms[a] + logarithms[b]) % powers.length];
  }

  int divide(int a, int b) {
    return multiply(a, powers[(powers.length - logarithms[b]) % powers.length]);
  }
}
