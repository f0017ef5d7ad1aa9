package org.cellulate.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.draw.DephasingPlot;
import org.cellulate.draw.FigureStyle;
import org.cellulate.internal.support.Json;
import org.cellulate.states.Dephasing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "dephase",
    description = "Follow a logical qubit of a small CSS code under global or local dephasing.",
    footer = {
      "",
      "Examples:",
      "  cellulate dephase rhombus:1,1 --noise global --gamma-t 0.3 --theta 1.1 --phi 0.7",
      "  cellulate dephase rotated:5 --noise local --gamma-t 2 --theta 1.1 --phi 0.7 -o decay.svg"
    })
final class DephaseCommand extends BaseCommand {
  private static final int DECIMALS = 6;

  @Mixin private CodeArgument code;

  @Option(
      names = "--noise",
      required = true,
      paramLabel = "NOISE",
      description = "global for one field on all qubits, or local for one on each.")
  private Dephasing.Noise noise;

  @Option(
      names = "--gamma-t",
      required = true,
      paramLabel = "G",
      description = "The dephasing rate times the time.")
  private double gammaT;

  @Option(
      names = "--theta",
      required = true,
      paramLabel = "T",
      description = "The state's angle from logical 0, in radians.")
  private double theta;

  @Option(
      names = "--phi",
      required = true,
      paramLabel = "P",
      description = "The phase of its logical 1, in radians.")
  private double phi;

  @Option(
      names = "--logical-x",
      paramLabel = "PAULI",
      description = "The qubit's X (default: the first that logicals lists).")
  private @Nullable String logicalX;

  @Option(names = "--logical-z", paramLabel = "PAULI", description = "The qubit's Z.")
  private @Nullable String logicalZ;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Plot the decay from time 0 to G, as " + FigureOptions.KINDS + ".")
  private @Nullable Path file;

  @Mixin private PlotOptions figure;
  @Mixin private ThreadsOption work;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException {
    requireSense();
    FigureStyle style = figure.styleFor(file);
    Design<CssCode> design = code.open().asCss();
    Dephasing qubit =
        Dephasing.of(design.code(), noise).withState(theta, phi).withThreads(work.threads());
    if (logicalX != null && logicalZ != null) {
      qubit = qubit.withLogicals(Pauli.parse(logicalX), Pauli.parse(logicalZ));
    }
    if (file != null) {
      save(DephasingPlot.of(design.name(), qubit, gammaT), file, style);
    }
    Dephasing.Expectations state = qubit.at(gammaT);
    if (json) {
      printJson(
          Json.object(
              "bloch",
              state.bloch(),
              "projected",
              state.projected(),
              "population",
              state.population()));
    } else {
      out()
          .println(
              "%s under %s dephasing, with logical X = %s and Z = %s"
                  .formatted(
                      design.name(),
                      noise.name().toLowerCase(Locale.ROOT),
                      qubit.logicalX(),
                      qubit.logicalZ()));
      new Table("", "x", "y", "z")
          .row(row("bloch", state.bloch()))
          .row(row("projected", state.projected()))
          .row(row("population", List.of(state.population())))
          .print(out());
    }
    return Main.DONE;
  }

  private void requireSense() {
    if (!(gammaT >= 0 && Double.isFinite(gammaT))) {
      throw new BadInputException(
          "--gamma-t must be finite, and zero or more, not " + gammaT + ".");
    }
    if (!Double.isFinite(theta) || !Double.isFinite(phi)) {
      throw new BadInputException("--theta and --phi must be finite angles, in radians.");
    }
    if ((logicalX == null) != (logicalZ == null)) {
      throw new BadInputException("give both --logical-x and --logical-z, or neither.");
    }
  }

  private static Object[] row(String name, List<Double> values) {
    return Stream.concat(Stream.of(name), values.stream().map(v -> Table.decimal(v, DECIMALS)))
        .toArray();
  }
}
