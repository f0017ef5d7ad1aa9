package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.noise.CodeNoise;

/**
 * Writes a code under independent flips as a detector error model. Error q is a flip of qubit q,
 * detector i is check i of the type that sees the flips, and observable j is logical qubit j.
 */
final class DemExport {
  private DemExport() {}

  static void write(Design<?> design, Writer out, WriteSettings settings) throws IOException {
    Double p = settings.p();
    if (p == null || !(p >= 0 && p <= 1)) {
      throw new BadInputException("a dem needs each qubit's chance of a flip, from 0 to 1.");
    }
    CodeNoise.flips(design.asCss().code(), settings.errors(), p).write(out);
  }
}
