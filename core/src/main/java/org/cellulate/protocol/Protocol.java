package org.cellulate.protocol;

import java.util.List;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.code.CssForm;
import org.jspecify.annotations.Nullable;

/**
 * Stages on one fixed set of qubits. A memory is a protocol of one stage.
 *
 * @param disguise if the code is not CSS: the CSS form that the stages were planned for. The data
 *     is then reset, coupled and read in the code's own letters
 */
public record Protocol(List<Stage> stages, @Nullable CssForm disguise) {
  /** Which detectors an unrolled circuit gets. */
  public enum Detectors {
    ALL,
    /** Those of the observables' type, which alone see the errors that flip an observable. */
    OF_BASIS,
    /** For each stabilizer of that type, the sum of its detectors over all times. */
    MERGED_IN_TIME
  }

  /**
   * Returns the circuit, without noise. Its length does not grow with the rounds. The checks give
   * the detectors within a stage; those that span two stages are searched for, and so are the
   * observables if no stage has any.
   */
  public Circuit circuit(GateSet gates) {
    Circuit written = new ProtocolWriter(this, gates, Detectors.ALL, /* unrolled= */ false).write();
    return stages.size() == 1 ? written : written.annotate().circuit();
  }

  /** Returns a circuit of one stage without loops or coordinates, to search for its distance. */
  public UnrolledCircuit unrolled(GateSet gates, Detectors detectors) {
    ProtocolWriter writer = new ProtocolWriter(this, gates, detectors, /* unrolled= */ true);
    return new UnrolledCircuit(writer.write(), writer.gates());
  }
}
