package org.cellulate.cli;

import java.nio.file.Path;
import org.cellulate.BadInputException;
import org.cellulate.decode.ShotFile;
import org.cellulate.decode.ShotMismatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code decode} finds its shots. The names with underscores are PyMatching's. */
final class ShotOptions {
  static final String FORMATS = "01, b8, dets, hits, r8 or ptb64";
  private static final Path STANDARD_INPUT = Path.of("-");

  @Option(names = "--in", paramLabel = "F", description = "The shots (default: standard input).")
  private @Nullable Path in;

  @Option(
      names = {"--in-format", "--in_format"},
      paramLabel = "FORMAT",
      description = FORMATS + " (default: the extension of --in, or else 01).")
  private @Nullable String inFormat;

  @Option(
      names = {"--in-includes-observables", "--in_includes_appended_observables"},
      description = "Each shot ends with its true observables; count the wrong predictions.")
  boolean includesObservables;

  @Option(
      names = {"--obs-in", "--obs_in"},
      paramLabel = "F",
      description = "The true observables, in a file of their own; count the wrong predictions.")
  private @Nullable Path obsIn;

  @Option(
      names = {"--obs-in-format", "--obs_in_format"},
      paramLabel = "FORMAT",
      description = "As --in-format, for --obs-in.")
  private @Nullable String obsInFormat;

  boolean isPiped() {
    return in == null || in.equals(STANDARD_INPUT);
  }

  ShotFile events() {
    return shotFile(in == null ? STANDARD_INPUT : in, inFormat);
  }

  @Nullable ShotFile observables() {
    if (obsIn == null) {
      if (obsInFormat != null) {
        throw new BadInputException("--obs-in-format needs a file. Add --obs-in.");
      }
      return null;
    }
    if (obsIn.equals(STANDARD_INPUT) && isPiped()) {
      throw new BadInputException(
          "--in and --obs-in cannot both be standard input. Name a file for one.");
    }
    return shotFile(obsIn, obsInFormat);
  }

  private static ShotFile shotFile(Path file, @Nullable String format) {
    ShotFile shots =
        file.equals(STANDARD_INPUT) ? ShotFile.of("standard input", System.in) : ShotFile.of(file);
    return format == null ? shots : shots.withFormat(format);
  }

  /** Adds, to a refusal of the library, the option that may mend it. */
  BadInputException advise(BadInputException refusal) {
    if (!(refusal.getCause() instanceof ShotMismatch mismatch)) {
      return refusal;
    }
    String advice =
        switch (mismatch.setting()) {
          case EVENT_FORMAT ->
              "Check that the shots belong to this model, and that --in-format is right.";
          case OBSERVABLE_FORMAT ->
              "Check that it holds this model's observables alone, and that --obs-in-format is"
                  + " right.";
          case APPENDED_OBSERVABLES ->
              includesObservables
                  ? "If the shots hold no observables, leave out --in-includes-observables."
                  : "If each shot ends with its observables, add --in-includes-observables.";
        };
    return new BadInputException(refusal.getMessage() + " " + advice, refusal);
  }
}
