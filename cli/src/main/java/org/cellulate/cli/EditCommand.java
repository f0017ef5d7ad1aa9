package org.cellulate.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cellulate.design.Design;
import org.cellulate.design.Edit;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Json;
import org.cellulate.io.Codes;
import org.cellulate.io.WriteOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "edit",
    description = "Change a surface step by step, and save the result.",
    footer = {
      "",
      "Steps, applied in order (draw --labels shows the numbers):",
      "  dual            exchange X with Z, and open boundaries with closed ones",
      "  sum=CODE        join another surface by a tube",
      "  refine=L        cut each four-sided face into L x L",
      "  punch=FACE,...  remove faces, which leaves closed holes",
      "  fill=EDGE,...   cap the holes that have these edges on their rims",
      "  open=EDGE,...   open boundary edges, given by name or number",
      "  close=EDGE,...  close boundary edges",
      "",
      "Examples:",
      "  cellulate edit toric:6 punch=0,21 -o holed.json",
      "  cellulate edit toric:3 sum=klein:3 refine=2 dual -o sum.json"
    })
final class EditCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "CODE", description = CODE_HELP)
  private String code;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "STEP", description = "See below.")
  private List<String> steps;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "Where to save it. A .json file holds everything.")
  private Path file;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private ReadOptions reading;

  /** Writing a design refuses to damage the files that it came from. */
  @Override
  boolean rewrites(String option, Path input, Path output) {
    return true;
  }

  @Override
  public Integer call() throws IOException {
    AtomicFile.requireWritable(file);
    Design<?> design = reading.open(code);
    for (String step : steps) {
      design = Edit.parse(step, reading::open).applyTo(design, this::warn);
    }
    design.warnings().forEach(this::warn);
    Codes.write(design, file, WriteOptions.defaults().withWarnings(this::warn));
    int n = design.code().n();
    int k = design.code().k();
    if (json) {
      printJson(Json.object("file", file.toString(), "n", n, "k", k));
    } else {
      out().println("Wrote " + file + ": n = " + n + ", k = " + k + ".");
    }
    return Main.DONE;
  }
}
