package org.cellulate.operate.planar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;

/**
 * A string of errors that is too short, between two cells.
 *
 * @param lacking how many qubits it lacks
 * @param isWorst whether it is the one that stands for its homology class, as the shortest there
 */
record ShortString(int from, int to, int lacking, boolean isWorst) {
  /**
   * Returns how much it matters. A seam adds two qubits, so lacking two is little worse than one.
   */
  double weight() {
    return (isWorst ? 1 : 0.1) * (Math.ceil(lacking / 2.0) + lacking / 4.0);
  }

  /** Collects strings by their homology classes. */
  static final class Collector {
    private final Map<Long, List<ShortString>> classes = new LinkedHashMap<>();

    void add(long signature, int from, int to, int lacking) {
      classes
          .computeIfAbsent(signature, key -> new ArrayList<>())
          .add(new ShortString(from, to, lacking, false));
    }

    /** Drops one class whose signature passes a test, and whose strings lack only one qubit. */
    void forgiveOne(LongPredicate test) {
      classes.entrySet().stream()
          .filter(it -> test.test(it.getKey()) && worst(it.getValue()).lacking == 1)
          .max(Comparator.comparingInt(it -> it.getValue().size()))
          .ifPresent(it -> classes.remove(it.getKey()));
    }

    private static ShortString worst(List<ShortString> strings) {
      return Collections.max(strings, Comparator.comparingInt(ShortString::lacking));
    }

    /** Returns them all, with the worst of each class marked. */
    List<ShortString> strings() {
      List<ShortString> all = new ArrayList<>();
      for (List<ShortString> strings : classes.values()) {
        ShortString worst = worst(strings);
        all.add(new ShortString(worst.from, worst.to, worst.lacking, true));
        strings.stream().filter(it -> !it.equals(worst)).forEach(all::add);
      }
      return all;
    }
  }
}
