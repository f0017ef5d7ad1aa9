package org.cellulate.io.format;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Words;

/** Reads a matrix saved by {@code scipy.sparse.save_npz}, in any of its five layouts. */
final class ScipySparse {
  private final InputFile source;
  private final NpzArchive archive;
  private final MatrixEntries entries;
  private final int[] data;
  private final int rows;
  private final int columns;

  private ScipySparse(InputFile source, NpzArchive archive) {
    this.source = source;
    this.archive = archive;
    entries = new MatrixEntries(source);
    data = archive.wholes("data");
    int[] shape = archive.wholes("shape");
    require(shape.length == 2 && shape[0] >= 0 && shape[1] >= 0, "it has no two dimensions");
    rows = shape[0];
    columns = shape[1];
    source.requireQubits(Math.max(rows, columns));
  }

  static boolean isIn(NpzArchive archive) {
    return archive.has("data") && (archive.has("format") || archive.has("shape"));
  }

  static SparseMatrix read(InputFile source, NpzArchive archive) {
    ScipySparse matrix = new ScipySparse(source, archive);
    String layout = archive.text("format");
    switch (layout) {
      case "csr" -> matrix.readCompressed(false, 1, 1);
      case "csc" -> matrix.readCompressed(true, 1, 1);
      case "bsr" -> matrix.readBlocks();
      case "coo" -> matrix.readCoordinates();
      case "dia" -> matrix.readDiagonals();
      default -> throw source.refuse("SciPy has no sparse layout " + Words.quote(layout) + ".");
    }
    return matrix.entries.build(matrix.rows, matrix.columns);
  }

  private void readBlocks() {
    int[] blocks = archive.shape("data");
    require(blocks.length == 3 && blocks[1] > 0 && blocks[2] > 0, "its data are not blocks");
    readCompressed(false, blocks[1], blocks[2]);
  }

  private void readCompressed(boolean byColumns, int height, int width) {
    int[] starts = archive.wholes("indptr");
    int[] indices = archive.wholes("indices");
    require(
        starts.length == (byColumns ? columns : rows / height) + 1
            && data.length == (double) indices.length * height * width,
        "the lengths of its arrays disagree");
    for (int line = 0; line + 1 < starts.length; line++) {
      require(
          0 <= starts[line]
              && starts[line] <= starts[line + 1]
              && starts[line + 1] <= indices.length,
          "indptr is out of order");
      for (int at = starts[line]; at < starts[line + 1]; at++) {
        for (int cell = 0; cell < height * width; cell++) {
          long outer = (long) line * height + cell / width;
          long inner = (long) indices[at] * width + cell % width;
          add(
              byColumns ? inner : outer,
              byColumns ? outer : inner,
              data[at * height * width + cell]);
        }
      }
    }
  }

  private void readCoordinates() {
    int[] both =
        archive.has("coords")
            ? archive.wholes("coords")
            : Stream.of("row", "col").map(archive::wholes).flatMapToInt(Arrays::stream).toArray();
    require(both.length == 2L * data.length, "the lengths of its arrays disagree");
    for (int at = 0; at < data.length; at++) {
      add(both[at], both[data.length + at], data[at]);
    }
  }

  /** Each diagonal is stored by column, and what falls outside the matrix is padding. */
  private void readDiagonals() {
    int[] offsets = archive.wholes("offsets");
    int[] stored = archive.shape("data");
    require(stored.length == 2 && stored[0] == offsets.length, "its data are not diagonals");
    for (int at = 0; at < data.length; at++) {
      int column = at % stored[1];
      long row = column - (long) offsets[at / stored[1]];
      if (row >= 0 && row < rows && column < columns) {
        add(row, column, data[at]);
      }
    }
  }

  private void add(long row, long column, int value) {
    require(row >= 0 && row < rows && column >= 0 && column < columns, "an index is out of range");
    entries.add((int) row, (int) column, value);
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      throw source.refuse("this is no valid SciPy matrix: " + fault + ".");
    }
  }
}
