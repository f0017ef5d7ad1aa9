package org.cellulate.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellulate.decode.shots.ShotFormat;
import org.cellulate.decode.shots.ShotReader;
import org.cellulate.decode.shots.ShotShape;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/** A file of shots that {@code decode} reads, or standard input. */
record ShotInput(Path file, ShotFormat format) {
  static final Path STANDARD_INPUT = Path.of("-");

  /** With no {@code format}, the extension names it. */
  static ShotInput of(Path file, @Nullable String format) {
    return new ShotInput(
        file, format == null ? ShotFormat.ofFile(file.toString()) : ShotFormat.named(format));
  }

  boolean isPiped() {
    return file.equals(STANDARD_INPUT);
  }

  String name() {
    return isPiped() ? "standard input" : file.toString();
  }

  InputStream open() {
    return isPiped() ? System.in : TextFile.bytes(file);
  }

  /** Reads the {@code bytes} that {@link #open} gave. */
  ShotReader reader(InputStream bytes, ShotShape shape) throws IOException {
    long size = !isPiped() && Files.isRegularFile(file) ? Files.size(file) : -1;
    return ShotReader.of(name(), bytes, size, format, shape);
  }
}
