package org.cellulate.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;

/** A kind of file that holds one check matrix. Some are only read. */
record MatrixFormat(String name, Reading reading, @Nullable Writing writing) {
  static final List<MatrixFormat> ALL =
      List.of(
          new MatrixFormat(
              "mtx", (file, side) -> MatrixMarket.read(file), text(MatrixMarket::write)),
          new MatrixFormat("alist", (file, side) -> Alist.read(file), text(Alist::write)),
          new MatrixFormat("npz", NpzReader::readMatrix, NpzWriter::writeSparse),
          new MatrixFormat("npy", (file, side) -> NpyArray.read(file), null),
          new MatrixFormat("csv", MatrixText::read, null),
          new MatrixFormat("tsv", MatrixText::read, null),
          new MatrixFormat("txt", MatrixText::read, null));

  interface Reading {
    SparseMatrix read(InputFile source, Basis side);
  }

  interface Writing {
    void write(SparseMatrix matrix, OutputStream out) throws IOException;
  }

  private interface TextWriting {
    void write(SparseMatrix matrix, Writer out) throws IOException;
  }

  private static Writing text(TextWriting writing) {
    return (matrix, out) -> AtomicFile.writeText(out, text -> writing.write(matrix, text));
  }

  static String naming() {
    List<String> extensions = ALL.stream().map(format -> "." + format.name).toList();
    return "The name of a matrix's file ends in " + Words.list(extensions, "or") + ".";
  }

  static Optional<MatrixFormat> ofFile(String file) {
    String extension = FileNames.extension(file);
    return ALL.stream().filter(format -> extension.equals("." + format.name)).findFirst();
  }
}
