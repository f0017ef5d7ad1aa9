package org.cellulate.memory;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.dropout.Damage;
import org.cellulate.memory.dropout.DieMapper;
import org.cellulate.memory.dropout.DropoutPlan;
import org.cellulate.memory.dropout.MidCycleCode;
import org.cellulate.memory.dropout.PerBasis;
import org.cellulate.memory.dropout.UsableCells;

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
  private final PerfectChip perfect;
  private final Damage damage;
  private final Lazy<MidCycleCode> code;
  private final Lazy<DropoutPlan> plan;
  private final Lazy<Optional<RelayedChip>> relayed = new Lazy<>(this::relayIfBetter);
  private final PerBasis<int[][]> ofFolds = new PerBasis<>(this::faultsOfFolds);

  DamagedChip(PerfectChip perfect, Damage damage) {
    this.perfect = perfect;
    this.damage = damage;
    code = new Lazy<>(() -> perfect.code(damage));
    plan = new Lazy<>(() -> new DropoutPlan(damage, code.get()));
  }

  /**
   * Returns a design's die with some parts dead.
   *
   * @throws BadInputException if the design is no chip, or a part is not on its die
   */
  public static DamagedChip of(Design<?> design, DeadParts dead) {
    return new PerfectChip(design).die(dead);
  }

  /**
   * Returns the same chip with other dead parts in place of these. The two share what has been
   * found about the perfect chip.
   *
   * @throws BadInputException if a part is not on the die
   */
  public DamagedChip withDead(DeadParts dead) {
    return perfect.die(dead);
  }

  /** Returns the design of the perfect chip. */
  public Design<?> design() {
    return perfect.design();
  }

  /** Returns the dead parts, each once, in the order of the die. */
  public DeadParts dead() {
    return DeadParts.of(damage);
  }

  /**
   * Returns the chip with some cells switched off, so that no chip made of the rest uses a dead
   * part. A dead measure qubit or coupler costs its cell, and a dead data qubit at most two cells.
   */
  public Chip usableCells() {
    return UsableCells.of(design().chip().orElseThrow(), damage);
  }

  /** Returns the number of logical qubits that are left. */
  public int logicalQubits() {
    return damage.isHarmless() || relayed().isPresent()
        ? design().code().k()
        : code.get().logicalQubits();
  }

  /**
   * Returns the exact circuit distance against errors of one type, which is that of the memory in
   * the other basis over its usual rounds. It is 0 if no logical qubit is left.
   */
  public int distance(Basis errors) {
    return lightest(errors).length;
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
    return logicalQubits() >= k
        ? Optional.empty()
        : Optional.of(
            "%s has lost %s of its %s logical qubits. The distance is that of the rest."
                .formatted(die, k - logicalQubits(), k));
  }

  /** Returns what becomes of each part of the die, and the checks that are measured. */
  public DieMap map() {
    MidCycleCode checks =
        relayed().isPresent() ? perfect.code(Damage.none(damage.die())) : code.get();
    return DieMapper.map(damage, checks);
  }

  /**
   * Returns the qubits that the faults of a lightest logical strike, as indices into {@link
   * DieMap#parts}.
   */
  public int[] witness(Basis errors) {
    return Stream.of(lightest(errors)).flatMapToInt(Arrays::stream).toArray();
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

  /** Returns the perfect chip's circuit with relays, if that keeps more distance than folds do. */
  Optional<RelayedChip> relayed() {
    return relayed.get();
  }

  private Optional<RelayedChip> relayIfBetter() {
    return perfect
        .relayed(damage)
        .filter(chip -> merit(chip.lightest()::get) > merit(ofFolds::get));
  }

  private static long merit(Function<Basis, int[][]> lightest) {
    return MidCycleCode.merit(errors -> lightest.apply(errors).length);
  }

  /** Returns the qubits that each fault of a lightest logical strikes. */
  private int[][] lightest(Basis errors) {
    return damage.isHarmless()
        ? perfect.lightest(errors)
        : relayed().map(chip -> chip.lightest().get(errors)).orElseGet(() -> ofFolds.get(errors));
  }

  private int[][] faultsOfFolds(Basis errors) {
    return code.get().logicalQubits() == 0
        ? new int[0][]
        : plan().lightest(errors, perfect.rounds());
  }
}
