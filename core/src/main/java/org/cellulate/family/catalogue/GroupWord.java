package org.cellulate.family.catalogue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;

/**
 * Reads a word in a and b as GAP prints it, such as {@code (a^2*b^-1)^3}, into letters: 0 for a, 2
 * for b, and one more for an inverse.
 */
final class GroupWord {
  static final int A = 0;
  static final int B = 2;
  static final int MAX_LETTERS = 10_000;
  private static final int MAX_NESTING = 100;
  private static final Pattern POWER = Pattern.compile("\\^(?:([+-]?\\d+)|\\(([+-]?\\d+)\\))");

  private final String text;
  private final Arguments arguments;
  private int at;

  private GroupWord(String text, Arguments arguments) {
    this.text = text;
    this.arguments = arguments;
  }

  static int[] parse(String text, Arguments arguments) {
    GroupWord reader = new GroupWord(text.replaceAll("\\s", ""), arguments);
    int[] letters = reader.product(0);
    if (reader.at < reader.text.length()) {
      throw reader.expected("*");
    }
    return letters;
  }

  private int[] product(int nesting) {
    IntList letters = new IntList();
    do {
      int[] base = base(nesting);
      double power = power();
      if (letters.size() + Math.abs(power) * Math.max(base.length, 1) > MAX_LETTERS) {
        throw arguments.refuse("the limit on a word is " + Words.number(MAX_LETTERS) + " letters");
      }
      for (int i = 0; i < ((int) Math.abs(power)) * base.length; i++) {
        append(
            letters,
            power > 0 ? base[i % base.length] : base[base.length - 1 - i % base.length] ^ 1);
      }
    } while (skip('*'));
    return letters.toArray();
  }

  private static void append(IntList letters, int letter) {
    if (!letters.isEmpty() && letters.get(letters.size() - 1) == (letter ^ 1)) {
      letters.removeLast();
    } else {
      letters.add(letter);
    }
  }

  private int[] base(int nesting) {
    if (skip('a')) {
      return new int[] {A};
    }
    if (skip('b')) {
      return new int[] {B};
    }
    if (nesting == MAX_NESTING || !skip('(')) {
      throw expected("a, b or (");
    }
    int[] inner = product(nesting + 1);
    if (!skip(')')) {
      throw expected("* or )");
    }
    return inner;
  }

  private double power() {
    Matcher power = POWER.matcher(text).region(at, text.length());
    if (!power.lookingAt()) {
      return 1;
    }
    at = power.end();
    return Double.parseDouble(power.group(power.group(1) == null ? 2 : 1));
  }

  private boolean skip(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private BadInputException expected(String what) {
    return arguments.refuse(
        "expected " + what + " at character " + (at + 1) + " of the word " + Words.quote(text));
  }
}
