package org.cellulate.gf2.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The span of vectors over GF(2) that are added one at a time, kept in echelon form. */
public final class Span {
  private final @Nullable BitSet[] byPivot;
  private int rank;

  /** Pivots are taken among the first {@code width} bits. Any later bits are carried along. */
  public Span(int width) {
    byPivot = new BitSet[width];
  }

  public static BitSet bits(int[] indices) {
    BitSet bits = new BitSet();
    for (int index : indices) {
      bits.flip(index);
    }
    return bits;
  }

  /** Takes over {@code vector}, and says whether it lay outside the span. */
  public boolean add(BitSet vector) {
    int pivot = reduce(vector);
    if (pivot < 0) {
      return false;
    }
    byPivot[pivot] = vector;
    rank++;
    return true;
  }

  /** Reduces {@code vector} in place. Returns the first bit that stays, or -1 if it is spanned. */
  public int reduce(BitSet vector) {
    for (int bit = vector.nextSetBit(0);
        bit >= 0 && bit < byPivot.length;
        bit = vector.nextSetBit(bit)) {
      BitSet row = byPivot[bit];
      if (row == null) {
        return bit;
      }
      vector.xor(row);
    }
    return -1;
  }

  /** Returns a vector for each pivot, by rising pivot. They are shared, not copied. */
  List<BitSet> basis() {
    return Arrays.stream(byPivot).filter(Objects::nonNull).toList();
  }

  public int rank() {
    return rank;
  }
}
