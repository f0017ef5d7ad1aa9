package org.cellulate.memory;

import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.internal.support.Lazy;
import org.cellulate.memory.dropout.Damage;
import org.cellulate.memory.dropout.DieLayout;
import org.cellulate.memory.dropout.DropoutPlan;
import org.cellulate.memory.dropout.MidCycleCode;
import org.cellulate.memory.dropout.PerBasis;
import org.cellulate.memory.dropout.Relays;
import org.cellulate.memory.schedule.Schedule;
import org.cellulate.memory.schedule.Schedules;

/**
 * A chip without dead parts, and the results about it that all its damaged dies share. Each is
 * computed when it is first needed.
 */
final class PerfectChip {
  /** The cost of proving a relayed circuit's distance grows exponentially. Here it is seconds. */
  private static final int MOST_RELAYED_DISTANCE = 9;

  private final MemoryCode prepared;
  private final DieLayout layout;
  private final Lazy<Basis> stacking;
  private final PerBasis<int[][]> lightest = new PerBasis<>(this::faults);
  private final Lazy<Optional<Schedule>> beforeRelays = new Lazy<>(this::sixLayersUnlessAPatch);

  PerfectChip(Design<?> design) {
    this(new MemoryCode(design, Effort.standard()));
  }

  PerfectChip(MemoryCode prepared) {
    this.prepared = prepared;
    layout = new DieLayout(design().chip().orElseThrow(this::notAChip));
    stacking = new Lazy<>(() -> MidCycleCode.bestStacking(layout));
  }

  private BadInputException notAChip() {
    return new BadInputException(
        design().name()
            + " is not a chip, so it has no die on which parts could be dead. Use a rotated"
            + " patch at least two qubits wide, or a .chip file.");
  }

  Design<?> design() {
    return prepared.given();
  }

  DieLayout layout() {
    return layout;
  }

  /** Returns the usual number of rounds. */
  int rounds() {
    return Memory.of(prepared).rounds();
  }

  DamagedChip die(DeadParts dead) {
    return new DamagedChip(this, dead.on(layout, design().name()));
  }

  MidCycleCode code(Damage damage) {
    return MidCycleCode.of(damage, stacking.get());
  }

  /** Returns the qubits that each fault of a lightest logical of the perfect chip strikes. */
  int[][] lightest(Basis errors) {
    return lightest.get(errors);
  }

  private int[][] faults(Basis errors) {
    Memory memory = Memory.of(prepared).basis(errors.other());
    return MemoryFault.struck(memory.report(NoiseModel.si1000(0.001)).faults());
  }

  /** Returns the perfect chip's circuit with relays round the dead parts, if that could pay. */
  Optional<RelayedChip> relayed(Damage damage) {
    return Relays.of(damage)
        .flatMap(
            relays ->
                beforeRelays
                    .get()
                    .map(
                        usual ->
                            RelayedChip.of(
                                prepared, relays.applyTo(prepared.cycle(usual)), rounds())));
  }

  /** A patch keeps its four layers, since folds cost it nothing in themselves. */
  private Optional<Schedule> sixLayersUnlessAPatch() {
    int k = design().code().k();
    return k == 0 || rounds() > MOST_RELAYED_DISTANCE || (k == 1 && foldsLoseNothing())
        ? Optional.empty()
        : Schedules.crossed(prepared.design().code());
  }

  private boolean foldsLoseNothing() {
    Damage none = Damage.none(layout);
    MidCycleCode code = code(none);
    return code.logicalQubits() > 0 && !new DropoutPlan(none, code).losesDistance();
  }
}
