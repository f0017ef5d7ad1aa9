package org.cellulate.gf2.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The span of {@link Packed} vectors of one length that are added one at a time, in echelon form.
 * All dense elimination is done here; {@link Echelon} is for matrices that stay sparse.
 */
public final class Span {
  private final long[] @Nullable [] byPivot;
  private int rank;

  /** Pivots are taken among the first {@code width} bits. Any later bits are carried along. */
  public Span(int width) {
    byPivot = new long[width][];
  }

  public static BitSet bits(int[] indices) {
    BitSet bits = new BitSet();
    for (int index : indices) {
      bits.flip(index);
    }
    return bits;
  }

  /** Takes over {@code vector}, and says whether it lay outside the span. */
  public boolean add(long[] vector) {
    int pivot = reduce(vector);
    if (pivot < 0) {
      return false;
    }
    byPivot[pivot] = vector;
    rank++;
    return true;
  }

  /** Reduces {@code vector} in place. Returns the first bit that stays, or -1 if it is spanned. */
  public int reduce(long[] vector) {
    for (int word = 0; word * Long.SIZE < byPivot.length; word++) {
      while (vector[word] != 0) {
        int bit = word * Long.SIZE + Long.numberOfTrailingZeros(vector[word]);
        if (bit >= byPivot.length) {
          return -1;
        }
        long[] row = byPivot[bit];
        if (row == null) {
          return bit;
        }
        addFrom(word, vector, row);
      }
    }
    return -1;
  }

  /** Clears {@code vector} on every pivot but its own, if it is one of the rows. */
  void clearPivots(long[] vector) {
    for (int bit = Packed.next(vector, 0);
        bit >= 0 && bit < byPivot.length;
        bit = Packed.next(vector, bit + 1)) {
      long[] row = byPivot[bit];
      if (row != null && row != vector) {
        addFrom(bit / Long.SIZE, vector, row);
      }
    }
  }

  private static void addFrom(int word, long[] target, long[] source) {
    for (int i = word; i < target.length; i++) {
      target[i] ^= source[i];
    }
  }

  /** Returns a vector for each pivot, by rising pivot. They are shared, not copied. */
  List<long[]> basis() {
    return Arrays.stream(byPivot).filter(Objects::nonNull).toList();
  }

  public void clear() {
    Arrays.fill(byPivot, null);
    rank = 0;
  }

  public int rank() {
    return rank;
  }
}
