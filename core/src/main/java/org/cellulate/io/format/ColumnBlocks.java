package org.cellulate.io.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;

/** Reads a matrix that MATLAB, Octave or R printed a screen's width of columns at a time. */
final class ColumnBlocks {
  private static final Pattern MATLAB =
      Pattern.compile("(?i)Columns? (\\d{1,9})(?: (?:through|and|to) (\\d{1,9}))?:?");
  private static final Pattern R =
      Pattern.compile("\\[,(\\d{1,9})](?:[\\s\\[,\\d\\]]*\\[,(\\d{1,9})])?");
  private static final Pattern ROW_LABEL = Pattern.compile("^\\[\\d+,]");

  private final TextFile text;
  private final MatrixEntries entries;

  /** The rows in the first block, once it has ended. */
  private int height = -1;

  private int row;
  private int from;
  private int to;

  ColumnBlocks(InputFile source, TextFile text) {
    this.text = text;
    entries = new MatrixEntries(source);
  }

  static boolean isHeader(String line) {
    return header(line).matches();
  }

  private static Matcher header(String line) {
    return (line.startsWith("[") ? R : MATLAB).matcher(line);
  }

  BarredMatrix read(String first, MatrixPrintout lines) {
    for (String line = first; line != null; line = lines.next()) {
      Matcher header = header(line);
      if (header.matches()) {
        beginBlock(header);
      } else {
        addRow(LineFields.split(text, ROW_LABEL.matcher(line).replaceFirst("")));
      }
    }
    endBlock();
    return BarredMatrix.plain(entries.build(height, to));
  }

  private void beginBlock(Matcher header) {
    if (to > 0) {
      endBlock();
    }
    from = Integer.parseInt(header.group(1)) - 1;
    int last = header.group(2) == null ? from + 1 : Integer.parseInt(header.group(2));
    if (from != to || last <= from) {
      throw text.error(
          "expected the columns from "
              + (to + 1)
              + " on, but found "
              + Words.quote(header.group())
              + ".");
    }
    to = last;
    row = 0;
  }

  private void endBlock() {
    if (height >= 0 && row != height) {
      throw text.error(
          "columns %s to %s have %s, but those before them have %s."
              .formatted(from + 1, to, Words.count(row, "row"), height));
    }
    height = row;
  }

  private void addRow(List<String> cells) {
    if (cells.size() != to - from) {
      throw text.error(
          "this row has %s, but stands under columns %s to %s."
              .formatted(Words.count(cells.size(), "cell"), from + 1, to));
    }
    for (int i = 0; i < cells.size(); i++) {
      double value = MatrixNotation.value(cells.get(i));
      if (!MatrixEntries.isBit(value)) {
        throw text.error(MatrixNotation.notABit(cells.get(i), i));
      }
      entries.add(row, from + i, value);
    }
    row++;
  }
}
