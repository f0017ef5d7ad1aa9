package org.cellulate.io.format;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads a matrix of bits from text: finds where it begins, and picks the parser for its layout. */
final class MatrixText {
  private static final int LONGEST_PREFACE = 100;
  private static final Pattern SUBSCRIPT = Pattern.compile("(?<=\\w)[\\[({]\\w++[\\])}]");
  private static final Pattern BRACKET = Pattern.compile("[\\[({]");
  private static final Pattern NAME =
      Pattern.compile("^\\p{L}[\\w.]*+\\s*:?=\\s*+(?=\\|?\\s*+[-\\d.])");
  private static final Pattern ASSIGNED = Pattern.compile("[>\\s]*+(\\w++)\\s*+:?=");
  private static final Pattern PARAMETERS = Pattern.compile("\\[\\[([2-9]|\\d\\d+)(, ?\\d+){2}]]");

  private MatrixText() {}

  /** Reads the checks of one type, which the text may name, as in {@code Hx = [...]}. */
  static SparseMatrix read(InputFile source, Basis side) {
    try (TextFile text = source.text()) {
      Matcher assigned = ASSIGNED.matcher(Objects.requireNonNullElse(text.nextContent(), ""));
      if (assigned.lookingAt()) {
        MatrixNames.requireAgreement(source, assigned.group(1), side);
      }
    }
    return read(source).matrix();
  }

  static BarredMatrix read(InputFile source) {
    int preface = source.mayHaveTitle() ? codeTablesPreface(source) : 0;
    try (TextFile text = source.text()) {
      for (int i = 0; i < preface; i++) {
        text.nextContent();
      }
      MatrixPrintout lines = new MatrixPrintout(text);
      DenseText table = new DenseText(source, text);
      String first = source.firstLine(text, lines::next, line -> isHeading(line, table));
      lines.begin();
      BarredMatrix found;
      if (ColumnBlocks.isHeader(first)) {
        found = new ColumnBlocks(source, text).read(first, lines);
      } else if (hasList(first)) {
        found = new BracketedText(source, text).read(first, lines);
      } else {
        found = table.read(NAME.matcher(first).replaceFirst(""), lines);
      }
      lines.requireStatedSize(found.matrix());
      return found;
    }
  }

  /** Counts the lines in which codetables.de tells how it built a code. */
  private static int codeTablesPreface(InputFile source) {
    try (TextFile text = source.text()) {
      @Nullable String line = text.nextContent();
      if (line == null || !line.startsWith("Construction of a")) {
        return 0;
      }
      for (int count = 1; line != null && count < LONGEST_PREFACE; count++) {
        if (line.equalsIgnoreCase("stabilizer matrix:")) {
          return count;
        }
        line = text.nextContent();
      }
      return 0;
    }
  }

  private static boolean hasList(String line) {
    return BRACKET.matcher(SUBSCRIPT.matcher(line).replaceAll("")).find();
  }

  /** A line that opens a bracket or lists bits is part of the matrix, whatever else it says. */
  private static boolean isHeading(String line, DenseText table) {
    if (PARAMETERS.matcher(line).matches()) {
      return true;
    }
    String prose = PARAMETERS.matcher(line).replaceAll("");
    boolean data =
        ColumnBlocks.isHeader(line)
            || MatrixPrintout.listsBits(prose)
            || (hasList(prose)
                && (MatrixPrintout.balance(prose, "[({", "])}") > 0
                    || prose.matches("[\\[({][^\\p{L}]*+")));
    return !data && table.takeHeading(NAME.matcher(line).replaceFirst(""));
  }
}
