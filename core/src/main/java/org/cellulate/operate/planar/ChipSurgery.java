package org.cellulate.operate.planar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.lowering.LoweredSteps;
import org.cellulate.operate.lowering.SlotStep;

/** Measures products on a chip that is one piece, which it stretches until they all have room. */
final class ChipSurgery {
  /** A product of one letter on some slots, in rising order. */
  private record Product(Basis letter, List<Integer> slots) {
    static Product of(SlotStep.Product step) {
      return new Product(step.basis(), step.slots().stream().sorted().toList());
    }
  }

  private final String name;
  private final LoweredSteps lowered;
  private final int distance;
  private final Dock dock;
  private final Map<Product, ProductPlan> plans = new HashMap<>();
  private StretchedChip layout;

  ChipSurgery(Design<CssCode> design, ChipOnGrid chip, LoweredSteps lowered, int distance) {
    name = design.name();
    this.lowered = lowered;
    this.distance = distance;
    dock = Dock.of(chip.cells(), chip.logicalQubits(design.code()), distance, lowered.patches());
    layout = dock.layout();
  }

  /** Returns nothing if no layout is found on which the steps measure nothing else. */
  Optional<CodeSequence> plan(int rounds, SplittableRandom random) {
    fitAll(random);
    boolean isSound = plans.values().stream().allMatch(ProductPlan::isSound);
    return isSound ? Optional.of(sequence(rounds)) : Optional.empty();
  }

  private CodeSequence sequence(int rounds) {
    Set<Integer> beside = new TreeSet<>();
    CellStages stages = new CellStages(layout.chip(), rounds);
    List<SlotStep> steps = lowered.steps();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof SlotStep.Product product) {
        addProduct(stages, product, beside, rounds);
        if (!lowered.beginsCnot(i)) {
          addParting(stages, product, beside, rounds);
        }
      } else {
        stages.extend(((SlotStep.Idle) steps.get(i)).rounds());
      }
    }
    CellGrid all = layout.chip().with(layout.patchesAlone());
    List<CornerPair> slots =
        dock.slots().stream().map(pair -> pair.pulledBack(layout.folding(), all)).toList();
    return stages.sequence(
        name,
        slots.subList(0, slots.size() - lowered.patches()),
        lowered.outputs().stream().map(slots::get).toList());
  }

  /**
   * A seam for one product moves the cells of the others, so they are routed again, until a whole
   * pass adds no seam. More room seldom harms them.
   */
  private void fitAll(SplittableRandom random) {
    List<Product> products =
        lowered.steps().stream()
            .filter(SlotStep.Product.class::isInstance)
            .map(step -> Product.of((SlotStep.Product) step))
            .distinct()
            .toList();
    int seamsLeft = (4 * distance + 8) * products.stream().mapToInt(it -> it.slots.size()).sum();
    for (int i = 0; plans.size() < products.size(); i++) {
      Product product = products.get(i % products.size());
      LayoutSearch.Fit fit =
          new LayoutSearch(product.letter, dock.patchesOf(product.slots), distance, random)
              .fit(layout, dock.product(product.letter, product.slots), seamsLeft);
      int seams = (girth(fit.layout()) - girth(layout)) / 2;
      seamsLeft = fit.plan().keepsDistance() ? seamsLeft - seams : 0;
      if (seams > 0) {
        plans.clear();
      }
      layout = fit.layout();
      plans.put(product, fit.plan());
    }
  }

  private static int girth(StretchedChip layout) {
    return layout.chip().width + layout.chip().height();
  }

  private void addProduct(
      CellStages stages, SlotStep.Product step, Set<Integer> beside, int rounds) {
    ProductPlan plan = Objects.requireNonNull(plans.get(Product.of(step)));
    Basis letter = step.basis();
    List<Integer> attached = dock.patchesOf(step.slots());
    if (beside.addAll(dock.patchesOf(step.prepared()))) {
      stages.add("patch", layout.cells(beside, List.of()), 1, letter.other());
    }
    CellGrid joined = layout.cells(beside, attached);
    if (!attached.isEmpty() && !stages.endsWith(joined)) {
      stages.addTransient("neck", joined, rounds, dock.letter(), dock.letter());
    }
    if (!plan.slits().isEmpty()) {
      stages.addTransient("slit", plan.slitStage(joined), rounds, letter.other(), letter.other());
    }
    stages.addTransient("cut", plan.cutStage(joined), rounds, letter, letter.other());
    if (!plan.slits().isEmpty()) {
      stages.addTransient("slit", plan.slitStage(joined), rounds, letter.other(), letter);
    }
    Basis healed = plan.slits().isEmpty() ? letter : letter.other();
    if (attached.isEmpty()) {
      stages.add("memory", joined, rounds, letter.other(), healed);
    } else {
      stages.addTransient("neck", joined, rounds, letter.other(), healed);
    }
  }

  /** Takes the necks away after a product, and reads any patch that it finishes. */
  private void addParting(
      CellStages stages, SlotStep.Product step, Set<Integer> beside, int rounds) {
    if (dock.patchesOf(step.slots()).isEmpty()) {
      return;
    }
    if (!step.read().isEmpty()) {
      stages.add("patch", layout.cells(beside, List.of()), 1, dock.letter());
      beside.removeAll(dock.patchesOf(step.read()));
    }
    Basis read = step.read().isEmpty() ? dock.letter() : step.basis().other();
    stages.add("memory", layout.cells(beside, List.of()), rounds, read);
  }
}
