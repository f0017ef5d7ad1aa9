package org.cellulate.io.format;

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

/** Reads a matrix of zeros and ones from CSV or plain text, with or without labels round it. */
final class DenseText {
  private static final Pattern EMPTY_CELL =
      Pattern.compile("[^\\s,;] *(?:[,;][\\s\"]*[,;]|\t *\t)[\\s,;\"]*+.");
  private static final Pattern PACKED = Pattern.compile("[01]{2,}");

  private final Source source;
  private final TextFile text;
  private final Entries entries;

  /** Each row's first cell, held back until it is clear whether these are labels. */
  private final List<String> firstCells = new ArrayList<>();

  private final IntList lines = new IntList();
  private int headings = -1;
  private int width;

  private DenseText(Source source, TextFile text) {
    this.source = source;
    this.text = text;
    entries = new Entries(source);
  }

  static SparseMatrix read(Source source) {
    try (TextFile text = source.text()) {
      DenseText table = new DenseText(source, text);
      String first = source.firstLine(text, table::takeHeading);
      for (String line = first; line != null; line = text.nextContent()) {
        table.addRow(line);
      }
      return table.matrix();
    }
  }

  private List<String> words(String line) {
    return Fields.ofNumbers(text, line.replace('[', ' ').replace(']', ' ')).rest();
  }

  /** A row with a slip in it is still mostly bits, and must be refused, not skipped. */
  private boolean takeHeading(String line) {
    List<String> words = words(line);
    int balance = 0;
    for (String word : words) {
      boolean packed = word.matches("[01]+.?[01]+");
      balance += Entries.isBit(value(word)) ? 1 : packed && words.size() <= 2 ? word.length() : -1;
    }
    boolean prose = balance <= 0 && words.stream().anyMatch(word -> Double.isNaN(value(word)));
    boolean heading = prose || counts(words);
    headings = heading ? words.size() : headings;
    return heading;
  }

  /** Says whether cells count up from 0 or 1, far enough to be no bits. */
  private static boolean counts(List<String> cells) {
    return !cells.isEmpty()
        && (value(cells.get(0)) == 0 || value(cells.get(0)) == 1)
        && value(cells.get(cells.size() - 1)) >= 2
        && IntStream.range(1, cells.size())
            .allMatch(i -> value(cells.get(i)) == value(cells.get(i - 1)) + 1);
  }

  private static double value(String cell) {
    double number = Fields.number(cell);
    if (!Double.isNaN(number)) {
      return number;
    }
    if (cell.equals(".") || cell.equalsIgnoreCase("false")) {
      return 0;
    }
    return cell.equalsIgnoreCase("true") ? 1 : Double.NaN;
  }

  private List<String> cells(String line) {
    if (EMPTY_CELL.matcher(line).find()) {
      throw text.error("this row has an empty cell. Write 0 in it.");
    }
    List<String> cells = words(line);
    boolean labelled = cells.size() == 2 && Double.isNaN(value(cells.get(0)));
    if ((labelled || cells.size() == 1) && PACKED.matcher(cells.get(cells.size() - 1)).matches()) {
      cells.remove(cells.size() - 1).chars().forEach(bit -> cells.add(bit == '0' ? "0" : "1"));
    }
    return cells;
  }

  private void addRow(String line) {
    List<String> cells = cells(line);
    if (cells.isEmpty()) {
      return;
    }
    if (!lines.isEmpty() && cells.size() != width) {
      throw text.error(
          "this row has %s, but line %s has %s. Every row needs one for each qubit."
              .formatted(Words.count(cells.size(), "cell"), lines.get(0), width));
    }
    width = cells.size();
    for (int column = 1; column < width; column++) {
      if (isOne(cells.get(column), column, (int) text.lineNumber())) {
        entries.addOne(lines.size(), column);
      }
    }
    firstCells.add(cells.get(0));
    lines.add((int) text.lineNumber());
  }

  private boolean isOne(String cell, int column, int line) {
    double value = value(cell);
    if (!Entries.isBit(value)) {
      String place = "cell " + (column + 1);
      String fault =
          Double.isNaN(value)
              ? place + " is " + Words.quote(cell) + ", but must be 0 or 1."
              : Entries.notBinary(place, value);
      String advice =
          lines.isEmpty() ? "\nIf the line is a heading, give --header-lines " + line + "." : "";
      throw new BadInputException(source.name() + ":" + line + ": " + fault + advice);
    }
    return value != 0;
  }

  private SparseMatrix matrix() {
    boolean indexed =
        headings == width - 1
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
