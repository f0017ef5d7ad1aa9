package org.cellulate.operate.lowering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Words;
import org.cellulate.operate.LogicalStep;

/**
 * Logical steps as measurements of products. With a new patch p, and up to Paulis that the results
 * decide:
 *
 * <ul>
 *   <li>{@code cnot=c,t} prepares p in X, measures Zc Zp and then Xt Xp, and reads p in Z;
 *   <li>{@code unload=q} prepares p in X, and measures Zq Zp and then Xq;
 *   <li>{@code load=q} measures Zq Zp, and reads p in X.
 * </ul>
 *
 * @param patches the most patches at one time. Their slots are k to k + patches - 1, and are reused
 * @param outputs the slot of each logical qubit at the end, and then the vacant slots, rising
 */
public record LoweredSteps(List<SlotStep> steps, int patches, List<Integer> outputs) {
  /**
   * Lowers steps on a design with a name and k logical qubits.
   *
   * @throws BadInputException if a qubit does not exist, or is not where a step needs it
   */
  public static LoweredSteps of(String name, int k, List<LogicalStep> steps) {
    SlotTable table = new SlotTable(name, k);
    steps.forEach(table::lower);
    IntStream vacant = IntStream.range(0, k).filter(table::isUnloaded);
    List<Integer> outputs = IntStream.concat(IntStream.of(table.slotOf), vacant).boxed().toList();
    return new LoweredSteps(List.copyOf(table.lowered), table.mostPatches, outputs);
  }

  /** Says whether a step prepares a patch that the next one reads, as those of a CNOT do. */
  public boolean beginsCnot(int step) {
    return steps.get(step) instanceof SlotStep.Product product
        && !product.prepared().isEmpty()
        && steps.get(step + 1) instanceof SlotStep.Product next
        && next.read().equals(product.prepared());
  }

  /** Where each logical qubit is, after the steps so far. */
  private static final class SlotTable {
    private final String name;
    private final int[] slotOf;
    private final BitSet patchesInUse = new BitSet();
    private final List<SlotStep> lowered = new ArrayList<>();
    private int mostPatches;

    SlotTable(String name, int k) {
      this.name = name;
      slotOf = IntStream.range(0, k).toArray();
    }

    void lower(LogicalStep step) {
      if (step instanceof LogicalStep.Wait wait) {
        lowered.add(new SlotStep.Idle(wait.rounds()));
      } else if (step instanceof LogicalStep.Measure measure) {
        List<Integer> slots = measure.qubits().stream().map(qubit -> slot(step, qubit)).toList();
        lowered.add(new SlotStep.Product(measure.basis(), slots, List.of(), List.of()));
      } else if (step instanceof LogicalStep.Cnot cnot) {
        finishPatch(Basis.X, slot(step, cnot.target()), beginPatch(slot(step, cnot.control())));
      } else if (step instanceof LogicalStep.Unload unload) {
        unload(step, unload.qubit());
      } else if (step instanceof LogicalStep.Load load) {
        load(step, load.qubit());
      }
    }

    private void unload(LogicalStep step, int qubit) {
      if (slot(step, qubit) != qubit) {
        throw new BadInputException(
            "%s: logical qubit %s is already unloaded.".formatted(step, qubit));
      }
      slotOf[qubit] = beginPatch(qubit);
      lowered.add(new SlotStep.Product(Basis.X, List.of(qubit), List.of(), List.of()));
    }

    private void load(LogicalStep step, int qubit) {
      if (slot(step, qubit) == qubit) {
        throw new BadInputException(
            "%s: logical qubit %s is not unloaded. Give unload=%s first."
                .formatted(step, qubit, qubit));
      }
      finishPatch(Basis.Z, qubit, slotOf[qubit]);
      slotOf[qubit] = qubit;
    }

    /** Prepares a patch in X, measures its Z with that of a slot, and returns the patch's slot. */
    private int beginPatch(int slot) {
      int free = patchesInUse.nextClearBit(0);
      patchesInUse.set(free);
      mostPatches = Math.max(mostPatches, free + 1);
      int patch = slotOf.length + free;
      lowered.add(new SlotStep.Product(Basis.Z, List.of(slot, patch), List.of(patch), List.of()));
      return patch;
    }

    private void finishPatch(Basis basis, int slot, int patch) {
      lowered.add(new SlotStep.Product(basis, List.of(slot, patch), List.of(), List.of(patch)));
      patchesInUse.clear(patch - slotOf.length);
    }

    boolean isUnloaded(int qubit) {
      return slotOf[qubit] != qubit;
    }

    private int slot(LogicalStep step, int qubit) {
      int k = slotOf.length;
      if (qubit < 0 || qubit >= k) {
        throw new BadInputException(
            "%s: there is no logical qubit %s. %s has %s%s."
                .formatted(
                    step,
                    qubit,
                    name,
                    Words.count(k, "logical qubit"),
                    k == 0 ? "" : ", and they count from 0"));
      }
      return slotOf[qubit];
    }
  }
}
