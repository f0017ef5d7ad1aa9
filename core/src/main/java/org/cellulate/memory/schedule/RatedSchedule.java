package org.cellulate.memory.schedule;

import java.util.function.ToIntFunction;
import org.cellulate.code.Basis;

/** A schedule, with the fewest faults of each type that were found to make a logical operator. */
record RatedSchedule(Schedule schedule, int xDistance, int zDistance) {
  static RatedSchedule of(Schedule schedule, ToIntFunction<Basis> distance) {
    return new RatedSchedule(schedule, distance.applyAsInt(Basis.X), distance.applyAsInt(Basis.Z));
  }

  int distance(Basis errors) {
    return errors == Basis.X ? xDistance : zDistance;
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

  /** Returns this one unless the other beats it, or ties with it in fewer layers. */
  RatedSchedule orShorter(RatedSchedule other) {
    return other.schedule.depth() < schedule.depth() ? other.orBetter(this) : orBetter(other);
  }

  /** Returns this one unless the other is better in depth or a distance, and worse in none. */
  RatedSchedule orImproved(RatedSchedule other) {
    boolean isNoWorse =
        other.xDistance >= xDistance
            && other.zDistance >= zDistance
            && other.schedule.depth() <= schedule.depth();
    return isNoWorse ? orShorter(other) : this;
  }
}
