package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Sorts faults into classes with about the same mean, number of detectors and of neighbours. */
final class FaultClasses {
  /**
   * One class.
   *
   * @param faults in a random order
   * @param share how much of all the noise they are
   */
  record FaultClass(int[] faults, double share) {}

  private final List<FaultClass> classes = new ArrayList<>();
  private final int[] classOf;

  FaultClasses(double[] means, FaultNeighbours neighbours, Random random) {
    Map<List<Integer>, List<Integer>> members = new LinkedHashMap<>();
    for (int fault = 0; fault < means.length; fault++) {
      if (means[fault] > 0) {
        List<Integer> key =
            List.of(
                Math.getExponent(means[fault]) / 3,
                Math.getExponent((neighbours.detectors(fault) - 1) | 1),
                Math.getExponent(neighbours.count(fault)) / 2);
        members.computeIfAbsent(key, unused -> new ArrayList<>()).add(fault);
      }
    }
    double total = Arrays.stream(means).sum();
    classOf = new int[means.length];
    for (List<Integer> each : members.values()) {
      Collections.shuffle(each, random);
      each.forEach(fault -> classOf[fault] = classes.size());
      int[] faults = each.stream().mapToInt(Integer::intValue).toArray();
      double sum = Arrays.stream(faults).mapToDouble(fault -> means[fault]).sum();
      classes.add(new FaultClass(faults, sum / total));
    }
  }

  /** Returns the classes, which hold every fault that can occur. */
  List<FaultClass> all() {
    return classes;
  }

  FaultClass of(int fault) {
    return classes.get(classOf[fault]);
  }
}
