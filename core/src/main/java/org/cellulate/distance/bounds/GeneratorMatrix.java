package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Sector;

/**
 * A dense basis of the vectors that no check sees. Each row ends in two more words, its signature,
 * so a sum of rows is a logical exactly when those are not zero.
 */
final class GeneratorMatrix {
  /** Each thread, and each information set, holds a copy. */
  private static final double MAX_WORDS = 1 << 21;

  final Sector sector;

  /** The words of a row before its signature. */
  final int words;

  private final long[][] rows;

  GeneratorMatrix(Sector sector, Signatures signatures, Deadline deadline) {
    this.sector = sector;
    words = Packed.words(sector.columns());
    SparseMatrix stabilizers = sector.stabilizers();
    List<int[]> vectors = new ArrayList<>(sector.logicals(sector.dimension()));
    IntStream.range(0, stabilizers.rows()).forEach(row -> vectors.add(stabilizers.row(row)));
    long[][] all = new long[vectors.size()][];
    for (int i = 0; i < all.length; i++) {
      all[i] = Packed.of(vectors.get(i), words + 2);
      for (int column : vectors.get(i)) {
        all[i][words] ^= signatures.low(column);
        all[i][words + 1] ^= signatures.high(column);
      }
    }
    int[] order = IntStream.range(0, sector.columns()).toArray();
    rows = Arrays.copyOf(all, Packed.eliminate(all, all.length, order, deadline::check).length);
  }

  /** Estimates the cost of one elimination. It is infinite where the matrix would be too large. */
  static double cost(Sector sector) {
    double rows = (double) sector.stabilizers().rows() + sector.dimension();
    double words = Packed.words(sector.columns()) + 2.0;
    return rows * words > MAX_WORDS
        ? Double.POSITIVE_INFINITY
        : rows * rows * (words / 2 + 8) + 10.0 * sector.columns();
  }

  long[][] copyOfRows() {
    return Arrays.stream(rows).map(long[]::clone).toArray(long[][]::new);
  }

  /** Says whether a sum of rows is a logical. */
  boolean isLogical(long[] sum) {
    return (sum[words] | sum[words + 1]) != 0;
  }

  static long[] sum(long[] first, long[] second) {
    long[] sum = first.clone();
    Packed.add(sum, second);
    return sum;
  }
}
