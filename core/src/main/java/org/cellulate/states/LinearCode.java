package org.cellulate.states;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.StabilizerCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Rank;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;

/** The sums of some rows, few enough to be listed one by one. */
final class LinearCode {
  /** Counts have up to this many bits, and the matrices are dense. */
  static final int MAX_LENGTH = 5_000;

  /** Listing may touch 2 to this power of 64-bit words. */
  private static final int MAX_LOG_WORK = 33;

  /** Threads take the sums in blocks of 2 to this power. */
  private static final int LOG_BLOCK = 20;

  private final Metric metric;
  private final int length;
  private final int words;
  private final long[][] basis;

  /**
   * Takes the span of {@code rows}, or refuses if that is too large to list. {@code what} names its
   * members for the user.
   */
  LinearCode(String what, Metric metric, SparseMatrix rows) {
    this.metric = metric;
    length = metric.qubit(rows.columns());
    words = Packed.words(rows.columns());
    int rank = Rank.of(rows);
    int limit = MAX_LOG_WORK - (Integer.SIZE - Integer.numberOfLeadingZeros(words - 1));
    if (rank > limit) {
      throw new BadInputException(
          "this code has 2^%s %s, but at its length at most 2^%s can be listed. Choose a smaller code."
              .formatted(rank, what, limit));
    }
    long[][] all = new long[rows.rows()][];
    Arrays.setAll(all, row -> Packed.of(rows.row(row), words));
    int[] order = IntStream.range(0, rows.columns()).toArray();
    Packed.eliminate(all, all.length, order, Workers::checkInterrupt);
    basis = Arrays.copyOf(all, rank);
  }

  /** Refuses a code with too many qubits or checks for {@code job}. */
  static void requireSmall(String job, StabilizerCode code) {
    if (Math.max(code.n(), code.checks().size()) > MAX_LENGTH) {
      throw new BadInputException(
          "this code has %s and %s, but the limit for %s is %s of each. Choose a smaller code."
              .formatted(
                  Words.count(code.n(), "qubit"),
                  Words.count(code.checks().size(), "check"),
                  job,
                  Words.number(MAX_LENGTH)));
    }
  }

  /** Returns how many sums have each weight, from 0 to the length. */
  List<BigInteger> weights(int threads) {
    return Arrays.stream(cosetWeights(new int[0], threads)).mapToObj(BigInteger::valueOf).toList();
  }

  /** Returns how many sums have each weight once the columns of {@code offset} are added. */
  long[] cosetWeights(int[] offset, int threads) {
    int inner = Math.min(basis.length, LOG_BLOCK);
    int blocks = 1 << (basis.length - inner);
    AtomicInteger next = new AtomicInteger();
    List<long[]> parts =
        Workers.run(
            Math.min(threads, blocks),
            thread -> {
              long[] counts = new long[length + 1];
              for (int block = next.getAndIncrement();
                  block < blocks;
                  block = next.getAndIncrement()) {
                Workers.checkInterrupt();
                long[] sum = Packed.of(offset, words);
                for (int rest = block; rest != 0; rest &= rest - 1) {
                  Packed.add(sum, basis[inner + Integer.numberOfTrailingZeros(rest)]);
                }
                countBlock(sum, inner, counts);
              }
              return counts;
            });
    long[] total = new long[length + 1];
    Arrays.setAll(total, weight -> parts.stream().mapToLong(part -> part[weight]).sum());
    return total;
  }

  /** Walks the sums of the first {@code rows} in Gray-code order, which adds one row a step. */
  private void countBlock(long[] sum, int rows, long[] counts) {
    counts[metric.weight(sum, words)]++;
    if (words == 1) {
      long[] firstWords = Arrays.stream(basis).mapToLong(row -> row[0]).toArray();
      long word = sum[0];
      for (int step = 1; step < 1 << rows; step++) {
        word ^= firstWords[Integer.numberOfTrailingZeros(step)];
        counts[metric.weight(word)]++;
      }
    } else {
      for (int step = 1; step < 1 << rows; step++) {
        Packed.add(sum, basis[Integer.numberOfTrailingZeros(step)]);
        counts[metric.weight(sum, words)]++;
      }
    }
  }
}
