package org.cellulate.memory;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.CssForm;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.distance.Parameters;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Words;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.memory.rounds.AncillaCycle;
import org.cellulate.memory.schedule.Schedule;
import org.cellulate.memory.schedule.Schedules;
import org.cellulate.protocol.Cycle;
import org.cellulate.protocol.Protocol;
import org.cellulate.protocol.Stage;

/**
 * A code with what all its memories share: its parameters, logical operators and schedules. Each
 * piece is found when it is first needed.
 */
final class MemoryCode {
  /** Stim numbers qubits, and looks back through measurements, with 24 bits. */
  private static final int MOST_QUBITS = 8_000_000;

  /** Schedules are compared over this many rounds, in which a closed loop has room to wander. */
  private static final int TRIAL_ROUNDS = 3;

  private final Design<?> given;
  private final Design<CssCode> design;
  private final Effort effort;
  private final int qubits;
  private final Lazy<Parameters> parameters;
  private final Lazy<LogicalBasis> logicals;
  private final Map<Request, AncillaCycle> cycles = new HashMap<>();

  MemoryCode(Design<?> given, Effort effort) {
    this.given = given;
    design = cssFormOf(given);
    this.effort = effort;
    CssCode code = design.code();
    long all = (long) code.n() + code.checks(Basis.X).rows() + code.checks(Basis.Z).rows();
    if (all > MOST_QUBITS) {
      throw new BadInputException(
          "a circuit for %s needs %s qubits, but the limit is %s. Choose a smaller code."
              .formatted(design.name(), Words.number((double) all), Words.number(MOST_QUBITS)));
    }
    qubits = (int) all;
    parameters = new Lazy<>(() -> Parameters.of(given.code(), effort));
    logicals = new Lazy<>(() -> LogicalBasis.of(code));
  }

  private static Design<CssCode> cssFormOf(Design<?> given) {
    if (given.code() instanceof CssCode || given.code().cssForm().isEmpty()) {
      return given.asCss();
    }
    Design<CssCode> plain = Design.of(given.name(), given.code().cssForm().get().code());
    return given.qubitCoordinates().map(plain::withQubitCoordinates).orElse(plain);
  }

  Design<?> given() {
    return given;
  }

  /** Returns a memory on the code, in its own letters. */
  Protocol protocol(Cycle cycle, Basis basis, int rounds) {
    CssForm disguise = given.code() instanceof CssCode ? null : given.code().cssForm().orElse(null);
    return new Protocol(List.of(Stage.memory(cycle, basis, rounds)), disguise);
  }

  /** Returns the CSS form, for which everything is planned. */
  Design<CssCode> design() {
    return design;
  }

  Effort effort() {
    return effort;
  }

  int qubits() {
    return qubits;
  }

  Parameters parameters() {
    return parameters.get();
  }

  /** Only the automatic choice depends on the gates. */
  private record Request(Layers layers, boolean needsHadamards) {}

  synchronized AncillaCycle cycle(Layers layers, GateSet gates) {
    boolean needsHadamards = layers.equals(Layers.auto()) && gates == GateSet.CZ;
    return cycles.computeIfAbsent(
        new Request(layers, needsHadamards), request -> cycle(search(request)));
  }

  AncillaCycle cycle(Schedule schedule) {
    return AncillaCycle.of(design, schedule, this::operators);
  }

  private Schedule search(Request request) {
    OptionalInt limit = request.layers().limit();
    Schedules search =
        new Schedules(design.name(), design.code(), this::operators, this::loopDistance);
    return limit.isPresent()
        ? search.within(limit.getAsInt())
        : search.keepingDistance(request.needsHadamards());
  }

  /** Returns a row for each logical operator of one type, listing its qubits. */
  private SparseMatrix operators(Basis type) {
    LogicalBasis basis = logicals.get();
    SparseMatrix.Builder rows = SparseMatrix.builder(design.code().n());
    for (int i = 0; i < basis.size(); i++) {
      rows.addRow((type == Basis.X ? basis.x(i) : basis.z(i)).qubits());
    }
    return rows.build();
  }

  /** Returns the graphlike distance of a short circuit against errors of one type. */
  private int loopDistance(Schedule schedule, Basis errors) {
    NoiseModel noise = NoiseModel.circuit(0.001);
    Stage memory = Stage.memory(cycle(schedule), errors.other(), TRIAL_ROUNDS);
    Circuit trial =
        new Protocol(List.of(memory), null)
            .unrolled(GateSet.STIM, Protocol.Detectors.OF_BASIS)
            .circuit();
    Effort none = Effort.standard().withThreads(1).withTimeLimit(Duration.ZERO);
    return ModelDistance.of(noise.apply(trial).undecomposedErrorModel(), none)
        .graphlike()
        .orElse(0);
  }
}
