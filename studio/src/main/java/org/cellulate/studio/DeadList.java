package org.cellulate.studio;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.design.Chip;
import org.cellulate.memory.DeadParts;

/**
 * The places of the parts that have been killed. Switching a cell can take one off the chip's die,
 * and it is still dead if the cell comes back, so the list may hold places that the die lacks.
 */
record DeadList(Set<List<Double>> places) {
  /** Reads the text of a file of dead parts. */
  static DeadList parse(String text) {
    return of(DeadParts.parse(text).places().stream().map(DeadList::dataQubitFirst));
  }

  private static DeadList of(Stream<List<Double>> places) {
    return new DeadList(places.collect(Collectors.toSet()));
  }

  /** A file may give a coupler's ends in either order. */
  private static List<Double> dataQubitFirst(List<Double> at) {
    return at.size() == 4 && at.get(0) % 1 != 0
        ? List.of(at.get(2), at.get(3), at.get(0), at.get(1))
        : at;
  }

  int size() {
    return places.size();
  }

  DeadList with(List<List<Double>> parts, boolean dead) {
    Set<List<Double>> next = new HashSet<>(places);
    parts.forEach(dead ? next::add : next::remove);
    return new DeadList(next);
  }

  DeadList moved(int right, int down) {
    return of(places.stream().map(at -> moved(at, right, down)));
  }

  private static List<Double> moved(List<Double> at, int right, int down) {
    return IntStream.range(0, at.size())
        .mapToObj(i -> at.get(i) + (i % 2 == 0 ? right : down))
        .toList();
  }

  /** Returns the parts that a chip's die has. */
  DeadList on(Chip chip) {
    return places.isEmpty() ? this : of(parts().onDieOf(chip).places().stream());
  }

  /** Returns the parts, in an order that is not that of the clicks. */
  DeadParts parts() {
    Stream<String> lines =
        places.stream()
            .map(at -> at.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    return DeadParts.parse(lines.sorted().collect(Collectors.joining("\n")));
  }

  /** Returns the text of a file of these parts. */
  @Override
  public String toString() {
    return parts().toString();
  }
}
