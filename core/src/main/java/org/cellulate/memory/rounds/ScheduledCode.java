package org.cellulate.memory.rounds;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.ModelDistance;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Lazy;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.memory.schedule.ExtendedSchedule;
import org.cellulate.memory.schedule.ScatteredSchedule;
import org.cellulate.memory.schedule.Schedule;
import org.cellulate.memory.schedule.Schedules;
import org.cellulate.protocol.Protocol;
import org.cellulate.protocol.Stage;

/** A code with its logical operators and its cycles, each found when it is first needed. */
public final class ScheduledCode {
  /** Schedules are compared over this many rounds, in which a closed loop has room to wander. */
  private static final int TRIAL_ROUNDS = 3;

  private final Design<CssCode> design;
  private final Lazy<LogicalBasis> logicals;
  private final Lazy<Optional<AncillaCycle>> crossed;
  private final Lazy<Optional<AncillaCycle>> regular;
  private final Map<Request, AncillaCycle> cycles = new HashMap<>();

  /** Only the automatic choice depends on the gates. */
  private record Request(OptionalInt layers, boolean needsHadamards) {}

  /** Takes a code, and does no work yet. */
  public ScheduledCode(Design<CssCode> design) {
    this.design = design;
    logicals = new Lazy<>(() -> LogicalBasis.of(design.code()));
    crossed = new Lazy<>(() -> Schedules.crossed(design.code()).map(this::cycle));
    regular = new Lazy<>(() -> schedules().regular().map(this::cycle));
  }

  /** Returns the best cycle within some layers or, with no limit, the shortest good one. */
  public synchronized AncillaCycle cycle(OptionalInt layers, GateSet gates) {
    return cycles.computeIfAbsent(
        new Request(layers, layers.isEmpty() && gates == GateSet.CZ),
        request -> cycle(search(request)));
  }

  /** Returns the cycle of a schedule. */
  public AncillaCycle cycle(Schedule schedule) {
    return AncillaCycle.of(design, schedule, this::logicals);
  }

  /** Returns the cycle of {@link Schedules#crossed}, whose hooks shorten no path. */
  public Optional<AncillaCycle> crossed() {
    return crossed.get();
  }

  /** Returns the cycle of a {@link ScatteredSchedule}, which describes the argument. */
  public AncillaCycle scattered(List<Pauli> changes) {
    return cycle(ScatteredSchedule.of(design.code(), changes));
  }

  /** Returns the cycle of an {@link ExtendedSchedule}, which describes the argument. */
  public Optional<AncillaCycle> extending(List<int[]> oldLayers) {
    return ExtendedSchedule.of(design.code(), this::logicals, oldLayers).map(this::cycle);
  }

  /** Returns the cycle of {@link Schedules#regular}, which takes no search. */
  public Optional<AncillaCycle> regular() {
    return regular.get();
  }

  private Schedules schedules() {
    return new Schedules(design.name(), design.code(), this::logicals, this::loopDistance);
  }

  private Schedule search(Request request) {
    Schedules search = schedules();
    return request.layers().isPresent()
        ? search.within(request.layers().getAsInt())
        : search.keepingDistance(request.needsHadamards());
  }

  /** Returns a row for each logical operator of one type, listing its qubits. */
  public SparseMatrix logicals(Basis type) {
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
