package org.cellulate.io.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cellulate.internal.support.AtomicFile;

/** Writes zip archives that are the same, byte for byte, on every run. */
final class Zip {
  private Zip() {}

  /** Writes each named content in order, and leaves {@code out} open. */
  static void write(Map<String, AtomicFile.Content<OutputStream>> files, OutputStream out)
      throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Map.Entry<String, AtomicFile.Content<OutputStream>> file : files.entrySet()) {
      ZipEntry entry = new ZipEntry(file.getKey());
      entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
      zip.putNextEntry(entry);
      OutputStream buffered = new BufferedOutputStream(zip, 1 << 16);
      file.getValue().writeTo(buffered);
      buffered.flush();
    }
    zip.finish();
  }
}
