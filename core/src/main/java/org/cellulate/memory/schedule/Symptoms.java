package org.cellulate.memory.schedule;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.internal.support.IntList;

/** Numbers the distinct sets of detectors and observables. The empty set is {@link #NONE}. */
final class Symptoms {
  static final int NONE = 0;

  private final Map<IntBuffer, Integer> numbers = new HashMap<>();
  private final List<int[]> sets = new ArrayList<>();

  Symptoms() {
    number(new IntList());
  }

  /** Returns the number of a set, in which a member that is listed twice cancels. */
  int number(IntList members) {
    members.cancelPairs(0);
    int[] set = members.toArray();
    Integer known = numbers.putIfAbsent(IntBuffer.wrap(set), sets.size());
    if (known != null) {
      return known;
    }
    sets.add(set);
    return sets.size() - 1;
  }

  /** Returns the symptom of two faults together. */
  int sum(int first, int second) {
    IntList members = new IntList(members(first).length + members(second).length);
    for (int symptom : new int[] {first, second}) {
      for (int member : members(symptom)) {
        members.add(member);
      }
    }
    return number(members);
  }

  /** Returns a set's members, rising. Nobody may change them. */
  int[] members(int symptom) {
    return sets.get(symptom);
  }

  int count() {
    return sets.size();
  }
}
