package org.cellulate.memory.schedule;

import org.cellulate.code.Basis;

/** A schedule, with the fewest faults of each type that were found to make a logical operator. */
record Rated(Schedule schedule, int xDistance, int zDistance) {
  static Rated of(Schedule schedule, HookDistance hooks, Budget budget) {
    return new Rated(
        schedule, hooks.of(schedule, Basis.X, budget), hooks.of(schedule, Basis.Z, budget));
  }

  int distance(Basis errors) {
    return errors == Basis.X ? xDistance : zDistance;
  }

  boolean isFull(HookDistance hooks) {
    return xDistance == hooks.full(Basis.X) && zDistance == hooks.full(Basis.Z);
  }

  /** Compares the lesser of the two distances, and then their sum. */
  boolean beats(Rated other) {
    int gain = Math.min(xDistance, zDistance) - Math.min(other.xDistance, other.zDistance);
    return gain > 0 || (gain == 0 && xDistance + zDistance > other.xDistance + other.zDistance);
  }

  /** Returns this one unless the other beats it. */
  Rated orBetter(Rated other) {
    return other.beats(this) ? other : this;
  }
}
