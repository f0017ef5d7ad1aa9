package org.cellulate.operate.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.cellulate.operate.format.QubitPlaces.Place;

/**
 * A line of a file, or what is left of it once its first words are taken.
 *
 * @param where the file and the line's number
 */
record ProtocolLine(String where, String text) {
  /** No circuit has a qubit of a higher number. */
  private static final int MOST_QUBITS = 8_000_000;

  private static final String GAP = "[\\s,;\"]";
  private static final String DECIMAL = "([-+]?\\d{1,20}(?:\\.\\d{1,340})?)";
  private static final String POINT =
      "\\(" + GAP + "*" + DECIMAL + GAP + "+" + DECIMAL + GAP + "*\\)";

  /** A number, a range, a place, or a rectangle between two places. */
  private static final Pattern QUBITS =
      Pattern.compile(
          "(?:(\\d+)(?:\\s*\\.{2,3}\\s*(\\d+))?|%s(?:\\s*\\.{2,3}\\s*%s)?)(?:%s+|$|(?=\\())"
              .formatted(POINT, POINT, GAP));

  private static final Pattern PLACE = Pattern.compile(POINT + GAP + "*");
  private static final Pattern WORD = Pattern.compile("[^\\s,;\":=]*");

  ProtocolLine {
    int start = 0;
    int end = text.length();
    while (start < end && isGap(text.charAt(start), ":=")) {
      start++;
    }
    while (end > start && isGap(text.charAt(end - 1), ":")) {
      end--;
    }
    text = text.substring(start, end);
  }

  private static boolean isGap(char c, String also) {
    return TextFile.isSeparator(c) || also.indexOf(c) >= 0;
  }

  /** Returns the first word, in lower case. */
  String word() {
    return text.substring(0, wordLength()).toLowerCase(Locale.ROOT);
  }

  /** Returns what follows the first word. */
  ProtocolLine rest() {
    return new ProtocolLine(where, text.substring(wordLength()));
  }

  private int wordLength() {
    Matcher word = WORD.matcher(text);
    return word.lookingAt() ? word.end() : 0;
  }

  BadInputException error(String message) {
    return new BadInputException(where + ": " + message);
  }

  /** Does some work, and blames this line for any refusal. */
  <T> T blamed(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new BadInputException(where + ": " + e.getMessage(), e);
    }
  }

  /** Reads the whole as a number. */
  int number(String what) {
    if (!text.matches("\\d{1,9}")) {
      throw error(
          "%s must be a whole number of up to nine digits, not %s."
              .formatted(what, Words.quote(text)));
    }
    return Integer.parseInt(text);
  }

  /** Reads the letter with which the line begins. */
  Basis letter() {
    if (!text.matches("(?is)[XZ](\\P{L}.*)?")) {
      throw error("X or Z must come first in %s.".formatted(Words.quote(text)));
    }
    return Character.toUpperCase(text.charAt(0)) == 'X' ? Basis.X : Basis.Z;
  }

  /** Returns the list of {@code X 0 1} or of {@code X0*X1}. */
  ProtocolLine afterLetter() {
    Basis letter = letter();
    if (text.matches("(?is).*[Y" + letter.other() + "]\\s*[\\d(].*")) {
      throw error(
          "%s mixes letters, but a protocol's operators are each all X or all Z."
              .formatted(Words.quote(text)));
    }
    return new ProtocolLine(where, text.replaceAll("(?i)\\*|" + letter + "(?=\\P{L}|$)", " "));
  }

  /** Reads the whole as a list of places. */
  List<Place> places() {
    List<Place> places = new ArrayList<>();
    Matcher place = PLACE.matcher(text);
    for (int at = 0; at < text.length(); at = place.end()) {
      if (!place.region(at, text.length()).lookingAt()) {
        throw error(Words.quote(text.substring(at)) + " is no place. Write one as (3,0).");
      }
      places.add(place(place, 1));
    }
    return places;
  }

  private static Place place(Matcher found, int group) {
    return new Place(
        Double.parseDouble(found.group(group)), Double.parseDouble(found.group(group + 1)));
  }

  /** Reads the whole as a list of different qubits. A rectangle holds some of {@code among}. */
  int[] qubits(QubitPlaces places, Supplier<int[]> among) {
    IntList qubits = new IntList();
    Set<Integer> seen = new HashSet<>();
    Matcher item = QUBITS.matcher(text);
    for (int at = 0; at < text.length(); at = item.end()) {
      if (!item.region(at, text.length()).lookingAt()) {
        throw error(
            "%s is no qubit. Write a number, a range such as 4..8, or a place such as (3,0)."
                .formatted(Words.quote(text.substring(at))));
      }
      for (int qubit : item.group(1) == null ? placed(item, places, among) : numbered(item)) {
        if (!seen.add(qubit)) {
          throw error("qubit " + qubit + " is listed twice.");
        }
        qubits.add(qubit);
      }
    }
    return qubits.toArray();
  }

  private int[] numbered(Matcher item) {
    int first = qubit(item.group(1));
    int last = item.group(2) == null ? first : qubit(item.group(2));
    if (last < first) {
      throw error("the range %s..%s must rise.".formatted(first, last));
    }
    return IntStream.rangeClosed(first, last).toArray();
  }

  /** Reads a qubit's number. */
  int qubit(String digits) {
    if (!digits.matches("\\d{1,9}") || Integer.parseInt(digits) >= MOST_QUBITS) {
      throw error(
          "a qubit's number must be below %s, not %s."
              .formatted(Words.number(MOST_QUBITS), Words.quote(digits)));
    }
    return Integer.parseInt(digits);
  }

  private int[] placed(Matcher item, QubitPlaces places, Supplier<int[]> among) {
    Place first = place(item, 3);
    if (item.group(5) == null) {
      return new int[] {
        places.qubit(first).orElseThrow(() -> error("no qubit lies at " + first + "."))
      };
    }
    Place last = place(item, 5);
    int[] within =
        Arrays.stream(among.get())
            .filter(
                qubit -> places.place(qubit).filter(at -> isBetween(first, at, last)).isPresent())
            .toArray();
    if (within.length == 0) {
      throw error("no qubit of the stage lies in %s..%s.".formatted(first, last));
    }
    return within;
  }

  private static boolean isBetween(Place first, Place at, Place last) {
    return (at.x() - first.x()) * (at.x() - last.x()) <= 0
        && (at.y() - first.y()) * (at.y() - last.y()) <= 0;
  }
}
