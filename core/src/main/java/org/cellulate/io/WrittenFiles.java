package org.cellulate.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cellulate.io.format.CodeWriter;

/** What writing a code left on disk, and how to open it again. Immutable. */
public final class WrittenFiles {
  private final CodeWriter.Written written;

  WrittenFiles(CodeWriter.Written written) {
    this.written = written;
  }

  /** Returns the one file, or the X checks' and then the Z checks'. */
  public List<Path> files() {
    return written.files();
  }

  /**
   * Returns what {@link Codes#open} takes to read the code back. There is nothing if the files are
   * no whole code, or their names do not end as their format's do.
   */
  public Optional<String> code() {
    return Optional.ofNullable(written.code());
  }

  /**
   * Says whether these are alist files that would also be a code if read with rows first, so that
   * opening them needs {@link OpenOptions#withAlistRowsFirst} to be false.
   */
  public boolean needsAlistOrder() {
    return written.needsAlistOrder();
  }
}
