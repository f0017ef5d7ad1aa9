package org.cellulate.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cellulate.code.Basis;
import org.cellulate.code.SubsystemCode;
import org.cellulate.design.Design;
import org.cellulate.io.format.CodeReader;
import org.cellulate.io.format.MatrixNames;

/**
 * Opens, reads and writes codes, in the formats that {@code docs/formats.md} specifies. Every
 * refusal is a {@link org.cellulate.BadInputException} that names the file and the cause.
 */
public final class Codes {
  private Codes() {}

  /**
   * Opens what the command line calls a CODE: a family such as {@code toric:5}, a file, {@code
   * css:HX,HZ}, {@code stabilizers:P,P,...} or {@code squab:NAME}. The design is named after it.
   */
  public static Design<?> open(String code) {
    return open(code, OpenOptions.defaults());
  }

  /** Opens a CODE, with {@code options} to settle what its files leave in doubt. */
  public static Design<?> open(String code, OpenOptions options) {
    return new CodeReader(options.settings()).open(code);
  }

  /** Returns the files that opening a CODE would read, which for a family are none. */
  public static List<Path> files(String code) {
    return CodeReader.files(code);
  }

  /**
   * Says whether a CODE is for {@link #openSubsystem(String)}, and so is refused by {@code open}.
   */
  public static boolean isSubsystem(String code) {
    return CodeReader.isSubsystem(code);
  }

  /** Opens {@code gauge:P,P,...}, or {@code gauge:FILE} with a gauge operator on each line. */
  public static SubsystemCode openSubsystem(String code) {
    return openSubsystem(code, OpenOptions.defaults());
  }

  /** Opens a subsystem code, with {@code options} to settle what its file leaves in doubt. */
  public static SubsystemCode openSubsystem(String code, OpenOptions options) {
    return new CodeReader(options.settings()).openSubsystem(code);
  }

  /** Reads a file in the format that its extension names. */
  public static Design<?> read(Path file) {
    return read(file, OpenOptions.defaults());
  }

  /** Reads a file, with {@code options} to settle what it leaves in doubt. */
  public static Design<?> read(Path file, OpenOptions options) {
    return new CodeReader(options.settings()).read(file);
  }

  /** Reads a file's bytes in the format that {@code name} ends in. Nothing touches the disk. */
  public static Design<?> read(String name, byte[] bytes, OpenOptions options) {
    return new CodeReader(options.settings()).read(name, bytes);
  }

  /**
   * Returns the type of checks that the first of two matrix files holds, if their names tell the
   * two apart, as {@code code_z.csv} and {@code x_checks.csv} do. The second holds the other type.
   */
  public static Optional<Basis> basisOfFirst(String firstName, String secondName) {
    return MatrixNames.basisOfFirst(firstName, secondName);
  }

  /**
   * Reads the bytes of two matrix files as a CSS code's X and Z checks. Names that say the opposite
   * are refused, unless {@link OpenOptions#withZFirst} settles it.
   */
  public static Design<?> readPair(
      String xName, byte[] x, String zName, byte[] z, OpenOptions options) {
    return new CodeReader(options.settings()).readPair(xName, x, zName, z);
  }

  /**
   * Writes a file, atomically, in the format that its extension names. Only {@code .json} holds
   * every design whole. For {@code NAME.mtx} or {@code NAME.alist}, which hold one matrix, it
   * writes two files, with {@code _X} and {@code _Z} after NAME; {@link #read} finds them again.
   */
  public static void write(Design<?> design, Path file) {
    write(design, file, WriteOptions.defaults());
  }

  /**
   * Writes a file atomically; or two, where the format needs that or the name is {@code HX,HZ}.
   * Neither of two is replaced until both are written out. One of the {@link Design#files design's
   * own files} is replaced only in its own format, and if nothing else that it holds is lost.
   */
  public static WrittenFiles write(Design<?> design, Path file, WriteOptions options) {
    return options.write(design, file);
  }

  /** Writes to a stream, and leaves it open. Two files go as one zip archive. */
  public static void write(Design<?> design, OutputStream out, WriteOptions options)
      throws IOException {
    options.write(design, out);
  }
}
