package org.cellulate.operate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Lazy;
import org.cellulate.memory.Layers;
import org.cellulate.memory.Memory;
import org.cellulate.memory.MemoryReport;
import org.cellulate.operate.graph.GraphSurgery;
import org.cellulate.operate.lowering.LoweredSteps;
import org.cellulate.operate.planar.PlanarSurgery;

/**
 * Plans some steps until their circuit keeps the distance. A planner sees to the codes' distances,
 * but only the circuit shows what hook errors cost. So each plan is put to the proof, and one that
 * fails is followed by one with other choices or more qubits.
 */
final class OperationSearch {
  private static final int MOST_ATTEMPTS = 8;

  /** It has every fault that any named noise has. */
  static final NoiseModel TRIAL_NOISE = NoiseModel.uniform(0.001);

  /** The best plan, and the distance that it should have. */
  record Choice(SequenceExperiment experiment, int target) {}

  private record Request(Layers layers, GateSet gates) {}

  private final Design<CssCode> design;
  private final List<LogicalStep> steps;
  private final Effort effort;
  private final Lazy<Parameters> parameters;
  private final Lazy<Boolean> isPlanar;

  /** The stages on one square grid, if the design lies on one and a layout is found. */
  private final Lazy<Optional<CodeSequence>> onGrid;

  private final Map<Request, Choice> choices = new ConcurrentHashMap<>();

  OperationSearch(Design<CssCode> design, List<LogicalStep> steps, Effort effort) {
    if (steps.isEmpty()) {
      throw new BadInputException("give at least one step, such as measure=Z0.");
    }
    if (design.code().k() == 0) {
      throw new BadInputException(design.name() + " has no logical qubit to operate on.");
    }
    LoweredSteps unused = LoweredSteps.of(design.name(), design.code().k(), steps);
    this.design = design;
    this.steps = List.copyOf(steps);
    this.effort = effort;
    isPlanar = new Lazy<>(() -> PlanarSurgery.applies(design));
    parameters = new Lazy<>(() -> Parameters.of(design.code(), effort));
    onGrid =
        new Lazy<>(
            () ->
                isPlanar.get()
                    ? PlanarSurgery.plan(design, this.steps, distance(), effort)
                    : Optional.empty());
  }

  Design<CssCode> design() {
    return design;
  }

  List<LogicalStep> steps() {
    return steps;
  }

  Parameters parameters() {
    return parameters.get();
  }

  /** Says whether the design lies on one square grid, but the steps do not. */
  boolean leavesGrid() {
    return isPlanar.get() && onGrid.get().isEmpty();
  }

  private int distance() {
    return parameters().distance().orElseThrow().upper();
  }

  Choice best(Layers layers, GateSet gates) {
    return choices.computeIfAbsent(new Request(layers, gates), request -> search(layers, gates));
  }

  private Choice search(Layers layers, GateSet gates) {
    int d = distance();
    SequenceExperiment best = SequenceExperiment.of(plan(d, 0), effort).layers(layers).gates(gates);
    int reached = fewestFaults(best);
    int target = reached >= d ? d : memoryDistance(d, layers, gates);
    int attempts = onGrid.get().isPresent() ? 1 : MOST_ATTEMPTS;
    for (int attempt = 1; attempt < attempts && reached < target; attempt++) {
      SequenceExperiment next = best.sequence(plan(d, attempt));
      int faults = fewestFaults(next);
      if (faults > reached) {
        best = next;
        reached = faults;
      }
    }
    return new Choice(best, target);
  }

  private CodeSequence plan(int d, int attempt) {
    return onGrid.get().orElseGet(() -> GraphSurgery.plan(design, steps, d, effort, attempt));
  }

  private static int fewestFaults(SequenceExperiment experiment) {
    SequenceReport report = experiment.report(TRIAL_NOISE);
    return least(Integer.MAX_VALUE, basis -> report.in(basis).faults().size());
  }

  private int memoryDistance(int d, Layers layers, GateSet gates) {
    MemoryReport report = Memory.of(design, effort).layers(layers).gates(gates).report(TRIAL_NOISE);
    return least(d, basis -> report.in(basis).faults().size());
  }

  /** Zero stands for a basis in which no faults were found. */
  private static int least(int limit, ToIntFunction<Basis> faults) {
    return Stream.of(Basis.values()).mapToInt(faults).filter(it -> it > 0).reduce(limit, Math::min);
  }
}
