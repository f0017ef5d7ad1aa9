package org.cellulate.simulate.curves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the numbers in the metadata that depend only on a variable, p or d, and masks them, so that
 * what is left names the experiment. A number that is a fixed multiple of p becomes {@code 2p}, and
 * one that is never the same at two values of p becomes {@code *}. The numbers within a text are
 * judged one by one, and its words are never masked: {@code surface_d3_p0.001.stim} and {@code
 * color_d3_p0.002.stim} stay apart.
 */
final class DependentNumbers {
  static final String ANY = "*";

  /** As {@code leastValues}: more than there can be, so that only multiples are masked. */
  static final int MULTIPLES_ONLY = Integer.MAX_VALUE;

  /** A time, a UUID, a hash or a number. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d[T _]\\d\\d:[\\d:.]+"
              + "|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"
              + "|(?<!\\p{Alnum})(?=[a-f]{0,63}\\d)[0-9a-f]{8,}(?!\\p{Alnum})"
              + "|\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d{1,3})?");

  /** One token of one row, with the row's variable and scope. */
  private record Occurrence(Object token, double at, int scope) {}

  private final String symbol;
  private final double[] variable;
  private final int[] scopes;

  /** Takes each row's variable, and its scope: only rows of equal scope are compared. */
  DependentNumbers(String symbol, double[] variable, List<?> scopes) {
    this.symbol = symbol;
    this.variable = variable;
    Map<Object, Integer> numbers = new HashMap<>();
    this.scopes =
        scopes.stream()
            .mapToInt(s -> numbers.computeIfAbsent(s, unused -> numbers.size()))
            .toArray();
  }

  /**
   * Masks, in place, the values of one key in all the rows.
   *
   * @param multiples whether to look for multiples of the variable
   * @param leastValues at how many values of the variable a number must differ to become {@code *}
   */
  void mask(List<Map<String, Object>> rows, String key, boolean multiples, int leastValues) {
    Map<List<String>, Map<Integer, List<Object>>> byWords = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      Object value = rows.get(row).get(key);
      if (value != null) {
        byWords
            .computeIfAbsent(words(value), unused -> new LinkedHashMap<>())
            .put(row, new ArrayList<>(tokens(value)));
      }
    }
    byWords.forEach(
        (words, alike) -> {
          for (int place = 0; place < words.size() - 1; place++) {
            maskPlace(alike, place, multiples, leastValues);
          }
          alike.forEach((row, tokens) -> rows.get(row).put(key, join(words, tokens)));
        });
  }

  /** Returns the text round the tokens of a value. */
  static List<String> words(Object value) {
    return value instanceof String text ? List.of(TOKEN.split(text, -1)) : List.of("", "");
  }

  static List<Object> tokens(Object value) {
    return value instanceof String text
        ? TOKEN.matcher(text).results().<Object>map(MatchResult::group).toList()
        : List.of(value);
  }

  private void maskPlace(
      Map<Integer, List<Object>> alike, int place, boolean multiples, int leastValues) {
    List<Occurrence> all = new ArrayList<>();
    alike.forEach(
        (row, tokens) -> all.add(new Occurrence(tokens.get(place), variable[row], scopes[row])));
    long values = distinct(all, Occurrence::token);
    boolean numeric = all.stream().allMatch(one -> multiple(one) != null);
    boolean proportional = multiples && numeric && distinct(all, this::multiple) < values;
    boolean alwaysNew =
        values == distinct(all, one -> List.of(one.token, one.at))
            // Two hashes or times are enough, since neither is ever a setting.
            && widestScope(all) >= (numeric || leastValues == MULTIPLES_ONLY ? leastValues : 2);
    if (proportional || alwaysNew) {
      int next = 0;
      for (List<Object> tokens : alike.values()) {
        Occurrence one = all.get(next++);
        tokens.set(place, proportional ? String.valueOf(multiple(one)) : ANY);
      }
    }
  }

  private @Nullable String multiple(Occurrence one) {
    String digits = one.token.toString().replaceFirst("^0+(?=\\d)", "");
    return MetadataValues.canonical(digits) instanceof Number number
        ? MetadataValues.multiple(number.doubleValue() / one.at, symbol)
        : null;
  }

  private static long distinct(List<Occurrence> all, Function<Occurrence, @Nullable Object> part) {
    return all.stream().map(one -> one.scope + " " + part.apply(one)).distinct().count();
  }

  /** Returns the most values of the variable that one scope has. */
  private static int widestScope(List<Occurrence> all) {
    Map<Integer, Set<Double>> seen = new HashMap<>();
    all.forEach(one -> seen.computeIfAbsent(one.scope, unused -> new HashSet<>()).add(one.at));
    return seen.values().stream().mapToInt(Set::size).max().orElse(0);
  }

  private static Object join(List<String> words, List<Object> tokens) {
    if (words.equals(List.of("", ""))) {
      return tokens.get(0);
    }
    StringBuilder text = new StringBuilder(words.get(0));
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i).toString();
      text.append(token.endsWith("p") ? "{" + token + "}" : token).append(words.get(i + 1));
    }
    return text.toString();
  }
}
