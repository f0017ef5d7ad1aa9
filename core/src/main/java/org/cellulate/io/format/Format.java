package org.cellulate.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cellulate.design.Design;
import org.cellulate.internal.support.AtomicFile;
import org.jspecify.annotations.Nullable;

/** A kind of file that holds a whole design. It may be only read, or only written. */
record Format(String name, String extension, @Nullable Reading reading, @Nullable Writing writing) {
  /** Where two formats share an extension, it names the first. */
  static final List<Format> ALL =
      List.of(
          new Format("json", ".json", JsonReader::read, text(JsonWriter::writeOwn)),
          new Format("checks", ".json", null, text(JsonWriter::writeChecks)),
          new Format("faces", ".faces", FacesReader::read, text(FacesWriter::write)),
          new Format("chip", ".chip", ChipFile::read, text(ChipFile::write)),
          new Format("off", ".off", OffReader::read, null),
          new Format("obj", ".obj", ObjReader::read, null),
          new Format("ply", ".ply", PlyReader::read, null),
          new Format("stl", ".stl", StlReader::read, null),
          new Format(
              "stabilizers", ".stabilizers", StabilizerList::read, text(StabilizerList::write)),
          new Format("npz", ".npz", NpzReader::readCode, NpzWriter::writeCode),
          // Named apart from the mtx that is written, which holds half a code.
          new Format("symplectic mtx", ".mtx", symplectic(MatrixMarket::readAny), null),
          new Format(
              "npy", ".npy", symplectic(file -> BarredMatrix.plain(NpyArray.read(file))), null),
          new Format("txt", ".txt", Format::paulisOrMatrix, null),
          new Format("csv", ".csv", Format::paulisOrMatrix, null),
          new Format("tsv", ".tsv", Format::paulisOrMatrix, null),
          new Format("hamiltonian", ".hamiltonian", null, text(Hamiltonian::write)),
          new Format("dem", ".dem", null, text(DemExport::write)));

  interface Reading {
    Design<?> read(Source source);
  }

  /** Refuses, if it must, before it writes anything. */
  interface Writing {
    void write(Design<?> design, OutputStream out, WriteSettings settings) throws IOException;
  }

  private interface TextWriting {
    void write(Design<?> design, Writer out, WriteSettings settings) throws IOException;
  }

  private static Writing text(TextWriting writing) {
    return (design, out, settings) ->
        AtomicFile.writeText(out, text -> writing.write(design, text, settings));
  }

  private static Reading symplectic(Function<Source, BarredMatrix> matrix) {
    return source -> Symplectic.read(source, matrix.apply(source));
  }

  private static Design<?> paulisOrMatrix(Source source) {
    return StabilizerList.isIn(source)
        ? StabilizerList.read(source)
        : Symplectic.read(source, MatrixText.read(source));
  }

  static Optional<Format> ofFile(String file) {
    String extension = FileNames.extension(file);
    return ALL.stream().filter(format -> format.extension.equals(extension)).findFirst();
  }
}
