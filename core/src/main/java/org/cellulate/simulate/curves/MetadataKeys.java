package org.cellulate.simulate.curves;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cellulate.BadInputException;

/** What sinter's users commonly call things. A nested key, as in {@code args.d}, counts too. */
final class MetadataKeys {
  static final String CODE = "code";
  static final String DECODER = "decoder";
  static final String OBSERVABLES = "observables";

  static final List<String> STRENGTH =
      List.of("p", "noise", "noise_strength", "error_rate", "physical_error_rate");
  static final List<String> SIZE = List.of("d", "distance", "L", "l", "size");
  static final List<String> ROUNDS =
      List.of("rounds", "r", "num_rounds", "n_rounds", "cycles", "num_cycles");

  /** Counts that a larger code of the same family is expected to have more of. */
  static final List<String> COUNTS =
      List.of("n", "k", "q", "qubits", "num_qubits", "detectors", "num_detectors", OBSERVABLES);

  /** What was done to a code. */
  static final List<String> SETTING = List.of("noise", "basis", DECODER);

  private static final List<String> SHOWN_FIRST =
      Stream.of(List.of(CODE, "c"), SETTING, SIZE).flatMap(List::stream).toList();

  /** Puts first the keys that say most to a reader, and last those that follow from the size. */
  static final Comparator<String> ORDER =
      Comparator.comparingInt(MetadataKeys::rank).thenComparing(Comparator.naturalOrder());

  private MetadataKeys() {}

  private static int rank(String key) {
    if (SHOWN_FIRST.contains(key)) {
      return SHOWN_FIRST.indexOf(key);
    }
    return SHOWN_FIRST.size() + (isAmong(key, COUNTS) ? 2 : 0) + (isAmong(key, ROUNDS) ? 1 : 0);
  }

  static boolean isAmong(String key, List<String> names) {
    return names.contains(key.substring(key.lastIndexOf('.') + 1));
  }

  static boolean growsWithSize(String key) {
    return isAmong(key, SIZE) || isAmong(key, ROUNDS) || isAmong(key, COUNTS);
  }

  /** Returns {@code name} if it is one of {@code keys}, or else the keys that end in it. */
  static List<String> matching(String name, Collection<String> keys) {
    return keys.contains(name)
        ? List.of(name)
        : keys.stream().filter(key -> key.endsWith("." + name)).toList();
  }

  /** Returns the key of the first of {@code names} that holds a number, nested ones last. */
  static Optional<String> ofNumber(List<String> names, Map<String, Object> values) {
    Stream<String> nested =
        names.stream()
            .map(name -> matching(name, values.keySet()))
            .filter(keys -> keys.size() == 1)
            .map(keys -> keys.get(0));
    return Stream.concat(names.stream(), nested)
        .filter(key -> values.get(key) instanceof Number)
        .findFirst();
  }

  /**
   * Returns the key for a quantity that has several usual {@code names}. The first name is taken at
   * its word. Of the others, two with different values are refused.
   *
   * @param option the option by which a user names the key
   */
  static Optional<String> unambiguous(
      List<String> names, Map<String, Object> values, Predicate<Object> usable, String option) {
    List<String> keys =
        names.stream()
            .filter(values::containsKey)
            .filter(key -> usable.test(values.get(key)))
            .toList();
    if (keys.isEmpty()) {
      keys =
          names.stream()
              .flatMap(name -> matching(name, values.keySet()).stream())
              .filter(key -> usable.test(values.get(key)))
              .toList();
    }
    List<String> literal = keys.stream().filter(key -> isAmong(key, names.subList(0, 1))).toList();
    List<String> candidates = literal.isEmpty() ? keys : literal;
    if (candidates.stream().map(values::get).distinct().count() > 1) {
      throw new BadInputException(
          "%s in json_metadata may be %s, whose values differ. Name one with %s."
              .formatted(names.get(0), Selection.list(candidates, "or"), option));
    }
    return candidates.stream().findFirst();
  }

  /** Returns the number under the first of {@code names} that holds one, or NaN. */
  static double number(List<String> names, Map<String, Object> values) {
    return ofNumber(names, values)
        .map(values::get)
        .map(value -> ((Number) value).doubleValue())
        .orElse(Double.NaN);
  }
}
