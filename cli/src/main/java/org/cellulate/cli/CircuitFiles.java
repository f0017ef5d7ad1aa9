package org.cellulate.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;

/** Tells Stim's two kinds of file by their names. */
final class CircuitFiles {
  private CircuitFiles() {}

  static boolean isCircuit(Object file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".stim");
  }

  static boolean isModel(Object file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".dem");
  }

  static boolean isEither(Object file) {
    return isCircuit(file) || isModel(file);
  }

  static void refuseNoise(String model, @Nullable String noise) {
    if (noise != null) {
      throw new BadInputException(
          model
              + " is an error model, whose noise cannot be replaced. Give its circuit, or leave out --noise.");
    }
  }

  /** Refuses, before any long work, an output that is neither kind or cannot be written. */
  static void requireWritable(Path file) {
    if (!isEither(file)) {
      throw new BadInputException(
          "cannot write %s: end its name in .stim for the circuit, or .dem for its error model."
              .formatted(file));
    }
    AtomicFile.requireWritable(file);
  }

  /** Writes the circuit or its model, as the name of the file says, if there is a file. */
  static void write(@Nullable Path file, Supplier<Circuit> circuit, Supplier<ErrorModel> model) {
    if (file != null && isModel(file)) {
      model.get().write(file);
    } else if (file != null) {
      circuit.get().write(file);
    }
  }
}
