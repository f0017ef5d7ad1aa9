package org.cellulate.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Json;
import org.cellulate.io.format.CodeWriter;
import org.cellulate.io.format.WriteSettings;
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
      return CodeWriter.formats().iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    String name = chosenFormat();
    CodeWriter writer = new CodeWriter(new WriteSettings(p, errors(name), this::warn));
    Path target = file;
    if (target == null) {
      print(writer, name);
    } else if (basis == null) {
      report(writer.write(code.open(), name, target));
    } else {
      AtomicFile.write(target, content(writer, name));
      report(new CodeWriter.Written(name, List.of(target), List.of()));
    }
    return Main.DONE;
  }

  private String chosenFormat() {
    if (format != null) {
      return CodeWriter.formatNamed(format);
    }
    return file != null ? CodeWriter.formatOf(file) : basis != null ? "mtx" : "json";
  }

  private Basis errors(String name) {
    if (!name.equals("dem") && (p != null || noise != null)) {
      throw new BadInputException("--p and --noise are for --format dem, not " + name + ".");
    }
    return switch (noise == null ? "phase-flip" : noise.toLowerCase(Locale.ROOT)) {
      case "phase-flip" -> Basis.Z;
      case "bit-flip" -> Basis.X;
      default ->
          throw new BadInputException(
              "--noise must be phase-flip or bit-flip here. For a circuit's error model, see"
                  + " cellulate circuit --help.");
    };
  }

  private AtomicFile.Content<OutputStream> content(CodeWriter writer, String name) {
    Design<?> design = code.open();
    Basis side = basis;
    return side == null
        ? out -> writer.write(design, name, out)
        : out -> writer.writeSide(design, side, name, out);
  }

  private void print(CodeWriter writer, String name) throws IOException {
    if (name.equals("npz")) {
      throw new BadInputException("npz is not text. Name a file, as in -o code.npz.");
    }
    if (basis == null && CodeWriter.takesTwoFiles(name)) {
      throw new BadInputException(
          ("an %1$s file holds one matrix. Write both with -o code.%1$s, or print one with"
                  + " --basis X or --basis Z.")
              .formatted(name));
    }
    if (json && !CodeWriter.extension(name).equals(".json")) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      content(writer, name).writeTo(text);
      printJson(Json.object("format", name, "text", text.toString(StandardCharsets.UTF_8)));
    } else {
      content(writer, name).writeTo(new TextOutput(out()));
    }
  }

  private void report(CodeWriter.Written written) throws IOException {
    List<String> files = written.files().stream().map(Path::toString).toList();
    if (json) {
      printJson(
          Json.object("format", written.format(), "files", files, "readBack", written.readBack()));
    } else if (files.size() == 2) {
      note("Wrote the X checks to " + files.get(0) + " and the Z checks to " + files.get(1) + ".");
      if (!written.readBack().isEmpty()) {
        note(
            "To read them: cellulate params "
                + written.readBack().stream()
                    .map(ExportCommand::forShell)
                    .collect(Collectors.joining(" ")));
      }
    }
  }

  private static String forShell(String word) {
    return word.matches("[\\w./:,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Passes UTF-8 on to a writer, holding back what may end inside a character. */
  private static final class TextOutput extends OutputStream {
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final PrintWriter out;

    TextOutput(PrintWriter out) {
      this.out = out;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      pending.write(bytes, offset, length);
      if (length > 0 && bytes[offset + length - 1] >= 0) {
        out.write(pending.toString(StandardCharsets.UTF_8));
        pending.reset();
      }
    }
  }
}
