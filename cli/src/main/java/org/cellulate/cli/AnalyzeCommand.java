package org.cellulate.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.distance.Claim;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description =
        "Find a circuit's error model, and its true distance with the faults that reach it.",
    footer = {
      "",
      "The model is always found, however long that takes. With --seconds 0, nothing more is.",
      "",
      "Examples:",
      "  cellulate analyze memory.stim --expect 5",
      "  cellulate analyze memory.stim --noise si1000 --p 0.001 --seconds 0 -o noisy.stim",
      "  cellulate analyze memory.stim --decompose -o memory.dem"
    })
final class AnalyzeCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "A circuit (.stim) or an error model (.dem).")
  private String name;

  @Option(
      names = "--noise",
      paramLabel = "NOISE",
      description = "Replace the circuit's noise by si1000, uniform, sd6 or circuit.")
  private @Nullable String noise;

  @Option(names = "--p", paramLabel = "P", description = "The strength of that noise.")
  private @Nullable Double p;

  @Option(
      names = "--decompose",
      description = "Split every error into parts of at most two detectors, for matching.")
  private boolean decompose;

  @Option(
      names = {"--allow-gauge-detectors", "--allow_gauge_detectors"},
      description = "Take a detector that is random without noise as flipped with probability 1/2.")
  private boolean allowGaugeDetectors;

  @Option(
      names = "--expect",
      paramLabel = "D",
      description =
          "Check the distance. Exits 0 if it holds, 1 if it is false and 3 if time runs out.")
  private @Nullable String expect;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write the error model (.dem) or the circuit (.stim).")
  private @Nullable Path file;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private CertificateOption certificate;
  @Mixin private EffortOptions effort;

  /** New noise would take the place of a circuit's own. */
  @Override
  boolean rewrites(String option, Path input, Path output) {
    return option.isEmpty()
        && output.equals(file)
        && CircuitFiles.isCircuit(input) == CircuitFiles.isCircuit(output)
        && !(noise != null
            && CircuitFiles.isCircuit(input)
            && AtomicFile.isSameFile(output, input)
            && Circuit.read(input).isNoisy());
  }

  @Override
  public Integer call() {
    Claim claim = ModelAnalysis.claim(expect);
    requireUsableFiles();
    certificate.requireUsable();
    Optional<NoiseModel> replacement = CircuitNoiseOptions.ifGiven(noise, p);
    effort.requireUsable();
    ModelAnalysis analysis = new ModelAnalysis(this, effort, json, /* symptomsAlone= */ false);
    ErrorModel model;
    Circuit circuit = null;
    if (CircuitFiles.isCircuit(name)) {
      circuit = Circuit.read(Path.of(name));
      circuit = replacement.isPresent() ? replacement.get().apply(circuit) : circuit;
      circuit = allowGaugeDetectors ? circuit.allowingGaugeDetectors() : circuit;
      model = decompose ? circuit.errorModel().decomposed() : circuit.undecomposedErrorModel();
      if (file != null && CircuitFiles.isCircuit(file)) {
        circuit.write(file);
      }
    } else {
      model = ErrorModel.read(Path.of(name));
      model = decompose ? model.decomposed() : model;
    }
    if (file != null && CircuitFiles.isModel(file)) {
      model.write(file);
    }
    return effort.isZero() && claim == null && !certificate.isGiven()
        ? analysis.describe(model)
        : analysis.run(
            model, circuit, claim, false, report -> certificate.save(report::certificate));
  }

  private void requireUsableFiles() {
    if (CircuitFiles.isModel(name)) {
      CircuitFiles.refuseNoise(name, noise);
      if (file != null && CircuitFiles.isCircuit(file)) {
        throw new BadInputException("an error model has no circuit to write. End -o in .dem.");
      }
    } else if (!CircuitFiles.isCircuit(name)) {
      throw new BadInputException(
          Words.quote(name)
              + " is neither a .stim nor a .dem file. For the circuit of a code, use cellulate circuit.");
    }
    if (file != null) {
      CircuitFiles.requireWritable(file);
    }
  }
}
