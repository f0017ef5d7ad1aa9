package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cellulate.gf2.algebra.Echelon;

/** Decides by elimination whether a hypergraph has a logical at all, and finds some if so. */
final class AnyLogical {
  private AnyLogical() {}

  /** Returns the errors of a logical, rising, or none. It is the lightest of up to 64. */
  static int[] of(Hypergraph errors) {
    Echelon form = new Echelon(errors.detectors().transpose(), new BitSet());
    long[] low = new long[errors.size()];
    long[] high = new long[errors.size()];
    Arrays.setAll(low, errors.signatures()::low);
    Arrays.setAll(high, errors.signatures()::high);
    form.reduce(low);
    form.reduce(high);
    int[] closing = IntStream.range(0, low.length).filter(e -> (low[e] | high[e]) != 0).toArray();
    int count = Math.min(Long.SIZE, closing.length);
    long[] values = new long[errors.size()];
    for (int bit = 0; bit < count; bit++) {
      values[closing[(int) ((long) bit * closing.length / count)]] = 1L << bit;
    }
    return form.solutions(values, count).stream()
        .min(Comparator.comparingInt(logical -> logical.length))
        .orElse(new int[0]);
  }
}
