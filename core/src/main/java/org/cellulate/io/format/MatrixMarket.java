package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/** NIST's MatrixMarket exchange format, with the field comment that QDistRnd adds to it. */
final class MatrixMarket {
  private static final Pattern FIELD =
      Pattern.compile("(?i)%+\\W*Field:\\W*((?:GF|Z)\\W*\\d[^\\s,;\"]*)");

  private final TextFile text;
  private final MatrixEntries entries;
  private List<String> banner = List.of();
  private boolean declaredBinary;
  private boolean complex;

  private MatrixMarket(InputFile source, TextFile text) {
    this.text = text;
    entries = new MatrixEntries(source);
  }

  /** Reads the X or the Z checks of a CSS code. */
  static SparseMatrix read(InputFile source) {
    BarredMatrix found = readAny(source);
    if (found.halved()) {
      throw source.refuse(
          "the matrix is complex, so it is a whole code. Name it alone, without css:.");
    }
    return found.matrix();
  }

  /** Reads any matrix. QDistRnd's complex A + iB comes out as [A|B]. */
  static BarredMatrix readAny(InputFile source) {
    try (TextFile text = source.text()) {
      MatrixMarket file = new MatrixMarket(source, text);
      file.readBanner(
          source.firstLine(
              text, line -> !isComment(line) && LineFields.startsWithWord(text, line)));
      return new BarredMatrix(file.readBody(), file.complex);
    }
  }

  private static boolean isComment(String line) {
    return line.startsWith("%") || line.startsWith("\"%");
  }

  private void readBanner(String line) {
    String words = line.toLowerCase(Locale.ROOT).replace('%', ' ') + " ";
    banner = LineFields.split(text, words);
    complex = banner.contains("complex");
    if (!String.join(" ", banner)
        .matches(
            "matrixmarket matrix (coordinate|array) ((unsigned-)?integer|real|double|pattern|complex)"
                + "( general| symmetric| skew-symmetric| hermitian)?")) {
      throw text.error(
          "a MatrixMarket file begins like \"%%MatrixMarket matrix coordinate integer general\".");
    }
  }

  private SparseMatrix readBody() {
    LineFields size = nextData(() -> "the matrix's size");
    int rows = size.nextCount("rows");
    int columns = size.nextCount("columns");
    if (isSymmetric() && rows != columns) {
      throw text.error(
          "a symmetric matrix must be square, but this is " + rows + " x " + columns + ".");
    }
    if (banner.contains("array")) {
      size.requireEnd();
      readArray(rows, columns);
    } else {
      int count = size.nextInt("the number of entries", 0, 8 * Limits.MAX_QUBITS);
      size.requireEnd();
      readCoordinates(rows, columns, count);
    }
    if (nextLine() != null) {
      throw text.error("there are more entries than the header promises.");
    }
    return entries.build(rows, complex ? 2 * columns : columns);
  }

  private boolean isSymmetric() {
    return banner.size() > 4 && !banner.contains("general");
  }

  private void readCoordinates(int rows, int columns, int count) {
    boolean pattern = banner.contains("pattern");
    for (int i = 1; i <= count; i++) {
      int number = i;
      LineFields entry = nextData(() -> "entry " + number + " of " + count);
      int row = entry.nextInt("the row", 1, rows) - 1;
      int column = entry.nextInt("the column", 1, columns) - 1;
      add(row, column, 0, pattern && !entry.hasNext() ? 1 : entry.nextNumber("the entry's value"));
      if (complex) {
        add(row, column, columns, entry.nextNumber("the entry's imaginary part"));
      }
      entry.requireEnd();
    }
  }

  /** An array runs down each column; a symmetric one holds only its lower triangle. */
  private void readArray(int rows, int columns) {
    int skip = banner.contains("skew-symmetric") ? 1 : 0;
    LineFields line = new LineFields(text, "");
    for (int column = 0; column < columns; column++) {
      for (int row = isSymmetric() ? column + skip : 0; row < rows; row++) {
        line = line.hasNext() ? line : nextData(() -> "its last entry");
        add(row, column, 0, line.nextNumber("an entry"));
        if (complex) {
          add(row, column, columns, line.nextNumber("the entry's imaginary part"));
        }
      }
    }
    line.requireEnd();
  }

  private void add(int row, int column, int shift, double written) {
    double value = declaredBinary && written == Math.rint(written) ? written % 2 : written;
    if (!MatrixEntries.isBit(value)) {
      throw text.error(MatrixEntries.notBinary("the entry", value));
    }
    if (value != 0) {
      entries.addOne(row, shift + column);
      if (isSymmetric() && row != column) {
        entries.addOne(/* row= */ column, /* column= */ shift + row);
      }
    }
  }

  private LineFields nextData(Supplier<String> expected) {
    return LineFields.ofLine(text, nextLine(), expected);
  }

  private @Nullable String nextLine() {
    String line = text.nextContent();
    for (; line != null && isComment(line); line = text.nextContent()) {
      Matcher field = FIELD.matcher(line);
      if (field.find()) {
        declaredBinary = field.group(1).matches("\\D*2(\\^1)?\\)?");
        if (!declaredBinary) {
          throw text.error(
              "the field is " + Words.quote(field.group(1)) + ", but qubit codes are over GF(2).");
        }
      }
    }
    return line;
  }

  static void write(SparseMatrix matrix, Writer out) throws IOException {
    out.write("%%MatrixMarket matrix coordinate integer general\n% Field: GF(2)\n");
    out.write(matrix.rows() + " " + matrix.columns() + " " + matrix.ones() + "\n");
    for (int row = 0; row < matrix.rows(); row++) {
      for (int one = matrix.start(row); one < matrix.end(row); one++) {
        out.write((row + 1) + " " + (matrix.column(one) + 1) + " 1\n");
      }
    }
  }
}
