package org.cellulate.operate.deform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/** Makes a basis lighter, by adding one vector to another while that helps. */
final class BasisThinning {
  private BasisThinning() {}

  /** Replaces vectors, each of rising indices, and keeps their span. */
  static void thin(List<int[]> basis) {
    for (boolean changed = true; changed; ) {
      changed = false;
      Map<Integer, IntList> holders = new HashMap<>();
      for (int vector = 0; vector < basis.size(); vector++) {
        for (int index : basis.get(vector)) {
          holders.computeIfAbsent(index, key -> new IntList(2)).add(vector);
        }
      }
      for (int vector = 0; vector < basis.size(); vector++) {
        Workers.checkInterrupt();
        changed |= thin(basis, vector, holders);
      }
    }
  }

  /** Tries each vector that had more than half of itself in this one when the pass began. */
  private static boolean thin(List<int[]> basis, int vector, Map<Integer, IntList> holders) {
    int[] start = basis.get(vector);
    Map<Integer, Integer> shared = new HashMap<>();
    for (int index : start) {
      for (int other : holders.getOrDefault(index, new IntList(0)).toArray()) {
        if (other != vector
            && shared.merge(other, 1, Integer::sum) == basis.get(other).length / 2 + 1) {
          int[] sum = IntList.sumOfRising(basis.get(vector), basis.get(other));
          if (sum.length < basis.get(vector).length) {
            basis.set(vector, sum);
          }
        }
      }
    }
    return basis.get(vector).length < start.length;
  }
}
