package org.cellulate.io;

import java.nio.file.Path;
import org.cellulate.design.Design;
import org.cellulate.io.format.CodeReader;
import org.cellulate.io.format.CodeWriter;
import org.cellulate.io.format.WriteSettings;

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

  /** Reads a file in the format that its extension names. */
  public static Design<?> read(Path file) {
    return new CodeReader(OpenOptions.defaults().settings()).read(file);
  }

  /**
   * Writes a file, atomically, in the format that its extension names. Only {@code .json} holds
   * every design whole. For {@code NAME.mtx} or {@code NAME.alist}, which hold one matrix, it
   * writes two files, with {@code _X} and {@code _Z} after NAME; {@link #read} finds them again.
   */
  public static void write(Design<?> design, Path file) {
    new CodeWriter(WriteSettings.plain(Codes::log)).write(design, file);
  }

  private static void log(String note) {
    System.getLogger(Codes.class.getName()).log(System.Logger.Level.DEBUG, note);
  }
}
