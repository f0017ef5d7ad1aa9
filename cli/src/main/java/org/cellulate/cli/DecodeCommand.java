package org.cellulate.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.decode.DecodedShots;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.GapKind;
import org.cellulate.decode.ShotDecoding;
import org.cellulate.decode.ShotFile;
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
  @Option(
      names = "--dem",
      required = true,
      paramLabel = "F",
      description = "Stim's error model (.dem), or the circuit itself (.stim).")
  private Path dem;

  @Mixin private ShotOptions shots;

  @Option(names = "--decoder", paramLabel = "D", description = ExperimentOptions.DECODER_HELP)
  private @Nullable String decoder;

  @Option(
      names = "--weights",
      paramLabel = "F",
      description = "Write the weight of each shot's correction here, one a line.")
  private @Nullable Path weightsFile;

  @Option(
      names = "--gaps",
      paramLabel = "F",
      description =
          "Write a line for each shot here, with each observable's gap as a natural logarithm.")
  private @Nullable Path gapsFile;

  @Mixin private PostselectionOptions discarding;

  @Option(
      names = "--discards",
      paramLabel = "F",
      description = "Write a line for each shot here: 1 if it is discarded, and otherwise 0.")
  private @Nullable Path discardsFile;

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

  @Override
  public Integer call() throws IOException {
    if (json && outFile == null && outFormat != null) {
      throw new BadInputException(
          "--json and --out-format cannot both go to standard output. Add -o, or drop one.");
    }
    ShotDecoding decoding = decoding();
    if (shots.isPiped() && isAtTerminal()) {
      note("Reading shots from standard input. To read a file, name it with --in.");
    }
    try {
      report(write(decoding));
    } catch (BadInputException refusal) {
      throw shots.advise(refusal);
    }
    return Main.DONE;
  }

  private ShotDecoding decoding() {
    ShotFile events = shots.events();
    ShotFile truths = shots.observables();
    DecoderKind named = decoder == null ? null : Decoders.named(decoder);
    int threads = work.threads();
    ErrorModel model =
        CircuitFiles.isCircuit(dem) ? Circuit.read(dem).errorModel() : ErrorModel.read(dem);
    DecoderKind kind = named == null ? Decoders.defaultFor(model) : named;
    ShotDecoding decoding =
        ShotDecoding.of(kind.compile(model), events)
            .withAppendedObservables(shots.includesObservables)
            .withPostselection(discarding.postselection())
            .withThreads(threads);
    decoding = discardsFile == null ? decoding : decoding.withDiscards(discardsFile);
    decoding = truths == null ? decoding : decoding.withObservables(truths);
    decoding = gapsFile == null ? decoding : decoding.withGaps(gapsFile);
    return weightsFile == null ? decoding : decoding.withWeights(weightsFile);
  }

  @SuppressWarnings("SystemConsoleNull") // On Java 22 to 24 a pipe gets a needless note.
  private static boolean isAtTerminal() {
    return System.console() != null;
  }

  private DecodedShots write(ShotDecoding decoding) throws IOException {
    if (outFile != null) {
      return outFormat == null ? decoding.write(outFile) : decoding.write(outFile, outFormat);
    }
    String format = outFormat != null ? outFormat : json ? "json" : "01";
    boolean isBinary = format.matches("(?i)b8|r8|ptb64");
    OutputStream out = isBinary ? new StandardOutput() : outAsBytes();
    return decoding.write(new BufferedOutputStream(out), format);
  }

  private void report(DecodedShots decoded) {
    if (decoded.mayLackObservables()) {
      warn(
          "no observable flips in any shot of "
              + shots.events()
              + ". If it was written without them, the count of errors is wrong: sample with"
              + " stim's --append_observables, or give them with --obs-in.");
    }
    int bounds = Collections.frequency(decoded.gapKinds(), GapKind.LOWER_BOUND);
    if (bounds > 0) {
      warn(
          "for %s of the %s observables, %s holds lower bounds on the gaps. --json says which."
              .formatted(bounds, decoded.gapKinds().size(), gapsFile));
    }
    if (decoded.gapKinds().contains(GapKind.CALIBRATED) && !json) {
      note("The gaps are calibrated estimates.");
    }
    if (decoded.shots() == 0) {
      warn("the input holds no shots.");
    }
    if (json && outFile != null) {
      out().println(decoded.toJson());
    } else if (!json && (decoded.errors().isPresent() || decoded.discards().isPresent())) {
      note(decoded.toString());
    }
  }
}
