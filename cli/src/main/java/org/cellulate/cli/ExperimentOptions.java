package org.cellulate.cli;

import java.nio.file.Path;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.noise.ErrorModel;
import org.cellulate.operate.CodeSequence;
import org.cellulate.simulate.Bases;
import org.cellulate.simulate.Experiment;
import org.cellulate.simulate.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The experiments that a command runs, with the options that say what they are. */
final class ExperimentOptions {
  static final String DECODER_HELP =
      "matching, correlated, ensemble, union-find or bp-osd (default: correlated where splitting"
          + " the errors loses nothing, and otherwise bp-osd).";

  @Parameters(
      arity = "1..*",
      paramLabel = "EXPERIMENT",
      description =
          "A CODE or a .protocol file, with --noise and --p; or a .stim or .dem file, with its own noise.")
  private List<String> names;

  @Option(
      names = "--noise",
      paramLabel = "NOISE",
      description =
          "erasure, bit-flip, phase-flip, depolarizing, biased:ETA or phenomenological; or, on a"
              + " circuit, si1000, uniform, sd6 or circuit.")
  private @Nullable String noise;

  @Option(
      names = "--p",
      paramLabel = "P",
      description = "The noise strengths: a list such as 0.01,0.02, or FROM:TO:POINTS.")
  private @Nullable String strengths;

  @Option(names = "--decoder", paramLabel = "DECODER", description = DECODER_HELP)
  private @Nullable String decoder;

  @Option(
      names = "--basis",
      paramLabel = "X|Z|XZ",
      description =
          "The basis of a code's circuit (default: XZ, one memory in each, which fails if either does).")
  private @Nullable String basis;

  @Mixin private MemoryOptions memory;
  @Mixin private PostselectionOptions discarding;
  @Mixin private ReadOptions reading;

  double[] strengths() {
    if (strengths == null && noise != null) {
      throw new BadInputException("give the strength of the noise, as in --p 0.001.");
    }
    if (strengths != null && noise == null) {
      throw new BadInputException("--p needs a kind of noise, as in --noise si1000.");
    }
    return strengths == null ? new double[0] : Simulation.strengths(strengths);
  }

  List<Experiment> open() {
    DecoderKind kind = decoder == null ? null : Decoders.named(decoder);
    return names.stream()
        .map(this::open)
        .map(experiment -> basis == null ? experiment : experiment.basis(Bases.parse(basis)))
        .map(memory::applyTo)
        .map(experiment -> experiment.postselect(discarding.postselection()))
        .map(experiment -> kind == null ? experiment : experiment.decoder(kind))
        .toList();
  }

  private Experiment open(String name) {
    if (CircuitFiles.isCircuit(name)) {
      Circuit circuit = Circuit.read(Path.of(name));
      return noise == null ? Experiment.of(circuit) : Experiment.of(circuit, noise);
    }
    if (CircuitFiles.isModel(name)) {
      CircuitFiles.refuseNoise(name, noise);
      return Experiment.of(ErrorModel.read(Path.of(name)));
    }
    if (noise == null) {
      throw new BadInputException(
          "a code needs --noise and --p, as in --noise bit-flip --p 0.05. Only a .stim or .dem file"
              + " has noise of its own.");
    }
    return CodeSequence.isFile(name)
        ? Experiment.of(CodeSequence.read(Path.of(name)), noise)
        : Experiment.of(reading.open(name), noise);
  }
}
