package org.cellulate.code;

import java.util.List;
import java.util.Optional;
import org.cellulate.code.gauge.Centre;
import org.cellulate.code.gauge.CssGauge;
import org.cellulate.code.homology.Vectors;
import org.cellulate.gf2.algebra.Rank;

/**
 * An immutable code given by gauge operators, which need not commute or be independent. Their
 * products that commute with all of them are the stabilizers. Signs play no part.
 *
 * <p>A <em>bare</em> logical operator commutes with every gauge operator. A <em>dressed</em> one is
 * a bare one times any gauge operators, and the lightest of those gives the distance.
 */
public final class SubsystemCode {
  private final int n;
  private final int k;
  private final int gaugeQubits;
  private final List<Pauli> gauge;
  private final List<Pauli> stabilizers;

  private SubsystemCode(int n, List<Pauli> gauge) {
    this.n = n;
    this.gauge = gauge;
    List<Pauli> centre = Centre.of(n, gauge);
    Optional<CssGauge> css = CssGauge.of(n, gauge, centre);
    stabilizers = css.map(CssGauge::thinStabilizers).orElse(centre);
    int fixed = Rank.of(Vectors.rows(n, stabilizers));
    gaugeQubits = (Rank.of(Vectors.rows(n, gauge)) - fixed) / 2;
    k = n - fixed - gaugeQubits;
  }

  /**
   * Returns the code on {@code n} qubits with the given gauge operators.
   *
   * @throws org.cellulate.BadInputException if a qubit is out of range
   */
  public static SubsystemCode of(int n, List<Pauli> gaugeOperators) {
    CheckRules.requireInRange(n, gaugeOperators, "gauge operator");
    return new SubsystemCode(n, List.copyOf(gaugeOperators));
  }

  /** Returns the number of physical qubits. */
  public int n() {
    return n;
  }

  /** Returns the number of logical qubits, which leaves out the gauge qubits. */
  public int k() {
    return k;
  }

  /** Returns the number of gauge qubits: n, less k and the number of independent stabilizers. */
  public int gaugeQubits() {
    return gaugeQubits;
  }

  /** Returns the gauge operators as they were given, in an unmodifiable list. */
  public List<Pauli> gaugeOperators() {
    return gauge;
  }

  /** Returns generators of the stabilizers, without signs. They need not be independent. */
  public List<Pauli> stabilizers() {
    return stabilizers;
  }
}
