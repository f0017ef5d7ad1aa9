package org.cellulate.states;

import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Workers;

/**
 * One logical qubit of a small CSS code under Gaussian dephasing, solved exactly. Immutable: each
 * {@code with} method returns a copy.
 *
 * <pre>{@code
 * Dephasing qubit = Dephasing.of(code, Dephasing.Noise.GLOBAL).withState(Math.PI / 2, 0);
 * double kept = qubit.at(0.3).population();
 * }</pre>
 *
 * <p>The first call of {@link #at} lists the X stabilizers two or three times. Other times and
 * other states then cost a short sum each.
 */
public final class Dephasing {
  /** Whether all qubits feel the same field. */
  public enum Noise {
    /** One field, which parts two bit strings by the square of the difference in their weights. */
    GLOBAL,
    /** A field for each qubit, which parts two bit strings by their Hamming distance. */
    LOCAL
  }

  /**
   * The expectations at one time, where P projects on the code space.
   *
   * @param bloch those of the logical X, Y and Z
   * @param projected those of the same three times P
   * @param population that of P
   */
  public record Expectations(List<Double> bloch, List<Double> projected, double population) {
    /** Copies the lists. */
    public Expectations {
      bloch = List.copyOf(bloch);
      projected = List.copyOf(projected);
    }
  }

  private final CssCode code;
  private final Noise noise;
  private final LogicalQubit qubit;
  private final int threads;
  private final Lazy<StringSeparations> separations;
  private final double theta;
  private final double phi;

  private Dephasing(
      CssCode code, Noise noise, LogicalQubit qubit, int threads, double theta, double phi) {
    this.code = code;
    this.noise = noise;
    this.qubit = qubit;
    this.threads = threads;
    this.theta = theta;
    this.phi = phi;
    separations = new Lazy<>(() -> new StringSeparations(code, qubit, noise, threads));
  }

  private Dephasing(Dephasing same, double theta, double phi) {
    code = same.code;
    noise = same.noise;
    qubit = same.qubit;
    threads = same.threads;
    separations = same.separations;
    this.theta = theta;
    this.phi = phi;
  }

  /**
   * Follows the first qubit of the code's {@link org.cellulate.logical.LogicalBasis}, from the
   * state |0⟩, on every core.
   *
   * @throws BadInputException if k = 0, or the code has more than 5,000 qubits or checks
   */
  public static Dephasing of(CssCode code, Noise noise) {
    LinearCode.requireSmall("dephasing", code);
    int cores = Runtime.getRuntime().availableProcessors();
    return new Dephasing(code, noise, LogicalQubit.first(code), cores, 0, 0);
  }

  /**
   * Chooses the qubit by its logical operators.
   *
   * @throws BadInputException unless they are logicals of X alone and of Z alone that anticommute
   */
  public Dephasing withLogicals(Pauli x, Pauli z) {
    LogicalQubit chosen = new LogicalQubit(x, z);
    chosen.requireOf(code);
    return new Dephasing(code, noise, chosen, threads, theta, phi);
  }

  /** Starts from cos(θ/2) |0⟩ + e^(iφ) sin(θ/2) X |0⟩, with the angles in radians. */
  public Dephasing withState(double theta, double phi) {
    if (!Double.isFinite(theta) || !Double.isFinite(phi)) {
      throw new BadInputException("θ and φ must be finite angles, in radians.");
    }
    return new Dephasing(this, theta, phi);
  }

  /** Sets the most threads to use. */
  public Dephasing withThreads(int threads) {
    return new Dephasing(code, noise, qubit, Workers.requireThreads(threads), theta, phi);
  }

  /** Returns the kind of dephasing. */
  public Noise noise() {
    return noise;
  }

  /** Returns the qubit's logical X. */
  public Pauli logicalX() {
    return qubit.x();
  }

  /** Returns the qubit's logical Z. */
  public Pauli logicalZ() {
    return qubit.z();
  }

  /**
   * Returns the expectations after a time {@code gammaT}, in units of one over the rate γ.
   *
   * @throws BadInputException if the time is negative, or the X stabilizers are too many to list
   */
  public Expectations at(double gammaT) {
    if (!(gammaT >= 0 && Double.isFinite(gammaT))) {
      throw new BadInputException("γt must be finite, and zero or more, not " + gammaT + ".");
    }
    return separations.get().at(gammaT, theta, phi);
  }
}
