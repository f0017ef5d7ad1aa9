package org.cellulate.protocol;

import java.util.List;
import org.cellulate.code.Basis;

/**
 * The observables of a protocol, and all its detectors but those that compare two rounds of one
 * stage. Each stage's cycle must be one round.
 */
public record StageParities(List<OutcomeParity> detectors, List<OutcomeParity> observables) {
  /** Returns those of one type. */
  public StageParities ofType(Basis type) {
    return new StageParities(
        detectors.stream().filter(parity -> parity.type() == type).toList(),
        observables.stream().filter(parity -> parity.type() == type).toList());
  }
}
