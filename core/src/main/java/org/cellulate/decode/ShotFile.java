package org.cellulate.decode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.cellulate.decode.shots.ShotFormat;
import org.cellulate.decode.shots.ShotReader;
import org.cellulate.decode.shots.ShotShape;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Shots to be read, in one of Stim's formats: {@code 01}, {@code b8}, {@code dets}, {@code hits},
 * {@code r8} or {@code ptb64}. Immutable.
 */
public final class ShotFile {
  private final String name;
  private final @Nullable Path file;
  private final Supplier<InputStream> bytes;
  private final ShotFormat format;

  private ShotFile(
      String name, @Nullable Path file, Supplier<InputStream> bytes, ShotFormat format) {
    this.name = name;
    this.file = file;
    this.bytes = bytes;
    this.format = format;
  }

  /** Returns a file in the format that its extension names, or else in {@code 01}. */
  public static ShotFile of(Path file) {
    String name = file.toString();
    return new ShotFile(name, file, () -> TextFile.bytes(file), ShotFormat.ofFile(name));
  }

  /** Returns a stream in {@code 01}, which messages call {@code name}. Decoding closes it. */
  public static ShotFile of(String name, InputStream bytes) {
    return new ShotFile(name, null, () -> bytes, ShotFormat.ZERO_ONE);
  }

  /** Sets the format. */
  public ShotFile withFormat(String format) {
    return new ShotFile(name, file, bytes, ShotFormat.named(format));
  }

  /** Returns what messages call these shots. */
  @Override
  public String toString() {
    return name;
  }

  @Nullable Path file() {
    return file;
  }

  ShotFormat format() {
    return format;
  }

  InputStream open() {
    return bytes.get();
  }

  /** Reads what {@link #open} gave. */
  ShotReader reader(InputStream opened, ShotShape shape) throws IOException {
    long size = file != null && Files.isRegularFile(file) ? Files.size(file) : -1;
    return ShotReader.of(name, opened, size, format, shape);
  }
}
