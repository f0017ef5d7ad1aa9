package org.cellulate.states;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.Vectors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.internal.support.Workers;

/**
 * The levels of the Hamiltonian that is minus the sum of a code's checks. Immutable.
 *
 * <p>Each syndrome that can occur has 2^k states, and each failed check costs 2. The syndromes are
 * a linear code whose dual is the relations among the checks, so the smaller of the two is listed.
 * A connected surface has at most one relation of each type.
 */
public final class Spectrum {
  /** An energy, and the dimension of its eigenspace. */
  public record Level(int energy, BigInteger degeneracy) {}

  private final List<Level> levels;

  private Spectrum(List<Level> levels) {
    this.levels = levels;
  }

  /** Finds the levels on every core. */
  public static Spectrum of(StabilizerCode code) {
    return of(code, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Finds the levels exactly.
   *
   * @throws org.cellulate.BadInputException if the code has more than 5,000 qubits or checks, or
   *     both its syndromes and its relations are too many to list
   */
  public static Spectrum of(StabilizerCode code, int threads) {
    Workers.requireThreads(threads);
    LinearCode.requireSmall("a spectrum", code);
    List<BigInteger> syndromes =
        code instanceof CssCode css
            ? product(
                syndromes(css.checks(Basis.X), threads), syndromes(css.checks(Basis.Z), threads))
            : syndromes(Vectors.stabilizers(code), threads);
    int checks = code.checks().size();
    return new Spectrum(
        IntStream.rangeClosed(0, checks)
            .filter(failed -> syndromes.get(failed).signum() > 0)
            .mapToObj(
                failed -> new Level(2 * failed - checks, syndromes.get(failed).shiftLeft(code.k())))
            .toList());
  }

  /** Returns how many syndromes have each weight. */
  private static List<BigInteger> syndromes(SparseMatrix checks, int threads) {
    SparseMatrix ofErrors = checks.transpose();
    Sector relations = Sector.of(Metric.BITS, ofErrors, SparseMatrix.of(checks.rows()));
    if (2 * relations.dimension() > checks.rows()) {
      return new LinearCode("syndromes", Metric.BITS, ofErrors).weights(threads);
    }
    int[][] rows = relations.logicals(relations.dimension()).toArray(int[][]::new);
    LinearCode dual =
        new LinearCode(
            "relations among its checks", Metric.BITS, SparseMatrix.of(checks.rows(), rows));
    return MacWilliams.dual(dual.weights(threads), 2);
  }

  /** Multiplies two polynomials. */
  private static List<BigInteger> product(List<BigInteger> first, List<BigInteger> second) {
    BigInteger[] product = new BigInteger[first.size() + second.size() - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < first.size(); i++) {
      Workers.checkInterrupt();
      for (int j = 0; j < second.size(); j++) {
        product[i + j] = product[i + j].add(first.get(i).multiply(second.get(j)));
      }
    }
    return List.of(product);
  }

  /** Returns the levels, lowest first. */
  public List<Level> levels() {
    return levels;
  }
}
