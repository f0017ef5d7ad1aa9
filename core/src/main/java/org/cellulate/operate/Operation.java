package org.cellulate.operate;

import java.util.List;
import java.util.stream.Stream;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.memory.Layers;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/**
 * Logical steps on a CSS code, as an experiment that keeps the distance of the code's memory. All
 * logical qubits are prepared in one basis and read in it, with d rounds before the first step and
 * after the last. Immutable: each setter returns a copy, and copies share their searches.
 *
 * <pre>{@code
 * Operation gate = Operation.of(Codes.open("toric:5"), "cnot=0,1");
 * Circuit circuit = gate.circuit(NoiseModel.si1000(0.001));
 * }</pre>
 */
public final class Operation {
  private final OperationSearch search;
  private final Basis basis;
  private final Layers layers;

  /** Null stands for the gates that suit the noise. */
  private final @Nullable GateSet gates;

  private Operation(OperationSearch search, Basis basis, Layers layers, @Nullable GateSet gates) {
    this.search = search;
    this.basis = basis;
    this.layers = layers;
    this.gates = gates;
  }

  /** Returns the steps that {@link LogicalStep#parse} reads, with the standard effort. */
  public static Operation of(Design<?> design, String... steps) {
    return of(design, Stream.of(steps).map(LogicalStep::parse).toList(), Effort.standard());
  }

  /**
   * Returns the steps in the Z basis, with {@link Layers#auto} layers. The search for each distance
   * may take the given effort.
   *
   * @throws org.cellulate.BadInputException if the code is not CSS or has no logical qubit, there
   *     is no step, or a step names a qubit that does not exist or is not where the step needs it
   */
  public static Operation of(Design<?> design, List<LogicalStep> steps, Effort effort) {
    return new Operation(
        new OperationSearch(design.asCss(), steps, effort), Basis.Z, Layers.auto(), null);
  }

  /** Sets the basis in which the logical qubits are prepared and read. */
  public Operation basis(Basis basis) {
    return new Operation(search, basis, layers, gates);
  }

  /** Sets how many layers of two-qubit gates a round may have. */
  public Operation layers(Layers layers) {
    return new Operation(search, basis, layers, gates);
  }

  /** Sets the gates. The default is {@link GateSet#suiting} the noise. */
  public Operation gates(GateSet gates) {
    return new Operation(search, basis, layers, gates);
  }

  /**
   * Returns the stages, as an experiment. They are the same in both bases, and at every strength of
   * the noise. The first call plans them, and plans again while faults are found that cost
   * distance.
   */
  public SequenceExperiment experiment(NoiseModel noise) {
    return chosen(noise).experiment().basis(basis);
  }

  /** Returns the circuit of {@link #experiment}. */
  public Circuit circuit(NoiseModel noise) {
    return experiment(noise).circuit(noise);
  }

  /** Returns the error model of {@link #experiment}. */
  public ErrorModel errorModel(NoiseModel noise) {
    return experiment(noise).errorModel(noise);
  }

  /** Finds the true distance of {@link #circuit}, and sets it beside the memory's. */
  public OperationReport report(NoiseModel noise) {
    SequenceExperiment experiment = experiment(noise);
    SequenceReport report = experiment.report(noise);
    // Without noise there is no distance, but the plan still has the proof by which it was chosen.
    boolean isNoiseless =
        NoiseModel.names().contains(noise.name())
            && noise.strengths().values().stream().allMatch(p -> p == 0);
    SequenceReport proof = isNoiseless ? experiment.report(OperationSearch.TRIAL_NOISE) : report;
    return new OperationReport(search, report, proof, chosen(noise).target());
  }

  private OperationSearch.Choice chosen(NoiseModel noise) {
    return search.best(layers, gates == null ? GateSet.suiting(noise) : gates);
  }
}
