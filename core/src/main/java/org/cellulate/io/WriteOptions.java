package org.cellulate.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.io.format.CodeWriter;
import org.cellulate.io.format.InPlaceWrites;
import org.cellulate.io.format.WriteSettings;
import org.jspecify.annotations.Nullable;

/** Immutable choices for {@link Codes#write(Design, Path, WriteOptions)}. */
public final class WriteOptions {
  private static final WriteOptions DEFAULTS =
      new WriteOptions(null, null, WriteSettings.plain(WriteOptions::log));

  private final @Nullable CodeFormat format;
  private final @Nullable Basis basis;
  private final WriteSettings settings;

  private WriteOptions(@Nullable CodeFormat format, @Nullable Basis basis, WriteSettings settings) {
    this.format = format;
    this.basis = basis;
    this.settings = settings;
  }

  /** Returns the options that write the whole code, and log what a format cannot keep. */
  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the format. Otherwise a file's extension names it, and a stream gets {@code json}, or
   * {@code mtx} for the checks of one type.
   */
  public WriteOptions withFormat(CodeFormat format) {
    return new WriteOptions(format, basis, settings);
  }

  /**
   * Writes only the checks of one type, as {@code mtx}, {@code alist} or SciPy's sparse {@code
   * npz}.
   */
  public WriteOptions withBasis(Basis basis) {
    return new WriteOptions(format, basis, settings);
  }

  /**
   * Sets the noise that the {@code dem} format needs.
   *
   * @param errors X for bit flips, or Z for phase flips
   * @param p each qubit's chance of one
   */
  public WriteOptions withFlips(Basis errors, double p) {
    return new WriteOptions(format, basis, new WriteSettings(p, errors, settings.notes()));
  }

  /** Tells {@code listener} what the format cannot keep, such as signs, in place of the log. */
  public WriteOptions withWarnings(Consumer<String> listener) {
    Objects.requireNonNull(listener);
    return new WriteOptions(
        format, basis, new WriteSettings(settings.p(), settings.errors(), listener));
  }

  WrittenFiles write(Design<?> design, Path file) {
    CodeFormat chosen = format != null ? format : CodeFormat.of(file);
    if (basis == null) {
      return new WrittenFiles(new CodeWriter(settings).write(design, chosen.name(), file));
    }
    InPlaceWrites.requireNoLoss(design, chosen.name(), List.of(file), false);
    AtomicFile.write(file, out -> withFormat(chosen).write(design, out));
    return new WrittenFiles(new CodeWriter.Written(List.of(file), null, false));
  }

  void write(Design<?> design, OutputStream out) throws IOException {
    CodeWriter writer = new CodeWriter(settings);
    if (basis == null) {
      writer.write(design, format == null ? "json" : format.name(), out);
    } else {
      writer.writeSide(design, basis, format == null ? "mtx" : format.name(), out);
    }
  }

  private static void log(String note) {
    System.getLogger(Codes.class.getName()).log(System.Logger.Level.WARNING, note);
  }
}
