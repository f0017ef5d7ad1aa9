package org.cellulate.operate.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cellulate.design.Design;

/** Which qubit lies where. No two share a place. */
final class QubitPlaces {
  /** Where a qubit lies. */
  record Place(double x, double y) {
    Place {
      // Minus zero would be another place.
      x += 0.0;
      y += 0.0;
    }

    @Override
    public String toString() {
      return "(%s,%s)".formatted(plain(x), plain(y));
    }

    private static String plain(double value) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  private final Map<Integer, Place> placeOfQubit = new HashMap<>();
  private final Map<Place, Integer> qubitAt = new HashMap<>();
  private int next;

  /** Returns the places of a design's qubits, or none. */
  static List<Place> of(Design<?> design) {
    double[] all = design.qubitCoordinates().orElse(new double[0]);
    List<Place> places = new ArrayList<>();
    for (int at = 0; at < all.length; at += 2) {
      places.add(new Place(all[at], all[at + 1]));
    }
    return places;
  }

  /** Places a qubit. Says false, and does nothing, if it or the place is taken by another. */
  boolean put(int qubit, Place place) {
    if (placeOfQubit.containsKey(qubit) || qubitAt.containsKey(place)) {
      return place.equals(placeOfQubit.get(qubit));
    }
    placeOfQubit.put(qubit, place);
    qubitAt.put(place, qubit);
    next = Math.max(next, qubit + 1);
    return true;
  }

  /** Returns the qubit at a place, which gets the number after the highest if it has none. */
  int number(Place place) {
    int qubit = qubitAt.getOrDefault(place, next);
    boolean unused = put(qubit, place);
    return qubit;
  }

  Optional<Integer> qubit(Place place) {
    return Optional.ofNullable(qubitAt.get(place));
  }

  Optional<Place> place(int qubit) {
    return Optional.ofNullable(placeOfQubit.get(qubit));
  }

  /** Returns the qubits that have places, rising. */
  int[] qubits() {
    return placeOfQubit.keySet().stream().mapToInt(qubit -> qubit).sorted().toArray();
  }

  /** Returns x and y of each of some qubits in turn, if all have places. */
  Optional<double[]> coordinates(int[] qubits) {
    return Optional.of(
            Arrays.stream(qubits)
                .mapToObj(this::place)
                .flatMap(Optional::stream)
                .flatMapToDouble(place -> DoubleStream.of(place.x, place.y))
                .toArray())
        .filter(all -> all.length == 2 * qubits.length);
  }

  boolean isSameAs(QubitPlaces other) {
    return placeOfQubit.equals(other.placeOfQubit);
  }
}
