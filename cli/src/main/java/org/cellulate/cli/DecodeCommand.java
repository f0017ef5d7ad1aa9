package org.cellulate.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.cellulate.BadInputException;
import org.cellulate.decode.matching.BatchDecoder;
import org.cellulate.decode.matching.DecoderKind;
import org.cellulate.decode.matching.ModelFile;
import org.cellulate.decode.matching.ShotFormat;
import org.cellulate.decode.matching.ShotReader;
import org.cellulate.decode.matching.ShotShape;
import org.cellulate.decode.matching.ShotStream;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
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
      "  cellulate decode --dem memory.dem --in shots.b8 --in-includes-observables \\",
      "      --weights weights.txt -o predictions.01"
    })
final class DecodeCommand extends BaseCommand {
  private static final String STANDARD_INPUT = "-";

  @Option(names = "--dem", required = true, paramLabel = "F", description = "Stim's error model.")
  private Path dem;

  @Option(
      names = "--in",
      required = true,
      paramLabel = "F",
      description = "The shots, or - for standard input.")
  private Path in;

  @Option(
      names = "--in-format",
      paramLabel = "FORMAT",
      description = "01, b8 or dets (default: the extension of --in, or else 01).")
  private @Nullable String inFormat;

  @Option(
      names = "--in-includes-observables",
      description = "Each shot ends with its true observables; count the wrong predictions.")
  private boolean includesObservables;

  @Option(
      names = "--decoder",
      paramLabel = "D",
      description = "matching (the default) or union-find.")
  private String decoder = DecoderKind.MATCHING.toString();

  @Option(
      names = "--weights",
      paramLabel = "F",
      description = "Write the weight of each shot's correction here, one a line.")
  private @Nullable Path weightsFile;

  @Option(
      names = "--out-format",
      paramLabel = "FORMAT",
      description = "01, b8 or dets (default: the extension of -o, or else 01).")
  private @Nullable String outFormat;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "F",
      description = "Write the predictions here.")
  private @Nullable Path outFile;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private ThreadsOption work;

  private ShotStream.Counts counts = new ShotStream.Counts(0, 0);

  @Override
  public Integer call() throws IOException {
    ShotFormat reads =
        inFormat == null ? ShotFormat.ofFile(in.toString()) : ShotFormat.named(inFormat);
    ShotFormat writes = predictionFormat();
    DecoderKind kind = DecoderKind.named(decoder);
    int threads = work.threads();
    requireOwnFile("-o", outFile, dem, in, weightsFile);
    requireOwnFile("--weights", weightsFile, dem, in);
    ErrorModel model = ModelFile.read(dem);
    if (model.detectors() == 0) {
      throw new BadInputException(dem + " has no detectors, so there is nothing to decode.");
    }
    BatchDecoder batches = BatchDecoder.of(model, kind);
    ShotShape shape = new ShotShape(model.detectors(), model.observables(), includesObservables);
    boolean piped = in.toString().equals(STANDARD_INPUT);
    try (InputStream bytes = piped ? System.in : TextFile.bytes(in)) {
      long size = !piped && Files.isRegularFile(in) ? Files.size(in) : -1;
      String name = piped ? "standard input" : in.toString();
      ShotReader reader = ShotReader.of(name, bytes, size, reads, shape);
      ShotStream stream = new ShotStream(batches, reader, threads, weightsFile != null);
      if (outFile != null) {
        AtomicFile.write(outFile, out -> decode(stream, new PredictionOutput(out, writes, shape)));
      } else {
        OutputStream out =
            writes == ShotFormat.B8 ? new StandardOutput() : PredictionOutput.ascii(out());
        decode(stream, new PredictionOutput(new BufferedOutputStream(out), writes, shape));
      }
    }
    report(shape);
    return Main.DONE;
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
      output.finish(counts);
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
          output.finish(counts);
        });
  }

  private void report(ShotShape shape) throws IOException {
    if (counts.shots() == 0) {
      warn("the input holds no shots.");
    }
    if (json && outFile != null) {
      printJson(PredictionOutput.summary(counts, shape));
    } else if (!json && includesObservables) {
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
