package org.cellulate.memory;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.draw.Figure;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.dropout.Damage;
import org.cellulate.memory.dropout.DieLayout;
import org.cellulate.memory.dropout.DiePicture;
import org.cellulate.memory.dropout.DropoutPlan;

/**
 * A chip with dead parts, and what is left of it. Immutable; the schedule is found when it is first
 * needed, and is the one that {@link Memory#dead} uses.
 *
 * <pre>{@code
 * DamagedChip chip = DamagedChip.of(Codes.open("rotated:15"), DeadParts.read(Path.of("dead.txt")));
 * int dX = chip.distance(Basis.X);
 * }</pre>
 */
public final class DamagedChip {
  /** What all the dies of one design share. */
  record Wafer(Memory perfect, DieLayout die, Lazy<Basis> stacking, List<Lazy<int[][]>> lightest) {
    static Wafer of(Memory perfect) {
      Design<?> design = perfect.design();
      DieLayout die = new DieLayout(design.chip().orElseThrow(() -> notAChip(design)));
      return new Wafer(
          perfect,
          die,
          new Lazy<>(() -> DropoutPlan.bestStacking(die)),
          Stream.of(Basis.values()).map(type -> new Lazy<>(() -> faults(perfect, type))).toList());
    }

    private static int[][] faults(Memory perfect, Basis errors) {
      Memory memory = perfect.basis(errors.other()).layers(Layers.auto());
      return memory.report(NoiseModel.circuit(0.001)).faults().stream()
          .map(fault -> fault.data().stream().mapToInt(qubit -> qubit).toArray())
          .toArray(int[][]::new);
    }

    private static BadInputException notAChip(Design<?> design) {
      return new BadInputException(
          design.name()
              + " is not a chip, so it has no die on which parts could be dead. Use a rotated"
              + " patch at least two qubits wide, or a .chip file.");
    }
  }

  private final Wafer wafer;
  private final Damage damage;
  private final Lazy<DropoutPlan> plan;
  private final List<Lazy<int[][]>> lightest;

  DamagedChip(Wafer wafer, Damage damage) {
    this.wafer = wafer;
    this.damage = damage;
    plan = new Lazy<>(() -> new DropoutPlan(damage, wafer.stacking.get()));
    lightest =
        damage.isHarmless()
            ? wafer.lightest
            : Stream.of(Basis.values()).map(type -> new Lazy<>(() -> faults(type))).toList();
  }

  /**
   * Returns a design's die with some parts dead.
   *
   * @throws BadInputException if the design is no chip, or a part is not on its die
   */
  public static DamagedChip of(Design<?> design, DeadParts dead) {
    return of(Memory.of(design), dead);
  }

  static DamagedChip of(Memory perfect, DeadParts dead) {
    Wafer wafer = Wafer.of(perfect);
    return new DamagedChip(wafer, dead.on(wafer.die, perfect.design().name()));
  }

  /** Returns the design of the perfect chip. */
  public Design<?> design() {
    return wafer.perfect.design();
  }

  /** Returns the dead parts, each once, in the order of the die. */
  public DeadParts dead() {
    return DeadParts.of(damage);
  }

  /** Returns the number of logical qubits that are left. */
  public int logicalQubits() {
    return damage.isHarmless() ? design().code().k() : plan().code().logicalQubits();
  }

  /**
   * Returns the exact circuit distance against errors of one type, which is that of the memory in
   * the other basis over its usual rounds. It is 0 if no logical qubit is left.
   */
  public int distance(Basis errors) {
    return lightest.get(errors == Basis.X ? 0 : 1).get().length;
  }

  /** Says in a sentence that logical qubits are lost, if any are. */
  public Optional<String> loss() {
    int k = design().code().k();
    String die = "the die of " + design().name();
    if (logicalQubits() == 0) {
      int islands = damage.islands();
      String cut = islands < 2 ? "" : " is cut in " + (islands == 2 ? "two" : islands) + ", and";
      return Optional.of(die + cut + " holds no logical qubit, so its distance is 0.");
    }
    return logicalQubits() == k
        ? Optional.empty()
        : Optional.of(
            "%s has lost %s of its %s logical qubits. The distance is that of the rest."
                .formatted(die, k - logicalQubits(), k));
  }

  /** Returns a picture of the die, its dead parts, its merged checks and its lightest logicals. */
  public Figure picture() {
    List<int[][]> logicals = lightest.stream().map(Lazy::get).toList();
    String title =
        "%s with %s: %s"
            .formatted(
                design().name(),
                this,
                logicalQubits() == 0
                    ? "no logical qubit"
                    : "k = %s, dX = %s, dZ = %s"
                        .formatted(logicalQubits(), distance(Basis.X), distance(Basis.Z)));
    return new DiePicture(title, damage, plan().code(), logicals);
  }

  /** Counts the dead parts in words. */
  @Override
  public String toString() {
    return Words.count(damage.qubits().cardinality(), "dead qubit")
        + " and "
        + Words.count(damage.couplers().cardinality(), "dead coupler");
  }

  Damage damage() {
    return damage;
  }

  DropoutPlan plan() {
    return plan.get();
  }

  /** Returns the qubits that each fault of a lightest logical strikes in the middle of a round. */
  private int[][] faults(Basis errors) {
    return plan().lightest(errors.other(), wafer.perfect.rounds()).stream()
        .map(fault -> plan().midCycle(fault, errors.other()))
        .toArray(int[][]::new);
  }
}
