package org.cellulate.simulate;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What one design costs for what it protects.
 *
 * @param k the number of logical qubits
 * @param physicalQubits the number of data qubits and ancillas together
 * @param circuitDistance the lower of the circuit distances in the X and Z bases, if it is proved
 * @param rate the chance that one round flips one logical qubit, in either basis, by {@link
 *     Rate#perRound} and {@link Rate#perQubit}. Unless this has {@link #converged}, its value is
 *     NaN
 * @param isAboveThreshold whether its shots are nearly guesses, or larger patches fail more
 * @param saving none above threshold, or if time ran out
 * @param reachesTarget whether the rate is at most the target, if there is one and the interval
 *     decides
 */
public record Footprint(
    String name,
    int k,
    int physicalQubits,
    OptionalInt circuitDistance,
    Rate rate,
    boolean isAboveThreshold,
    Optional<Saving> saving,
    Optional<Boolean> reachesTarget) {
  /** Returns the physical qubits for each logical one. */
  public double qubitsPerLogical() {
    return (double) physicalQubits / k;
  }

  /** Says whether the rate has a value: there was time, and the shots are not nearly guesses. */
  public boolean converged() {
    return !Double.isNaN(rate.value());
  }

  @Override
  public String toString() {
    return "%s: %s qubits for each logical one, %s".formatted(name, qubitsPerLogical(), rate);
  }
}
