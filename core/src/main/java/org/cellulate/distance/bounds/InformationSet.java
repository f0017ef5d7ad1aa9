package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.internal.support.IntList;

/**
 * A reduced basis whose pivots avoid, as far as they can, the qubits of earlier information sets.
 *
 * <p>The rows that pivot on one qubit are a group, which offers one choice, or three for X, Y and
 * Z. A sum of choices from t groups acts on each of those t qubits.
 */
final class InformationSet {
  private static final double COST_OF_A_HEAD = 30;
  private static final double HOPELESS = 1e30;

  /** The choices, group after group. */
  final long[][] choices;

  /** For each choice, one word of the qubits that have no pivot. It shows most sums to be heavy. */
  final long[] sketches;

  final int sketchQubits;
  final Metric metric;

  /** For each choice, where the next group starts. */
  final int[] nextGroup;

  final int groups;

  /** How many groups lie on the qubits of earlier sets. */
  final int overlap;

  /** Every sum of up to this many groups has been visited. */
  int done;

  private final long[] pivotMask;

  /** Adds this set's qubits to {@code taken}. */
  InformationSet(
      GeneratorMatrix generators, BitSet taken, SplittableRandom random, Deadline deadline) {
    metric = generators.sector.metric();
    int[] shuffled = generators.sector.shuffledColumns(random);
    int[] order =
        IntStream.concat(
                Arrays.stream(shuffled).filter(column -> !taken.get(metric.qubit(column))),
                Arrays.stream(shuffled).filter(column -> taken.get(metric.qubit(column))))
            .toArray();
    long[][] rows = generators.copyOfRows();
    int[] pivots = Packed.eliminate(rows, rows.length, order, deadline::check);
    pivotMask = Packed.of(pivots, generators.words);
    List<long[]> all = new ArrayList<>();
    IntList next = new IntList();
    BitSet qubits = new BitSet();
    int row = 0;
    while (row < rows.length) {
      int qubit = metric.qubit(pivots[row]);
      qubits.set(qubit);
      all.add(rows[row++]);
      if (row < rows.length && metric.qubit(pivots[row]) == qubit) {
        all.add(GeneratorMatrix.sum(rows[row - 1], rows[row]));
        all.add(rows[row++]);
      }
      while (next.size() < all.size()) {
        next.add(all.size());
      }
    }
    choices = all.toArray(long[][]::new);
    nextGroup = next.toArray();
    groups = qubits.cardinality();
    int[] sketched =
        Arrays.stream(shuffled)
            .filter(column -> !qubits.get(metric.qubit(column)))
            .limit(Long.SIZE)
            .toArray();
    sketchQubits = metric.qubit(sketched.length);
    sketches = all.stream().mapToLong(choice -> gather(choice, sketched)).toArray();
    qubits.andNot(taken);
    overlap = groups - qubits.cardinality();
    taken.or(qubits);
  }

  private static long gather(long[] vector, int[] columns) {
    long word = 0;
    for (int i = 0; i < columns.length; i++) {
      word |= Packed.has(vector, columns[i]) ? 1L << i : 0;
    }
    return word;
  }

  /** Returns the weight that any vector not yet visited has on this set's own qubits. */
  double bound(int visited) {
    return visited >= groups ? Double.POSITIVE_INFINITY : Math.max(0, visited + 1 - overlap);
  }

  /** Returns the fewest groups whose sums must be visited to raise the bound. */
  int nextUseful(int visited) {
    return Math.max(visited + 1, overlap);
  }

  /**
   * Returns an estimate, never too low, of the sums of {@code size} groups out of {@code among}.
   */
  double sums(int among, int size) {
    double sums = 1;
    for (int i = 0; i < size; i++) {
      sums *= (double) (among - i) / (i + 1) * choices.length / groups;
    }
    return sums;
  }

  /**
   * Estimates the cost of the sums of more than {@code from} groups and at most {@code to}, when
   * those heavier than {@code limit} are of no interest.
   */
  double cost(int from, int to, int limit) {
    double total = 0;
    for (int size = from + 1; size <= Math.min(to, limit) && total < HOPELESS; size++) {
      int tail = TailSums.groupsFor(this, size);
      total +=
          sums(groups, size) * SketchIndex.scannedShare(this, limit - size)
              + COST_OF_A_HEAD * (sums(groups - tail, size - tail) + sums(groups, tail));
    }
    return total;
  }

  /** Says whether {@code vector} is among the sums that have been visited. */
  boolean hasVisited(long[] vector) {
    int size = 0;
    for (int i = 0; i < pivotMask.length; i++) {
      size += metric.weight(vector[i] & pivotMask[i]);
    }
    return size <= done;
  }
}
