package org.cellulate.internal.support;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Small pieces of messages, the same in every locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 40;

  private Words() {}

  /** Writes a whole number with commas, as in 1,200,000. */
  public static String number(double value) {
    return String.format(Locale.ROOT, value < 1e15 ? "%,.0f" : "%.1e", value);
  }

  /** Writes a number with just the digits that it needs, as in 0.0001. */
  public static String decimal(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Writes "1 hole" or "2 holes". */
  public static String count(long count, String noun) {
    return number((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Writes "a, b and c", with {@code last} in place of "and". */
  public static String list(Collection<?> items, String last) {
    List<String> words = items.stream().map(String::valueOf).toList();
    if (words.size() < 2) {
      return String.join("", words);
    }
    int end = words.size() - 1;
    return String.join(", ", words.subList(0, end)) + " " + last + " " + words.get(end);
  }

  /** Quotes a user's text, cut short and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** Returns the one of {@code choices} that takes the fewest edits to reach from {@code typed}. */
  public static String nearest(String typed, Collection<String> choices) {
    String lower = typed.toLowerCase(Locale.ROOT);
    return Collections.min(
        choices,
        Comparator.comparingInt(
            choice -> choice.startsWith(lower) ? 0 : editDistance(lower, choice)));
  }

  /** Returns the nearest of {@code choices}, if it is near enough to be what was meant. */
  public static Optional<String> meant(String typed, Collection<String> choices) {
    String lower = typed.toLowerCase(Locale.ROOT);
    int letters = lower.replaceFirst("^-+", "").length();
    if (choices.isEmpty() || letters < 2) {
      return Optional.empty();
    }
    String nearest = nearest(typed, choices);
    boolean near =
        nearest.startsWith(lower)
            || lower.startsWith(nearest)
            || editDistance(lower, nearest) <= (letters < 4 ? 1 : Math.max(2, letters / 3));
    return near ? Optional.of(nearest) : Optional.empty();
  }

  /** Writes " Did you mean ...?", or nothing where none of {@code choices} is near. */
  public static String suggestion(String typed, Collection<String> choices) {
    return meant(typed, choices).map(choice -> " Did you mean " + choice + "?").orElse("");
  }

  private static int editDistance(String from, String to) {
    int[] cost = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = cost[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = cost[j];
        cost[j] = Math.min(replace, Math.min(cost[j], cost[j - 1]) + 1);
      }
    }
    return cost[to.length()];
  }

  /** Shows two digits of an error, and the value to the same place. */
  public static String withError(double value, double error) {
    int decimals = (int) Math.max(0, Math.min(15, 1 - Math.floor(Math.log10(error))));
    String format = "%." + decimals + "f";
    return String.format(Locale.ROOT, format + " +/- " + format, value, error);
  }
}
