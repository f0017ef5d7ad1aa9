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
record DesignFormat(
    String name, String extension, @Nullable Reading reading, @Nullable Writing writing) {
  /** Where two formats share an extension, it names the first. */
  static final List<DesignFormat> ALL =
      List.of(
          new DesignFormat("json", ".json", JsonReader::read, text(JsonWriter::writeOwn)),
          new DesignFormat("checks", ".json", null, text(JsonWriter::writeChecks)),
          new DesignFormat("faces", ".faces", FacesReader::read, text(FacesWriter::write)),
          new DesignFormat("chip", ".chip", ChipFile::read, text(ChipFile::write)),
          new DesignFormat("off", ".off", OffReader::read, null),
          new DesignFormat("obj", ".obj", ObjReader::read, null),
          new DesignFormat("ply", ".ply", PlyReader::read, null),
          new DesignFormat("stl", ".stl", StlReader::read, null),
          new DesignFormat(
              "stabilizers", ".stabilizers", StabilizerList::read, text(StabilizerList::write)),
          new DesignFormat("npz", ".npz", NpzReader::readCode, NpzWriter::writeCode),
          // Named apart from the mtx that is written, which holds half a code.
          new DesignFormat("symplectic mtx", ".mtx", symplectic(MatrixMarket::readAny), null),
          new DesignFormat(
              "npy", ".npy", symplectic(file -> BarredMatrix.plain(NpyArray.read(file))), null),
          new DesignFormat("txt", ".txt", DesignFormat::paulisOrMatrix, null),
          new DesignFormat("csv", ".csv", DesignFormat::paulisOrMatrix, null),
          new DesignFormat("tsv", ".tsv", DesignFormat::paulisOrMatrix, null),
          new DesignFormat("hamiltonian", ".hamiltonian", null, text(Hamiltonian::write)),
          new DesignFormat("dem", ".dem", null, text(DemExport::write)));

  interface Reading {
    Design<?> read(InputFile source);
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

  private static Reading symplectic(Function<InputFile, BarredMatrix> matrix) {
    return source -> SymplecticMatrix.read(source, matrix.apply(source));
  }

  private static Design<?> paulisOrMatrix(InputFile source) {
    return StabilizerList.isIn(source)
        ? StabilizerList.read(source)
        : SymplecticMatrix.read(source, MatrixText.read(source));
  }

  static Optional<DesignFormat> ofFile(String file) {
    String extension = FileNames.extension(file);
    return ALL.stream().filter(format -> format.extension.equals(extension)).findFirst();
  }
}
