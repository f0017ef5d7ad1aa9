package org.cellulate.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.cellulate.BadInputException;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.engine.CompiledModel;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.decode.shots.ShotFormat;
import org.cellulate.decode.shots.ShotReader;
import org.cellulate.decode.shots.ShotShape;
import org.cellulate.decode.shots.ShotStream;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "decode",
    description = "Predict the observables of each shot, from a detector error model.",
    footer = {
      "",
      "Examples:",
      "  cellulate decode --dem memory.dem --in shots.01 --in-format 01",
      "  cellulate decode --dem memory.dem --in events.r8 --obs-in flips.01 -o predictions.b8",
      "  cellulate decode --dem memory.dem --in shots.b8 --in-includes-observables \\",
      "      --weights weights.txt -o predictions.01"
    })
final class DecodeCommand extends BaseCommand {
  @Option(names = "--dem", required = true, paramLabel = "F", description = "Stim's error model.")
  private Path dem;

  @Mixin private ShotOptions shots;

  @Option(
      names = "--decoder",
      paramLabel = "D",
      description =
          "matching, union-find, correlated, ensemble or bp-osd (default: matching where it can work, or else bp-osd).")
  private @Nullable String decoder;

  @Option(
      names = "--weights",
      paramLabel = "F",
      description = "Write the weight of each shot's correction here, one a line.")
  private @Nullable Path weightsFile;

  @Option(
      names = {"--out-format", "--out_format"},
      paramLabel = "FORMAT",
      description = ShotOptions.FORMATS + " (default: the extension of -o, or else 01).")
  private @Nullable String outFormat;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "F",
      description = "Write the predictions here.")
  private @Nullable Path outFile;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private ThreadsOption work;

  private ShotStream.Counts counts = new ShotStream.Counts(0, 0, 0);

  @Override
  public Integer call() throws IOException {
    ShotInput events = shots.events();
    ShotInput flips = shots.observables();
    ShotFormat writes = predictionFormat();
    DecoderKind named = decoder == null ? null : Decoders.named(decoder);
    int threads = work.threads();
    Path flipsFile = flips == null ? null : flips.file();
    requireOwnFile("-o", outFile, dem, events.file(), flipsFile, weightsFile);
    requireOwnFile("--weights", weightsFile, dem, events.file(), flipsFile);
    ErrorModel model = ErrorModel.read(dem);
    if (model.detectors() == 0) {
      throw new BadInputException(dem + " has no detectors, so there is nothing to decode.");
    }
    if (model.observables() == 0 && flips != null) {
      throw new BadInputException(dem + " has no observables, so leave out --obs-in.");
    }
    DecoderKind kind = named == null ? Decoders.defaultFor(model) : named;
    CompiledModel compiled = DecoderRegistry.compile(kind.name(), model);
    ShotShape shape =
        new ShotShape(model.detectors(), model.observables(), shots.includesObservables);
    if (events.isPiped() && isAtTerminal()) {
      note("Reading shots from standard input. To read a file, name it with --in.");
    }
    try (InputStream eventBytes = events.open();
        InputStream flipBytes = flips == null ? InputStream.nullInputStream() : flips.open()) {
      ShotReader fired = events.reader(eventBytes, shape);
      ShotReader truths = flips == null ? null : flips.reader(flipBytes, shape.observablesAlone());
      ShotStream stream = new ShotStream(compiled, fired, truths, threads, weightsFile != null);
      writePredictions(stream, writes, shape.observables());
      if (flips == null) {
        warnOfMissingObservables(events, shape);
      }
      report(stream.countsErrors());
    } catch (BadInputException refusal) {
      throw shots.advise(refusal);
    }
    return Main.DONE;
  }

  @SuppressWarnings("SystemConsoleNull") // On Java 22 to 24 a pipe gets a needless note.
  private static boolean isAtTerminal() {
    return System.console() != null;
  }

  private void writePredictions(ShotStream stream, @Nullable ShotFormat format, int observables)
      throws IOException {
    if (outFile != null) {
      AtomicFile.write(
          outFile, out -> decode(stream, new PredictionOutput(out, format, observables)));
    } else {
      OutputStream out =
          format == null || format.isText() ? PredictionOutput.ascii(out()) : new StandardOutput();
      decode(stream, new PredictionOutput(new BufferedOutputStream(out), format, observables));
    }
  }

  /** Returns null for JSON. */
  private @Nullable ShotFormat predictionFormat() {
    boolean printsJson = json && outFile == null;
    if (outFormat != null) {
      if (printsJson) {
        throw new BadInputException(
            "--json and --out-format cannot both go to standard output. Add -o, or drop one.");
      }
      return ShotFormat.named(outFormat);
    }
    String name = outFile == null ? "" : outFile.toString().toLowerCase(Locale.ROOT);
    return printsJson || name.endsWith(".json") ? null : ShotFormat.ofFile(name);
  }

  private void decode(ShotStream stream, PredictionOutput output) throws IOException {
    if (weightsFile == null) {
      counts = stream.run((predictions, from, weight) -> output.add(predictions, from));
      output.finish(counts, stream.countsErrors());
      return;
    }
    AtomicFile.writeText(
        weightsFile,
        weights -> {
          counts =
              stream.run(
                  (predictions, from, weight) -> {
                    output.add(predictions, from);
                    weights.write(weight + "\n");
                  });
          output.finish(counts, stream.countsErrors());
        });
  }

  private void warnOfMissingObservables(ShotInput events, ShotShape shape) {
    boolean expected = shape.includesObservables() && shape.observables() > 0 && counts.shots() > 0;
    if (expected && counts.flipped() == 0 && shape.hidesMissingObservables(events.format())) {
      warn(
          "no observable flips in any shot of "
              + events.name()
              + ". If it was written without them, the count of errors is wrong: sample with"
              + " stim's --append_observables, or give them with --obs-in.");
    }
  }

  private void report(boolean countsErrors) throws IOException {
    if (counts.shots() == 0) {
      warn("the input holds no shots.");
    }
    if (json && outFile != null) {
      printJson(PredictionOutput.summary(counts, countsErrors));
    } else if (!json && countsErrors) {
      note(Words.count(counts.errors(), "error") + " in " + Words.count(counts.shots(), "shot"));
    }
  }

  /** Refuses an output that would replace one of the {@code others}. */
  private static void requireOwnFile(String option, @Nullable Path file, @Nullable Path... others)
      throws IOException {
    if (file == null) {
      return;
    }
    AtomicFile.requireWritable(file);
    for (Path other : others) {
      if (other != null && isSameFile(file, other)) {
        throw new BadInputException(
            option + " would overwrite " + other + ", which is in use too. Name another file.");
      }
    }
  }

  private static boolean isSameFile(Path file, Path other) throws IOException {
    return Files.exists(file)
        ? Files.isRegularFile(file) && Files.exists(other) && Files.isSameFile(file, other)
        : file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }
}
