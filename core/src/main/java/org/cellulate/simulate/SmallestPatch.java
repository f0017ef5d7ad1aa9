package org.cellulate.simulate;

import java.util.Optional;
import org.cellulate.simulate.footprint.PatchLine;

/**
 * The smallest rotated patch of odd distance, from 3 up, that reaches a target rate.
 *
 * @param rate its rate, or none if its distance is only extrapolated from other patches
 * @param settled whether the intervals show that it reaches the target and the next smaller does
 *     not
 */
public record SmallestPatch(int distance, Optional<Rate> rate, boolean settled) {
  /** Returns the number of data qubits and ancillas together. */
  public long physicalQubits() {
    return (long) PatchLine.qubits(distance);
  }
}
