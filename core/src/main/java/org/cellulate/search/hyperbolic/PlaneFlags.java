package org.cellulate.search.hyperbolic;

import static org.cellulate.search.hyperbolic.TriangleGroup.EDGE;
import static org.cellulate.search.hyperbolic.TriangleGroup.VERTEX;

import java.math.BigInteger;
import org.apache.commons.numbers.primes.Primes;
import org.cellulate.internal.support.WordTable;

/**
 * Numbers the flags of the infinite tiling as they are met. A flag is the image of one vector under
 * the group's reflection representation, taken modulo a large prime so that nothing is rounded.
 */
final class PlaneFlags {
  private final WordTable vectors = new WordTable();
  private final int prime;
  private final long faceWeight;
  private final long vertexWeight;

  /** Starts with flag 0. */
  PlaneFlags(TriangleGroup group) {
    int step = group.r() * group.s();
    int candidate = (1 << 30) / step * step + 1;
    while (!Primes.isPrime(candidate)) {
      candidate += step;
    }
    prime = candidate;
    faceWeight = weight(group.r());
    vertexWeight = weight(group.s());
    // Any vector will do that lies on no mirror nearby, as all but a few do.
    add(arbitrary(1), arbitrary(2), arbitrary(3));
  }

  private long arbitrary(int index) {
    return Math.floorMod(WordTable.scramble(index), prime);
  }

  /** Returns 4cos²(π/order), which is 2 + z + 1/z for a primitive root of unity z. */
  private long weight(int order) {
    BigInteger modulus = BigInteger.valueOf(prime);
    for (long base = 2; ; base++) {
      long root =
          BigInteger.valueOf(base)
              .modPow(BigInteger.valueOf((prime - 1) / order), modulus)
              .longValue();
      long power = root;
      for (int exponent = 1; power != 1; exponent++, power = power * root % prime) {
        if (exponent == order - 1) {
          return (2 + root + power) % prime;
        }
      }
    }
  }

  int flags() {
    return vectors.count();
  }

  /** Numbers the image of a flag in a mirror, and says whether it is new. */
  boolean visit(int flag, int mirror) {
    long x = vectors.low(flag) >> 32;
    long z = (int) vectors.low(flag);
    long y = vectors.high(flag);
    return switch (mirror) {
      case VERTEX -> add(faceWeight * y - x, y, z);
      case EDGE -> add(x, x + z - y, z);
      default -> add(x, y, vertexWeight * y - z);
    };
  }

  private boolean add(long x, long y, long z) {
    int known = flags();
    long low = (long) Math.floorMod(x, prime) << 32 | Math.floorMod(z, prime);
    return vectors.number(low, Math.floorMod(y, prime)) == known;
  }
}
