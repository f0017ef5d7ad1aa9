package org.cellulate.operate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.distance.Effort;
import org.cellulate.memory.Layers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.operate.deform.SequencePlan;
import org.cellulate.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * An experiment on a sequence of codes: prepare the first stage's data in one basis, run the
 * stages, and read the last stage's data in the same basis. Immutable: each setter returns a copy,
 * and copies share the search for schedules.
 *
 * <p>Data qubits keep the sequence's numbers, and the ancillas follow. No Pauli correction is ever
 * applied: the results on which one would depend are part of the observables.
 */
public final class SequenceExperiment {
  private final SequencePlan plan;
  private final Basis basis;
  private final Layers layers;

  /** Null stands for the gates that suit the noise. */
  private final @Nullable GateSet gates;

  /** The circuits without noise, which every strength of a noise shares. */
  private final Map<GateSet, Circuit> written = new ConcurrentHashMap<>();

  private SequenceExperiment(
      SequencePlan plan, Basis basis, Layers layers, @Nullable GateSet gates) {
    this.plan = plan;
    this.basis = basis;
    this.layers = layers;
    this.gates = gates;
  }

  /**
   * Returns the experiment in the Z basis, with {@link Layers#auto} layers.
   *
   * @throws org.cellulate.BadInputException if the checks do not say in which letter a qubit joins
   *     or leaves, or the inputs or outputs are no basis of logical operators
   */
  public static SequenceExperiment of(CodeSequence sequence) {
    return of(sequence, Effort.standard());
  }

  /** As {@link #of(CodeSequence)}, where the search for each distance may take the given effort. */
  public static SequenceExperiment of(CodeSequence sequence, Effort effort) {
    return new SequenceExperiment(new SequencePlan(sequence, effort), Basis.Z, Layers.auto(), null);
  }

  /** Sets another sequence. A code that both have is not scheduled again. */
  public SequenceExperiment sequence(CodeSequence sequence) {
    return new SequenceExperiment(plan.of(sequence, plan.effort()), basis, layers, gates);
  }

  /** Sets the effort of each search for a distance. No code is scheduled again. */
  public SequenceExperiment effort(Effort effort) {
    return new SequenceExperiment(plan.of(sequence(), effort), basis, layers, gates);
  }

  /** Returns the sequence. */
  public CodeSequence sequence() {
    return plan.sequence();
  }

  /** Sets the basis in which the data is prepared and read, where the stages give no letter. */
  public SequenceExperiment basis(Basis basis) {
    return new SequenceExperiment(plan, basis, layers, gates);
  }

  /** Returns the basis in which the data is prepared and read. */
  public Basis basis() {
    return basis;
  }

  /** Sets how many layers of two-qubit gates a round may have. */
  public SequenceExperiment layers(Layers layers) {
    return new SequenceExperiment(plan, basis, layers, gates);
  }

  /** Sets the gates. The default is {@link GateSet#suiting} the noise. */
  public SequenceExperiment gates(GateSet gates) {
    return new SequenceExperiment(plan, basis, layers, gates);
  }

  /** Returns the gates of the circuit under a noise. */
  public GateSet gatesUnder(NoiseModel noise) {
    return gates == null ? GateSet.suiting(noise) : gates;
  }

  /** Returns the number of data qubits and ancillas that some stage uses. */
  public int qubits() {
    return plan.layout().usedQubits();
  }

  /** Returns how many of those qubits the first stage does not use. */
  public int extraQubits() {
    return qubits() - plan.layout().usedQubits(0);
  }

  /** Says whether all gates join neighbours on one square grid. */
  public boolean isPlanar() {
    return plan.layout().isPlanar();
  }

  /** Returns the data qubits that are reset as a stage begins, each in its letter. */
  public Pauli prepared(int stage) {
    return plan.deformation().prepared(stage, basis);
  }

  /** Returns the data qubits that are read as a stage ends, each in its letter. */
  public Pauli read(int stage) {
    return plan.deformation().read(stage, basis);
  }

  /**
   * Returns what becomes of the logical operators between the first stage and the last, up to signs
   * that the results fix: {@code X0 -> X0*X1}, or {@code Z0*Z1 -> 1} for one that is measured, or
   * {@code 1 -> Z2} for one that is prepared. X operators come first. Any operator that is no
   * product of those on the left does not survive.
   */
  public List<String> action() {
    return plan.deformation().action();
  }

  /** Returns the logical operators that are measured on the way, in order. */
  public List<LogicalMeasurement> measurements() {
    return plan.deformation().measurements();
  }

  /** Says what each of the circuit's observables is. They span the certain logical parities. */
  public List<String> observables() {
    return plan.parities(basis).names();
  }

  /**
   * Returns the circuit. Its length does not grow with the rounds. The first call searches for a
   * schedule for each distinct code.
   */
  public Circuit circuit(NoiseModel noise) {
    return noise
        .apply(noiseless(gatesUnder(noise)))
        .withName("the circuit of " + sequence().name());
  }

  Circuit noiseless(GateSet in) {
    return written.computeIfAbsent(in, key -> protocol(in).circuit(in));
  }

  Protocol protocol(GateSet in) {
    return plan.protocol(basis, layers.limit(), in);
  }

  /**
   * Returns the error model of {@link #circuit}. Its errors are split into graphlike parts if every
   * stage's code is graphlike, and otherwise stay whole.
   */
  public ErrorModel errorModel(NoiseModel noise) {
    Circuit circuit = circuit(noise);
    return plan.isGraphlike() ? circuit.errorModel() : circuit.undecomposedErrorModel();
  }

  /** Finds the true distance of {@link #circuit}, against wrong outcomes as well as data errors. */
  public SequenceReport report(NoiseModel noise) {
    return new SequenceReport(
        this, plan, noise, plan.distance(basis, layers.limit(), gatesUnder(noise), noise));
  }
}
