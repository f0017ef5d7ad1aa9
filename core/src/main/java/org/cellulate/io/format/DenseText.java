package org.cellulate.io.format;

import static org.cellulate.io.format.MatrixNotation.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Reads a matrix of zeros and ones from a table, with or without labels round it. */
final class DenseText {
  private static final Pattern EMPTY_CELL =
      Pattern.compile("[^\\s,;] *(?:[,;][\\s\"]*[,;]|\t *\t)[\\s,;\"]*+.");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[\\s\"]*+[+-]?\\d,0++([eE][+-]?\\d+)?[\\s\"]*+");

  /** A heading of numbers gives the rows, the columns and perhaps the ones. */
  private static final int MOST_SIZES = 3;

  private final InputFile source;
  private final TextFile text;
  private final MatrixEntries entries;

  /** Each row's first cell, held back until it is clear whether these are labels. */
  private final List<String> firstCells = new ArrayList<>();

  private final IntList lines = new IntList();
  private int headings = -1;
  private boolean headedByColumns;

  /** The line of the last heading, if half of its cells are bits, or -1. */
  private long halfBitsLine = -1;

  private int width;
  private boolean mayBeHeading;

  /** How many cells follow the one bar that every row has, or -1. */
  private int afterBar = -1;

  DenseText(InputFile source, TextFile text) {
    this.source = source;
    this.text = text;
    entries = new MatrixEntries(source);
  }

  BarredMatrix read(String first, MatrixPrintout printout) {
    for (String line = first; line != null; line = printout.next()) {
      if (EMPTY_CELL.matcher(line).find()) {
        throw text.error("this row has an empty cell. Write 0 in it.");
      }
      rows(line).forEach(this::addRow);
    }
    requireHeadingIsNoRow();
    SparseMatrix matrix = matrix();
    return new BarredMatrix(matrix, 2 * afterBar == matrix.columns());
  }

  /** Semicolons part a spreadsheet's cells, but part rows where each piece has several bits. */
  private List<String> rows(String line) {
    if (line.indexOf(';') < 0) {
      return List.of(line);
    }
    List<String> pieces = List.of(line.split(";"));
    boolean rows =
        pieces.stream()
            .filter(piece -> !DECIMAL_COMMA.matcher(piece).matches())
            .map(this::words)
            .anyMatch(words -> words.stream().filter(DenseText::isBit).count() > 1);
    return rows || pieces.stream().allMatch(piece -> MatrixNotation.isPacked(piece.strip()))
        ? pieces
        : List.of(line);
  }

  private List<String> words(String line) {
    return LineFields.ofNumbers(text, line.replace('|', ' ')).rest();
  }

  private static boolean isBit(String cell) {
    return MatrixEntries.isBit(value(cell));
  }

  /** A row with a slip in it is still mostly bits, and must be refused, not skipped. */
  boolean takeHeading(String line) {
    List<String> words = words(line.replace('[', ' ').replace(']', ' '));
    int balance = 0;
    for (String word : words) {
      boolean packed =
          word.length() > 4
              ? word.chars().filter(c -> "01.".indexOf(c) < 0).count() <= 1
              : words.size() <= 2
                  && (MatrixNotation.isPacked(word) || word.matches("[01]+.?[01]+"));
      balance += isBit(word) ? 1 : packed ? word.length() : -1;
    }
    boolean prose = balance <= 0 && words.stream().anyMatch(word -> Double.isNaN(value(word)));
    boolean heading = prose || counts(words);
    if (heading) {
      boolean namesColumns =
          TextFile.isSeparator(line.charAt(0))
              || words.stream().allMatch(word -> word.matches(".|.*\\d"));
      headings = words.size();
      headedByColumns = namesColumns;
      List<String> numbers = words.stream().filter(word -> !Double.isNaN(value(word))).toList();
      boolean halfBits = balance == 0 && numbers.size() > 1 && !counts(numbers);
      halfBitsLine = halfBits ? text.lineNumber() : -1;
    }
    return heading;
  }

  /** A heading that is half bits, and as wide as the rows, may be a row with slips in it. */
  private void requireHeadingIsNoRow() {
    if (halfBitsLine >= 0 && headings == width) {
      throw source.refuse(
          "line %s may be a heading or a mistyped row.\nGive %s to skip it, or write its cells as 0 and 1."
              .formatted(halfBitsLine, source.option("header-lines", "" + halfBitsLine)));
    }
  }

  /** Says whether cells count up from 0 or 1, far enough to be no bits. */
  private static boolean counts(List<String> cells) {
    return !cells.isEmpty()
        && (value(cells.get(0)) == 0 || value(cells.get(0)) == 1)
        && value(cells.get(cells.size() - 1)) >= 2
        && IntStream.range(1, cells.size())
            .allMatch(i -> value(cells.get(i)) == value(cells.get(i - 1)) + 1);
  }

  /** Splits a row, or the part of one between bars. */
  private List<String> cells(String part) {
    List<String> cells = LineFields.ofNumbers(text, part).rest();
    boolean labelled = cells.size() == 2 && Double.isNaN(value(cells.get(0)));
    if ((labelled || cells.size() == 1) && MatrixNotation.isPacked(cells.get(cells.size() - 1))) {
      cells.remove(cells.size() - 1).chars().forEach(bit -> cells.add(bit == '1' ? "1" : "0"));
    }
    return cells;
  }

  private void addRow(String line) {
    List<List<String>> parts =
        Arrays.stream(line.split("\\|")).map(this::cells).filter(part -> !part.isEmpty()).toList();
    if (parts.isEmpty()) {
      return;
    }
    List<String> cells =
        parts.size() == 1 ? parts.get(0) : parts.stream().flatMap(List::stream).toList();
    if (!lines.isEmpty() && cells.size() != width) {
      throw text.error(
          "this row has %s, but line %s has %s. Every row needs one for each qubit."
              .formatted(Words.count(cells.size(), "cell"), lines.get(0), width));
    }
    width = cells.size();
    int last = parts.size() == 2 ? parts.get(1).size() : -1;
    afterBar = lines.isEmpty() || last == afterBar ? last : -1;
    // Skipping a line that has bits in it might drop a check.
    mayBeHeading =
        lines.isEmpty()
            && cells.stream()
                .allMatch(
                    cell -> cell.matches("[2-9]|[1-9]\\d{1,3}") && !MatrixNotation.isPacked(cell));
    for (int column = 1; column < width; column++) {
      if (isOne(cells.get(column), column, (int) text.lineNumber())) {
        entries.addOne(lines.size(), column);
      }
    }
    mayBeHeading = false;
    firstCells.add(cells.get(0));
    lines.add((int) text.lineNumber());
  }

  private boolean isOne(String cell, int column, int line) {
    double value = value(cell);
    if (!MatrixEntries.isBit(value)) {
      String advice =
          mayBeHeading && width <= MOST_SIZES
              ? "\nIf the line is a heading, give " + source.option("header-lines", "" + line) + "."
              : "";
      throw new BadInputException(
          source.name() + ":" + line + ": " + MatrixNotation.notABit(cell, column) + advice);
    }
    return value != 0;
  }

  private SparseMatrix matrix() {
    // The row numbers 0 and 1 are bits too, so only the columns' names can show them up.
    boolean indexed =
        headedByColumns
            && headings == width - 1
            && IntStream.range(0, lines.size()).allMatch(row -> value(firstCells.get(row)) == row);
    boolean named = width > 1 && firstCells.stream().allMatch(cell -> Double.isNaN(value(cell)));
    if (indexed || named || counts(firstCells)) {
      SparseMatrix labelled = entries.build(lines.size(), width);
      SparseMatrix.Builder matrix = SparseMatrix.builder(width - 1);
      for (int row = 0; row < labelled.rows(); row++) {
        matrix.addRow(Arrays.stream(labelled.row(row)).map(column -> column - 1).toArray());
      }
      return matrix.build();
    }
    for (int row = 0; row < lines.size(); row++) {
      if (isOne(firstCells.get(row), 0, lines.get(row))) {
        entries.addOne(row, 0);
      }
    }
    return entries.build(lines.size(), width);
  }
}
