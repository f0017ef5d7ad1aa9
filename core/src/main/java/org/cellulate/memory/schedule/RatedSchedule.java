package org.cellulate.memory.schedule;

import org.cellulate.code.Basis;
import org.cellulate.internal.sat.StepBudget;

/** A schedule, with the fewest faults of each type that were found to make a logical operator. */
record RatedSchedule(Schedule schedule, int xDistance, int zDistance) {
  static RatedSchedule of(Schedule schedule, HookDistance hooks, StepBudget budget) {
    return new RatedSchedule(
        schedule, hooks.of(schedule, Basis.X, budget), hooks.of(schedule, Basis.Z, budget));
  }

  int distance(Basis errors) {
    return errors == Basis.X ? xDistance : zDistance;
  }

  boolean isFull(HookDistance hooks) {
    return xDistance == hooks.full(Basis.X) && zDistance == hooks.full(Basis.Z);
  }

  /** Compares the lesser of the two distances, and then their sum. */
  boolean beats(RatedSchedule other) {
    int gain = Math.min(xDistance, zDistance) - Math.min(other.xDistance, other.zDistance);
    return gain > 0 || (gain == 0 && xDistance + zDistance > other.xDistance + other.zDistance);
  }

  /** Returns this one unless the other beats it. */
  RatedSchedule orBetter(RatedSchedule other) {
    return other.beats(this) ? other : this;
  }
}
