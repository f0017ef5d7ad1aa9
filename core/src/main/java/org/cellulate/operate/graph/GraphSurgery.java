package org.cellulate.operate.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.internal.support.IntList;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.LogicalPair;
import org.cellulate.operate.LogicalStep;
import org.cellulate.operate.lowering.LoweredSteps;
import org.cellulate.operate.lowering.SlotStep;

/** Plans logical steps on any CSS code. A graphlike one stays graphlike in every stage. */
public final class GraphSurgery {
  /** How many forms of a product are tried, of which the one with the fewest qubits is kept. */
  private static final int FORMS = 12;

  private final Design<CssCode> design;
  private final Workspace workspace;
  private final int distance;
  private final Attempt attempt;
  private final Effort effort;
  private final NavigableSet<Integer> slots = new TreeSet<>();
  private final StageList stages = new StageList();
  private boolean hasMeasured;

  private GraphSurgery(
      Design<CssCode> design, Workspace workspace, int distance, Attempt attempt, Effort effort) {
    this.design = design;
    this.workspace = workspace;
    this.distance = distance;
    this.attempt = attempt;
    this.effort = effort;
  }

  /**
   * Returns stages in which no code is found to have less than a distance. That is also the number
   * of rounds before, between and after the measurements.
   *
   * @param attempt 0 at first. Each later one makes other choices, and some add qubits, for when
   *     hook errors cost the circuit distance
   */
  public static CodeSequence plan(
      Design<CssCode> design, List<LogicalStep> steps, int distance, Effort effort, int attempt) {
    LoweredSteps lowered = LoweredSteps.of(design.name(), design.code().k(), steps);
    Attempt settings = new Attempt(attempt);
    Workspace workspace = new Workspace(design.code(), lowered, distance, settings.allowsCurves());
    return new GraphSurgery(design, workspace, distance, settings, effort).sequence(lowered);
  }

  private CodeSequence sequence(LoweredSteps lowered) {
    IntStream.range(0, design.code().k()).forEach(slots::add);
    List<LogicalPair> inputs = slots.stream().map(workspace::logical).toList();
    addMemory(distance);
    for (SlotStep step : lowered.steps()) {
      if (step instanceof SlotStep.Idle idle) {
        addMemory(idle.rounds());
      } else if (step instanceof SlotStep.Product product) {
        addMeasurement(product);
        addMemory(distance);
      }
    }
    if (!hasMeasured) {
      addMemory(distance);
    }
    List<LogicalPair> outputs = lowered.outputs().stream().map(workspace::logical).toList();
    return new CodeSequence(design.name(), stages.toList(), inputs, outputs);
  }

  private void addMemory(int rounds) {
    PlacedCode placed = workspace.code(slots);
    boolean isDesign = !hasMeasured || placed.code().equals(design.code());
    stages.run("memory", isDesign ? design : named(placed.code()), placed.qubits(), rounds);
  }

  private Design<CssCode> named(CssCode code) {
    return Design.of(design.name(), code);
  }

  private void addMeasurement(SlotStep.Product product) {
    hasMeasured = true;
    slots.addAll(product.prepared());
    PlacedCode placed = workspace.code(slots);
    // The same product gets the same code, which is then scheduled once.
    SplittableRandom random = new SplittableRandom(attempt.number());
    MeasurementPlan plan =
        alongCurve(placed, product, random).orElseGet(() -> withGraph(placed, product, random));
    PlacedCode grown = placed.grownTo(plan.grown(), workspace.firstSpareQubit());
    Pauli added = grown.renumbered(plan.added());
    Pauli joining = added.unsignedProduct(patches(product, product.prepared()));
    Pauli leaving = added.unsignedProduct(patches(product, product.read()));
    stages.reset(joining);
    if (plan.cut() == null) {
      stages.run("merged", named(grown.code()), grown.qubits(), distance);
    } else {
      int[] kept = grown.numbers(plan.cut().qubits());
      Pauli curve = Pauli.of(product.basis(), IntList.sum(grown.qubits(), kept));
      // Where nothing joins or leaves, the memory beside the cut is the grown code already.
      stages.run(
          "grown", named(grown.code()), grown.qubits(), joining.weight() == 0 ? 0 : distance);
      stages.read(curve);
      stages.run("cut", named(plan.cut().code()), kept, distance);
      stages.reset(curve);
      stages.run(
          "grown", named(grown.code()), grown.qubits(), leaving.weight() == 0 ? 0 : distance);
    }
    stages.read(leaving);
    product.read().forEach(slots::remove);
  }

  private Pauli patches(SlotStep.Product product, List<Integer> which) {
    return Pauli.of(
        product.basis().other(),
        which.stream().map(workspace::patchQubits).flatMapToInt(Arrays::stream).toArray());
  }

  private Optional<MeasurementPlan> alongCurve(
      PlacedCode placed, SlotStep.Product product, SplittableRandom random) {
    if (!placed.code().isGraphlike() || !attempt.allowsCurves()) {
      return Optional.empty();
    }
    CurveMeasurement curves =
        new CurveMeasurement(
            placed.code(),
            product.basis(),
            signatures(placed, product),
            distance,
            attempt.margin());
    List<MeasurementPlan> found = new ArrayList<>();
    for (int form = 0; form < FORMS; form++) {
      int[] support = placed.support(workspace.lightForm(product, random));
      curves.along(support, form % 2 == 1 || !attempt.allowsSplits(), random).ifPresent(found::add);
    }
    return found.stream().min(Comparator.comparingInt(MeasurementPlan::cost));
  }

  /** The words of the product's own slots add up to zero, so that it alone has no signature. */
  private long[] signatures(PlacedCode placed, SlotStep.Product product) {
    SplittableRandom random = new SplittableRandom(0);
    Map<Integer, Long> words = new HashMap<>();
    slots.forEach(slot -> words.put(slot, random.nextLong()));
    long rest =
        product.slots().stream()
            .skip(1)
            .mapToLong(slot -> words.getOrDefault(slot, 0L))
            .reduce(0, (a, b) -> a ^ b);
    words.put(product.slots().get(0), rest);
    long[] signatures = new long[placed.code().n()];
    words.forEach(
        (slot, word) -> {
          for (int qubit : placed.support(workspace.operator(slot, product.basis().other()))) {
            signatures[qubit] ^= word;
          }
        });
    return signatures;
  }

  private MeasurementPlan withGraph(
      PlacedCode placed, SlotStep.Product product, SplittableRandom random) {
    Pauli lightest =
        Stream.generate(() -> workspace.lightForm(product, random))
            .limit(FORMS)
            .min(Comparator.comparingInt(Pauli::weight))
            .orElseThrow();
    return new MeasurementGraph(placed.code(), product.basis(), placed.support(lightest), random)
        .keeping(distance, attempt.spareEdges(), effort);
  }
}
