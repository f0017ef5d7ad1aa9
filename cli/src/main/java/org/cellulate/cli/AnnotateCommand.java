package org.cellulate.cli;

import java.nio.file.Path;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Annotation;
import org.cellulate.circuit.Circuit;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "annotate",
    description = "Add the detectors that a circuit lacks, and its observables if it has none.",
    footer = {
      "",
      "Examples:",
      "  cellulate annotate gates.stim -o memory.stim",
      "  cellulate annotate memory.stim --replace -o sparser.stim"
    })
final class AnnotateCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "A circuit (.stim).")
  private String name;

  @Option(names = "--replace", description = "Drop the circuit's own detectors first.")
  private boolean replace;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write the circuit (.stim) with its detectors.")
  private @Nullable Path file;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  /** Adding to a circuit loses none of it, while replacing would lose its own detectors. */
  @Override
  boolean rewrites(String option, Path input, Path output) {
    return !replace;
  }

  @Override
  public Integer call() {
    if (CircuitFiles.isModel(name)) {
      throw new BadInputException(
          name + " is an error model, which has no results. Give its circuit.");
    }
    if (file != null) {
      if (!CircuitFiles.isCircuit(file)) {
        throw new BadInputException("cannot write " + file + ": end its name in .stim.");
      }
      AtomicFile.requireWritable(file);
    }
    Circuit given = Circuit.read(Path.of(name));
    Annotation found = (replace ? given.withoutDetectors() : given).annotate();
    if (file != null) {
      found.circuit().write(file);
    }
    found.warnings().forEach(this::warn);
    if (json) {
      out().println(found.toJson());
    } else {
      print(found);
    }
    return Main.DONE;
  }

  private void print(Annotation found) {
    out().println(Words.count(found.added(), "detector") + " added  " + name);
    new Table()
        .row("detectors", Words.number((double) found.circuit().detectors()))
        .row(
            "observables",
            found.circuit().observables() + (found.addedObservables() > 0 ? ", found" : ""))
        .row("graphlike", found.isGraphlike() ? "yes" : "no, so matching cannot decode it")
        .print(out());
    if (file == null) {
      out().println("Nothing was written. Name a file with -o.");
    }
  }
}
