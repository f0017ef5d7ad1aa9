package org.cellulate.studio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellulate.design.Chip;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.dropout.DieLayout;

/**
 * The places of the parts that have been killed. Switching a cell can take one off the chip's die,
 * and it is still dead if the cell comes back, so the list may hold places that the die lacks.
 */
final class DeadList {
  /** Each is x and y, once for a qubit and twice for a coupler. */
  private final List<double[]> places;

  private DeadList(List<double[]> places) {
    this.places = places;
  }

  /** Reads the text of a file of dead parts. */
  static DeadList parse(String text) {
    return new DeadList(
        DeadParts.parse(text).toString().lines().distinct().map(DeadList::numbers).toList());
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  int size() {
    return places.size();
  }

  DeadList moved(int right, int down) {
    return new DeadList(places.stream().map(place -> moved(place, right, down)).toList());
  }

  private static double[] moved(double[] place, int right, int down) {
    return IntStream.range(0, place.length)
        .mapToDouble(i -> place[i] + (i % 2 == 0 ? right : down))
        .toArray();
  }

  /** Returns the parts that a chip's die has. */
  DeadList on(Chip chip) {
    if (places.isEmpty()) {
      return this;
    }
    DieLayout die = new DieLayout(chip);
    return new DeadList(
        places.stream().filter(at -> has(die, at, 0) && has(die, at, at.length - 2)).toList());
  }

  private static boolean has(DieLayout die, double[] place, int from) {
    return die.at((int) (2 * place[from]), (int) (2 * place[from + 1])) >= 0;
  }

  /** Returns the text of a file of these parts, in an order that is not that of the clicks. */
  @Override
  public String toString() {
    return places.stream().map(DeadList::line).sorted().collect(Collectors.joining());
  }

  /** Returns the line of such a file for one qubit or coupler. */
  static String line(double[] at) {
    DeadParts none = DeadParts.none();
    return (at.length == 2
            ? none.withQubit(at[0], at[1])
            : none.withCoupler(at[0], at[1], at[2], at[3]))
        .toString();
  }
}
