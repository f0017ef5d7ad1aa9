package org.cellulate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cellulate.simulate.results.SinterCsv;
import org.cellulate.simulate.results.Stats;
import picocli.CommandLine.Parameters;

/** The files of results that a command reads. */
final class ResultArguments {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE.csv",
      description = "Results of simulate or of sinter. The rows of one task are added up.")
  private List<Path> files;

  List<Stats> read(Consumer<String> warnings) {
    return SinterCsv.read(files, warnings);
  }
}
