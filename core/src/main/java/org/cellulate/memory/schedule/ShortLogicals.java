package org.cellulate.memory.schedule;

import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.StepBudget;

/** Finds the logicals that cost a schedule distance, so that a {@link HookSearch} can ban them. */
interface ShortLogicals {
  /**
   * A logical of so many faults, which every schedule has that has these hooks and orders.
   *
   * @param orders pairs of gates on one qubit or ancilla, the earlier first
   */
  record Logical(int faults, List<Hook> hooks, List<int[]> orders) {}

  /** Returns the full distance: exact for a graphlike code, and else an upper bound. */
  int full(Basis errors);

  default boolean isFull(RatedSchedule rated) {
    return rated.xDistance() == full(Basis.X) && rated.zDistance() == full(Basis.Z);
  }

  RatedSchedule rate(Schedule schedule, StepBudget budget);

  /** Returns some logicals of fewer than {@code limit} faults, unless none is found. */
  List<Logical> logicalsBelow(int limit, Schedule schedule, Basis type, StepBudget budget);
}
