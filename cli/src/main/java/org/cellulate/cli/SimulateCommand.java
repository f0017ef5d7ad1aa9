package org.cellulate.cli;

import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import org.cellulate.design.Design;
import org.cellulate.simulate.results.Stats;
import org.cellulate.simulate.sweep.Engine;
import org.cellulate.simulate.sweep.LocalEngine;
import org.cellulate.simulate.sweep.Sweep;
import org.cellulate.simulate.sweep.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Estimate the logical error rates of graphlike codes under noise.",
    footer = {
      "",
      "Examples:",
      "  cellulate simulate toric:8 toric:16 --noise bit-flip --p 0.08:0.12:5 -o toric.csv",
      "  cellulate simulate mixed-holes:2,2,3 --noise erasure --p 0.1,0.2,0.3",
      "  cellulate simulate rotated:5 --noise circuit --basis X --p 0.005"
    })
final class SimulateCommand extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "CODE", description = CODE_HELP)
  private List<String> codes;

  @Mixin private SweepOptions options;
  @Mixin private WorkOptions work;
  @Mixin private ReadOptions reading;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException {
    int threads = work.threads();
    Sweep sweep = options.sweep(() -> codes.stream().<Design<?>>map(reading::open).toList());
    if (work.seed != null) {
      sweep.seed(work.seed);
    }
    List<Stats> totals;
    try (Engine engine = engine(threads);
        TerminalProgress progress = new TerminalProgress()) {
      totals = sweep.onWarning(this::warn).onProgress(progress).run(engine);
    }
    if (json) {
      printJson(totals.stream().map(SweepReport::of).toList());
    } else {
      SweepTable.print(totals, out());
    }
    return Main.DONE;
  }

  /** The jar for Spark is this command with a cluster beside it. */
  private Engine engine(int threads) {
    boolean limited = spec.commandLine().getParseResult().hasMatchedOption("--threads");
    return ServiceLoader.load(Engine.Cluster.class)
        .findFirst()
        .map(cluster -> cluster.connect(limited ? threads : Integer.MAX_VALUE))
        .orElseGet(() -> new LocalEngine(threads));
  }
}
