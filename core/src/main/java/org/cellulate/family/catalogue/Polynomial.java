package org.cellulate.family.catalogue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.internal.support.Words;

/** Reads a polynomial over GF(2) in x and y, where x^l = y^m = 1. */
final class Polynomial {
  /** The powers of x and y in one term. */
  record Term(int x, int y) {}

  private static final Pattern FACTOR =
      Pattern.compile(
          "\\s*(?:1(?!\\d)|([xy])(?:\\s*(?:\\^|\\*\\*)\\s*(?:(-?\\d{1,9})|[({](-?\\d{1,9})[)}]))?(?!\\d))\\s*(\\*(?!\\s*$))?");

  private Polynomial() {}

  /** Returns the terms of an argument such as {@code 1+x^3+x*y^-2}. Equal terms cancel. */
  static List<Term> parse(Arguments arguments, int index, int l, int m) {
    String text = arguments.text(index);
    Set<Term> terms = new LinkedHashSet<>();
    for (String product : text.toLowerCase(Locale.ROOT).split("\\+", -1)) {
      long x = 0;
      long y = 0;
      Matcher factor = FACTOR.matcher(product);
      int at = 0;
      do {
        if (!factor.region(at, product.length()).lookingAt()) {
          throw arguments.refuse(
              "%s is no polynomial in x and y: %s"
                  .formatted(
                      Words.quote(text),
                      product.isBlank()
                          ? "a term is missing"
                          : Words.quote(product.strip()) + " is no term such as 1, x or x^2*y^3"));
        }
        String power = factor.group(2) != null ? factor.group(2) : factor.group(3);
        int times = power == null ? 1 : Integer.parseInt(power);
        x += "x".equals(factor.group(1)) ? times : 0;
        y += "y".equals(factor.group(1)) ? times : 0;
        at = factor.end();
      } while (at < product.length());
      Term term = new Term(Math.floorMod(x, l), Math.floorMod(y, m));
      if (!terms.remove(term)) {
        terms.add(term);
      }
    }
    if (terms.isEmpty()) {
      throw arguments.refuse(
          "the terms of %s cancel, since x^%s = y^%s = 1".formatted(Words.quote(text), l, m));
    }
    return List.copyOf(terms);
  }
}
