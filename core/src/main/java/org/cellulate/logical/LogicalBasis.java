package org.cellulate.logical;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.CssForm;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.SubsystemCode;
import org.cellulate.code.gauge.CssGauge;
import org.cellulate.code.homology.LocalBasis;
import org.cellulate.code.homology.ShortBasis;
import org.cellulate.code.homology.Vectors;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/**
 * A logical X and a logical Z for each logical qubit of a code. Immutable.
 *
 * <p>Each commutes with every check. {@code x(i)} anticommutes with {@code z(i)}, and every other
 * pair commutes. In a CSS code {@code x(i)} is all X and {@code z(i)} is all Z, and in a code with
 * a {@link CssForm} they are so in that form.
 */
public final class LogicalBasis {
  private final List<Pauli> x;
  private final List<Pauli> z;

  private LogicalBasis(List<Pauli> x, List<Pauli> z) {
    this.x = x;
    this.z = z;
  }

  /**
   * Returns a basis of light operators, the same one each time. They need not be the lightest, so
   * their weights do not give the distance. A graphlike code needs no matrices.
   *
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   */
  public static LogicalBasis of(StabilizerCode code) {
    if (code instanceof CssCode css && css.isGraphlike()) {
      ShortBasis basis = LocalBasis.of(css);
      return new LogicalBasis(operators(basis.x(), Basis.X), operators(basis.z(), Basis.Z));
    }
    if (!(code instanceof CssCode) && code.cssForm().isPresent()) {
      CssForm form = code.cssForm().get();
      return of(form.code()).respelled(form::fromCss);
    }
    int k = code.k();
    Limits.requireMemory("a basis for " + Words.count(k, "logical qubit"), (double) k * code.n());
    if (code instanceof CssCode css) {
      Sector sector = Vectors.xSector(css);
      return new LogicalBasis(side(sector, Basis.X), side(sector.dual(), Basis.Z));
    }
    return ofPaulis(Vectors.pauliSector(code));
  }

  /** Returns a basis of bare operators, which commute with every gauge operator. */
  public static LogicalBasis of(SubsystemCode code) {
    Optional<CssGauge> css = CssGauge.of(code);
    if (css.isEmpty()) {
      return ofPaulis(Vectors.pauliSector(code.n(), code.gaugeOperators(), code.stabilizers()));
    }
    List<Pauli> x = of(css.get().dressed(Basis.Z)).x;
    List<Pauli> z = of(css.get().dressed(Basis.X)).z;
    List<int[]> partners = ShortBasis.partners(code.n(), supports(x), supports(z));
    return new LogicalBasis(x, operators(partners, Basis.Z)).respelled(css.get().frame()::fromCss);
  }

  private static List<int[]> supports(List<Pauli> operators) {
    return operators.stream().map(Pauli::qubits).toList();
  }

  private LogicalBasis respelled(UnaryOperator<Pauli> spelling) {
    return new LogicalBasis(x.stream().map(spelling).toList(), z.stream().map(spelling).toList());
  }

  private static LogicalBasis ofPaulis(Sector sector) {
    int k = sector.dimension() / 2;
    List<Pauli> both =
        Shortening.of(sector, Pairing.of(sector)).stream().map(Vectors::pauli).toList();
    return new LogicalBasis(both.subList(0, k), both.subList(k, 2 * k));
  }

  private static List<Pauli> side(Sector sector, Basis basis) {
    return operators(Shortening.of(sector, sector.logicals(sector.dimension())), basis);
  }

  private static List<Pauli> operators(List<int[]> supports, Basis basis) {
    return supports.stream().map(qubits -> Pauli.of(basis, qubits)).toList();
  }

  /** Returns k, the number of logical qubits. */
  public int size() {
    return x.size();
  }

  /** Returns the logical X of logical qubit {@code i}, counting from 0. */
  public Pauli x(int i) {
    return x.get(i);
  }

  /** Returns the logical Z of logical qubit {@code i}, counting from 0. */
  public Pauli z(int i) {
    return z.get(i);
  }
}
