package org.cellulate.simulate;

import java.util.Optional;
import java.util.OptionalInt;
import org.cellulate.simulate.footprint.Standing;

/** What one design costs for what it protects. Immutable. */
public final class Footprint {
  private final Standing standing;

  Footprint(Standing standing) {
    this.standing = standing;
  }

  /** Returns the name of the design. */
  public String name() {
    return standing.name();
  }

  /** Returns the number of logical qubits. */
  public int k() {
    return standing.k();
  }

  /** Returns the number of data qubits and ancillas together. */
  public int physicalQubits() {
    return standing.physicalQubits();
  }

  /** Returns the physical qubits for each logical one. */
  public double qubitsPerLogical() {
    return (double) physicalQubits() / k();
  }

  /** Returns the lower of the circuit distances in the X and Z bases, if it is proved. */
  public OptionalInt circuitDistance() {
    return standing.circuitDistance();
  }

  /**
   * Returns the chance that one round flips one logical qubit, in either basis, by {@link
   * Rate#perRound} and {@link Rate#perQubit}. Unless this has {@link #converged}, the value is NaN.
   */
  public Rate rate() {
    return standing.rate();
  }

  /** Says whether the rate has a value: there was time, and the shots are not nearly guesses. */
  public boolean converged() {
    return !Double.isNaN(rate().value());
  }

  /**
   * Says whether its shots are nearly guesses, or larger patches fail more, so nothing is saved.
   */
  public boolean isAboveThreshold() {
    return standing.aboveThreshold();
  }

  /**
   * Returns the physical qubits of the rotated patch with the same rate, over {@link
   * #qubitsPerLogical}, with a 95% interval. There is none above threshold, or if time ran out.
   */
  public Optional<Rate> saving() {
    return standing.saving();
  }

  /** Returns whether the rate is at most the target, if there is one and the interval decides. */
  public Optional<Boolean> reachesTarget() {
    return standing.reachesTarget();
  }

  @Override
  public String toString() {
    return "%s: %s qubits for each logical one, %s".formatted(name(), qubitsPerLogical(), rate());
  }
}
