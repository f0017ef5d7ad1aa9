package org.cellulate.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Json;
import org.cellulate.io.CodeFormat;
import org.cellulate.io.Codes;
import org.cellulate.io.WriteOptions;
import org.cellulate.io.WrittenFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a code in a format that other tools read. */
@Command(
    name = "export",
    description = "Write a code as a file for Cellulate or another tool.",
    footer = {
      "",
      "A code in mtx or alist takes two files: -o code.mtx writes code_X.mtx and code_Z.mtx.",
      "",
      "Examples:",
      "  cellulate export rotated:3 --format stabilizers",
      "  cellulate export toric:5 -o toric.npz",
      "  cellulate export toric:5 -o hx.mtx,hz.mtx",
      "  cellulate export toric:5 --format dem --p 0.01 -o toric.dem"
    })
final class ExportCommand extends BaseCommand {
  @Mixin private CodeArgument code;

  @Option(
      names = "--format",
      paramLabel = "F",
      completionCandidates = Formats.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: what -o ends in, or json).")
  private @Nullable String format;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The file, or HX,HZ for two matrices (default: standard output).")
  private @Nullable Path file;

  @Option(
      names = "--basis",
      paramLabel = "X|Z",
      description = "Write only the checks of this type, as mtx, alist or SciPy's sparse npz.")
  private @Nullable Basis basis;

  @Option(names = "--p", paramLabel = "P", description = "For dem: each qubit's chance of a flip.")
  private @Nullable Double p;

  @Option(
      names = "--noise",
      paramLabel = "N",
      description = "For dem: phase-flip (the default) or bit-flip.")
  private @Nullable String noise;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return CodeFormat.all().stream().map(CodeFormat::name).iterator();
    }
  }

  /** Writing a design refuses to damage the files that it came from. */
  @Override
  boolean rewrites(String option, Path input, Path output) {
    return true;
  }

  @Override
  public Integer call() throws IOException {
    CodeFormat chosen = chosenFormat();
    WriteOptions options = options(chosen);
    if (file == null) {
      print(chosen, options);
    } else {
      report(chosen, Codes.write(code.open(), file, options));
    }
    return Main.DONE;
  }

  private CodeFormat chosenFormat() {
    if (format != null) {
      return CodeFormat.named(format);
    }
    return file != null ? CodeFormat.of(file) : CodeFormat.named(basis != null ? "mtx" : "json");
  }

  private WriteOptions options(CodeFormat chosen) {
    WriteOptions options = WriteOptions.defaults().withFormat(chosen).withWarnings(this::warn);
    if (!chosen.name().equals("dem") && (p != null || noise != null)) {
      throw new BadInputException("--p and --noise are for --format dem, not " + chosen + ".");
    }
    Basis errors = errors();
    if (basis != null) {
      return options.withBasis(basis);
    }
    if (!chosen.name().equals("dem")) {
      return options;
    }
    if (p == null || !(p >= 0 && p <= 1)) {
      throw new BadInputException(
          "a dem needs each qubit's chance of a flip, from 0 to 1, as in --p 0.01.");
    }
    return options.withFlips(errors, p);
  }

  private Basis errors() {
    return switch (noise == null ? "phase-flip" : noise.toLowerCase(Locale.ROOT)) {
      case "phase-flip" -> Basis.Z;
      case "bit-flip" -> Basis.X;
      default ->
          throw new BadInputException(
              "--noise must be phase-flip or bit-flip here. For a circuit's error model, see"
                  + " cellulate circuit --help.");
    };
  }

  private void print(CodeFormat chosen, WriteOptions options) throws IOException {
    String name = chosen.name();
    if (name.equals("npz")) {
      throw new BadInputException("npz is not text. Name a file, as in -o code.npz.");
    }
    if (basis == null && chosen.takesTwoFiles()) {
      throw new BadInputException(
          ("an %1$s file holds one matrix. Write both with -o code.%1$s, or print one with"
                  + " --basis X or --basis Z.")
              .formatted(name));
    }
    if (json && !chosen.extension().equals(".json")) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      Codes.write(code.open(), text, options);
      printJson(Json.object("format", name, "text", text.toString(StandardCharsets.UTF_8)));
    } else {
      Codes.write(code.open(), outAsBytes(), options);
    }
  }

  private void report(CodeFormat chosen, WrittenFiles written) throws IOException {
    List<String> readBack = new ArrayList<>(written.code().stream().toList());
    if (written.needsAlistOrder()) {
      readBack.add("--alist-order=columns");
    }
    List<String> files = written.files().stream().map(Path::toString).toList();
    if (json) {
      printJson(Json.object("format", chosen.name(), "files", files, "readBack", readBack));
    } else if (files.size() == 2) {
      note("Wrote the X checks to " + files.get(0) + " and the Z checks to " + files.get(1) + ".");
      if (!readBack.isEmpty()) {
        note(
            "To read them: cellulate params "
                + readBack.stream().map(BaseCommand::forShell).collect(Collectors.joining(" ")));
      }
    }
  }
}
