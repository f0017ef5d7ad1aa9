package org.cellulate.gf2.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;

/**
 * The errors of one kind on a code, as vectors. A logical is a vector that no check sees and that
 * is no sum of stabilizers. A CSS code has two sectors, each the other's dual; any other has one.
 *
 * <p>One matrix is eliminated, and then the other on the columns that are not yet pivots. Each
 * column left over extends to one logical here and one in the dual, and those two share no other
 * column with any of the others: this is the standard form of a stabilizer code.
 */
public final class Sector {
  private static final int MAX_PROBES = 128;

  private final Metric metric;
  private final SparseMatrix checks;
  private final SparseMatrix stabilizers;
  private final Echelon checkForm;
  private final Echelon stabilizerForm;
  private final int[] free;

  private Sector(
      Metric metric,
      SparseMatrix checks,
      SparseMatrix stabilizers,
      Echelon checkForm,
      Echelon stabilizerForm) {
    this.metric = metric;
    this.checks = checks;
    this.stabilizers = stabilizers;
    this.checkForm = checkForm;
    this.stabilizerForm = stabilizerForm;
    BitSet unused = checkForm.pivots();
    unused.or(stabilizerForm.pivots());
    unused.flip(0, checks.columns());
    free = unused.stream().toArray();
  }

  /** Each row of {@code checks} must share an even number of columns with each stabilizer. */
  public static Sector of(Metric metric, SparseMatrix checks, SparseMatrix stabilizers) {
    // The sparser matrix fills in less, and its pivots then thin out the other.
    if (checks.ones() < stabilizers.ones()) {
      return of(metric, stabilizers, checks).dual();
    }
    Echelon first = new Echelon(stabilizers, new BitSet());
    return new Sector(metric, checks, stabilizers, new Echelon(checks, first.pivots()), first);
  }

  /** Exchanges checks and stabilizers. Logical i there overlaps only logical i here oddly. */
  public Sector dual() {
    return new Sector(
        metric,
        /* checks= */ stabilizers,
        /* stabilizers= */ checks,
        /* checkForm= */ stabilizerForm,
        /* stabilizerForm= */ checkForm);
  }

  public Metric metric() {
    return metric;
  }

  public SparseMatrix checks() {
    return checks;
  }

  public SparseMatrix stabilizers() {
    return stabilizers;
  }

  public int columns() {
    return checks.columns();
  }

  public int qubits() {
    return metric.qubit(columns());
  }

  /** Returns the number of independent logicals. */
  public int dimension() {
    return free.length;
  }

  /** Returns the first {@code count} of a basis of the logicals, each as rising columns. */
  public List<int[]> logicals(int count) {
    return checkForm.solutionsWith(free, count, columns());
  }

  /**
   * Returns a basis of the logicals or, if that has more than 128, as many random sums of it. A
   * linear test that some logical fails is then passed by all of these with a chance of 2^-128.
   */
  public List<int[]> probes() {
    if (dimension() <= MAX_PROBES) {
      return logicals(dimension());
    }
    SplittableRandom random = new SplittableRandom(0);
    List<int[]> probes = new ArrayList<>();
    while (probes.size() < MAX_PROBES) {
      long[] values = new long[columns()];
      for (int column : free) {
        values[column] = random.nextLong();
      }
      probes.addAll(checkForm.solutions(values, Long.SIZE));
    }
    return probes;
  }

  /** Returns every column: the qubits in a random order, with each one's columns together. */
  public int[] shuffledColumns(SplittableRandom random) {
    int[] qubits = new int[qubits()];
    for (int i = 0; i < qubits.length; i++) {
      int other = random.nextInt(i + 1);
      qubits[i] = qubits[other];
      qubits[other] = i;
    }
    int each = metric.columnsPerQubit();
    int[] order = new int[columns()];
    Arrays.setAll(order, i -> qubits[i / each] * each + i % each);
    return order;
  }
}
