package org.cellulate.python;

import java.nio.file.Path;
import org.cellulate.internal.support.AtomicFile;

/** Gives Python the guard that the command line puts on its outputs. */
public final class Outputs {
  private Outputs() {}

  /** Refuses an output that is the same file as an input. */
  public static void requireApart(Path output, Path... inputs) {
    AtomicFile.requireNotAmong("writing " + output.getFileName(), output, inputs);
  }
}
