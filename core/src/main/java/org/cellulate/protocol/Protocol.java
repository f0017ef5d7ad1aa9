package org.cellulate.protocol;

import java.util.List;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.code.Basis;
import org.cellulate.code.CssForm;
import org.jspecify.annotations.Nullable;

/**
 * Stages on one fixed set of qubits. A memory is a protocol of one stage.
 *
 * @param disguise if the code is not CSS: the CSS form that the stages were planned for. The data
 *     is then reset, coupled and read in the code's own letters
 * @param parities what the ends of the stages make certain. A memory needs none, since its checks
 *     give all
 */
public record Protocol(
    List<Stage> stages, @Nullable CssForm disguise, @Nullable StageParities parities) {
  /** Which detectors an unrolled circuit gets. */
  public enum Detectors {
    ALL,
    /** Those of the observables' type, which alone see the errors that flip an observable. */
    OF_BASIS,
    /** The same, at their stabilizer's number and their round, so that a search can merge them. */
    OF_BASIS_WITH_COORDINATES,
    /** For each stabilizer of that type, the sum of its detectors over all times. */
    MERGED_IN_TIME
  }

  /** Makes a memory. */
  public Protocol(List<Stage> stages, @Nullable CssForm disguise) {
    this(stages, disguise, null);
  }

  /** Returns the circuit, without noise. Its length does not grow with the rounds. */
  public Circuit circuit(GateSet gates) {
    return new ProtocolWriter(this, gates, Detectors.ALL, /* unrolled= */ false).write();
  }

  /**
   * Returns a circuit without loops, to search for its distance. Unless it has all its detectors,
   * its observables must have one type.
   */
  public UnrolledCircuit unrolled(GateSet gates, Detectors detectors) {
    return new ProtocolWriter(this, gates, detectors, /* unrolled= */ true).writeUnrolled();
  }

  /** Returns the type of the first observable. */
  @Nullable Basis observedType() {
    return parities == null ? stages.get(0).observed() : parities.observables().get(0).type();
  }
}
