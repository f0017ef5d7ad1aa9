package org.cellulate.io.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** How programs spell the elements of GF(2), and what they write round them to no effect. */
final class MatrixNotation {
  private static final Pattern PACKED = Pattern.compile("[01]{2,}+|[1.]{3,}+");
  private static final Pattern HEX = Pattern.compile("0x0*[01]");

  private static final Pattern FIELD =
      Pattern.compile(
          "(?<!over )\\b(?:GF|FiniteField|GaloisField|Integers|IntegerModRing|Zmod|ZmodnZ|Z(?=\\(\\d++\\)\\^))"
              + "\\((\\d[\\d^*]*+)\\)|\\border\\s*=\\s*(\\d[\\d^]*+)|\\*Z\\((\\d[\\d^]*+)\\)");
  private static final String ONE = "(?:Z\\(2\\)(?:\\^[01])?|One\\(\\w++(?:\\(2\\))?\\))";
  private static final Pattern TIMES_ONE =
      Pattern.compile("\\*\\s*" + ONE + "|\\b" + ONE + "\\s*\\*");
  private static final Pattern GAP_ONE = Pattern.compile("\\b" + ONE);
  private static final Pattern SCALAR =
      Pattern.compile(
          "\\b(?:np|numpy)\\.(?:\\w++\\(([-\\d.]++)\\)|(True|False)_)"
              + "|\\b(?:Mod|GF)\\(([01]), ?(?:order=)?2\\)");
  private static final Pattern UNIVERSE =
      Pattern.compile("(?<=\\[)\\s*+\\p{Alpha}\\w*+\\(2?\\)\\s*+\\|");
  private static final Pattern RING = Pattern.compile("(?<=\\p{Alpha})\\(2?\\)");
  private static final Pattern IDLE =
      Pattern.compile(
          "\\b(?:dtype|sparse|copy|device|immutable)\\s*=\\s*[\\w.:<>'\"]++|\\border\\s*=\\s*2"
              + "|\\.astype\\([\\w.'\"]++\\)|(?<=\\w)\\{\\p{Alpha}[\\w,{ ]*+}++");
  private static final Pattern LATEX_SPACE =
      Pattern.compile("\\\\(left[(\\[]|right[)\\]]|hline)|&|^\\$++|\\$++$");

  private MatrixNotation() {}

  /** Returns the number in a cell, or NaN if it holds none. */
  static double value(String cell) {
    double number = LineFields.number(cell);
    if (!Double.isNaN(number)) {
      return number;
    }
    if (cell.equals(".")
        || cell.equals("⋅")
        || cell.equals("·")
        || cell.equalsIgnoreCase("false")) {
      return 0;
    }
    if (HEX.matcher(cell).matches()) {
      return cell.endsWith("1") ? 1 : 0;
    }
    return cell.equalsIgnoreCase("true") ? 1 : Double.NaN;
  }

  /** Says whether a word is bits with nothing between them, as in 1001 or GAP's 1..1. */
  static boolean isPacked(String word) {
    return word.length() > 1 && PACKED.matcher(word).matches();
  }

  /** Says what is wrong with a cell, numbered from 0, that holds no bit. */
  static String notABit(String cell, int column) {
    String place = "cell " + (column + 1);
    return Double.isNaN(value(cell))
        ? place + " is " + Words.quote(cell) + ", but must be 0 or 1."
        : MatrixEntries.notBinary(place, value(cell));
  }

  /** Rewrites field elements as 0 and 1, and drops the types and fields that go with them. */
  static String simplify(TextFile text, String line) {
    for (Matcher field = FIELD.matcher(line); field.find(); ) {
      if (!field.group().matches("\\D++2(\\^1)?\\)?")) {
        throw text.error(
            Words.quote(field.group()) + " names another field, but qubit codes are over GF(2).");
      }
    }
    String simple = SCALAR.matcher(line).replaceAll("$1$2$3");
    simple = GAP_ONE.matcher(TIMES_ONE.matcher(simple).replaceAll("")).replaceAll("1");
    simple = UNIVERSE.matcher(simple).replaceAll("");
    return IDLE.matcher(RING.matcher(simple).replaceAll("")).replaceAll("");
  }

  /** Rewrites a line of a LaTeX matrix with MATLAB's brackets and semicolons. */
  static String withoutLatex(String line) {
    String bracketed =
        line.replaceAll("\\\\begin\\{(\\w*matrix|array)\\*?}(\\{[lcr| ]*+})?", "[")
            .replaceAll("\\\\end\\{(\\w*matrix|array)\\*?}", "]")
            .replace("\\\\", ";");
    return LATEX_SPACE.matcher(bracketed).replaceAll(" ").strip();
  }
}
